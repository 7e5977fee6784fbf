import { isRecord } from '@links/plugin-kit';
import { holdingOf } from './holding.ts';
import { listsOf } from './lists.ts';
import type { Place } from './place.ts';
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

/** The members at any depth, but for those in lists, which are the items'. */
function membersOf(object: object): Member[] {
  return Object.entries(object).flatMap(([name, value]): Member[] =>
    isRecord(value) ? membersOf(value) : [[name, value]],
  );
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

/** How many members a page has: those of `rel`, else those of its longest list. */
export function sizeOf(page: Place, rel: string): number {
  const { links, slots } = relationOf(page, rel);
  if (slots || links.length) {
    const { members, rest } = holdingOf(page, rel);
    return members.length + (rest ? 1 : 0);
  }
  return listsOf(page.resource).reduce((most, { size }) => Math.max(most, size), 0);
}

/** How many members come before the page where paging began. `NaN` where that cannot be told. */
function countBefore({ resource, url }: Place): number {
  const query = [...new URL(url).searchParams];
  const members = [...membersOf(resource.state), ...query];
  const offset = numberIn(members, OFFSET);
  const page = numberIn(members, PAGE) ?? 1;
  if (offset !== undefined) return offset;
  if (page > 1) return (page - 1) * (numberIn(members, LIMIT) ?? Number.NaN);
  return resource.getLink('prev') || find(query, FROM_CURSOR, Boolean) ? Number.NaN : 0;
}

/** What shows that the last page is not the end, if anything does. `given` counts from the first page on. */
export function signOfMore(first: Place, last: Place, given: number, isEmpty: boolean): string | undefined {
  const members = membersOf(last.resource.state);
  // A flag is the server's own word, whichever way it goes.
  const flag = find(members, MORE, (value) => typeof value === 'boolean');
  if (flag) return flag[1] ? flag[0] : undefined;
  const pointer =
    find(members, NEXT_NUMBER, (value) => Number(value) > 0) ??
    find(members, CURSOR, (value) => !isEmpty && value && typeof value === 'string');
  if (pointer) return pointer[0];

  // An order's total is no sign, and an embedded resource's headers are its parent's.
  const isPaged = [OFFSET, PAGE, LIMIT].some((names) => numberIn(members, names) !== undefined);
  const header = last.parent ? null : last.reply.headers.get('x-total-count');
  const total = Number(header ?? (isPaged && numberIn(members, TOTAL)));
  if (total && total > countBefore(first) + given) return `a total of ${total}`;
}
