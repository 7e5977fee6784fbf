import type { ParseOptions } from '@links/core';
import { isRecord } from '../records.ts';
import { type PagingMember, type PagingRole, pagingMembers } from './members.ts';

/** What a page says about the list that it is a part of. */
export interface Paging {
  /** `true` where a flag says that there is more, and `false` where one says that this page is the last. */
  readonly more: boolean | undefined;
  /** Whether it has a member such as `next` or `next_page`, and whether that holds anything. */
  readonly next: 'blank' | 'given' | undefined;
  /** The name of a cursor that is not blank. */
  readonly cursor: string | undefined;
  /** How many items the list has. */
  readonly total: number | undefined;
  /** How many pages the list has. */
  readonly pages: number | undefined;
  /** This page's number. Spring's `number` counts from 0, so it is given plus one. */
  readonly page: number | undefined;
  /** How many items come before this page. */
  readonly offset: number | undefined;
  /** How many items a full page has. */
  readonly size: number | undefined;
}

/** Options of `pagingOf`. */
export interface PagingOptions extends Pick<ParseOptions, 'headers'> {
  /** The list's name or path, so that `issue_count` is a total of `issues`. */
  list?: string | undefined;
}

/** The headers that `pagingOf` reads. */
export const PAGING_HEADERS: readonly string[] = [
  'x-total',
  'x-total-count',
  'x-filtered-count',
  'x-total-pages',
  'x-page',
  'x-per-page',
  'x-wp-total',
  'x-wp-totalpages',
  'x-gc-total',
  'x-gc-totalpages',
  'x-pagination-total-count',
  'x-pagination-page-count',
  'content-range',
];

/** `0-24/319` or `items 0-24/319`. A range of bytes is no page. */
const ITEM_RANGE = /^(?!bytes)\D*(\d+)-\d+\/(\d+)$/i;

function headerMembers(options?: PagingOptions): PagingMember[] {
  if (!options?.headers) return [];
  const given: Record<string, string | undefined> = {};
  for (const name of PAGING_HEADERS) {
    const value = options.headers.get(name);
    if (value !== null) given[name] = value;
  }
  const [range, offset, total] = ITEM_RANGE.exec(given['content-range'] ?? '') ?? [];
  return pagingMembers(range ? { ...given, offset, total } : given);
}

function isCount({ value }: PagingMember): boolean {
  return /^\d+$/.test(`${value}`);
}

function holdsSomething({ term, value }: PagingMember): boolean {
  // A next page numbered 0 or -1 is none, but a cursor may be 0.
  if (term === 'nextpage' && Number(value) <= 0) return false;
  return value != null && value !== '' && value !== false;
}

/** What one member says about whether there is more. `truncated: false` is said of pages that have a next one too. */
function flagOf({ role, value }: PagingMember): boolean | undefined {
  if (role === 'pending') return Number(value) > 0 || undefined;
  // Some servers write a flag as text, or as a number.
  if ((role === 'more' || role === 'truncated') && /^(?:true|1)$/.test(`${value}`)) return true;
  if (typeof value !== 'boolean') return;
  if (role === 'more') return value;
  if (role === 'last') return !value;
}

/** A `count` beside a `total` is often only the page's, so the largest counts, unless one is of what a filter left. */
function totalOf(totals: PagingMember[]): number | undefined {
  const filtered = totals.filter(({ term }) => term.includes('filter'));
  return (filtered.length ? filtered : totals).map(({ value }) => Number(value)).sort((a, b) => b - a)[0];
}

/**
 * What a page's state and headers say about paging. A request's query can be read as a state too.
 *
 * @example
 * pagingOf({ issues: [], total_count: 60, offset: 25 }); // { total: 60, offset: 25, … }
 */
export function pagingOf(state: object, options?: PagingOptions): Paging {
  const members = [...pagingMembers(state, options?.list), ...headerMembers(options)];
  const withRole = (role: PagingRole): PagingMember[] => members.filter((member) => member.role === role);
  const countOf = (role: PagingRole): number | undefined =>
    withRole(role)
      .filter(isCount)
      .map(({ value }) => Number(value))[0];
  const flags = members.map(flagOf).filter((flag) => flag !== undefined);
  const nexts = withRole('next');
  const size = countOf('size');
  const page = countOf('page');
  // Laravel's `last_page` is a count of pages.
  const lastPage = members.find((member) => member.term === 'lastpage' && isCount(member));
  const pages = countOf('pages') ?? (lastPage && Number(lastPage.value));
  const isFromZero = page !== undefined && withRole('page').find(isCount)?.name === 'number';
  return {
    more: flags.length ? flags.includes(true) : undefined,
    next: nexts.length ? (nexts.some(holdsSomething) ? 'given' : 'blank') : undefined,
    cursor: withRole('cursor').find(holdsSomething)?.name,
    total: totalOf(withRole('total').filter(isCount)),
    pages,
    page: isFromZero ? page + 1 : page,
    offset: countOf('offset') ?? (isFromZero && size !== undefined ? page * size : undefined),
    size,
  };
}

/** Whether a query may start a list at a place that cannot be counted. */
export function hasCursor(query: URLSearchParams): boolean {
  return /cursor|token|after|before|marker|bookmark|continue/i.test(`${[...query.keys()]}`);
}

/** Whether a state has an `id` or an `_id`, in any case, which shows that it is a record. */
export function hasId(state: object): boolean {
  return Object.entries(state).some(([name, value]) => value != null && /^_?id$/i.test(name));
}

/** The names of a state's arrays, but for those that are never its items. */
export function listsIn(state: object): string[] {
  return Object.entries(state)
    .filter(([name, value]) => Array.isArray(value) && !/^(?:errors|warnings|_?links)$/i.test(name))
    .map(([name]) => name);
}

/** The name of a document's one list. Of several, that is the only one with objects, if a total says that it has some. */
export function onlyListIn(state: Readonly<Record<string, unknown>>): string | undefined {
  const names = listsIn(state);
  if (names.length < 2) return names[0];
  const [name, other] = names.filter((own) => (state[own] as unknown[]).some(isRecord));
  if (!other && pagingOf(state).total) return name;
}
