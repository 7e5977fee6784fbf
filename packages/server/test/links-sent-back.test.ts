import { defineApi } from '@links/contract';
import { Link, Resource } from '@links/core';
import { readJsonObject } from '@links/plugin-kit';
import { jsonSerializer } from '@links/serializer-json';
import { jsonApiSerializer } from '@links/serializer-json-api';
import { implement, memoryStore } from '@links/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

// As in Ion, links and forms are objects with an `href`, among the members of the state.
const ION = 'application/ion+json';
const serializer = {
  mediaTypes: [ION],
  serialize: ({ state, links, actions }) =>
    JSON.stringify({
      ...Object.fromEntries([...links].map(({ rels, href }) => [rels[0], { href }])),
      ...Object.fromEntries(actions.map(({ name, href, method }) => [name, { href, method }])),
      ...state,
    }),
};
const parser = {
  mediaTypes: [ION],
  parse(input) {
    const ion = readJsonObject(input, 'Ion');
    const members = Object.entries(ion);
    return new Resource({
      state: Object.fromEntries(members.filter(([, value]) => !value?.href)),
      links: members.flatMap(([rel, value]) => (value?.href ? new Link(value.href, rel) : [])),
      shape: { ion },
    });
  },
  sourceOf: ({ shape }) => shape.ion,
};

const input = z.looseObject({ text: z.string(), author: z.int() });
const api = defineApi({
  note: {
    href: '/notes/{id}',
    state: z.object({ text: z.string() }),
    relations: { author: 'person', editor: 'person' },
    actions: { update: { method: 'PUT', input } },
  },
  person: { href: '/people/{id}', id: 'integer' },
});

/** Reads the note as `type`, and sends it back with changes. Gives the action's input, or the refusal's status. */
async function putBack(type, changes, { sentAs = type, base }) {
  const inputs = [];
  const serializers = [serializer, jsonSerializer, jsonApiSerializer];
  const { fetch } = implement(api, { serializers, parsers: [parser], base })({
    note: {
      store: memoryStore(() => [{ id: 'a', text: 'Rope', authorId: 1, editorId: 2 }]),
      relations: { author: 'authorId', editor: 'editorId' },
      actions: { update: { can: () => true, run: ({ input }) => inputs.push(input) } },
    },
    person: { store: memoryStore(() => [{ id: 1 }, { id: 2 }]) },
  });
  const url = 'http://localhost/notes/a';
  const read = await fetch(new Request(url, { headers: { accept: type } }));
  const body = JSON.stringify({ ...(await read.json()), ...changes });
  const reply = await fetch(new Request(url, { method: 'PUT', headers: { 'content-type': sentAs }, body }));
  return inputs[0] ?? reply.status;
}

describe.each([
  [ION, {}],
  [ION, { sentAs: 'application/json' }],
  [ION, { sentAs: 'application/json', base: 'https://example.com/api' }],
  ['application/json', {}],
])('a reply in %s that is sent back, with %j', (type, options) => {
  test("gives a loose input none of the reply's links and forms", async () => {
    expect(await putBack(type, { text: 'Oar' }, options)).toEqual({ text: 'Oar', author: 1 });
  });

  test.each([{ cover: { href: '/a.png' } }, { origin: { href: '/notes/a' } }, { data: '/notes/a' }])(
    'gives it the new member %j',
    async (member) => {
      expect(await putBack(type, member, options)).toEqual({ text: 'Rope', author: 1, ...member });
    },
  );

  test.each([{ href: '/people/2' }, { href: '/people/1', id: 2 }])('may not link %j', async (author) => {
    expect(await putBack(type, { author }, options)).toBe(422);
  });
});
