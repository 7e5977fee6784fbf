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

test.each(['cursor', 'number'])('a page by %s is not sent in the order of its text', async (by) => {
  const time = z.iso.datetime({ offset: true });
  for (const sort of ['n', '-n']) {
    expect(await listOf(z.int(), ['9', '10'], { sort, by })).toMatch('sorts "n" as text');
    const times = ['2020-01-01T09:00:00+09:00', '2020-01-01T01:00:00Z'];
    expect(await listOf(time, times, { sort, by })).toMatch('sorts "n" as text');
  }
  expect(await listOf(z.int().nullable(), [10, null, 9], { sort: '-n', by })).toEqual([null, 10, 9]);
});
