import { type LinkSource, LinksError, type Resource, type Serializer } from '@links/core';
import { resourceOf, withCuriesInScope } from '@links/plugin-kit';
import type { HalLink, HalSerializeOptions } from './profile/write-links.ts';
import { writeDocument } from './write-document.ts';

/** A HAL document as plain JSON data. */
export interface HalDocument {
  _links?: Record<string, HalLink | HalLink[]>;
  _embedded?: Record<string, HalDocument | HalDocument[]>;
  [key: string]: unknown;
}

/** Writes a resource, or bare links, as a HAL document. Actions and fields are `lossy`. */
export function serializeHal(source: Resource<object> | LinkSource, options?: HalSerializeOptions): string {
  const root = withCuriesInScope(resourceOf(source)) as Resource;
  try {
    return writeDocument(root, options);
  } catch (cause) {
    if (!(cause instanceof RangeError)) throw cause;
    throw new LinksError('limit', `The document is too large to write: ${cause.message}`, { cause });
  }
}

/** The document that `serializeHal` writes, as an object of your own to change or to hand to a framework. */
export function toHal(source: Resource<object> | LinkSource, options?: HalSerializeOptions): HalDocument {
  return JSON.parse(serializeHal(source, options));
}

/** Writes `application/hal+json`. */
export const halSerializer: Serializer = { mediaTypes: ['application/hal+json'], serialize: serializeHal };
