import type { LinkSource, Resource, Serializer } from '@links/core';
import { resourceOf, withCeiling } from '@links/plugin-kit';
import { writeXml } from '@links/plugin-kit/xml';
import type { AtomSerializeOptions } from './types.ts';
import { writeRoot } from './writing/write-feed.ts';

/**
 * Writes a resource with items as an Atom feed, and any other, or bare links, as an entry document. Where state and
 * options lack what Atom requires, it writes a stand-in and warns `missing`. It never reads the clock.
 */
export function serializeAtom(source: Resource<object> | LinkSource, options?: AtomSerializeOptions): string {
  const resource = resourceOf(source);
  return writeXml((lines) => writeRoot(resource, lines, withCeiling(options)));
}

/** Writes `application/atom+xml`. */
export const atomSerializer: Serializer = { mediaTypes: ['application/atom+xml'], serialize: serializeAtom };
