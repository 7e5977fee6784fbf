// What a page shows about the rest of its list. A list ends only where it is known to be whole.
import type { Action, Link, LinksError } from '@links/core';
import { isRecord, ownValue, writeJson } from '@links/plugin-kit';
import { hasCursor, type Paging, pagingMembers, pagingOf } from '@links/plugin-kit/paging';
import { pathOf, queryOf } from '@links/plugin-kit/urls';
import { failure, jsonOrText } from './errors.ts';
import { arraysIn, idOf } from './lists.ts';
import type { Members } from './members.ts';
import { sourceOf, type VisitData } from './open.ts';
import type { Target } from './relations.ts';

export interface Page extends Members {
  visit: VisitData;
  /** What its state and headers say about paging. */
  told: Paging;
  /** How many pages and members have been met, this page's too. */
  count: number;
  given: number;
  /** Whether the server's own link or action led here. */
  wasLinked: boolean;
}

type Position = Pick<Paging, 'page' | 'offset' | 'size'>;

const ORDER = /sort|order/i;

/** The names of headers that hold a cursor, such as Azure's `x-ms-continuation` and Nomad's `x-nomad-nexttoken`. */
export const CURSOR_HEADER: RegExp = /continuation|next-?(?:page-?)?(?:token|cursor|marker)/;

export function incomplete(url: string | URL, fault: string, cause?: unknown): LinksError {
  return failure('incomplete', `${url} ${fault}: pass the next option, or next: false if that is all`, {
    cause,
  });
}

/** A page's paging may stand beside its list, within the object where a parser found that. */
export function toldBy({ resource, reply, isEmbedded }: VisitData, { name = '', size }: Members): Paging {
  const arrays = name === 'item' ? arraysIn(sourceOf(reply, resource) ?? {}) : [];
  const kept = new Map(arraysIn(resource.state));
  // A page gives its list up. A record keeps it, so there it is known by its length.
  const holders = arrays
    .filter(([path, list]) => !kept.has(path) || list.length === size)
    .map(([path]) => path.replace(/[^.]*$/, ''));
  // An embedded resource's headers are its parent's.
  const headers = isEmbedded ? undefined : reply.headers;
  return pagingOf(resource.state, { list: holders.join('') + name, headers });
}

function askedBy(url: string): Paging {
  // An API may nest them, as in `filter[skip]`.
  const entries = [...queryOf(url)].map(([name, value]) => [name.replace(/^(?!page)\w+\[/i, ''), value]);
  return pagingOf(Object.fromEntries(entries));
}

/** Where a page says that it is, or else where its request asked for it to be. */
function positionOf({ told, visit }: Page): Position {
  const { page, offset, size } = askedBy(visit.url);
  return { page: told.page ?? page, offset: told.offset ?? offset, size: told.size ?? size };
}

function differ(before: Position, after: Position): boolean {
  return after.offset !== before.offset || after.page !== before.page;
}

/** Whether two pages are told apart by counting items or pages, which shift when an item leaves the list. */
export function areCounted(before: Page, page: Page): boolean {
  return differ(positionOf(before), positionOf(page));
}

/** How many items and pages come before the page where paging began. `NaN` where that cannot be told. */
function startOf(first: Page): [items: number, pages: number] {
  const { url, resource } = first.visit;
  const { page = 1, offset, size = Number.NaN } = positionOf(first);
  if (page > 1) return [offset ?? (page - 1) * size, page - 1];
  if (offset) return [offset, Number.NaN];
  const isMidway = offset === undefined && (resource.getLink('prev') || hasCursor(queryOf(url)));
  return isMidway ? [Number.NaN, Number.NaN] : [0, 0];
}

/** Whether a page's total or count of pages is above what has been met. `undefined` where that cannot be told. */
export function fallsShort(first: Page, { told, given, count, name, visit }: Page): boolean | undefined {
  // An order's total is its price. A list that is empty from the start was asked for past its end.
  if ((told.total ?? told.pages) === undefined || idOf(visit) !== undefined || (name && !given)) return;
  const [itemsBefore, pagesBefore] = startOf(first);
  const left = [Number(told.total) - itemsBefore - given, Number(told.pages) - pagesBefore - count];
  if (!left.every(Number.isNaN)) return left.some((number) => number > 0);
}

/** How many items a page may have, where it or its request says so. */
export function limitOf(page: Page): number | undefined {
  const { body } = page.visit.reply.request;
  const sent = body && jsonOrText(`${body}`);
  return positionOf(page).size ?? (isRecord(sent) ? pagingOf(sent).size : undefined);
}

/** Whether a page with no way on tells nothing of whether its list ends there. */
export function isSilent(first: Page, { told, visit, wasLinked }: Page): boolean {
  // Where the first page showed its way on, a later one would have too.
  if (
    wasLinked ||
    first.visit.hasInferredNext ||
    (told.more ?? told.next ?? told.total ?? told.pages) !== undefined
  )
    return false;
  return idOf(visit) === undefined && !['first', 'prev', 'last'].some((rel) => visit.resource.getLink(rel));
}

function cursorOf({ told, visit: { reply, isEmbedded } }: Page): string | undefined {
  if (told.cursor || isEmbedded) return told.cursor;
  return [...reply.headers].find(([name, value]) => value && CURSOR_HEADER.test(name))?.[0];
}

/** The link or else the action (STAC) by which a page leads on. Throws where it has none, but shows that there is more. */
export function wayOn(first: Page, page: Page, heedsSigns: boolean): Link | Action | undefined {
  const { resource, hasInferredNext, url } = page.visit;
  const { more, next } = page.told;
  const way = resource.getLink('next') ?? resource.getAction('next');
  if (!heedsSigns) return hasInferredNext ? undefined : way;
  if (more === false) return;
  if (way && !hasInferredNext) return way;
  const isUnread =
    next === 'given' || resource.shape?.unread?.includes('next') || resource.getEmbedded('next')[0];
  if (!more && !isUnread && (next === 'blank' || page.wasLinked)) return;
  const isShort = fallsShort(first, page);
  const sign =
    (more && 'a flag') ||
    (isUnread && 'its next') ||
    (page.size && cursorOf(page)) ||
    (isShort && 'its total');
  if (sign && !way) throw incomplete(url, `shows that there is more, by ${sign}`);
  // A parser sees one page, so it cannot tell that the pages together have reached the total.
  const isWhole = !sign && isShort === false && way && differ(askedBy(url), askedBy(`${way.href}`));
  return isWhole ? undefined : way;
}

/** A record's signs of more count for one of its lists only where they name it, as `Orders@odata.nextLink` does. */
export function checkOwnList({ resource, url }: VisitData, list: string): void {
  const named = Object.entries(resource.state).filter(([name]) => name.startsWith(list));
  const { more, next } = pagingOf(Object.fromEntries(named), { list });
  if (more ?? next === 'given') throw incomplete(url, `has only part of "${list}"`);
}

/** What tells each of a page's members from the others. Some servers give each the list's URL as its `self`. */
export function keysOf({ visit, targets }: Page): (string | undefined)[] {
  const isOwn = (href?: string): boolean => !!href && pathOf(href) !== pathOf(visit.url);
  const keyOf = ({ href, resource }: Target): string | undefined =>
    resource
      ? (idOf({ ...visit, resource }) ?? (isOwn(href) ? href : writeJson(resource.state) + href))
      : href;
  return targets.map(keyOf);
}

/** Whether a page begins with an item of an earlier one. */
export function repeats(page: Page, earlier: Page): boolean {
  const [opening] = keysOf({ ...page, targets: page.targets.slice(0, 1) });
  return !!opening && keysOf(earlier).includes(opening);
}

/** Whether a page has a record of the one before: the same state, since records of two kinds may share an id. */
function overlaps(page: Page, before: Page): boolean {
  const states = new Map(before.targets.map(({ resource }) => [resource?.state.id, resource?.state]));
  states.delete(undefined);
  return page.targets.some(
    ({ resource }) =>
      states.has(resource?.state.id) &&
      writeJson(states.get(resource?.state.id)) === writeJson(resource?.state),
  );
}

/** Whether a list has lost items since the page before, as its total shows. An estimate shows nothing. */
export function hasShrunk({ told: { total = 0 }, given }: Page, { told, visit }: Page): boolean {
  const isEstimate = /estimat|approx/i.test(`${Object.keys(visit.resource.state)}`);
  return Number(told.total) < total && total > given && !isEstimate;
}

/** A server may ignore a parameter that was inferred, start again for it, or take it for a filter. */
export function checkInferred(first: Page, before: Page, page: Page): void {
  const { visit, size } = page;
  if (repeats(page, before) || repeats(page, first) || overlaps(page, before))
    throw incomplete(visit.url, 'was inferred as the next page, but repeats an item');
  // A cursor may lead through empty pages.
  if (!size && !visit.resource.getLink('next') && fallsShort(first, before))
    throw incomplete(visit.url, 'was inferred as the next page, but is empty');
}

/** A server may ignore the caller's `next`, or its own. Whoever takes whole pages can see for themselves that two overlap. */
export function checkMovedOn(before: Page, page: Page, needsItems: boolean): void {
  const isRerun = page.targets.length > 0 && `${keysOf(page)}` === `${keysOf(before)}`;
  if (isRerun || (needsItems && overlaps(page, before)))
    throw failure(
      'loop',
      `${page.visit.url} gave an item again: the next option must lead past the page before`,
    );
}

/** Whether an item has another value than a filter on that member asks for. */
function breaks({ targets }: Page, [name, value]: [string, string]): boolean {
  return targets.some(({ resource }) => `${ownValue(resource?.state, name)}` !== value);
}

/** Whether a link to a numbered page has dropped the size, so that the two pages overlap or leave a gap. */
function isResized(before: Page, page: Page): boolean {
  const { size } = askedBy(before.visit.url);
  if (size === undefined) return false;
  const asked = askedBy(page.visit.url);
  if (asked.size !== undefined || asked.page === undefined) return false;
  if (page.told.size !== undefined) return page.told.size !== before.told.size;
  return page.size > size || repeats(page, before);
}

/**
 * Checks the pages that the server's links lead to, where those leave out a parameter. A page is of another list if its
 * items break a filter that the first page's met. So is a counted one that lost its order, gained in total or repeats.
 */
export function linkChecker(first: Page): (before: Page, page: Page) => void {
  const isAboutList = ([name]: [string, string]): boolean =>
    pagingMembers({ [name]: 0 }).every(({ role }) => role === 'other');
  const asked = [...queryOf(first.visit.url)].filter(isAboutList);
  const met = new Set<string | undefined>();

  function isAnother(before: Page, page: Page, lost: typeof asked): boolean {
    if (first.size && lost.some((filter) => !breaks(first, filter) && breaks(page, filter))) return true;
    if (!areCounted(before, page)) return false;
    for (const key of keysOf(before)) met.add(key);
    const hasOrder = ({ visit }: Page): boolean => ORDER.test(`${[...queryOf(visit.url).keys()]}`);
    return (
      (hasOrder(first) && !hasOrder(page)) ||
      Number(page.told.total) > Number(first.told.total) ||
      keysOf(page).some((key) => met.has(key))
    );
  }

  return (before, page) => {
    const { url } = page.visit;
    if (isResized(before, page)) throw incomplete(url, 'has lost the size of the page before');
    if (Number(page.told.total) > Number(first.told.total) && pathOf(url) !== pathOf(first.visit.url))
      throw incomplete(url, 'has another path and a larger total, so it is part of another list');
    const lost = asked.filter(([name]) => !queryOf(url).has(name));
    if (first.visit.reply.request.body && !page.visit.reply.request.body) lost.push(['body', '']);
    if (lost[0] && isAnother(before, page, lost))
      throw incomplete(url, `lacks the first page's "${lost[0][0]}", and is part of another list`);
  };
}
