import { validateHeaderValue } from 'node:http';
import { Action, Link, LinkSet, LinksError, LocalizedText, Resource, UriTemplate } from '@links/core';
import { earlyHints } from '@links/http';
import { serializeHal } from '@links/serializer-hal';
import { serializeHalXml } from '@links/serializer-hal-xml';
import { renderPage, serializeHtmlLinks } from '@links/serializer-html';
import { parseLinkHeader, serializeLinkHeader } from '@links/serializer-link-header';
import fc from 'fast-check';
import LinkHeader from 'http-link-header';
import { describe, expect, test } from 'vitest';
import { formats } from './support/formats.ts';
import { elementsOf } from './support/html.ts';
import { listen } from './support/index.ts';
import { readWithSaxes } from './support/xml.ts';

fc.configureGlobal({ seed: 13, numRuns: 300 });
const holds = (...parts) => fc.assert(fc.property(...parts));

const piece = fc.oneof(
  fc.constantFrom(...'"\'\\<>&;,= \t\r\n%*{}:/é茶', '🌱', '</a>', ']]>', '&amp;'),
  fc.string({ unit: 'grapheme', maxLength: 2 }),
);
/** Text that every format can hold. */
const text = fc.string({ unit: piece, maxLength: 8 });
const anyText = fc.string({
  unit: fc.oneof(piece, fc.constantFrom('\0', '\x01', '\x7f', '\ud800', '\uffff', '\f')),
  maxLength: 8,
});
const oddName = fc.constantFrom('__proto__', 'constructor', 'toString', 'toJSON', 'length');
const name = fc.oneof(oddName, fc.constantFrom('title', 'type', 'hreflang', 'x-y'));
const anyName = fc.oneof(
  name,
  anyText,
  fc.constantFrom('href', 'rel', 'anchor', 'curies', 'self', 'item', 'name', '_links', 'link', 'onclick'),
);
const recordOf = (key, value) => fc.array(fc.tuple(key, value), { maxLength: 3 }).map(Object.fromEntries);
const scalar = fc.oneof(anyText, fc.integer(), fc.boolean(), fc.constant(null));
const anyValue = fc.oneof(
  scalar,
  fc.array(scalar, { maxLength: 3 }),
  recordOf(anyName, scalar),
  anyText.map((value) => new LocalizedText(value, 'de')),
);

const linkOf = (...parts) => fc.tuple(...parts).map((given) => new Link(...given));
const plainLink = linkOf(
  fc.webUrl({ withQueryParameters: true }),
  fc.array(fc.constantFrom('next', 'self', 'urn:x:Y', '__proto__', 'constructor'), {
    minLength: 1,
    maxLength: 3,
  }),
  recordOf(
    name.map((each) => each.toLowerCase()),
    text,
  ),
);
const anyLink = linkOf(anyText, fc.array(anyName, { maxLength: 2 }), recordOf(anyName, anyValue));
const anyFields = fc.array(
  fc.record({ name: anyName, title: anyText, type: anyText, value: anyValue, pattern: anyText }),
  { maxLength: 2 },
);
const anyAction = fc
  .record({
    name: anyName,
    method: fc.constantFrom('GET', 'PUT'),
    href: anyText,
    title: anyText,
    fields: anyFields,
  })
  .map((init) => new Action(init));
const parts = {
  state: recordOf(anyName, anyValue),
  links: fc.array(anyLink, { maxLength: 3 }),
  actions: fc.array(anyAction, { maxLength: 1 }),
  fields: anyFields,
};
const leaf = fc.record(parts).map((init) => new Resource(init));
const anyResource = fc
  .record({
    ...parts,
    embedded: recordOf(anyName, leaf),
    items: fc.option(fc.array(leaf, { maxLength: 2 }), { nil: undefined }),
  })
  .map((init) => new Resource(init));

/** One entry for each relation of each link: formats group and order them in their own ways. */
function flattened(resource) {
  return resource
    .getLinks()
    .flatMap(({ href, rels, attributes }) =>
      rels.map((rel) => JSON.stringify([rel, href, Object.entries(attributes).sort()])),
    )
    .sort();
}

function expectOnlyLinksError(work) {
  try {
    work();
  } catch (error) {
    expect(error).toSatisfy(LinksError.is);
  }
}

describe.each(formats)('$name', ({ id, parser, serializer, carries }) => {
  // JSON:API forbids a member name that starts with "_", and gives each resource a type and an id.
  const canName = (key) => id !== 'json-api' || key !== '__proto__';
  const addedState = id === 'json-api' ? ['type', 'id'] : [];
  const nameableLink = plainLink.filter(({ attributes }) => Object.keys(attributes).every(canName));

  test('plain links read back the same, with no loss', () =>
    holds(fc.array(nameableLink, { maxLength: 4 }), (links) => {
      const [resource, options] = [new Resource({ links }), listen()];
      expect(flattened(parser.parse(serializer.serialize(resource, options), options))).toEqual(
        flattened(resource),
      );
      expect(options.messages).toEqual([]);
    }));

  test('any title reads back the same, unless a loss is reported', () =>
    holds(anyText, (title) => {
      const options = listen();
      const [link] = parser
        .parse(serializer.serialize(new Resource({ links: new Link('/', 'a', { title }) }), options))
        .getLinks();
      expect(link.title === title).toBe(!options.codes.includes('lossy'));
    }));

  test('any resource is written, and what is written can be read', () =>
    holds(anyResource, (resource) => {
      expect(Resource.is(parser.parse(serializer.serialize(resource)))).toBe(true);
      expect(Object.keys(Object.prototype)).toEqual([]);
    }));

  const isNested = carries.state === true && carries.embedded === true;
  test.runIf(isNested)('__proto__ and constructor are plain keys of state and relations', () =>
    holds(oddName.filter(canName), text, (key, value) => {
      const child = new Resource({ state: { [key]: value } });
      const back = parser.parse(serializer.serialize(child.withEmbedded(key, child)));
      for (const { state } of [back, back.getEmbedded(key)[0]])
        expect(Object.entries(state).filter(([own]) => !addedState.includes(own))).toEqual([[key, value]]);
    }),
  );

  test('only a LinksError escapes, for any input', () =>
    holds(
      fc.oneof(
        anyText,
        fc.uint8Array(),
        fc.json(),
        fc.anything({ withBigInt: true, withMap: true, withDate: true, withNullPrototype: true }),
      ),
      (input) => expectOnlyLinksError(() => parser.parse(input)),
    ));
});

test("a header is always accepted by Headers and by Node's setHeader, and gains no link", () =>
  holds(fc.array(anyLink), (links) => {
    const header = serializeLinkHeader(links);
    expect(new Headers({ link: header }).get('link')).toBe(header);
    for (const value of [header, ...earlyHints(links)]) validateHeaderValue('link', value);
    expect(parseLinkHeader(header).size).toBe(links.filter((link) => serializeLinkHeader(link)).length);
  }));

describe('text stays text for an independent reader', () => {
  test('http-link-header', () =>
    holds(text, (title) => {
      const [reference, ...others] = LinkHeader.parse(
        serializeLinkHeader(new Link('/', 'a', { title })),
      ).refs;
      // It collapses runs of white space.
      const loose = (value) => value.replace(/\s+/g, ' ');
      expect([loose(reference['title*']?.value ?? reference.title), others]).toEqual([loose(title), []]);
    }));

  test('JSON.parse, saxes and parse5', () =>
    holds(text, (title) => {
      const link = new Link('/', 'a', { title });
      expect(JSON.parse(serializeHal(link))._links.a.title).toBe(title);
      expect(readWithSaxes(serializeHalXml(link)).tags[1].attributes.title.value).toBe(title);
      expect(elementsOf(serializeHtmlLinks(link), 'link').map(({ attributes }) => attributes.title)).toEqual([
        title,
      ]);
    }));

  test('any resource is well-formed XML', () =>
    holds(anyResource, (resource) => readWithSaxes(serializeHalXml(resource)).tags[0].name === 'resource'));

  test('any resource gives a page with only our elements, and no handler', () => {
    const ours =
      /^(?:html|head|meta|title|style|body|main|section|article|h[1-6]|d[ldt]|ol|li|span|a|p|code|small|div|table|t(?:head|body|[rhd])|details|summary|nav|form|fieldset|legend|label|input|select|option|textarea|button)$/;
    // Any other `<link>` could load something.
    const isItemLink = (tagName, attrs) =>
      tagName === 'link' && attrs.some(({ name, value }) => name === 'rel' && value === 'item');
    holds(anyResource, (resource) => {
      const elements = elementsOf(renderPage(resource));
      expect(
        elements.filter(
          ({ tagName, attrs }) =>
            !(ours.test(tagName) || isItemLink(tagName, attrs)) ||
            attrs.some((attribute) => /^on/.test(attribute.name)),
        ),
      ).toEqual([]);
      expect(elements.filter(({ tagName }) => tagName === 'style')).toHaveLength(1);
    });
  });

  test('URLSearchParams', () =>
    holds(text, (q) => {
      expect([...new URL(new UriTemplate('https://example.com/{?q}').expand({ q })).searchParams]).toEqual([
        ['q', q],
      ]);
    }));
});

test('no with* changes its receiver', () =>
  holds(anyResource, anyLink, anyName, anyValue, anyAction, (resource, link, key, value, action) => {
    const links = new LinkSet([link]);
    const before = structuredClone([resource, link, links]);
    const results = [
      link.withHref(key),
      link.withRel(key),
      link.withoutRel(key),
      link.withAttribute(key, value),
      link.withoutAttribute(key),
      links.withLink(new Link(key)),
      links.withoutLink(link),
      resource.withState({ [key]: value }),
      resource.withLink(link),
      resource.withoutLink(resource.getLinks()[0]),
      resource.withEmbedded(key, resource),
      resource.withoutEmbedded(key),
      resource.withAction(action),
      resource.withoutAction(key),
      resource.with({ items: [] }),
    ];
    expect(results.every(Object.isFrozen)).toBe(true);
    expect(JSON.stringify(structuredClone([resource, link, links]))).toBe(JSON.stringify(before));
  }));
