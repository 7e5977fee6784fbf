import type { LinkSource, Resource, SerializeOptions, Serializer } from '@links/core';
import { resourceOf, toJsonData, withCeiling, writeJson } from '@links/plugin-kit';
import { writeDocument } from './write-resource.ts';

/**
 * Writes a resource, or bare links, as plain JSON: the state, with `items` and a `links` array. One that
 * `parseJson` read is written in the layout that it had.
 */
export function serializeJson(source: Resource<object> | LinkSource, options?: SerializeOptions): string {
  return writeJson(writeDocument(resourceOf(source), withCeiling(options)));
}

/**
 * The document that `serializeJson` writes, as data of your own to change or to hand to a framework. It is an
 * object, unless the resource was read from something else. `Document` is a claim: it is not checked.
 */
export function toJson<Document = Record<string, unknown>>(
  source: Resource<object> | LinkSource,
  options?: SerializeOptions,
): Document {
  return toJsonData(writeDocument(resourceOf(source), withCeiling(options))) as Document;
}

/** Writes `application/json`. */
export const jsonSerializer: Serializer = { mediaTypes: ['application/json'], serialize: serializeJson };
