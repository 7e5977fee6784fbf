import { defineApi } from '@links/contract';
import { halFormsSerializer } from '@links/hal-forms';
import { implement, memoryStore } from '@links/server';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { askerOf } from '../../../tests/support/tracker.ts';

const state = z.object({ reason: z.string(), note: z.string().nullable().optional() });
const api = defineApi({
  visit: {
    href: '/visits/{id}',
    id: 'integer',
    state,
    actions: { edit: { method: 'PUT', input: state }, amend: { method: 'PATCH', input: state.partial() } },
  },
});

function open(note, maySee) {
  const row = { id: 1, reason: 'a', ...(note && { note }) };
  const edit = { can: () => true, run: ({ input }) => Object.assign(row, input) };
  const { fetch } = implement(api, { serializers: [halFormsSerializer] })({
    visit: {
      store: memoryStore(() => [row]),
      show: { note: () => maySee },
      actions: { edit, amend: edit },
    },
  });
  return { row, ask: askerOf((path, init) => fetch(new Request(`http://127.0.0.1${path}`, init))) };
}

test.each([
  ['secret', false],
  [undefined, false],
  ['secret', true],
  [undefined, true],
])('a member (%s) is offered and changed only by who may see it (%s)', async (note, maySee) => {
  const { row, ask } = open(note, maySee);
  expect((await ask('/visits/1')).text.includes('"name":"note"')).toBe(maySee);
  const { status } = await ask('PUT /visits/1', {}, { reason: 'a', note: 'mine' });
  expect([status, row.note]).toEqual(maySee ? [204, 'mine'] : [403, note]);
});

test.each([null, ''])(
  'a blank (%j) for a hidden member fills its place in a PUT, and is refused in a PATCH',
  async (note) => {
    const { row, ask } = open('secret', false);
    expect((await ask('PUT /visits/1', {}, { reason: 'b', note })).status).toBe(204);
    expect((await ask('PATCH /visits/1', {}, { reason: 'c', note })).status).toBe(403);
    expect(row).toEqual({ id: 1, reason: 'b', note: 'secret' });
  },
);
