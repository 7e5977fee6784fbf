import { Link, type ParseOptions, type Resource } from '@links/core';
import { checkExpansion, pointerTo, readObject, warnSkipped } from '@links/plugin-kit';
import { queryOf } from '@links/plugin-kit/urls';
import type { Members } from '../document.ts';
import { IdentityMap, idTextOf, type Key } from '../identity-map.ts';
import type { Remembered, Spelling } from '../shape.ts';

/** A relationship that has linkage. */
export interface Relationship {
  name: string;
  rel: string;
  linkage: Node | Node[] | null;
  /** Its `name.related` link, which becomes `name` wherever a target is not embedded. */
  related: Link | undefined;
  /** For each member of a to-many, the link that leads there. */
  memberLinks: (Link | undefined)[] | undefined;
}

/** One identity in a document: a resource object, or only the target of some linkage. */
export class Node {
  readonly key: Key;
  /** The resource object, if the document has it, and its JSON pointer. */
  object: Members | undefined;
  at = '';
  /** If `object` was joined from several copies: the first of them, and the targets that it has alone. */
  first: { object: Members; targets: Node[] } | undefined;

  state: Members | undefined;
  remembered: Remembered | undefined;
  readonly links: Link[] = [];
  readonly relationships: Relationship[] = [];
  /** The targets of its linkage that the document has, repeats included. */
  readonly targets: Node[] = [];
  /** Whether the first copy of any resource refers to it. */
  isReferenced = false;

  /** Its distance from the primary data, and how many of its targets the search for cycles has taken. */
  level = -1;
  searched = -1;
  reachesCycle = true;
  needsDetour = false;

  /** The resources that stand for it. */
  whole: Resource | undefined;
  detour: Resource | undefined;
  leaf: Resource | undefined;
  placeholder: Resource | undefined;

  constructor(key: Key) {
    this.key = key;
  }
}

/** JSON:API has no `charset`, and a server that sends one often sends a wrong one. */
export function withoutCharset(options: ParseOptions | undefined): ParseOptions | undefined {
  return options?.headers ? { ...options, headers: undefined } : options;
}

/** What the readers of one document share. */
export class Reading {
  readonly options: ParseOptions | undefined;
  /** What the `fields[…]` of the document's URL name, by type. */
  readonly fieldsets: Map<string | undefined, readonly string[]> = new Map();
  /** Every type, and every name of a field or in a `meta`. */
  readonly names: Set<string> = new Set();
  /** Whether a later copy of some resource added linkage to the first. */
  hasJoinedLinkage = false;
  /** The links that the writer would place or spell in another way. */
  readonly spellings: Map<Link, Spelling> = new Map();
  /** Whether the first link in a usual place was an object. Those like it need no spelling. */
  hasLinkObjects: boolean | undefined;
  readonly #nodes = new IdentityMap<Node>();
  readonly #lenders = new Map<string, Map<string, Link>>();
  #relsLength = 0;

  constructor(options: ParseOptions | undefined) {
    this.options = options;
    // Not by the server's reader of queries: a client refuses none.
    for (const [name, value] of options?.base ? queryOf(options.base) : []) {
      const type = /^fields\[(.+)\]$/.exec(name)?.[1];
      if (type) this.fieldsets.set(type, Object.freeze(value.split(',')));
    }
  }

  /** The one node of the identity that a resource object or an identifier has. */
  nodeOf({ type, id, lid }: Members, at: string): Node {
    const key = {
      type: this.#text(type, at, 'type'),
      id: this.#text(id, at, 'id'),
      lid: this.#text(lid, at, 'lid'),
    };
    return this.#nodes.get(key) ?? this.#nodes.add(key, new Node(key));
  }

  #text(value: unknown, at: string, name: string): string | undefined {
    const text = idTextOf(value);
    if (text === undefined && value != null) warnSkipped(`${at}/${name}`, 'it is not a string', this.options);
    return text;
  }

  metaOf({ meta: given }: Members, at: string): Members | undefined {
    if (given === undefined) return;
    const meta = readObject(given, `${at}/meta`, this.options);
    for (const name in meta) this.names.add(name);
    return meta;
  }

  /** A link whose relation is `name.key`, or with no key `name`, to lend to all of that relation. */
  lenderOf(name: string, key: string): Link {
    const known = this.#lenders.get(name)?.get(key);
    if (known) return known;
    // The document has the name once, and each of its keys repeats it.
    this.#relsLength += name.length;
    checkExpansion(this.#relsLength, "The relations of relationships' links", this.options);
    const lender = new Link('', key ? `${name}.${key}` : name);
    this.#lenders.set(name, (this.#lenders.get(name) ?? new Map()).set(key, lender));
    return lender;
  }

  /** Reports the members that JSON:API does not define, such as an extension's. Anyone may add `@` members. */
  warnUnknown(object: Members, known: readonly string[], at: string): void {
    if (!this.options?.onWarning) return;
    for (const key of Object.keys(object)) {
      if (!known.includes(key) && !key.startsWith('@') && object[key] !== undefined)
        warnSkipped(pointerTo(at, key), 'JSON:API has no such member', this.options);
    }
  }
}

/** A `meta` without a member that has been read as something else, or `undefined` if that was all of it. */
export function without(meta: Members, name: string): Members | undefined {
  const { [name]: _, ...others } = meta;
  return Object.keys(others).length ? others : undefined;
}
