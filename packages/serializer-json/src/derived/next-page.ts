import { Link, type ParseOptions } from '@links/core';
import { applyBase, warn } from '@links/plugin-kit';
import { hrefOfUrl, isBlank } from '../layout/holders.ts';
import type { JsonPaths } from '../layout/page.ts';
import { type JsonObject, memberOf, pathIn, valueAt, visitPath } from '../layout/paths.ts';

/** How one family of APIs asks for the next page: a query parameter, and where a page has its value. */
interface Cursor {
  readonly name: string;
  readonly valueIn: (page: JsonObject) => unknown;
  /** With this parameter, the request pages backwards, and the cursor is of no use. */
  readonly opposite?: string;
}

function stripeCursor({ object, has_more, data }: JsonObject): unknown {
  if (object === 'list' && has_more === true && Array.isArray(data)) return memberOf(data.at(-1), 'id');
}

function springCursor(page: JsonObject): unknown {
  const isPage = page.last === false && Object.values(page).some(Array.isArray);
  if (isPage && typeof page.number === 'number') return page.number + 1;
}

const CURSORS: readonly Cursor[] = [
  // Google
  { name: 'pageToken', valueIn: (page) => page.nextPageToken },
  { name: 'page_token', valueIn: (page) => page.next_page_token },
  // Kubernetes
  { name: 'continue', valueIn: (page) => memberOf(page.metadata, 'continue') },
  { name: 'starting_after', valueIn: stripeCursor, opposite: 'ending_before' },
  { name: 'page', valueIn: springCursor },
];

function isCursor(value: unknown): boolean {
  return typeof value === 'string' ? value !== '' : Number.isSafeInteger(value);
}

/** The other parameters keep their bytes, which a signature may cover. */
function withParameter(query: string, name: string, value: unknown): string {
  const others = query.split('&').filter((pair) => pair && !new URLSearchParams(pair).has(name));
  const own = new URLSearchParams({ [name]: `${value}` });
  return [...others, own].join('&').replace(/[{}]/g, encodeURIComponent);
}

/** The next page of an API that gives a cursor or a number: the URL of this one, with that in its query. */
export function nextByCursor(root: JsonObject, options: ParseOptions): Link[] {
  const cursor = options.base !== undefined && CURSORS.find(({ valueIn }) => isCursor(valueIn(root)));
  if (!cursor) return [];
  const { name, valueIn, opposite } = cursor;
  const query = /^[^?#]*\?([^#]*)/.exec(`${options.base}`)?.[1] ?? '';
  if (opposite && new URLSearchParams(query).has(opposite)) return [];
  return [applyBase(new Link(`?${withParameter(query, name, valueIn(root))}`, 'next'), options, '')];
}

/** The next page at the caller's path, where that goes through an array. */
export function nextThroughArrays(root: unknown, options: ParseOptions & JsonPaths): Link[] {
  if (options.next === undefined) return [];
  const path = pathIn(root, options.next);
  if (valueAt(root, path) !== undefined) return [];
  const ends: [url: unknown, at: string][] = [];
  visitPath(root, path, (end, at) => isBlank(end) || ends.push([end, at]));
  const [url, at] = ends[0] ?? [];
  if (ends.length === 1 && typeof url === 'string')
    return [applyBase(new Link(hrefOfUrl(url, 'next'), 'next'), options, at)];
  const fault = ends.length > 1 ? 'one of several values at that path' : 'not a URL';
  if (at) warn(options, 'invalid', `${at} is ${fault}, so it gives no "next" link`, at);
  return [];
}
