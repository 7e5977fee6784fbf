import { Action } from '@links/core';
import { precondition, readValues, refusalOf, withMethodOverride } from '@links/http';
import express from 'express';
import methodOverride from 'method-override';
import { expect, test } from 'vitest';
import { serve } from '../../../tests/support/server.ts';

const FORM = 'application/x-www-form-urlencoded';
const OTHER = 'https://other.example';
const action = new Action({ name: 'a', method: 'POST', fields: [{ name: 'n' }] });
const post = (headers, body = 'n=1', type = FORM) =>
  new Request('https://api.example/a', {
    method: 'POST',
    body: new TextEncoder().encode(body),
    headers: { ...(type && { 'content-type': type }), ...headers },
  });
const statusOf = (promise) =>
  promise.then(
    () => 200,
    (error) => refusalOf(error).problem.status,
  );

test.each([
  [{}, 200],
  [{ 'sec-fetch-site': 'same-origin', origin: 'https://public.example' }, 200],
  [{ 'sec-fetch-site': 'none' }, 200],
  [{ origin: 'https://api.example' }, 200],
  [{ origin: 'https://public.example', host: 'public.example' }, 200],
  [{ origin: 'https://public.example', host: 'Public.example:443' }, 200],
  [{ origin: 'http://public.example', host: 'public.example:443' }, 403],
  [{ 'sec-fetch-site': 'same-origin', origin: 'null' }, 200],
  [{ 'sec-fetch-site': 'cross-site' }, 403],
  [{ 'sec-fetch-site': 'same-site', origin: 'https://blog.api.example' }, 403],
  [{ origin: OTHER }, 403],
  [{ origin: 'http://api.example' }, 403],
  [{ 'sec-fetch-site': 'new', origin: 'https://api.example' }, 200],
  [{ 'sec-fetch-site': 'new', origin: OTHER }, 403],
  [{ 'sec-fetch-site': 'new' }, 403],
  [{ origin: 'https://api.example:8443' }, 403],
  [{ origin: 'null' }, 403],
])('a form with %j gets %i', async (headers, status) => {
  expect(await statusOf(readValues(post(headers), action))).toBe(status);
  expect(precondition(post(headers), { version: 1 })?.problem.status ?? 200).toBe(status);
  expect((await withMethodOverride(() => new Response())(post(headers))).status).toBe(status);
});

test.each([
  ['{"n":1}', 'text/plain', 403],
  ['{"n":1}', '', 403],
  ['', '', 403],
  ['PING', 'text/ping', 403],
  ['{"n":1}', 'application/csp-report', 403],
  ['{"n":1}', 'application/expect-ct-report+json', 403],
  ['{"n":1}', 'application/xss-auditor-report', 403],
  ['{"n":1}', 'application/ocsp-request', 403],
  ['--b--', 'multipart/form-data; boundary=b', 403],
  ['{"n":1}', 'application/json', 200],
])('from another origin, %j as %j gets %i', async (body, type, status) => {
  expect(await statusOf(readValues(post({ origin: OTHER }, body, type), action))).toBe(status);
});

test.each([
  [OTHER, [`${OTHER}/`], 200],
  [`${OTHER}.net`, [OTHER], 403],
  ['http://other.example', [OTHER], 403],
  ['null', ['null', 'file:///'], 403],
])('%s, with the trustedOrigins %j, gets %i', async (origin, trustedOrigins, status) => {
  const request = post({ origin, 'sec-fetch-site': 'cross-site' });
  expect(await statusOf(readValues(request, action, { trustedOrigins }))).toBe(status);
});

test('an origin that one step trusts is trusted by the later ones', async () => {
  const handler = async (request) =>
    Response.json([request.method, await readValues(request, action), precondition(request, { version: 1 })]);
  const fetch = withMethodOverride(handler, { trustedOrigins: [OTHER] });
  const response = await fetch(post({ origin: OTHER }, '_method=PUT&n=1'));
  expect(await response.json()).toEqual(['PUT', { n: '1' }, null]);
});

test("a delete that Express made of another site's form is refused by its precondition", async () => {
  const app = express().use(
    express.urlencoded(),
    methodOverride((request) => request.body._method),
  );
  app.delete('/', (request, response) =>
    response.sendStatus(precondition(request, { version: 1 })?.problem.status ?? 204),
  );
  const { url } = await serve(app);
  const send = (origin) =>
    fetch(url, { method: 'POST', headers: { origin }, body: new URLSearchParams('_method=DELETE') });
  expect([(await send(OTHER)).status, (await send(url)).status]).toEqual([403, 204]);
});

test("a page's scheme must be https only where the request came by TLS", () => {
  const statusFor = (origin, encrypted) => {
    const headers = { origin, host: 'api.example', 'content-type': FORM };
    const request = { method: 'POST', url: '/a', headers, socket: { encrypted } };
    return precondition(request, { version: 1 })?.problem.status ?? 200;
  };
  expect([statusFor('http://api.example', true), statusFor('https://api.example', false)]).toEqual([
    403, 200,
  ]);
});
