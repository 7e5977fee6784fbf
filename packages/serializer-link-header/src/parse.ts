import { Link, LinkSet, LinksError, type ParseOptions, type Rel } from '@links/core';
import { applyBase, checkCount, checkSize, warn } from '@links/plugin-kit';
import { attributesOf, readLinkValue, relsIn } from './header/read-link-value.ts';
import { cursorAtStart, peek } from './header/tokens.ts';

/** HTTP libraries hand over header bytes as Latin-1, so raw UTF-8 arrives as `Ã©` for `é`. */
function repairUtf8(line: string): string {
  // A UTF-8 sequence is at least two bytes long, so a look at every second one finds it.
  if (/^(?:.[\0-~])*.?$/s.test(line)) return line;
  try {
    // `escape` spells each Latin-1 character as its byte, and any other in a way that does not decode.
    return decodeURIComponent(escape(line));
  } catch {
    return line;
  }
}

/** The field lines of a header's value, within `maxBytes`. */
function readLines(value: unknown, options?: ParseOptions): string[] {
  let size = 0;
  return (Array.isArray(value) ? [...value] : [value ?? '']).map((line) => {
    if (typeof line !== 'string') throw new LinksError('invalid', 'A Link header must be a string');
    size += line.length;
    checkSize(size, options);
    return repairUtf8(line);
  });
}

/** Reads one field line in one pass, and adds its links to `links`. */
export function readLinks(text: string, links: Link[], options?: ParseOptions): void {
  const cursor = cursorAtStart(text, (expected, at) =>
    warn(options, 'syntax', `Expected ${expected} at offset ${at}`, at),
  );
  while (peek(cursor)) {
    const value = readLinkValue(cursor);
    const { href, rel, at } = value;
    if (href === undefined) continue;
    const link = applyBase(new Link(href, relsIn(rel), attributesOf(value, cursor)), options, at);
    // An anchor that names the document itself says nothing. Only `base` can tell, and `getLink` does not know it.
    const { anchor } = link.attributes;
    const isOwn = anchor && anchor === applyBase(new Link(''), options).href;
    checkCount(links.push(isOwn ? link.withoutAttribute('anchor') : link), options);
  }
}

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
  for (const line of readLines(value, options)) readLinks(line, links, options);
  return new LinkSet(links);
}

function findHref(lines: string[], key: string, isOwn?: (anchor: unknown) => boolean): string | undefined {
  for (const line of lines) {
    const cursor = cursorAtStart(line);
    while (peek(cursor)) {
      const { href, rel, plain } = readLinkValue(cursor);
      const rels = relsIn(rel);
      const hasRel = typeof rels === 'string' ? rels === key : rels.some((own) => own.toLowerCase() === key);
      if (href !== undefined && hasRel && (!plain?.anchor || isOwn?.(plain.anchor))) return href;
    }
  }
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
  const lines = readLines(value);
  // RFC 8288 3.2: a link with another anchor is about another resource.
  let self: string | undefined;
  return findHref(lines, rel.toLowerCase(), (anchor) => {
    self ??= findHref(lines, 'self') ?? '';
    return anchor === self;
  });
}
