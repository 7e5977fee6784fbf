import { isRecord, warn } from '@links/plugin-kit';
import { mergeHeaders, preferencesOf } from '../http/headers.ts';
import { jsonOrText } from '../http/status.ts';
import { failure } from '../messages.ts';
import { outgoing, statedType, takesBody } from '../requests/body.ts';
import { formValues } from '../requests/form-values.ts';
import { isDataRecord } from '../requests/kinds.ts';
import type { Outgoing } from '../session.ts';
import type { CallOptions, NextPage, PagesOptions } from '../types.ts';
import { httpUrl } from '../urls.ts';
import { urlFor } from './address.ts';
import { submit } from './change.ts';
import { follow } from './follow.ts';
import { open } from './open.ts';
import { derivedNextOf, type Place } from './place.ts';
import { signOfMore, sizeOf } from './signs.ts';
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

/** The page's own request again, with `changes` laid over its body. */
function repeated(page: Place, changes?: string | object): Outgoing {
  const { session, reply } = page;
  const { method, request, sent } = reply;
  if (page.parent) return outgoing(session, httpUrl(urlFor(page, 'GET')), { body: changes });
  const url = httpUrl(reply.url);
  if (!takesBody(method)) return outgoing(session, url, { body: changes });
  if (!request)
    throw failure('missing', `A snapshot does not hold the ${method} to ${url} that next builds on`);
  const { body, defaults } = request;
  const contentType = statedType(session, request) ?? statedType(session, { headers: defaults });
  const earlier = (body as FormData)?.getAll
    ? formValues(body as FormData, [], false)
    : jsonOrText(sent ?? '{}');
  const merged = isDataRecord(changes) && isRecord(earlier) ? { ...earlier, ...changes } : changes;
  return outgoing(session, url, { method, body: merged ?? (body as object), contentType });
}

function openNext(
  page: Place,
  next: Exclude<NextPage, false | 0 | null | undefined>,
  call: CallOptions,
): Promise<Place> {
  const { session, reply } = page;
  if (isRecord(next))
    return open(session, repeated(page, next.body as object), { ...call, query: next.query as object });
  if (typeof next === 'string' || 'href' in Object(next))
    return open(session, { url: httpUrl(`${next}`, reply.url), method: 'GET' }, call);
  throw failure('invalid', `next must give a URL, { query } or { body }, not ${next}`);
}

/** Each page: by the `next` option, else by a `next` link, else by an action named `next` (STAC). */
export async function* pagesFrom(
  first: Place,
  options: PagesOptions,
  rel = 'item',
): AsyncGenerator<Place, void> {
  const { session } = first;
  const call = callAfter(first, options);
  const seen = new Set<string>();
  let page = first;
  let sent: unknown;
  let given = 0;
  for (;;) {
    options.signal?.throwIfAborted();
    checkNew(seen, page, JSON.stringify(sent));
    yield page;
    if (await options.until?.(visitOf(page))) return;

    if (options.next) {
      const next = await options.next(visitOf(page));
      if (!next) return;
      sent = Object(next).body;
      page = await openNext(page, next, call);
      continue;
    }

    const { resource, reply } = page;
    const link = resource.getLink('next');
    const action = link ? undefined : resource.getAction('next');
    // A derived link is a GET, which would leave out what was posted.
    const isUnsafe = link && link === derivedNextOf(resource) && reply.method !== 'GET';
    const size = session.onWarning ? sizeOf(page, rel) : 0;
    given += size;
    if (isUnsafe || !(link || action)) {
      const sign = isUnsafe ? 'a cursor' : session.onWarning && signOfMore(first, page, given, !size);
      if (sign)
        warn(session, 'incomplete', `${page.url} shows that there is more, by ${sign}: pass the next option`);
      return;
    }
    sent = action;
    page = await (action
      ? submit(page, action, undefined, call)
      : follow(page, 'next', { ...call, fresh: true }));
  }
}
