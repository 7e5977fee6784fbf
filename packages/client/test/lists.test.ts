import { gcParser } from '@links/gc-embed';
import { halParser } from '@links/serializer-hal';
import { jsonParser } from '@links/serializer-json';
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

  test('is not derived after a POST, which throws', async () => {
    const { client } = inTurn([{ items: items(1), nextPageToken: 't2' }]);
    const first = await client.request(API, { method: 'POST', body: {} });
    await rejection('incomplete', all(client.items(first)));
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
    [{ query: { page: 2 } }, '/a/?page=2&q=1'],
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
    ['an order with lines', at('/orders/9', { id: 9, _embedded: { item: items(2) } }), [9]],
    ['an empty page', at('/lines', { page: { size: 20, totalElements: 0, number: 0 } }), []],
    ['no content', new Response(null, { status: 204 }), []],
    ['a page with a list of another name', { total: 2, limit: 9, data: items(1, 2) }, [1, 2]],
    ['an empty page that leads on', { count: 0, _links: { next: { href: '/more' } } }, [3]],
    ['a wrapped record', { data: { id: 1 } }, [undefined]],
    ['a record with the words of paging', { from: 'a', to: 'b' }, [undefined]],
    ['a record with no id and a list', { name: 'a', tags: ['b'] }, [undefined]],
  ])('one link to %s', async (_, target, ids) => {
    const { client, codes } = routed({
      '/': { _links: link },
      '/lines': target,
      '/more': lines({ lines: items(3) }),
    });
    expect([await idsOf(client.items(API, { rel: 'lines' })), codes]).toEqual([ids, []]);
  });

  test.each([
    { id: 'l1', ...lines({ item: items(1) }) },
    { id: 'lines', has_more: true, ...lines({ item: items(1) }) },
    { id: 'l1', has_more: false, data: items(1) },
    { query: 'a', offset: 0, data: items(1) },
  ])('one link to %j, which may be a list or a record, throws', async (target) => {
    const { client } = routed({ '/': { _links: link }, '/lines': target });
    await rejection('missing', all(client.items(API, { rel: 'lines' })));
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

  test('a name that a record lacks throws', async () => {
    const { client } = routed({ '/': { id: 1, _links: link } });
    const { message } = await rejection('missing', all(client.items(API, { rel: 'liens' })));
    expect(message).toMatch(/"liens".*there are lines/);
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
  ])('%j that leads to %j', async (relationship, list, ids, warnings, included = undefined) => {
    const { client, codes } = served(relationship, list, included);
    expect([await idsOf(client.items(API, { rel: 'tags' })), codes]).toEqual([ids, warnings]);
  });

  test('throws where its list has fewer than it names', async () => {
    const { client } = served({ links: related, data: tags('a', 'b', 'c') }, tags('a'));
    await rejection('incomplete', all(client.items(API, { rel: 'tags' })));
  });

  test.each([
    { links: related, data: tags('a', 'b') },
    { links: { next: '/ids?2' }, data: tags('a') },
  ])('followAll of %j throws', async (relationship) => {
    const { client } = served(relationship, [], tags('a'));
    await rejection('incomplete', (await client.get(API)).followAll('tags'));
  });

  test.each([
    ['tgas', { links: related }, ['missing']],
    ['tags', { links: related }, []],
    ['tags', { links: related, data: tags('a') }, []],
  ])('followAll(%s) of %j warns %j', async (rel, relationship, warnings) => {
    const { client, codes } = served(relationship, [], tags('a'));
    await (await client.get(API)).followAll(rel);
    expect(codes).toEqual(warnings);
  });
});

describe('a list that changes, or that starts again', () => {
  const counted = (ids, offset, total, name = 'total') => ({ rows: items(...ids), offset, [name]: total });

  test('throws when its total falls between counted pages, unless that is an estimate', async () => {
    const pages = (name) => inTurn([counted([1, 2], 0, 5, name), counted([5], 2, 3, name)]).client;
    expect((await rejection('incomplete', idsOf(pages('total').items(API)))).message).toContain('has left');
    expect(await idsOf(pages('estimatedTotal').items(API))).toEqual([1, 2, 5]);
  });

  test('throws when an inferred page is the first again', async () => {
    const { client } = inTurn([counted([1], 0, 9), counted([2], 1, 9), counted([1], 2, 9)]);
    expect((await rejection('incomplete', idsOf(client.items(API)))).message).toContain('repeats');
  });

  test('ends where the total is reached, and a linked page only repeats items', async () => {
    const headers = { 'x-total-count': '3', link: '<?page=2>; rel=next' };
    const { client } = inTurn([json(items(1, 2, 3), headers), json(items(3), { 'x-total-count': '3' })]);
    expect(await idsOf(client.items(API))).toEqual([1, 2, 3]);
  });
});

describe('signs that real servers give', () => {
  test('X-Next-Page leads on, until it names an earlier page', async () => {
    const pages = [2, 3, 1].map((next, index) => json(items(index), { 'x-next-page': `${next}` }));
    const { client, requests } = inTurn(pages);
    expect(await idsOf(client.items(API))).toEqual([0, 1, 2]);
    expect(pathsOf(requests)).toEqual(['/', '/?page=2', '/?page=3']);
  });

  test('one word makes a true flag, but no false one', async () => {
    const page = (ShouldDisplayLoadMore) => ({ Entries: items(1), ShouldDisplayLoadMore });
    await rejection('incomplete', idsOf(inTurn([page(true)]).client.items(API)));
    const linked = json(page(false), { link: '<?p=2>; rel=next' });
    expect(await idsOf(inTurn([linked, { Entries: items(2) }]).client.items(API))).toEqual([1, 2]);
  });

  test.each([{ next: { key: [1], shard: 2 } }, { next_max_id: '17' }])('%j shows more', async (more) => {
    await rejection('incomplete', idsOf(inTurn([{ rows: items(1), ...more }]).client.items(API)));
  });

  test('a nested offset is counted, so a delete shifts it', async () => {
    const { client } = inTurn([items(1), {}, items(3)]);
    const next = () => ({ query: { 'filter[skip]': 1 } });
    async function deleteEach() {
      for await (const _ of client.items(`${API}/books`, { next }))
        await client.request(`${API}/books/1`, { method: 'DELETE' });
    }
    await rejection('incomplete', deleteEach());
  });
});

describe.each([
  ['DELETE', (id) => `/books/${id}`],
  ['PATCH', (id) => `/books/${id}`],
  ['POST', (id) => `/archive?book=${id}`],
])('a %s that takes items out of a list with an opaque cursor and no total', (method, pathOf) => {
  const ALL = [1, 2, 3, 4, 5, 6, 7, 8, 9];
  const hidingAnOffset = (ids, cursor) => [ids.slice(cursor, cursor + 3), cursor + 3];
  const byKey = (ids, cursor) => {
    const page = ids.filter((id) => id > cursor).slice(0, 3);
    return [page, page.at(-1)];
  };

  async function given(pageAt, removed, ahead) {
    let ids = ALL;
    function answer(request) {
      if (request.method === method) ids = ids.filter((id) => request.url !== API + pathOf(id));
      const [page, cursor] = pageAt(ids, Number(new URL(request.url).searchParams.get('cursor')));
      return { rows: items(...page), next_cursor: page.at(-1) < ids.at(-1) ? `${cursor}` : null };
    }
    const { client } = stubbed(answer, { parsers: [jsonParser] });
    const met = [];
    for await (const { record } of client.items(`${API}/books`, { ahead })) {
      met.push(record.id);
      if (removed.includes(record.id)) await client.request(API + pathOf(record.id), { method });
    }
    return met;
  }

  describe.each([false, true])('with ahead: %s', (ahead) => {
    test.each([[ALL], [[2]], [[5]]])('of %j throws where that hides an offset', async (removed) => {
      expect((await rejection('incomplete', given(hidingAnOffset, removed, ahead))).message).toContain(
        'collect',
      );
    });

    test.each([[ALL], [[2]], [[5]]])('of %j leaves it whole where that is a key', async (removed) => {
      expect(await given(byKey, removed, ahead)).toEqual(ALL);
    });
  });
});

describe('a list that was read in part', () => {
  const hal = (body) => inTurn([json(body, { 'content-type': 'application/hal+json' })], halParser).client;

  test('is whole where only a link, or a part of an item, was skipped', async () => {
    const client = hal({ _links: { help: [1] }, _embedded: { item: [{ id: 1, _embedded: { tags: [1] } }] } });
    expect(await idsOf(client.items(API))).toEqual([1]);
  });

  test.each(['hydra:totalItems', 'opensearch:totalResults'])('throws by its %s', async (name) => {
    await rejection('incomplete', all(hal({ [name]: 3, _embedded: { item: items(1) } }).items(API)));
    expect(await idsOf(hal({ [name]: 1, _embedded: { item: items(1) } }).items(API))).toEqual([1]);
  });
});
