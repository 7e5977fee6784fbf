import { LinksError, type ParseOptions, type Parser, type Resource } from '@links/core';
import { isRecord, readJson } from '@links/plugin-kit';
import { isScalar } from '@links/plugin-kit/internal';
import { isBundle } from './conventions.ts';
import { PAGING } from './holders.ts';
import { type JsonPaths, showsPaging } from './layout.ts';
import { probe } from './probe.ts';
import { type Reading, readBare, readPage } from './read-resource.ts';
import { compileLinks, type JsonLinkTemplates } from './read-templates.ts';
import { shapeOf } from './shape.ts';

/** Options of `parseJson`. */
export interface JsonParseOptions extends ParseOptions, JsonPaths {}

function isPath(given: unknown): boolean {
  if (typeof given === 'string') return given !== '';
  return Array.isArray(given) && given.length > 0 && given.every((key) => typeof key === 'string');
}

function checkPaths({ items, next }: JsonPaths): void {
  if (items !== undefined && items !== false && !isPath(items))
    throw new LinksError('invalid', "items must be a path, such as 'data.rows', or false");
  if (next !== undefined && !isPath(next))
    throw new LinksError('invalid', "next must be a path, such as 'paging.next'");
}

function readDocument(input: unknown, { options, linker, isForList }: Reading): Resource {
  const root = readJson(input, options);
  const reading = { options, linker, isForList, isOwn: root !== input };
  if (isRecord(root)) return readPage(root, reading);
  if (root === null || Array.isArray(root) || isScalar(root)) return readBare(root, reading);
  throw new LinksError('invalid', 'parseJson takes text, bytes or parsed JSON', { at: '' });
}

/** A page may have an `id` of its own, which does not make it a record. */
function recordOf(resource: Resource): Resource['state'] | undefined {
  const { state, isCollection } = resource;
  const hasPagingLink = (): boolean => PAGING.some((rel) => resource.getLink(rel));
  return isCollection && (isBundle(state) || showsPaging(state) || hasPagingLink()) ? undefined : state;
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
  return readDocument(input, { options: options ?? {}, isForList: true }) as Resource<State>;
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
  recordOf,
  sourceOf: (resource) => (shapeOf(resource) ?? { source: resource.state }).source,
  inferredNextOf: (resource) => shapeOf(resource)?.inferredNext,
  probe,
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
      const own = { ...options, items, next };
      return readDocument(input, { options: own, linker: linkerFor?.(own) });
    },
  };
}
