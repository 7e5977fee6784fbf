import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { defineApi } from '@links/contract';
import { atomSerializer } from '@links/serializer-atom';
import { halSerializer } from '@links/serializer-hal';
import { implement, memoryStore } from '@links/server';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { description, openLibrary } from './library.js';

const withKind = (name, more) => ({ ...description, [name]: { ...description[name], ...more } });
const unchanged = () => {};

test.each([
  ['bok', (kinds) => (kinds.bok = {})],
  ['tag.store', (kinds) => delete kinds.tag],
  ['me.store', (kinds) => delete kinds.me.store],
  ['books.store', (kinds) => (kinds.books.store = kinds.book.store)],
  ['review.store', (kinds) => delete kinds.review.store.count],
  ['book.relations.editor', (kinds) => delete kinds.book.relations.editor],
  ['book.relations.tags', (kinds) => delete kinds.book.relations.tags.to],
  ['book.relations.autor', (kinds) => (kinds.book.relations.autor = 'authorId')],
  ['book.actions.lend', (kinds) => delete kinds.book.actions.lend.can],
  ['books.actions.create', (kinds) => delete kinds.books],
  ['book.show.title', (kinds) => (kinds.book.show = { title: () => true })],
  ['books.actions.create', (kinds) => (kinds.book.store.needsTransaction = true)],
  ['person.show.email', unchanged, withKind('people', { sort: ['email'] })],
  ['person.show.email', unchanged, withKind('people', { filter: { email: ['eq'] } })],
  ['person.show.email', unchanged, withKind('people', { href: '/people{?email}' })],
  ['books', unchanged, withKind('books', { filter: { editor: ['gt'] } })],
  ['home', unchanged, withKind('home', { include: ['books'] })],
  ['book.relations.tags', unchanged, withKind('tag', { href: '/tags/{a}/{b}' })],
  [
    'me.actions.rename',
    unchanged,
    withKind('me', { actions: { rename: { method: 'PUT', gives: 'person' } } }),
  ],
])('a gap at %s throws (%#)', (at, change, api) => {
  expect(() => openLibrary({ change, api })).toThrow(expect.objectContaining({ code: 'invalid', at }));
});

test('a server needs a format', () => {
  expect(() => implement(description, { serializers: [] })).toThrow('serializers');
});

test('with no onError, a 500 goes to the console', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  const failure = new Error('The disk is full');
  const { ask } = openLibrary({ options: { onError: undefined, context: () => Promise.reject(failure) } });
  const { status } = await ask('/');
  const logged = [...log.mock.calls];
  log.mockRestore();
  expect([status, logged]).toEqual([500, [[failure]]]);
});

test('onWarning hears what a format cannot carry, with the request', async () => {
  const onWarning = vi.fn();
  const api = { home: { href: '/', relations: { find: { to: 'home', href: '/{?q}', templated: true } } } };
  const request = new Request('http://127.0.0.1/');
  await implement(api, { serializers: [atomSerializer], onWarning })({}).fetch(request);
  expect(onWarning).toHaveBeenCalledWith(expect.objectContaining({ code: 'lossy' }), request);
});

test("a form from the base's origin is the server's own, whatever Host a proxy sends", async () => {
  const api = { home: { href: '/', actions: { ring: { method: 'POST' } } } };
  const { fetch } = implement(api, { serializers: [atomSerializer], base: 'http://public.example/api' })({
    home: { actions: { ring: { can: () => true, run() {} } } },
  });
  const statusFrom = async (origin) =>
    (await fetch(new Request('http://127.0.0.1/', { method: 'POST', headers: { origin } }))).status;
  expect([await statusFrom('http://public.example'), await statusFrom('http://other.example')]).toEqual([
    204, 403,
  ]);
});

test('each mistake fails to compile, with the words that mend it, and nothing else does', () => {
  const file = 'packages/server/test/types/mistakes.ts';
  const command = [
    'node_modules/typescript/bin/tsc',
    '-p',
    'packages/server/test/types',
    '--pretty',
    'false',
  ];
  const errors = spawnSync(process.execPath, command, { encoding: 'utf8' }).stdout.split(/^(?=\S)/m);
  const marked = readFileSync(file, 'utf8')
    .split('\n')
    .map((line, index) => [`${file}(${index + 1},`, line.split(' // ')[1]]);
  const expected = marked.filter(([, words]) => words);
  expect(errors.filter((error) => !expected.some(([place]) => error.startsWith(place)))).toEqual([]);
  for (const [place, words] of expected) {
    const message = errors.filter((error) => error.startsWith(place)).join();
    for (const word of words.split(' ')) expect(message, place).toMatch(new RegExp(`\\b${word}\\b`));
  }
});

test('a field that holds an id is not matched with a slug', () => {
  const described = (members) =>
    defineApi({
      clinic: { href: '/clinics/{slug}', state: z.object({ slug: z.string(), ...members }) },
      doctor: { href: '/doctors/{id}', relations: { clinic: 'clinic' } },
    });
  const store = memoryStore(() => []);
  const serve = (api) =>
    implement(api, { serializers: [halSerializer] })({
      clinic: { store },
      doctor: { store, relations: { clinic: 'clinicId' } },
    });
  expect(() => serve(described())).toThrow('"clinicId" would be matched with the "slug"');
  expect(serve(described({ id: z.int() }))).toHaveProperty('fetch');
});
