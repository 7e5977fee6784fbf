import { LinksError, type ParseOptions, type Parser, type Resource } from '@links/core';
import { isRecord, readJson, withCeiling } from '@links/plugin-kit';
import type { Linker } from './derived/linker.ts';
import { compileLinks, type JsonLinkTemplates } from './derived/templates.ts';
import { checkPaths, type JsonPaths } from './layout/page.ts';
import { readBare, readPage } from './read-resource.ts';
import { Reading } from './reading.ts';

/** Options of `parseJson`. */
export interface JsonParseOptions extends ParseOptions, JsonPaths {}

function readDocument(input: unknown, options: JsonParseOptions, linker?: Linker): Resource {
  const root = readJson(input, options);
  const reading = new Reading(input, options, linker);
  if (isRecord(root)) return readPage(root, reading);
  if (root !== null && !Array.isArray(root) && !['string', 'number', 'boolean'].includes(typeof root))
    throw new LinksError('invalid', 'parseJson takes text, bytes or parsed JSON', { at: '' });
  return readBare(root, reading);
}

/**
 * Reads a plain JSON API's reply from text, bytes or an already parsed value. `State` is a claim: it is not checked.
 *
 * @example
 * parseJson(await response.text(), { items: 'data.rows', next: 'paging.next' }).items;
 */
export function parseJson<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: JsonParseOptions,
): Resource<State> {
  checkPaths(options ?? {});
  // Templates are `createJsonParser`'s alone, so that a bundle without them has no expander.
  if ((options as { links?: unknown } | undefined)?.links)
    throw new LinksError('invalid', 'parseJson takes no links: pass them to createJsonParser');
  return readDocument(input, withCeiling(options)) as Resource<State>;
}

/** Reads `application/json`, and the GeoJSON, RDAP, OPDS 2 and Readium types, which have `links` arrays. */
export const jsonParser: Parser = {
  mediaTypes: [
    'application/json',
    'application/geo+json',
    'application/rdap+json',
    'application/opds+json',
    'application/webpub+json',
  ],
  parse: parseJson,
};

/**
 * `jsonParser` for an API that keeps its items or its next page's URL in places of its own, or whose records have no
 * links. A `self` template such as `/books/{id}` counts only in a reply from `/books`, or from that record's own URL.
 *
 * @example
 * createClient({ parsers: [createJsonParser({ items: 'data', links: { self: '/books/{id}' } })] });
 */
export function createJsonParser(paths?: JsonPaths & { links?: JsonLinkTemplates | undefined }): Parser {
  if (paths !== undefined && !isRecord(paths as unknown))
    throw new LinksError('invalid', "createJsonParser takes an object, such as { items: 'data.rows' }");
  const { items, next, links } = paths ?? {};
  checkPaths({ items, next });
  const linkerFor = links === undefined ? undefined : compileLinks(links);
  return {
    ...jsonParser,
    parse(input, options) {
      const own = withCeiling({ ...options, items, next });
      return readDocument(input, own, linkerFor?.(own));
    },
  };
}
