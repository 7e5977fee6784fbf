import { withEmbedding } from '@links/gc-embed';
import { expect, test } from 'vitest';
import { thrown } from '../../../tests/support/index.ts';

const linking = (hrefs) => ({ _links: { a: hrefs.map((href) => ({ href, embeddable: true })) } });

/** An API whose /api/post links to `hrefs`, and whose other routes are `answer`. It all runs in process. */
function apiOf(hrefs, { answer = ({ url }) => Response.json({ url }), init, ...options } = {}) {
  const calls = [];
  const handler = (request, ...rest) => {
    calls.push({ request, rest });
    return new URL(request.url).pathname === '/api/post'
      ? Response.json(linking(hrefs), init)
      : answer(request);
  };
  const wrapped = withEmbedding(handler, { root: '/api', ...options });
  const ask = (query = '_embed', requestInit = {}, ...rest) =>
    wrapped(new Request(`https://example.com/api/post?${query}`, requestInit), ...rest);
  return { calls, ask, slots: async () => (await (await ask()).json())._embedded?.a };
}

test.each([
  ['https://example.com/api/a#f', '/api/a?context=embed'],
  ['b?x=%2c+y&_embed=1&_envelope', '/api/b?x=%2c+y&context=embed'],
  ['/other/../api?context=view', '/api?context=view'],
])('%s is asked for as %s', async (href, asked) => {
  expect(await apiOf([href]).slots()).toEqual([{ url: `https://example.com${asked}` }]);
});

test.each([
  '/api-x/a',
  '/api/../admin',
  '/api/%2e%2e/admin',
  '/api/..%2Fadmin',
  '/API/a',
  '//other.example/api/a',
  'http://example.com/api/a',
  'https://example.com:8443/api/a',
  'https://user@example.com/api/a',
  'blob:https://example.com/api/a',
  '/api/{id}',
  'https://[',
])('%s is not ours', async (href) => {
  const api = apiOf([href]);
  expect([await api.slots(), api.calls.length]).toEqual([undefined, 1]);
});

test('a root URL names the public origin', async () => {
  const slots = await apiOf(['https://public.example/api/a', 'b', 'https://example.com/api/c'], {
    root: new URL('https://public.example/api/'),
  }).slots();
  expect(slots).toEqual([
    { url: 'https://public.example/api/a?context=embed' },
    { url: 'https://public.example/api/b?context=embed' },
    [],
  ]);
  for (const root of [undefined, 'api', 'https://['])
    thrown('invalid', () => withEmbedding(() => {}, { root }));
});

test('sub-requests are plain GETs as the same user', async () => {
  const api = apiOf(['/api/a']);
  const user = { authorization: 'Bearer t', cookie: 'a=1', 'x-gc-nonce': 'n' };
  const own = {
    'content-type': 'a/b',
    'if-none-match': '"1"',
    range: 'bytes=0-1',
    'accept-encoding': 'gzip',
    'x-http-method-override': 'DELETE',
  };
  await api.ask(
    '_embed&page=2&per_page=100',
    { method: 'POST', body: 'x', headers: { ...user, ...own } },
    'env',
    'context',
  );
  const { request, rest } = api.calls[1];
  expect([request.method, request.url, request.body, Object.fromEntries(request.headers), rest]).toEqual([
    'GET',
    'https://example.com/api/a?context=embed',
    null,
    user,
    ['env', 'context'],
  ]);
});

const forbidden = { code: 'rest_forbidden', message: 'Sorry.', data: { status: 401 } };
const failure = (status) => ({
  code: 'rest_embed_failed',
  message: 'The linked resource could not be embedded.',
  data: { status },
});
const json = { 'content-type': 'application/json' };
test.each([
  [() => Response.json(forbidden, { status: 401 }), forbidden],
  [() => Response.json({ ...forbidden, message: 'secret' }, { status: 500 }), failure(500)],
  [() => Response.json({ stack: 'secret' }, { status: 404 }), failure(404)],
  [() => new Response('{', { status: 404, headers: json }), failure(404)],
  [() => new Response('{', { headers: json }), failure(500)],
  [() => new Response('secret'), failure(500)],
  [() => Response.redirect('https://example.com/login'), failure(302)],
  [() => Promise.reject(new Error('secret')), failure(500)],
  [() => new Response(null, { status: 204 }), undefined],
])('failed sub-request %# fills its slot', async (answer, slot) =>
  expect((await apiOf(['/api/a'], { answer }).slots())?.[0]).toEqual(slot),
);

test.each(['hal', 'prs.hal-forms'])('a %s reply embeds a relation whole, or not at all', async (type) => {
  const answer = ({ url }) =>
    url.includes('good') ? Response.json({ id: 1 }) : Response.json(forbidden, { status: 401 });
  const options = { answer, init: { headers: { 'content-type': `application/${type}+json` } } };
  expect(await apiOf(['/api/good', '/api/good2'], options).slots()).toEqual([{ id: 1 }, { id: 1 }]);
  for (const other of ['/api/bad', '/outside'])
    expect(await apiOf([other, '/api/good'], options).slots()).toBeUndefined();
  expect(await apiOf(['/api/good'], { ...options, unwrap: true }).slots()).toEqual({ id: 1 });
  expect(await apiOf(['/api/bad'], options).slots()).toBeUndefined();
});

const APP = 'https://app.example';
const cors = (origin, credentials) => ({
  ...(origin && { 'access-control-allow-origin': origin }),
  ...(credentials && { 'access-control-allow-credentials': 'true' }),
});

test.each([
  [cors(APP, true), cors(APP, true), cors(APP, true)],
  [cors(APP, true), cors(), cors()],
  [cors(APP, true), cors('https://other.example', true), cors()],
  [cors(APP, true), cors(APP), cors(APP)],
  [cors(APP, true), cors('*', true), cors(APP)],
  [cors('*'), cors('*'), cors('*')],
  [cors('*'), cors(APP), cors()],
  [cors(), cors('*'), cors()],
])('CORS: %j around a part with %j gives %j', async (outer, part, expected) => {
  const answer = ({ url }) => Response.json({ id: 1 }, { headers: url.includes('open') ? outer : part });
  const { ask } = apiOf(['/api/open', '/api/other'], { answer, init: { headers: outer } });
  for (const query of ['_embed', '_embed&_envelope']) {
    const { headers } = await ask(query, { headers: { origin: APP } });
    expect(Object.fromEntries([...headers].filter(([name]) => name.startsWith('access-')))).toEqual(expected);
  }
});

test('a HAL reply keeps what it had embedded already', async () => {
  const body = { ...linking(['/api/a']), _embedded: { own: [] } };
  const headers = { 'content-type': 'application/hal+json' };
  const handler = ({ url }) => Response.json(url.includes('context') ? { id: 1 } : body, { headers });
  const response = await withEmbedding(handler, { root: '/api' })(
    new Request('https://example.com/api?_embed'),
  );
  expect((await response.json())._embedded).toEqual({ own: [], a: [{ id: 1 }] });
});

test('slots past the limit hold an error', async () => {
  const api = apiOf(['/api/1', '/api/2', '/api/3'], { maxSubRequests: 2 });
  expect([(await api.slots())[2].code, api.calls.length]).toEqual(['rest_embed_limit', 3]);
});

test.each([
  ['', () => Response.json(linking(['/api/a']))],
  ['_embed', () => Response.json({ id: 1 })],
  ['_embed&_envelope', () => new Response('text')],
  ['_embed', () => new Response('{', { headers: json })],
  ['_envelope', () => new Response(null, { status: 304, headers: json })],
])('a reply that needs no change passes through: ?%s %#', async (query, reply) => {
  const response = reply();
  expect(
    await withEmbedding(() => response, { root: '/api' })(new Request(`https://example.com/api?${query}`)),
  ).toBe(response);
  expect(response.bodyUsed).toBe(false);
});

test('a changed reply keeps its status and headers, but for the stale ones', async () => {
  const headers = [
    ['etag', '"1"'],
    ['content-length', '9'],
    ['last-modified', 'x'],
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
    ['cache-control', 'public'],
  ];
  const answer = ({ url }) =>
    Response.json({}, { headers: { 'cache-control': url.includes('secret') ? 'no-store' : 'private' } });
  const response = await apiOf(['/api/a'], { init: { status: 201, headers }, answer }).ask();
  expect([response.status, ...response.headers]).toEqual([
    201,
    ['cache-control', 'private, no-cache'],
    ['content-type', 'application/json'],
    ...headers.slice(3, 5),
  ]);
  expect((await apiOf(['/api/secret', '/api/a'], { answer }).ask()).headers.get('cache-control')).toBe(
    'no-store',
  );
});

test("_envelope moves the route's headers into the body, but never a cookie", async () => {
  const headers = {
    'x-gc-total': '25',
    'x-wp-totalpages': '3',
    link: '</2>; rel="next"',
    'set-cookie': 'a=1',
  };
  const response = await apiOf(['/api/a'], { init: { status: 404, headers } }).ask('_envelope=0&_embed');
  expect([response.status, ...response.headers.keys()]).toEqual([200, 'content-type', 'set-cookie']);
  expect(await response.json()).toEqual({
    body: expect.objectContaining({ _embedded: expect.anything() }),
    status: 404,
    headers: { 'X-GC-Total': 25, 'X-WP-TotalPages': 3, Link: '</2>; rel="next"' },
  });
  const empty = await withEmbedding(() => new Response(null, { status: 204 }), { root: '/' })(
    new Request('https://example.com/?_envelope'),
  );
  expect(await empty.json()).toEqual({ body: null, status: 204, headers: [] });
});

test('an abort reaches the sub-requests', async () => {
  const controller = new AbortController();
  const api = apiOf(['/api/a'], { answer: () => new Promise(() => controller.abort('gone')) });
  await expect(api.ask('_embed', { signal: controller.signal })).rejects.toBe('gone');
  expect(api.calls[1].request.signal.aborted).toBe(true);
});
