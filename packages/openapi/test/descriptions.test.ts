// Descriptions that are unlike the tracker's, each served by `implement` and judged by its own document.
import { defineApi } from '@links/contract';
import { toOpenApi } from '@links/openapi';
import { halSerializer } from '@links/serializer-hal';
import { jsonSerializer } from '@links/serializer-json';
import { jsonApiSerializer } from '@links/serializer-json-api';
import { implement, memoryStore } from '@links/server';
import { validate } from '@readme/openapi-parser';
import { toStandardJsonSchema } from '@valibot/to-json-schema';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { judgeOf } from '../../../tests/support/openapi.ts';
import { askerOf } from '../../../tests/support/tracker.ts';

const serializers = [jsonSerializer, halSerializer, jsonApiSerializer];
const formats = serializers.map(({ mediaTypes }) => mediaTypes[0]);
const info = { title: 'Things', version: '1' };
const documentOf = (kinds, options) => toOpenApi(defineApi(kinds), { info, formats, ...options });

const id = z.int();
const Tree = z.object({
  id,
  get branches() {
    return z.array(Tree);
  },
});
const Place = z.object({ default: z.string(), $ref: z.string().default('#/x') }).meta({ id: 'place' });

describe.each([
  ['itself within', Tree, { branches: [{ id: 2, branches: [] }] }, { branches: [{ id: 'x' }] }],
  [
    'a shared part',
    z.object({ id, home: Place, work: Place.nullable() }),
    { home: { default: 'a' }, work: null },
    { home: {} },
  ],
  ['a strict object', z.strictObject({ id, n: z.number() }), { n: 1 }, { n: 'x' }],
  ['an open object', z.object({ id, n: z.number() }).catchall(z.string()), { n: 1, more: 'a' }, { n: 'x' }],
  [
    'a date and a bigint',
    z.object({ id, at: z.date(), n: z.bigint() }),
    { at: new Date(0), n: 5n },
    { at: 'soon' },
  ],
  [
    'names that JSON:API reserves',
    z.object({ id, type: z.string(), _rev: z.string(), n: z.int() }),
    { type: 'a', _rev: '1', n: 1 },
    { n: 'x' },
  ],
  [
    'a union',
    z.union([z.object({ id, n: z.int() }), z.object({ id, n: z.boolean(), why: z.string() })]),
    { n: true, why: 'a' },
    { n: 'x' },
  ],
  [
    'valibot',
    toStandardJsonSchema(v.object({ id: v.number(), tags: v.array(v.string()) })),
    { tags: ['a'] },
    { tags: [1] },
  ],
  ['ArkType', type({ id: 'number.integer', 'note?': 'string | null' }), { note: null }, { note: 1 }],
])('a state with %s', (_, state, members, wrong) => {
  const api = defineApi({
    things: { href: '/things', items: 'thing' },
    thing: { href: '/things{/id}', state, actions: { save: { method: 'PUT', input: state } } },
  });
  const { fetch } = implement(api, { serializers })({
    thing: {
      store: memoryStore(() => [{ id: 1, ...members }]),
      actions: { save: { can: () => true, run() {} } },
    },
  });
  const ask = askerOf((path, init) => fetch(new Request(`http://127.0.0.1${path}`, init)));

  test.each([true, false])('is valid, and fits its replies, with fields: %s', async (fields) => {
    const document = toOpenApi(api, { info, formats, fields });
    expect(await validate(structuredClone(document))).toMatchObject({ valid: true });
    const judge = judgeOf(document);
    for (const accept of formats) {
      const [one, list] = [await ask('/things/1', { accept }), await ask('/things', { accept })];
      expect([one.status, judge.reply('GET /things/{id}', one), judge.reply('GET /things', list)]).toEqual([
        200,
        [],
        [],
      ]);
    }
    const reply = await ask('/things/1');
    expect(judge.reply('GET /things/{id}', { ...reply, json: { ...reply.json, ...wrong } })).not.toEqual([]);
  });
});

test('with no `fields`, members are required', () => {
  const kinds = {
    thing: { href: '/things/{id}', state: z.object({ id, name: z.string(), note: z.string().optional() }) },
  };
  const [open, strict] = [documentOf(kinds), documentOf(kinds, { fields: false })];
  expect([open, strict].map(({ components }) => components.schemas.Thing.required)).toEqual([
    ['id'],
    ['id', 'name'],
  ]);
  expect([open, strict].map((document) => JSON.stringify(document).includes('fields[thing]'))).toEqual([
    true,
    false,
  ]);
});

test("paths that differ only by a variable's name are one, and names never clash", async () => {
  const create = { method: 'POST', input: z.object({ a: z.string() }), gives: 'problem' };
  const document = documentOf({
    problem: {
      href: '/files/{+path}',
      actions: { drop: { method: 'DELETE', href: '/files/{name}', input: z.object({ why: z.string() }) } },
    },
    'open-problems': { href: '/open{?owner}', items: 'problem', actions: { create } },
    open_problems: { href: '/v1.{format}', items: 'problem', actions: { create } },
  });
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true });
  expect(Object.keys(document.paths)).toEqual(['/files/{path}', '/open', '/v1.{format}']);
  expect(document.paths['/files/{path}'].delete.parameters[0]).toMatchObject({
    name: 'why',
    in: 'query',
    required: true,
  });
  expect(Object.keys(document.components.schemas)).toEqual(
    expect.arrayContaining(['Problem', 'Problem2', 'OpenProblems2']),
  );
});

test('a format with no shape is only named, and servers and security are passed on', () => {
  const [servers, token] = [[{ url: '/api' }], { type: 'http', scheme: 'bearer' }];
  const document = documentOf(
    { home: { href: '/' } },
    { formats: ['text/html'], servers, security: { token } },
  );
  expect(document.paths['/'].get.responses[200].content).toEqual({ 'text/html': {} });
  expect(document).toMatchObject({
    servers,
    security: [{ token: [] }],
    components: { securitySchemes: { token } },
  });
});

test.each([
  [{}, { info: {} }, 'a title and a version'],
  [{}, { formats: [] }, 'media types'],
  [{}, { formats: serializers }, 'media types'],
  [{ home: { href: '/', actions: { lock: { method: 'LOCK' } } } }, {}, 'no place for LOCK /'],
])('%j with %j is refused', (kinds, options, words) => {
  expect(() => documentOf(kinds, options)).toThrow(words);
});

test("a security scheme's name must be one that OpenAPI allows a component", () => {
  const security = { 'my token': { type: 'http', scheme: 'bearer' } };
  expect(() => documentOf({ home: { href: '/' } }, { security })).toThrow('letters, digits');
});

test("a DELETE's input is in its query, each name once, or else in its body", () => {
  const deleteOf = (members) => {
    const actions = { remove: { method: 'DELETE', input: z.object(members) } };
    return documentOf({ thing: { href: '/things/{id}{?rev}', actions } }).paths['/things/{id}'].delete;
  };
  expect(deleteOf({ rev: z.string() }).parameters).toMatchObject([
    { name: 'rev', required: true },
    { name: 'If-Match' },
  ]);
  // In a query, a server would take the lack of the last two for `[]` and `false`.
  for (const why of [
    z.object({ code: z.int() }),
    z.array(z.string()).optional(),
    z.boolean().default(true),
  ]) {
    const { parameters, requestBody } = deleteOf({ why });
    expect(parameters.map(({ name }) => name)).not.toContain('why');
    expect(requestBody.content).toHaveProperty(['application/json']);
  }
});

test("a record's address may need a parameter of its query", () => {
  const options = { info: { title: 'Notes', version: '1' }, formats: ['application/json'] };
  const { get } = toOpenApi({ note: { href: '/note?id={id}' } }, options).paths['/note'];
  expect([get.parameters[0], get.responses]).toMatchObject([{ name: 'id', required: true }, { 404: {} }]);
});

describe('the document says only what the server does', () => {
  const served = (kinds, implementation) => {
    const { fetch } = implement(defineApi(kinds), { serializers })(implementation);
    return askerOf((path, init) => fetch(new Request(`http://127.0.0.1${path}`, init)));
  };
  const user = { href: '/users/{id}', id: 'integer' };
  const thingWith = (method, members) => ({
    thing: {
      href: '/things/{id}',
      actions: { do: { method, href: '/things/{id}/do', input: z.object(members) } },
    },
  });

  test.each([
    ['a percent sign in an id', z.object({ minimum: z.int() }).meta({ id: '50%' }), { minimum: 1 }],
    ["a relation's name", z.int(), 4, { user: 'user' }],
  ])('of a member with %s', async (_, schema, value, relations = undefined) => {
    const kinds = { user, thing: { href: '/things/{id}', state: z.object({ user: schema }), relations } };
    const ask = served(kinds, {
      user: { store: memoryStore(() => [{ id: 4 }]) },
      thing: { store: memoryStore(() => [{ id: '1', user: value }]), relations },
    });
    const judge = judgeOf(documentOf(kinds));
    for (const accept of formats) {
      const reply = await ask('/things/1', { accept });
      expect([reply.status, judge.reply('GET /things/{id}', reply)]).toEqual([200, []]);
    }
  });

  test.each(['links', '_links'])('so a member named %s is refused', (name) => {
    const state = z.object({ [name]: z.string() });
    expect(() => documentOf({ thing: { href: '/things/{id}', state } })).toThrow('rename that member');
  });

  test.each([
    ['PUT', { default: 'a' }],
    ['PATCH', {}],
  ])("of a %s's defaults, rules and frozen values", (method, more) => {
    const { components } = documentOf(thingWith(method, { n: z.string().min(1).default('a').readonly() }));
    expect(components.schemas.DoThingInput.properties.n).toEqual({ type: 'string', minLength: 1, ...more });
  });

  test('of what a query leaves out', async () => {
    const members = {
      on: z.boolean().default(true),
      tags: z.array(z.string()).default(['a']),
      n: z.int().default(2),
    };
    const kinds = thingWith('GET', members);
    const inputs = [];
    const actions = { do: { can: () => true, run: ({ input }) => inputs.push(input) } };
    await served(kinds, { thing: { store: memoryStore(() => [{ id: '1' }]), actions } })('/things/1/do');
    const inQuery = documentOf(kinds).paths['/things/{id}/do'].get.parameters.filter(
      (each) => each.in === 'query',
    );
    expect(inputs).toEqual([Object.fromEntries(inQuery.map(({ name, schema }) => [name, schema.default]))]);
  });

  test('of an empty variable, and of a new record with no address', () => {
    const actions = { create: { method: 'POST', gives: 'thing' } };
    const kinds = { things: { href: '/things{?name}', items: 'thing', actions }, thing: { id: 'string' } };
    const { get, post } = documentOf(kinds).paths['/things'];
    expect(get.parameters[0]).toMatchObject({ name: 'name', allowEmptyValue: true });
    expect(Object.keys(post.responses[201].headers)).toEqual(['ETag']);
  });

  test("of a path's variables, where kinds share its beginning", () => {
    const { paths } = documentOf({
      user,
      notes: { href: '/users/{name}/notes', items: 'note' },
      note: { href: '/notes/{slug}', actions: { drop: { method: 'DELETE', href: '/users/{slug}' } } },
      posts: { href: '/users/{userId}/posts', items: 'post' },
      post: { href: '/posts/{id}', relations: { user: 'user' } },
    });
    const owners = [
      paths['/users/{name}/notes'],
      paths['/users/{userId}/posts'],
      paths['/users/{id}'],
      paths['/users/{id}'].delete,
    ];
    expect(
      owners.map(({ parameters }) => parameters.at(-1)).map(({ name, schema }) => `${name} ${schema.type}`),
    ).toEqual(['name string', 'userId integer', 'id integer', 'id string']);
  });
});

test.each([
  [
    'zod',
    z.object({
      n: z
        .string()
        .regex(/^[a-z]+$/i)
        .regex(/b/),
    }),
  ],
  ['valibot', toStandardJsonSchema(v.object({ n: v.pipe(v.string(), v.regex(/^[a-z]+$/i)) }))],
  ['ArkType', type({ n: /^[a-z]+$/i })],
])("in %s, a regex's flag is not lost to a stricter pattern", (_, input) => {
  const document = documentOf({ home: { href: '/', actions: { save: { method: 'PUT', input } } } });
  expect(judgeOf(document).body('PUT /', 'application/json', { n: 'Ab' })).toEqual([]);
});

test("a list's entry in a query can have no comma", () => {
  const things = { href: '/things', items: 'thing', filter: { id: ['in'] } };
  const [{ schema }] = documentOf({ things, thing: { href: '/things/{id}' } }).paths['/things'].get
    .parameters;
  expect(['a', 'a,b'].map((entry) => new RegExp(schema.items.pattern).test(entry))).toEqual([true, false]);
});

test("a list's entry in a query cannot be empty, as one alone would be an empty list", () => {
  const things = { href: '/things', items: 'thing', filter: { id: ['in'] } };
  const [{ schema }] = documentOf({ things, thing: { href: '/things/{id}' } }).paths['/things'].get
    .parameters;
  expect('').not.toMatch(new RegExp(schema.items.pattern));
});

test('an edit has no default, as it keeps a relation, and no pattern that JSON Schema cannot read', () => {
  const input = z.object({
    tags: z.array(z.string()).default([]),
    n: z.string().regex(RegExp(['a', '_b'].join('\\'))),
  });
  const thing = {
    href: '/things/{id}',
    relations: { tags: ['thing'] },
    actions: { do: { method: 'PUT', input } },
  };
  expect(documentOf({ thing }).components.schemas.DoThingInput.properties).toEqual({
    tags: { type: 'array', items: { type: 'string' } },
    n: { type: 'string' },
  });
});
