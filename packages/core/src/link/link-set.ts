import { expandRel, LONGEST_TEMPLATE, scopeOf } from '../curies/scope.ts';
import { type Branded, KIND } from '../data/brand.ts';
import { frozenList } from '../data/frozen.ts';
import { LinksError } from '../links-error.ts';
import type { EvolvableLinkProviderInterface, LinkInterface, LinkSource } from './interfaces.ts';
import { Link } from './link.ts';
import type { Rel } from './rel.ts';
import { firstOwn, foldCase, hasRel } from './relations.ts';

/** The third party's object behind a stored copy: PSR-13 3.3 decides presence by identity. */
const originals = /* @__PURE__ */ new WeakMap<Link, unknown>();

function stored(given: unknown): Link {
  const link = Link.from(given as LinkInterface);
  if (link !== given) originals.set(link, given);
  return link;
}

/** An immutable, ordered list of links. */
export class LinkSet implements EvolvableLinkProviderInterface, Iterable<Link> {
  declare readonly links: readonly Link[];

  constructor(links: LinkSource = []) {
    this.links = frozenList((links as LinkSet)?.getLinks?.() ?? links, stored);
    Object.freeze(this);
  }

  /** Like `instanceof`, but true across copies of this package. */
  static is(value: unknown): value is LinkSet {
    return (value as Branded)?.[KIND] === 'LinkSet';
  }

  get size(): number {
    return this.links.length;
  }

  [Symbol.iterator](): IterableIterator<Link> {
    return this.links[Symbol.iterator]();
  }

  getLinks(): readonly Link[] {
    return this.links;
  }

  /** The links of a relation, compared without case and by its expanded CURIE. */
  getLinksByRel(rel: Rel): Link[] {
    const scope = scopeOf(this.links);
    let expanded = 0;
    function keyOf(own: string): string {
      const uri = scope ? expandRel(own, scope) : own;
      if (uri.length > own.length + LONGEST_TEMPLATE) expanded += uri.length;
      if (expanded > 2 ** 26) throw new LinksError('limit', 'The CURIEs are too long');
      return foldCase(uri);
    }
    const key = keyOf(rel);
    return [...this.links].filter((link) => hasRel(link, key, keyOf));
  }

  /** The first link of a relation, passing over those whose `anchor` names another resource. */
  getLink(rel: Rel): Link | undefined {
    return firstOwn(this.getLinksByRel(rel), this);
  }

  /** Adds a link at the end, unless that very object is present. */
  withLink(link: LinkInterface): LinkSet {
    const links: LinkInterface[] = [...this.links];
    const isPresent = Link.is(link) ? links.includes(link) : this.withoutLink(link) !== this;
    if (isPresent) return this;
    links.push(link);
    return new LinkSet(links);
  }

  /** Removes that very object. An equal link stays. */
  withoutLink(link: LinkInterface | undefined): LinkSet {
    const others = this.links.filter((own) => own !== link && (originals.get(own) ?? own) !== link);
    return others.length < this.links.length ? new LinkSet(others) : this;
  }

  /** @internal */
  get [KIND](): string {
    return 'LinkSet';
  }
}
