import { Action, Link, LocalizedText, Resource } from '@links/core';
import { parseHal, serializeHal } from '@links/serializer-hal';
import { parseJsonApi, serializeJsonApi, toJsonApi } from '@links/serializer-json-api';
import { describe, expect, test } from 'vitest';
import { foreignLink, listen, strict, thrown } from '../../../tests/support/index.ts';
import { linksIn, record, ref, sorted } from './support.ts';

const write = (parts, options) => toJsonApi(new Resource(parts), { ...strict, ...options });
const back = (parts) => parseJsonApi(write(parts), strict);
const at = (href, state, parts) => new Resource({ state, links: new Link(href, 'self'), ...parts });
const slot = (state) => new Resource({ state, isPlaceholder: true });
const book = ref('books', 1);

test('a resource that was declared for any format', () => {
  const links = [
    new Link('/orders/7', 'self'),
    new Link('/orders/8', 'next'),
    new Link('/invoices/7', 'invoice', { title: 'Invoice', size: 0, draft: false }),
  ];
  const embedded = { customer: at('/customers/2', { name: 'Bo' }) };
  expect(write({ state: { id: 7, at: new Date(0) }, links, embedded })).toEqual({
    links: { self: '/orders/7', next: '/orders/8' },
    data: {
      type: 'orders',
      id: '7',
      attributes: { at: '1970-01-01T00:00:00.000Z' },
      links: { self: '/orders/7' },
      relationships: {
        customer: { data: { type: 'customer', id: '/customers/2' } },
        invoice: { links: { related: { href: '/invoices/7', title: 'Invoice', meta: { size: 0 } } } },
      },
    },
    included: [
      { type: 'customer', id: '/customers/2', attributes: { name: 'Bo' }, links: { self: '/customers/2' } },
    ],
  });
});

describe('identities', () => {
  test('the type option names the primary data, or as a function any resource', () => {
    const parts = { items: [at('/a', {}, { embedded: { owner: at('/b'), shop: at('/c') } })] };
    const typesOf = ({ data, included }) => [...data, ...included].map(({ type }) => type);
    expect(typesOf(write(parts))).toEqual(['item', 'owner', 'shop']);
    expect(typesOf(write(parts, { type: 'carts' }))).toEqual(['carts', 'owner', 'shop']);
    const type = (_, rel) => ({ owner: 'people' })[rel];
    expect(typesOf(write(parts, { type }))).toEqual(['item', 'people', 'shop']);
    expect(thrown('invalid', () => write(parts, { type: 'a/b' })).message).toContain('"a/b"');
  });

  test('an id is what JSON makes of it, and one that is made up is unused', () => {
    const states = [{ id: { toJSON: () => 'ab' } }, {}, { id: 'generated-1' }];
    const { data } = write({ items: states.map((state) => new Resource({ state })) });
    expect(data.map(({ id }) => id)).toEqual(['ab', 'generated-2', 'generated-1']);
  });

  test('lid is an attribute, since only a request has local ids', () =>
    expect(write({ state: { lid: 'blue' } })).toEqual({
      data: { type: 'resource', id: 'generated-1', attributes: { lid: 'blue' } },
    }));

  test('equal copies are included once, with what they embed', () => {
    const author = () => at('/ada', {}, { embedded: { address: new Resource({ state: { city: 'Hull' } }) } });
    const { included } = write({
      items: ['/1', '/2'].map((href) => at(href, {}, { embedded: { author: author() } })),
    });
    expect(included.map(({ type }) => type)).toEqual(['author', 'address']);
  });

  test('what copies embed under different relations never shares a made-up id', () => {
    const address = (state) => new Resource({ state: { type: 'addresses', ...state } });
    const fans = [{ home: address({ city: 'Hull' }) }, { work: address({ floor: 3 }) }].map((embedded) =>
      at('/ada', {}, { embedded }),
    );
    const { included } = write({ state: book, embedded: { fans } });
    expect(included.slice(1).map(({ attributes }) => attributes)).toEqual([{ city: 'Hull' }, { floor: 3 }]);
  });

  test('a made-up id is not that of a given identity', () => {
    const named = new Resource({ state: { a: 1 }, shape: { identity: ref('owner', 'generated-1') } });
    const { included } = write({
      state: book,
      embedded: { owner: [named, new Resource({ state: { b: 2 } })] },
    });
    expect(included.map(({ id }) => id)).toEqual(['generated-1', 'generated-2']);
  });

  test('of resources that differ, the first stays, and nothing is included for the other', () => {
    const options = listen();
    const author = [at('/ada', { name: 'A' }), at('/ada', { name: 'B' }, { embedded: { pet: at('/cat') } })];
    expect(write({ state: book, embedded: { author } }, options).included).toMatchObject([
      { attributes: { name: 'A' } },
    ]);
    expect(options.codes).toEqual(['lossy']);
  });

  test('placeholders are linkage alone', () => {
    const embedded = { author: slot(ref('people', 9)), series: slot(), tags: [slot({ id: 3 }), slot()] };
    expect(write({ state: book, embedded })).toEqual({
      data: {
        ...book,
        relationships: {
          author: { data: ref('people', 9) },
          series: { data: null },
          tags: { data: [ref('tags', 3)] },
        },
      },
    });
    expect(write({ items: [slot(book), slot()] })).toEqual({ data: [book] });
  });
});

describe('relations', () => {
  test('that are URIs, repeated or taken get legal names, and read back as they were', () => {
    const rels = ['https://example.com/rels/gift_card#', 'help', 'help', 'title', 'type', '/', '__proto__'];
    const links = rels.map((rel, index) => new Link(`/${index}`, rel));
    const parts = { state: { ...book, title: 'T' }, links, embedded: { 'urn:x:help': at('/h') } };
    expect(Object.keys(write(parts).data.relationships)).toEqual([
      'help',
      'gift-card',
      'help-2',
      'help-3',
      'title-2',
      'type-2',
      'related',
      'proto',
    ]);
    const read = back(parts);
    expect(read.getLinks()).toEqual(links);
    expect(read.getEmbedded('urn:x:help')[0].state).toEqual({ type: 'help', id: '/h' });
    expect(read.state).toEqual(parts.state);
    expect(toJsonApi(read, strict)).toEqual(write(parts));
  });

  test('a link to what is embedded keeps its relation, and is no to-many link', () => {
    const links = [new Link('/ada', 'author'), new Link('/t/1', 'tags'), new Link('/all', 'reviews')];
    const embedded = { author: at('/ada'), tags: [at('/t/1')], reviews: [at('/r/1')] };
    const { relationships } = write({ state: book, links, embedded }).data;
    expect(Object.keys(relationships)).toEqual(['author', 'tags', 'reviews', 'tags-2']);
    expect(relationships.author.links).toEqual({ related: { href: '/ada', rel: 'author' } });
    expect(linksIn(back({ state: book, links, embedded })).sort()).toEqual([
      'author /ada',
      'reviews /all',
      'tags /t/1',
    ]);
  });

  test('that have no place beside a collection, or beside nothing, go into meta', () => {
    const links = [new Link('/2', 'next'), new Link('/help', 'help', { title: 'Help' })];
    const otherLinks = [{ href: '/help', rel: 'help', title: 'Help' }];
    const parts = { items: [], state: { total: 0 }, links };
    expect(write(parts)).toEqual({ data: [], links: { next: '/2' }, meta: { total: 0, otherLinks } });
    expect([back(parts).state, linksIn(back(parts))]).toEqual([{ total: 0 }, ['help /help', 'next /2']]);
    expect(toJsonApi(foreignLink('/help', ['help'], { title: 'Help' }))).toEqual({ meta: { otherLinks } });
  });
});

test('a document keeps its content on the way through HAL', () => {
  const author = { data: ref('people', 9), links: { self: '/s', related: '/r' }, meta: { a: 1 } };
  const document = {
    data: [{ ...record('books', 1), relationships: { author }, meta: { b: 2 } }],
    included: [record('people', 9), record('shops', 1)],
    meta: { total: 1 },
  };
  const hal = serializeHal(parseJsonApi(document), strict);
  expect(sorted(toJsonApi(parseHal(hal), strict))).toEqual(document);
});

test('state with nothing but errors is an error document', () => {
  const errors = [
    { status: 422, source: { pointer: '/data' }, field: 'title', meta: { a: 1 } },
    'Too late',
    new Error('No stock'),
    7,
  ];
  expect(write({ state: { errors } })).toEqual({
    errors: [
      { status: '422', source: { pointer: '/data' }, meta: { a: 1, field: 'title' } },
      { detail: 'Too late' },
      { detail: 'No stock' },
      { detail: '7' },
    ],
  });
  expect(write({ state: { id: 1, errors: ['a'] } }).data.attributes).toEqual({ errors: ['a'] });
  expect(write({ state: { errors: [] } }).data.attributes).toEqual({ errors: [] });
});

test('an empty resource is null', () => expect(serializeJsonApi(new Resource())).toBe('{"data":null}'));

const withLink = (attributes) => ({ state: book, links: new Link('/a', 'help', attributes) });
const withChild = (author) => ({ state: book, embedded: { author } });

test.each([
  ['"_secret"', { state: { _secret: 1 } }],
  ['"__proto__"', { state: JSON.parse('{"__proto__":1}') }],
  ['"a.b"', { items: [], state: { 'a.b': 1 } }],
  ['"image/png"', { state: { type: 'image/png' } }],
  ['"id"', { state: { id: [1] } }],
  ['_meta', { state: { _meta: 1 } }],
  ['_relationships', { state: { _relationships: 1 } }],
  ['_documentMeta', withChild(at('/a', { _documentMeta: {} }))],
  ['"otherLinks"', { items: [], state: { otherLinks: 1 }, links: new Link('/a', 'help') }],
  ['"rel"', { state: { _relationships: { 'a:b': { meta: { rel: 1 } } } }, embedded: { 'a:b': [] } }],
  ['"type" of _meta', { state: { type: 'a', _meta: { type: 'b' } }, shape: { identity: book } }],
  ['"author"', { items: [], embedded: { author: at('/a') } }],
  ['an earlier one', { items: [at('/a'), at('/a')] }],
  ['an error', withChild(new Resource({ isError: true }))],
  ['placeholder', withChild(slot({ name: 'A' }))],
  ['placeholder', withChild(slot({ id: 1, name: 'A' }))],
  ['template', { links: new Link('/{a}', 'self') }],
  ['actions', withChild(at('/a', {}, { actions: [new Action({ name: 'pay', method: 'POST' })] }))],
  ['"title*"', withLink({ 'title*': 'A' })],
  ['language', withLink({ title: new LocalizedText('Tee', 'de') })],
])('the loss of %s is reported once (%#)', (subject, parts) => {
  const options = listen();
  parseJsonApi(write(parts, options), strict);
  expect(options.warnings).toMatchObject([{ code: 'lossy', message: expect.stringContaining(subject) }]);
});
