import { Link } from '@links/core';
import { headerText } from '../http/headers.ts';
import { failure } from '../messages.ts';
import { lastSegmentOf } from '../urls.ts';
import { hrefOf, pathGapsOf } from './expand.ts';
import { holdsObjects, isList } from './lists.ts';
import { idOf, type Place } from './place.ts';
import { slotsOf } from './relation.ts';

/** The methods whose reply is about the resource at their own URL. */
const ABOUT_THEIR_URL = ['GET', 'HEAD', 'PUT', 'PATCH'];

/** The methods that harm whatever is at a wrong URL. */
export function isDestructive(method: string): boolean {
  return ['PUT', 'PATCH', 'DELETE'].includes(method);
}

/** A link's target, unless a gap or a fragment would take a request to something around the resource. */
function exactUrl(place: Place, href?: string | null): string | undefined {
  const link = href ? new Link(href) : undefined;
  const url = link && !pathGapsOf(link, undefined, true).length && hrefOf(place, link);
  if (url && /^https?:[^#]*$/.test(url) && URL.canParse(url)) return url;
}

/** Whether a part of a URL is the record's id. */
function isId(place: Place, part = ''): boolean {
  const id = idOf(place);
  // Unlike `decodeURIComponent`, this takes a stray `%`.
  const text = new URLSearchParams(`id=${part.replaceAll('+', '%2B')}`).get('id');
  return (typeof id === 'number' ? `${id}` : id) === text;
}

/** The link that an embedded resource stands in for. Beside a list it is the list's, unless it shows otherwise. */
function linkUrlOf(place: Place, parent: Place, rel: string): string | undefined {
  const url = exactUrl(place, place.link?.href);
  const slots = slotsOf(parent.resource, rel);
  if (!url || !Array.isArray(slots)) return url;
  if (slots.length === 1 && (rel === 'item' || isId(place, lastSegmentOf(url)))) return url;
}

/** An empty `self` resolves to the list's URL. Collection+JSON also serves one record as a list, at the record's URL. */
function isListUrl(item: Place, list: Place, url: string): boolean {
  const listUrl = list.resource.getLink('self')?.href ?? list.url;
  const isShared = url === listUrl || (url === list.url && list.resource.items.length > 1);
  return isShared && !isId(item, lastSegmentOf(url));
}

/**
 * Whether a URL in the reply to a POST is the record's, and not the one that created it. That one may come back with
 * another query, host or final slash, so a URL that ends as it does must show the record's id.
 */
function isRecordUrl(place: Place, url: string, posted: string): boolean {
  const last = lastSegmentOf(url);
  if (url === posted) return place.reply.status !== 201 && isId(place, last);
  return last !== lastSegmentOf(posted) || isId(place, last) || isId(place, /id=([^&]+)/i.exec(url)?.[1]);
}

function mayBeList(place: Place): boolean {
  if (idOf(place) !== undefined) return false;
  return !!place.unread || isList(place, 'item') || holdsObjects(place.resource);
}

/** Where a resource is known to live. The first row that fits counts. */
export function addressOf(place: Place): string | undefined {
  const { reply, resource, parent, step, way, storedAddress } = place;
  const { status, headers, request } = reply;
  const asked = request?.after ?? reply;
  const selfLink = resource.getLink('self');
  const self = exactUrl(place, selfLink?.href);

  // A snapshot.
  if (storedAddress !== undefined) return storedAddress ?? undefined;

  // An embedded resource: its self, else its link.
  if (parent && step) {
    if (!selfLink) return linkUrlOf(place, parent, step[0]);
    return step[0] === 'item' && self && isListUrl(place, parent, self) ? undefined : self;
  }

  // A 201 with Location.
  if (status === 201 && headers.get('location')) return exactUrl(place, place.url);

  // GET, HEAD, PUT or PATCH: that URL, after redirects.
  if (ABOUT_THEIR_URL.includes(asked.method)) {
    if (way === 'gap') return;
    if ((way === 'unsure' || request?.after) && mayBeList(place)) return;
    return (way === 'related' && self) || reply.url;
  }

  // POST or another method, and the GET that its redirect leads to.
  if (isList(place, lastSegmentOf(reply.url))) return;
  const named = [self, exactUrl(place, headerText(headers, 'content-location')), status !== 201 && reply.url];
  return named.find((url) => url && isRecordUrl(place, url, `${asked.url}`)) || undefined;
}

/** Where a request about the resource itself goes. A GET or a POST can do with the URL that a reply came from. */
export function urlFor(place: Place, method: string): string {
  const address = addressOf(place);
  if (address) return address;
  if (!place.parent && !isDestructive(method)) return place.url;
  throw failure(
    'missing',
    `No address is known for the resource from ${place.url}: pass its URL to client.request, or give it a self link, as createJsonParser({ links }) does in replies from the self template's own list and records`,
  );
}
