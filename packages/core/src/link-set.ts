import { type Branded, KIND } from './brand.ts';
import { linksByRel, scopeOf } from './curie-scope.ts';
import { listOf } from './frozen.ts';
import type { EvolvableLinkProviderInterface, LinkInterface, LinkSource } from './interfaces.ts';
import { Link } from './link.ts';
import type { Rel } from './rel.ts';

/** The third party's object behind a stored copy: PSR-13 3.3 decides presence by identity. */
const originals = /* @__PURE__ */ new WeakMap<Link, unknown>();

/** An immutable, ordered list of links. */
export class LinkSet implements EvolvableLinkProviderInterface, Iterable<Link> {
  declare readonly links: readonly Link[];

  constructor(links: LinkSource = []) {
    const list = listOf((links as LinkSet)?.getLinks?.() ?? links) as Link[];
    list.forEach((given, index) => {
      if (Link.is(given)) return;
      list[index] = Link.from(given);
      originals.set(list[index] as Link, given);
    });
    this.links = Object.freeze(list);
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
    return linksByRel(this.links, rel, scopeOf(this.links));
  }

  /** The first link of a relation. */
  getLink(rel: Rel): Link | undefined {
    return this.getLinksByRel(rel)[0];
  }

  /** Adds a link at the end, unless that very object is present. */
  withLink(link: LinkInterface): LinkSet {
    return this.withoutLink(link) === this ? new LinkSet([...this.links, link]) : this;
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
