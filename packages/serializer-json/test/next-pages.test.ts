import { createClient } from '@links/client';
import { createJsonParser, jsonParser, parseJson, toJson } from '@links/serializer-json';
import { describe, expect, test } from 'vitest';
import { listen, strict } from '../../../tests/support/index.ts';
import { serveFetch } from '../../../tests/support/server.ts';

const API = 'https://api.example';
const rows = [{ id: 'a' }, { id: 'b' }];
const linksOf = (resource) => resource.getLinks().map(({ rels, href }) => `${rels} ${href.replace(API, '')}`);
const stripe = { object: 'list', has_more: true, data: rows };

describe('an inferred next page', () => {
  test.each([
    [{ items: rows, nextPageToken: 'a+b=&' }, '', '?pageToken=a%2Bb%3D%26'],
    [{ nextPageToken: 't2' }, '?pageToken=t1&k=%E9&q=a+b,c&flag#top', '?pageToken=t2&k=%E9&q=a+b,c&flag'],
    [{ books: rows, next_page_token: 't' }, '?page%5Ftoken=s&fields=a{b}', '?page%5Ftoken=t&fields=a%7Bb%7D'],
    [{ items: rows, metadata: { continue: 'c' } }, '?limit=2', '?limit=2&continue=c'],
    [stripe, '?limit=2', '?limit=2&starting_after=b'],
    [{ ...stripe, data: [{ id: 0 }] }, '', '?starting_after=0'],
    [{ content: rows, number: 0, last: false }, '?size=2', '?size=2&page=1'],
    [
      { items: rows, metadata: { continue: 'c' } },
      '?resourceVersion=7&resourceVersionMatch=Exact',
      '?continue=c',
    ],
    [stripe, '?ending_before=z', '?ending_before=a'],
    [{ ...stripe, object: 'search_result', next_page: 'WzE=' }, '?query=a', '?query=a&page=WzE%3D'],
    [{ ...stripe, last_id: 'b' }, '', '?after=b'],
    [{ object: 'list', results: rows, has_more: true, next_cursor: 'c' }, '', '?start_cursor=c'],
    [{ ok: true, members: rows, response_metadata: { next_cursor: 'c=' } }, '', '?cursor=c%3D'],
    [{ rows, next_offset: 2 }, '', '?offset=2'],
    [{ rows, nextCursor: 0 }, '', '?cursor=0'],
    [{ results: rows, total: 9, limit: 2, from: 8, next: 6 }, '', '?from=6'],
    [{ records: rows, offset: 'itr/rec' }, '', '?offset=itr%2Frec'],
    [{ issues: rows, total_count: 60, offset: 0, limit: 2 }, '', '?offset=2'],
    [{ hits: rows, query: 'a', offset: 2, limit: 2, estimatedTotalHits: 5 }, '?offset=2', '?offset=4'],
    [{ issues: rows, startAt: 0, maxResults: 2, total: 3 }, '', '?startAt=2'],
    [{ values: rows, start: 0, isLastPage: false, nextPageStart: 2 }, '', '?start=2'],
    [{ products: rows, total: 9, skip: 0, limit: 2 }, '', '?skip=2'],
    [{ total: 9, limit: 2, skip: 0, data: rows }, '', '?%24skip=2'],
    [{ total: 9, limit: 2, skip: 2, data: rows }, '?$skip=2', '?$skip=4'],
    [{ total_rows: 9, offset: 5, rows }, '?startkey=1&limit=2', '?startkey=1&limit=2&skip=2'],
    [{ issues: rows, total_count: 60, offset: 2, limit: 2 }, '?page=2', '?page=3'],
    [{ items: rows, page: 1, page_count: 3, total_count: 250 }, '', '?page=2'],
    [{ first: 1, prev: null, next: 2, last: 3, pages: 3, items: 6, data: rows }, '?_page=1', '?_page=2'],
    [{ content: rows, page: { number: 0, size: 2, totalElements: 5, totalPages: 3 } }, '', '?page=1'],
    [{ content: rows, number: 0, last: false }, '?page=1', '?page=2'],
    [{ _embedded: { payments: rows }, page: 1, total: 3 }, '', '?page=2'],
    [{ rows, total: 5 }, '?page[number]=2&page[size]=100', '?page[number]=3&page[size]=100'],
    [{ rows, meta: { next_page: 2 } }, '', '?page=2'],
    [{ id: 'search-1', items: rows, offset: 0, limit: 2, total: 3 }, '', '?offset=2'],
  ])('in %j at %s gives the next page, and adds nothing else', (document, query, next) => {
    const page = parseJson(document, { ...strict, base: `${API}/list${query}` });
    const plain = parseJson(document, strict);
    expect([linksOf(page), linksOf(plain)]).toEqual([[`next /list${next}`], []]);
    expect(jsonParser.inferredNextOf(page)).toBe(page.getLink('next'));
    expect([page.state, page.items]).toEqual([plain.state, plain.items]);
    expect(toJson(page, strict)).toEqual(document);
  });

  test.each([
    [{ items: rows, nextPageToken: '' }],
    [{ items: rows, nextPageToken: null, next_page_token: {} }],
    [{ items: rows, metadata: { continue: '' } }],
    [{ items: rows, metadata: 'continue' }],
    [{ ...stripe, has_more: false }],
    [{ ...stripe, object: 'search_result' }],
    [{ ...stripe, data: [] }],
    [{ content: rows, number: 1, last: true }],
    [{ content: rows, page: { number: 2, size: 2, totalElements: 6, totalPages: 3 } }, '?page=2'],
    [{ issues: rows, total_count: 4, offset: 2, limit: 2 }, '?offset=2'],
    [{ issues: [], total_count: 4, offset: 0, limit: 0 }],
    [{ items: rows, page: 1, page_count: 1, total_count: 250, filtered_count: 2 }],
    [{ rows, total: 22 }, '?page=3&per_page=10'],
    [{ rows, total: 90, next_page: null }, '?page=3'],
    [{ members: rows, response_metadata: { next_cursor: '' } }],
    [{ id: 7, items: rows, total: 30 }, '?page=1'],
    [{ number: 7, items: rows, total: 30 }],
    [{ id: 7, tags: rows, next_url: '/episodes/8' }],
    [{ title: 'An episode', number: 1, last: false }],
  ])('%j has no next page', (document, query = '') =>
    expect(linksOf(parseJson(document, { ...strict, base: `${API}/list${query}` }))).toEqual([]),
  );

  test.each([
    [{ 'x-total-count': '5' }, '?page=1', ['next /list?page=2']],
    [{ 'x-total-count': '4' }, '?page=2', []],
    [{ 'x-total-count': '5' }, '', ['next /list?offset=2']],
    [{ 'x-total-count': '5' }, '?after=a', []],
    [{ 'x-total-count': '5' }, '?starting_after=a', []],
    [{ 'x-wp-totalpages': '2' }, '', ['next /list?page=2']],
    [{ 'content-range': '2-3/5' }, '?offset=2', ['next /list?offset=4']],
  ])('of a bare array with %j at %s', (headers, query, links) => {
    const page = parseJson(rows, { ...strict, base: `${API}/list${query}`, headers: new Headers(headers) });
    expect([linksOf(page), toJson(page, strict)]).toEqual([links, rows]);
  });

  test('keeps the digits of a large cursor', () =>
    expect(linksOf(parseJson('{"ids":[1],"next_cursor":1374004777531007833}', { base: API }))).toEqual([
      'next /?cursor=1374004777531007833',
    ]));

  test("gives way to the document's own link or action", () => {
    const read = (link) => parseJson({ nextPageToken: 't', links: [link] }, { base: API });
    const linked = read({ rel: 'next', href: '/own' });
    expect([linksOf(linked), jsonParser.inferredNextOf(linked)]).toEqual([['next /own'], undefined]);
    expect(linksOf(read({ rel: 'next', href: '/own', method: 'POST' }))).toEqual([]);
  });
});

test.each([
  [{ tickets: rows, users: rows, next_page: '/2', count: 9 }],
  [{ tickets: rows, after_url: '/2', end_of_stream: false }],
  [{ values: rows, nextPage: '/2', startAt: 0, total: 9 }],
  [{ rows, next: '2', next_url: '/2', truncated: false }],
  [{ data: rows, paging: { cursors: { after: 'c' }, next: '/2' } }],
  [{ data: rows, next_page: { offset: 'c', uri: '/2' } }],
  [{ objects: rows, meta: { next: '/2' } }],
  [{ records: rows, done: false, nextRecordsUrl: '/2' }],
  [{ _embedded: { rows }, _links: { next: { href: '/2' } } }],
  [{ rows: null, pagination: { next_url: '/2' } }],
  [{ ID: 1, Orders: rows, 'Orders@odata.nextLink': '/2' }, 'Orders'],
])("the URL in %j is the server's own next page, and stays in the state", (document, items = undefined) => {
  const page = parseJson(document, { ...strict, items, base: `${API}/list` });
  expect([linksOf(page), jsonParser.inferredNextOf(page)]).toEqual([['next /2'], undefined]);
  expect([page.state, toJson(page, strict)]).toEqual([document, document]);
});

test.each([
  [{ items: rows, links: [{ rel: 'next', href: 7 }] }],
  [{ items: rows, links: [{ rel: 'next', url: '/2' }] }],
  [{ data: rows, links: { next: { href: {} } } }],
  [{ rows, more: 2 }, 'more'],
])('the next page of %j cannot be read, which the resource tells', (document, next = undefined) => {
  const page = parseJson(document, { next });
  expect([linksOf(page), page.shape.unread]).toEqual([[], ['next']]);
});

describe('links that stay in the state', () => {
  const metadata = (id) => ({ __metadata: { uri: `/Books(${id})` } });
  const author = { Author: { __deferred: { uri: '/Books(1)/Author' } } };

  test("FHIR's", () => {
    const link = [
      { relation: 'self', url: '/Patient' },
      { relation: 'next', url: '/Patient?q={a}' },
      { relation: 'last' },
      { other: {} },
      null,
    ];
    const page = parseJson({ link }, strict);
    expect(linksOf(page)).toEqual(['self /Patient', 'next /Patient?q=%7Ba%7D']);
    expect([page.state, toJson(page, strict), jsonParser.inferredNextOf(page)]).toEqual([
      { link },
      { link },
      undefined,
    ]);
  });

  test.each([
    [{ d: { results: [{ ...metadata(1), ...author }, author] } }, [[], ['self', 'Author'], ['Author']]],
    [{ d: { ...metadata(1), ...author, Title: 'T' } }, [['self', 'Author']]],
    [{ ...metadata(1), Editor: { __deferred: {} } }, [['self']]],
    [[metadata(1)], [[], ['self']]],
  ])("OData 2's in %j", (document, rels) => {
    const page = parseJson(document, { ...strict, base: API });
    const hrefs = { self: '/Books(1)', Author: '/Books(1)/Author' };
    expect([page, ...page.items].map(linksOf)).toEqual(
      rels.map((own) => own.map((rel) => `${rel} ${hrefs[rel]}`)),
    );
    expect(toJson(page, strict)).toEqual(document);
  });
});

test.each([
  [
    '@odata.context',
    '@odata.nextLink',
    '../$metadata#Books',
    'Authors(1)/books?$skip=2',
    '/s/Authors(1)/books?$skip=2',
  ],
  ['@context', '@nextLink', `${API}/t/$metadata#Authors(1)/books`, 'Books?$skip=2', '/t/Books?$skip=2'],
  ['odata.metadata', 'odata.nextLink', '/s/$metadata#Books', 'Books?$skip=2', '/s/Books?$skip=2'],
  ['@odata.context', '@odata.nextLink', '/s/$metadata#Books', '?$skip=2', '/s/Authors(1)/books?$skip=2'],
  ['@odata.context', '@odata.nextLink', 'https://[/$metadata', 'more', '/s/Authors(1)/more'],
  ['@context', '@nextLink', 'https://schema.example/', 'more', '/s/Authors(1)/more'],
])("OData's %s and %s: under %s, %s is %s", (contextKey, nextKey, context, next, expected) => {
  const document = { [contextKey]: context, [nextKey]: next, value: rows };
  expect(linksOf(parseJson(document, { ...strict, base: `${API}/s/Authors(1)/books` }))).toEqual([
    `next ${expected}`,
  ]);
  expect(linksOf(parseJson(document, strict))).toEqual([`next ${next}`]);
});

describe('a next path through an array', () => {
  test.each([
    [{ paging: [{ url: '/1' }, { url: '/2' }] }, 'paging.1.url'],
    [{ paging: [{ prev: '/1' }, { next: '/2' }] }, 'paging.next'],
    [[{ next: '/2' }, { id: 1 }], '0.next'],
  ])('%j at %s', (document, next) => {
    const page = parseJson(document, { ...strict, next });
    expect([linksOf(page), toJson(page, strict)]).toEqual([['next /2'], document]);
  });

  test.each([[[{ url: '/1' }, { url: '/2' }]], [[{ url: 2 }]]])(
    '%j gives no link, with a warning',
    (paging) => {
      const options = listen({ next: 'paging.url' });
      expect(linksOf(parseJson({ paging }, options))).toEqual([]);
      expect(options.warnings).toMatchObject([{ code: 'invalid', at: '/paging/0/url' }]);
    },
  );
});

test.each([
  ['Google', 'pageToken', (id, more) => ({ items: [{ id }], nextPageToken: more ? `${id}` : undefined })],
  [
    'Kubernetes',
    'continue',
    (id, more) => ({ items: [{ id }], metadata: { continue: more ? `${id}` : '' } }),
  ],
  ['Stripe', 'starting_after', (id, more) => ({ object: 'list', data: [{ id }], has_more: more }), 'data'],
  ['Spring', 'page', (id, more) => ({ content: [{ id }], number: id - 1, last: !more })],
  [
    'FHIR',
    'after',
    (id, more) => ({
      entry: [{ resource: { id } }],
      link: more ? [{ relation: 'next', url: `?kind=a&after=${id}` }] : [],
    }),
    'entry.resource',
  ],
])('the client pages through %s', async (_, parameter, pageOf, items) => {
  const { url } = await serveFetch((request) => {
    const query = new URL(request.url).searchParams;
    const id = Number(query.get(parameter)) + 1;
    return query.get('kind') === 'a'
      ? Response.json(pageOf(id, id < 3))
      : new Response(null, { status: 400 });
  });
  const client = createClient({ parsers: [createJsonParser({ items })], ...strict });
  const ids = [];
  for await (const { resource } of client.items(`${url}?kind=a`)) ids.push(resource.state.id);
  expect(ids).toEqual([1, 2, 3]);
});
