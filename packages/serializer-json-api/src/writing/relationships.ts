import type { LinkInterface, Resource } from '@links/core';
import { setOwn } from '@links/plugin-kit';
import type { JsonApiResource, RelationshipObject } from '../document.ts';
import type { Writing } from './writing.ts';

/** A relationship that is being written. */
export interface Draft {
  name: string;
  object: RelationshipObject;
  /** Whether it has linkage, all of it to embedded resources. Its `related` link then reads as `name.related`. */
  isResolved: boolean;
  /** Of a to-many: the resource or the reference behind each identifier. */
  members: readonly Resource[] | undefined;
  /** The index of each member, by its `self`. */
  positions?: Map<string | undefined, number>;
  /** The links that lead to those members, each at its member's index. */
  memberLinks?: (LinkInterface | undefined)[];
  /** Whether a link of its relation has been placed. */
  hasHadLink?: boolean;
  /** Whether its `related` link is of the relation `name`, and must say so if all its targets get included. */
  isLinkedByName?: boolean;
}

/** The relationships of one resource object. Gives each a legal name that no other field has. */
export class Relationships {
  readonly #owner: JsonApiResource;
  readonly #writing: Writing;
  #byRel: Map<string, Draft> | undefined;
  /** Those whose name is not their relation. */
  #renamed: Map<string, Draft> | undefined;
  #counts: Map<string, number> | undefined;

  constructor(owner: JsonApiResource, writing: Writing) {
    this.#writing = writing;
    this.#owner = owner;
  }

  /** The first of each relation, if there are any. */
  get firsts(): Iterable<Draft> | undefined {
    return this.#byRel?.values();
  }

  /** The first that was added for a relation. */
  of(rel: string): Draft | undefined {
    return this.#byRel?.get(rel);
  }

  /** The one with exactly this name. It is added if need be, unless the name cannot be had. */
  named(name: string): Draft | undefined {
    if (this.#writing.nameOf(name) === name && this.#isFree(name)) return this.add(name);
    const draft = this.#renamed?.get(name) ?? this.of(name);
    return draft?.name === name ? draft : undefined;
  }

  add(rel: string): Draft {
    const name = this.#freeName(this.#writing.nameOf(rel));
    const draft: Draft = { name, object: {}, isResolved: false, members: undefined };
    this.#byRel ??= new Map();
    if (!this.#byRel.has(rel)) this.#byRel.set(rel, draft);
    if (name !== rel) this.#renamed = (this.#renamed ?? new Map()).set(name, draft);
    this.#owner.relationships ??= {};
    setOwn(this.#owner.relationships, name, draft.object);
    return draft;
  }

  /** JSON:API 1.1, "Fields": attributes, relationships, `type` and `id` share their names. */
  #isFree(name: string): boolean {
    const { attributes, relationships } = this.#owner;
    if (name === 'type' || name === 'id') return false;
    if (relationships && Object.hasOwn(relationships, name)) return false;
    return !attributes || !Object.hasOwn(attributes, name);
  }

  #freeName(base: string): string {
    if (this.#isFree(base)) return base;
    this.#counts ??= new Map();
    let count = this.#counts.get(base) ?? 2;
    while (!this.#isFree(`${base}-${count}`)) count++;
    this.#counts.set(base, count);
    return `${base}-${count}`;
  }
}
