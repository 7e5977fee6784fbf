import { type Link, type ParseOptions, resolveLink } from '@links/core';
import { warn } from './warn.ts';

/**
 * Resolves a link that was just read against the `base` option, if there is one. An href that is no URL stays as
 * written, with a warning. So does a `curies` link, silently: its href is part of a name.
 */
export function applyBase(link: Link, options?: ParseOptions, at?: number | string): Link {
  if (options?.base === undefined || link.rels[0] === 'curies') return link;
  try {
    return resolveLink(link, options.base);
  } catch (error) {
    if (!URL.canParse(options.base)) throw error;
    warn(options, 'invalid', (error as Error).message, at);
    return link;
  }
}

/** The relations in a `rel` parameter or attribute. Keywords are lower-cased; URIs keep their case. */
export function splitRels(text: string): string[] {
  return (text.match(/[^ \t-\r]+/g) ?? []).map((rel) => (rel.includes(':') ? rel : rel.toLowerCase()));
}
