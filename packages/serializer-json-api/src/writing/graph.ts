import { type Curies, LinksError, type Resource } from '@links/core';
import { checkExpansion, ownValue, warn, warnParts, withCuriesInScope } from '@links/plugin-kit';
import { curiesOf, hasKeys } from '@links/plugin-kit/internal';
import type { Identifier, JsonApiDocument, JsonApiResource, RelationshipObject } from '../document.ts';
import { IdentityMap } from '../identity-map.ts';
import { Merger } from '../merge.ts';
import { rememberedBy } from '../shape.ts';
import { type Refer, writeLinkage, writeNotes } from './linkage.ts';
import { settleLinks, writeLinks } from './links.ts';
import { identify, isComplete, writeState } from './state.ts';
import { CARRIED, listOf, selfOf, type Writing } from './writing.ts';

/**
 * A resource that is to be written. The first of each identity is that identity's place in the document. A class,
 * because after one large document V8 would make each later object literal in its old generation.
 */
class Entry {
  readonly resource: Resource;
  /** The CURIEs around it. */
  readonly scope: Curies | undefined;
  readonly identifier: Identifier;
  readonly number: number;
  /** Set on a later copy of an identity. */
  first: Entry | undefined;
  object: JsonApiResource | undefined;

  constructor(resource: Resource, scope: Curies | undefined, identifier: Identifier, number: number) {
    this.resource = resource;
    this.scope = scope;
    this.identifier = identifier;
    this.number = number;
  }
}

function idsIn(root: Resource): Set<unknown> {
  const ids = new Set<unknown>();
  // A Set's iterator reaches the members that are added on the way.
  const resources = new Set([root]);
  for (const { state, embedded } of resources) {
    ids.add(state.id);
    for (const value of Object.values(embedded)) for (const child of listOf(value)) resources.add(child);
  }
  return ids;
}

/**
 * Makes up ids that no resource in `root` has. One `spot` always gets the same id, so that equal copies of a
 * resource stay equal when they embed something with no identity.
 */
function idGenerator(root: Resource, { options }: Writing): (spot?: string) => string {
  const bySpot = new Map<string | undefined, string>();
  let taken: Set<unknown> | undefined;
  let count = 0;
  return (spot) => {
    const known = bySpot.get(spot);
    if (known) return known;
    // A client keeps the records of several replies in one store, so their ids must differ.
    const address = options.url ?? (root.isCollection ? selfOf(root) : undefined);
    const prefix = address ? `${address}#generated-` : 'generated-';
    checkExpansion(count * prefix.length, 'The ids of resources that have none', options);
    taken ??= idsIn(root);
    let id = `${prefix}${++count}`;
    while (taken.has(id)) id = `${prefix}${++count}`;
    if (spot !== undefined) bySpot.set(spot, id);
    return id;
  };
}

/** Writes resource objects breadth-first, each identity once. */
export class GraphWriter {
  readonly #writing: Writing;
  readonly #generateId: (spot?: string) => string;
  readonly #queue: Entry[] = [];
  readonly #identifiers = new Map<Resource, Identifier>();
  readonly #places = new IdentityMap<Entry>();
  readonly #written: Entry[] = [];
  readonly #merger = new Merger();
  #count = 0;
  #itemCount = 0;
  /** Of the resource that is being written: its place, its CURIEs, and how many resources it has referred to. */
  #place: Entry | undefined;
  #scope: Curies | undefined;
  #position = 0;

  constructor(root: Resource, writing: Writing) {
    this.#writing = writing;
    this.#generateId = idGenerator(root, writing);
  }

  /** Adds a resource that stands in `data` or `included` by itself. Gives no identifier for a repeat. */
  addTop(resource: Resource, scope: Curies | undefined, fallbackType: string): Identifier | undefined {
    const identifier = identify(resource, undefined, this.#writing, fallbackType);
    if (!isComplete(identifier) && !rememberedBy(resource)?.lacksId) identifier.id = this.#generateId();
    return this.#add(resource, scope, identifier).first ? undefined : identifier;
  }

  /** Marks all that has been added as a collection's items, of which none may be lost. */
  endItems(): void {
    this.#itemCount = this.#count;
  }

  /**
   * The resource objects, in the order of `addTop` and then by depth. The very first may put links in `document`.
   * With `include`, they are the first `primaryCount` and what its paths lead to.
   */
  write(document: JsonApiDocument | undefined, primaryCount: number): JsonApiResource[] {
    const writing = this.#writing;
    const { options } = writing;
    // With `include`, what a resource loses counts only if it is included.
    const losses: [Entry | undefined, LinksError][] = [];
    if (options.include && options.onWarning)
      writing.options = { ...options, onWarning: (loss) => losses.push([this.#place, loss]) };
    // An array's iterator reaches the entries that are added on the way.
    for (const entry of this.#queue) this.#writeEntry(entry, this.#written.length ? undefined : document);
    writing.options = options;

    const places = options.include ? this.#select(options.include, primaryCount) : this.#written;
    for (const [place, loss] of losses) if (place?.object) options.onWarning?.(loss);
    settleLinks((identifier) => this.#places.get(identifier)?.object, writing);
    return places.map(({ object }) => object as JsonApiResource);
  }

  #add(resource: Resource, scope: Curies | undefined, identifier: Identifier): Entry {
    const entry = new Entry(resource, scope, identifier, this.#count++);
    entry.first = this.#places.get(identifier);
    if (!entry.first) this.#places.add(identifier, entry);
    if (isComplete(identifier)) this.#identifiers.set(resource, identifier);
    this.#queue.push(entry);
    return entry;
  }

  /** Identifies an embedded resource, and queues it if it is new. */
  readonly #refer: Refer = (child, rel) => {
    this.#position++;
    const known = this.#identifiers.get(child);
    if (known) return known;
    const identifier = identify(child, rel, this.#writing);
    if (!isComplete(identifier)) identifier.id = this.#generateId(`${this.#place?.number} ${this.#position}`);
    this.#add(child, this.#scope, identifier);
    return identifier;
  };

  #writeEntry(entry: Entry, document: JsonApiDocument | undefined): void {
    const writing = this.#writing;
    const place = entry.first ?? entry;
    const queued = this.#queue.length;
    const unsettled = writing.unsettled.length;
    const resource = withCuriesInScope(entry.resource, entry.scope);
    this.#place = place;
    this.#scope = hasKeys(resource.embedded) ? curiesOf(resource) : undefined;
    this.#position = 0;

    writing.meter?.alone(resource);
    warnParts(resource, CARRIED, writing.options);
    const object = writeState(resource, entry.identifier, writing);
    writeLinkage(resource, object, this.#refer, writing);
    writeLinks({ resource, document, object }, writing);
    writeNotes(resource, object, writing);

    if (this.#keep(object, place, entry)) return;
    for (const child of this.#queue.splice(queued)) this.#identifiers.delete(child.resource);
    writing.unsettled.length = unsettled;
  }

  /** Puts an object in its place, or joins it to the one there. False if it is left out. */
  #keep(object: JsonApiResource, place: Entry, copy: Entry): boolean {
    const first = place.object;
    if (!first) {
      place.object = object;
      this.#written.push(place);
      return true;
    }
    const merged = this.#merger.merge(first, object);
    place.object = merged ?? this.#merger.fullerOf(first, object);
    if (merged) return true;
    const { type, id, lid } = object;
    // Only a shared `self` shows that these are one record at two moments. Else one would stand in for another.
    const self = selfOf(copy.resource);
    const isItem = copy.number < this.#itemCount;
    if (isItem || self === undefined || self !== selfOf(place.resource))
      throw new LinksError(
        'incomplete',
        `Two different ${isItem ? 'items' : 'resources'} are "${type}" "${id ?? lid}": give each its own id`,
      );
    this.#writing.lose(`a resource "${type}" "${id ?? lid}"`, 'a different one has its type and id');
    return place.object === object;
  }

  /** The places that one relationship of `owners` leads to, and whether none is missing. */
  #follow(owners: Set<Entry>, name: string): [Set<Entry>, boolean] {
    const targets = new Set<Entry>();
    let hasLinkage = !owners.size;
    let hasAll = true;
    for (const { object } of owners) {
      const data = (ownValue(object?.relationships, name) as RelationshipObject | undefined)?.data;
      hasLinkage ||= data !== undefined;
      if (!data) continue;
      for (const identifier of Array.isArray(data) ? data : [data]) {
        const target = this.#places.get(identifier);
        if (target?.object) targets.add(target);
        else hasAll = false;
      }
    }
    return [targets, hasLinkage && hasAll];
  }

  /** JSON:API 1.1, "Inclusion of Related Resources": empties each place that is on no path of `include`. */
  #select(include: readonly string[], primaryCount: number): Entry[] {
    const primary = new Set(this.#written.slice(0, primaryCount));
    const selected = new Set(primary);
    for (const path of include) {
      let owners = primary;
      let isWhole = true;
      for (const name of path.split('.')) {
        const [targets, hasAll] = this.#follow(owners, name);
        for (const target of targets) selected.add(target);
        owners = targets;
        isWhole &&= hasAll;
      }
      if (!isWhole)
        warn(this.#writing.options, 'missing', `Could not include all of ${JSON.stringify(path)}: embed it`);
    }
    for (const place of this.#written) if (!selected.has(place)) place.object = undefined;
    return this.#written.filter(({ object }) => object);
  }
}
