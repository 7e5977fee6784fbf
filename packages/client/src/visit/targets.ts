import type { Link } from '@links/core';
import { mediaTypeOf } from '../media-types.ts';
import type { FollowOptions } from '../types.ts';
import { hrefOf } from './expand.ts';
import { isJsonApi, type Place } from './place.ts';
import { indexesOf, type Relation, relationOf, type Target } from './relation.ts';

/** A type's parameters count only when some are asked for. */
function fits(link: Link | undefined, { type, hreflang }: FollowOptions): boolean {
  const plain = (text: unknown): string => `${text}`.replace(/[\s"]/g, '').toLowerCase();
  if (type) {
    const ownType = link?.getText('type');
    if (![plain(ownType), mediaTypeOf(ownType)].includes(plain(type))) return false;
  }
  return !hreflang || [link?.attributes.hreflang].flat().map(plain).includes(plain(hreflang));
}

/** The embedded resources that may stand in for a link to `href`. */
function standInsFor(
  place: Place,
  relation: Relation,
  link: Link,
  href: string,
  variables?: object,
): Target[] | undefined {
  const { links, children, slots, absent } = relation;
  const { childrenByHref } = indexesOf(relation);
  const named = childrenByHref.get(href);
  if (named) return named;
  // The others are known only as what the relation's one link leads to, which variables would change.
  const isOnlyLink = links.length === 1 && links[0]?.href === link.href;
  if (!isOnlyLink || absent.length || (variables && link.isTemplated())) return;
  // JSON:API's linkage says what a to-one's related link leads to, whatever that resource's own URL is.
  return isJsonApi(place) && !Array.isArray(slots) ? children : childrenByHref.get(undefined);
}

function linkedTarget(place: Place, relation: Relation, link: Link, options: FollowOptions): Target {
  const href = hrefOf(place, link, options.variables);
  const child = standInsFor(place, relation, link, href, options.variables)?.find((each) =>
    fits(each.link, options),
  );
  return { ...child, link, href: (!options.fresh && child?.href) || href };
}

/** A relation's links, each with the embedded resource that may stand in for it, then the resources with no link. */
export function* targetsOf(
  place: Place,
  rel: string | Link,
  options: FollowOptions,
): Generator<Target, undefined> {
  if (typeof rel !== 'string') {
    yield linkedTarget(place, relationOf(place, rel.rels[0] ?? ''), rel, options);
    return;
  }
  const { name } = options;
  const relation = relationOf(place, rel);
  const links = name === undefined ? relation.links : indexesOf(relation).linksByName.get(name);
  const children = name === undefined ? relation.children : indexesOf(relation).childrenByName.get(name);
  const matched = new Set<Target['step']>();
  for (const link of links ?? []) {
    if (!fits(link, options)) continue;
    const target = linkedTarget(place, relation, link, options);
    matched.add(target.step);
    yield target;
  }
  for (const child of children ?? []) if (!matched.has(child.step) && fits(child.link, options)) yield child;
}
