import { isRecord, setOwn } from '@links/plugin-kit';

type Members = Record<string, unknown>;

/** Which members of an object hold parts that another copy may lack. All others are values, to be taken whole. */
type Layout = (member: string) => Layout | undefined;

const VALUES: Layout = () => undefined;
const RELATIONSHIP: Layout = (member) => (member === 'links' || member === 'meta' ? VALUES : undefined);
const RELATIONSHIPS: Layout = () => RELATIONSHIP;
const RESOURCE: Layout = (member) => {
  if (member === 'relationships') return RELATIONSHIPS;
  return member === 'attributes' ? VALUES : RELATIONSHIP(member);
};

function ownValue(record: Members, name: string): unknown {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

/** A value that JSON cannot hold is the same as itself only. */
function textOf(value: unknown): unknown {
  try {
    return JSON.stringify(value);
  } catch {
    return value;
  }
}

function hasMembers(value: unknown): boolean {
  return isRecord(value) && Object.keys(value).length > 0;
}

/** Joins the resource objects of one identity. A document may have each identity only once. */
export class Merger {
  // One large object may be compared with many, so what is learnt of it is kept.
  readonly #texts = new Map<unknown, unknown>();
  readonly #full = new Set<object>();
  /** The objects that were made here. Any other may be the caller's, and is copied before it is added to. */
  readonly #made = new Set<Members>();

  /** `first` with what only `other` has, or `undefined` if they have different values for something. */
  merge<Given extends object>(first: Given, other: Given): Given | undefined {
    if (this.#agree(first as Members, other as Members, RESOURCE))
      return this.#join(first as Members, other as Members, RESOURCE) as Given;
  }

  /** Of two objects that cannot be merged, the one to keep: the first, unless only the other has fields. */
  fullerOf<Given extends object>(first: Given, other: Given): Given {
    return this.#hasFields(other) && !this.#hasFields(first) ? other : first;
  }

  #hasFields(object: object): boolean {
    const { attributes, relationships } = object as Members;
    if (!this.#full.has(object) && [attributes, relationships].some(hasMembers)) this.#full.add(object);
    return this.#full.has(object);
  }

  #agree(first: Members, other: Members, layout: Layout): boolean {
    return Object.keys(other).every((name) => {
      const known = ownValue(first, name);
      const given = other[name];
      if (known === given || known === undefined || given === undefined) return true;
      const inner = layout(name);
      if (inner && isRecord(known) && isRecord(given)) return this.#agree(known, given, inner);
      if (!this.#texts.has(known)) this.#texts.set(known, textOf(known));
      return this.#texts.get(known) === textOf(given);
    });
  }

  #join(first: Members, other: Members, layout: Layout): Members {
    let joined = first;
    for (const name of Object.keys(other)) {
      const known = ownValue(first, name);
      const given = other[name];
      const inner = layout(name);
      let value = known === undefined ? given : known;
      if (inner && isRecord(known) && isRecord(given)) value = this.#join(known, given, inner);
      if (Object.is(value, known)) continue;
      if (!this.#made.has(joined)) joined = { ...first };
      this.#made.add(joined);
      setOwn(joined, name, value);
    }
    return joined;
  }
}
