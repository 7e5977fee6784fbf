import { createJsonParser, jsonParser, parseJson, serializeJson, toJson } from '@links/serializer-json';
import { describe, expect, test } from 'vitest';
import { listen, strict, thrown } from '../../../tests/support/index.ts';

const rows = [{ id: 1 }, { id: 2 }];
const next = { rel: 'next', href: '/2' };
const nova = [{ links: [{ rel: 'bookmark', href: '/1' }] }];

function summary(resource) {
  return {
    items: resource.isCollection ? resource.items.map(({ state }) => state) : undefined,
    links: resource.getLinks().map(({ rels, href }) => `${rels} ${href}`),
    state: resource.state,
  };
}

describe.each([
  ['a bare array', rows, rows],
  ['an empty array', [], []],
  [
    'Django REST',
    { count: 9, next: '/3', previous: '/1', results: rows },
    rows,
    ['next /3', 'prev /1'],
    { count: 9 },
  ],
  ['its only page', { next: null, previous: null, results: [] }, []],
  ['its page of scalars', { next: '?page=2', results: [1] }, undefined, ['next ?page=2'], { results: [1] }],
  ['Spotify', { items: rows, next: 'https://a.example/2', previous: '' }, rows, ['next https://a.example/2']],
  ['Bitbucket', { pagelen: 2, values: rows }, rows, [], { pagelen: 2 }],
  [
    'OData',
    { '@odata.count': 9, '@odata.nextLink': 'page2', value: rows },
    rows,
    ['next page2'],
    { '@odata.count': 9 },
  ],
  ['its last page', { '@odata.context': 'c', value: rows }, rows, [], { '@odata.context': 'c' }],
  [
    'its list of scalars',
    { '@odata.context': 'c', value: ['a'] },
    undefined,
    [],
    { '@odata.context': 'c', value: ['a'] },
  ],
  ['OData 4.01', { '@nextLink': '/2', value: rows }, rows, ['next /2']],
  ['OData 3', { 'odata.nextLink': '/2', value: rows }, rows, ['next /2']],
  [
    'OData 2',
    { d: { __count: '9', __next: '/2', results: rows } },
    rows,
    ['next /2'],
    { d: { __count: '9' } },
  ],
  [
    'Laravel',
    {
      data: rows,
      links: { first: '/1', last: null, prev: null, next: '/2' },
      meta: { links: [{ url: null }] },
    },
    rows,
    ['first /1', 'next /2'],
    { meta: { links: [{ url: null }] } },
  ],
  [
    'its single record',
    { data: { id: 1 }, links: { docs: '/d' } },
    undefined,
    ['docs /d'],
    { data: { id: 1 } },
  ],
  [
    'its paginator',
    { data: rows, links: [{ url: '/1', label: '1' }], next_page_url: '/2', prev_page_url: null },
    rows,
    ['next /2'],
    { links: [{ url: '/1', label: '1' }] },
  ],
  [
    'a links object of objects',
    { links: { self: { href: '/' }, clone: [{ href: '/a' }, { href: '/b', rel: 'mirror' }], count: 2 } },
    undefined,
    ['self /', 'clone /a', 'mirror /b'],
    { links: { count: 2 } },
  ],
  ['GeoJSON', { features: rows, items: [{}], links: [next] }, rows, ['next /2'], { items: [{}] }],
  [
    'a list of scalars before the items',
    { features: ['a'], content: rows },
    rows,
    [],
    { features: ['a'], content: rows },
  ],
  ['RDAP', { entitySearchResults: rows }, rows],
  ['OpenStack', { ports: rows, ports_links: [next] }, rows, ['next /2']],
  ["Nova's last page", { servers: nova }, [{}]],
  [
    'OGC templates',
    { linkTemplates: [{ rel: 'item', uriTemplate: '/{z}' }], links: [] },
    undefined,
    ['item /{z}'],
  ],
  ['items with items', [{ items: rows, next: '/2' }], [{ items: rows, next: '/2' }]],
  ['scalars', [1, 'a'], [{ value: 1 }, { value: 'a' }], [], { value: [1, 'a'] }],
  ['true', true, undefined, [], { value: true }],
  ['null', null, undefined, [], { value: null }],
  [
    'paths',
    { a: { b: rows, n: 2 }, p: { next: 'x' } },
    rows,
    ['next x'],
    { a: { n: 2 } },
    { items: 'a.b', next: 'p.next' },
  ],
  [
    'keys with dots',
    { 'a.b': rows, p: { 'c.d': '/2' } },
    rows,
    ['next /2'],
    {},
    { items: 'a.b', next: ['p', 'c.d'] },
  ],
  ['a last page with no next', { a: rows }, rows, [], {}, { items: 'a', next: 'p.next' }],
  [
    'a path to a link object',
    { _links: { next: { href: '/2' } } },
    undefined,
    ['next /2'],
    {},
    { next: '_links.next' },
  ],
  [
    'paths that a convention has too',
    { data: rows, links: { next: '/2' } },
    rows,
    ['next /2'],
    {},
    { items: 'data', next: 'links.next' },
  ],
  ['a wrapped record', { server: { id: 1 } }, [{ id: 1 }], [], {}, { items: 'server' }],
  ["Go's empty list", { rows: null }, [], [], {}, { items: 'rows' }],
  ['a list of bookmarks', { links: [next] }, [next], [], {}, { items: 'links' }],
  ['an order', { items: rows }, undefined, [], { items: rows }, { items: false }],
  ['an array, as state', rows, undefined, [], { value: rows }, { items: false }],
])('%s', (_, document, items, links = [], state = {}, paths = undefined) => {
  const text = JSON.stringify(document);

  test('is read', () =>
    expect(summary(createJsonParser(paths).parse(text, strict))).toEqual({ items, links, state }));

  test('is written back as it was', () => {
    const resource = parseJson(document, { ...strict, ...paths });
    expect(toJson(resource, strict)).toStrictEqual(JSON.parse(text));
    expect(JSON.parse(serializeJson(resource, strict))).toStrictEqual(JSON.parse(text));
    expect(JSON.stringify(document)).toBe(text);
  });
});

test.each([
  { billing_cycles: rows },
  { data: rows },
  { results: rows },
  { name: 'a setting', value: rows },
  { next: '/2' },
  { id: 1, servers: nova },
  { links: [{ source: 1, target: 2 }] },
  { links: ['https://a.example'] },
  { links: { homepage: 'https://a.example' } },
  { links: { next: 'node-7' } },
  { links: 'none', content: 'text' },
])('%j is all state', (state) => {
  const resource = jsonParser.parse(JSON.stringify(state), strict);
  expect(summary(resource)).toEqual({ items: undefined, links: [], state });
  expect(toJson(resource, strict)).toEqual(state);
});

test.each([['eyJpZCI6Mn0='], [2]])('the cursor %j stays state', (cursor) => {
  expect(summary(parseJson({ results: rows, next: cursor }, strict))).toEqual({
    items: rows,
    links: [],
    state: { next: cursor },
  });
});

test.each([{ data: { row: rows } }, { data: { rows: 1 } }, { data: 1, features: rows }])(
  'items that are not at their path in %j throw',
  (document) =>
    expect(() => parseJson(document, { items: 'data.rows' })).toThrow(
      expect.objectContaining({
        code: 'missing',
        at: '/data/rows',
        message: expect.stringContaining('has: data'),
      }),
    ),
);

test('an empty page may leave its list out', () =>
  expect(parseJson({ pageInfo: { totalResults: 0 } }, { items: 'rows' }).items).toEqual([]));

test('a path never reaches a prototype', () =>
  expect(parseJson({}, { items: '__proto__', next: 'constructor.name' }).isCollection).toBe(false));

test('a stray member among items is skipped with a warning', () => {
  const options = listen();
  expect(summary(parseJson({ items: [null, { id: 1 }] }, options)).items).toEqual([{ id: 1 }]);
  expect(options.warnings).toMatchObject([{ code: 'invalid', at: '/items/0' }]);
});

test.each([['rows'], [{ items: '' }], [{ items: [] }], [{ items: true }], [{ next: [1] }]])(
  '%j are no paths',
  (paths) => thrown('invalid', () => createJsonParser(paths)),
);

test.each([[undefined], [new Map()], [() => {}]])('%o is no JSON', (input) =>
  thrown('invalid', () => parseJson(input)),
);
