import { readFileSync } from 'node:fs';
import { Action, Link, LocalizedText, Resource } from '@links/core';
import { expect, test } from 'vitest';
import { formats } from '../../../examples/formats.js';
import { thrown } from '../../../tests/support/index.ts';
import { API, at, json, stubbed } from './support.js';

// Users have stored such data. Never change this file: every release must open it.
const version1 = JSON.parse(readFileSync(new URL('snapshot-v1.json', import.meta.url), 'utf8'));
const stored = (visit) => JSON.parse(JSON.stringify(visit.snapshot()));

test('a stored snapshot of version 1 opens with no request, and leads on', async () => {
  const { client, requests } = stubbed({}, { headers: { authorization: 'a' } });
  const { restore } = client;
  const order = restore(version1);
  expect(order).toMatchObject({
    url: `${API}/orders/2`,
    status: 200,
    isEmbedded: true,
    resource: { state: { product: '灯' } },
  });
  expect([order.headers.get('etag'), requests]).toEqual(['"7"', []]);
  await order.follow('customer');
  expect(requests).toMatchObject([{ url: `${API}/customers/1`, headers: { authorization: 'a' } }]);
});

test('a restored visit is the one that was stored', async () => {
  const document = { _embedded: { a: at('/a', { _embedded: { b: [{}, { n: 1 }] } }) } };
  const { client } = stubbed(() => json(document, { link: '</2>; rel=next', location: '/new' }, 201));
  const root = await client.request(API, { method: 'POST' });
  const partsOf = ({ url, status, headers, resource, isEmbedded, text }) => [
    url,
    status,
    [...headers],
    resource,
    isEmbedded,
    text(),
  ];
  for (const visit of [root, ...(await (await root.follow('a')).followAll('b'))]) {
    expect(stored(visit)).toStrictEqual(visit.snapshot());
    expect(partsOf(client.restore(stored(visit)))).toEqual(partsOf(visit));
  }
});

test.each(formats)(
  'a resource in $name is the same whatever parsers there are later',
  async ({ parser, serializer }) => {
    const author = new Resource({
      state: { type: 'people', id: '9' },
      links: [new Link('/people/9', 'self')],
    });
    const book = (id) =>
      new Resource({
        state: {
          type: 'books',
          id,
          big: 9007199254740993n,
          tags: ['list', ['bigint', '1']],
          ['__proto__']: 1,
        },
        links: [new Link(`/books/${id}`, 'self', { title: new LocalizedText('Båt', 'no') })],
        embedded: { author },
        actions: [new Action({ name: 'edit', method: 'PUT', fields: [{ name: 'n', value: 2n ** 60n }] })],
      });
    const body = serializer.serialize(
      new Resource({ items: [book('1'), book('2')], links: [new Link('/', 'self')] }),
    );
    const reply = () => new Response(body, { headers: { 'content-type': parser.mediaTypes[0] } });
    const page = await stubbed(reply, { parsers: [parser] }).client.get(API);
    const { client } = stubbed({}, { parsers: [{ ...parser, parse: () => new Resource() }] });
    const items = page.resource.items.length ? await page.followAll('item') : [];
    for (const visit of [page, ...items]) {
      const restored = client.restore(stored(visit));
      expect([restored.resource, restored.address, restored.record]).toStrictEqual([
        visit.resource,
        visit.address,
        visit.record,
      ]);
      expect(restored.snapshot()).toEqual(visit.snapshot());
    }
  },
);

test('a restored resource knows the CURIEs around it, and shares what was shared', async () => {
  const curies = [{ name: 'x', href: `${API}/rels/{rel}`, templated: true }];
  const { client } = stubbed({ _links: { curies }, _embedded: { a: { _links: { 'x:b': { href: '/b' } } } } });
  const child = client.restore(stored(await (await client.get(API)).follow('a')));
  expect(child.resource.getLink(`${API}/rels/b`).href).toBe(`${API}/b`);

  let shared = new Resource();
  for (let depth = 0; depth < 20_000; depth++) shared = new Resource({ embedded: { a: shared, b: shared } });
  const deep = stubbed({}, { parsers: [{ mediaTypes: ['application/json'], parse: () => shared }] }).client;
  const { embedded } = deep.restore(stored(await deep.get(API))).resource;
  expect(embedded.a === embedded.b).toBe(true);
});

test.each([[[0xef, 0xbb, 0xbf, 0x61]], [[0xff, 0, 0xe9]], [[]]])('the bytes %j survive', async (bytes) => {
  const { client } = stubbed(() => new Response(new Uint8Array(bytes)));
  expect([...client.restore(stored(await client.get(API))).bytes()]).toEqual(bytes);
});

test('it holds no request header, request body, or header that nothing reads', async () => {
  const { client } = stubbed(() => json({}, { 'set-cookie': 'id=s3cret', 'x-subject-token': 's3cret' }), {
    headers: { 'x-key': 's3cret' },
  });
  const visit = await client.request(API, {
    method: 'POST',
    body: { password: 's3cret' },
    headers: { a: 's3cret' },
  });
  expect(JSON.stringify(visit.snapshot())).not.toContain('s3cret');
});

test('it trusts what the original did, and no more', async () => {
  const document = { _links: { away: { href: 'https://other.example' }, home: { href: API } } };
  const away = await (await stubbed(document).client.get(API)).follow('away');
  const { client, requests } = stubbed(document, {
    headers: { authorization: 'a' },
    trustedOrigins: ['https://other.example'],
  });
  await (await client.restore(stored(away)).refresh()).follow('home');
  expect(requests.map(({ headers }) => headers.authorization)).toEqual([undefined, undefined]);
});

const withReply = (changes) => ({ ...version1, reply: { ...version1.reply, ...changes } });

test.each([
  [undefined, 'version'],
  [JSON.stringify(version1), 'version'],
  [{ ...version1, version: 3 }, 'not 3'],
  [{ ...version1, version: 2 }, 'malformed'],
  [{ version: 1 }, 'malformed'],
  [{ ...version1, trusted: API }, 'malformed'],
  [{ ...version1, path: [1] }, 'malformed'],
  [{ ...version1, path: [['orders', 'length']] }, 'parsers'],
  [{ ...version1, reply: null }, 'malformed'],
  [withReply({ isBase64: true }), 'malformed'],
  [withReply({ url: 'file:///a' }), 'http(s)'],
  [withReply({ headers: { 'a b': '' } }), 'header'],
])('malformed snapshot %# is a clear error', (snapshot, word) => {
  expect(thrown('invalid', () => stubbed({}).client.restore(snapshot)).message).toContain(word);
});

test('a value that JSON lacks is stored as it is, or refused, so that no PUT writes another', async () => {
  const visitOf = (limit) => {
    const parser = { mediaTypes: ['application/json'], parse: () => new Resource({ state: { limit } }) };
    const { client } = stubbed(() => json({}), { parsers: [parser] });
    return Promise.all([client, client.get(API)]);
  };
  for (const limit of [Infinity, -Infinity, Number.NaN]) {
    const [client, visit] = await visitOf(limit);
    const restored = client.restore(stored(visit));
    expect(restored.record).toEqual({ limit });
    await expect(restored.put(restored.record)).rejects.toMatchObject({ code: 'invalid' });
  }
  for (const limit of [new Set([1]), new Map([[1, 2]]), Uint8Array.of(1)]) {
    const [, visit] = await visitOf([limit]);
    expect(thrown('invalid', () => visit.snapshot()).message).toMatch(/^Cannot store a (Set|Map|Uint8Array)/);
  }
});
