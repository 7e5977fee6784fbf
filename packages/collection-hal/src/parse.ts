import { type Link, LinksError, type ParseOptions, type Parser, Resource } from '@links/core';
import { isRecord, readJson, warn } from '@links/plugin-kit';
import { readEmbedded, readLinks } from '@links/serializer-hal/profile';
import { KEYWORDS } from './profile.ts';
import { readActions, readFields, readObject, skip } from './read-actions.ts';

/** `_schema` decides. Without one, `_items` makes a collection. */
function isCollection(document: Record<string, unknown>, at: string, options?: ParseOptions): boolean {
  const { _schema: schema, _embedded: embedded, _properties: properties } = document;
  const hasItems = isRecord(embedded) && embedded._items != null;
  const isDeclared = schema === 'collection' || schema === 'resource';
  if (!isDeclared && schema != null) skip(`${at}/_schema`, 'it must be "collection" or "resource"', options);
  const verdict = isDeclared ? schema === 'collection' : hasItems;
  if (verdict ? properties != null : hasItems) {
    const reading = verdict ? 'a collection' : 'a resource';
    warn(
      options,
      'invalid',
      `The document at "${at}" is both a collection and a resource: read as ${reading}`,
      at,
    );
  }
  return verdict;
}

/** `_properties`, with any keys that a plain HAL producer put at the root. */
function readState(
  document: Record<string, unknown>,
  at: string,
  options?: ParseOptions,
): Record<string, unknown> | undefined {
  const properties = readObject(document._properties, `${at}/_properties`, options);
  const rootKeys = Object.keys(document).filter((key) => !KEYWORDS.includes(key));
  return rootKeys.length
    ? { ...Object.fromEntries(rootKeys.map((key) => [key, document[key]])), ...properties }
    : properties;
}

function readResource(
  document: Record<string, unknown>,
  at: string,
  isRoot: boolean,
  firstByRel: Map<string, Link>,
  options?: ParseOptions,
): Resource {
  const role = isCollection(document, at, options) ? 'collection' : isRoot ? 'resource' : 'item';
  const allFields = readObject(document._fields, `${at}/_fields`, options);
  const readChild = (child: Record<string, unknown>, place: string): Resource =>
    readResource(child, place, false, firstByRel, options);
  const embedded = readEmbedded(document._embedded, `${at}/_embedded`, readChild, options);
  const { links, arrayRels } = readLinks(document._links, `${at}/_links`, options, firstByRel);
  return new Resource({
    links,
    arrayRels,
    state: readState(document, at, options),
    embedded: role === 'collection' ? { ...embedded, _items: undefined } : embedded,
    items: role === 'collection' ? [embedded?._items ?? [], embedded?.item ?? []].flat() : undefined,
    actions: readActions(document, allFields, role, at, options),
    fields: readFields(allFields, 'self', at, options),
  });
}

/**
 * Reads a Collection.HAL document from text, bytes or an already parsed value, and makes its default actions
 * explicit. `State` is a claim: it is not checked.
 */
export function parseCollectionHal<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: ParseOptions,
): Resource<State> {
  const root = readJson(input, options);
  if (!isRecord(root)) {
    throw new LinksError('invalid', 'The root of a Collection.HAL document must be an object', { at: '' });
  }
  return readResource(root, '', true, new Map(), options) as Resource<State>;
}

/** Reads `application/collection_hal+json`. */
export const collectionHalParser: Parser = {
  mediaTypes: ['application/collection_hal+json'],
  parse: parseCollectionHal,
};
