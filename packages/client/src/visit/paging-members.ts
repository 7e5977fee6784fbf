// The members by which APIs tell about paging. Each pattern matches a name in lower case and without punctuation, so
// `has_more` is `hasMore` too.
import type { Resource } from '@links/core';
import { isRecord } from '@links/plugin-kit';

export const HAS_MORE = /^has(?:more|next|nextpage)$/;
export const TRUNCATED = /^(?:is)?truncated$/;
export const NEXT_NUMBER = /^next(?:page|pagenumber|offset|cursor)?$/;
export const CURSOR = /^(?:next(?:page)?(?:token|cursor|marker)?|cursor|bookmark|continuationtoken)$/;
export const OFFSET = /^(?:skip|offset|start|startat)$/;
export const PAGE = /^(?:current)?page(?:number)?$/;
export const LIMIT = /^(?:limit|perpage|pagesize)$/;
const TOTAL =
  /^(?:total(?:count|items|elements|entries|results|records|rows|docs|hits|size)?|count|numfound)$/;

export type Member = [name: string, value: unknown];

/** The scalars at any depth, but for those in lists, which are the items'. */
export function membersOf(object: object): Member[] {
  return Object.entries(object).flatMap(([name, value]): Member[] => {
    if (isRecord(value)) return membersOf(value);
    return Array.isArray(value) ? [] : [[name, value]];
  });
}

export function named(members: Member[], names: RegExp): Member[] {
  return members.filter(([name]) => names.test(name.replace(/[\W_]/g, '').toLowerCase()));
}

export function numbersIn(members: Member[], names: RegExp): number[] {
  return named(members, names).flatMap(([, value]) => (/^\d+$/.test(`${value}`) ? Number(value) : []));
}

/** A `count` beside a `total` is often only the page's, so the largest counts. */
export function totalIn(members: Member[]): number | undefined {
  return numbersIn(members, TOTAL).sort((a, b) => b - a)[0];
}

export function hasOnlyTotals(members: Member[]): boolean {
  return named(members, TOTAL).length === members.length;
}

export function hasPagingMember({ state }: Resource): boolean {
  const members = membersOf(state);
  return 'page' in state || [OFFSET, PAGE, LIMIT].some((names) => numbersIn(members, names).length);
}
