import type { LinkSource, SerializeOptions } from '@links/core';
import { linksOf, withCeiling } from '@links/plugin-kit';
import { writeLink } from './write-link.ts';

/**
 * Writes links, templated or not, as the value of a `Link-Template` header (RFC 9652), in printable ASCII.
 * No links give `""`.
 *
 * @example
 * response.setHeader('link-template', serializeLinkTemplate(new Link('/orders{?q}', 'search')));
 */
export function serializeLinkTemplate(source: LinkSource, options?: SerializeOptions): string {
  const writing = withCeiling(options);
  return linksOf(source, writing)
    .flatMap((link) => writeLink(link, writing) ?? [])
    .join(', ');
}
