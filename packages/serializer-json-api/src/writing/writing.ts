import { type Link, type LinkInterface, Resource, relKey, type SerializeOptions } from '@links/core';
import { isRecord, setOwn, toJsonData, warn } from '@links/plugin-kit';
import type { Meter } from '@links/plugin-kit/internal';
import type { JsonApiResource, Members, RelationshipObject } from '../document.ts';
import { documentKeyOf, isMemberName, memberNameOf } from '../names.ts';
import { rememberedBy } from '../shape.ts';

/** Options of the functions that write JSON:API. */
export interface JsonApiSerializeOptions extends SerializeOptions {
  /**
   * The type of a resource that has none in its state. Text is for the primary data. A function is asked about
   * every such resource, with the relation that embeds it, if any.
   */
  type?: string | ((resource: Resource, rel: string | undefined) => string | undefined) | undefined;
  /**
   * The relationship paths to include, such as `comments.author`. What is embedded elsewhere is only linkage.
   * Default: all that is embedded.
   */
  include?: readonly string[] | undefined;
  /** By type, the only attributes and relationships to write. A type that is not listed has all of its own. */
  fields?: Readonly<Record<string, readonly string[] | undefined>> | undefined;
}

/** The parts of a resource, beside its links, that JSON:API has a place for. */
export const CARRIED = { except: ['state', 'embedded'] } as const;

/** What is worked out once for each relation of a document. */
export interface Relation {
  rel: string;
  /** The name of its relationship, where no other field has that. */
  name: string;
  /** Its member in the document's `links`, if it has one. */
  documentKey: string | undefined;
  /** Whether it stands as it is, with no CURIE to expand or to declare. */
  isPlain: boolean;
  /** Its first relationship in the last resource object that had one. */
  latest: Draft | undefined;
}

/** A relationship that is being written. */
export class Draft {
  readonly owner: JsonApiResource;
  readonly name: string;
  readonly object: RelationshipObject = {};
  /** Whether it has linkage, all of it to embedded resources. Its `related` link then reads as `name.related`. */
  isResolved = false;
  /** Whether its `related` link has the relation of its name, which it must then say if that would read otherwise. */
  isLinkedByName = false;
  /** Whether a link of its relation has been placed. */
  hasHadLink = false;
  /** Of a to-many: the resource or the reference behind each identifier, and the link that leads to each. */
  members: readonly Resource[] | undefined;
  memberLinks: (LinkInterface | undefined)[] | undefined;
  /** The member after the last that has a link. */
  next = 0;
  /** The index of each member, by its `self`. */
  positions: Map<string | undefined, number> | undefined;

  constructor(owner: JsonApiResource, name: string) {
    this.owner = owner;
    this.name = name;
  }
}

/** What the writers of one document share. */
export class Writing {
  options: JsonApiSerializeOptions;
  readonly isRequest: boolean;
  readonly hasLinkObjects: boolean;
  /** Counts what the document repeats against `maxExpansion`. A request has none, which spares a frontend its bytes. */
  meter: Meter | undefined;
  /** The relationships whose links depend on what the document includes, which is known last. */
  readonly unsettled: Draft[] = [];
  readonly #unusualNames: Set<string>;
  readonly #allowed: Set<string>;
  readonly #relations = new Map<string, Relation>();
  #counts: { owner: JsonApiResource; byName: Map<string, number> } | undefined;

  constructor(root: Resource<object>, options: JsonApiSerializeOptions = {}, isRequest = false) {
    this.options = options;
    this.isRequest = isRequest;
    const read = rememberedBy(root)?.document;
    this.hasLinkObjects = !!read?.hasLinkObjects;
    this.#unusualNames = new Set(read?.unusualNames);
    this.#allowed = new Set(this.#unusualNames);
  }

  /** True for a member name, and for any other that the document had when it was read. */
  allows(name: string): boolean {
    if (this.#allowed.has(name)) return true;
    if (isMemberName(name)) this.#allowed.add(name);
    return this.#allowed.has(name);
  }

  relationOf(rel: string): Relation {
    let relation = this.#relations.get(rel);
    if (!relation) {
      const key = relKey(rel);
      const name = this.#unusualNames.has(rel) ? rel : memberNameOf(rel);
      const isPlain = rel !== '' && !rel.includes(':') && key !== 'curies';
      relation = { rel, name, documentKey: documentKeyOf(key), isPlain, latest: undefined };
      this.#relations.set(rel, relation);
    }
    return relation;
  }

  /** Adds a relationship for a relation, under a legal name that no other field has. */
  addRelationship(owner: JsonApiResource, relation: Relation): Draft {
    const name = isFree(relation.name, owner) ? relation.name : this.#numbered(relation.name, owner);
    const draft = new Draft(owner, name);
    if (!draftOf(owner, relation)) relation.latest = draft;
    owner.relationships ??= {};
    setOwn(owner.relationships, name, draft.object);
    return draft;
  }

  #numbered(base: string, owner: JsonApiResource): string {
    if (this.#counts?.owner !== owner) this.#counts = { owner, byName: new Map() };
    let count = this.#counts.byName.get(base) ?? 2;
    while (!isFree(`${base}-${count}`, owner)) count++;
    this.#counts.byName.set(base, count);
    return `${base}-${count}`;
  }

  lose(what: string, reason: string): void {
    warn(this.options, 'lossy', `Left out ${what}: ${reason}`);
  }

  /** A value as a `meta` object, without the members that JSON:API cannot name. `source` says where it came from. */
  metaOf(value: unknown, source: string): Members | undefined {
    // PHP writes an empty object as `[]`.
    if (value == null || (Array.isArray(value) && !value.length)) return;
    const given = isRecord(value) && !value.toJSON ? value : toJsonData(value);
    if (!isRecord(given)) return void this.lose(source, 'it is not an object');
    const meta: Members = {};
    for (const name of Object.keys(given)) {
      if (this.isRequest || this.allows(name)) setOwn(meta, name, given[name]);
      else this.lose(`"${name}" of ${source}`, 'it is not a JSON:API member name');
    }
    return meta;
  }
}

/** The first relationship of a relation in the resource object that is being written. */
export function draftOf(owner: JsonApiResource, { latest }: Relation): Draft | undefined {
  return latest?.owner === owner ? latest : undefined;
}

/** JSON:API 1.1, "Fields": attributes, relationships, `type` and `id` share their names. */
export function isFree(name: string, { attributes, relationships }: JsonApiResource): boolean {
  if (name === 'type' || name === 'id') return false;
  if (relationships && Object.hasOwn(relationships, name)) return false;
  return !attributes || !Object.hasOwn(attributes, name);
}

export function listOf(value: Resource | readonly Resource[] | undefined): readonly Resource[] {
  return Resource.is(value) ? [value] : (value ?? []);
}

/** As `getLink`, for a relation that is a lower-case keyword. That would build an index for each resource. */
export function keywordLink({ links: { links } }: Resource, keyword: string): Link | undefined {
  // Indexed loops: V8 iterates a frozen array several times more slowly.
  for (let index = 0; index < links.length; index++) {
    const link = links[index] as Link;
    for (let each = 0; each < link.rels.length; each++) {
      const rel = link.rels[each] as string;
      if (rel === keyword || (rel.length === keyword.length && relKey(rel) === keyword)) return link;
    }
  }
}

export function selfOf(resource: Resource): string | undefined {
  const self = keywordLink(resource, 'self');
  return self?.isTemplated() ? undefined : self?.href;
}
