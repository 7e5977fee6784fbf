import { createClient } from '@links/client';
import { createJsonParser, parseJson, toJson } from '@links/serializer-json';
import { describe, expect, test } from 'vitest';
import { listen, strict } from '../../../tests/support/index.ts';
import { serveFetch } from '../../../tests/support/server.ts';

const API = 'https://api.example';
const rows = [{ id: 'a' }, { id: 'b' }];
const linksOf = (resource) => resource.getLinks().map(({ rels, href }) => `${rels} ${href.replace(API, '')}`);
const stripe = { object: 'list', has_more: true, data: rows };

describe('a cursor', () => {
  test.each([
    [{ items: rows, nextPageToken: 'a+b=&' }, '', '?pageToken=a%2Bb%3D%26'],
    [{ nextPageToken: 't2' }, '?pageToken=t1&k=%E9&q=a+b,c&flag#top', '?k=%E9&q=a+b,c&flag&pageToken=t2'],
    [{ books: rows, next_page_token: 't' }, '?page%5Ftoken=s&fields=a{b}', '?fields=a%7Bb%7D&page_token=t'],
    [{ items: rows, metadata: { continue: 'c' } }, '?limit=2', '?limit=2&continue=c'],
    [stripe, '?limit=2', '?limit=2&starting_after=b'],
    [{ ...stripe, data: [{ id: 0 }] }, '', '?starting_after=0'],
    [{ content: rows, number: 0, last: false }, '?size=2', '?size=2&page=1'],
  ])('in %j at %s gives the next page, and adds nothing else', (document, query, next) => {
    const page = parseJson(document, { ...strict, base: `${API}/list${query}` });
    const plain = parseJson(document, strict);
    expect([linksOf(page), linksOf(plain)]).toEqual([[`next /list${next}`], []]);
    expect(page.shape.derivedNext).toBe(page.getLink('next'));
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
    [stripe, '?ending_before=z'],
    [{ content: rows, number: 1, last: true }],
    [{ content: rows, number: '1', last: false }],
    [{ title: 'An episode', number: 1, last: false }],
  ])('%j has no next page', (document, query = '') =>
    expect(linksOf(parseJson(document, { ...strict, base: `${API}/list${query}` }))).toEqual([]),
  );

  test("gives way to the document's own link or action", () => {
    const read = (link) => parseJson({ nextPageToken: 't', links: [link] }, { base: API });
    const linked = read({ rel: 'next', href: '/own' });
    expect([linksOf(linked), linked.shape.derivedNext]).toEqual([['next /own'], undefined]);
    expect(linksOf(read({ rel: 'next', href: '/own', method: 'POST' }))).toEqual([]);
  });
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
    expect([page.state, toJson(page, strict), page.shape.derivedNext]).toEqual([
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
