import { type Curies, LinksError, type Resource } from '@links/core';
import { countExpansion, withCuriesInScope, writtenSize } from '@links/plugin-kit';
import type { Identifier, JsonApiDocument, JsonApiResource } from '../document.ts';
import { IdentityMap } from '../identity-map.ts';
import { Merger } from '../merge.ts';
import { shapeOf } from '../shape.ts';
import { idGenerator } from './generated-ids.ts';
import { curiesOf } from './own-links.ts';
import type { Draft } from './relationships.ts';
import { selectIncluded } from './select.ts';
import { isUnsettled, settleLinks } from './settle-links.ts';
import { identify, isComplete } from './write-identity.ts';
import type { Refer } from './write-linkage.ts';
import { writeRelations } from './write-relations.ts';
import { writeState } from './write-state.ts';
import { type Writing, warnLoss } from './writing.ts';

/** As deep as the writers of tree formats go. */
const DEEPEST = 512;
/** An embedded `{}` becomes a relationship, an identifier and a resource object. */
const GENERATED_SIZE = 256;

/** One identity's place in the document. Several resources may have that identity. */
interface Place {
  number: number;
  object: JsonApiResource | undefined;
}

/** A resource that is waiting to be written. */
interface Entry {
  resource: Resource;
  /** The CURIEs around it. */
  scope: Curies | undefined;
  identifier: Identifier;
  place: Place;
  depth: number;
}

/** Writes resource objects breadth-first, each identity once. */
export class GraphWriter {
  readonly #writing: Writing;
  readonly #generateId: (place?: string) => string;
  readonly #queue: Entry[] = [];
  readonly #entries = new Map<Resource, Entry>();
  readonly #places = new IdentityMap<Place>();
  readonly #written: Place[] = [];
  readonly #unsettled: [Place, Draft][] = [];
  readonly #merger = new Merger();
  #count = 0;

  constructor(root: Resource, writing: Writing) {
    this.#writing = writing;
    this.#generateId = idGenerator(root);
  }

  /** Adds a resource that stands in `data` or `included` by itself. Gives no identifier for a repeat. */
  addTop(resource: Resource, scope: Curies | undefined, fallbackType: string): Identifier | undefined {
    const identifier = identify(resource, undefined, fallbackType, this.#writing);
    const isAnonymous = !isComplete(identifier) && shapeOf(resource)?.lacksId;
    if (!isComplete(identifier) && !isAnonymous) identifier.id = this.#generateId();
    const known = this.#count;
    const entry = { resource, scope, identifier, place: this.#placeOf(identifier), depth: 0 };
    if (!isAnonymous) this.#entries.set(resource, entry);
    this.#queue.push(entry);
    return entry.place.number < known ? undefined : identifier;
  }

  /**
   * The resource objects, in the order of `addTop` and then by depth. The very first may put links in `document`.
   * With `include`, they are the first `primaryCount` and what its paths lead to.
   */
  write(document: JsonApiDocument | undefined, primaryCount: number): JsonApiResource[] {
    const { options } = this.#writing;
    const losses = this.#writeAll(document);
    let objects = this.#written.map(({ object }) => object as JsonApiResource);
    if (options.include) {
      const find = (identifier: Identifier) => this.#places.get(identifier)?.object;
      const selected = selectIncluded(objects.slice(0, primaryCount), options.include, find, options);
      objects = objects.filter((object) => selected.has(object));
      for (const place of this.#written)
        if (!selected.has(place.object as JsonApiResource)) place.object = undefined;
    }
    for (const [{ object }, loss] of losses) if (object) options.onWarning?.(loss);
    const isWritten = (identifier: Identifier): boolean => !!this.#places.get(identifier)?.object;
    for (const [{ object }, draft] of this.#unsettled)
      if (object) settleLinks(object, draft, isWritten, this.#writing);
    return objects;
  }

  /** Gives the warnings that were held back: with `include`, what a resource loses counts only if it is included. */
  #writeAll(document: JsonApiDocument | undefined): [Place, LinksError][] {
    const { options } = this.#writing;
    const losses: [Place, LinksError][] = [];
    let place: Place;
    const onWarning = (loss: LinksError) => losses.push([place, loss]);
    const holds = options.include && options.onWarning;
    const writing = holds ? { ...this.#writing, options: { ...options, onWarning } } : this.#writing;
    // An array's iterator reaches the entries that are added on the way.
    for (const entry of this.#queue) {
      place = entry.place;
      this.#writeEntry(entry, this.#written.length ? undefined : document, writing);
    }
    return losses;
  }

  #writeEntry(entry: Entry, document: JsonApiDocument | undefined, writing: Writing): void {
    const { place, identifier } = entry;
    const queued = this.#queue.length;
    const resource = withCuriesInScope(entry.resource, entry.scope);
    const object = writeState(resource, identifier, writing);
    const refer = this.#referFrom(entry, curiesOf(resource), writing);
    const { firsts } = writeRelations(resource, object, document, refer, writing);

    if (!this.#keep(object, place, writing))
      for (const child of this.#queue.splice(queued)) this.#entries.delete(child.resource);
    else if (firsts) for (const draft of firsts) if (isUnsettled(draft)) this.#unsettled.push([place, draft]);
  }

  /** Puts an object in its place, or joins it to the one there. False if it is left out. */
  #keep(object: JsonApiResource, place: Place, writing: Writing): boolean {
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
    warnLoss(`a resource "${type}" "${id ?? lid}"`, 'a different one has its type and id', writing);
    return place.object === object;
  }

  /** Identifies the resources that `parent` embeds, and queues those that are new. */
  #referFrom(parent: Entry, scope: Curies | undefined, writing: Writing): Refer {
    let position = 0;
    return (child, rel) => {
      position++;
      const known = this.#entries.get(child);
      if (known && known.scope === scope) return known.identifier;
      // Under other CURIEs its relations may mean something else, so it is written again.
      if (known) countExpansion(writtenSize([child.state, child.links]), 'Shared resources', writing.options);
      if (parent.depth >= DEEPEST)
        throw new LinksError('limit', `Resources are embedded deeper than ${DEEPEST} levels`);
      const identifier = identify(child, rel, undefined, writing);
      if (!isComplete(identifier)) {
        countExpansion(GENERATED_SIZE, 'Resources with no id', writing.options);
        identifier.id = this.#generateId(`${parent.place.number} ${position}`);
      }
      const place = this.#placeOf(identifier);
      const entry = { resource: child, scope, identifier, place, depth: parent.depth + 1 };
      this.#entries.set(child, entry);
      this.#queue.push(entry);
      return identifier;
    };
  }

  #placeOf(identifier: Identifier): Place {
    return (
      this.#places.get(identifier) ??
      this.#places.add(identifier, { number: this.#count++, object: undefined })
    );
  }
}
