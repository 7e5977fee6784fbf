import { dirname, resolve } from 'node:path';
import { Link, Resource } from '@links/core';
import { respond } from '@links/http';
import { expect, test } from 'vitest';
import { formats } from '../../../examples/formats.js';
import { serveFetch, serveRoutes } from '../../../tests/support/server.ts';
import { fileOf, links, linksOn, run, statesOf } from './support.ts';

const order = {
  id: 7,
  _links: { self: { href: '/orders/7' }, customer: { href: '/customers/1', title: 'Ida' } },
  _embedded: { lines: [{ sku: 'a' }, { sku: 'b' }] },
  _templates: { save: { method: 'PUT', properties: [{ name: 'note', required: true }] } },
};

test('it shows the format, its parser, the state, the relations and the actions', async () => {
  expect(await linksOn(order)).toEqual({
    status: 0,
    stderr: '',
    stdout: `format  HAL-FORMS
parser  import { halFormsParser } from '@links/hal-forms';

state
  {
    "id": 7
  }

relations
  self      /orders/7
  customer  /customers/1 "Ida"
  lines     2 embedded

actions
  save  PUT
    note  text, required
`,
  });
});

test.each(formats)('it names a parser that reads a reply in $name, and converts to it', async (format) => {
  const resource = new Resource({ links: new Link('https://example.com/2', 'next', { embeddable: true }) });
  const { url } = await serveFetch((request) =>
    respond(request, resource, { serializers: [format.serializer] }),
  );
  const [, member, from] = /import \{ (\w+) \} from '@links\/(.*)'/.exec((await links(url)).stdout);
  expect((await import(`../../${from}/src/index.ts`))[member]).toBe(format.parser);
  const { stdout } = await links(url, '--to', format.id);
  expect(format.parser.parse(stdout).getLink('next').href).toBe('https://example.com/2');
});

test('it follows relations, even one that is named like a format, and only ever reads', async () => {
  const { url, requests } = await serveRoutes({
    '/orders/7': order,
    '/customers/1': { _links: { collection: { href: '/customers' } } },
    '/customers': () => Response.json({ count: 3 }),
  });
  const { stdout } = await links(`${url}/orders/7`, 'customer', 'collection');
  expect(stdout).toMatch(/^format {2}plain JSON\n.*"count": 3/s);
  expect(requests.map(({ method }) => method)).toEqual(['GET', 'GET', 'GET']);
});

test('it says when a relation has more targets than the one that it shows', async () => {
  const { stdout, stderr } = await linksOn(order, 'lines');
  expect(stdout).toContain('"sku": "a"');
  expect(stderr).toBe(
    'warning: "lines" has 2 targets, and one is taken: list them with --items --rel lines\n',
  );
});

test('it lists every page with the headers, which no other origin gets', async () => {
  const other = await serveRoutes({ '/3': { _embedded: { item: [{ id: 3 }] } } });
  const { url, requests } = await serveRoutes({
    '/1': { _embedded: { item: [{ id: 1 }] }, _links: { next: { href: '/2' } } },
    '/2': { _embedded: { item: [{ id: 2 }] }, _links: { next: { href: `${other.url}/3` } } },
  });
  const result = await links(
    `${url}/1`,
    '--items',
    '-H',
    'X-Key: s3cret',
    '-H',
    'Accept: application/hal+json',
  );
  expect([statesOf(result), result.stderr]).toEqual([[{ id: 1 }, { id: 2 }, { id: 3 }], '']);
  expect([...requests, ...other.requests].map(({ headers }) => [headers['x-key'], headers.accept])).toEqual([
    ['s3cret', 'application/hal+json'],
    ['s3cret', 'application/hal+json'],
    [undefined, 'application/hal+json'],
  ]);
});

test('where the items are elsewhere, it names the option that lists them', async () => {
  const hal = { _embedded: { lines: [{ sku: 'a' }] } };
  expect((await linksOn(hal, '--items')).stderr).toContain('pass --rel lines');
  expect(statesOf(await linksOn(hal, '--items', '--rel', 'lines'))).toEqual([{ sku: 'a' }]);
  const search = { took: 1, hits: { hits: [{ id: 1 }] } };
  expect((await linksOn(search, '--items')).stderr).toContain('pass --path hits.hits');
  expect(statesOf(await linksOn(search, '--items', '--path', 'hits.hits'))).toEqual([{ id: 1 }]);
});

test("a file's list that goes on at a relative href fails after its items", async () => {
  const result = await linksOn(
    { _embedded: { item: [{ id: 1 }] }, _links: { next: { href: '/' } } },
    '--items',
  );
  expect([statesOf(result), result.status]).toEqual([[{ id: 1 }], 1]);
  expect(result.stderr).toBe('links: -: A relative href leads nowhere from a file: start from its URL\n');
});

test('a conversion keeps hrefs as written, with the losses on stderr', async () => {
  const { status, stdout, stderr } = await links(fileOf('order.json', JSON.stringify(order)), '--to', 'hal');
  const { _templates, ...hal } = order;
  expect([status, JSON.parse(stdout)]).toEqual([0, hal]);
  expect(stderr).toMatch(/^lost: .*actions.*save\n$/);
  const page = { items: [{ id: 1 }], links: [{ rel: 'next', href: '/2' }] };
  expect((await linksOn(page, '--to', 'gc')).stderr).toMatch(/^lost: .*in headers: link\n$/i);
});

test('a reply that no parser reads still shows its Link header', async () => {
  const { url } = await serveFetch(() => new Response('a,b', { headers: { link: '</2>; rel=next' } }));
  expect((await links(url)).stdout).toContain(`next  ${url}/2`);
});

test('`npm start` takes what the command takes, from where it was typed', async () => {
  const file = fileOf('order.json', JSON.stringify(order));
  const start = (...args) =>
    run(process.execPath, [resolve('packages/cli/dist/start.js'), ...args], {
      env: { INIT_CWD: dirname(file) },
    });
  const { url } = await serveRoutes({ '/': order });
  expect((await start('--help')).stdout).toMatch(/^Usage: links /);
  expect((await start(url)).stdout).toMatch(/^format {2}HAL-FORMS/);
  expect((await start('order.json', 'lines')).stdout).toContain('"sku": "a"');
  expect((await start('order.json')).stdout).toMatch(/halFormsParser.*"id": 7.*save {2}PUT.*── Link header/s);
});
