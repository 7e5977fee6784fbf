import type { Resource } from '@links/core';
import { isRecord, warn } from '@links/plugin-kit';
import { holdingOf } from './holding.ts';
import { listsOf } from './lists.ts';
import { derivedNextOf, type Place } from './place.ts';
import { relationOf } from './relation.ts';

// These match a member's name in lower case and without punctuation, so `has_more` is `hasMore` too.
const MORE = /^(?:has(?:more|next|nextpage)|(?:is)?truncated)$/;
const NEXT_NUMBER = /^next(?:page|pagenumber|offset)?$/;
const CURSOR = /^(?:next(?:page)?(?:token|cursor|marker)?|cursor|bookmark|continuationtoken)$/;
const TOTAL = /^(?:total(?:count|items|elements|results|records|rows)?|count)$/;
const OFFSET = /^(?:skip|offset|start|startat)$/;
const PAGE = /^(?:current)?page$/;
const LIMIT = /^(?:limit|perpage|pagesize)$/;
const FROM_CURSOR = /cursor|pagetoken|after|marker|bookmark/;

type Member = [name: string, value: unknown];

/** The scalars at any depth, but for those in lists, which are the items'. */
function membersOf(object: object): Member[] {
  return Object.entries(object).flatMap(([name, value]): Member[] => {
    if (isRecord(value)) return membersOf(value);
    return Array.isArray(value) ? [] : [[name, value]];
  });
}

function find(members: Member[], names: RegExp, isFit: (value: unknown) => unknown): Member | undefined {
  return members.find(
    ([name, value]) => names.test(name.replace(/[\W_]/g, '').toLowerCase()) && isFit(value),
  );
}

function numberIn(members: Member[], names: RegExp): number | undefined {
  const member = find(members, names, (value) => /^\d+$/.test(`${value}`));
  return member && Number(member[1]);
}

function hasPagingMember({ state }: Resource): boolean {
  const members = membersOf(state);
  return 'page' in state || [OFFSET, PAGE, LIMIT].some((names) => numberIn(members, names) !== undefined);
}

/** Whether a resource with no members shows that it is a page all the same. */
export function showsPaging(resource: Resource): boolean {
  const hasPageLink = ['first', 'last', 'prev', 'next'].some((rel) => resource.getLink(rel));
  return hasPageLink || hasPagingMember(resource) || numberIn(membersOf(resource.state), TOTAL) === 0;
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
  const offset = numberIn(members, OFFSET);
  const page = numberIn(members, PAGE) ?? 1;
  if (offset !== undefined) return offset;
  // Spring's `page.number` counts from 0.
  const { number, size } = Object(resource.state.page);
  if (Number.isInteger(number) && Number.isInteger(size)) return number * size;
  if (page > 1) return (page - 1) * (numberIn(members, LIMIT) ?? Number.NaN);
  return resource.getLink('prev') || find(query, FROM_CURSOR, Boolean) ? Number.NaN : 0;
}

/** What shows that the last page is not the end, if anything does. */
function signOfMore(first: Place, last: Place, size: number, before: number): string | undefined {
  const members = membersOf(last.resource.state);
  const flag = find(members, MORE, (value) => value === true);
  if (flag) return flag[0];
  if (derivedNextOf(last.resource)) return 'a cursor';
  // Many servers give a cursor beside the word that there is no more.
  if (find(members, /^has(?:more|next)/, (value) => value === false)) return;
  const pointer =
    find(members, NEXT_NUMBER, (value) => Number(value) > 0) ??
    find(members, CURSOR, (value) => size && value && typeof value === 'string');
  if (pointer) return pointer[0];

  // An order's total is no sign, and an embedded resource's headers are its parent's.
  const header = last.parent ? null : last.reply.headers.get('x-total-count');
  const total = Number(header ?? (hasPagingMember(last.resource) && numberIn(members, TOTAL)));
  if (total > countBefore(first) + before + size) return `a total of ${total}`;
}

/** Warns when a page that leads nowhere shows that there is more. The pages since the first had `before` members. */
export function reportMore(first: Place, last: Place, rel: string, before: number): void {
  const { session, url } = last;
  const sign = session.onWarning && signOfMore(first, last, sizeOf(last, rel), before);
  if (sign) warn(session, 'incomplete', `${url} shows that there is more, by ${sign}: pass the next option`);
}
