import type { Link } from '@links/core';
import { hrefOf } from './expand.ts';
import type { Place } from './place.ts';
import { type Relation, relationOf, type Target } from './relation.ts';
import { targetsOf } from './targets.ts';

/** What a relation holds: the `members` that the document gives or links to, and the way to the `rest`. */
export interface Holding {
  /**
   * - `whole`: a list that is all embedded.
   * - `part`: part of a list. The rest is paged, from the list's address or else from its own next page.
   * - `one`: one link or one resource, which is the rest. It may turn out to be a list.
   * - `several`: each target is a member. So is an only `item`, and there may be none.
   */
  kind: 'whole' | 'part' | 'one' | 'several';
  members: Target[];
  rest?: Target | undefined;
}

function targetAt(place: Place, link: Link | undefined): Target | undefined {
  return link && { link, href: hrefOf(place, link) };
}

/** The relation's own next page. */
export function nextOf(place: Place, rel: string): Target | undefined {
  return targetAt(place, place.resource.getLink(`${rel}.next`));
}

/** The address of the relation's list: its only link, unless that is a member's, else JSON:API's `related`. */
export function listOf(place: Place, rel: string): Target | undefined {
  const { links, children, absent } = relationOf(place, rel);
  const only = links.length === 1 ? targetAt(place, links[0]) : undefined;
  const isMember =
    only &&
    (children.some(({ href }) => href === only.href) ||
      absent.some((member) => member.getLink('self')?.href === only.href));
  return only && !isMember ? only : targetAt(place, place.resource.getLink(`${rel}.related`));
}

/** Whether a relation's links lead to nothing but what it embeds: there is one for all, or one for each. */
function linksAddNothing({ links, children }: Relation): boolean {
  return links.length < 2 || (links.length === children.length && children.every(({ link }) => !link));
}

/** The first case that fits counts. */
export function holdingOf(place: Place, rel: string): Holding {
  const relation = relationOf(place, rel);
  const { links, children, slots, absent } = relation;
  const targets = links.length ? [...targetsOf(place, rel, {})] : children;
  // A lone resource may have its URL from the link that it stands in for.
  const embedded = targets.length === 1 ? targets.filter(({ resource }) => resource) : children;
  const list = Array.isArray(slots) ? slots : undefined;

  const next = nextOf(place, rel);
  if (next || (list && absent.length)) {
    const address = listOf(place, rel);
    return { kind: 'part', members: address ? [] : targets, rest: address ?? next };
  }

  // WordPress embeds a list as the one collection in a list.
  const wrapsList = rel !== 'item' && list?.length === 1 && list[0].isCollection;
  if (list?.length === children.length && linksAddNothing(relation) && !wrapsList)
    return { kind: 'whole', members: embedded };

  const one = embedded[0] ?? targets[0] ?? (slots ? undefined : listOf(place, rel));
  if (one && rel !== 'item' && links.length < 2 && children.length < 2)
    return { kind: 'one', members: [], rest: one };

  return { kind: 'several', members: targets };
}
