import { Link } from '@links/core';
import { parseJsonApi, serializeJsonApi, toJsonApi } from '@links/serializer-json-api';
import { describe, expect, test } from 'vitest';
import { listen, strict, thrown } from '../../../tests/support/index.ts';
import { linksIn, record, ref, rewritten, sorted } from './support.ts';

const read = (document) => parseJsonApi(document, strict);
const bookWith = (members) => ({ data: { ...ref('books', 1), ...members } });
const ada = record('people', 9);

describe('a resource', () => {
  const document = {
    jsonapi: { version: '1.1' },
    links: { self: '/books/1?include=author', describedby: '/schema' },
    meta: { took: 3 },
    data: {
      ...ref('books', 1),
      attributes: { title: 'Tides' },
      meta: { revision: 2 },
      links: { self: '/books/1', cover: '/covers/1' },
      relationships: {
        author: {
          data: { ...ref('people', 9), meta: { role: 'lead' } },
          links: { self: '/books/1/relationships/author', related: '/books/1/author' },
        },
        reviews: { data: [ref('reviews', 5)], links: { related: '/books/1/reviews', next: '/r?page=2' } },
        series: { data: null, links: { related: '/books/1/series' } },
        sales: { links: { related: '/books/1/sales' }, meta: { count: 40 } },
      },
    },
    included: [ada, record('shops', 3)],
  };
  const book = read(document);

  test('has its identity, attributes and meta as state', () =>
    expect(book.state).toEqual({
      type: 'books',
      id: '1',
      title: 'Tides',
      _meta: { revision: 2 },
      _documentMeta: { took: 3 },
      _relationships: {
        author: { data: { type: 'people', id: '9', meta: { role: 'lead' } } },
        sales: { meta: { count: 40 } },
      },
    }));

  test('has a link by the name of each relationship that needs a request', () =>
    expect(linksIn(book)).toEqual([
      'self /books/1',
      'cover /covers/1',
      'author.self /books/1/relationships/author',
      'author.related /books/1/author',
      'reviews /books/1/reviews',
      'reviews.next /r?page=2',
      'series.related /books/1/series',
      'sales /books/1/sales',
      'describedby /schema',
    ]));

  test('embeds what is included, and placeholders for the rest', () => {
    expect(book.getEmbedded('author')[0].state).toEqual({ type: 'people', id: '9', name: 'people 9' });
    expect(book.embedded.reviews).toMatchObject([{ isPlaceholder: true, state: ref('reviews', 5) }]);
    expect(book.embedded.reviews[0].shape.identity.type).toBe('reviews');
    expect(book.embedded.series).toMatchObject({ isPlaceholder: true });
    expect(book.getEmbedded('included').map(({ state }) => state.type)).toEqual(['shops']);
  });

  test('comes back as it was, and leaves the given value alone', () => {
    const before = JSON.stringify(document);
    expect(sorted(toJsonApi(read(document), strict))).toEqual(document);
    expect(JSON.stringify(document)).toBe(before);
  });

  test("gives the document its new self once the resource's has changed", () => {
    const moved = book.withoutLink(book.getLink('self')).withLink(new Link('/b/1', 'self'));
    expect(toJsonApi(moved).links.self).toBe('/b/1?include=author');
  });

  test('resolves all hrefs against base, and writes them so', () => {
    const resolved = parseJsonApi(document, { base: 'https://example.com/' });
    expect(resolved.getLinks().filter(({ href }) => !href.startsWith('https://example.com/'))).toEqual([]);
    expect(serializeJsonApi(resolved)).not.toContain('"/');
  });
});

test('a collection has its meta as state, and no null link', () => {
  const page = read({ data: [ada], meta: { total: 1 }, links: { next: '/2', prev: null } });
  expect([page.isCollection, page.state, page.items[0].state.id]).toEqual([true, { total: 1 }, '9']);
  expect(linksIn(page)).toEqual(['next /2']);
});

test("a link object's members and meta are attributes, and its rel beats its key", () => {
  const self = {
    href: '/a',
    rel: 'canonical',
    title: 'A',
    hreflang: ['de', 'fr'],
    meta: { size: 0, rel: 1 },
  };
  expect(read({ data: [], links: { self } }).getLinks()).toEqual([
    new Link('/a', 'canonical', { size: 0, title: 'A', hreflang: ['de', 'fr'] }),
  ]);
});

test("the document's next comes before a relationship of that name", () => {
  const document = { ...bookWith({ relationships: { next: { links: { related: '/sequel' } } } }) };
  expect(linksIn(read({ ...document, links: { next: '/page' } }))).toEqual(['next /page', 'next /sequel']);
  expect(rewritten(document)).toEqual(document);
});

test('errors are state, and no error slot', () => {
  const failure = read({ errors: [{ status: '404' }] });
  expect([failure.state, failure.isError]).toEqual([{ errors: [{ status: '404' }] }, false]);
});

test("identifiers as primary data lead to what is included, as at a relationship's self", () => {
  const document = { data: [{ ...ref('people', 9), meta: { since: 2020 } }], included: [ada] };
  expect(read(document).items[0].state.name).toBe('people 9');
  expect(rewritten(document)).toEqual(document);
});

test('a lid identifies a resource that has no id yet', () => {
  const draft = { type: 'people', lid: 'a', attributes: { name: 'Bo' } };
  const relationships = { author: { data: { type: 'people', lid: 'a' } } };
  const document = { data: { type: 'books', relationships }, included: [draft] };
  expect(read(document).getEmbedded('author')[0].state).toEqual({ type: 'people', lid: 'a', name: 'Bo' });
  expect(rewritten(document)).toEqual(document);
});

test.each([
  ['null data', { data: null }],
  ['null data with meta and links', { data: null, meta: { a: 1 }, links: { self: '/a' } }],
  ['only meta', { meta: {} }],
  ['an entry point', { meta: {}, links: { books: '/books', 'node--page': { href: '/pages' } } }],
  ['nothing included', { data: [], included: [] }],
  ['included beside null data', { data: null, included: [ada] }],
  ['no errors', { errors: [] }],
  ['errors with meta', { errors: [{ id: '1', links: { about: '/e' }, meta: { a: 1 } }], meta: { b: 2 } }],
  ['errors as strings', { errors: ['NotFound'] }],
  ['only a top-level self', { ...bookWith({}), links: { self: '/a' } }],
  ["only the resource's self", bookWith({ links: { self: { href: '/a', meta: { title: 'A' } } } })],
  [
    'links as objects, and one as text',
    {
      data: [{ href: '/1' }, '/2', { href: '/3' }].map((self, id) => ({ ...ref('a', id), links: { self } })),
    },
  ],
  [
    'a second link whose rel is self',
    { ...bookWith({ links: { self: '/a' } }), links: { self: '/a', alias: { href: '/b', rel: 'self' } } },
  ],
  [
    'a self under another key',
    { ...bookWith({ links: { alias: { href: '/b', rel: 'self' } } }), links: { self: '/a' } },
  ],
  ...['previous', 'describedby', 'Next'].map((name) => [
    `a relationship named ${name}`,
    bookWith({ relationships: { [name]: { links: { related: '/books/0' } } } }),
  ]),
  ['an id and a lid', bookWith({ lid: 'a' })],
  ['an attribute named lid', bookWith({ attributes: { lid: 'blue' } })],
  ['an attribute named lid, and no id', { data: { type: 'jars', attributes: { lid: true } } }],
  ['both kinds of lid', bookWith({ lid: 'a', attributes: { lid: 'blue' } })],
  ['an attribute named errors', bookWith({ attributes: { errors: [1] } })],
  ['names beyond ASCII', bookWith({ attributes: { größe: 1, 'first name': 'A' } })],
  [
    "a space in a relationship's name",
    bookWith({ relationships: { 'a b': { data: [], links: { self: '/s' } } } }),
  ],
  ['names that are not allowed', bookWith({ attributes: { _id: 1, '@type': 'A' }, meta: { 'a.b': 1 } })],
  ['__proto__', bookWith({ attributes: JSON.parse('{"__proto__":{"a":1}}') })],
  ["another producer's meta.rel", bookWith({ relationships: { a: { data: [], meta: { rel: 'b' } } } })],
  ["another producer's otherLinks", { data: [], meta: { otherLinks: ['/a'] } }],
  ['several resources with no id', { data: [{ type: 'a' }, { type: 'a' }] }],
  [
    'a repeated identifier with its own meta each time',
    bookWith({ relationships: { a: { data: [1, 2].map((n) => ({ ...ref('a', 1), meta: { n } })) } } }),
  ],
  [
    'a relationship named included',
    { data: record('books', 1, { included: [ref('people', 9)] }), included: [ada, record('shops', 1)] },
  ],
])('a document with %s comes back as it was', (_, document) => expect(rewritten(document)).toEqual(document));

describe('departures from the specification', () => {
  test('attributes named type and id keep their values, under other keys', () => {
    const document = bookWith({ attributes: { type: 'novel', id: 7, _id: 8 } });
    const options = listen();
    const book = parseJsonApi(document, options);
    expect(book.state).toEqual({ type: 'books', id: '1', _type: 'novel', __id: 7, _id: 8 });
    expect(options.warnings.map(({ at }) => at)).toEqual(['/data/attributes/type', '/data/attributes/id']);
    expect(toJsonApi(book, strict)).toEqual(document);
  });

  test('numeric ids are text, and match', () => {
    const book = read({ data: record('books', 1, { author: { type: 'people', id: 9 } }), included: [ada] });
    expect(book.getEmbedded('author')[0].state.id).toBe('9');
  });

  test('a list of links under one key gives them all, and @ members are passed over', () => {
    const members = { '@a': 1, links: { '@b': '/b', help: ['/1', '/2'] }, relationships: { '@c': 1 } };
    expect(linksIn(read(bookWith(members)))).toEqual(['help /1', 'help /2']);
  });

  test('errors beside data are kept, but not written', () => {
    const options = listen();
    const book = parseJsonApi({ ...bookWith({}), errors: [{ code: 'a' }] }, options);
    expect(book.state._errors).toEqual([{ code: 'a' }]);
    expect(toJsonApi(book, options)).toEqual(bookWith({}));
    expect(options.codes).toEqual(['invalid', 'lossy']);
  });

  test('of two resources with one identity, the first wins', () => {
    const options = listen();
    const page = parseJsonApi({ data: [ada], included: [{ ...ada, attributes: { name: 'B' } }] }, options);
    expect(page.items[0].state.name).toBe('people 9');
    expect(options.messages).toEqual(['Skipped /included/0: /data/0 has the same type and id']);
  });

  test.each([
    ['', { links: {} }],
    ['/atomic:results', { meta: {}, 'atomic:results': [] }],
    ['/errors', { errors: { code: 'a' } }],
    ['/data/0', { data: ['a'] }],
    ['/data', { data: { id: '1' } }],
    ['/data/id', { data: { type: 'a', id: {} } }],
    ['/included', { data: [], included: {} }],
    ['/data/attributes', bookWith({ attributes: 'a' })],
    ['/data/meta', bookWith({ meta: 1 })],
    ['/data/links/self', bookWith({ links: { self: { href: 1 } } })],
    ['/data/links/self', bookWith({ links: { self: 1 } })],
    ['/data/relationships/a~1b', bookWith({ relationships: { 'a/b': 1 } })],
    ['/data/relationships/a/data', bookWith({ relationships: { a: { data: 'x' } } })],
    ['/data/relationships/a/data/0', bookWith({ relationships: { a: { data: [{ type: 'a' }] } } })],
  ])('a fault at "%s" is reported there, and stops strict mode', (at, document) => {
    const options = listen();
    parseJsonApi(document, options);
    expect(options.warnings).toMatchObject([{ code: 'invalid', at }]);
    expect(thrown('invalid', () => read(document)).at).toBe(at);
  });

  test.each([
    [{ message: 'Hello' }, 'must have "data", "errors" or "meta"'],
    [{ data: 'a' }, '/data must be a resource object'],
    [[], 'must be a JSON object'],
  ])('%j is refused', (document, cause) =>
    expect(thrown('invalid', () => parseJsonApi(document)).message).toContain(cause),
  );
});

test('integers keep their digits, as ids too', () => {
  const big = '9007199254740993';
  const text = `{"data":{"type":"a","id":${big},"attributes":{"n":-${big}},"relationships":{"b":{"data":{"type":"b","id":${big}}}}}}`;
  const root = parseJsonApi(text, strict);
  expect([root.state.id, root.state.n, root.embedded.b.state.id]).toEqual([big, -BigInt(big), big]);
  expect(serializeJsonApi(root.withState({ ...root.state, id: BigInt(big) }))).toBe(
    text.replaceAll(`"id":${big}`, `"id":"${big}"`),
  );
});

test('an item keeps the places of its links when it is written alone, and when they have moved', () => {
  const data = { ...ref('books', 1), links: { cover: { href: '/c', meta: { title: 'Cover' } } } };
  const [book] = read({ data: [data] }).items;
  const moved = book.with({ links: book.getLink('cover').withHref('/d') });
  expect(toJsonApi(moved, strict).data.links).toEqual({ cover: { href: '/d', meta: { title: 'Cover' } } });
});
