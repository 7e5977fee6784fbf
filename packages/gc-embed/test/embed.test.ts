import { setImmediate as tick } from 'node:timers/promises';
import { embed, parseEmbedQuery } from '@links/gc-embed';
import { expect, test } from 'vitest';
import { rejection, thrown } from '../../../tests/support/index.ts';

test.each([
  ['a=1', undefined],
  ...['_embed', '?_embed=', '_embed=1', '_embed=0', '_embed=true', '_embed=,+'].map((query) => [query, true]),
  ['_embed=false', ['false']],
  ['_embed=author,+wp%3Aterm', ['author', 'wp:term']],
  ['_embed=a&_embed=b', ['b']],
  ['_embed[]=a,b&_embed%5B%5D=1', ['a,b', '1']],
  ['_embed=x&_embed[0]=a&_embed[0]=b', ['b']],
  ['_embed[]=a&_embed=1', true],
])('parseEmbedQuery(%j) is %j', (query, rels) => {
  expect([parseEmbedQuery(query), parseEmbedQuery(new URLSearchParams(query))]).toEqual([rels, rels]);
});

test('parseEmbedQuery refuses a URL', () =>
  thrown('invalid', () => parseEmbedQuery(new URL('https://example.com/?_embed'))));

const linking = (...hrefs) => ({ _links: { a: hrefs.map((href) => ({ href, embeddable: true })) } });
const numbered = (count) => linking(...Array.from({ length: count }, (_, index) => `/${index}`));

test('fills one slot for each link, one level deep, and leaves its input', async () => {
  const bodies = { '/deep': linking('/never'), '/zero': 0 };
  const body = {
    _links: {
      ...linking('/deep', '/foreign', '/zero')._links,
      off: [{ href: '/deep', embeddable: '0' }, null],
      empty: { href: '/zero', embeddable: 1 },
    },
    _embedded: { kept: [] },
  };
  const before = structuredClone(body);
  const result = await embed(body, { rels: true, load: (href) => bodies[href] });
  expect(result._embedded).toEqual({ kept: [], a: [bodies['/deep'], [], 0] });
  expect(body).toEqual(before);
  for (const rels of [undefined, ['A']]) expect(await embed(body, { rels, load: () => 1 })).toBe(body);
});

test('loads each distinct href once, a bounded number at a time', async () => {
  const loaded = [];
  let [running, most] = [0, 0];
  const load = async (href) => {
    loaded.push(href);
    most = Math.max(most, ++running);
    await tick();
    running--;
    return { href };
  };
  const result = await embed([numbered(10), null, numbered(20)], { rels: ['a'], load, concurrency: 3 });
  expect([loaded.length, most, result[2]._embedded.a[19]]).toEqual([20, 3, { href: '/19' }]);
});

test('a load that throws gives an error body with no detail', async () => {
  const { _embedded } = await embed(linking('/a'), {
    rels: true,
    load: () => Promise.reject(new Error('secret')),
  });
  expect(_embedded.a).toEqual([
    { code: 'rest_embed_failed', message: expect.not.stringContaining('secret'), data: { status: 500 } },
  ]);
});

test('unwrap writes a lone object, but never a lone collection', async () => {
  const result = await embed([linking('/one'), linking('/list')], {
    rels: true,
    unwrap: true,
    load: (href) => (href === '/one' ? { id: 1 } : [{}]),
  });
  expect(result.map(({ _embedded }) => _embedded.a)).toEqual([{ id: 1 }, [[{}]]]);
});

test('an abort rejects at once, and starts no further load', async () => {
  const controller = new AbortController();
  const pending = [];
  const options = {
    rels: true,
    concurrency: 2,
    signal: controller.signal,
    load: () => new Promise((resolve) => pending.push(resolve)),
  };
  const result = embed(numbered(9), options);
  controller.abort('stop');
  await expect(result).rejects.toBe('stop');
  for (const resolve of pending) resolve({});
  await tick();
  await expect(embed(numbered(9), options)).rejects.toBe('stop');
  expect(pending).toHaveLength(2);
});

test('refuses bad options', async () => {
  await rejection('invalid', embed({}, { rels: true }));
  await rejection('invalid', embed({}, { rels: true, load() {}, concurrency: 0 }));
});
