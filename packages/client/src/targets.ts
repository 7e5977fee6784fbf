import { expandLink, type Link, type Resource } from '@links/core';
import { applyBase } from '@links/plugin-kit';
import type { FollowOptions } from './types.ts';

/** One place that a relation leads to: a link, an embedded resource, or a link with the resource that stands in. */
export interface Target {
  link?: Link | undefined;
  embedded?: Resource | undefined;
}

/** Expand first, then resolve. An href that is no URL stays, and is refused if it comes to a request. */
function absolute(link: Link, base: string, variables?: object): Link {
  return applyBase(expandLink(link, variables), { base });
}

/** A relation's links, each with the embedded resource that may stand in for it, then the resources with no link. */
export function targetsOf(resource: Resource, base: string, rel: string, options: FollowOptions): Target[] {
  const { name, variables } = options;
  const links = resource.getLinksByRel(rel);
  const isNamed = (link?: Link): boolean => name === undefined || link?.getText('name') === name;
  // An embedded collection may be cut short, so without a `self` of its own it stands in for no link.
  const children = resource
    .getEmbedded(rel)
    .map((embedded) => {
      const self = embedded.getLink('self');
      return { embedded, link: self && absolute(self, base) };
    })
    .filter(({ embedded, link }) => link || !embedded.isCollection || !links.length);
  // Reversed, so that the first of an href stays.
  const byHref = new Map(children.map((child) => [child.link?.href, child] as const).reverse());
  const unmatched = new Set<Target | undefined>(children.filter(({ link }) => isNamed(link)));

  const linked = links.filter(isNamed).map((given) => {
    const link = absolute(given, base, variables);
    const child = byHref.get(link.href) ?? (links.length === 1 ? byHref.get(undefined) : undefined);
    unmatched.delete(child);
    return { ...child, link };
  });
  return [...linked, ...unmatched] as Target[];
}
