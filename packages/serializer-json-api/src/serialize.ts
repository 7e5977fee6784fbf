import type { LinkSource, Resource, Serializer } from '@links/core';
import { resourceOf, toJsonData, writeJson } from '@links/plugin-kit';
import type { JsonApiDocument } from './document.ts';
import { writeDocument } from './writing/write-document.ts';
import type { JsonApiSerializeOptions } from './writing/writing.ts';

/**
 * Writes a resource, or bare links, as a JSON:API document. Embedded resources become relationships, and are
 * included once each. Templates, actions and fields are `lossy`.
 */
export function serializeJsonApi(
  source: Resource<object> | LinkSource,
  options?: JsonApiSerializeOptions,
): string {
  return writeJson(writeDocument(resourceOf(source), options));
}

/** The document that `serializeJsonApi` writes, as an object of your own to change or to hand to a framework. */
export function toJsonApi(
  source: Resource<object> | LinkSource,
  options?: JsonApiSerializeOptions,
): JsonApiDocument {
  return toJsonData(writeDocument(resourceOf(source), options)) as JsonApiDocument;
}

/** Writes `application/vnd.api+json`. */
export const jsonApiSerializer: Serializer = {
  mediaTypes: ['application/vnd.api+json'],
  serialize: serializeJsonApi,
};
