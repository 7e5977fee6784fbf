import { Curies } from '../curies/curies.ts';
import { keysOf } from '../curies/rel-key.ts';
import { scopeOf } from '../curies/scope.ts';
import { listOf, NO_ITEMS } from '../data/frozen.ts';
import { hasRel } from '../link/has-rel.ts';
import type { Link } from '../link/link.ts';
import type { KeyOf } from '../link/relations.ts';
import type { Resource } from './resource.ts';

/** Up to this many links, walking the list for each lookup is cheaper than an index. */
const SHORT_LIST = 32;

/** Groups values under each of their keys. */
function indexOf<Value>(
  values: Value[],
  keysOfValue: (value: Value) => Iterable<string>,
): Map<string, Value[]> {
  const index = new Map<string, Value[]>();
  for (const value of values) {
    for (const key of keysOfValue(value)) {
      const others = index.get(key);
      if (others) others.push(value);
      else index.set(key, [value]);
    }
  }
  return index;
}

/** Finds a resource's links and embedded resources. The resource keeps it, so that many lookups are linear in all. */
export class Lookup {
  /** Its own and its inherited CURIEs, or `undefined` when it has none. */
  declare readonly curies: Curies | undefined;
  declare private readonly keyOf: KeyOf;
  declare private readonly links: Link[];
  declare private index?: Map<string, Link[]>;
  declare private spellings?: Map<string, string[]>;
  declare private views?: Map<string, readonly Resource[]>;

  constructor(links: readonly Link[], inherited: Curies | undefined) {
    // A copy, because V8 walks a frozen array several times more slowly.
    this.links = [...links];
    const declared = scopeOf(this.links);
    this.curies = declared ? new Curies(declared, inherited) : inherited;
    this.keyOf = keysOf(this.curies);
  }

  /** Not to be changed: a long list gives the same array each time. */
  linksOf(rel: string): Link[] {
    const { links, keyOf } = this;
    if (links.length <= SHORT_LIST) return links.filter(hasRel(rel, keyOf));
    this.index ??= indexOf(links, (link) => new Set(link.rels.map(keyOf)));
    return this.index.get(keyOf(rel)) ?? [];
  }

  firstLinkOf(rel: string): Link | undefined {
    return this.links.length <= SHORT_LIST ? this.links.find(hasRel(rel, this.keyOf)) : this.linksOf(rel)[0];
  }

  /** Made on first use and kept, or `page.items[index]` in a loop would be quadratic. */
  viewsOf(
    rel: string,
    embedded: Resource['embedded'],
    viewOf: (child: Resource, curies: Curies) => Resource,
  ): readonly Resource[] {
    const { curies, keyOf } = this;
    const key = keyOf(rel);
    const known = this.views?.get(key);
    if (known) return known;
    this.spellings ??= indexOf(Object.keys(embedded), (own) => [keyOf(own)]);
    const views: Resource[] = [];
    for (const spelling of this.spellings.get(key) ?? []) {
      for (const child of listOf(embedded[spelling]) as Resource[])
        if (!child.isError && !child.isPlaceholder) views.push(curies ? viewOf(child, curies) : child);
    }
    if (!views.length) return NO_ITEMS;
    this.views ??= new Map();
    this.views.set(key, Object.freeze(views));
    return views;
  }
}
