// Where a resource is known to live. A write goes there, or nowhere.

import { Link } from '@links/core';
import { isRecord } from '@links/plugin-kit';
import { isScalar, kindOf } from '@links/plugin-kit/internal';
import { segmentsOf } from '@links/plugin-kit/urls';
import { failure, httpUrl } from './errors.ts';
import { headerText } from './headers.ts';
import { endsInId, isList, mayBeList } from './lists.ts';
import { recordOf, type VisitData } from './open.ts';
import { relationOf, urlOf } from './relations.ts';
import { isWrite } from './request.ts';

type Leaf = NonNullable<VisitData['keys']>[number];

/** The methods that harm whatever is at a wrong URL. */
export function isDestructive(method: string): boolean {
  return ['PUT', 'PATCH', 'DELETE'].includes(method);
}

/** A link's target, unless a gap or a fragment would take a request to something around the resource. */
export function exactUrl(visit: VisitData, link: Link | undefined, variables?: object): string | undefined {
  try {
    const url = link && urlOf(visit, link, variables, true).href;
    return url?.includes('#') ? undefined : url;
  } catch {
    return;
  }
}

export function selfOf(visit: VisitData): string | undefined {
  return exactUrl(visit, visit.resource.getLink('self'));
}

/** An embedded resource's `self`, else a link that is its alone. An empty or a lazy `self` is its parent's. */
export function addressOf(visit: VisitData): string | undefined {
  const { parent, rel = '', link, resource, reply } = visit;
  if (!parent) return visit.address;
  const self = resource.getLink('self');
  const url = exactUrl(visit, self ?? link);
  if (!url || (!self && link && reply.parser?.isRelated?.(link))) return;
  const { slots } = relationOf(parent, rel);
  const isInList = !self && Array.isArray(slots);
  if (isInList && slots.length > 1) return;
  const isParents = [parent.url, selfOf(parent)].some((own) => own === url || own?.startsWith(`${url}?`));
  return (isParents || (isInList && rel !== 'item')) && !endsInId(visit, url) ? undefined : url;
}

/** The address that a reply shows by itself. `target` is the request's URL, without the call's `query`. */
export function addressOfReply(visit: VisitData, target: URL): string | undefined {
  const { request, status, headers, url } = visit.reply;
  const write = request.after ?? request;
  if (!isWrite(write.method)) return target.hash ? undefined : url.replace(/#.*/s, '');
  const isCreated = status === 201;
  const isRedirected = !!request.after && !isCreated;
  if (isRedirected ? mayBeList(visit) : isList(visit)) return;
  const named = [
    isCreated && headerText(headers, 'location'),
    headerText(headers, 'content-location'),
    isRedirected && url,
    write.method === 'POST' && visit.resource.getLink('self')?.href,
    !isCreated && target.href,
  ];
  // A list's URL may come back with another host, prefix or query, so only the last segments are compared.
  const asked = [target, write.url].map((each) => segmentsOf(each).pop());
  // A reply may repeat the call's `query`, such as that of a dry run.
  const isEcho = (href?: string): boolean =>
    href === write.url.href && href.startsWith(`${target.origin}${target.pathname}?`);
  return named
    .map((href) => (href ? exactUrl(visit, new Link(href)) : undefined))
    .map((href) => (isEcho(href) ? target.href : href))
    .find((href) => href && (endsInId(visit, href) || !asked.includes(segmentsOf(href).pop())));
}

/** The scalars at any depth of a record, each as its path and its text. */
function leavesOf(record: unknown, at = ''): Leaf[] {
  if (!isRecord(record)) return isScalar(record) ? [[at, `${record}`.toLowerCase()]] : [];
  return Object.entries(record).flatMap(([name, value]) => leavesOf(value, `${at}/${name}`));
}

/** Whether a text is one of these segments of a path, in any case and with any extension. */
function isAmong(segments: string[], text: string): boolean {
  return segments.some((segment) => [segment, segment.replace(/\.\w+$/, '')].includes(text));
}

/**
 * A record's address after a PUT or a PATCH. It has none if the write may have changed a member whose old value is a
 * segment of the address, since another record may take its place.
 */
export function placeAfter(
  before: VisitData,
  body: unknown,
  after: VisitData,
  address: string,
): Pick<VisitData, 'address' | 'keys'> {
  const segments = segmentsOf(address).map((text) => text.toLowerCase());
  const known = new Map([...(before.keys ?? []), ...leavesOf(recordOf(before))]);
  const shown = new Map(leavesOf(recordOf(after)));
  const sent = leavesOf(body);
  function hasChanged([path, old]: Leaf): boolean {
    // The body may wrap the record, as JSON:API's does. Text and lists of operations cannot be looked into.
    const given = sent.filter(([own]) => own.endsWith(path)).map(([, text]) => text);
    if (shown.has(path)) return shown.get(path) !== old;
    return kindOf(body) !== 'Object' || (given.length > 0 && !given.includes(old));
  }
  const keys = [...known].filter(([, text]) => isAmong(segments, text));
  // A summary may lack the very member that names the record.
  const name = segments.slice(-1).filter((text) => /\D/.test(text));
  const mayBeRenamed =
    before.isEmbedded &&
    name.length > 0 &&
    ![...known, ...shown].some(([, text]) => isAmong(name, text)) &&
    sent.some(([path]) => !known.has(path));
  const location = headerText(after.reply.headers, 'location');
  const isElsewhere = location && exactUrl(after, new Link(location)) !== address;
  return isList(after) || isElsewhere || mayBeRenamed || keys.some(hasChanged) ? {} : { address, keys };
}

/** Where a request about the resource itself goes. A GET or a POST can do with the URL that a reply came from. */
export function ownUrl(visit: VisitData, method: string): URL {
  // After a write that may have moved a record, even a POST could reach another.
  const needsAddress =
    visit.isEmbedded || (isWrite(method) && [method, visit.reply.request.method].some(isDestructive));
  const url = addressOf(visit) ?? (!needsAddress && visit.url);
  if (url) return httpUrl(url);
  throw failure(
    'missing',
    `No address is known for the resource from ${visit.url}: get it by its URL, or give it a self link, as createJsonParser({ items, links }) does`,
  );
}
