import { inspect } from 'node:util';
import { createClient } from '@links/client';
import { Action } from '@links/core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { rejection } from '../../../tests/support/index.ts';
import { redirect, serve } from '../../../tests/support/server.ts';
import { API, all, json, stubbed } from './support.js';

const linking = (href) => ({ _links: { next: { href } } });

test('a headers function is asked for each request to a trusted origin', async () => {
  let token = 0;
  const { client, requests } = stubbed(
    (_, count) => [linking('/2'), linking('https://other.example'), {}][count - 1],
    {
      headers: async () => ({ authorization: `${++token}` }),
      credentials: 'include',
    },
  );
  const call = { headers: { 'x-key': 'k', prefer: 'p' } };
  await (await (await client.get(API, call)).follow('next', call)).follow('next', call);
  expect(
    requests.map(({ headers, init }) => [
      headers.authorization,
      headers['x-key'],
      headers.prefer,
      init.credentials,
    ]),
  ).toEqual([
    ['1', 'k', 'p', 'include'],
    ['2', 'k', 'p', 'include'],
    [undefined, undefined, 'p', undefined],
  ]);
  expect(token).toBe(2);
});

test("a headers function's own error comes through, and is not retried", async () => {
  const headers = vi.fn(() => Promise.reject(new RangeError('signed out')));
  await expect(stubbed({}, { headers, retry: 2 }).client.get(API)).rejects.toThrow(RangeError);
  expect(headers).toHaveBeenCalledOnce();
});

test.each([
  ['http://api.example.com/2', { authorization: 'a' }, true],
  ['https://other.example/2', { authorization: 'a' }, true],
  ['http://api.example.com/2', undefined, false],
  ['/2', { authorization: 'a' }, false],
])('a refusal at %s with %j', async (href, headers, isExplained) => {
  const { client } = stubbed((_, count) => (count === 1 ? linking(href) : json({}, {}, 401)), { headers });
  const { message } = await rejection('http', (await client.get(API)).follow('next'));
  expect(message.includes('trustedOrigins')).toBe(isExplained);
});

describe('a later page', () => {
  const headers = { authorization: 'a' };
  const other = 'https://other.example/2';

  test.each([
    [[linking(other)]],
    [[linking('http://api.example.com/2')]],
    [[linking('/2'), redirect(other)]],
  ])('is not requested without the credentials of the first: %#', async (replies) => {
    const { client, requests } = stubbed((_, count) => replies[count - 1], { headers });
    expect((await rejection('incomplete', all(client.pages(API)))).message).toContain('trustedOrigins');
    expect(requests).toHaveLength(replies.length);
  });

  test.each([{}, { headers, trustedOrigins: [other] }])(
    'may be at another origin with %j',
    async (options) => {
      const { client } = stubbed((_, count) => (count === 1 ? linking(other) : {}), options);
      expect(await all(client.pages(API))).toHaveLength(2);
    },
  );
});

test("a stranger's document chooses no request that has credentials, nor does what it led to", async () => {
  const document = { _links: { away: { href: 'https://other.example' }, home: { href: `${API}/account` } } };
  const { client, requests } = stubbed(document, { headers: { authorization: 'a' } });
  const away = await (await client.get(API)).follow('away');
  await away.submit(new Action({ name: 'go', method: 'DELETE', href: `${API}/account` }));
  await (await away.follow('home')).delete();
  await all(client.items(away, { rel: 'home' }));
  expect(requests.map(({ headers }) => headers.authorization)).toEqual(['a', ...Array(5).fill(undefined)]);
});

describe('messages hold no secrets', () => {
  const url = `${API}/a?consumer_secret=s3cret&b=s3cret#token=s3cret`;

  test.each([
    ['invalid', 'https://ida:s3cret@api.example.com', {}],
    ['invalid', 'https://ida:s3cret/?#@api.example.com', {}],
    ['invalid', 'ida:s3cret@api.example.com', {}],
    ['invalid', '/relative?key=a s3cret', {}],
    ['invalid', API, {}, { headers: { authorization: 's3cret\nx' } }],
    ['http', url, () => json({ message: `No route for ${url}` }, {}, 500)],
    ['network', url, (request) => Promise.reject(new Error(`request to ${request.url} failed`))],
    ['timeout', url, () => new Promise(() => {}), { timeout: 1 }],
    ['invalid', url, []],
    ['missing', url, { name: 'a' }],
    ['loop', url, linking(url)],
  ])('%s for %s', async (code, start, answer, options) => {
    const error = await rejection(code, all(stubbed(answer, options).client.items(start)));
    expect(error.message + error.stack).not.toContain('s3cret');
  });

  test("nor do a parser's warnings, or a logged visit", async () => {
    const { client, messages } = stubbed(linking('http://['), { headers: { authorization: 't0ken' } });
    expect(inspect(await client.get(url), { depth: null })).not.toContain('t0ken');
    expect(messages).toEqual([expect.not.stringContaining('s3cret')]);
  });
});

test.each([
  [{ errors: [{ title: 'Bad', detail: 'Too long' }] }, ': Bad: Too long'],
  [{ errors: { name: ['Too long'] } }, ': Too long'],
  [{ Error: 'Too long' }, ': Too long'],
  [{ message: 'Invalid', errors: [{ message: 'Too long' }] }, ': Invalid: Too long'],
  [{ description: 'Too long' }, ': Too long'],
  [{ error: { message: 'Too long' } }, ': Too long'],
  [{ errors: ['Too long'], title: 'Too long' }, ': Too long'],
  [null, ''],
])('an error has the headers, and the detail of %j', async (body, detail) => {
  const error = await rejection(
    'http',
    stubbed(() => json(body, { 'retry-after': '9' }, 429)).client.get(API),
  );
  expect([error.message, error.headers.get('retry-after')]).toEqual([`GET ${API}/ gave 429${detail}`, '9']);
});

test.each([
  ['No such index\n', ': No such index'],
  ['<h1>Bad Request', ''],
  ['x'.repeat(1000), `: ${'x'.repeat(298)}`],
])('an error quotes text, but no markup: %#', async (body, detail) => {
  const { client } = stubbed(() => new Response(body, { status: 400 }));
  expect((await rejection('http', client.get(API))).message).toBe(`GET ${API}/ gave 400${detail}`);
});

describe('retry', () => {
  const busy = (after, status = 503) => json({}, after ? { 'retry-after': after } : {}, status);

  test('gets past a reset and a busy server', async () => {
    const { url, requests } = await serve((request, response) => {
      if (requests.length === 1) request.socket.destroy();
      else response.writeHead(requests.length === 2 ? 429 : 204, { 'retry-after': '0' }).end();
    });
    const { status } = await createClient({ parsers: [], retry: 2 }).request(url, {
      method: 'PUT',
      body: {},
    });
    expect([status, requests.length]).toEqual([204, 3]);
  });

  test.each([
    ['GET', 503, '0', 3],
    ['POST', 503, '0', 1],
    ['PATCH', 503, '0', 1],
    ['GET', 500, '0', 1],
    ['GET', 429, '31', 1],
    ['GET', 429, 'Fri, 01 Jan 2100 00:00:00 GMT', 1],
  ])('%s, %i and Retry-After %s: %i requests', async (method, status, after, count) => {
    const { client, requests } = stubbed(() => busy(after, status), { retry: 2 });
    await rejection('http', client.request(API, { method }));
    expect(requests).toHaveLength(count);
  });

  test('waits as it is told, else longer each time', async () => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    onTestFinished(() => vi.useRealTimers());
    const times = [];
    const fetch = () =>
      new Response(null, {
        status: 503,
        headers: times.push(Date.now()) === 1 ? { 'retry-after': '7' } : {},
      });
    const failing = rejection('http', createClient({ parsers: [], fetch, retry: 3 }).get(API));
    await vi.runAllTimersAsync();
    await failing;
    const [told, second, third] = times.slice(1).map((time, index) => time - times[index]);
    expect([told, second >= 250 && second <= 500, third >= 500 && third <= 1000]).toEqual([7000, true, true]);
  });

  test('an abort ends the wait', async () => {
    const { client, requests } = stubbed(() => busy('20'), { retry: 1 });
    await expect(client.get(API, { signal: AbortSignal.timeout(50) })).rejects.toMatchObject({
      name: 'TimeoutError',
    });
    expect(requests).toHaveLength(1);
  });
});
