import { Link } from '@links/core';
import { gcParser } from '@links/gc-embed';
import { halParser } from '@links/serializer-hal';
import { htmlParser } from '@links/serializer-html';
import { jsonParser } from '@links/serializer-json';
import { describe, expect, test } from 'vitest';
import { foreignLink, hrefsOf, rejection } from '../../../tests/support/index.ts';
import { redirect } from '../../../tests/support/server.ts';
import { API, all, at, json, stubbed } from './support.js';

const html = (body, headers) => new Response(body, { headers: { 'content-type': 'text/html', ...headers } });
const pathsOf = (list) => list.map(({ url }) => url.replace(API, ''));

describe('items is never silently nothing', () => {
  test.each([
    [{ _embedded: { orders: [{}], users: [{}] } }, "{ rel: 'orders' } or { rel: 'users' }"],
    [{ id: 1, results: [{}] }, "{ rel: 'results' }"],
    [{ data: { rows: [{}] } }, "'data.rows'"],
  ])('%j names its list', async (document, hint) => {
    expect((await rejection('missing', all(stubbed(document).client.items(API)))).message).toContain(hint);
  });

  test.each([{}, { _embedded: { orders: [], owner: {} } }, { _embedded: { item: [], facets: [{}] } }])(
    '%j is empty',
    async (document) => {
      const { client, codes } = stubbed(document);
      expect([await all(client.items(API)), codes]).toEqual([[], []]);
    },
  );

  test.each([
    [{ _embedded: { orders: [{}] } }, 'ordres'],
    [{ _links: { orders: [{ href: '/1' }, { href: '/2' }] } }, undefined],
  ])('%j with rel %s throws', async (document, rel) => {
    const { message } = await rejection('missing', all(stubbed(document).client.items(API, { rel })));
    expect(message).toContain("'orders'");
  });

  test('a page that no parser reads throws, unless its header has items', async () => {
    const { client } = stubbed(({ url }) => {
      if (url.endsWith('/first')) return { _links: { next: { href: '/login' } }, _embedded: { item: [{}] } };
      return html('[{"id":1}]', url.endsWith('/linked') ? { link: '</first>; rel=item' } : {});
    });
    for (const path of ['/login', '/first'])
      expect((await rejection('missing', all(client.items(API + path)))).message).toMatch(
        /login.*text\/html/,
      );
    expect(pathsOf(await all(client.items(`${API}/linked`)))).toEqual(['/first']);
  });

  test.each([
    [[at('/b/1'), at('/b/2')], ['/b/1', '/b/2'], 3],
    [[{}, {}], ['/', '/'], 2],
    [[at('/1/books'), at('/b/2')], ['/1/books', '/b/2'], 2],
    [[], [], 1],
  ])("a relation's only link may be its list's address: %j", async (books, paths, followed) => {
    const { client } = stubbed({ _links: { books: { href: '/1/books' } }, _embedded: { books } });
    expect(pathsOf(await all(client.items(API, { rel: 'books' })))).toEqual(paths);
    expect(await (await client.get(API)).followAll('books')).toHaveLength(followed);
  });
});

describe('paging', () => {
  test('until ends it, and a visit starts it without a request', async () => {
    const { client, requests } = stubbed(
      (_, count) => json([{ count }], { link: `<?cursor=${count}>; rel="next"; results="${count < 3}"` }),
      { parsers: [jsonParser] },
    );
    const until = async (page) => page.resource.getLink('next').getText('results') === 'false';
    const items = await all(client.items(await client.get(API), { until, headers: { 'x-call': '1' } }));
    expect(items.map(({ resource }) => resource.state.count)).toEqual([1, 2, 3]);
    expect(requests.map(({ headers }) => headers['x-call'])).toEqual([undefined, '1', '1']);
  });

  const stacPage = (next) => ({
    features: [{}],
    links: next ? [{ rel: 'next', href: '/search', method: 'POST', ...next }] : [],
  });

  test("follows STAC's POSTs, merging where asked, also from a snapshot", async () => {
    const nexts = [
      { body: { page: 2 }, merge: true },
      { headers: { cursor: '3' }, merge: true },
      { body: { page: 4 } },
    ];
    const { client, requests } = stubbed((_, count) => stacPage(nexts[count - 1]), { parsers: [jsonParser] });
    const first = await client.request(`${API}/search`, { method: 'POST', body: { bbox: [1] } });
    expect(await all(client.items(client.restore(first.snapshot())))).toHaveLength(4);
    expect(requests.slice(1).map(({ body, headers }) => [body, headers.cursor])).toEqual([
      ['{"bbox":[1],"page":2}', undefined],
      ['{"bbox":[1],"page":2}', '3'],
      ['{"page":4}', undefined],
    ]);
  });

  test('an action that repeats is a loop', async () => {
    const { client } = stubbed(stacPage({ body: { page: 2 } }), { parsers: [jsonParser] });
    await rejection('loop', all(client.pages(API)));
  });

  test("another resource's next link is not followed", async () => {
    const link = '</other?page=2>; rel=next; anchor="/other"';
    const { client } = stubbed(() => json([{}], { link }), { parsers: [gcParser] });
    expect(await all(client.pages(API))).toHaveLength(1);
  });
});

describe('reading', () => {
  test('an unread body is reported, and is there as it came', async () => {
    const bytes = new Uint8Array([0x63, 0xe9]);
    const { client, messages } = stubbed(
      () => new Response(bytes, { headers: { 'content-type': 'text/plain; charset=latin1' } }),
    );
    const visit = await client.get(API);
    visit.bytes().fill(0);
    expect([visit.bytes(), visit.text(), messages]).toEqual([
      bytes,
      'cé',
      [expect.stringContaining('not read')],
    ]);
    expect((await rejection('missing', visit.follow('next'))).message).toContain('not read');
  });

  test.each([
    [[halParser], { a: 1 }],
    [[halParser, jsonParser], { a: 1, _links: {} }],
  ])('an unclaimed +json type is read: %#', async (parsers, state) => {
    const { client } = stubbed(
      () => json({ a: 1, _links: {} }, { 'content-type': 'application/vnd.shop.v3+json' }),
      { parsers },
    );
    expect((await client.get(API)).resource.state).toEqual(state);
  });

  test("a parser's error gains the URL, and any other passes", async () => {
    expect((await rejection('invalid', stubbed([{}]).client.get(`${API}/list`))).message).toMatch(
      /jsonParser.*\/list/,
    );
    const broken = { ...halParser, parse: () => null.member };
    await expect(stubbed({}, { parsers: [broken] }).client.get(API)).rejects.toThrow(TypeError);
  });

  test('Accept has the order of the parsers, and stays short', async () => {
    const acceptOf = async (parsers) => {
      const { client, requests } = stubbed({}, { parsers });
      await client.get(API);
      return requests[0].headers.accept;
    };
    expect(await acceptOf([htmlParser])).toBe('text/html, */*;q=0.9');
    expect(await acceptOf([halParser, jsonParser])).toBe(
      'application/hal+json, application/json;q=0.9, */*;q=0.8',
    );
    const many = Array.from({ length: 11 }, (_, index) => ({ ...halParser, mediaTypes: [`a/${index}`] }));
    expect(await acceptOf(many)).toMatch(/a\/10;q=0\.99, \*\/\*;q=0\.989$/);
  });

  test("for HTML, the header's links come first", async () => {
    const body = '<a rel=webmention href=/body></a><a rel=webmention href=/both title=Kept></a>';
    const link = '</header>; rel=webmention, </both>; rel=webmention';
    const { resource } = await stubbed(() => html(body, { link }), { parsers: [htmlParser] }).client.get(API);
    expect(hrefsOf(resource.links)).toEqual([`${API}/header`, `${API}/both`, `${API}/body`]);
    expect(resource.getLinks()[1].title).toBe('Kept');
  });

  test.each(['/caf\xc3\xa9', '/caf\xe9'])('Location and Link may be raw: %s', async (location) => {
    const replies = [redirect(location), json({}, { location, link: `<${location}>; rel=up` }, 201)];
    const { client, requests } = stubbed((_, count) => replies[count - 1]);
    const { url, resource } = await client.get(API);
    expect([requests[1].url, url, resource.getLink('up').href]).toEqual(Array(3).fill(`${API}/caf%C3%A9`));
  });
});

describe('choosing a link', () => {
  const alternate = [
    { href: '/a', type: 'text/html', hreflang: 'en' },
    { href: '/b', type: 'Application/Geo+JSON; v=2', hreflang: ['de', 'fr-CH'] },
  ];
  const document = { _links: { alternate }, _embedded: { alternate: [at('/b')] } };

  test.each([
    [{ type: 'application/geo+json' }, { accept: 'application/geo+json, */*;q=0.9' }],
    [{ type: 'application/geo+json;v=2' }, {}],
    [{ hreflang: 'fr-ch' }, { 'accept-language': 'fr-ch' }],
  ])('by %j asks for that', async (options, headers) => {
    const { client, requests } = stubbed(document);
    expect(pathsOf(await (await client.get(API)).followAll('alternate', options))).toEqual(['/b']);
    expect(requests[1].headers).toMatchObject(headers);
  });

  test('by the link itself, of any make', async () => {
    const root = await stubbed(document).client.get(API);
    expect(await root.follow(root.resource.getLinks()[1])).toMatchObject({
      url: `${API}/b`,
      isEmbedded: true,
    });
    expect(pathsOf(await root.followAll(foreignLink('/{id}', []), { variables: { id: 1 } }))).toEqual(['/1']);
    await rejection('invalid', root.follow(undefined));
    expect((await rejection('missing', root.follow('alternate', { type: 'text/csv' }))).message).toContain(
      'text/csv',
    );
  });
});

describe('templates', () => {
  async function followed(href, variables) {
    const { client, requests, codes } = stubbed({});
    await (await client.get(API)).follow(new Link(href), { variables });
    return [pathsOf(requests)[1], codes];
  }

  test("a header link's braces are text, unless variables are given", async () => {
    const link = '</2?fields=id,comments{message}{&page}>; rel=next';
    const { client, requests, codes } = stubbed(() => json({}, { link }));
    const root = await client.get(API);
    await root.follow('next');
    await root.follow('next', { variables: { message: 'X', page: 2 } });
    expect([pathsOf(requests).slice(1), codes]).toEqual([
      ['/2?fields=id,comments{message}', '/2?fields=id,commentsX&page=2'],
      [],
    ]);
  });

  test.each([
    ['/orders{/id}{?page}', {}, '/orders', []],
    ['/a/../{id}{?q}', { id: '...', q: '/../' }, '/...?q=%2F..%2F', []],
  ])('%s with %j', async (href, variables, ...expected) =>
    expect(await followed(href, variables)).toEqual(expected),
  );

  test.each([
    ['/orders/{id}', { orderId: 7 }],
    ['/{a}/{b}', { a: '', b: 'other.example' }],
  ])('%s lacks a value in %j', async (href, variables) => {
    await rejection('missing', followed(href, variables));
  });

  test.each([
    ['/users/{id}/keys', { id: '..' }],
    ['/users/{id}/keys', { id: '.' }],
    ['/users{/ids*}', { ids: ['a', '..'] }],
    ['/users/{a}{b}/keys', { a: '.', b: '.' }],
    ['/files/{+path}', { path: 'a/%2E%2e/%2e./b' }],
    ['/users/{id}', { id: 2 ** 53 }],
    ['/users{?id}', { id: Number.NaN }],
    ['/users{?since}', { since: new Date(Number.NaN) }],
  ])('%s refuses %j', async (href, variables) => {
    await rejection('invalid', followed(href, variables));
  });
});

test('a document with very many lists names only a few as cures', async () => {
  const services = Object.fromEntries(Array.from({ length: 99 }, (_, index) => [`s${index}`, { tags: [] }]));
  const { client } = stubbed(services, { parsers: [jsonParser] });
  const { message } = await all(client.items(API)).catch((error) => error);
  expect(message.match(/\.tags/g)).toHaveLength(5);
});
