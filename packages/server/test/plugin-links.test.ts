import { Link, Resource } from '@links/core';
import { readJsonObject } from '@links/plugin-kit';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { description, openLibrary } from './library.js';

const TYPE = 'application/vnd.acme+json';
const input = z.object({ title: z.string(), editor: z.int() }).partial();
const actions = { ...description.book.actions, update: { method: 'PATCH', input } };
const api = { ...description, book: { ...description.book, actions } };

describe.each([
  ['under url', (rel, url) => ({ rel, url })],
  ['as a pair', (rel, url) => [rel, url]],
])('a link that a plugin spells %s', (_, spell) => {
  function parse(text) {
    const { record, refs, copy } = readJsonObject(text, 'Acme');
    const links = refs.map(Object.values).map(([rel, url]) => new Link(url, rel));
    return new Resource({
      state: record,
      links,
      embedded: copy && { editor: new Resource({ state: copy }) },
    });
  }

  async function edit(rel, url, record = { title: 'Ebb' }, copy = undefined) {
    const { ask, inputs } = openLibrary({ api, options: { parsers: [{ mediaTypes: [TYPE], parse }] } });
    const headers = { 'content-type': TYPE, 'x-user': 'root' };
    const reply = await ask('PATCH /books/1', headers, { record, copy, refs: [spell(rel, url)] });
    return [reply.status, inputs[0] ?? reply.body.detail];
  }

  test('may be sent back', async () => {
    expect(await edit('reviews', 'https://example.com/books/1/reviews')).toEqual([204, { title: 'Ebb' }]);
  });

  test('is refused where it alone would change a relation', async () => {
    expect(await edit('editor', '/people/9')).toEqual([400, expect.stringContaining('give its id')]);
    expect(await edit('reviews', '/books/2/reviews')).toEqual([
      400,
      expect.stringContaining('cannot change'),
    ]);
  });

  test('is refused where it names another record than the id or the copy beside it', async () => {
    expect((await edit('editor', '/people/2', { editor: 1 }))[0]).toBe(422);
    expect((await edit('editor', '/people/2', { title: 'Ebb' }, { id: 1 }))[0]).toBe(422);
  });

  test('may change together with the id or the copy', async () => {
    expect(await edit('editor', '/people/2', { editor: 2 })).toEqual([204, { editor: 2 }]);
    expect(await edit('editor', '/people/2', {}, { id: 2 })).toEqual([204, { editor: 2 }]);
  });

  test('gives way to an id', async () => {
    expect(await edit('editor', '/people/1', { editor: 2 })).toEqual([204, { editor: 2 }]);
  });
});
