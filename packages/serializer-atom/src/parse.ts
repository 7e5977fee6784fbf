import type { ParseOptions, Parser, Resource } from '@links/core';
import { withCeiling } from '@links/plugin-kit';
import { readDocument } from './reading/read-document.ts';
import { readRoot } from './reading/read-feed.ts';

/**
 * Reads an Atom, OPDS 1 or RSS feed as a collection, and an Atom entry document as one resource. No DTD is read
 * and no external entity is resolved. `State` is a claim: `AtomState` is the true one.
 *
 * @example
 * parseAtom<AtomState>(await response.text()).items[0]?.state.title;
 */
export function parseAtom<State extends object = Record<string, unknown>>(
  input: string | Uint8Array,
  options?: ParseOptions,
): Resource<State> {
  const counting = withCeiling(options);
  return readRoot(readDocument(input, counting), counting) as Resource<State>;
}

/** Reads `application/atom+xml` and `application/rss+xml`, and the plain XML types that many feeds are sent as. */
export const atomParser: Parser = {
  mediaTypes: ['application/atom+xml', 'application/rss+xml', 'application/xml', 'text/xml'],
  parse: parseAtom,
};
