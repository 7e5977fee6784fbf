import { type Link, LinkSet, LinksError, type ParseOptions, type Rel } from '@links/core';
import { withCeiling } from '@links/plugin-kit';
import { readLines } from './header/read-lines.ts';
import { readLinkValue, relsIn } from './header/read-link-value.ts';
import { readLinks } from './header/read-links.ts';
import { cursorAtStart, peek } from './header/tokens.ts';

/**
 * Reads the value of a `Link` header (RFC 8288), or its several lines. An absent header has no links.
 *
 * @example
 * parseLinkHeader(response.headers.get('link')).getLink('next')?.href;
 */
export function parseLinkHeader(
  value: string | readonly string[] | null | undefined,
  options?: ParseOptions,
): LinkSet {
  const links: Link[] = [];
  const counting = options && withCeiling(options);
  for (const line of readLines(value, options)) readLinks(line, links, counting);
  return new LinkSet(links);
}

/**
 * The href of a `Link` header's first link of a relation, as it is written. It reads as `parseLinkHeader` does, in
 * half the bytes: it makes no `Link`, expands no CURIE and reports no malformed part.
 *
 * @example
 * hrefFromLinkHeader(response.headers.get('link'), 'next');
 */
export function hrefFromLinkHeader(
  value: string | readonly string[] | null | undefined,
  rel: Rel,
): string | undefined {
  if (typeof rel !== 'string') throw new LinksError('invalid', 'A relation must be a string');
  const key = rel.toLowerCase();
  for (const line of readLines(value)) {
    const cursor = cursorAtStart(line);
    while (peek(cursor)) {
      const { href, rel: written } = readLinkValue(cursor);
      if (href === undefined) continue;
      const rels = relsIn(written);
      if (typeof rels === 'string' ? rels === key : rels.some((own) => own.toLowerCase() === key))
        return href;
    }
  }
}
