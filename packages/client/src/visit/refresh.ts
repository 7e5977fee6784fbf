import { mergeHeaders, omitHeaders, preferencesOf } from '../http/headers.ts';
import { replyTo } from '../http/retry.ts';
import { checkStatus } from '../http/status.ts';
import { withQuery } from '../requests/query.ts';
import type { Reply } from '../session.ts';
import type { CallOptions } from '../types.ts';
import { httpUrl } from '../urls.ts';
import { addressOf, urlFor } from './address.ts';
import { placeOf } from './open.ts';
import type { Place } from './place.ts';

/** Only the reply to a GET of that very URL is sure to hold the resource that its validator stands for. */
function conditionOf({ reply, parent }: Place, url: URL): Record<string, string> | undefined {
  if (reply.method !== 'GET' || parent || reply.url !== url.href) return;
  const etag = reply.headers.get('etag');
  const date = reply.headers.get('last-modified');
  if (etag) return { 'if-none-match': etag };
  if (date) return { 'if-modified-since': date };
}

/** RFC 9111 3.2: the headers of a 304 update the earlier ones, but for those that describe the body. */
function unchanged(place: Place, updates: Headers): Place {
  const earlier = place.reply;
  const headers = new Headers(mergeHeaders(earlier.headers, omitHeaders(updates, /^content-/)));
  const reply = { ...earlier, status: 304, headers };
  if (headers.get('link') === earlier.headers.get('link')) return { ...place, reply };
  return { ...place, ...placeOf(place.session, reply, place.way), relations: undefined };
}

export async function refresh(place: Place, { query, headers, signal }: CallOptions = {}): Promise<Place> {
  const { session, reply: earlier } = place;
  const url = withQuery(session, httpUrl(urlFor(place, 'GET'), earlier.url), query);
  const get = (condition?: Record<string, string>): Promise<Reply> => {
    const all = mergeHeaders(preferencesOf(earlier), condition, headers);
    return replyTo(session, { url, method: 'GET', headers: all, revalidates: true }, signal);
  };
  const condition = conditionOf(place, url);
  // Our condition would need leave from CORS. That of the browser's cache needs none, but its 304 shows as a 200.
  const isLeftToCache = session.inBrowser && url.origin !== globalThis.location?.origin;
  let reply = await get(isLeftToCache ? undefined : condition);
  const hasSameTag = reply.status === 200 && reply.headers.get('etag') === condition?.['if-none-match'];
  if (condition && reply.url === earlier.url && (reply.status === 304 || (isLeftToCache && hasSameTag)))
    return unchanged(place, reply.headers);
  // A browser takes the validator through a redirect, to a resource that it does not stand for.
  if (condition && reply.status === 304) reply = await get();
  checkStatus(reply);
  return placeOf(session, reply, addressOf(place) ? undefined : (place.way ?? 'unsure'));
}
