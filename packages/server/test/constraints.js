// What a real database's constraints come to, for SQLite's tests and PostgreSQL's.
import { halSerializer } from '@links/serializer-hal';
import { implement } from '@links/server';
import { kyselyStore } from '@links/server/kysely';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { askerOf } from '../../../tests/support/tracker.ts';

const input = z.object({ id: z.int(), name: z.string().nullable(), boss: z.int() }).partial();
const api = {
  staff: { href: '/staff', items: 'member', actions: { hire: { method: 'POST', input, gives: 'member' } } },
  member: {
    href: '/staff/{id}',
    id: 'integer',
    actions: { edit: { method: 'PATCH', input }, fire: { method: 'DELETE' } },
  },
};

/** Serves Ida, and Lin, whose boss she is. A create's `run` gives `created`, if that is set. */
export async function serveStaff(db, { unique = '', reference = '', created } = {}) {
  for (const statement of [
    'drop table if exists staff',
    `create table staff (id integer primary key default 3, name text unique ${unique}, boss integer references staff ${reference}, check (name <> ''))`,
    "insert into staff values (1, 'Ida', null), (2, 'Lin', 1)",
  ])
    await sql.raw(statement).execute(db);
  const action = (statementOf) => ({
    can: () => true,
    run: (given) =>
      statementOf(given)
        .execute()
        .then(() => created ?? given.input.id),
  });
  const errors = [];
  const { fetch } = implement(api, {
    serializers: [halSerializer],
    context: () => db,
    transaction: (_, run) => db.transaction().execute(run),
    onError: (error) => errors.push(error),
  })({
    staff: { actions: { hire: action(({ context, input }) => context.insertInto('staff').values(input)) } },
    member: {
      store: kyselyStore((context) => context.selectFrom('staff').selectAll()),
      actions: {
        edit: action(({ context, input, record }) =>
          context.updateTable('staff').set(input).where('id', '=', record.id),
        ),
        fire: action(({ context, record }) => context.deleteFrom('staff').where('id', '=', record.id)),
      },
    },
  });
  return {
    errors,
    ask: askerOf((path, init) => fetch(new Request(`http://127.0.0.1${path}`, init))),
    rows: () => db.selectFrom('staff').selectAll().orderBy('id').execute(),
  };
}

export const DEFERRED = 'deferrable initially deferred';

export function testConstraints(databaseOf) {
  test("null for a column that takes none is 422, unless it is not the input's", async () => {
    const { ask } = await serveStaff(databaseOf(), { unique: 'not null' });
    expect((await ask('PATCH /staff/2', {}, { name: null })).status).toBe(422);
    expect((await ask('POST /staff', {}, { id: 3 })).status).toBe(500);
  });

  test('to fail a check is 422', async () => {
    const { ask } = await serveStaff(databaseOf());
    expect((await ask('PATCH /staff/2', {}, { name: '' })).status).toBe(422);
  });

  test.each([
    ['a unique key', {}, 'PATCH /staff/2', { name: 'Ida' }],
    ['a primary key', {}, 'POST /staff', { id: 1 }],
    ['a foreign key', {}, 'PATCH /staff/2', { boss: 9 }],
    ['a foreign key to the record', {}, 'DELETE /staff/1'],
    ['a key that restricts', { reference: 'on delete restrict' }, 'DELETE /staff/1'],
    ['a key that waits for the commit', { reference: DEFERRED }, 'DELETE /staff/1'],
  ])('to break %s is 409, and changes nothing', async (_, table, line, body) => {
    const { ask, rows, errors } = await serveStaff(databaseOf(), table);
    const before = await rows();
    const { status, text } = await ask(line, {}, body);
    expect([status, errors, await rows()]).toEqual([409, [], before]);
    expect(text).not.toMatch(/constraint/i);
    expect((await ask('PATCH /staff/2', {}, { name: 'Ada' })).status).toBe(204);
  });
}
