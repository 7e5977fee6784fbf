import type { Curies, LinkInterface, Resource } from '@links/core';
import { setOwn } from '@links/plugin-kit';
import type { Identifier, JsonApiResource, RelationshipObject } from '../document.ts';
import type { Relation, Writing } from './writing.ts';

/** A relationship that is being written. */
export class Draft {
  readonly owner: Entry;
  readonly rel: string;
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
  /** The index of each member, by its `self`. */
  positions: Map<string | undefined, number> | undefined;

  constructor(owner: Entry, rel: string, name: string) {
    this.owner = owner;
    this.rel = rel;
    this.name = name;
  }
}

/** A resource, and the resource object that is being written for it. */
export class Entry {
  resource: Resource;
  readonly identifier: Identifier;
  readonly writing: Writing;
  object: JsonApiResource;
  /** The first entry of its identity, to whose object the later ones are joined. */
  first: Entry = this;
  isPrimary = false;
  /** The CURIEs around it and, once its linkage is being written, its own too. */
  curies: Curies | undefined;
  /** The ids that were made up for what it embeds, by index and relationship. */
  madeIds: Map<string, string> | undefined;
  #lastNumbers: Map<string, number> | undefined;

  constructor(resource: Resource, identifier: Identifier, writing: Writing, curies?: Curies) {
    this.resource = resource;
    this.curies = curies;
    this.identifier = identifier;
    this.writing = writing;
    // JSON leaves out what is `undefined`, and objects of one shape are quicker to make and to write.
    this.object = {
      type: identifier.type,
      id: identifier.id,
      lid: identifier.lid,
      attributes: undefined,
      meta: undefined,
      relationships: undefined,
      links: undefined,
    } as unknown as JsonApiResource;
  }

  /** JSON:API 1.1, "Fields": attributes, relationships, `type` and `id` share their names. */
  isFree(name: string): boolean {
    const { attributes, relationships } = this.object;
    if (name === 'type' || name === 'id') return false;
    if (relationships && Object.hasOwn(relationships, name)) return false;
    return !attributes || !Object.hasOwn(attributes, name);
  }

  /** Its first relationship for a relation. */
  draftOf({ latest }: Relation): Draft | undefined {
    return latest?.owner === this ? latest : undefined;
  }

  /** Adds a relationship for a relation, under a legal name that no other field has. */
  addDraft(relation: Relation): Draft {
    const { rel, name } = relation;
    const draft = new Draft(this, rel, this.isFree(name) ? name : this.#numbered(name));
    if (!this.draftOf(relation)) relation.latest = draft;
    this.object.relationships ??= {};
    setOwn(this.object.relationships, draft.name, draft.object);
    return draft;
  }

  #numbered(name: string): string {
    this.#lastNumbers ??= new Map();
    let number = this.#lastNumbers.get(name) ?? 2;
    while (!this.isFree(`${name}-${number}`)) number++;
    this.#lastNumbers.set(name, number);
    return `${name}-${number}`;
  }
}
