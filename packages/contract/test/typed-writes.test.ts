import { createClient } from '@links/client';
import { defineApi, typedClient, violationsOf } from '@links/contract';
import { refusal, respond } from '@links/http';
import { halParser, halSerializer } from '@links/serializer-hal';
import { jsonParser, jsonSerializer } from '@links/serializer-json';
import { jsonApiParser, jsonApiSerializer } from '@links/serializer-json-api';
import { sirenParser, sirenSerializer } from '@links/serializer-siren';
import { type } from 'arktype';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { rejection } from '../../../tests/support/index.ts';
import { statesOf } from './support.js';

const BASE = 'http://127.0.0.1';
const parsers = [halParser, jsonParser, jsonApiParser, sirenParser];
const cents = z.codec(z.int(), z.number(), { decode: (n) => n / 100, encode: (n) => Math.round(n * 100) });
const jsonApi = (document) => () =>
  Response.json(document, { headers: { 'content-type': jsonApiParser.mediaTypes[0] } });

/** A client whose requests go to `routes` and to no network. A write is answered as a GET is. */
function start(description, routes) {
  const [asked, bodies, tokens] = [[], [], []];
  async function fetch(url, init) {
    const request = new Request(url, init);
    asked.push(`${request.method} ${decodeURIComponent(url.replace(BASE, ''))}`);
    tokens.push(request.headers.get('authorization'));
    if (init.body) bodies.push(JSON.parse(init.body));
    const route = routes[new URL(url).pathname];
    return typeof route === 'function'
      ? route(request)
      : Response.json(route ?? {}, { status: route ? 200 : 404 });
  }
  const client = createClient({ parsers, fetch, headers: { authorization: 'token' } });
  return { asked, bodies, tokens, site: typedClient(defineApi(description), client, { base: BASE }) };
}

function things(state, record, { input = state, summary = record } = {}) {
  const actions = { put: { method: 'PUT', input }, patch: { method: 'PATCH', input } };
  const description = {
    all: { href: '/things', items: 'one' },
    one: { href: '/things/{id}', state, actions },
  };
  const started = start(description, {
    '/things': [{ id: 1, ...summary }],
    '/things/1': { id: 1, ...record },
  });
  const get = () => started.site.get('one', { id: 1 });
  return { ...started, get, first: async () => (await started.site.items('all').next()).value };
}

describe('a value goes back as it came', () => {
  test('also a member named items, and no default that was filled in', async () => {
    const state = z.object({ items: z.array(z.int()).default([]), note: z.string().default('none') });
    const { get, bodies } = things(state, { items: [1, 2] });
    const thing = await get();
    await thing.submit('patch', thing.state);
    expect([thing.state, bodies]).toEqual([{ items: [1, 2], note: 'none' }, [{ items: [1, 2] }]]);
  });

  test.each([
    ['zod', z.object({ name: z.string(), note: z.string().optional() })],
    ['ArkType', type({ name: 'string', 'note?': 'string' })],
  ])('a PUT carries what neither schema names, with %s', async (_, state) => {
    const input = z.object({
      name: z.string(),
      note: z.string().optional(),
      password: z.string().optional(),
    });
    const record = { name: 'A', note: 'gone', password: '***', extra: { deep: [1] } };
    const { get, first, bodies } = things(state, record, { input, summary: { name: 'A' } });
    await (await get()).submit('put', { name: 'B' });
    await (await first()).submit('put', { name: 'B' });
    const kept = { id: 1, name: 'B', extra: { deep: [1] } };
    // The summary had no note, so its caller did not leave that out.
    expect(bodies).toEqual([kept, { ...kept, note: 'gone' }]);
  });

  test('a summary that lacks a member with a default is requested first', async () => {
    const state = z.object({ name: z.string(), tags: z.array(z.string()).default([]) });
    const { first } = things(state, { name: 'A', tags: ['a'] }, { summary: { name: 'A' } });
    expect((await first()).state.tags).toEqual(['a']);
  });

  test('in objects and lists that were edited, moved, or changed in place', async () => {
    const Line = z.object({ name: z.string(), price: cents });
    const lines = ['a', 'b'].map((name, index) => ({ name, price: 100 + index, sku: index }));
    const { get, bodies } = things(z.object({ main: Line, lines: z.array(Line) }), { main: lines[0], lines });
    const thing = await get();
    const [a, b] = thing.state.lines;
    await thing.submit('patch', { main: { ...a, name: 'c' }, lines: [b] });
    b.name = 'd';
    await thing.submit('patch', { lines: thing.state.lines });
    expect(bodies).toEqual([
      { main: { ...lines[0], name: 'c' }, lines: [lines[1]] },
      { lines: [lines[0], { ...lines[1], name: 'd' }] },
    ]);
  });

  test.each([1200, 0, null])(
    'a decoded %s stays encoded, and a new value must say which it is',
    async (price) => {
      const { get, bodies } = things(z.object({ price: cents.nullable(), name: z.string().trim() }), {
        price,
        name: 'A',
      });
      const thing = await get();
      await thing.submit('patch', { ...thing.state, name: ' B ' });
      for (const next of [13, 1300, 12.5, 0.2])
        expect((await rejection('invalid', thing.submit('patch', { price: next }))).message).toContain(
          'asIs',
        );
      await thing.submit('patch', { price: 12 }, { asIs: true });
      expect(bodies).toEqual([{ price, name: ' B ' }, { price: 12 }]);
    },
  );

  test('a date and a bigint are read, also behind a fallback', async () => {
    const day = '2030-01-02T00:00:00Z';
    const state = z.object({
      on: z.date().nullable().catch(null),
      big: z.bigint(),
      at: z.string().transform((text) => text.length),
      n: z.int(),
    });
    const thing = await things(state, { on: day, big: 5, at: day, n: 5 }).get();
    expect(thing.state).toEqual({ on: new Date(day), big: 5n, at: 20, n: 5 });
  });
});

describe('where a request goes', () => {
  test("the address's variables win over the record's", async () => {
    const close = { method: 'POST', href: '/projects/{id}/issues/{iid}/close' };
    const actions = { close, edit: { method: 'PATCH', gives: 'issue' } };
    const issue = { id: 99812, iid: 3 };
    const { site, asked } = start(
      {
        issues: { href: '/projects/{id}/issues', items: 'issue' },
        issue: { href: '/projects/{id}/issues/{iid}', actions },
      },
      { '/projects/7/issues': [issue], '/projects/7/issues/3': issue, '/projects/7/issues/3/close': {} },
    );
    const got = await site.get('issue', { id: 7, iid: 3 });
    const others = [
      await site.at('issue', '/projects/7/issues/3'),
      (await site.items('issues', { id: 7 }).next()).value,
    ];
    for (const each of [got, await got.submit('edit', {}), ...others]) await each.submit('close');
    expect(asked.filter((line) => line.startsWith('POST'))).toEqual(
      Array(4).fill('POST /projects/7/issues/3/close'),
    );
  });

  test.each([
    ['name', 'DELETE /repos/new'],
    ['slug', 'PATCH /repos/old'],
  ])('after a rename, a write goes to the new address by {%s}, or nowhere', async (variable, last) => {
    const actions = { edit: { method: 'PATCH', gives: 'repo' }, delete: { method: 'DELETE' } };
    const old = ({ method }) => Response.json({ name: method === 'GET' ? 'old' : 'new' });
    const { site, asked } = start(
      { repo: { href: `/repos/{${variable}}`, actions } },
      { '/repos/old': old, '/repos/new': {} },
    );
    const renamed = await (await site.get('repo', { [variable]: 'old' })).submit('edit', { name: 'new' });
    await renamed.submit('delete').catch(({ code }) => expect(code).toBe('missing'));
    expect(asked.at(-1)).toBe(last);
  });

  test('a variable stays in its place, and an id keeps its digits', async () => {
    const actions = { delete: { method: 'DELETE' } };
    const { site, asked } = start(
      {
        file: { href: '/files/{+path}', actions },
        all: { href: '/x', items: 'x' },
        x: { href: '/x/{id}', actions },
      },
      {
        '/x': () =>
          new Response('[{"id":9007199254740993}]', { headers: { 'content-type': 'application/json' } }),
        '/x/9007199254740993': {},
      },
    );
    await rejection('invalid', site.get('file', { path: '../admin/users' }));
    await (await site.items('all').next()).value.submit('delete');
    expect(asked).toEqual(['GET /x', 'DELETE /x/9007199254740993']);
  });

  test("a list's action goes to the list, whichever page is shown", async () => {
    const { site, asked } = start(
      { all: { href: '/all{?q}', items: 'all', actions: { add: { method: 'POST' } } } },
      { '/all': [] },
    );
    await (
      await site.get('all', { q: 'a' }, { sort: ['id'], query: { 'page[size]': 2, version: 3 } })
    ).submit('add');
    expect(asked.at(-1)).toBe('POST /all?version=3');
  });

  test('linkage of another type leads nowhere', async () => {
    const data = { type: 'ships', id: '1', relationships: { port: { data: { type: 'marinas', id: '7' } } } };
    const description = {
      ship: { href: '/ship', relations: { port: 'port' } },
      port: { href: '/ports/{id}', type: 'ports' },
    };
    const { site, asked } = start(description, { '/ship': jsonApi({ data }) });
    await rejection('invalid', (await site.get('ship')).follow('port'));
    expect(asked).toHaveLength(1);
  });

  test('an included record of another type takes no action', async () => {
    const marina = { type: 'marinas', id: '7' };
    const data = { type: 'ship', id: '1', relationships: { port: { data: marina } } };
    const description = {
      ship: { href: '/ship', relations: { port: 'port' } },
      port: { href: '/ports/{id}', type: 'ports', actions: { delete: { method: 'DELETE' } } },
    };
    const included = [{ ...marina, attributes: { name: 'Quay' } }];
    const { site, asked } = start(description, { '/ship': jsonApi({ data, included }) });
    await rejection('invalid', (await (await site.get('ship')).follow('port')).submit('delete'));
    expect(asked).toHaveLength(1);
  });

  test('a URL that a record names gets no credentials', async () => {
    const relations = {
      home: { to: 'page', href: '{+homepage}' },
      posts: { to: ['page'], href: '{+homepage}/posts' },
    };
    const { site, tokens } = start(
      { user: { href: '/user', relations }, page: { relations: { owner: 'user' } } },
      { '/user': { homepage: 'http://127.0.0.1:9/stranger' }, '/stranger': { a: 1 }, '/stranger/posts': [] },
    );
    const user = await site.get('user');
    await (await user.follow('home')).follow('owner');
    await statesOf(user.items('posts'));
    expect(tokens).toEqual(['token', null, null, null]);
  });
});

describe('filter, sort and include', () => {
  const description = {
    all: { href: '/all{?q}', items: 'one' },
    one: { href: '/one', relations: { kin: { to: ['one'], href: '/all' } } },
  };

  test('go in the query', async () => {
    const { site, asked } = start(description, { '/all': [], '/one': {} });
    const filter = {
      status: 'open',
      size: { gte: 3, lte: undefined },
      id: { in: [1, 2] },
      on: new Date(0),
      no: undefined,
    };
    await statesOf(
      site.items(
        'all',
        { q: 'a' },
        { filter, sort: ['-size', 'id'], include: ['kin'], query: new URLSearchParams('x=1&x=2') },
      ),
    );
    await statesOf((await site.get('one', {}, { include: ['kin.kin'] })).items('kin', { sort: ['id'] }));
    expect(asked).toEqual([
      'GET /all?q=a&x=1&x=2&sort=-size,id&include=kin&filter[status]=open&filter[size][gte]=3&filter[id][in]=1,2&filter[on]=1970-01-01T00:00:00.000Z',
      'GET /one?include=kin.kin',
      'GET /all?sort=id',
    ]);
  });

  test.each([null, { in: [] }, { in: ['a,b'] }, Number.NaN])(
    'the condition %j has no spelling',
    async (status) => {
      await rejection('invalid', start(description, {}).site.items('all', {}, { filter: { status } }).next());
    },
  );
});

describe('a nullable relation', () => {
  const related = (relationship) =>
    jsonApi({ data: { type: 'issue', id: '1', relationships: { owner: relationship } } });

  test.each([
    ['absent', undefined, { id: 1 }],
    ['null', undefined, { id: 1, owner: null }],
    ['a null key', '/users/{ownerId}', { id: 1, ownerId: null }],
    ['not found at its own URL', '/issues/{id}/owner', { id: 1 }],
    ['null linkage', undefined, related({ data: null, links: { related: '/users/2' } })],
    ['a document with no data', undefined, related({ links: { related: '/nobody' } })],
  ])('gives undefined where it is %s', async (_, href, issue) => {
    const description = {
      issue: { href: '/issues/{id}', relations: { owner: { to: 'user', href, nullable: true } } },
      user: { href: '/users/{id}' },
    };
    const routes = {
      '/issues/1': issue,
      '/issues/2': { id: 2, owner: 2, ownerId: 2 },
      '/nobody': jsonApi({ data: null }),
    };
    const { site } = start(description, { ...routes, '/users/2': { id: 2 }, '/issues/2/owner': { id: 2 } });
    const ownerOf = async (id) => (await site.get('issue', { id })).follow('owner');
    expect([await ownerOf(1), (await ownerOf(2)).state]).toEqual([undefined, { id: 2 }]);
  });
});

test.each([halSerializer, jsonSerializer, jsonApiSerializer, sirenSerializer])(
  'violationsOf gives those of a 422 in $mediaTypes.0, and of no other error',
  async (serializer) => {
    const violations = ['size.width', 'data', 'id', ''].map((field) => ({
      field,
      rule: 'min',
      message: 'Too small',
    }));
    const refuse = (request) => respond(request, refusal({ violations }), { serializers: [serializer] });
    const { site } = start({ a: { href: '/a' }, b: { href: '/b' } }, { '/a': refuse });
    expect(violationsOf(await rejection('http', site.get('a')))).toEqual(violations);
    for (const other of [await rejection('http', site.get('b')), null])
      expect(violationsOf(other)).toEqual([]);
  },
);

test.each([{ '@error': { message: 'Too small' } }, { errors: [{ path: 'size', text: 'Too small' }, null] }])(
  'violationsOf makes none up for the refusal %j',
  async (body) => {
    const { site } = start({ a: { href: '/a' } }, { '/a': () => Response.json(body, { status: 422 }) });
    expect(violationsOf(await rejection('http', site.get('a')))).toEqual([]);
  },
);

test('a schema that coerces does not round a long id', async () => {
  const state = z.object({ id: z.coerce.number() });
  const { message } = await rejection('invalid', things(state, { id: '9007199254740993' }).get());
  expect(message).toContain('"/id"');
  expect((await things(state, { id: '9007199254740991' }).get()).state.id).toBe(2 ** 53 - 1);
});

test.each([
  ['/orgs/{name}/repos/{id}', 'missing'],
  ['/orgs/{repoId}/repos/{id}', 'missing'],
  ['/orgs/{orgId}/repos/{id}', 'DELETE /orgs/7/repos/1'],
])("a record fills a parent's variable in %s only with a foreign key", async (href, outcome) => {
  const { site, asked } = start(
    { all: { href: '/repos', items: 'repo' }, repo: { href, actions: { remove: { method: 'DELETE' } } } },
    { '/repos': [{ id: 1, name: '7', repoId: 7, orgId: 7 }], '/orgs/7/repos/1': {} },
  );
  const { value } = await site.items('all').next();
  expect(
    await value.submit('remove').then(
      () => asked.at(-1),
      ({ code }) => code,
    ),
  ).toBe(outcome);
});

describe('a typed write erases and guesses nothing', () => {
  const links = [{ rel: 'help', href: '/help' }];
  const remove = { method: 'DELETE' };

  test.each([
    ['does not name', z.object({ id: z.int() }), { id: 1 }],
    ['has a default for', z.object({ id: z.int(), links: z.array(z.any()).default([]) }), { id: 1, links }],
  ])('a PUT keeps the links of plain JSON that the schema %s', async (_, state, shown) => {
    const { get, bodies } = things(state, { links });
    const thing = await get();
    await thing.submit('put', thing.state);
    expect([thing.state, bodies]).toEqual([shown, [{ id: 1, links }]]);
  });

  test('a PUT keeps the links of plain JSON that has a type of its own', async () => {
    const bodies: unknown[] = [];
    const client = createClient({
      parsers: [{ ...jsonParser, mediaTypes: ['application/vnd.shop+json'] }],
      async fetch(url, init) {
        if (init?.body) bodies.push(await new Request(url, init).json());
        return Response.json({ id: 1, links }, { headers: { 'content-type': 'application/vnd.shop+json' } });
      },
    });
    const state = z.object({ id: z.int() });
    const api = defineApi({ it: { href: '/it', state, actions: { put: { method: 'PUT', input: state } } } });
    await (await typedClient(api, client, { base: 'http://127.0.0.1' }).get('it')).submit('put', { id: 1 });
    expect(bodies).toEqual([{ id: 1, links }]);
  });

  test('a PUT does not replace a body that was not read', async () => {
    const actions = { put: { method: 'PUT', input: z.object({}) } };
    const { site, asked } = start(
      { note: { href: '/note', actions } },
      { '/note': () => new Response('text') },
    );
    await rejection('invalid', (await site.get('note')).submit('put', {}));
    expect(asked).toEqual(['GET /note']);
  });

  test("a created record whose self is the list's is deleted at its own href", async () => {
    const { site, asked } = start(
      {
        all: { href: '/things', actions: { add: { method: 'POST', gives: 'one' } } },
        one: { href: '/things/{id}', actions: { remove } },
      },
      { '/things': { id: 5, links: { self: '/things' } }, '/things/5': {} },
    );
    await (await (await site.get('all')).submit('add')).submit('remove');
    expect(asked.at(-1)).toBe('DELETE /things/5');
  });

  test("a record's id does not stand in for its parent's", async () => {
    const issues = [{ id: 99812, iid: 1 }];
    const { site, asked } = start(
      {
        all: { href: '/issues', items: 'issue' },
        project: { href: '/projects/{id}', relations: { issues: { to: ['issue'] } } },
        issue: { href: '/projects/{id}/issues/{iid}', actions: { remove } },
      },
      {
        '/issues': issues,
        '/projects/7': { id: 7, links: [{ rel: 'issues', href: '/projects/7/issues' }] },
        '/projects/7/issues': issues,
        '/projects/7/issues/1': {},
      },
    );
    for await (const issue of (await site.get('project', { id: 7 })).items('issues'))
      await issue.submit('remove');
    expect(asked.at(-1)).toBe('DELETE /projects/7/issues/1');
    const { value } = await site.items('all').next();
    await rejection('missing', value.submit('remove'));
  });
});
