import type { PagesOptions, Visit } from '@links/client';
import { LinksError } from '@links/core';
import { ownValue, readJson, writeJson } from '@links/plugin-kit';
import { isScalar } from '@links/plugin-kit/internal';
import { queryOf } from '@links/plugin-kit/urls';
import type { Listing } from './arguments.ts';
import { escapeLine } from './escape.ts';
import type { Reader } from './reader.ts';
import { print, showProgress } from './terminal.ts';

/** A number picks a member of a list, and a negative one counts from its end, as in `data.-1.id`. */
function valueAt(document: unknown, path: string): unknown {
  const step = (value: unknown, key: string): unknown =>
    Array.isArray(value) && /^-?\d+$/.test(key) ? value.at(Number(key)) : ownValue(value, key);
  return ownValue(document, path) ?? path.split('.').reduce(step, document);
}

/** The client's `next` option, from that of the command. `listed` gives how many items have been printed. */
function nextBy(rule: string, listed: () => number): PagesOptions['next'] {
  const [, name, path = ''] = /^(?:([^=]+)=)?(.*)$/s.exec(rule) as RegExpExecArray;
  let before = { text: '', listed: 0 };
  return (page) => {
    const size = listed() - before.listed;
    const isFirst = !before.text;
    if (page.text() === before.text)
      throw new LinksError('loop', `The server gave one page twice, so it does not take --next ${rule}`);
    before = { text: page.text(), listed: listed() };
    if (name && path.startsWith('+')) {
      const current = queryOf(page.url).get(name);
      return (
        size > 0 && { query: { [name]: path === '+1' ? Number(current ?? 1) + 1 : Number(current) + size } }
      );
    }
    const value = valueAt(readJson(page.text(), { maxBytes: Infinity }), path);
    if (value === undefined && isFirst && size)
      throw new LinksError(
        'missing',
        `The page has nothing at ${path}: if it is the only one, leave out --next`,
      );
    if (value == null || value === '' || value === false) return;
    if (!isScalar(value))
      throw new LinksError('invalid', `The page has no URL or cursor at ${path}, but an object or a list`);
    // Some servers give a cursor on every page, so only an empty one shows the end.
    return name ? size > 0 && { query: { [name]: value } } : `${value}`;
  };
}

/** Prints each item's state on a line. */
export async function listItems(reader: Reader, start: Visit, { rel, limit, next }: Listing): Promise<void> {
  let count = 0;
  const items = reader.client.items(start, {
    ...reader.call,
    rel,
    next: next ? nextBy(next, () => count) : (next as false | undefined),
    // A rule of the caller's counts a page's items first, and a limit would waste the request.
    ahead: !next && !limit,
  });
  for await (const { resource } of items) {
    await print(escapeLine(writeJson(resource.state)));
    showProgress(`Listed ${++count}`);
    if (count === limit) return;
  }
}
