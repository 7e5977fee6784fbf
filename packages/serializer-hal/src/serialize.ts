import type { LinkSource, Resource, Serializer } from '@links/core';
import {
  embeddedOf,
  resourceOf,
  setOwn,
  warn,
  warnParts,
  withCuriesInScope,
  writeJson,
} from '@links/plugin-kit';
import { type HalLink, type HalSerializeOptions, writeLinks } from './profile/write-links.ts';

/** A HAL document as plain JSON data. */
export interface HalDocument {
  _links?: Record<string, HalLink | HalLink[]>;
  _embedded?: Record<string, HalDocument | HalDocument[]>;
  [key: string]: unknown;
}

const RESERVED = ['_links', '_embedded'];
const UNCARRIED = ['actions', 'fields'] as const;

function writeResource(
  resource: Resource<object>,
  depth: number,
  options?: HalSerializeOptions,
): HalDocument {
  // `writeJson` leaves out the keys that stay undefined.
  const links = writeLinks(resource, options);
  const document = { _links: links, ...resource.state } as HalDocument;
  if (document._links !== links || document._embedded !== undefined) {
    for (const key of RESERVED.filter((each) => each in resource.state)) {
      warn(options, 'lossy', `Left out the reserved state key "${key}"`);
    }
    Object.assign(document, { _links: links, _embedded: undefined });
  }

  for (const [rel, children] of embeddedOf(resource, depth, options)) {
    const write = (child: Resource): HalDocument => writeResource(child, depth + 1, options);
    document._embedded ??= {};
    setOwn(document._embedded, rel, Array.isArray(children) ? children.map(write) : write(children));
  }
  warnParts(resource, UNCARRIED, options);
  return document;
}

/** Writes a resource, or bare links, as a HAL document. Actions and fields are `lossy`. */
export function serializeHal(source: Resource<object> | LinkSource, options?: HalSerializeOptions): string {
  return writeJson(writeResource(withCuriesInScope(resourceOf(source)), 0, options));
}

/** The document that `serializeHal` writes, as an object of your own to change or to hand to a framework. */
export function toHal(source: Resource<object> | LinkSource, options?: HalSerializeOptions): HalDocument {
  return JSON.parse(serializeHal(source, options));
}

/** Writes `application/hal+json`. */
export const halSerializer: Serializer = { mediaTypes: ['application/hal+json'], serialize: serializeHal };
