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
export function serializeLinkTemplate(source: LinkSource, given?: SerializeOptions): string {
  const options = withCeiling(given);
  return linksOf(source, options)
    .flatMap((link) => writeLink(link, options) ?? [])
    .join(', ');
}
