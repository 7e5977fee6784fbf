import { type Link, LinksError, relKey } from '@links/core';
import { parseLinkHeader, serializeLinkHeader } from '@links/serializer-link-header';
import { type GivenHeaders, toLocation } from './headers.ts';

/** A path or an http(s) URL, with no query, no fragment and nothing that would make an href a template. */
const BASE = /^(?:https?:\/\/(?!\/)|\/(?!\/))[^\s?#\\{}]*$/i;
/** `//host` is not root-relative. A template's `{/path}` is. */
const ROOT_RELATIVE = /^(?:\/(?!\/)|\{\/)/;

/** What the `base` option puts before a root-relative href: `''` for none. */
export function prefixOf(base: string | URL | undefined): string {
  if (!base) return '';
  const text = `${base}`;
  if (!BASE.test(text))
    throw new LinksError('invalid', 'base must be a path such as "/api", or an http(s) URL, with no query');
  return text.endsWith('/') ? text.slice(0, -1) : text;
}

export function hrefUnder(prefix: string, href: string): string {
  return ROOT_RELATIVE.test(href) ? prefix + href : href;
}

export function linkUnder(link: Link, move: (href: string) => string): Link {
  // A CURIE's href is part of a relation's name, which must not depend on where the API is mounted.
  if (link.rels.some((rel) => relKey(rel) === 'curies')) return link;
  const { anchor } = link.attributes;
  const moved = link.withHref(move(link.href));
  return typeof anchor === 'string' ? moved.withAttribute('anchor', move(anchor)) : moved;
}

function headerUnder(prefix: string, name: string, value: string): string {
  const move = (href: string): string => hrefUnder(prefix, href);
  if (name === 'location' || name === 'content-location') return toLocation(move(value));
  if (name !== 'link') return value;
  return serializeLinkHeader(parseLinkHeader(value).links.map((link) => linkUnder(link, move)));
}

/** The same for the headers that hold hrefs. */
export function headersUnder(prefix: string, headers: GivenHeaders | undefined): GivenHeaders | undefined {
  if (!prefix || !headers) return headers;
  return Object.fromEntries(
    Object.entries(headers).map(([name, value]) => [
      name,
      value && headerUnder(prefix, name.toLowerCase(), value),
    ]),
  );
}
