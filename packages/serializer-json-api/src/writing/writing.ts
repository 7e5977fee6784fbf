import { Resource, relKey, type SerializeOptions } from '@links/core';
import { isRecord, setOwn, toJsonData, warn } from '@links/plugin-kit';
import type { Meter } from '@links/plugin-kit/internal';
import type { Members } from '../document.ts';
import { documentKeyOf, isMemberName, memberNameOf } from '../names.ts';
import { rememberedBy } from '../shape.ts';
import type { Draft } from './entry.ts';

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

export function listOf(value: Resource | readonly Resource[] | undefined): readonly Resource[] {
  return Resource.is(value) ? [value] : (value ?? []);
}

export function selfOf(resource: Resource): string | undefined {
  // It is nearly always the first link, and `getLink` would build an index for each resource.
  const first = resource.links.links[0];
  const self = first?.rels[0] === 'self' ? first : resource.getLink('self');
  return self?.isTemplated() ? undefined : self?.href;
}
