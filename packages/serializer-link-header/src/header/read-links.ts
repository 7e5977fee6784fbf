import { Link, type ParseOptions } from '@links/core';
import { applyBase, warn } from '@links/plugin-kit';
import { readLinkValue, relsIn } from './read-link-value.ts';
import { attributesOf } from './read-parameters.ts';
import { cursorAtStart, peek } from './tokens.ts';

/** Reads one field line in one pass, and adds its links to `links`. */
export function readLinks(text: string, links: Link[], options?: ParseOptions): void {
  const cursor = cursorAtStart(text, (expected, at) =>
    warn(options, 'syntax', `Expected ${expected} at offset ${at}`, at),
  );
  let previousRel: string | undefined;
  while (peek(cursor)) {
    const value = readLinkValue(cursor);
    const { href, rel = '', at } = value;
    if (href === undefined) continue;
    // In a long header most links have the relations of the one before, and share them.
    const rels = rel === previousRel ? links.at(-1) : relsIn(rel);
    previousRel = rel;
    links.push(applyBase(new Link(href, rels, attributesOf(value, cursor)), options, at));
  }
}
