import type { Resource } from '@links/core';
import { warn } from '@links/plugin-kit';
import { holdingOf } from './holding.ts';
import { listsOf } from './lists.ts';
import {
  CURSOR,
  HAS_MORE,
  hasPagingMember,
  LIMIT,
  type Member,
  membersOf,
  NEXT_NUMBER,
  named,
  numbersIn,
  OFFSET,
  PAGE,
  TRUNCATED,
  totalIn,
} from './paging-members.ts';
import { derivedNextOf, type Place } from './place.ts';
import { relationOf } from './relation.ts';

const FROM_CURSOR = /cursor|pagetoken|after|marker|bookmark/;

/** The name of the first such member whose value fits. */
function nameOf(members: Member[], names: RegExp, fits: (value: unknown) => unknown): string | undefined {
  return named(members, names).find(([, value]) => fits(value))?.[0];
}

/** Whether a resource with no members shows that it is a page all the same. */
export function showsPaging(resource: Resource): boolean {
  const hasPageLink = ['first', 'last', 'prev', 'next'].some((rel) => resource.getLink(rel));
  return hasPageLink || hasPagingMember(resource) || totalIn(membersOf(resource.state)) === 0;
}

/** How many members a page has: those of `rel`, else those of its longest list. */
export function sizeOf(page: Place, rel: string): number {
  const { members, rest } = holdingOf(page, rel);
  if (members.length || rest || relationOf(page, rel).slots) return members.length + (rest ? 1 : 0);
  return listsOf(page.resource).reduce((most, { size }) => Math.max(most, size), 0);
}

/** How many members come before the page where paging began. `NaN` where that cannot be told. */
function countBefore({ resource, reply }: Place): number {
  const query = [...new URL(reply.url).searchParams];
  const members = [...membersOf(resource.state), ...query];
  const [offset] = numbersIn(members, OFFSET);
  const [page = 1] = numbersIn(members, PAGE);
  const [limit = Number.NaN] = [...numbersIn(members, LIMIT), ...numbersIn(members, /^size$/)];
  if (offset !== undefined) return offset;
  // Spring's `page.number` counts from 0.
  const { number, size } = Object(resource.state.page);
  if (Number.isInteger(number) && Number.isInteger(size)) return number * size;
  if (page > 1) return (page - 1) * limit;
  return resource.getLink('prev') || nameOf(query, FROM_CURSOR, Boolean) ? Number.NaN : 0;
}

/** What shows that the last page is not the end, if anything does. */
function signOfMore(first: Place, last: Place, size: number, before: number): string | undefined {
  const members = membersOf(last.resource.state);
  const isTrue = (value: unknown): boolean => value === true;
  const flag = nameOf(members, HAS_MORE, isTrue) ?? nameOf(members, TRUNCATED, isTrue);
  if (flag) return flag;
  if (derivedNextOf(last.resource)) return 'a cursor';
  // Many servers give a cursor beside the word that there is no more.
  if (nameOf(members, HAS_MORE, (value) => value === false)) return;
  const pointer =
    nameOf(members, NEXT_NUMBER, (value) => Number(value) > 0) ??
    nameOf(members, CURSOR, (value) => size && value && typeof value === 'string');
  if (pointer) return pointer;

  // An order's total is no sign, and an embedded resource's headers are its parent's.
  const header = last.parent ? null : last.reply.headers.get('x-total-count');
  const total = Number(header ?? (hasPagingMember(last.resource) && totalIn(members)));
  if (total > countBefore(first) + before + size) return `a total of ${total}`;
}

/** Warns when a page that leads nowhere shows that there is more. The pages since the first had `before` members. */
export function reportMore(first: Place, last: Place, rel: string, before: number): void {
  const { session, url } = last;
  const sign = session.onWarning && signOfMore(first, last, sizeOf(last, rel), before);
  if (sign) warn(session, 'incomplete', `${url} shows that there is more, by ${sign}: pass the next option`);
}
