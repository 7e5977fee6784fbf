// The calls that read: `follow`, `followAll` and `refresh`.
import { Link, type LinkInterface } from '@links/core';
import { warn } from '@links/plugin-kit';
import { addressOf, addressOfReply, exactUrl, ownUrl, selfOf } from './address.ts';
import { checkAborted, failure, lacking } from './errors.ts';
import { mergeHeaders, preferring, splitHeaders } from './headers.ts';
import { checkStatus, open, preferencesOf, read, requestFrom, unread, type VisitData } from './open.ts';
import { listLinkOf, relationOf, type Target, targetsOf, urlOf, withStandIn } from './relations.ts';
import { cancellable, type Reply, replyTo } from './retry.ts';
import type { CallOptions, FollowOptions } from './types.ts';

/** A visit that is at hand, or one that is being requested. */
export type Reached = VisitData | Promise<VisitData>;

/** How many requests are under way at once: what browsers allow for one host. */
const PARALLEL_REQUESTS = 6;

async function request(visit: VisitData, link: Link | undefined, options: FollowOptions): Promise<VisitData> {
  const { type, hreflang, variables, query, signal } = options;
  const { session, parser } = visit.reply;
  if (!link) throw failure('missing', `No link to request at ${visit.url}`);
  // Links that differ by type or language often share their href.
  const headers = mergeHeaders(
    { accept: type && preferring([type]), 'accept-language': hreflang },
    options.headers,
  );
  const url = urlOf(visit, link, variables);
  const reached = await open(session, requestFrom(visit, url, { headers, query }), signal);
  if (exactUrl(visit, link, variables))
    reached.address = parser?.isRelated?.(link) ? selfOf(reached) : addressOfReply(reached, url);
  return reached;
}

/** A target's visit: at once where it is embedded, else by a request. */
export function reach(
  parent: VisitData,
  rel: string,
  { link, href, resource }: Target,
  options: FollowOptions,
): Reached {
  const { reply } = parent;
  if (link?.attributes.deprecation)
    warn(reply.session, 'deprecated', `${link.href} is deprecated: ${link.getText('deprecation')}`);
  if (!resource || options.fresh || options.query) return request(parent, link, options);
  return { reply, resource, url: href ?? reply.url, isEmbedded: true, parent, rel, link };
}

/** Each target's visit in turn. Requests run a few ahead of the caller, and each fails only when its turn comes. */
export function* reachEach(
  visit: VisitData,
  rel: string,
  targets: Target[],
  options: FollowOptions,
): Generator<Reached> {
  const ahead: Reached[] = [];
  for (const target of targets) {
    const reached = reach(visit, rel, target, options);
    const isRequest = 'then' in reached;
    if (isRequest) reached.catch(() => {});
    if (!isRequest && !ahead.length) yield reached;
    else if (ahead.push(reached) === PARALLEL_REQUESTS) yield ahead.shift() as Reached;
  }
  yield* ahead;
}

/** Throws where a relation names members that nothing leads to. */
export function checkReachable(visit: VisitData, rel: string): void {
  const { absent, links, children } = relationOf(visit, rel);
  const count = absent.length - links.length;
  if (count < 1 || (links.length && listLinkOf(visit, rel))) return;
  const message = `"${rel}" at ${visit.url} has ${count} neither embedded nor linked: ask the server to include it`;
  throw failure(children.length || links.length ? 'incomplete' : 'missing', message);
}

/** Says that a resource lacks a relation, and which it has. */
export function noRelation({ resource, reply, url }: VisitData, rel: string): string {
  const rels = [...resource.getLinks().flatMap(({ rels }) => rels), ...Object.keys(resource.embedded)];
  return unread(reply) ?? lacking(`relation "${rel}"`, url, rels);
}

export async function follow(
  visit: VisitData,
  rel: string | LinkInterface,
  options: FollowOptions = {},
): Promise<VisitData> {
  checkAborted(options.signal);
  if (typeof rel !== 'string') {
    const link = Link.from(rel);
    const [own = ''] = link.rels;
    return reach(visit, own, withStandIn(visit, own, link, options), options);
  }
  const [target] = targetsOf(visit, rel, options);
  if (target) return reach(visit, rel, target, options);
  const choice = [options.name, options.type, options.hreflang].filter((text) => text !== undefined);
  if (choice.length || !relationOf(visit, rel).slots)
    throw failure('missing', noRelation(visit, [rel, ...choice].join('" with "')));
  checkReachable(visit, rel);
  throw failure('missing', `The relation "${rel}" at ${visit.url} is empty`);
}

export async function followAll(
  visit: VisitData,
  rel: string | LinkInterface,
  options: FollowOptions = {},
): Promise<VisitData[]> {
  if (typeof rel !== 'string') return [await follow(visit, rel, options)];
  const { resource, reply, url } = visit;
  const { links, children, slots, absent } = relationOf(visit, rel);
  if (!links.length && !slots && !resource.arrayRels.includes(rel)) {
    // A body that was not read may have it.
    if (unread(reply)) throw failure('missing', noRelation(visit, rel));
    warn(reply.session, 'missing', noRelation(visit, rel));
  }
  checkReachable(visit, rel);
  if (resource.getLink(`${rel}.next`) || (absent.length && children.length && listLinkOf(visit, rel)))
    throw failure(
      'incomplete',
      `Only part of "${rel}" is at ${url}: use client.items with { rel: '${rel}' }`,
    );
  const targets = [...targetsOf(visit, rel, options)];
  const visits: VisitData[] = [];
  const [signal, end] = cancellable(options.signal);
  try {
    for (const reached of reachEach(visit, rel, targets, { ...options, signal })) visits.push(await reached);
    return visits;
  } finally {
    end(visits.length === targets.length);
  }
}

/** RFC 9111 3.2: the headers of a 304 update the earlier ones, but for those that describe the body. */
function unchanged(visit: VisitData, updates: Headers): VisitData {
  const { session, text, headers: earlier } = visit.reply;
  const headers = new Headers(mergeHeaders(earlier, splitHeaders(mergeHeaders(updates), /^content-/)[1]));
  const reply = { ...visit.reply, status: 304, headers };
  if (headers.get('link') === earlier.get('link')) return { ...visit, reply };
  return { ...read(session, reply, text), address: visit.address };
}

export async function refresh(
  visit: VisitData,
  { query, headers, signal }: CallOptions = {},
): Promise<VisitData> {
  const earlier = visit.reply;
  const { session } = earlier;
  const url = ownUrl(visit, 'GET');
  const request = requestFrom(visit, url, { query, headers: mergeHeaders(preferencesOf(earlier), headers) });
  const get = (condition?: object): Promise<Reply> =>
    replyTo(
      session,
      { ...request, headers: mergeHeaders(condition, request.headers), revalidates: true },
      signal,
    );
  // Only the reply to a GET of that very URL is sure to hold the resource that its validator stands for.
  const isSame = earlier.request.method === 'GET' && !visit.isEmbedded && earlier.url === request.url.href;
  const etag = earlier.headers.get('etag');
  // Our condition would need leave from CORS. That of the browser's cache needs none, but its 304 shows as a 200.
  const isLeftToCache = session.inBrowser && url.origin !== globalThis.location?.origin;
  const condition = etag
    ? { 'if-none-match': etag }
    : { 'if-modified-since': earlier.headers.get('last-modified') };
  let reply = await get(isSame && !isLeftToCache ? condition : undefined);
  const isCached = isLeftToCache && etag && reply.status === 200 && reply.headers.get('etag') === etag;
  if (isSame && reply.url === earlier.url && (reply.status === 304 || isCached))
    return unchanged(visit, reply.headers);
  // A browser takes the validator through a redirect, to a resource that it does not stand for.
  if (isSame && reply.status === 304) reply = await get();
  checkStatus(session, reply);
  const fresh = read(session, reply);
  return { ...fresh, address: addressOf(visit) && addressOfReply(fresh, url) };
}
