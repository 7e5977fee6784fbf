import { expect, test } from 'vitest';
import { z } from 'zod';
import { BROWSER, description, JSON_API, openLibrary, titlesOf } from './library.js';

const withBook = (parts) => ({ ...description, book: { ...description.book, ...parts } });
const withInput = (input, method = 'PATCH') =>
  withBook({ actions: { ...description.book.actions, update: { method, input } } });
const Title = z.object({ title: z.string() });
const onlyTitle = withInput(Title);
const EDITS = ['PUT', 'PATCH'];

test.each([
  ['0026-03-15', 200, '0026-03-15'],
  ['0000-02-29', 200, '0000-02-29'],
  ['+012026-03-15', 500, undefined],
])('the day %s is sent as it is stored, or not at all', async (day, status, printed) => {
  const { ask, data } = openLibrary({
    api: withBook({ state: description.book.state.extend({ printed: z.iso.date() }) }),
  });
  data.books[0].printed = new Date(`${day}T00:00`);
  const reply = await ask('/books/1');
  expect([reply.status, reply.body.printed]).toEqual([status, printed]);
});

test('a filter on a time takes a day only where the whole day is on one side', async () => {
  const filter = { ...description.books.filter, printed: ['eq', 'in', 'lt', 'lte', 'gt', 'gte'] };
  const { ask, data } = openLibrary({ api: { ...description, books: { ...description.books, filter } } });
  data.books[1].printed = new Date('2020-01-02T12:00Z');
  for (const op of ['eq', 'in', 'lte', 'gt']) {
    const { body } = await ask(`/books?filter[printed][${op}]=2020-01-02`);
    expect(body).toMatchObject({ status: 400, detail: expect.stringContaining('only gte and lt') });
  }
  const day = 'filter[printed][gte]=2020-01-02&filter[printed][lt]=2020-01-03';
  expect(titlesOf(await ask(`/books?${day}`))).toEqual(['Knots']);
});

test.each([
  { price: 9 },
  { printed: '2021-01-01T00:00:00Z' },
  { editor: null },
  { editorId: 3 },
  { tags: ['ash'] },
  { reviews: [] },
])('an edit that would drop the change %o is refused', async (change) => {
  for (const method of EDITS) {
    const { ask, inputs } = openLibrary({ api: withInput(Title, method) });
    const { body } = await ask(`${method} /books/1`, {}, { title: 'Ebb', ...change });
    expect([body.status, body.errors[0].field, inputs]).toEqual([422, Object.keys(change)[0], []]);
  }
});

test('so is one in JSON:API or a form, and a guess at what is hidden tells nothing', async () => {
  const { ask, inputs } = openLibrary({ api: onlyTitle });
  const data = { type: 'book', id: '1', attributes: { title: 'Ebb' }, relationships: { tags: { data: [] } } };
  expect((await ask('PATCH /books/1', { 'content-type': JSON_API.accept }, { data })).status).toBe(422);
  expect((await ask('PATCH /books/1', {}, new URLSearchParams('title=Ebb&price=9'))).status).toBe(422);
  const guess = (editorId) => ask('PATCH /books/2', {}, { title: 'Ebb', editorId });
  expect([(await guess(2)).text, inputs]).toEqual([(await guess(99)).text, []]);
});

test.each(['application/hal+json', JSON_API.accept])(
  'an edit may repeat a whole reply in %s',
  async (type) => {
    for (const method of EDITS)
      for (const query of ['', '?include=editor,tags,reviews']) {
        const { ask, inputs } = openLibrary({ api: withInput(Title, method) });
        const { body } = await ask(`/books/1${query}`, { accept: type });
        const { status } = await ask(`${method} /books/1`, { 'content-type': type }, body);
        expect([status, inputs]).toEqual([204, [{ title: 'Tides' }]]);
      }
  },
);

test.each([
  [1, { _links: { editor: { href: '/people/3' } } }],
  [3, { links: [{ rel: 'editor', href: '/people/1' }] }],
  [1, { _links: { tags: [{ href: '/tags/ash' }] } }],
])('an edit of book %i that would drop the link %j is refused', async (id, links) => {
  for (const method of EDITS) {
    const { ask, inputs } = openLibrary({ api: withInput(Title, method) });
    const { body } = await ask(`${method} /books/${id}`, {}, { title: 'Ebb', ...links });
    expect([body.status, body.detail, inputs]).toEqual([400, expect.stringContaining('cannot change'), []]);
  }
});

test('a to-one may not get one new id by its name and another by its key', async () => {
  const { ask, inputs } = openLibrary({ api: withInput(z.object({ editorId: z.int().nullable() })) });
  expect((await ask('PATCH /books/3', {}, { editor: 2, editorId: 1 })).status).toBe(400);
  await ask('PATCH /books/3', {}, { editor: 1, editorId: 1 });
  await ask('PATCH /books/1', {}, { editor: 1, editorId: null });
  expect(inputs).toEqual([{ editorId: 1 }, { editorId: null }]);
});

test('a page offers an edit only where its form has the version', async () => {
  const { ask } = openLibrary({ api: withInput(Title.partial()) });
  expect((await ask('/books', BROWSER)).text).not.toContain('value="PATCH"');
  expect((await ask('/books/1', BROWSER)).text).toMatch(/ifVersion=\w+"><fieldset aria-label="update"/);
});

test.each([
  ['22007', 'Fog', 422],
  ['22P02', 'Fog', 422],
  ['22P02', 'undefined', 500],
])('the error %s about the text %s is %i', async (code, text, status) => {
  const run = () => Promise.reject(Object.assign(new Error(`invalid input syntax: "${text}"`), { code }));
  const { ask } = openLibrary({ change: (kinds) => (kinds.book.actions.update.run = run) });
  expect((await ask('PATCH /books/1', {}, { title: 'Fog' })).status).toBe(status);
});

test('a merge patch is taken only where merging and replacing are the same', async () => {
  const input = z.object({ title: z.string(), sizes: z.record(z.string(), z.int()) }).partial();
  const { ask, inputs } = openLibrary({ api: withInput(input) });
  const headers = { 'content-type': 'application/merge-patch+json; charset=utf-8' };
  expect((await ask('PATCH /books/1', headers, { sizes: { width: 5 } })).status).toBe(415);
  await ask('PATCH /books/1', headers, { title: 'Ebb' });
  expect(inputs).toEqual([{ title: 'Ebb' }]);
});

test.each([
  ['23505', 409],
  ['23503', 409],
  ['23514', 422],
  ['23502', 500],
])("the database's error %s is %i, and its text is not sent", async (code, status) => {
  const run = () => Promise.reject(Object.assign(new Error('books_secret_key'), { code }));
  const { ask } = openLibrary({ change: (kinds) => (kinds.book.actions.update.run = run) });
  const reply = await ask('PATCH /books/1', {}, { title: 'Fog' });
  expect([reply.status, reply.text.includes('secret')]).toEqual([status, false]);
});

test('a create may repeat its parent, but names no other', async () => {
  const { ask, inputs } = openLibrary();
  const create = (more) => ask('POST /books/1/reviews', {}, { stars: 3, ...more });
  const createIn = (id) =>
    ask(
      'POST /books/1/reviews',
      { 'content-type': JSON_API.accept },
      {
        data: {
          type: 'review',
          attributes: { stars: 3 },
          relationships: { book: { data: { type: 'book', id } } },
        },
      },
    );
  const refused = [create({ book: 2 }), create({ bookId: 2 }), createIn('2')];
  for (const { status } of await Promise.all(refused)) expect(status).toBe(422);
  expect(inputs).toEqual([]);
  for (const reply of [
    create({ book: 1 }),
    create({ bookId: '1' }),
    create({ book: null, other: 1 }),
    createIn('1'),
  ])
    expect((await reply).status).toBe(201);
  expect(inputs).toEqual(Array(4).fill({ stars: 3 }));
});

test('an embedded copy with no id is refused with the cure', async () => {
  const { ask } = openLibrary();
  const reply = await ask('PATCH /books/1', {}, { editor: { name: 'Ida' } });
  expect([reply.status, reply.text]).toEqual([422, expect.stringContaining('give the id instead')]);
});
