import type { ParseOptions, Parser, Resource } from '@links/core';
import { withCeiling } from '@links/plugin-kit';
import { readXml } from '@links/plugin-kit/xml';
import { parseXml } from '@rgrove/parse-xml';
import { readResource } from './read-resource.ts';

/**
 * Reads a HAL document in XML. Text reads as strings, repeated elements as arrays, and `xsi:nil` as `null`.
 * No DTD is read and no external entity is resolved. `State` is a claim: it is not checked.
 */
export function parseHalXml<State extends object = Record<string, unknown>>(
  input: string | Uint8Array,
  options?: ParseOptions,
): Resource<State> {
  const reading = withCeiling(options);
  const root = readXml(input, { name: 'HAL+XML', parse: parseXml }, reading);
  return readResource(root, reading) as Resource<State>;
}

/** Reads `application/hal+xml`. */
export const halXmlParser: Parser = { mediaTypes: ['application/hal+xml'], parse: parseHalXml };
