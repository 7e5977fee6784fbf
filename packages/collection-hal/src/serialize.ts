import type { LinkSource, Resource, Serializer } from '@links/core';
import { embeddedOf, resourceOf, setOwn, warn, withCuriesInScope, writeJson } from '@links/plugin-kit';
import type { HalLink, HalSerializeOptions } from '@links/serializer-hal';
import { writeLinks } from '@links/serializer-hal/profile';
import { defaultActions, KEYWORDS } from './profile.ts';
import { writeActions } from './write-actions.ts';

/** A Collection.HAL document as plain JSON data. */
export interface CollectionHalDocument {
  _links?: Record<string, HalLink | HalLink[]>;
  _schema?: 'collection' | 'resource';
  _fields?: Record<string, Record<string, unknown>>;
  _actions?: Record<string, Record<string, unknown>>;
  _properties?: Record<string, unknown>;
  _embedded?: Record<string, CollectionHalDocument | CollectionHalDocument[]>;
  [key: string]: unknown;
}

function hasItemDefaults(actions: Record<string, object>): boolean {
  const entries = Object.entries(actions);
  const names = defaultActions('item');
  return (
    entries.length === names.length &&
    entries.every(([name, wire]) => names.includes(name) && !Object.keys(wire).length)
  );
}

function writeResource(
  resource: Resource<object>,
  depth: number,
  options?: HalSerializeOptions,
): CollectionHalDocument {
  const { isCollection, state } = resource;
  const isItem = depth > 0 && !isCollection;
  const document: CollectionHalDocument = {};
  const links = writeLinks(resource, options);
  const { actions, fields } = writeActions(resource, options);
  if (links) document._links = links;
  if (!isItem) document._schema = isCollection ? 'collection' : 'resource';
  if (Object.keys(fields).length) document._fields = fields;
  if (!isItem || !hasItemDefaults(actions)) document._actions = actions;

  if (!isCollection) document._properties = state as Record<string, unknown>;
  for (const [key, value] of isCollection ? Object.entries(state) : []) {
    if (KEYWORDS.includes(key)) warn(options, 'lossy', `Left out the reserved state key "${key}"`);
    else setOwn(document, key, value);
  }

  const write = (child: Resource): CollectionHalDocument => writeResource(child, depth + 1, options);
  for (const [rel, children] of embeddedOf(resource, depth, options)) {
    if (rel === '_items') {
      warn(options, 'lossy', 'Left out what is embedded under the reserved "_items": declare items instead');
      continue;
    }
    document._embedded ??= {};
    const key = isCollection && rel === 'item' ? '_items' : rel;
    setOwn(document._embedded, key, Array.isArray(children) ? children.map(write) : write(children));
  }
  return document;
}

/** Writes a resource or a collection as Collection.HAL, with its actions and fields. */
export function serializeCollectionHal(
  source: Resource<object> | LinkSource,
  options?: HalSerializeOptions,
): string {
  return writeJson(writeResource(withCuriesInScope(resourceOf(source)), 0, options));
}

/** The document that `serializeCollectionHal` writes, as an object of your own. */
export function toCollectionHal(
  source: Resource<object> | LinkSource,
  options?: HalSerializeOptions,
): CollectionHalDocument {
  return JSON.parse(serializeCollectionHal(source, options));
}

/** Writes `application/collection_hal+json`. */
export const collectionHalSerializer: Serializer = {
  mediaTypes: ['application/collection_hal+json'],
  serialize: serializeCollectionHal,
};
