import type { ParseOptions, Parser, Resource } from '@links/core';
import { readJsonObject, withCeiling } from '@links/plugin-kit';
import { encode } from './encode.ts';
import { readRoot } from './read-root.ts';
import { MEDIA_TYPE } from './vocabulary.ts';

/**
 * Reads a Collection+JSON document from text, bytes or an already parsed value. A submitted template gives a
 * resource whose state holds its values. `State` is a claim: it is not checked.
 *
 * @example
 * parseCollectionJson(await response.text()).items.map((item) => item.state);
 */
export function parseCollectionJson<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: ParseOptions,
): Resource<State> {
  return readRoot(readJsonObject(input, 'Collection+JSON', options), withCeiling(options)) as Resource<State>;
}

/** Reads `application/vnd.collection+json`, and fills in its templates for a client. */
export const collectionJsonParser: Parser = {
  mediaTypes: [MEDIA_TYPE],
  parse: parseCollectionJson,
  encode,
};
