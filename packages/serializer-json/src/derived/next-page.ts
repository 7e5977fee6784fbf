import { Link, type ParseOptions } from '@links/core';
import { applyBase, warn } from '@links/plugin-kit';
import { hrefOfUrl, isBlank } from '../layout/holders.ts';
import type { JsonPaths } from '../layout/page.ts';
import { type JsonObject, memberOf, pathIn, valueAt, visitPath } from '../layout/paths.ts';

/** The query parameter that asks for the next page. */
type Cursor = readonly [name: string, value: unknown];

function stripeCursor({ object, has_more, data }: JsonObject, query: URLSearchParams): unknown {
  // After `ending_before`, `has_more` is about earlier items.
  if (object !== 'list' || has_more !== true || !Array.isArray(data) || query.has('ending_before')) return;
  return memberOf(data.at(-1), 'id');
}

function springCursor(root: JsonObject): unknown {
  const isPage = root.last === false && Object.values(root).some(Array.isArray);
  return isPage && Number.isInteger(root.number) ? (root.number as number) + 1 : undefined;
}

function cursorOf(root: JsonObject, query: URLSearchParams): Cursor | undefined {
  const cursors: Cursor[] = [
    // Google
    ['pageToken', root.nextPageToken],
    ['page_token', root.next_page_token],
    // Kubernetes
    ['continue', memberOf(root.metadata, 'continue')],
    ['starting_after', stripeCursor(root, query)],
    ['page', springCursor(root)],
  ];
  return cursors.find(([, value]) => (typeof value === 'string' ? value : Number.isSafeInteger(value)));
}

/** The other parameters keep their bytes, which a signature may cover. */
function withCursor(query: string, [name, value]: Cursor): string {
  const own = `${new URLSearchParams({ [name]: `${value}` })}`;
  const others = query.split('&').filter((pair) => pair && !new URLSearchParams(pair).has(name));
  return [...others, own].join('&').replace(/[{}]/g, encodeURIComponent);
}

/** The next page of an API that gives a cursor or a number: the URL of this one, with that in its query. */
export function nextByCursor(root: JsonObject, options?: ParseOptions): Link[] {
  if (options?.base === undefined) return [];
  const query = /^[^?#]*\?([^#]*)/.exec(`${options.base}`)?.[1] ?? '';
  const cursor = cursorOf(root, new URLSearchParams(query));
  return cursor ? [applyBase(new Link(`?${withCursor(query, cursor)}`, 'next'), options, '')] : [];
}

/** The next page at the caller's path, where that goes through an array. */
export function nextThroughArrays(root: unknown, options?: ParseOptions & JsonPaths): Link[] {
  if (options?.next === undefined) return [];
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
