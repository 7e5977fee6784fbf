import {
  type Link,
  type LinkSource,
  LinksError,
  Resource,
  relKey,
  type SerializeOptions,
  type Serializer,
} from '@links/core';
import {
  checkUnfolded,
  isReference,
  resourceOf,
  setOwn,
  toJsonData,
  warn,
  warnParts,
  writeJson,
} from '@links/plugin-kit';
import type { HalLink, HalSerializeOptions } from '@links/serializer-hal';
import { writeLinks } from '@links/serializer-hal/profile';
import { serializeLinkHeader } from '@links/serializer-link-header';
import { compact, compactLinks, type Scope, scopeOf } from './compaction.ts';
import { withoutImpliedCuries } from './known-prefixes.ts';
import { alignSlots } from './slots.ts';

/** The state of a collection that travels in headers. */
const TOTAL_HEADERS: Record<string, string> = { total: 'x-gc-total', totalPages: 'x-gc-totalpages' };

function isTotal([key, value]: [string, unknown]): boolean {
  return Object.hasOwn(TOTAL_HEADERS, key) && typeof value !== 'object' && /^\d+$/.test(String(value));
}

/** Whether a collection shows that it has more items. Below the root it is a bare array, which cannot say so. */
function isPage(resource: Resource): boolean {
  if (!resource.isCollection) return false;
  const isShort = Number(resource.state.total) > resource.items.length;
  return isShort || ['next', 'prev'].some((rel) => resource.getLink(rel));
}

type Members = Record<string, unknown>;

/** A relation's links, and what is embedded for them under any spelling of it. */
interface Relation {
  /** Slots are found by their links' key, so that spelling is the one to write. */
  key: string;
  links: Link[];
  /** What its first spelling embeds: one resource, or a list. */
  first?: Resource | readonly Resource[];
  members: Resource[];
}

const CARRIED = ['state', 'embedded'] as const;
const REFERENCE = 'a reference to a resource that is not embedded';

/** Where a resource stands in the document. */
interface Place {
  /** The CURIEs of the resources around it. */
  scope: Scope | undefined;
  depth: number;
  options: HalSerializeOptions;
}

function lose(what: string, { options }: Place): void {
  warn(options, 'lossy', `Left out ${what}`);
}

function write(given: Resource<object>, { scope: outer, depth, options }: Place): unknown {
  let resource = withoutImpliedCuries(given);
  // A view that was embedded again keeps the CURIEs that it came with.
  if (outer && !resource.inheritedCuries) resource = resource.with({ inheritedCuries: outer.curies });
  warnParts(resource, { except: CARRIED }, options);
  const inside = { scope: scopeOf(resource, outer), depth: depth + 1, options };
  return resource.isCollection ? writeCollection(resource, inside) : writeResource(resource, inside);
}

/** A bare array. The root's links and totals travel in headers; a slot has none. */
function writeCollection({ state, embedded, links }: Resource<object>, inside: Place): unknown[] {
  const isSlot = inside.depth > 1;
  const losePart = (part: string): void => lose(`the ${part} of a collection: it is a bare array`, inside);
  for (const entry of Object.entries(state)) if (isSlot || !isTotal(entry)) losePart(`state "${entry[0]}"`);
  for (const rel of Object.keys(embedded)) if (rel !== 'item') losePart(`embedded "${rel}"`);
  for (const { href, rels } of links) if (isSlot && !rels.includes('curies')) losePart(`link to ${href}`);

  const items: unknown[] = [];
  for (const item of embedded.item as readonly Resource[]) {
    // An array cannot be left out, and without this member it would pass for the whole list.
    if (item.isError || isReference(item) || isPage(item))
      throw new LinksError(
        'incomplete',
        `A GC collection cannot hold an error, part of a list or ${REFERENCE}: embed each item whole`,
      );
    if (!item.isPlaceholder) items.push(write(item, inside));
  }
  return items;
}

function writeResource(resource: Resource<object>, inside: Place): Members {
  const { scope, options } = inside;
  const document: Members = {};
  for (const [key, value] of Object.entries(resource.state)) {
    if (key === '_links' || key === '_embedded') lose(`the reserved state key "${key}"`, inside);
    else setOwn(document, key, value);
  }
  const { arrayRels } = resource;
  const compacted = scope ? new Resource({ links: compactLinks(resource, scope), arrayRels }) : resource;
  const links = writeLinks(compacted, options);
  if (links) document._links = links;
  if (!Object.keys(resource.embedded).length) return document;

  const embedded: Members = {};
  for (const relation of relationsOf(resource, compacted.getLinks(), scope))
    if (isWritten(relation, inside)) setOwn(embedded, relation.key, writeSlots(relation, inside));
  if (Object.keys(embedded).length) document._embedded = embedded;
  return document;
}

function relationsOf(resource: Resource<object>, links: readonly Link[], scope?: Scope): Iterable<Relation> {
  const relations = new Map<string, Relation>();
  const relationOf = (key: string): Relation => {
    const relation = relations.get(relKey(key)) ?? { key, links: [], members: [] };
    relations.set(relKey(key), relation);
    return relation;
  };
  for (const link of links) for (const rel of link.rels) relationOf(rel).links.push(link);
  for (const [rel, value] of Object.entries(resource.embedded)) {
    const relation = relationOf(compact(rel, scope));
    relation.first ??= value;
    for (const member of Resource.is(value) ? [value] : value) relation.members.push(member);
  }
  return relations.values();
}

/**
 * An empty slot says that its link was not embedded, so a reference needs a link of its own. Slots that are part
 * of a list would be taken for the whole, and are left out.
 */
function isWritten({ key, links, first, members }: Relation, inside: Place): boolean {
  if (!first) return false;
  if (!links.length && Resource.is(first) && first.isPlaceholder && !isReference(first))
    lose(`that "${key}" is empty: it is written as an empty slot`, inside);
  if (links.length < members.length && members.some(isPage)) {
    lose(`the page under "${key}": with no link, it would pass for the whole list`, inside);
    return false;
  }
  const references = members.filter(isReference);
  if (!references.length) return true;
  const hasResources = members.some(({ isPlaceholder }) => !isPlaceholder);
  if (links.length >= members.length) return hasResources;
  if (!links.length) for (const _ of references) lose(REFERENCE, inside);
  if (hasResources) lose(`the part of "${key}" that is embedded: it would pass for the whole`, inside);
  return false;
}

function writeSlots({ key, links, first, members }: Relation, inside: Place): unknown {
  if (!members.length) return [];
  const slots = alignSlots(links, members);
  if (slots.length > links.length && members.length < links.length) {
    const message = `A resource under "${key}" matches no link by its self: it is written after their slots`;
    warn(inside.options, 'lossy', message);
  }
  const written = Array.from({ length: Math.max(slots.length, links.length) }, (_, index) => {
    const slot = slots[index];
    return !slot || slot.isPlaceholder ? [] : write(slot, inside);
  });
  // A lone array would read as a list of slots.
  const isLone = Resource.is(first) && written.length === 1 && !Array.isArray(written[0]);
  return isLone ? written[0] : written;
}

function writeRoot(source: Resource<object> | LinkSource, given?: SerializeOptions): unknown {
  const root = resourceOf(source);
  checkUnfolded(root, given, { carries: CARRIED });
  const options = { onWarning: given?.onWarning?.bind(given), arrayRels: true } as const;
  return write(root, { scope: undefined, depth: 0, options });
}

/** A GC resource as plain JSON data. A collection is an array of them. */
export interface GcDocument {
  _links?: Record<string, HalLink[]>;
  _embedded?: Record<string, unknown>;
  [key: string]: unknown;
}

/**
 * Writes a resource by the GC conventions. A collection is a bare array: `gcSerializer.headers` gives its links
 * and totals.
 */
export function serializeGc(source: Resource<object> | LinkSource, options?: SerializeOptions): string {
  return writeJson(writeRoot(source, options));
}

/** The body that `serializeGc` writes, as data of your own. */
export function toGc(
  source: Resource<object> | LinkSource,
  options?: SerializeOptions,
): GcDocument | GcDocument[] {
  return toJsonData(writeRoot(source, options)) as GcDocument | GcDocument[];
}

function headersOf(source: Resource<object>, options?: SerializeOptions): Record<string, string> {
  const resource = resourceOf(source);
  if (!resource.isCollection) return {};
  const link = serializeLinkHeader(resource, options);
  const totals = Object.entries(resource.state)
    .filter(isTotal)
    .map(([key, value]) => [TOTAL_HEADERS[key], `${value}`]);
  return { ...(link && { link }), ...Object.fromEntries(totals) };
}

/** Writes `application/json` by the GC conventions, with a collection's `link` and totals as headers. */
export const gcSerializer: Serializer & Required<Pick<Serializer, 'headers'>> = {
  mediaTypes: ['application/json'],
  serialize: serializeGc,
  headers: headersOf,
};
