import { Link, type LinkSource, type SerializeOptions } from '@links/core';
import { concreteLinksOf, warn, withCeiling } from '@links/plugin-kit';
import { serializeLinkHeader } from '@links/serializer-link-header';
import { hrefUnder, linkUnder, prefixOf } from './replies/base.ts';
import type { RespondOptions } from './replies/types.ts';

/** Node refuses a whole list if one value in it holds a space, a semicolon or a quote. */
function isAcceptedByNode(value: string): boolean {
  const parameters = value.slice(value.indexOf('>; ') + 3).split('; ');
  return parameters.every((parameter) => /^[^=;"\s]+(?:=("?)[^;"\s]*\1)?$/.test(parameter));
}

/**
 * Links as the list that Node's `writeEarlyHints` accepts: one for each relation. A link that Node would refuse
 * is left out, as `lossy`.
 *
 * @example
 * response.writeEarlyHints({ link: earlyHints(preloads) });
 */
export function earlyHints(
  source: LinkSource,
  options?: SerializeOptions & Pick<RespondOptions, 'base'>,
): string[] {
  const prefix = prefixOf(options?.base);
  return concreteLinksOf(source, withCeiling(options)).flatMap((given) => {
    const link = linkUnder(Link.from(given), (href) => hrefUnder(prefix, href));
    const { media } = link.attributes;
    const attributes = {
      ...link.attributes,
      media: typeof media === 'string' ? media.replace(/:\s+/g, ':') : media,
    };
    return link.rels.flatMap((rel) => {
      const value = serializeLinkHeader(new Link(link.href, rel, attributes), options);
      if (isAcceptedByNode(value)) return value;
      warn(
        options,
        'lossy',
        `Left out the hint for ${link.href}: Node refuses a space, ";" or a quote in a value`,
      );
      return [];
    });
  });
}
