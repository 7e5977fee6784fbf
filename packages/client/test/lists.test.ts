import { gcParser } from '@links/gc-embed';
import { halParser } from '@links/serializer-hal';
import { createJsonParser, jsonParser } from '@links/serializer-json';
import { jsonApiParser } from '@links/serializer-json-api';
import { describe, expect, test } from 'vitest';
import { rejection } from '../../../tests/support/index.ts';
import { API, all, at, json, stubbed } from './support.js';

const FORM = 'application/x-www-form-urlencoded';
const inTurn = (replies, parser = jsonParser) =>
  stubbed((_, count) => replies[count - 1], { parsers: [parser] });
const routed = (routes, parser = halParser) =>
  stubbed(({ url }) => routes[url.replace(API, '')] ?? json({}, {}, 404), { parsers: [parser] });
const pathsOf = (list) => list.map(({ url }) => url.replace(API, ''));
const idsOf = async (items) => (await all(items)).map(({ resource }) => resource.state.id);
const items = (...ids) => ids.map((id) => ({ id }));

describe('the next page', () => {
  test.each([
    [{ items: items(1), nextPageToken: 't2' }, '/?q=a&pageToken=t2'],
    [{ items: items(1), metadata: { continue: 't2' } }, '/?q=a&continue=t2'],
    [json({ items: items(1), nextPageToken: 't2' }, { link: '</2>; rel=next' }), '/2'],
  ])('is found in page %#', async (first, path) => {
    const { client, requests, codes } = inTurn([first, { items: items(2) }]);
    expect([await idsOf(client.items(API, { query: { q: 'a' } })), codes]).toEqual([[1, 2], []]);
    expect(pathsOf(requests)).toEqual(['/?q=a', path]);
  });

  test('is not derived after a POST, which warns', async () => {
    const { client, codes } = inTurn([{ items: items(1), nextPageToken: 't2' }]);
    const first = await client.request(API, { method: 'POST', body: {} });
    expect([await idsOf(client.items(first)), codes]).toEqual([[1], ['incomplete']]);
  });

  test('has the preferences of the first, and only the first has the query', async () => {
    const { client, requests } = inTurn([json(items(1), { link: '</2>; rel=next' }), items(2)]);
    const headers = { prefer: 'count=exact', 'accept-language': 'fr', 'x-call': '1' };
    await all(client.items(await client.get(API, { headers, query: { q: 1 } })));
    expect(requests[1]).toMatchObject({
      url: `${API}/2`,
      headers: { prefer: 'count=exact', 'accept-language': 'fr' },
    });
    expect(requests[1].headers).not.toHaveProperty('x-call');
  });

  test.each(['pages', 'items'])('%s from a visit requests it again for a query', async (method) => {
    const { client, requests } = inTurn([items(1), json(items(2), { link: '</2>; rel=next' }), items(3)]);
    expect(await all(client[method](await client.get(API), { query: { q: 1 } }))).toHaveLength(2);
    expect(pathsOf(requests)).toEqual(['/', '/?q=1', '/2']);
  });
});

describe('the next option', () => {
  const once = (next) => {
    const answers = [next];
    return { next: async () => answers.shift() };
  };
  const pages = () => [
    json({ items: items(1) }, { link: '</own>; rel=next' }),
    { items: items(2), has_more: true },
  ];

  test.each([
    ['b?page=2', '/a/b?page=2'],
    [new URL(`${API}/c`), '/c'],
    [{ query: { page: 2 } }, '/a/?q=1&page=2'],
  ])("%s replaces the page's own link", async (next, path) => {
    const { client, requests, codes } = inTurn(pages());
    expect([await idsOf(client.items(`${API}/a/?page=1&q=1`, once(next))), codes]).toEqual([[1, 2], []]);
    expect(pathsOf(requests)[1]).toBe(path);
  });

  const form = new FormData();
  form.append('q', 'a');
  test.each([
    [{ body: { q: 'a', page: 1 } }, { body: { page: 2 } }, 'application/json', '{"q":"a","page":2}'],
    [{ body: { q: 'a' } }, { query: { page: 2 } }, 'application/json', '{"q":"a"}'],
    [{}, { body: { page: 2 } }, 'application/json', '{"page":2}'],
    [{ body: { q: ['a', 'b'] }, contentType: FORM }, { body: { page: 2 } }, FORM, 'q=a&q=b&page=2'],
    [{ body: 'q=a', contentType: FORM }, { body: { page: 2 } }, FORM, 'q=a&page=2'],
    [
      { body: form },
      { body: { page: 2 } },
      expect.stringContaining('boundary'),
      expect.stringMatching(/"q".*"page"/s),
    ],
    [{ body: 'one', headers: { 'content-type': 'text/sql' } }, { body: 'two' }, 'text/sql', 'two'],
  ])('keeps the method and the body of POST %#', async (call, next, type, body) => {
    const { client, requests } = inTurn(pages());
    await all(client.pages(await client.request(API, { method: 'POST', ...call }), once(next)));
    expect(requests[1]).toMatchObject({ method: 'POST', headers: { 'content-type': type }, body });
  });

  test('throws where it cannot go on', async () => {
    const { client } = stubbed({ items: [] }, { parsers: [jsonParser] });
    const posted = await client.request(API, { method: 'POST', body: '<q/>' });
    await rejection('invalid', all(client.pages(API, once(2))));
    await rejection('invalid', all(client.pages(API, once({ body: {} }))));
    await rejection('invalid', all(client.pages(posted, once({ body: { page: 2 } }))));
    await rejection(
      'missing',
      all(client.pages(client.restore(posted.snapshot()), once({ query: { page: 2 } }))),
    );
    await rejection('loop', all(client.pages(API, { next: () => ({ query: { cursor: undefined } }) })));
    await rejection('loop', all(client.pages(posted, { next: () => ({ body: 'same' }) })));
  });
});

describe('a last page', () => {
  const parser = createJsonParser({ items: 'data' });
  const counted = { 'x-total-count': '25' };

  test.each([
    [{ total: 25, limit: 2, skip: 0 }, true],
    [{ total: 25, limit: 2, skip: 23 }, false],
    [{ meta: { pagination: { page: 1, pageSize: 2, total: 3 } } }, true],
    [{ page: 2, per_page: 10, total_count: 12 }, false],
    [{ page: 2, total: 12 }, false],
    [{ page: { number: 0, size: 2, totalElements: 4 } }, true],
    [{ page: { number: 1, size: 2, totalElements: 4 } }, false, {}, '?page=1'],
    [{ id: 7, total: 30 }, false],
    [{ next: 2 }, true],
    [{ next: [{ toString: 1 }], total: [{ toString: 1 }], limit: 2 }, false],
    [{ next_page: null, next_billing_date: '2030' }, false],
    [{ bookmark: 'g1' }, true],
    [{ bookmark: 'g1', data: [] }, false],
    [{ truncated: true }, true],
    [{ hasMore: true, truncated: false }, true],
    [{ has_more: false, cursor: 'c' }, false],
    [{ truncated: false, total: 25, limit: 2 }, true],
    [{}, true, counted],
    [{}, false, counted, '?_start=23'],
    [{}, false, counted, '?starting_after=23'],
    [{}, false, { ...counted, link: '</>; rel=prev' }],
  ])('%j shows more: %s (%j, %s)', async (members, showsMore, headers = {}, search = '') => {
    for (const method of ['items', 'pages']) {
      const { client, codes, messages } = inTurn([json({ data: items(1, 2), ...members }, headers)], parser);
      await all(client[method](API + search));
      expect(codes).toEqual(showsMore ? ['incomplete'] : []);
      expect(messages.every((message) => message.includes('next option'))).toBe(true);
    }
  });

  test('counts the pages before it, wherever they keep their members', async () => {
    const page = (orders, links) => json({ _embedded: { orders }, _links: links }, { 'x-total-count': '3' });
    const { client, codes } = inTurn(
      [page(items(1, 2), { next: { href: '/2' } }), page(items(3))],
      halParser,
    );
    expect([(await all(client.pages(API))).length, codes]).toEqual([2, []]);
  });

  test('does not warn when until ended the paging', async () => {
    const { client, codes } = inTurn([{ data: [], has_more: true }], parser);
    await all(client.items(API, { until: () => true }));
    expect(codes).toEqual([]);
  });
});

test('a list of scalars gives values, or says what to pass', async () => {
  const valuesOf = async ({ client }) =>
    (await all(client.items(API))).map(({ resource }) => resource.state.value);
  const document = { repositories: ['a'] };
  expect(await valuesOf(inTurn([['a']]))).toEqual(['a']);
  expect(await valuesOf(inTurn([document], createJsonParser({ items: 'repositories' })))).toEqual(['a']);
  const unnamed = inTurn([document]);
  expect([await valuesOf(unnamed), unnamed.messages]).toEqual([
    [],
    [expect.stringContaining("items: 'repositories'")],
  ]);
});

test.each([
  [{ ID: 1, name: 'a' }, 'books', 'No relation "books"'],
  [{ ID: 1, total: 30, tags: [] }, 'books', 'No relation "books"'],
  [{ ID: 1, name: 'a' }, undefined, 'No relation "item"'],
  [{ links: [{ rel: 'books', href: '/books' }] }, 'boks', 'there are books'],
  [{ id: 1, books: [{}] }, 'books', "{ items: 'books' }) with no rel"],
  [{ id: 4, books: [] }, 'books', undefined],
  [{ rows: [] }, undefined, undefined],
  [{ totalCount: 0 }, 'books', undefined],
  [{ page: { number: 3 } }, 'books', undefined],
  [{ title: 'Books', links: [{ rel: 'first', href: '/' }] }, 'books', undefined],
])('%j gives no %s, and warns unless it may be an empty page', async (document, rel, words) => {
  const { client, messages } = inTurn([document]);
  expect(await all(client.items(API, { rel }))).toEqual([]);
  expect(messages).toEqual(words ? [expect.stringContaining(words)] : []);
});

describe('the members of a relation', () => {
  const link = { lines: { href: '/lines' } };
  const lines = (embedded, links) => ({ _embedded: embedded, _links: links });

  test.each([
    ['a list under item', lines({ item: items(1, 2) }), [1, 2]],
    ['a list under its name', lines({ lines: items(1) }, { next: { href: '/more' } }), [1, 3]],
    ['an empty list', lines({ lines: [] }), []],
    ['nothing but its own URL', at('/lines'), []],
    ['nothing but links', { _links: { up: { href: '/' } } }, [undefined]],
    ['a record', { id: 9 }, [9]],
    ['a record with a list', { id: 9, ...lines({ lines: items(1), item: items(2) }) }, [9]],
  ])('one link to %s', async (_, target, ids) => {
    const { client, codes } = routed({
      '/': { _links: link },
      '/lines': target,
      '/more': lines({ lines: items(3) }),
    });
    expect([await idsOf(client.items(API, { rel: 'lines' })), codes]).toEqual([ids, []]);
  });

  test.each([
    ['a to-one with another self', lines({ lines: at('/1', { id: 1 }) }, link), [1]],
    [
      'a list beside a link for each',
      lines({ lines: items(1, 2) }, { lines: [{ href: '/1' }, { href: '/2' }] }),
      [1, 2],
    ],
    ['a list that is a resource', lines({ lines: lines({ item: items(1, 2) }) }), [1, 2]],
    ['an empty list', lines({ lines: [] }, link), []],
  ])('%s takes no request', async (_, document, ids) => {
    expect(await idsOf(routed({ '/': document }).client.items(API, { rel: 'lines' }))).toEqual(ids);
  });

  test('go on from a next page of their own, where the list has no address', async () => {
    const { client, codes } = routed({
      '/': lines({ lines: items(1) }, { 'lines.next': { href: '/2' } }),
      '/2': lines({ item: items(2) }),
    });
    expect([await idsOf(client.items(API, { rel: 'lines' })), codes]).toEqual([[1, 2], []]);
  });

  test("are not those of a record's next record", async () => {
    const { client } = routed({
      '/': { id: 1, _links: { ...link, next: { href: '/2' } } },
      '/lines': lines({ item: items(1) }),
    });
    expect(await idsOf(client.items(API, { rel: 'lines' }))).toEqual([1]);
  });

  test("go on through a record's own pages, and stop at another record", async () => {
    const page = (id, line, href) => ({ id, ...lines({ lines: items(line) }, { next: { href } }) });
    const { client } = routed({ '/': page(7, 1, '/2'), '/2': page(7, 2, '/8'), '/8': page(8, 3, '/9') });
    expect(await idsOf(client.items(API, { rel: 'lines' }))).toEqual([1, 2]);
  });

  test('take query to a to-one, and next to a list that is embedded', async () => {
    const { client } = routed({
      '/': lines({ lines: { id: 1 }, list: at('/list', { _embedded: { item: items(2) } }) }, link),
      '/lines?q=a': { id: 9 },
      '/list?page=2': lines({ item: items(3) }),
    });
    const start = await client.get(API);
    const next = (page) => page.isEmbedded && { query: { page: 2 } };
    expect(await idsOf(client.items(start, { rel: 'lines', query: { q: 'a' } }))).toEqual([9]);
    expect(await idsOf(client.items(start, { rel: 'list', next }))).toEqual([2, 3]);
  });

  test('take query and next to their list', async () => {
    const { client } = routed({
      '/': lines({ lines: items(1, 2, 3) }, link),
      '/lines?q=a': lines({ item: items(2) }),
      '/lines?q=a&page=2': lines({ item: [] }),
    });
    const next = ({ resource }) => resource.items.length && { query: { page: 2 } };
    expect(
      await idsOf(client.items(await client.get(API), { rel: 'lines', query: { q: 'a' }, next })),
    ).toEqual([2]);
  });

  test("are requested where WordPress embeds a list's first page", async () => {
    const post = { _links: { replies: [{ href: '/all' }] }, _embedded: { replies: [items(1)] } };
    const { client } = routed({ '/': post, '/all': items(1, 2) }, gcParser);
    expect(await idsOf(client.items(API, { rel: 'replies' }))).toEqual([1, 2]);
  });

  test('a list that leads back to itself is a loop', async () => {
    const list = lines({ lines: [] }, { 'lines.next': { href: '/2' } });
    await rejection('loop', all(routed({ '/': list, '/2': list }).client.items(API, { rel: 'lines' })));
  });

  test('a name that a record lacks warns', async () => {
    const { client, messages } = routed({ '/': { id: 1, _links: link } });
    expect(await all(client.items(API, { rel: 'liens' }))).toEqual([]);
    expect(messages).toEqual([expect.stringMatching(/"liens".*there are lines/)]);
  });

  test('are requested a few ahead, and those before a failure are given', async () => {
    const item = Array.from({ length: 300 }, (_, index) => ({ href: `/${index}` }));
    const { client, requests } = routed({ '/': { _links: { item } }, '/0': { id: 0 }, '/1': { id: 1 } });
    const visits = client.items(API);
    await visits.next();
    expect(requests.length).toBeLessThanOrEqual(7);
    expect((await visits.next()).value.resource.state.id).toBe(1);
    expect((await rejection('http', visits.next())).status).toBe(404);
  });
});

describe('a JSON:API relationship', () => {
  const tags = (...ids) => ids.map((id) => ({ type: 'tags', id }));
  const related = { related: '/tags' };
  const served = (relationship, list, included) =>
    routed(
      {
        '/': { data: { type: 'books', id: '1', relationships: { tags: relationship } }, included },
        '/tags': { data: list },
      },
      jsonApiParser,
    );

  test.each([
    [{ links: related }, tags('a', 'b'), ['a', 'b'], []],
    [{ links: related }, tags('a')[0], ['a'], []],
    [{ links: related }, null, [], []],
    [{ links: related, data: tags('a') }, tags('a'), ['a'], []],
    [
      { links: { ...related, next: '/ids?2' }, data: tags('a', 'b') },
      tags('a', 'b', 'c'),
      ['a', 'b', 'c'],
      [],
      tags('a', 'b'),
    ],
    [{ links: related, data: tags('a', 'b', 'c') }, tags('a'), ['a'], ['incomplete']],
  ])('%j that leads to %j', async (relationship, list, ids, warnings, included = undefined) => {
    const { client, codes } = served(relationship, list, included);
    expect([await idsOf(client.items(API, { rel: 'tags' })), codes]).toEqual([ids, warnings]);
  });

  test.each([
    ['tgas', { links: related }, ['missing']],
    ['tags', { links: related }, []],
    ['tags', { links: related, data: tags('a', 'b') }, ['incomplete']],
    ['tags', { links: { next: '/ids?2' }, data: tags('a') }, ['incomplete']],
    ['tags', { links: related, data: tags('a') }, []],
  ])('followAll(%s) of %j warns %j', async (rel, relationship, warnings) => {
    const { client, codes } = served(relationship, [], tags('a'));
    await (await client.get(API)).followAll(rel);
    expect(codes).toEqual(warnings);
  });
});
