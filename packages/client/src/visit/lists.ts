import type { Resource } from '@links/core';
import { isRecord, warn } from '@links/plugin-kit';
import { failure } from '../messages.ts';
import { idOf, type Place } from './place.ts';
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

/** A list has no id of its own, and has items or embeds a list under `rel`. So an order with lines is none. */
export function isList(place: Place, rel: string): boolean {
  const { resource } = place;
  return idOf(place) === undefined && (hasItems(resource) || Array.isArray(slotsOf(resource, rel)));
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
