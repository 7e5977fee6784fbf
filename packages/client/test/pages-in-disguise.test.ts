// Pages whose members the parser does not find. They are never taken for a record: not as a member, nor as an address.
import { halParser } from '@links/serializer-hal';
import { createJsonParser, jsonParser } from '@links/serializer-json';
import { describe, expect, test } from 'vitest';
import { rejection } from '../../../tests/support/index.ts';
import { redirect } from '../../../tests/support/server.ts';
import { API, all, at, json, stubbed } from './support.js';

const inTurn = (replies, parser = halParser) =>
  stubbed((_, count) => replies[count - 1], { parsers: [parser] });
const idsOf = async (items) => (await all(items)).map(({ resource }) => resource.state.id);
const two = [{ id: 1 }, { id: 2 }];
const next = { _links: { next: { href: '?page=2' } } };
const author = { id: 9, _links: { books: { href: '/books' } } };

const FULL_PAGES = [
  ['Feathers', { total: 25, limit: 2, skip: 0, data: two }],
  ['Stripe', { object: 'list', has_more: false, data: two }],
  ['Spring', { _embedded: { bookList: two } }],
  ['a count and a next page', { count: 25, ...next, _embedded: { bookList: two } }],
];

describe('behind a relation', () => {
  test.each(FULL_PAGES)('%s throws, and says what to pass', async (_, page) => {
    const { client } = inTurn([author, page]);
    const { message } = await rejection('missing', all(client.items(API, { rel: 'books' })));
    expect(message).toMatch(/pass .*(?:'data'|'bookList')/);
  });

  test.each([
    [at('/books', { page: { size: 20, totalElements: 0, totalPages: 0, number: 0 } })],
    [{ count: 0, total: 0 }],
    [new Response(null, { status: 204 })],
  ])('empty page %# has no members', async (page) => {
    const { client, codes } = inTurn([author, page]);
    expect([await all(client.items(API, { rel: 'books' })), codes]).toEqual([[], []]);
  });

  test.each(['books', 'item'])('an empty first page leads on to members under %s', async (rel) => {
    const { client, codes } = inTurn([author, { count: 0, ...next }, { _embedded: { [rel]: two } }]);
    expect([await idsOf(client.items(API, { rel: 'books' })), codes]).toEqual([[1, 2], []]);
  });

  test('an order with a total and lines is a member, even with no id', async () => {
    const { client, codes } = inTurn([author, { total: 30, _embedded: { lines: two } }]);
    const members = await all(client.items(API, { rel: 'books' }));
    expect([members.map(({ resource }) => resource.state), codes]).toEqual([[{ total: 30 }], []]);
  });
});

describe('there is no address', () => {
  async function expectNoDelete(visit, requests) {
    await rejection('missing', visit.delete());
    expect(requests.map(({ method }) => method)).not.toContain('DELETE');
  }

  test.each(FULL_PAGES)('after a POST that is redirected to %s', async (_, page) => {
    const { client, requests } = inTurn([redirect('/books', 303), page]);
    await expectNoDelete(await client.request(`${API}/books/new`, { method: 'POST' }), requests);
  });

  test('after a link whose path lacks a variable, even once it is refreshed', async () => {
    const users = { users: ['a', 'b'] };
    const { client, requests } = inTurn([
      { _links: { user: { href: '/users/{id}', templated: true } } },
      users,
      users,
    ]);
    const visit = await (await client.get(API)).follow('user');
    await expectNoDelete(visit, requests);
    await expectNoDelete(await visit.refresh(), requests);
  });

  test.each([1, 2])('for one of %i items whose self is their page', async (count) => {
    const { client, requests } = inTurn([
      { _embedded: { item: two.slice(0, count).map((state) => at('', state)) } },
    ]);
    await expectNoDelete((await all(client.items(`${API}/books`)))[0], requests);
  });

  test("where a page's number happens to be the new id", async () => {
    const { client, requests } = inTurn([json(at('/books?page=1', { id: 1 }), {}, 201)]);
    await expectNoDelete(await client.request(`${API}/books`, { method: 'POST' }), requests);
  });
});

test.each([
  [{ count: 2, total: 25, limit: 2, offset: 0 }],
  [{ totalDocs: 25, page: 1 }],
  [{ total_entries: 25, pageNumber: 2, size: 2 }],
  [{ numFound: 25, start: 0 }],
  [{ next_cursor: 1490 }],
])('%j shows that there is more', async (state) => {
  const { client, codes } = inTurn([{ ...state, items: two }], jsonParser);
  expect([await idsOf(client.items(API)), codes]).toEqual([[1, 2], ['incomplete']]);
});

test.each([
  [
    'entry.resource',
    [{ resourceType: 'Bundle', id: 'u', total: 0, link: [{ relation: 'self', url: '/x' }] }],
  ],
  ['books', [{ nextPageToken: 'a' }, {}]],
])('a page that leaves its empty %s out is quietly empty', async (items, pages) => {
  const { client, codes, requests } = inTurn(pages, createJsonParser({ items }));
  expect([await all(client.items(API)), codes, requests.length]).toEqual([[], [], pages.length]);
});

test('an empty list of links is a relation all the same', async () => {
  const { client, codes } = inTurn([{ _links: { books: [] } }]);
  expect([await (await client.get(API)).followAll('books'), codes]).toEqual([[], []]);
});
