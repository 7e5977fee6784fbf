import { type Curies, LinksError, type Resource } from '@links/core';
import { checkExpansion, warnParts, withCuriesInScope } from '@links/plugin-kit';
import type { Identifier, JsonApiDocument, JsonApiResource } from '../document.ts';
import { IdentityMap } from '../identity-map.ts';
import { Merger } from '../merge.ts';
import { rememberedBy } from '../shape.ts';
import { Entry } from './entry.ts';
import { type Refer, writeLinkage, writeNotes } from './linkage.ts';
import { settleLinks, writeLinks } from './links.ts';
import { type Find, selectIncluded } from './selection.ts';
import { identify, isComplete, writeState } from './state.ts';
import { CARRIED, listOf, selfOf, type Writing } from './writing.ts';

/** Makes up ids that no resource in `root` has. */
function* freeIds(root: Resource, { options }: Writing): Generator<string, never> {
  const taken = new Set<unknown>();
  // A Set's iterator reaches the members that are added on the way.
  const resources = new Set([root]);
  for (const { state, shape, embedded } of resources) {
    taken.add(shape?.identity?.id ?? state.id);
    for (const value of Object.values(embedded)) for (const child of listOf(value)) resources.add(child);
  }
  // A client keeps the records of several replies in one store, so their ids must differ.
  const address = options.url ?? (root.isCollection ? selfOf(root) : undefined);
  const prefix = address ? `${address}#generated-` : 'generated-';
  for (let count = 1; ; count++) {
    if (!taken.has(prefix + count)) yield prefix + count;
    checkExpansion(count * prefix.length, 'The ids of resources that have none', options);
  }
}

function objectsOf(entries: Entry[]): JsonApiResource[] {
  const objects: JsonApiResource[] = [];
  for (const entry of entries) if (entry.first === entry) objects.push(entry.object);
  return objects;
}

/** Writes resource objects breadth-first, each identity once. */
export class GraphWriter {
  readonly #writing: Writing;
  readonly #freeIds: Generator<string, never>;
  readonly #queue: Entry[] = [];
  readonly #identifiers = new Map<Resource, Identifier>();
  readonly #firsts = new IdentityMap<Entry>();
  readonly #merger = new Merger();

  constructor(root: Resource, writing: Writing) {
    this.#writing = writing;
    this.#freeIds = freeIds(root, writing);
  }

  /** Adds the root, or a member of the root's list `rel`, to `data` or `included`. Gives no identifier for a repeat. */
  addTop(resource: Resource, curies: Curies | undefined, rel?: string): Identifier | undefined {
    const identifier = identify(resource, undefined, this.#writing, rel ? 'item' : 'resource');
    if (!isComplete(identifier) && !rememberedBy(resource)?.lacksId)
      identifier.id = this.#freeIds.next().value;
    const entry = this.#add(resource, curies, identifier);
    entry.isPrimary = !rel || rel === 'item';
    return this.#firstOf(entry) === entry ? identifier : undefined;
  }

  /** The resource objects, in the order of `addTop` and then by depth. The very first may put links in `document`. */
  write(document: JsonApiDocument | undefined): JsonApiResource[] {
    const writing = this.#writing;
    const { options } = writing;
    // With `include`, what a resource loses counts only if it is included.
    const losses: [Entry, LinksError][] = [];
    let current: Entry;
    if (options.include && options.onWarning)
      writing.options = { ...options, onWarning: (loss) => losses.push([current.first, loss]) };
    // An array's iterator reaches the entries that are added on the way.
    for (current of this.#queue) this.#writeEntry(current, current === this.#queue[0] ? document : undefined);
    writing.options = options;

    const find: Find = (identifier) => this.#firsts.get(identifier)?.object;
    const primary = (): JsonApiResource[] => objectsOf(this.#queue.filter(({ isPrimary }) => isPrimary));
    const selected = options.include && selectIncluded(primary(), find, options);
    const isSent = (object: JsonApiResource | undefined): boolean =>
      !!object && (!selected || selected.has(object));
    const has = (identifier: Identifier): boolean => isSent(find(identifier));

    for (const [{ object }, loss] of losses) if (isSent(object)) options.onWarning?.(loss);
    for (const draft of writing.unsettled) if (isSent(draft.owner.first.object)) settleLinks(draft, has);
    return selected ? objectsOf(this.#queue).filter(isSent) : objectsOf(this.#queue);
  }

  #add(resource: Resource, curies: Curies | undefined, identifier: Identifier): Entry {
    const entry = new Entry(resource, identifier, this.#writing, curies);
    if (isComplete(identifier)) this.#identifiers.set(resource, identifier);
    this.#queue.push(entry);
    return entry;
  }

  #firstOf(entry: Entry): Entry {
    return this.#firsts.get(entry.identifier) ?? this.#firsts.add(entry.identifier, entry);
  }

  /** Identifies an embedded resource, and queues it if it is new. */
  readonly #refer: Refer = (child, { rel, name, owner: { first, curies } }, index) => {
    const known = this.#identifiers.get(child);
    if (known) return known;
    const identifier = identify(child, rel, this.#writing);
    if (!isComplete(identifier)) {
      // Equal copies of a resource stay equal when they embed something with no identity.
      const spot = `${index} ${name}`;
      first.madeIds ??= new Map();
      identifier.id = first.madeIds.get(spot) ?? this.#freeIds.next().value;
      first.madeIds.set(spot, identifier.id);
    }
    this.#add(child, curies, identifier);
    return identifier;
  };

  #writeEntry(entry: Entry, document: JsonApiDocument | undefined): void {
    const { writing } = entry;
    const queued = this.#queue.length;
    const unsettled = writing.unsettled.length;
    const resource = withCuriesInScope(entry.resource, entry.curies);
    entry.resource = resource;
    entry.first = this.#firstOf(entry);

    writing.meter?.alone(resource);
    warnParts(resource, CARRIED, writing.options);
    writeState(entry);
    writeLinkage(entry, this.#refer);
    writeLinks({ resource, writing, document, entry });
    writeNotes(entry);

    if (entry.first === entry || this.#join(entry)) return;
    for (const child of this.#queue.splice(queued)) this.#identifiers.delete(child.resource);
    writing.unsettled.length = unsettled;
  }

  /** Joins a later copy to the first of its identity. False if it is left out. */
  #join(copy: Entry): boolean {
    const { first, object } = copy;
    const merged = this.#merger.merge(first.object, object);
    first.object = merged ?? this.#merger.fullerOf(first.object, object);
    if (merged) return true;
    const name = `"${object.type}" "${object.id ?? object.lid}"`;
    // Only a shared `self` shows that these are one record at two moments. Else one would stand in for another.
    const self = selfOf(copy.resource);
    if (copy.isPrimary || self === undefined || self !== selfOf(first.resource))
      throw new LinksError(
        'incomplete',
        `Two different ${copy.isPrimary ? 'items' : 'resources'} are ${name}: give each its own id`,
      );
    this.#writing.lose(`a resource ${name}`, 'a different one has its type and id');
    return first.object === object;
  }
}
