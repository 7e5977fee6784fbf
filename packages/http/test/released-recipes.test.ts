// Runs the recipes that 0.2.0's guide to serving had.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request as forward } from 'node:http';
import { connect } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import fastifyCors from '@fastify/cors';
import { parseLinkHeader } from '@links/serializer-link-header';
import cors from 'cors';
import express from 'express';
import { Hono } from 'hono';
import { cors as honoCors } from 'hono/cors';
import { describe, expect, test, vi } from 'vitest';
import { samplesOf } from '../../../tests/support/samples.ts';
import { serve, serveFetch } from '../../../tests/support/server.ts';

const origin = 'https://app.example';
const HELP = '</help>; rel="help"';

async function recipe(mark, base) {
  const { code } = samplesOf('tests/released/0.2.0/recipes.md').find((sample) => sample.code.includes(mark));
  const folder = mkdtempSync(join(import.meta.dirname, '.recipe-'));
  vi.stubEnv('PUBLIC_URL', base);
  try {
    writeFileSync(join(folder, 'recipe.js'), code);
    return await import(join(folder, 'recipe.js'));
  } finally {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  }
}

/** Serves an upstream under `/api`, and nothing else. */
function proxyTo({ url }) {
  return serve((request, response) => {
    if (!request.url.startsWith('/api/')) return response.writeHead(404).end();
    const { method, headers } = request;
    const upstream = forward(url + request.url.slice('/api'.length), { method, headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode, reply.headers)),
    );
    request.pipe(upstream);
  });
}

const nodeMiddleware = (request, response, next) =>
  cors({ origin: [origin] })(request, response.setHeader('link', HELP), next);

const servers = {
  async Hono(base) {
    const { app } = await recipe("Hono().get('/orders'", base);
    const outer = new Hono().use(honoCors({ origin }), async (c, next) => {
      await next();
      c.header('link', HELP, { append: true });
    });
    return serveFetch(outer.route('/', app).fetch);
  },
  async Express(base) {
    const { app } = await recipe("express().get('/orders'", base);
    return serve(express().use(nodeMiddleware, app));
  },
  async Fastify(base) {
    const { app } = await recipe('fastify()', base);
    app.register(fastifyCors, { origin: [origin] });
    app.addHook('onRequest', async (_, reply) => void reply.header('link', HELP));
    app.addHook('onSend', (_request, _reply, body) => new Promise((done) => setImmediate(done, body)));
    await app.ready();
    return serve(app.routing);
  },
  async 'node:http'(base) {
    const [listener] = (await recipe('createServer', base)).server.listeners('request');
    return serve((request, response) => nodeMiddleware(request, response, () => listener(request, response)));
  },
};

const hrefOf = (response, rel) => parseLinkHeader(response.headers.get('link')).getLink(rel)?.href;

describe.each(Object.entries(servers))('%s', (_, start) => {
  test('keeps what CORS and other middleware set, also in a 406', async () => {
    const { url } = await start();
    for (const [accept, status] of [
      ['*/*', 200],
      ['image/png', 406],
    ]) {
      const response = await fetch(`${url}/orders`, { headers: { origin, accept } });
      expect(response.status).toBe(status);
      expect(response.headers.get('vary').split(', ').sort()).toEqual(['Accept', 'Origin']);
      expect(response.headers.get('access-control-allow-origin')).toBe(origin);
      expect(hrefOf(response, 'help')).toBe('/help');
    }
  });

  test('takes a bad page for the first, with relative links', async () => {
    const { url } = await start();
    for (const page of ['0', '', 'x'])
      expect(hrefOf(await fetch(`${url}/orders?page=${page}`), 'next')).toBe('/orders?page=2');
    const head = await fetch(`${url}/orders`, { method: 'HEAD' });
    expect([head.status, hrefOf(head, 'next'), await head.text()]).toEqual([200, '/orders?page=2', '']);
  });

  test('can be paged through a proxy that adds a prefix', async () => {
    const { url } = await proxyTo(await start('/api'));
    const first = await fetch(`${url}/api/orders`);
    expect(await first.text()).toContain('"/api/orders?page=2"');
    const second = await fetch(url + hrefOf(first, 'next'));
    expect([second.status, hrefOf(second, 'prev')]).toEqual([200, '/api/orders?page=1']);
  });
});

test.each([
  ['1.0', /^HTTP\/1.1 200/],
  ['1.1', /^HTTP\/1.1 103 Early Hints\r\nLink: <\/api\/app.css>/],
])('early hints for HTTP/%s', async (version, start) => {
  const { port } = new URL((await servers['node:http']('/api')).url);
  const socket = connect(port, '127.0.0.1');
  await once(socket, 'connect');
  socket.write(`GET /orders HTTP/${version}\r\nHost: 127.0.0.1\r\nConnection: close\r\n\r\n`);
  expect(await text(socket)).toMatch(start);
});

describe.each([
  ['Express', async () => serve((await recipe('methodOverride(', '/api')).app)],
  ['Fetch', async () => serveFetch((await recipe('withMethodOverride(', '/api')).handler)],
])('an action on %s', (_, start) => {
  const submit = async (init) => fetch(`${(await proxyTo(await start())).url}/api/stock/7`, init);
  const fromPage = (quantity) =>
    submit({
      method: 'POST',
      redirect: 'manual',
      headers: { accept: 'text/html,*/*;q=0.8' },
      body: new URLSearchParams({ _method: 'PUT', quantity }),
    });
  const fromProgram = (body) =>
    submit({ method: 'PUT', headers: { 'content-type': 'application/json' }, body });

  test("takes a page's PUT, and shows its form again or sends the browser on", async () => {
    const [saved, refused] = [await fromPage('2'), await fromPage('-5')];
    expect([saved.status, saved.headers.get('location'), refused.status]).toEqual([303, '/api/stock/7', 422]);
    expect(await refused.text()).toContain('value="-5"');
  });

  test.each([
    ['application/json', '{'],
    ['application/json', '[1]'],
    ['application/xml', '<quantity>2</quantity>'],
  ])('refuses the %s %s as a problem, not as a missing value', async (type, body) => {
    const response = await submit({ method: 'PUT', headers: { 'content-type': type }, body });
    expect(response.headers.get('content-type')).toBe('application/problem+json');
    const { status, errors } = await response.json();
    expect(errors?.[0].rule ?? status).toBeOneOf([400, 415, 'type']);
  });

  test("converts a program's values, or refuses them", async () => {
    expect(await (await fromProgram('{"quantity":"2","admin":true}')).json()).toEqual({ quantity: 2 });
    expect(await (await fromProgram('{}')).json()).toMatchObject({
      status: 422,
      errors: [{ rule: 'required' }],
    });
  });
});
