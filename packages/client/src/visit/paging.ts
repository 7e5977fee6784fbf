import { type Action, Link } from '@links/core';
import { isRecord } from '@links/plugin-kit';
import { mergeHeaders, preferencesOf } from '../http/headers.ts';
import { failure } from '../messages.ts';
import { takesBody } from '../requests/body.ts';
import { repeated } from '../requests/repeat.ts';
import type { Outgoing } from '../session.ts';
import type { CallOptions, NextPage, PagesOptions } from '../types.ts';
import { httpUrl } from '../urls.ts';
import { urlFor } from './address.ts';
import { submit } from './change.ts';
import { follow } from './follow.ts';
import { open } from './open.ts';
import { derivedNextOf, type Place } from './place.ts';
import { reportMore, sizeOf } from './signs.ts';
import { visitOf } from './visit.ts';

/** The options of the requests after the first: with no query, and with the preferences that chose the first page. */
export function callAfter(first: Place, { signal, headers }: CallOptions): CallOptions {
  return { signal, headers: mergeHeaders(preferencesOf(first.reply), headers) };
}

/** Throws `loop` when a page comes round again. Pages that share their URL differ by what was `sent` for them. */
export function checkNew(seen: Set<string>, { url }: Place, sent = ''): void {
  if (seen.has(url + sent)) throw failure('loop', `Paging came back to ${url}`);
  seen.add(url + sent);
}

/** The request that gave a page. For an embedded one, the GET that would. */
function requestOf(page: Place): Outgoing {
  const { method, url, request } = page.reply;
  if (page.parent || !takesBody(method))
    return { url: httpUrl(page.parent ? urlFor(page, 'GET') : url), method: 'GET' };
  if (request) return request;
  throw failure('missing', `A snapshot does not hold the ${method} to ${url} that next builds on`);
}

/** Requests what the `next` option gave. */
function openNext(page: Place, next: NextPage, call: CallOptions): Promise<Place> {
  const { session, reply } = page;
  if (typeof next === 'string' || next instanceof URL)
    return open(session, { url: httpUrl(next, reply.url), method: 'GET' }, call);
  if (!isRecord(next)) throw failure('invalid', `next must give a URL, { query } or { body }, not ${next}`);
  return open(session, repeated(session, requestOf(page), next.body), { ...call, query: next.query });
}

/** The link or else the action (STAC) by which a page leads on. A derived link would leave out what was posted. */
function wayOn({ resource, reply }: Place): Link | Action | undefined {
  const link = resource.getLink('next');
  if (!link) return resource.getAction('next');
  if (link !== derivedNextOf(resource) || reply.method === 'GET') return link;
}

/** Each page, by the `next` option or else by the page's own way on. `rel` is where its members are counted. */
export async function* pagesFrom(
  first: Place,
  options: PagesOptions,
  rel = 'item',
): AsyncGenerator<Place, void> {
  const { signal, until, next } = options;
  const call = callAfter(first, options);
  const seen = new Set<string>();
  let page = first;
  let sent: unknown;
  let before = 0;
  for (;;) {
    signal?.throwIfAborted();
    checkNew(seen, page, JSON.stringify(sent));
    yield page;
    if (await until?.(visitOf(page))) return;

    if (next) {
      const given = await next(visitOf(page));
      if (!given) return;
      sent = Object(given).body;
      page = await openNext(page, given, call);
      continue;
    }

    const way = wayOn(page);
    if (!way) return reportMore(first, page, rel, before);
    if (page.session.onWarning) before += sizeOf(page, rel);
    sent = Link.is(way) ? undefined : way;
    page = await (Link.is(way)
      ? follow(page, way, { ...call, fresh: true })
      : submit(page, way, undefined, call));
  }
}
