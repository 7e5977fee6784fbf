import { setTimeout } from 'node:timers/promises';
import { refusal } from '@links/http';
import { halParser } from '@links/serializer-hal';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { BROWSER, description, FORMS, JSON_API, openLibrary, ROOT, titlesOf } from './library.js';

const draft = { title: 'Gales', editor: 1, tags: ['ash'] };
const STALE = { 'if-match': '"stale"' };

test('a create is 201, with the record as a GET would give it', async () => {
  const { ask } = openLibrary();
  const { status, headers, body } = await ask('POST /books?include=editor', {}, draft);
  expect([status, headers.location]).toEqual([201, '/books/5']);
  expect(body).toEqual((await ask('/books/5?include=editor')).body);
  expect((await ask('DELETE /books/5', { 'if-match': headers.etag })).status).toBe(204);
});

test("a list's action has its parent as the record, and none under a hidden parent", async () => {
  const { ask } = openLibrary();
  expect((await ask('POST /books/2/reviews', {}, { stars: 5 })).headers.location).toBe('/books/2/reviews/9');
  expect((await ask('POST /books/4/reviews', {}, { stars: 5 })).status).toBe(404);
});

test('an action gives its record, its list, or nothing', async () => {
  const { ask } = openLibrary();
  expect(await ask('PATCH /books/1', {}, { title: 'Ebb' })).toMatchObject({
    body: { title: 'Ebb' },
    headers: { 'content-location': '/books/1', etag: (await ask('/books/1')).headers.etag },
  });
  const put = await ask('PUT /me', {}, { name: 'Ada' });
  expect([put.body.name, put.headers.etag]).toEqual(['Ada', undefined]);
  expect(titlesOf(await ask('POST /recall?filter[lent]=false'))).toEqual(['Ebb', 'Knots']);
  expect(await ask('POST /books/1/loan')).toMatchObject({ status: 204, text: '' });
});

test('a record that its write hid is 204, and tells nothing', async () => {
  const { ask } = openLibrary({
    change: (kinds) =>
      (kinds.book.actions.update.run = ({ record }) => Object.assign(record, { secret: true })),
  });
  expect(await ask('PATCH /books/1', {}, { title: 'Ebb' })).toMatchObject({ status: 204, text: '' });
});

test.each([
  ['/books/1', { _method: 'PATCH', title: 'Ebb' }, '/books/1'],
  ['/books/1/loan', {}, '/books/1'],
  ['/books/1', { _method: 'DELETE' }, '/books'],
  ['/books', { _method: 'DELETE' }, '/books'],
  ['/books', { title: 'Gales', editor: '' }, '/books/5'],
])('a browser that posts to %s %o goes to %s', async (path, form, location) => {
  const reply = await openLibrary().ask(`POST ${path}`, BROWSER, new URLSearchParams(form));
  expect([reply.status, reply.headers.location]).toEqual([303, location]);
});

test('the checks come in order, and none that fails runs the action', async () => {
  const { ask, inputs } = openLibrary({ options: { maxBytes: 100 } });
  const guest = { 'x-user': 'guest', ...STALE };
  const replies = [
    await ask('PATCH /books/4', guest, { title: 'a'.repeat(100) }),
    await ask('PATCH /books/4', guest, { title: '' }),
    await ask('PATCH /books/1', guest, { title: '' }),
    await ask('PATCH /books/1', STALE, { title: '' }),
    await ask('PATCH /books/1', {}, { title: '' }),
    await ask('PATCH /books/1?include=nope', {}, { title: 'a' }),
    await ask('DELETE /books', { 'if-match': (await ask('/books')).headers.etag }),
    await ask('DELETE /books?title=Fog'),
    await ask('POST /books/1/loan', { origin: 'https://elsewhere.invalid' }),
  ];
  expect([replies.map(({ status }) => status), inputs]).toEqual([
    [413, 404, 403, 412, 422, 400, 412, 400, 403],
    [],
  ]);
});

test("a DELETE's input may come in its query", async () => {
  const actions = {
    ...description.book.actions,
    delete: { method: 'DELETE', input: z.object({ reason: z.string() }) },
  };
  const { ask, inputs } = openLibrary({ api: { ...description, book: { ...description.book, actions } } });
  expect([(await ask('DELETE /books/1?reason=lost')).status, inputs]).toEqual([204, [{ reason: 'lost' }]]);
});

test('a trusted origin may post a form', async () => {
  const origin = 'https://friend.invalid';
  const { ask } = openLibrary({ options: { trustedOrigins: [origin] } });
  expect((await ask('POST /books/1', { origin }, new URLSearchParams({ _method: 'DELETE' }))).status).toBe(
    204,
  );
});

test('an id in a body is refused alike whether it is hidden or never was', async () => {
  const { ask, inputs } = openLibrary();
  const refused = await ask('PATCH /books/1', {}, { editor: 2 });
  expect(refused.body).toMatchObject({ status: 422, errors: [{ field: 'editor', rule: 'unknown' }] });
  expect((await ask('PATCH /books/1', {}, { editor: 99 })).text).toBe(refused.text);
  for (const tag of ['covert', 'a\0'])
    expect((await ask('PATCH /books/1', {}, { tags: ['ash', tag] })).status).toBe(422);
  const data = { type: 'book', id: '1', relationships: { editor: { data: { type: 'person', id: '2' } } } };
  const { body } = await ask('PATCH /books/1', { ...JSON_API, 'content-type': JSON_API.accept }, { data });
  expect(body.errors).toMatchObject([{ status: '404', source: { pointer: '/data/relationships/editor' } }]);
  expect(inputs).toEqual([]);
});

test('a write keeps the related records that its sender cannot see', async () => {
  const { ask, inputs } = openLibrary();
  await ask('PATCH /books/2', {}, { editor: null });
  await ask('PATCH /books/1', {}, { editor: null, tags: ['ash'] });
  await ask('PATCH /books/1', ROOT, { tags: [] });
  expect(inputs).toEqual([{ editor: 2 }, { editor: null, tags: ['ash', 'covert'] }, { tags: [] }]);
});

test("the tag changes with the state and the input's relations, or with `version`", async () => {
  const writeAfter = async (edit, change) => {
    const { ask, data } = openLibrary({ change });
    const { etag } = (await ask('/books/1?include=tags,editor')).headers;
    edit(data);
    return (await ask('POST /books/1/loan', { 'if-match': etag })).status;
  };
  expect(await writeAfter((data) => data.books[0].price++)).toBe(412);
  expect(await writeAfter((data) => (data.books[0].editorId = null))).toBe(412);
  expect(await writeAfter((data) => data.bookTags.shift())).toBe(412);
  expect(await writeAfter((data) => data.bookTags.splice(2, 1) && data.reviews.shift())).toBe(204);
  const byPrice = (kinds) => (kinds.book.version = ({ price }) => price);
  expect(await writeAfter((data) => data.bookTags.shift(), byPrice)).toBe(204);
  expect(await writeAfter((data) => data.books[0].price++, byPrice)).toBe(412);
});

test.each([
  ['/books', { title: 'Typed', editor: 'x' }, 422],
  ['/books', { title: 'Typed', editor: '2' }, 422],
  ['/books/1', { _method: 'PATCH', title: 'Typed', editor: '2' }, 422],
  ['/books', { title: 'Typed', editor: '1' }, 409],
])('a refused form comes back as typed: %s %o', async (path, form, status) => {
  const taken = () =>
    Promise.reject(refusal({ status: 409, violations: [{ field: 'title', message: 'Taken' }] }));
  const { ask } = openLibrary({ change: (kinds) => (kinds.books.actions.create.run = taken) });
  const reply = await ask(`POST ${path}`, BROWSER, new URLSearchParams(form));
  expect([reply.status, reply.text]).toEqual([status, expect.stringContaining('value="Typed"')]);
  expect(reply.text).toMatch(/aria-invalid/);
});

test("a page's stale form is 412, and keeps what was typed", async () => {
  const { ask, data } = openLibrary();
  const [, target] = /<form[^>]* action="(\/books\/1\?[^"]*)"/.exec((await ask('/books/1', BROWSER)).text);
  data.books[0].title = 'Ebb';
  const { status, text } = await ask(
    `POST ${target}`,
    BROWSER,
    new URLSearchParams({ _method: 'PATCH', title: 'Flow' }),
  );
  expect([status, data.books[0].title]).toEqual([412, 'Ebb']);
  expect(text).toContain('value="Flow"');
  expect(text).toContain('href="/books/1"');
});

test('with no transaction, the writes to one record take turns, also after one that failed', async () => {
  const { ask, data } = openLibrary({
    change(kinds) {
      kinds.book.actions.update.run = async ({ record, input }) => {
        await setTimeout(2);
        if (input.title === '0') throw refusal({ status: 409 });
        record.title = input.title;
      };
    },
  });
  const headers = { 'if-match': (await ask('/books/1')).headers.etag };
  const replies = await Promise.all(
    [0, 1, 2, 3].map((title) => ask('PATCH /books/1', headers, { title: `${title}` })),
  );
  expect([replies.map(({ status }) => status), data.books[0].title]).toEqual([[409, 200, 412, 412], '1']);
});

test('a write runs in the transaction, with its context and a lock, and a throw reaches it', async () => {
  const log = [];
  async function transaction(context, run) {
    const outcome = await run({ ...context, user: 'root' }).catch((error) => {
      log.push('rollback');
      throw error;
    });
    log.push('commit');
    return outcome;
  }
  const { ask, finds, errors } = openLibrary({
    options: { transaction },
    change: (kinds) => (kinds.books.actions.create.run = () => {}),
  });
  expect((await ask('POST /books/4/loan')).status).toBe(204);
  expect(finds.filter(({ lock }) => lock)).toEqual([finds[0]]);
  expect((await ask('POST /books', {}, draft)).status).toBe(500);
  expect([log, errors[0].message]).toEqual([
    ['commit', 'rollback'],
    'books.actions.create.run must give the new record, or its id',
  ]);
});

/** The library, with another `update` of a book. */
function withUpdate(update, change) {
  const { book } = description;
  const state = book.state.extend({ note: z.string().nullish(), banned: z.boolean().optional() });
  const api = { ...description, book: { ...book, state, actions: { ...book.actions, update } } };
  return openLibrary({ api, change });
}

test.each([
  [{ editor: z.int().nullable().default(null), tags: z.array(z.string()).default([]) }],
  [{ editor: z.int().nullish(), tags: z.array(z.string()).optional() }],
])('a PUT keeps each relation that its body does not name (%#)', async (relations) => {
  const { ask, inputs } = withUpdate({ method: 'PUT', input: z.object({ title: z.string(), ...relations }) });
  await ask('PUT /books/1', {}, { title: 'a' });
  await ask('PUT /books/1', {}, { title: 'a', editor: null, tags: [] });
  expect(inputs).toEqual([
    { title: 'a', editor: 1, tags: ['sea/north', 'ash', 'covert'] },
    { title: 'a', editor: null, tags: ['covert'] },
  ]);
});

test('a PUT keeps a member that its sender cannot see, and runs nothing for a new value', async () => {
  const input = z.object({ title: z.string(), note: z.string().nullable().default(null) });
  const { ask, inputs } = withUpdate({ method: 'PUT', input }, (kinds, data) => {
    kinds.book.show = { note: ({ context }) => context.user === 'root' };
    data.books[0].note = 'kept';
  });
  for (const more of [{}, { note: null }, { note: 'new' }])
    await ask('PUT /books/1', {}, { title: 'a', ...more });
  await ask('PUT /books/1', ROOT, { title: 'a' });
  expect(inputs.map(({ note }) => note)).toEqual(['kept', 'kept', null]);
});

test.each(['tagIds', 'tag_ids', 'editor_id'])(
  'an input named %s, whose ids nothing would check, throws',
  (name) => {
    expect(() => withUpdate({ method: 'PATCH', input: z.object({ [name]: z.any() }) })).toThrow('name it');
  },
);

test('an action takes the query that its record was read with', async () => {
  const { ask } = openLibrary();
  expect((await ask('DELETE /books/1?include=nope')).status).toBe(400);
  expect((await ask('DELETE /books/1?include=editor&fields[book]=title')).status).toBe(204);
});

test('a PUT keeps a required relation that its body does not name, also a hidden one', async () => {
  const input = z.object({ title: z.string(), editor: z.int(), tags: z.array(z.string()) });
  const { ask, inputs } = withUpdate({ method: 'PUT', input });
  for (const path of ['/books/1', '/books/2']) await ask(`PUT ${path}`, {}, (await ask(path)).body);
  expect(inputs).toEqual([
    { title: 'Tides', editor: 1, tags: ['sea/north', 'ash', 'covert'] },
    { title: 'Knots', editor: 2, tags: ['ash'] },
  ]);
  expect((await ask('PUT /books/3', {}, { title: 'Has no editor' })).status).toBe(422);
});

const HREF = { href: '/people/3' };

test.each([
  ['PATCH /books/1', { _links: { editor: HREF } }],
  ['PATCH /books/3', { _links: { editor: HREF } }],
  ['PATCH /books/1', { _links: { tags: [{ href: '/tags/ash' }] } }],
  ['PATCH /books/1', { links: [{ rel: 'editor', ...HREF }] }],
  ['POST /books', { tags: [], _links: { editor: HREF } }],
])('a relation that is given only as a link is refused: %s %j', async (line, links) => {
  for (const type of ['application/json', 'application/hal+json'])
    for (const parsers of [[], [halParser]]) {
      const { ask, inputs } = openLibrary({ options: { parsers } });
      const { status, body } = await ask(line, { 'content-type': type }, { title: 'Ebb', ...links });
      expect([status, body.detail, inputs]).toEqual([400, expect.stringContaining('give its id'), []]);
    }
});

test('the links that a record was sent with may come back, also under a base', async () => {
  const { ask, inputs } = openLibrary({ options: { base: 'https://books.example/v1' } });
  const { body } = await ask('/books/1');
  await ask('PATCH /books/1', {}, body);
  await ask('PATCH /books/1', {}, { ...body, editor: null });
  expect(inputs).toEqual([{ title: 'Tides' }, { title: 'Tides', editor: null }]);
});

test("an input that has a relation's key gets its value and choices, and takes the relation too", async () => {
  const input = z.object({ title: z.string(), editorId: z.int().nullable() });
  const { ask, inputs } = withUpdate({ method: 'PUT', input });
  const { text } = await ask('/books/1', BROWSER);
  expect(text).toMatch(/<select[^>]* name="editorId".*<option value="1" selected/s);
  const editorOf = async (path) => (await ask(path, FORMS)).body._templates.update.properties[1].options;
  expect(await editorOf('/books/1?include=editor')).toMatchObject({
    link: { href: '/people' },
    selectedValues: [1],
  });
  expect((await editorOf('/books/2')).selectedValues ?? []).toEqual([]);

  const relationships = { editor: { data: { type: 'person', id: '2' } } };
  const data = { type: 'book', id: '1', attributes: { title: 'a' }, relationships };
  await ask('PUT /books/1', { ...ROOT, 'content-type': JSON_API.accept }, { data });
  await ask('PUT /books/1', {}, { title: 'a', editorId: null, editor: 1 });
  await ask('PUT /books/1', {}, { title: 'a' });
  await ask('PUT /books/1', {}, new URLSearchParams({ title: 'a', editorId: '1' }));
  await ask('PUT /books/1', {}, { title: 'a', _links: { editor: HREF } });
  expect(inputs.map(({ editorId }) => editorId)).toEqual([2, null, 1, 1]);
});

test('an integer that a number would round is refused, in JSON and in a form', async () => {
  const input = z.object({ price: z.number(), sold: z.coerce.number() }).partial();
  const { server, ask, inputs } = withUpdate({ method: 'PATCH', input });
  for (const name of ['price', 'sold']) {
    const init = { method: 'PATCH', body: `{"${name}":9007199254740993}` };
    expect((await server.fetch(new Request('http://127.0.0.1/books/1', init))).status).toBe(422);
    expect((await ask('PATCH /books/1', {}, { [name]: '9007199254740993' })).status).toBe(422);
    expect(
      (await ask('PATCH /books/1', {}, new URLSearchParams({ [name]: '9007199254740993' }))).status,
    ).toBe(422);
  }
  expect(inputs).toEqual([]);
});

test('a relation that plain JSON has only within `_embedded` is refused', async () => {
  const { ask, inputs } = openLibrary();
  const { status } = await ask('PATCH /books/1', ROOT, { title: 'Ebb', _embedded: { editor: { id: 2 } } });
  expect([status, inputs]).toEqual([400, []]);
});
