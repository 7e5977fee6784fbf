import { Action, Link, type LinkInterface, type Resource, relKey, type SerializeOptions } from '@links/core';
import { warn, writeJson } from '@links/plugin-kit';
import { type Holder, hrefKeyOf, hrefOfUrl, isBlank, LINKS } from './holders.ts';
import type { JsonObject, Path } from './paths.ts';
import { ActionNames, type Entry, type FilledHolder, relsOf, shapeOf } from './shape.ts';
import { writeAction, writeLink } from './write-entry.ts';

/** A value, and where it goes in the document. */
export interface Member {
  readonly path: Path;
  readonly value: unknown;
}

/** A holder that is being filled. */
interface Slot extends Holder {
  readonly source?: unknown;
  readonly written: (string | JsonObject)[];
}

/** Where a link or an action was read from. */
interface Origin extends Entry {
  readonly slot: Slot;
  readonly index: number;
}

/** All of a link or an action but where it leads, which a server's `base` changes. */
function likenessOf(value: Link | Action): string {
  const attributes = { ...value.attributes, anchor: undefined };
  return writeJson({ ...value, href: value.isTemplated(), attributes });
}

function contentOf({ kind, source, written }: Slot): unknown {
  if (kind === 'list' || Array.isArray(source) || written.length > 1) return written;
  // A client of such an API tests for the blank, so a link that is gone leaves one.
  return written[0] ?? (isBlank(source) ? source : null);
}

/** The holders of one resource: those of the document that it was read from, and those that new links need. */
class Slots {
  readonly #all: Slot[] = [];
  readonly #origins = new Map<unknown, Origin>();
  /** The paging URLs, and the members of a `links` object, by relation. */
  readonly #paging = new Map<string, Slot>();
  readonly #members = new Map<string, Slot>();
  #list: Slot | undefined;
  #likenesses: Map<string, Origin> | undefined;

  constructor(holders: readonly FilledHolder[]) {
    for (const holder of holders) {
      const slot = this.#open(holder);
      for (const entry of holder.entries)
        this.#origins.set(entry.value, { ...entry, slot, index: this.#origins.size });
    }
  }

  #open(holder: Holder): Slot {
    const slot = { ...holder, written: [] };
    this.#all.push(slot);
    const [key] = slot.path;
    if (slot.rel) (key === 'links' ? this.#members : this.#paging).set(relKey(slot.rel), slot);
    else if (key !== 'linkTemplates') this.#list ??= slot;
    return slot;
  }

  #originOf(value: Link | Action): Origin | undefined {
    if (this.#origins.has(value)) return this.#origins.get(value);
    this.#likenesses ??= new Map(
      [...this.#origins.values()].map((origin) => [likenessOf(origin.value), origin]),
    );
    return this.#likenesses.size ? this.#likenesses.get(likenessOf(value)) : undefined;
  }

  /** Puts a link or an action back where it was read, in its own spelling. False for a new one. */
  restore(value: Link | Action): boolean {
    const origin = this.#originOf(value);
    if (!origin || value.href === undefined || (origin.slot.kind === 'url' && origin.slot.written.length))
      return false;
    const { href } = value;
    const { anchor } = value.attributes;
    const { source, slot } = origin;
    if (typeof source === 'string') slot.written.push(href === hrefOfUrl(source, slot.rel) ? source : href);
    else
      slot.written.push({
        ...source,
        [hrefKeyOf(source)]: href,
        ...(typeof anchor === 'string' && { anchor }),
      });
    return true;
  }

  /** Its place among the links and actions that were read. New ones come last. */
  indexOf(value: Link | Action): number {
    return this.#originOf(value)?.index ?? Infinity;
  }

  members(): Member[] {
    return this.#all.map((slot) => ({ path: slot.path, value: contentOf(slot) }));
  }

  /** Puts a new link object where the document has its like. False if there is no place for it. */
  add(entry: JsonObject): boolean {
    const { rel = [], ...target } = entry;
    const rels = [rel].flat() as string[];
    const isOnlyUrl = Object.keys(target).length === 1 && !isBlank(target.href);
    const url = isOnlyUrl ? (target.href as string) : undefined;
    const paging = rels.length === 1 ? this.#paging.get(relKey(`${rel}`)) : undefined;
    if (url && paging && !paging.written.length) {
      paging.written.push(url);
    } else if (this.#members.size) {
      if (!rels.length || rels.includes('')) return false;
      for (const each of rels) this.#addMember(each, url, target);
    } else {
      this.#list ??= this.#open(LINKS);
      this.#list.written.push(entry);
    }
    return true;
  }

  #addMember(rel: string, url: string | undefined, target: JsonObject): void {
    const slot = this.#members.get(relKey(rel)) ?? this.#open({ path: ['links', rel], kind: 'member', rel });
    const heldObjects = typeof slot.source === 'object' && slot.source !== null;
    slot.written.push(url && !heldObjects ? url : target);
  }
}

/** Merges the two lists, each in its own order, as they were mixed in the document. */
function* inDocumentOrder(
  links: readonly Link[],
  actions: readonly Action[],
  slots: Slots,
): Generator<Link | Action> {
  let next = 0;
  for (const link of links) {
    while (next < actions.length && slots.indexOf(actions[next] as Action) < slots.indexOf(link))
      yield actions[next++] as Action;
    yield link;
  }
  yield* actions.slice(next);
}

/** The members that hold a resource's actions and these links of it. */
export function writeLinks(
  resource: Resource<object>,
  given: readonly LinkInterface[],
  options?: SerializeOptions,
): Member[] {
  const holders = shapeOf(resource)?.holders ?? [];
  // With no layout to keep and no actions to name, there is only the list.
  if (!holders.length && !resource.actions.length)
    return given.length ? [{ path: LINKS.path, value: given.map((link) => writeLink(link, options)) }] : [];

  const links = given.map((link) =>
    Link.is(link) ? link : new Link(link.getHref(), link.getRels(), link.getAttributes()),
  );
  const slots = new Slots(holders);
  const names = new ActionNames();
  const self = resource.actions.length ? resource.getLink('self')?.href : undefined;

  function place(entry: JsonObject): void {
    if (!slots.add(entry))
      warn(options, 'lossy', `Left out the link to ${entry.href}: a links object needs a relation`);
  }

  function addAction(action: Action): void {
    if (!slots.restore(action)) {
      const entry = writeAction(action, self, options);
      if (!entry) return;
      place(entry);
    }
    const name = names.take(relsOf(action)[0], action.method);
    if (name !== action.name) warn(options, 'lossy', `Action "${action.name}" will be read as "${name}"`);
  }

  for (const value of inDocumentOrder(links, resource.actions, slots)) {
    if (Action.is(value)) addAction(value);
    else if (!slots.restore(value)) place(writeLink(value, options));
  }
  return slots.members();
}
