import { Link, Resource } from '@links/core';
import { parseHtmlLinks, serializeHtmlLinks } from '@links/serializer-html';
import { parseLinkHeader, serializeLinkHeader } from '@links/serializer-link-header';
import { describe, expect, test } from 'vitest';
import { formats } from './support/formats.ts';
import { listen, strict } from './support/index.ts';

const codecs = [
  ...formats.map(({ name, parser, serializer, carries }) => ({
    name,
    read: parser.parse,
    write: serializer.serialize,
    carries,
  })),
  {
    name: 'Link header',
    read: (text) => new Resource({ links: parseLinkHeader(text) }),
    write: serializeLinkHeader,
    carries: {},
  },
  {
    name: '<link> tags',
    read: (text) => new Resource({ links: parseHtmlLinks(text) }),
    write: serializeHtmlLinks,
    carries: {},
  },
];

const title = 'say "a", b;\r\n<b>&amp;</b> \\ 链接';
const resource = new Resource({
  links: [
    new Link('https://example.com/rels/{rel}', 'curies', { name: 'shop' }),
    new Link('/orders/1?a=1&b=2', ['shop:order', 'next'], { title }),
  ],
});

describe.each(codecs)('from $name', (from) => {
  test.each(codecs)('to $name', (to) => {
    const first = from.read(from.write(resource, strict)).with({ actions: [] });
    const second = to.read(to.write(first, strict));
    for (const rel of ['https://example.com/rels/order', 'next']) {
      expect(second.getLinksByRel(rel)).toMatchObject([{ href: '/orders/1?a=1&b=2', attributes: { title } }]);
    }
  });
});

test.each(codecs.filter(({ carries }) => !carries.templates))(
  '$name skips a template, and writes no curies link',
  ({ read, write }) => {
    const options = listen();
    const written = write(resource.withLink(new Link('/orders{?id}', 'search')), options);
    expect(
      read(written)
        .getLinks()
        .flatMap(({ rels }) => rels),
    ).toEqual(['https://example.com/rels/order', 'next']);
    expect(options.codes).toEqual(['lossy']);
  },
);

test.each([serializeLinkHeader, serializeHtmlLinks])('state is no loss for %o', (write) => {
  expect(write(resource.withState({ id: 1 }), strict)).toBe(write(resource));
});
