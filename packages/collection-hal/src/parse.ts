import type { ParseOptions, Parser, Resource } from '@links/core';
import { readJsonObject, withCeiling } from '@links/plugin-kit';
import { readRoot } from './read-resource.ts';

/**
 * Reads a Collection.HAL document from text, bytes or an already parsed value, and makes its default actions
 * explicit. `State` is a claim: it is not checked.
 */
export function parseCollectionHal<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: ParseOptions,
): Resource<State> {
  return readRoot(readJsonObject(input, 'Collection.HAL', options), withCeiling(options)) as Resource<State>;
}

/** Reads `application/collection_hal+json`. */
export const collectionHalParser: Parser = {
  mediaTypes: ['application/collection_hal+json'],
  parse: parseCollectionHal,
};
