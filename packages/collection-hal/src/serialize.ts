import type { LinkSource, Resource, Serializer } from '@links/core';
import { resourceOf, toJsonData, withCeiling, withCuriesInScope, writeJson } from '@links/plugin-kit';
import type { HalSerializeOptions } from '@links/serializer-hal';
import type { CollectionHalDocument } from './document.ts';
import { writeResource } from './write-resource.ts';

function writeDocument(
  source: Resource<object> | LinkSource,
  options?: HalSerializeOptions,
): CollectionHalDocument {
  return writeResource(withCuriesInScope(resourceOf(source)) as Resource, 0, withCeiling(options));
}

/** Writes a resource or a collection as Collection.HAL, with its actions and fields. */
export function serializeCollectionHal(
  source: Resource<object> | LinkSource,
  options?: HalSerializeOptions,
): string {
  return writeJson(writeDocument(source, options));
}

/** The document that `serializeCollectionHal` writes, as an object of your own. */
export function toCollectionHal(
  source: Resource<object> | LinkSource,
  options?: HalSerializeOptions,
): CollectionHalDocument {
  return toJsonData(writeDocument(source, options)) as CollectionHalDocument;
}

/** Writes `application/collection_hal+json`. */
export const collectionHalSerializer: Serializer = {
  mediaTypes: ['application/collection_hal+json'],
  serialize: serializeCollectionHal,
};
