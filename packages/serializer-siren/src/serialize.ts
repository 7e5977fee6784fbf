import type { LinkSource, Resource, SerializeOptions, Serializer } from '@links/core';
import { resourceOf, toJsonData, withCeiling, writeJson } from '@links/plugin-kit';
import type { SirenDocument } from './document.ts';
import { writeRoot } from './write-resource.ts';

/** Writes a resource, or bare links, as a Siren entity. Templates and display fields are `lossy`. */
export function serializeSiren(source: Resource<object> | LinkSource, options?: SerializeOptions): string {
  return writeJson(writeRoot(resourceOf(source), withCeiling(options)));
}

/** The document that `serializeSiren` writes, as an object of your own to change or to hand to a framework. */
export function toSiren(source: Resource<object> | LinkSource, options?: SerializeOptions): SirenDocument {
  return toJsonData(writeRoot(resourceOf(source), withCeiling(options))) as SirenDocument;
}

/** Writes `application/vnd.siren+json`. */
export const sirenSerializer: Serializer = {
  mediaTypes: ['application/vnd.siren+json'],
  serialize: serializeSiren,
};
