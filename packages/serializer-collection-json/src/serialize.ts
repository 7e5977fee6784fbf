import type { LinkSource, Resource, SerializeOptions, Serializer } from '@links/core';
import { resourceOf, toJsonData, withCeiling, writeJson } from '@links/plugin-kit';
import type { CollectionJsonDocument } from './document.ts';
import { MEDIA_TYPE } from './vocabulary.ts';
import { writeRoot } from './write-root.ts';

/** Writes a collection, a lone resource or bare links as a Collection+JSON document. */
export function serializeCollectionJson(
  source: Resource<object> | LinkSource,
  options?: SerializeOptions,
): string {
  return writeJson(writeRoot(resourceOf(source), withCeiling(options)));
}

/** The document that `serializeCollectionJson` writes, as an object of your own to change or to hand to a framework. */
export function toCollectionJson(
  source: Resource<object> | LinkSource,
  options?: SerializeOptions,
): CollectionJsonDocument {
  return toJsonData(writeRoot(resourceOf(source), withCeiling(options))) as CollectionJsonDocument;
}

/** Writes `application/vnd.collection+json`. */
export const collectionJsonSerializer: Serializer = {
  mediaTypes: [MEDIA_TYPE],
  serialize: serializeCollectionJson,
};
