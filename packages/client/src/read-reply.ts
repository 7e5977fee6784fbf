import { Link, LinksError, type Parser, Resource } from '@links/core';
import { applyBase } from '@links/plugin-kit';
import { parseLinkHeader } from '@links/serializer-link-header';
import type { Reply } from './exchange.ts';
import type { Session } from './session.ts';

function mediaTypeOf(contentType: string | null): string {
  return `${contentType}`.replace(/[ \t;].*/, '').toLowerCase();
}

function httpError({ method, url, status, bytes }: Reply): LinksError {
  let body: unknown = new TextDecoder().decode(bytes);
  try {
    body = JSON.parse(body as string);
  } catch {
    // An error page stays text, whatever type it claims.
  }
  // RFC 9457 has `detail` and `title`; many other APIs have `message`.
  const { title, message = title, detail = message } = Object(body);
  return new LinksError(
    'http',
    `${method} ${url} gave ${status}${typeof detail === 'string' ? `: ${detail}` : ''}`,
    {
      status,
      body,
    },
  );
}

function parserFor(parsers: readonly Parser[], type: string): Parser | undefined {
  const find = (test: (own: string) => boolean): Parser | undefined =>
    parsers.find(({ mediaTypes }) => mediaTypes.map(mediaTypeOf).some(test));
  return find((own) => own === type) ?? find((own) => type === 'application/json' && own.endsWith('+json'));
}

/** Adds the links that are about this resource, and that it does not have yet. */
function mergeLinks(resource: Resource, offered: Iterable<Link>, url: string): Resource {
  const { curies } = resource;
  const known = new Set<string>();
  const newRels = ({ href, rels }: Link): string[] =>
    rels.filter((rel) => known.size < known.add(`${curies.expand(rel).toLowerCase()} ${href}`).size);
  const links = [...resource.links];
  for (const link of links) newRels(link);
  for (const link of offered) {
    // RFC 8288 3.2.
    const rels = (link.getText('anchor') ?? url) === url ? newRels(link) : [];
    if (rels.length) links.push(new Link(link.href, rels, link.attributes));
  }
  return resource.with({ links });
}

/** A reply's resource, and the URL at which that is found. Throws `http` for an error status. */
export function readReply(session: Session, reply: Reply): [resource: Resource, url: string] {
  const { url, method, status, headers, bytes } = reply;
  if (status >= 300) throw httpError(reply);
  const options = { ...session, headers, base: url };
  // Only a plain answer to GET promises a body.
  const hasBody = bytes.length || (method === 'GET' && status === 200);
  const type = mediaTypeOf(hasBody ? headers.get('content-type') : null);
  const resource = parserFor(session.parsers, type)?.parse(bytes, options) ?? new Resource();

  const offered = [...parseLinkHeader(headers.get('link'), options)];
  const location = status === 201 && headers.get('location');
  const created = location && applyBase(new Link(location, 'self'), options);
  if (created && !resource.getLink('self')) offered.push(created);
  return [offered.length ? mergeLinks(resource, offered, url) : resource, created ? created.href : url];
}
