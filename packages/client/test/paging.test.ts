// A list is whole, or the caller ended it, or paging throws.
import { setTimeout } from 'node:timers/promises';
import { halParser } from '@links/serializer-hal';
import { htmlParser } from '@links/serializer-html';
import { createJsonParser, jsonParser } from '@links/serializer-json';
import { describe, expect, test } from 'vitest';
import { rejection } from '../../../tests/support/index.ts';
import { API, all, at, json, stubbed } from './support.js';

const LIST = `${API}/books`;
const BOOKS = Array.from({ length: 25 }, (_, index) => ({ id: index + 1 }));
const IDS = BOOKS.map(({ id }) => id);
const two = BOOKS.slice(0, 2);
const from = (offset) => BOOKS.slice(offset, offset + 10);
const onPage = (page) => from((page - 1) * 10);
const idsOf = async (items) => (await all(items)).map(({ resource }) => resource.state.id);
const inTurn = (replies, parser = jsonParser) =>
  stubbed((_, count) => replies[count - 1], { parsers: [parser] });

/** A server whose reply is made from its query, in which digits are numbers. */
function serving(answer, options) {
  const numeric = ([name, text]) => [name, /^\d+$/.test(text) ? Number(text) : text];
  const queryOf = (url) => Object.fromEntries([...new URL(url).searchParams].map(numeric));
  return stubbed((request) => answer(queryOf(request.url), request), { parsers: [jsonParser], ...options });
}

/** The ids that were given before paging threw, and the error's message. */
async function upTo(code, items) {
  const ids = [];
  const read = async () => {
    for await (const { resource } of items) ids.push(resource.state.id);
  };
  return { message: (await rejection(code, read())).message, ids };
}

const byOffset = ({ offset = 0 }) => ({ issues: from(offset), total_count: 25, offset, limit: 10 });
const byCursor = ({ cursor = 0 }) => ({
  members: from(cursor),
  response_metadata: { next_cursor: cursor < 20 ? `${cursor + 10}` : '' },
});
const byLink = ({ page = 1 }) =>
  json(onPage(page), page < 3 ? { link: `<?page=${page + 1}>; rel=next` } : {});

test.each([
  ['a count of pages', '', ({ page = 1 }) => ({ items: onPage(page), page, page_count: 3, total_count: 25 })],
  ['an offset', '', byOffset],
  [
    'a filtered total',
    '',
    ({ offset = 0 }) => ({ data: from(offset), meta: { total_count: 90, filter_count: 25 } }),
  ],
  ['a total alone', '', ({ offset = 0 }) => ({ items: from(offset), count: 25 })],
  ['full pages at an offset', '?limit=10&offset=0', ({ offset }) => from(offset)],
  ['full pages with numbers', '?page=1', ({ page }) => onPage(page)],
  [
    'an offset, beside a list of scalars',
    '',
    ({ start = 0 }) => ({ total: 25, start, tags: ['a'], messages: from(start) }),
  ],
  [
    'a next number',
    '?_page=1',
    ({ _page }) => ({ first: 1, next: _page < 3 ? _page + 1 : null, pages: 3, data: onPage(_page) }),
  ],
  ['X-Total-Count', '?page=1', ({ page }) => json(onPage(page), { 'x-total-count': 25 })],
  ['X-WP-TotalPages', '?page=1', ({ page }) => json(onPage(page), { 'x-wp-totalpages': 3 })],
  [
    'a next_page URL',
    '',
    ({ page = 1 }) => ({ tickets: onPage(page), next_page: page < 3 ? `${LIST}?page=${page + 1}` : null }),
  ],
  [
    'an older URL',
    '',
    ({ at = 0 }) => ({ revisions: from(at), older: at < 20 ? `?at=${at + 10}` : undefined }),
  ],
  ['a next_cursor', '', byCursor],
  ['a Link header', '', byLink],
  [
    "Spring's page",
    '',
    ({ page = 0 }) => ({ content: onPage(page + 1), page: { number: page, totalPages: 3 } }),
  ],
  ['pages from 0', '', ({ page = 0 }) => ({ hits: onPage(page + 1), page, nbPages: 3, nbHits: 25 })],
  [
    "Stripe's search",
    '',
    ({ page = 'p0' }) => ({
      object: 'search_result',
      data: from(+page.slice(1)),
      has_more: page !== 'p20',
      next_page: page === 'p20' ? null : `p${+page.slice(1) + 10}`,
    }),
  ],
  [
    "Kubernetes' continue",
    '?resourceVersion=0&resourceVersionMatch=Exact',
    ({ continue: at = 0, ...rest }) =>
      at && Object.keys(rest).length
        ? json({}, {}, 400)
        : { items: from(at), metadata: { continue: at < 20 ? `${at + 10}` : '' } },
  ],
  [
    'links that the last page lacks',
    '',
    ({ at = 0 }) => ({
      ports: from(at),
      ...(at < 20 && { ports_links: [{ rel: 'next', href: `?at=${at + 10}` }] }),
    }),
  ],
])('a list is whole by %s, in three requests', async (_, search, answer) => {
  for (const ahead of [false, true]) {
    const { client, requests, codes } = serving(answer);
    expect([await idsOf(client.items(LIST + search, { ahead })), requests.length, codes]).toEqual([
      IDS,
      3,
      [],
    ]);
    expect(await all(client.pages(LIST + search, { ahead }))).toHaveLength(3);
  }
});

test("Stripe's ending_before goes backwards", async () => {
  const { client } = serving(({ ending_before }) => {
    const end = Number(ending_before.slice(1)) - 1;
    const data = BOOKS.slice(Math.max(end - 10, 0), end).map(({ id }) => ({ id: `b${id}` }));
    return { object: 'list', data, has_more: end > 10 };
  });
  expect(new Set(await idsOf(client.items(`${LIST}?ending_before=b26`))).size).toBe(25);
});

test("OData's nested next link goes on", async () => {
  const { client } = inTurn(
    [{ Id: 7, Orders: two, 'Orders@odata.nextLink': '/2' }, { value: [{ id: 3 }] }],
    createJsonParser({ items: 'Orders' }),
  );
  const outcome = await idsOf(client.items(API)).catch(({ code }) => code);
  expect([[1, 2, 3], 'incomplete']).toContainEqual(outcome);
});

describe('the items', () => {
  test.each([
    [{ _embedded: { payments: two } }, undefined, halParser],
    [{ ok: true, rows: two, errors: [], warnings: ['a'] }],
    [{ id: 9, books: two, tags: [] }, 'books'],
    [{ rows: two, columns: ['id'] }, 'rows'],
  ])('of %j are found', async (document, rel = undefined, parser = jsonParser) => {
    expect(await idsOf(inTurn([document], parser).client.items(API, { rel }))).toEqual([1, 2]);
  });

  test.each([[['a', 'b']], [{ repositories: ['a', 'b'] }]])('of %j are values', async (document) => {
    const items = await all(inTurn([document]).client.items(API));
    expect(items.map(({ resource }) => resource.state)).toEqual([{ value: 'a' }, { value: 'b' }]);
  });

  test.each([
    [{ ID: 1, name: 'a' }],
    [{ _id: 1, tags: ['a'] }],
    [{ ok: false, error: 'Denied' }],
    [{ hits: { hits: two } }],
    [{ data: { id: 1 } }],
    [{ rows: two }, 'rosw'],
    [{ ids: [1], facets: two }],
    [{ total: 2, rows: two, facets: two }],
    [{ links: [{ rel: 'books', href: '/books' }] }, 'boks'],
  ])('of %j are missing', async (document, rel = undefined) => {
    await rejection('missing', all(inTurn([document]).client.items(API, { rel })));
  });

  test.each([
    [{ id: 4, books: [] }, 'books'],
    [{ rows: [] }],
    [{ rows: null }],
    [{ totalCount: 0 }, 'books'],
    [{ page: { number: 3 } }, 'books'],
    [{ resourceType: 'Bundle', id: 'u', total: 0, link: [{ relation: 'self', url: '/x' }] }],
  ])('of %j are none', async (document, rel = undefined) => {
    expect(await all(inTurn([document]).client.items(API, { rel }))).toEqual([]);
  });
});

describe('a later page without the list', () => {
  const first = { kind: 'books', _links: { next: { href: '/2' } }, _embedded: { books: two } };

  test.each([[{}], [{ kind: 'books', page: 2 }], [at('/2')], [new Response(null, { status: 204 })]])(
    'is empty: %j',
    async (last) => {
      expect(await idsOf(inTurn([first, last], halParser).client.items(API))).toEqual([1, 2]);
    },
  );

  test.each([
    [() => ({ ok: false, error: 'Slow down' }), 'Slow down'],
    [() => ({ messages: ['Slow down'] }), 'Slow down'],
    [() => ({ kind: 'error' }), '/2'],
    [() => ({ result: 'failed' }), '/2'],
    [() => ({ meta: { error: 'Slow down' } }), 'Slow down'],
    [() => json({}, {}, 202), '/2'],
  ])('throws: %#', async (last, words) => {
    const failed = await upTo('missing', inTurn([first, last()], halParser).client.items(API));
    expect(failed).toEqual({ ids: [1, 2], message: expect.stringContaining(words) });
    await rejection('missing', all(inTurn([first, last()], halParser).client.pages(API)));
  });
});

describe('a page with no way on', () => {
  const counted = { 'x-total-count': '25' };
  // HAL's parser infers no next page.
  const clientOf = (members, headers) => stubbed(() => json({ data: two, ...members }, headers)).client;

  test.each([
    [{ total: 25, limit: 2, skip: 0 }],
    [{ count: 2, total: 25 }],
    [{ meta: { pagination: { page: 1, pageSize: 2, total: 3 } } }],
    [{ page: { number: 0, size: 2, totalElements: 4 } }],
    [{ total_entries: 25, pageNumber: 2, size: 2 }],
    [{ limit: 2 }],
    [{ Done: false, Last: 2 }],
    [{ next: 2 }],
    [{ next: null, has_more: true }],
    [{ bookmark: 'g1' }],
    [{ next_cursor: 1490 }],
    [{ truncated: true }],
    [{ _links: { next: { href: 7 } } }],
    [{}, counted],
    [{}, { 'x-wp-totalpages': '2' }],
    [{}, { link: '/2; rel=next' }],
  ])('throws after its items for %j, %j', async (members, headers = {}) => {
    const client = clientOf(members, headers);
    expect(await upTo('incomplete', client.items(API))).toEqual({
      ids: [1, 2],
      message: expect.stringContaining('the next option'),
    });
    await rejection('incomplete', all(client.pages(API)));
    await rejection('incomplete', all(client.items(client.restore((await client.get(API)).snapshot()))));
    for (const options of [{ next: false }, { next: () => undefined }, { until: () => true }])
      expect(await idsOf(client.items(API, options))).toEqual([1, 2]);
  });

  test.each([
    [{ total: 25, limit: 2, skip: 23 }],
    [{ page: 2, per_page: 10, total_count: 12 }],
    [{ page: { number: 1, size: 2, totalElements: 4 } }, {}, '?page=1'],
    [{ id: 7, total: 30 }],
    [{ limit: 3 }],
    [{ title: 'Chores', done: false }],
    [{ limit: 2, next: null }],
    [{ numberMatched: 2, data: [] }],
    [{ next_page: null, total: 25, next_billing_date: '2030' }],
    [{ bookmark: 'g1', data: [] }],
    [{ has_more: false, cursor: 'c', _links: { next: { href: '/2' } } }],
    [{}, counted, '?_start=23'],
    [{}, counted, '?starting_after=23'],
    [{}, { ...counted, link: '</>; rel=prev' }],
  ])('is the last for %j, %j', async (members, headers = {}, search = '') => {
    expect(await all(clientOf(members, headers).pages(API + search))).toHaveLength(1);
  });

  test("is the last after the server's own link, whatever its total", async () => {
    const pages = [json(two, { link: '</2>; rel=next', ...counted }), json([{ id: 3 }], counted)];
    expect(await idsOf(inTurn(pages).client.items(API))).toEqual([1, 2, 3]);
  });

  test('throws for a total within the object that holds the items, and for a bookmark after a POST', async () => {
    const hits = { hits: { total: { value: 25 }, hits: two } };
    await rejection(
      'incomplete',
      all(inTurn([hits, hits], createJsonParser({ items: 'hits.hits' })).client.items(API)),
    );
    await rejection('incomplete', all(inTurn([hits]).client.pages(API)));
    const { client } = inTurn([{ docs: two, bookmark: 'g1' }]);
    await rejection('incomplete', all(client.items(await client.request(API, { method: 'POST' }))));
  });
});

describe('a full page that says nothing', () => {
  const knowing = (name, answer) => (query) =>
    Object.keys(query).some((own) => own !== name) ? json({}, {}, 400) : { results: answer(query[name]) };

  test.each([
    ['offset', ({ offset = 0 }) => from(offset)],
    ['skip, and refuses others', knowing('skip', (skip = 0) => from(skip))],
    ['skip, and filters by others', ({ skip = 0, offset }) => (offset ? [] : from(skip))],
    ['pages from 1', ({ page = 1 }) => onPage(page)],
    ['_page', ({ _page = 1 }) => onPage(_page)],
    ['pages from 0', knowing('page', (page = 0) => onPage(page + 1))],
  ])('goes on where the server heeds %s', async (_, answer) => {
    for (const ahead of [false, true])
      expect(await idsOf(serving(answer).client.items(LIST, { ahead }))).toEqual(IDS);
    expect(await all(serving(answer).client.pages(LIST))).toHaveLength(3);
  });

  test.each([
    ['ignores every parameter', () => from(0), 5],
    ['has no more at an offset', ({ offset = 0 }) => from(0).slice(offset), 2],
    ['has no second page', ({ page = 1 }) => (page > 1 ? json({}, {}, 404) : from(0)), 5],
  ])('is the whole list where the server %s', async (_, answer, count) => {
    const { client, requests } = serving(answer);
    expect([await idsOf(client.items(LIST)), requests.length]).toEqual([IDS.slice(0, 10), count]);
  });

  test('throws where the server takes each parameter for a filter', async () => {
    const { client } = serving((query) => (Object.keys(query).length ? [] : from(0)));
    await expect(all(client.items(LIST))).rejects.toMatchObject({ code: 'incomplete' });
  });

  test('is whole where only a value changes between the requests', async () => {
    let messages = 0;
    const queues = () => from(0).map(({ id }) => ({ name: `q${id}`, messages: id === 5 ? messages++ : 0 }));
    expect(await all(serving(queues).client.items(LIST))).toHaveLength(10);
  });

  test('throws where every request after it is refused', async () => {
    const { client } = stubbed((_, count) => (count > 1 ? json({}, {}, 401) : from(0)), {
      parsers: [jsonParser],
    });
    expect((await rejection('http', all(client.items(LIST)))).status).toBe(401);
  });

  test('takes no parameter for an offset that counts something else', async () => {
    const { client } = serving(({ offset = 0, skip = 0 }) => from(offset * 2 + skip));
    expect(await idsOf(client.items(LIST))).toEqual(IDS);
  });

  test('throws at its limit where nothing leads on, and where the server fails', async () => {
    await rejection('incomplete', all(serving(() => two).client.items(`${LIST}?limit=2`)));
    for (const status of [429, 500])
      await rejection(
        'http',
        all(serving(({ offset }) => (offset ? json({}, {}, status) : from(0))).client.items(LIST)),
      );
  });

  test.each([25, 13])(
    'throws where its items were deleted from %i before it was asked about',
    async (count) => {
      let books = BOOKS.slice(0, count);
      const answer = knowing('skip', (skip = 0) => books.slice(skip, skip + 10));
      async function deleteEach() {
        for await (const { record } of serving(answer).client.items(LIST))
          books = books.filter(({ id }) => id !== record.id);
      }
      await rejection('incomplete', deleteEach());
    },
  );

  test('throws where the order is not fixed, or the items are all equal', async () => {
    const shifting = ({ page = 1 }) => (page > 1 ? [...BOOKS.slice(10, 19), BOOKS[3]] : from(0));
    expect((await upTo('incomplete', serving(shifting).client.items(LIST))).ids).toHaveLength(10);
    await rejection('incomplete', all(serving(() => from(0).map(() => ({ author: 1 }))).client.items(LIST)));
  });

  test('throws where a parameter changes the layout, and after a POST', async () => {
    const enveloping = ({ offset }) => (offset ? { data: from(offset), total: 25 } : from(0));
    await rejection('missing', all(serving(enveloping).client.items(LIST)));
    for (const [page, body] of [
      [from(0), {}],
      [two, { limit: 2 }],
    ]) {
      const { client, requests } = inTurn([page]);
      await rejection('incomplete', all(client.items(await client.request(LIST, { method: 'POST', body }))));
      expect(requests).toHaveLength(1);
    }
  });

  test('asks nothing with next: false, at an unusual size, or after a cursor', async () => {
    expect(await idsOf(inTurn([from(0)]).client.items(LIST, { next: false }))).toHaveLength(10);
    expect(await idsOf(inTurn([BOOKS.slice(0, 11)]).client.items(LIST))).toHaveLength(11);
    const pages = [{ items: two, nextPageToken: 'a' }, { items: BOOKS.slice(2, 4) }];
    expect(await idsOf(inTurn(pages).client.items(`${LIST}?pageSize=2`))).toEqual([1, 2, 3, 4]);
  });
});

describe("a server's next that leaves a parameter out", () => {
  const linking = (listOf, hasTotal) => (query) => {
    const [list, end] = [listOf(query), (query.offset ?? 0) + 5];
    const next = end < list.length ? `?offset=${end}` : null;
    return { rows: list.slice(end - 5, end), next, total: hasTotal ? list.length : undefined };
  };
  const evens = BOOKS.filter(({ id }) => id % 2 === 0);

  test('throws before the items of a list with another total', async () => {
    const { client } = serving(linking(({ even }) => (even ? evens : BOOKS), true));
    expect(await upTo('incomplete', client.items(`${LIST}?even=1`))).toEqual({
      ids: [2, 4, 6, 8, 10],
      message: expect.stringContaining('"even"'),
    });
  });

  test('throws at once for an order, and otherwise when an item comes again', async () => {
    const { client } = serving(linking(({ sort, newest }) => (sort || newest ? BOOKS.toReversed() : BOOKS)));
    expect((await upTo('incomplete', client.items(`${LIST}?sort=-id`))).ids).toHaveLength(5);
    await rejection('incomplete', all(client.items(`${LIST}?newest=1`)));
  });

  test("throws before items that break the filter, also on a cursor's way", async () => {
    const pages = [{ data: [{ id: 1, k: 1 }], next: '?cursor=a' }, { data: [{ id: 2, k: 2 }] }];
    expect((await upTo('incomplete', inTurn(pages).client.items(`${LIST}?k=1`))).ids).toEqual([1]);
    expect(await idsOf(inTurn(pages).client.items(`${LIST}?q=1`))).toEqual([1, 2]);
  });

  test('throws where the filter was the body of a POST', async () => {
    const { client } = serving((query, { method }) =>
      linking(() => (method === 'POST' ? evens : BOOKS), true)(query),
    );
    const found = await client.request(LIST, { method: 'POST', body: { even: true } });
    expect((await upTo('incomplete', client.items(found))).ids).toHaveLength(5);
  });

  test('is followed where the server remembers it', async () => {
    expect(await all(serving(linking(() => evens, true)).client.items(`${LIST}?even=1`))).toHaveLength(12);
  });
});

test("a flag beside a record's nested list counts for that list alone", async () => {
  const author = { id: 1, posts: { docs: two, hasNextPage: true }, notes: { docs: [], hasNextPage: false } };
  const itemsAt = (items) => all(inTurn([author], createJsonParser({ items })).client.items(API));
  await rejection('incomplete', itemsAt('posts.docs'));
  expect(await itemsAt('notes.docs')).toEqual([]);
});

test("a page's one list gets the links of a template over its records' own URLs", async () => {
  const page = { total_size: 1, entries: [{ self_link: `${LIST}/1` }] };
  const { client } = inTurn([page], createJsonParser({ links: { self: '{+self_link}' } }));
  expect((await all(client.items(LIST))).map(({ address }) => address)).toEqual([`${LIST}/1`]);
});

test('a document that a template fits keeps its link, though its list has URLs too', async () => {
  const parser = createJsonParser({ links: { self: '{+url}', next: '{+onward}' } });
  const pages = [{ onward: '/2', rows: [{ id: 1, url: '/a' }] }, { rows: [{ id: 2, url: '/b' }] }];
  expect(await all(inTurn(pages, parser).client.pages(LIST))).toHaveLength(2);
});

describe('the next option', () => {
  test('finds the items of any page in its resource', async () => {
    const { client } = serving(({ at = 0 }) => ({ results: from(at), count: 25 }));
    const next = ({ resource: { items } }) => items.length > 0 && { query: { at: items.at(-1).state.id } };
    expect(await idsOf(client.items(LIST, { next }))).toEqual(IDS);
  });

  test('throws where the server ignores what it gave', async () => {
    const next = () => ({ query: { at: 2 } });
    expect((await upTo('loop', serving(() => two).client.items(LIST, { next }))).ids).toEqual([1, 2]);
  });
});

describe('an inferred page', () => {
  const spring = (number) => ({ content: onPage(number + 1), number, last: number === 2 });

  test.each([
    ['ignores the parameter', () => byOffset({}), 'repeats'],
    ['counts from 1', ({ page = 1 }) => spring(page - 1), 'repeats'],
    [
      'takes it for a filter',
      ({ skip }) => ({ skip: 0, total: skip ? 0 : 25, limit: 10, data: skip ? [] : from(0) }),
      'empty',
    ],
    ['refuses it', ({ offset }) => (offset ? json({}, {}, 400) : byOffset({})), '400'],
  ])('throws before its items where the server %s', async (_, answer, words) => {
    expect(await upTo('incomplete', serving(answer).client.items(LIST))).toEqual({
      ids: IDS.slice(0, 10),
      message: expect.stringContaining(words),
    });
  });

  test('is not requested with next: false', async () => {
    expect(await idsOf(serving(byOffset).client.items(LIST, { next: false }))).toEqual(IDS.slice(0, 10));
    expect(await idsOf(serving(byLink).client.items(LIST, { next: false }))).toEqual(IDS);
  });

  test("may be empty on a cursor's way", async () => {
    const pages = [
      { items: two, nextPageToken: 'a' },
      { nextPageToken: 'b' },
      { items: [{ id: 3 }], nextPageToken: 'c' },
      {},
    ];
    expect(await idsOf(inTurn(pages).client.items(API))).toEqual([1, 2, 3]);
  });
});

describe('deleting inside the loop', () => {
  async function deleteEach(answer, pathOf) {
    const { client } = serving((query, { method }) => (method === 'GET' ? answer(query) : {}));
    for await (const { resource } of client.items(LIST))
      await client.request(API + pathOf(resource.state.id), { method: 'DELETE' });
  }

  test.each([
    [byOffset, (id) => `/books/${id}`],
    [byLink, (id) => `/books/${id}.json`],
    [byLink, (id) => `/shelves/a/titles/${id}`],
    [byOffset, (id) => `/books?id=${id}`],
  ])('throws where pages are counted: %#', async (answer, pathOf) => {
    expect((await rejection('incomplete', deleteEach(answer, pathOf))).message).toContain('collect');
  });

  test('is right by a cursor, and of something else', async () => {
    await expect(deleteEach(byCursor, (id) => `/books/${id}`)).resolves.toBeUndefined();
    await expect(deleteEach(byOffset, (id) => `/books/${id}/lock`)).resolves.toBeUndefined();
  });
});

test('changing each item is no shift, where only its self tells it from the others', async () => {
  const titles = ['a', 'b', 'c', 'd'];
  function answer({ page = 0 }, { method, url }) {
    if (method === 'PATCH') titles[url.at(-1)] += '!';
    const item = [page * 2, page * 2 + 1].map((index) => at(`/books/${index}`, { title: titles[index] }));
    return { _links: page ? {} : { next: { href: '?page=1' } }, _embedded: { item } };
  }
  for await (const book of serving(answer, { parsers: [halParser] }).client.items(LIST)) await book.patch({});
  expect(titles).toEqual(['a!', 'b!', 'c!', 'd!']);
});

test('deleting an item by its name throws where counted pages cannot be read again', async () => {
  const { client } = serving(({ offset = 0 }) => (offset ? [] : [{ name: 'oar' }]));
  async function deleteEach() {
    const found = await client.request(`${API}/search`, { method: 'POST' });
    const next = ({ resource }) => resource.items.length > 0 && { query: { offset: 1 } };
    for await (const { record } of client.items(found, { next }))
      await client.request(`${LIST}/${record.name}`, { method: 'DELETE' });
  }
  await rejection('incomplete', deleteEach());
});

test('a total beside a nested list counts though a member was skipped', async () => {
  const hits = { books: { total: 25, rows: [...two, null] } };
  const parser = createJsonParser({ items: 'books.rows' });
  await rejection('incomplete', all(inTurn([hits, hits], parser).client.items(API)));
});

test('endless empty pages are a loop', async () => {
  const { client, requests } = serving(({ at = 0 }) => ({ items: [], next: `?at=${at + 1}` }));
  await rejection('loop', all(client.items(API)));
  expect(requests.length).toBeLessThan(1010);
});

describe('what is requested ahead', () => {
  test.each([
    [false, 1],
    [true, 2],
  ])('with ahead: %s is %i page', async (ahead, count) => {
    const { client, requests } = serving(byLink);
    await client.items(LIST, { ahead }).next();
    await setTimeout(20);
    expect(requests).toHaveLength(count);
  });

  test('fails only when its turn comes', async () => {
    const { client } = serving((query) => (query.page ? json({}, {}, 500) : byLink(query)));
    expect((await upTo('http', client.items(LIST, { ahead: true }))).ids).toHaveLength(10);
  });

  test.each([
    ['a page', { _links: { next: { href: '/slow' } }, _embedded: { item: two } }],
    ['linked members', { _links: { item: IDS.map((id) => ({ href: id > 1 ? '/slow' : '/1' })) } }],
  ])('is cancelled on leaving the loop: %s', async (_, page) => {
    const answer = ({ url }) => (url.endsWith('/slow') ? new Promise(() => {}) : page);
    const { client, requests } = stubbed(answer, { retry: 3 });
    for await (const _item of client.items(API, { ahead: true })) {
      await setTimeout(20);
      break;
    }
    await setTimeout(20);
    const slow = requests.filter(({ url }) => url.endsWith('/slow'));
    expect([slow.length < 7, new Set(slow.map(({ init }) => init.signal.aborted))]).toEqual([
      true,
      new Set([true]),
    ]);
  });
});

test("the guide's recipe for a cursor goes on at cursor 0", async () => {
  const { client } = inTurn([
    { rows: two, cursor: 0 },
    { rows: [{ id: 3 }], cursor: null },
  ]);
  const next = ({ resource: { state } }) => (state.cursor ?? '') !== '' && { query: { after: state.cursor } };
  expect(await idsOf(client.items(API, { next }))).toEqual([1, 2, 3]);
});

test("the caller's next throws before an item comes twice, though whole pages may overlap", async () => {
  const rows = [{ id: 1 }, { id: 2 }, { id: 3 }];
  // As one server does, it forgets the size when only the number is given.
  const { client } = stubbed(
    ({ url }) => {
      const number = new URL(url).searchParams.get('p');
      return { rows: number ? rows.slice(number - 1, number) : rows.slice(0, 2) };
    },
    { parsers: [jsonParser] },
  );
  const next = ({ url }) => !url.endsWith('3') && { query: { p: url.endsWith('2') ? 3 : 2 } };
  const given = [];
  async function list() {
    for await (const { resource } of client.items(API, { next })) given.push(resource.state.id);
  }
  await expect(list()).rejects.toMatchObject({ code: 'loop' });
  expect(given).toEqual([1, 2]);
  expect(await all(client.pages(API, { next }))).toHaveLength(3);
});

test('pages throws at a body that no parser read, unless its headers link the pages', async () => {
  const csv = (headers) => new Response('a,b', { headers: { 'content-type': 'text/csv', ...headers } });
  const silent = stubbed(() => csv()).client;
  await expect(all(silent.pages(API))).rejects.toMatchObject({
    code: 'missing',
    message: expect.stringContaining('text/csv'),
  });
  expect(await all(silent.pages(API, { next: false }))).toHaveLength(1);
  const linked = stubbed((_, count) => csv(count === 1 ? { link: '</2>; rel=next' } : {})).client;
  expect(await all(linked.pages(API))).toHaveLength(2);
});

test.each([1, 20, 21, 41, 57])(
  'a SCIM list of %i is whole, and templates give its records links',
  async (total) => {
    const users = Array.from({ length: total }, (_, id) => ({
      id,
      meta: { location: `${API}/Users/${id}` },
    }));
    function answer({ url }) {
      const startIndex = Number(new URL(url).searchParams.get('startIndex') ?? 1);
      const Resources = users.slice(startIndex - 1, startIndex + 19);
      return { schemas: ['urn:ListResponse'], Resources, startIndex, itemsPerPage: 20, totalResults: total };
    }
    const parsers = [createJsonParser({ links: { self: '{+meta.location}' } })];
    const { client, requests } = stubbed(answer, { parsers });
    const addresses = (await all(client.items(`${API}/Users`))).map(({ address }) => address);
    expect([addresses, requests.length]).toEqual([
      users.map(({ meta }) => meta.location),
      Math.ceil(total / 20),
    ]);
  },
);

test("a header's count of what a filter left goes before its total", async () => {
  const reply = json([{ id: 1 }], { 'x-total-count': '57', 'x-filtered-count': '1' });
  const { client } = stubbed(reply, { parsers: [jsonParser] });
  expect(await all(client.items(`${API}/books?kind=odd`))).toHaveLength(1);
});

test.each(['x-ms-continuation', 'x-ms-continuation-nextrowkey', 'x-nomad-nexttoken', 'next-page-token'])(
  'a cursor in the header %s shows more, also after a snapshot',
  async (name) => {
    const serve = (cursor) => stubbed(() => json([{ id: 1 }], { [name]: cursor }), { parsers: [jsonParser] });
    const { client } = serve('cjEw');
    const page = await client.get(API);
    for (const start of [page, client.restore(page.snapshot())])
      await expect(all(client.items(start))).rejects.toThrow(`by ${name}`);
    expect(await all(serve('').client.items(API))).toHaveLength(1);
  },
);

test('a sorted list with only a range goes on by offset', async () => {
  function answer({ url }) {
    const id = Number(new URL(url).searchParams.get('offset'));
    return json([{ id }], { 'content-range': `items ${id}-${id}/3` });
  }
  const { client } = stubbed(answer, { parsers: [jsonParser] });
  expect((await all(client.items(`${API}/notes?sort=id`))).map(({ record }) => record.id)).toEqual([0, 1, 2]);
});

test('a next page that is embedded, with no link to it, is a sign of more', async () => {
  const page = { _embedded: { item: two, next: { _embedded: { item: [{ id: 3 }] } } } };
  const { client } = inTurn([json(page, { 'content-type': 'application/hal+json' })], halParser);
  const { ids, message } = await upTo('incomplete', client.items(LIST));
  expect(ids).toEqual([1, 2]);
  expect(message).toContain('by its next');
});

describe("a server's next that keeps nothing of the request", () => {
  const POSTS = Array.from({ length: 45 }, (_, id) => ({ id }));
  function serve(tellsSize, next = '/posts', other = undefined) {
    function answer({ url }) {
      const { pathname, searchParams } = new URL(url);
      if (other && pathname === '/') return other;
      const rows = pathname === '/mine' ? POSTS.slice(0, 25) : POSTS;
      const [page, perPage] = [
        Number(searchParams.get('page') ?? 1),
        Number(searchParams.get('limit') ?? 20),
      ];
      const nextPageUrl = page * perPage < rows.length ? `${next}?page=${page + 1}` : null;
      const meta = { total: rows.length, nextPageUrl, ...(tellsSize && { perPage }) };
      return { meta, data: rows.slice((page - 1) * perPage, page * perPage) };
    }
    return stubbed(answer, { parsers: [jsonParser, htmlParser] }).client;
  }

  test.each([true, false])('throws where that changes the size (told: %s)', async (tellsSize) => {
    for (const limit of [7, 30])
      await expect(all(serve(tellsSize).items(`${API}/posts?limit=${limit}`))).rejects.toThrow(
        'lost the size',
      );
    expect(await all(serve(tellsSize).items(`${API}/posts?limit=20`))).toHaveLength(45);
  });

  test('throws where it leads into a longer list, or to a page in another format', async () => {
    await expect(all(serve(true).items(`${API}/mine`))).rejects.toThrow('part of another list');
    const home = new Response('<p>It works', { headers: { 'content-type': 'text/html' } });
    await expect(all(serve(true, '/', home).items(`${API}/mine`))).rejects.toMatchObject({ code: 'missing' });
  });
});

test.each([
  ['a total', (rows, offset, total) => ({ rows, offset, total })],
  ['nothing', (rows) => rows],
])('deleting from a list that tells %s advises to collect the items, not to stop', async (_, bodyOf) => {
  const rows = Array.from({ length: 13 }, (_, id) => ({ id }));
  function answer({ method, url }) {
    if (method === 'DELETE') return rows.shift();
    const offset = Number(new URL(url).searchParams.get('offset'));
    return bodyOf(rows.slice(offset, offset + 10), offset, rows.length);
  }
  const { client } = stubbed(answer, { parsers: [jsonParser] });
  async function empty() {
    for await (const { record } of client.items(`${API}/rows`))
      await client.request(`${API}/rows/${record.id}`, { method: 'DELETE' });
  }
  await expect(empty()).rejects.toThrow('collect the items');
});
