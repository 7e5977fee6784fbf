import { expandLink, type Link, type Resource, resolveLink } from '@links/core';
import type { FollowOptions } from './types.ts';

/** One place that a relation leads to: a link, an embedded resource, or a link with the resource that stands in. */
export interface Target {
  link?: Link | undefined;
  embedded?: Resource | undefined;
}

/** Expand first, then resolve. An href that is no URL stays, and is refused if it comes to a request. */
export function absolute(link: Link, base: string, variables?: object): Link {
  const expanded = expandLink(link, variables);
  return URL.canParse(expanded.href, base) ? resolveLink(expanded, base) : expanded;
}

/** A relation's links, each with the embedded resource that may stand in for it, then the resources with no link. */
export function* targetsOf(
  resource: Resource,
  base: string,
  rel: string,
  options: FollowOptions,
): Generator<Target, void> {
  const { name, variables } = options;
  const links = resource.getLinksByRel(rel);
  const isNamed = (link?: Link): boolean => name === undefined || link?.getText('name') === name;
  const selves = new Map<Resource, Link | undefined>();
  const byHref = new Map<string | undefined, Resource>();
  const children = resource.getEmbedded(rel);
  for (const child of children) {
    const given = child.getLink('self');
    const self = given && absolute(given, base);
    selves.set(child, self);
    // An embedded collection may be cut short, so without a `self` of its own it stands in for nothing.
    if ((self || !child.isCollection) && !byHref.has(self?.href)) byHref.set(self?.href, child);
  }

  const matched = new Set<Resource | undefined>();
  for (const given of links.filter(isNamed)) {
    const link = absolute(given, base, variables);
    const embedded = byHref.get(link.href) ?? (links.length === 1 ? byHref.get(undefined) : undefined);
    matched.add(embedded);
    yield { link, embedded };
  }
  for (const embedded of children) {
    const link = selves.get(embedded);
    const isCutShort = !link && embedded.isCollection && links.length;
    if (!matched.has(embedded) && !isCutShort && isNamed(link)) yield { link, embedded };
  }
}
