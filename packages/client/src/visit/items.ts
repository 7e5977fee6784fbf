import type { Resource } from '@links/core';
import { warn } from '@links/plugin-kit';
import { failure } from '../messages.ts';
import type { ItemsOptions } from '../types.ts';
import { noRelation, reach, reachEach, reportUnreachable } from './follow.ts';
import { holdingOf, listOf } from './holding.ts';
import { hasItems, isList, listsOf, reportOtherLists } from './lists.ts';
import { callAfter, checkNew, pagesFrom } from './paging.ts';
import { idOf, isJsonApi, type Place } from './place.ts';
import { refresh } from './refresh.ts';
import { relationOf } from './relation.ts';
import { showsPaging } from './signs.ts';

/** Members travel a page at a time, since each step through nested async generators costs time. */
type Batches<Result> = AsyncGenerator<Iterable<Place | Promise<Place>>, Result>;

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && !value.length;
}

/** Whether a document has nothing but its own URL. */
function isBlank(resource: Resource): boolean {
  const hasLinks = resource.getLinks().some(({ rels }) => !/^(?:self|first|last)$/.test(`${rels}`));
  return !hasLinks && !Object.keys({ ...resource.state, ...resource.embedded }).length;
}

/** An empty page may leave its relation out. In anything else, the name or the URL is more likely wrong. */
function mayBeEmptyPage(page: Place, rel: string | undefined): boolean {
  const { resource } = page;
  if (idOf(page) !== undefined) return false;
  const hasEmptyList = !rel && Object.values({ ...resource.state, ...resource.embedded }).some(isEmptyList);
  return hasEmptyList || isBlank(resource) || showsPaging(resource);
}

function reportNothing(page: Place, first: Place, rel: string | undefined): void {
  if (page.unread) throw failure('missing', page.unread);
  if (relationOf(page, rel ?? 'item').slots || (rel && isEmptyList(page.resource.state[rel]))) return;
  // An empty page may have other lists, as a FHIR bundle has its links.
  if (page.resource.state.total === 0 && idOf(page) === undefined) return;
  if (page !== first) reportOtherLists(page, rel, first.resource);
  else if (listsOf(page.resource).length) reportOtherLists(page, rel);
  else if (!mayBeEmptyPage(page, rel)) warn(page.session, 'missing', noRelation(page, rel ?? 'item'));
}

function reportFewer(page: Place, rel: string, given: number): void {
  const { children, absent } = relationOf(page, rel);
  const named = children.length + absent.length;
  if (given < named)
    warn(page.session, 'incomplete', `"${rel}" at ${page.url} names ${named}, but its list gave ${given}`);
}

/**
 * What a relation led to, where that is no list. A blank document is no member either: it is
 * an empty list in a format that cannot say so, or JSON:API's `data: null`.
 */
function itself(place: Place): Place[] {
  const isNothing = isJsonApi(place) ? !place.resource.state.type : isBlank(place.resource);
  const isAllRead = place.parser || place.reply.status === 204;
  return isNothing && isAllRead && !place.parent ? [] : [place];
}

/** A list that a relation led to keeps its members under that relation again, or else under `item`. */
function relOnList(page: Place, rel: string): string | undefined {
  const { slots, links } = relationOf(page, rel);
  return slots || (links.length && !hasItems(page.resource)) ? rel : undefined;
}

function itemsOfList(list: Place, options: ItemsOptions, seen: Set<string>): Batches<number> {
  if (!list.parent) checkNew(seen, list);
  return itemsOfPages(list, options, seen, (page) => relOnList(page, options.rel ?? 'item'));
}

/** The members of a relation on each page. Returns how many there were. `seen` has the lists that led here. */
async function* itemsOfPages(
  first: Place,
  options: ItemsOptions,
  seen: Set<string>,
  relOn = (_page: Place): string | undefined => options.rel,
): Batches<number> {
  const { until, next } = options;
  const call = callAfter(first, options);
  const firstRel = relOn(first) ?? 'item';
  const recordId = firstRel === 'item' || next ? undefined : idOf(first);
  let count = 0;
  for await (const page of pagesFrom(first, options, firstRel)) {
    // A record's `next` may be more of the same record, or another one, whose relation is its own.
    if (recordId !== undefined && idOf(page) !== recordId) break;
    const rel = relOn(page) ?? 'item';
    const { kind, members, rest } = holdingOf(page, rel);
    reportUnreachable(page, rel);
    if (!members.length && !rest) reportNothing(page, first, relOn(page));
    yield reachEach(page, members, call);
    count += members.length;
    if (!rest) continue;

    const place = await reach(page, rest, call);
    if (kind === 'one' && !isList(place, rel)) {
      yield itself(place);
      count++;
      continue;
    }
    const more = yield* itemsOfList(place, options, seen);
    count += more;
    if (kind === 'part' && !until && !next) reportFewer(page, rel, members.length + more);
    // That list was paged to its end, so only a further page of a list can have more.
    if (idOf(page) !== undefined || !page.resource.getLink('next')) break;
  }
  return count;
}

/** The members from a place on. A `query` needs a request: of the relation's list if it has one, else of the place. */
export async function* itemsFrom(start: Place, options: ItemsOptions): Batches<void> {
  const { rel, query } = options;
  const seen = new Set<string>();
  const list = query && rel && listOf(start, rel);
  if (!list) {
    yield* itemsOfPages(query ? await refresh(start, options) : start, options, seen);
    return;
  }
  const place = await reach(start, list, { ...callAfter(start, options), query });
  if (isList(place, rel)) yield* itemsOfList(place, options, seen);
  else yield itself(place);
}
