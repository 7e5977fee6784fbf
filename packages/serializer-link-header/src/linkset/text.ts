import { type Link, type Parser, Resource, type Serializer } from '@links/core';
import { concreteLinksOf, readText, warnParts, withItemLinks } from '@links/plugin-kit';
import { writeLink } from '../header/write-link.ts';
import { readLinks } from '../parse.ts';

/** Reads `application/linkset` (RFC 9264 4.1): the header's syntax as a document, with line breaks. */
export const linksetParser: Parser = {
  mediaTypes: ['application/linkset'],
  parse(input, options) {
    const links: Link[] = [];
    readLinks(readText(input, options), links, options);
    return new Resource({ links });
  },
};

/** Writes `application/linkset` (RFC 9264 4.1), one link to a line. All but the links is `lossy`. */
export const linksetSerializer: Serializer = {
  mediaTypes: ['application/linkset'],
  serialize(resource, options) {
    warnParts(resource, { except: [] }, options);
    return concreteLinksOf(withItemLinks(resource), options)
      .map((link) => writeLink(link, options))
      .join(',\n');
  },
};
