import { Link, Resource } from '@links/core';
import { isRecord, readJsonObject } from '@links/plugin-kit';
import { halParser } from '@links/serializer-hal';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { description, openLibrary } from './library.js';

const LD = 'application/ld+json';
const isNode = (value) => isRecord(value) && '@id' in value;

function readNode(node) {
  const { '@id': self, ...members } = node;
  const [state, embedded] = [{}, {}];
  for (const [name, value] of Object.entries(members)) {
    if (isNode(value)) embedded[name] = readNode(value);
    else if (isNode(value?.[0])) embedded[name] = value.map(readNode);
    else state[name] = value;
  }
  return new Resource({ state, embedded, links: self ? [new Link(self, 'self')] : [], shape: { node } });
}

const parser = {
  mediaTypes: [LD],
  parse: (input) => readNode(readJsonObject(input, 'JSON-LD')),
  sourceOf: ({ shape }) => shape.node,
};
const input = z.object({ title: z.string(), editor: z.int(), notes: z.unknown() }).partial();
const actions = { ...description.book.actions, update: { method: 'PATCH', input } };
const api = { ...description, book: { ...description.book, actions } };

async function edit(type, body) {
  const { ask, inputs } = openLibrary({ api, options: { parsers: [parser, halParser] } });
  const reply = await ask('PATCH /books/1', { 'content-type': type, 'x-user': 'root' }, body);
  return [reply.status, reply.body?.errors?.[0].field ?? inputs[0]];
}

const reviews = (...ids) => ids.map((id) => ({ '@id': `https://example.com/api/books/1/reviews/${id}` }));

describe.each([LD, 'application/json'])('a body in %s', (type) => {
  test('keeps the members of a value that a parser takes for links', async () => {
    const notes = [{ '@id': '/a', in: { '@id': '/b', page: 2 } }];
    expect(await edit(type, { notes })).toEqual([204, { notes }]);
  });

  test('may repeat the records of a relation that it cannot change', async () => {
    expect(await edit(type, { title: 'Ebb', reviews: reviews(3, 1, 2) })).toEqual([204, { title: 'Ebb' }]);
  });

  test.each([[[1]], [[1, 2, 4]], [[1, 1, 2]], [[1, 2, 3, 4]]])('may not make them %j', async (ids) => {
    expect(await edit(type, { title: 'Ebb', reviews: reviews(...ids) })).toEqual([422, 'reviews']);
  });

  test('may not give records that nothing names', async () => {
    expect(await edit(type, { title: 'Ebb', reviews: [{}, {}, {}] })).toEqual([422, 'reviews']);
  });
});

test("a new self beside the old id is refused, and a new id counts beside either record's self", async () => {
  expect(await edit(LD, { editor: { '@id': '/people/2', id: 1 } })).toEqual([422, 'editor']);
  for (const self of ['/people/1', '/people/2'])
    expect(await edit(LD, { editor: { '@id': self, id: 2 } })).toEqual([204, { editor: 2 }]);
});

test("HAL's embedded copies are judged in the same way", async () => {
  const send = (href, members) =>
    edit('application/hal+json', {
      ...members,
      _embedded: { editor: { id: 1, _links: { self: { href } } } },
    });
  expect(await send('/people/2')).toEqual([422, 'editor']);
  expect(await send('/people/1', { editor: 2 })).toEqual([204, { editor: 2 }]);
});
