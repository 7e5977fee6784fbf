import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createClient } from '@links/client';
import { defineApi, typedClient } from '@links/contract';
import { jsonApiParser } from '@links/serializer-json-api';
import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { statesOf } from '../../packages/contract/test/support.js';
import { rejection, strict } from '../support/index.ts';

const Draft = z.object({ title: z.string(), year: z.int(), author: z.string().nullable() });
const api = defineApi({
  books: {
    href: '/books{?sort}',
    items: 'book',
    actions: { create: { method: 'POST', input: Draft, gives: 'book' } },
  },
  book: {
    href: '/books/{id}',
    type: 'books',
    state: z.object({ id: z.string(), title: z.string(), year: z.int() }),
    relations: { author: 'author' },
    actions: {
      update: { method: 'PATCH', input: Draft.partial(), gives: 'book' },
      delete: { method: 'DELETE' },
    },
  },
  author: {
    href: '/authors/{id}',
    type: 'authors',
    state: z.object({ name: z.string() }),
    relations: { books: ['book'] },
    actions: { assign: { method: 'PATCH', input: z.object({ books: z.array(z.string()) }) } },
  },
});

const env = { ...process.env, SITE_STATE: mkdtempSync(join(tmpdir(), 'links-contract-')) };
const site = (command) => promisify(execFile)('scripts/jsonapi-site', [command], { env });
const base = (await site('start')).stdout.trim();
afterAll(async () => {
  await site('stop');
  rmSync(env.SITE_STATE, { recursive: true });
});
const fortune = typedClient(api, createClient({ parsers: [jsonApiParser], ...strict }), { base });
const stored = async (path) => (await (await fetch(base + path)).json()).data;

test("Fortune's books are listed, through every page", async () => {
  const years = (await statesOf(fortune.items('books', { sort: '-year' }))).map(({ year }) => year);
  expect(years).toEqual(Array.from({ length: 25 }, (_, index) => 2015 - index));
});

test.each([{}, { include: 'author.books' }])('its relations are followed, with %j', async (query) => {
  const author = await (await fortune.get('book', { id: 3 }, { query })).follow('author');
  expect(author.state).toEqual({ name: 'Cléo Varn' });
  expect((await statesOf(author.items('books'))).map(({ id }) => id)).toEqual(['3', '8', '13', '18', '23']);
});

test('a book is created, changed and deleted, with its relationships', async () => {
  const book = await (await fortune.get('books')).submit('create', {
    title: 'Tides',
    year: 2020,
    author: '2',
  });
  const path = `/books/${encodeURIComponent(book.state.id)}`;
  const authorOf = async () => (await stored(path)).relationships.author.data?.id;
  expect(await authorOf()).toBe('2');

  const changed = await book.submit('update', { year: 2021, author: null });
  expect([changed.state, await authorOf()]).toEqual([{ ...book.state, year: 2021 }, undefined]);
  await (await fortune.get('author', { id: 1 })).submit('assign', { books: [book.state.id] });
  expect(await authorOf()).toBe('1');

  await changed.submit('delete');
  expect((await rejection('http', fortune.get('book', book.state))).status).toBe(404);
  expect(await statesOf(fortune.items('books'))).toHaveLength(25);
});
