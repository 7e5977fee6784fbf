import type { ParseOptions, Parser, Resource } from '@links/core';
import { readJsonObject, withCeiling } from '@links/plugin-kit';
import { readRoot } from './read-resource.ts';

/**
 * Reads a Siren entity from text, bytes or an already parsed value. `State` is a claim: it is not checked.
 *
 * @example
 * parseSiren<Order>(await response.text()).getAction('add-item')?.fields;
 */
export function parseSiren<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: ParseOptions,
): Resource<State> {
  return readRoot(readJsonObject(input, 'Siren', options), withCeiling(options)) as Resource<State>;
}

/** Reads `application/vnd.siren+json`. */
export const sirenParser: Parser = { mediaTypes: ['application/vnd.siren+json'], parse: parseSiren };
