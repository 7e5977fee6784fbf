// From a reply to what a visit knows.

import { Link, LinksError, type Parser, Resource, relKey } from '@links/core';
import { applyBase, warn } from '@links/plugin-kit';
import { mediaTypeOf } from '@links/plugin-kit/internal';
import { parseLinkHeader } from '@links/serializer-link-header';
import { aboutReply, failure, jsonOrText, quoteOf } from './errors.ts';
import { type HeaderMap, headerText, parserFor, splitHeaders } from './headers.ts';
import type { Relation } from './relations.ts';
import { isWrite, type Outgoing, outgoing } from './request.ts';
import { type Reply, replyTo } from './retry.ts';
import { isAnonymous, type Session, trustAfter } from './transport.ts';
import type { RequestOptions } from './types.ts';

/** A reply that has been parsed. The visits to the resources that it embeds share it. */
export interface Received extends Reply {
  session: Session;
  parser: Parser | undefined;
  /** Stands in for the bytes, where they are in an encoding that only an old snapshot may have. */
  text?: string | undefined;
}

/** What a visit knows. Its targets resolve against the reply's URL, also where it is embedded. */
export interface VisitData {
  reply: Received;
  resource: Resource;
  url: string;
  /** That of a resource with a `parent` is worked out on demand: use `addressOf`. */
  address?: string | undefined;
  isEmbedded?: boolean;
  parent?: VisitData | undefined;
  /** The relation that embeds it, and the link that it stands in for. */
  rel?: string;
  link?: Link | undefined;
  /** Whether the parser worked the `next` link out, rather than the server write it. */
  hasInferredNext?: boolean;
  /** For the reply to a write: the members that the record is known to have, and that the reply does not show. */
  unseen?: string[] | undefined;
  /** For the reply to a PUT or a PATCH: the members that are part of the address, which the reply may not show. */
  keys?: [path: string, text: string][] | undefined;
  /** The relations that have been read, so that following each of many links is linear in all. */
  relations?: Map<string, Relation>;
}

export function recordOf({ reply: { parser }, resource }: VisitData): Resource['state'] | undefined {
  return parser?.recordOf ? parser.recordOf(resource) : resource.state;
}

/** The JSON object that a resource was read from. A restored one has what is needed of it in its shape. */
export function sourceOf({ parser }: Received, resource: Resource): Resource['state'] | undefined {
  return (resource.shape?.client as Resource['state']) ?? parser?.sourceOf?.(resource);
}

/** Says why a body was not read, if there is one and no parser for it. */
export function unread({ parser, bytes, headers, url }: Received): string | undefined {
  if (parser || !bytes.length) return;
  return `The body of ${url} was not read: no parser reads ${mediaTypeOf(headers.get('content-type')) || 'a body with no type'}`;
}

/** The call's headers that chose a reply's representation. */
export function preferencesOf({ request }: Reply): HeaderMap {
  return splitHeaders(request.headers, /^(?:accept|prefer$)/)[0];
}

/** Joins two lists of links. A relation to an href that both have is the body's, which says more about it. */
function joinLinks(body: Resource, offered: Link[], isHeaderFirst: boolean): Resource {
  const keyOf = (href: string, rel: string): string => `${relKey(rel, body.curies)} ${href}`;
  const own = body.getLinks();
  if (!own.length) return body.with({ links: offered });
  const known = new Map(
    own.flatMap((link) => link.rels.map((rel) => [keyOf(link.href, rel), link] as const)),
  );
  const joined = offered.flatMap((link) => {
    const { href, rels, attributes } = link;
    const twins = rels.flatMap((rel) => known.get(keyOf(href, rel)) ?? []);
    const newRels = rels.filter((rel) => !known.has(keyOf(href, rel)));
    if (!newRels.length) return twins;
    const added = twins.length ? new Link(href, newRels, attributes) : link;
    for (const rel of newRels) known.set(keyOf(href, rel), added);
    return [...twins, added];
  });
  return body.with({ links: [...new Set(isHeaderFirst ? [...joined, ...own] : [...own, ...joined])] });
}

/** The places of a `next`, of all of a document's links, and of all its items, as JSON pointers. */
const AT_NEXT = /^(?:\/\D[^/]*){0,2}[/:]next\b/;
const AT_LINKS = /^(?:\/collection)?\/_?links$/;
const AT_ITEMS = /^(?:\/collection)?\/(?:_embedded|entities|items|data)$/;

/** Parses a successful reply. The caller gives the visit its address. */
export function read(session: Session, given: Reply, text?: string): VisitData {
  const { url, status, bytes, request } = given;
  const headers = { get: (name: string) => headerText(given.headers, name) };
  const skipped = new Set<string>();
  function onWarning(warning: LinksError): void {
    // Readers skip what is malformed, and say where. A list is not whole without its `next` or its items.
    const { at } = warning;
    if (typeof at === 'number' ? /rel\s*=\s*"?next/i.test(`${headers.get('link')}`) : AT_NEXT.test(`${at}`))
      skipped.add('next');
    if (AT_LINKS.test(`${at}`) && /next/i.test(new TextDecoder().decode(bytes))) skipped.add('next');
    if (AT_ITEMS.test(`${at}`)) skipped.add('item');
    session.onWarning?.(warning);
  }
  const { maxBytes, maxDepth, maxExpansion } = session;
  const options = { maxBytes, maxDepth, maxExpansion, headers, base: url, onWarning };
  const isGet = request.method === 'GET';
  // Only a plain answer to GET promises a body.
  const parser =
    bytes.length || (isGet && status === 200) ? parserFor(session.parsers, given.headers) : undefined;
  const reply = { request, url, status, headers: given.headers, bytes, session, parser, text };
  let resource: Resource;
  try {
    resource = parser?.parse(text ?? bytes, options) ?? new Resource();
  } catch (error) {
    if (!LinksError.is(error)) throw error;
    const message = `${error.message}, in the reply to ${request.method} ${url}`;
    throw aboutReply(failure(error.code, message, error), reply);
  }

  // RFC 8288 3.2: a link with another anchor is about another resource.
  const offered = parseLinkHeader(headers.get('link'), options).links.filter(
    (link) => (link.getText('anchor') ?? url) === url,
  );
  const fault = isGet && !offered.length && unread(reply);
  if (fault) warn(session, 'missing', fault);

  // A URL leaves out what was posted.
  const inferred = parser?.inferredNextOf?.(resource);
  const hasInferredNext = !!inferred && isGet;
  if (inferred && !hasInferredNext) resource = resource.withoutLink(inferred);

  const location = status === 201 && headers.get('location');
  const created = location ? applyBase(new Link(location, 'self'), options) : undefined;
  if (created && !resource.getLink('self')) offered.push(created);
  // Webmention 3.1.2: for HTML, the header's links come first.
  if (offered.length) resource = joinLinks(resource, offered, /html/i.test(`${headers.get('content-type')}`));

  const { shape } = resource;
  if (!hasInferredNext && resource.getLink('next')) skipped.delete('next');
  if (skipped.size)
    resource = resource.with({ shape: { ...shape, unread: [...skipped, ...(shape?.unread ?? [])] } });
  return { reply, resource, url: created?.href ?? url, hasInferredNext };
}

/** Throws `http` unless the reply is a success. */
export function checkStatus(session: Session, { request, url, status, headers, bytes }: Reply): void {
  if (status < 300) return;
  const body = jsonOrText(new TextDecoder().decode(bytes));
  const hint =
    /40[13]/.test(`${status}`) && isAnonymous(session, request)
      ? ' (credentials were held back: see trustedOrigins)'
      : '';
  throw failure('http', `${request.method} ${url} gave ${status}${quoteOf(body)}${hint}`, {
    status,
    body,
    headers,
  });
}

/** A request to a target that a visit chose, with no more trust than the visit has. */
export function requestFrom({ reply }: VisitData, url: URL, call: RequestOptions): Outgoing {
  return outgoing(reply.session, trustAfter(reply.request), url, call);
}

/** Makes a request, and reads its reply. */
export async function open(session: Session, request: Outgoing, signal?: AbortSignal): Promise<VisitData> {
  if (isWrite(request.method)) for (const writes of session.writes) writes.push(request);
  const reply = await replyTo(session, request, signal);
  checkStatus(session, reply);
  return read(session, reply);
}
