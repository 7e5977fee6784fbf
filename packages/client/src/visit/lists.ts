import type { Resource } from '@links/core';
import { isRecord, warn } from '@links/plugin-kit';
import { failure } from '../messages.ts';
import { HAS_MORE, hasOnlyTotals, hasPagingMember, membersOf, named, totalIn } from './paging-members.ts';
import { derivedNextOf, idOf, type Place } from './place.ts';
import { slotsOf } from './relation.ts';

/** A list that a resource has: embedded, in its state, or as links. */
interface List {
  /** What to pass in order to get its members as items. */
  hint: string;
  size: number;
  hasObjects: boolean;
}

/** Whether a resource has members under `item`, embedded or linked, or is an empty collection. */
export function hasItems(resource: Resource): boolean {
  return !!(slotsOf(resource, 'item') ?? resource.getLink('item'));
}

export function holdsObjects(resource: Resource): boolean {
  return listsOf(resource).some(({ hasObjects }) => hasObjects);
}

/** Whether a resource is plainly a page, though it is empty or keeps its members under a name of its own. */
function isPage(resource: Resource): boolean {
  const members = membersOf(resource.state);
  const total = totalIn(members);
  if (derivedNextOf(resource) || named(members, HAS_MORE).length) return true;
  if (total === undefined) return !members.length && holdsObjects(resource);
  // An order has a total too.
  return hasPagingMember(resource) || (hasOnlyTotals(members) && (!total || !!resource.getLink('next')));
}

/** A list has no id, and has items, embeds a list under `rel` or is plainly a page. An order with lines is none. */
export function isList(place: Place, rel: string): boolean {
  const { resource } = place;
  if (idOf(place) !== undefined) return false;
  return hasItems(resource) || Array.isArray(slotsOf(resource, rel)) || isPage(resource);
}

function stateLists(state: object, prefix = ''): List[] {
  return Object.entries(state).flatMap(([key, value]) => {
    if (isRecord(value)) return stateLists(value, `${prefix}${key}.`);
    if (!Array.isArray(value)) return [];
    const hint = `the parser createJsonParser({ items: '${prefix}${key}' }) with no rel`;
    return { hint, size: value.length, hasObjects: value.some(isRecord) };
  });
}

/** Every list of a resource that is not empty. */
export function listsOf(resource: Resource): List[] {
  const listUnder = (rel: string, { length }: unknown[], hasObjects: boolean): List => ({
    hint: `{ rel: '${rel}' }`,
    size: length,
    hasObjects,
  });
  const embedded = Object.entries(resource.embedded).flatMap(([rel, slots]) =>
    Array.isArray(slots) ? listUnder(rel, slots, true) : [],
  );
  const linked = resource.arrayRels
    .filter((rel) => rel !== 'curies')
    .map((rel) => listUnder(rel, resource.getLinksByRel(rel), false))
    .filter(({ size }) => size > 1);
  return [...embedded, ...stateLists(resource.state), ...linked].filter(({ size }) => size);
}

/**
 * A page without items may be empty, or keep them elsewhere. The lists that an `earlier` page had too are known not
 * to be the items.
 */
export function reportOtherLists(page: Place, rel: string | undefined, earlier?: Resource): void {
  const { resource, session, url } = page;
  const known = new Set(earlier && listsOf(earlier).map(({ hint }) => hint));
  const lists = listsOf(resource).filter(({ hint }) => !known.has(hint));
  if (!lists.length) return;
  const hints = new Set(lists.map(({ hint }) => hint));
  const message = `No "${rel ?? 'item'}" at ${url} but other lists: pass ${[...hints].join(' or ')}`;
  // An empty page may well have a list of links or of words, and a later one a list of notices. But a last page with
  // no links has lost what told its parser where the items are.
  const holdsItems = lists.some(({ hasObjects }) => hasObjects) && !(earlier && resource.links.size);
  if (rel === undefined && holdsItems) throw failure('missing', message);
  warn(session, 'missing', message);
}
