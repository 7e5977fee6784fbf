import type { LinkSource, Resource, SerializeOptions, Serializer } from '@links/core';
import { resourceOf, toJsonData, writeJson } from '@links/plugin-kit';
import type { HalLink } from '@links/serializer-hal';
import { serializeLinkHeader } from '@links/serializer-link-header';
import { isTotal, TOTAL_HEADERS } from './totals.ts';
import { Writer } from './write-resource.ts';

/** A GC resource as plain JSON data. A collection is an array of them. */
export interface GcDocument {
  _links?: Record<string, HalLink[]>;
  _embedded?: Record<string, unknown>;
  [key: string]: unknown;
}

/**
 * Writes a resource by the GC conventions. A collection is a bare array: `gcSerializer.headers` gives its links
 * and totals.
 */
export function serializeGc(source: Resource<object> | LinkSource, options?: SerializeOptions): string {
  return writeJson(new Writer(options).write(resourceOf(source)));
}

/** The body that `serializeGc` writes, as data of your own. */
export function toGc(
  source: Resource<object> | LinkSource,
  options?: SerializeOptions,
): GcDocument | GcDocument[] {
  return toJsonData(new Writer(options).write(resourceOf(source))) as GcDocument | GcDocument[];
}

function headersOf(source: Resource<object>, options?: SerializeOptions): Record<string, string> {
  const resource = resourceOf(source);
  if (!resource.isCollection) return {};
  const link = serializeLinkHeader(resource, options);
  const totals = Object.entries(resource.state)
    .filter(isTotal)
    .map(([key, value]) => [TOTAL_HEADERS[key], `${value}`]);
  return { ...(link && { link }), ...Object.fromEntries(totals) };
}

/** Writes `application/json` by the GC conventions, with a collection's `link` and totals as headers. */
export const gcSerializer: Serializer & Required<Pick<Serializer, 'headers'>> = {
  mediaTypes: ['application/json'],
  serialize: serializeGc,
  headers: headersOf,
};
