import { type Link, type Parser, Resource, type Serializer } from '@links/core';
import { concreteLinksOf, readText, warnParts, withItemLinks } from '@links/plugin-kit';
import { unreadNext } from '@links/plugin-kit/paging';
import { writeLink } from '../header/write-link.ts';
import { readLinks } from '../parse.ts';

/** Reads `application/linkset` (RFC 9264 4.1): the header's syntax as a document, with line breaks. */
export const linksetParser: Parser = {
  mediaTypes: ['application/linkset'],
  parse(input, options) {
    const links: Link[] = [];
    const text = readText(input, options);
    readLinks(text, links, options);
    // What could not be read has no parts, so only its text tells its relation.
    const unread = /;\s*rel\s*=\s*"?next(?![\w-])/i.test(text)
      ? unreadNext({ rel: 'next' }, links)
      : undefined;
    return new Resource({ links, shape: unread && { unread } });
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
