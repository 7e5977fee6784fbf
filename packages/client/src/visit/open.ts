import { Link, LinksError, type ParseOptions, type Parser, Resource, relKey } from '@links/core';
import { applyBase, warn } from '@links/plugin-kit';
import { parseLinkHeader } from '@links/serializer-link-header';
import { headerText } from '../http/headers.ts';
import { replyTo } from '../http/retry.ts';
import { checkStatus } from '../http/status.ts';
import { mediaTypeOf, parserFor } from '../media-types.ts';
import { aboutReply, failure } from '../messages.ts';
import { withQuery } from '../requests/query.ts';
import type { Outgoing, Reply, Session } from '../session.ts';
import type { CallOptions } from '../types.ts';
import { derivedNextOf, type Place, type Way } from './place.ts';

function parseBody(parser: Parser, { method, url, bytes }: Reply, options: ParseOptions): Resource {
  try {
    return parser.parse(bytes, options);
  } catch (error) {
    if (!LinksError.is(error)) throw error;
    throw failure(error.code, `${error.message}, in the reply to ${method} ${url}`, error);
  }
}

/** Adds the offered links that the resource does not have yet. With `offeredFirst`, all that are offered lead. */
function mergeLinks(resource: Resource, offered: Link[], offeredFirst: boolean): Resource {
  const keyOf = (href: string, rel: string): string => `${relKey(rel, resource.curies)} ${href}`;
  const keysOf = ({ href, rels }: Link): string[] => rels.map((rel) => keyOf(href, rel));
  const links = [...resource.links];
  const known = new Set(links.flatMap(keysOf));
  for (const link of offered) {
    const keys = keysOf(link);
    const newRels = link.rels.filter((_, index) => !known.has(keys[index] as string));
    for (const key of keys) known.add(key);
    if (newRels.length)
      links.push(newRels.length < keys.length ? new Link(link.href, newRels, link.attributes) : link);
  }
  if (offeredFirst) {
    const ranks = new Map(offered.flatMap(keysOf).map((key, rank) => [key, rank]));
    const rankOf = (link: Link): number =>
      keysOf(link).reduce((rank, key) => Math.min(rank, ranks.get(key) ?? rank), Number.MAX_VALUE);
    links.sort((left, right) => rankOf(left) - rankOf(right));
  }
  return resource.with({ links });
}

function read(session: Session, reply: Reply, way?: Way): Place {
  const { url, method, status, bytes } = reply;
  const headers = { get: (name: string) => headerText(reply.headers, name) };
  const options = { ...session, headers, base: url };
  const type = mediaTypeOf(headers.get('content-type'));
  // Only a plain answer to GET promises a body.
  const hasBody = bytes.length > 0 || (method === 'GET' && status === 200);
  const parser = hasBody ? parserFor(session.parsers, type) : undefined;
  let body = parser ? parseBody(parser, reply, options) : new Resource();

  // RFC 8288 3.2: a link with another anchor is about another resource.
  const offered = [...parseLinkHeader(headers.get('link'), options)].filter(
    (link) => (link.getText('anchor') ?? url) === url,
  );
  // The server's own word on the next page beats one that the parser worked out.
  if (offered.some(({ rels }) => rels.includes('next'))) body = body.withoutLink(derivedNextOf(body));
  const unread =
    bytes.length && !parser
      ? `The body of ${url} was not read: no parser reads ${type || 'a body with no type'}`
      : undefined;
  if (unread && method === 'GET' && !offered.length) warn(session, 'missing', unread);

  const location = status === 201 && headers.get('location');
  const created = location ? applyBase(new Link(location, 'self'), options) : undefined;
  if (created && !body.getLink('self')) offered.push(created);
  // Webmention 3.1.2: for HTML, the header's links come first.
  const resource = offered.length ? mergeLinks(body, offered, type.includes('html')) : body;
  const headerHrefs = new Set(offered.map(({ href }) => href));
  return { session, reply, parser, headerHrefs, resource, url: created?.href ?? url, unread, way };
}

/** Reads a successful reply. */
export function placeOf(session: Session, reply: Reply, way?: Way): Place {
  try {
    return read(session, reply, way);
  } catch (error) {
    throw aboutReply(error, reply);
  }
}

/** Makes a request, and reads its reply. Throws `http` for an error status. */
export async function open(
  session: Session,
  request: Outgoing,
  call: CallOptions,
  way?: Way,
): Promise<Place> {
  const url = withQuery(session, request.url, call.query);
  const reply = await replyTo(session, { ...request, url, headers: call.headers }, call.signal);
  checkStatus(reply);
  return placeOf(session, reply, way);
}
