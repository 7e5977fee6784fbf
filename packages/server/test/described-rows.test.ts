import { defineApi } from '@links/contract';
import { jsonSerializer } from '@links/serializer-json';
import { implement, memoryStore } from '@links/server';
import { expect, test } from 'vitest';
import { z } from 'zod';

/** The values of a sorted list, or the message of its fault. */
async function listOf(schema, values, { sort = 'n', by = 'cursor' } = {}) {
  const api = defineApi({
    things: { href: '/things', items: 'thing', sort: ['n'], page: { by } },
    thing: { href: '/things/{id}', state: z.object({ n: schema }) },
  });
  const faults = [];
  const { fetch } = implement(api, { serializers: [jsonSerializer], onError: (error) => faults.push(error) })(
    {
      thing: { store: memoryStore(() => values.map((n, id) => ({ id, n }))) },
    },
  );
  const { items } = await (await fetch(new Request(`http://127.0.0.1/things?sort=${sort}`))).json();
  return faults[0]?.message ?? items.map(({ n }) => n);
}

test('null is sent only where the state takes it', async () => {
  for (const schema of [z.string(), z.int().optional(), z.enum(['a'])])
    expect(await listOf(schema, [null])).toMatch('its store gave null');
  for (const schema of [z.string().nullable(), z.unknown()])
    expect(await listOf(schema, [null])).toEqual([null]);
});

test.each(['cursor', 'number'])('a page by %s is not sent in the order of its text', async (by) => {
  const time = z.iso.datetime({ offset: true });
  for (const sort of ['n', '-n']) {
    expect(await listOf(z.int(), ['9', '10'], { sort, by })).toMatch('sorts "n" as text');
    const times = ['2020-01-01T09:00:00+09:00', '2020-01-01T01:00:00Z'];
    expect(await listOf(time, times, { sort, by })).toMatch('sorts "n" as text');
  }
  expect(await listOf(z.int().nullable(), [10, null, 9], { sort: '-n', by })).toEqual([null, 10, 9]);
});

test("a to-one's key in the state must take the null of a hidden record", () => {
  const serve = (ownerId, owner) => () => {
    const api = defineApi({
      user: { href: '/users/{id}' },
      thing: { href: '/things/{id}', state: z.object({ ownerId }), relations: { owner: 'user' } },
    });
    const store = memoryStore(() => []);
    implement(api, { serializers: [jsonSerializer] })({
      user: { store },
      thing: { store, relations: { owner } },
    });
  };
  expect(serve(z.string(), 'ownerId')).toThrow('make it nullable, or the relation public');
  expect(serve(z.string().nullable(), 'ownerId')).not.toThrow();
  expect(serve(z.string(), { key: 'ownerId', public: true })).not.toThrow();
});

test('a value is sent only if its enum has it', async () => {
  for (const schema of [z.enum(['a', 'b']), z.literal('a'), z.union([z.literal('a'), z.literal('b')])]) {
    expect(await listOf(schema, ['c'])).toMatch('outside its enum');
    expect(await listOf(schema.nullable(), ['a', null])).toEqual(['a', null]);
  }
  expect(await listOf(z.literal([1, 2]), ['2'])).toEqual([2]);
  expect(await listOf(z.union([z.literal('a'), z.string()]), ['c'])).toEqual(['c']);
});
