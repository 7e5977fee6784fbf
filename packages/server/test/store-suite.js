// What every store must do. The tests of each database run it.

import { halSerializer } from '@links/serializer-hal';
import { implement, memoryStore } from '@links/server';
import { kyselyStore } from '@links/server/kysely';
import fc from 'fast-check';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { z } from 'zod';

/** A table of things in memory. `reset` replaces its rows. */
export function memoryTable() {
  let rows = [];
  return {
    store: memoryStore(() => rows),
    reset: async (given) => (rows = [...given]),
    insert: async (row) => rows.push(row),
    remove: async (id) => (rows = rows.filter((row) => row.id !== id)),
  };
}

/** The same in a database. SQLite holds a time as text, and a boolean as a number. */
export async function sqlTable(db, isPostgres) {
  const [time, flag] = isPostgres ? ['timestamptz', 'boolean'] : ['text', 'integer'];
  const columns = `id integer primary key, rank integer, name text, at ${time}, done ${flag}`;
  await sql.raw(`create table things (${columns})`).execute(db);
  const stored = (row) => ({ ...row, done: isPostgres || row.done == null ? row.done : Number(row.done) });
  const insert = (...rows) => db.insertInto('things').values(rows.map(stored)).execute();
  const map = (row) => ({
    ...row,
    at: row.at && new Date(row.at),
    done: row.done === null ? null : !!row.done,
  });
  return {
    store: kyselyStore(() => db.selectFrom('things').selectAll(), { map }),
    async reset(rows) {
      await db.deleteFrom('things').execute();
      if (rows.length) await insert(...rows);
    },
    insert,
    remove: (id) => db.deleteFrom('things').where('id', '=', id).execute(),
  };
}

const api = {
  things: { href: '/things', items: 'thing', sort: ['id', 'rank', 'name', 'at', 'done'] },
  thing: {
    href: '/things/{id}',
    state: z.object({ id: z.int(), rank: z.any(), name: z.any(), at: z.any(), done: z.any() }),
  },
};
const thing = (id, more) => ({ id, rank: null, name: null, at: null, done: null, ...more });
const day = (number) => `2026-01-0${number}T00:00:00.000Z`;
const ROWS = [
  thing(1, { rank: 3, name: 'Zoë', at: day(1), done: true }),
  thing(2, { rank: 1, name: '100% wool_', at: day(2), done: false }),
  thing(3),
  thing(4, { rank: 3, name: "a*b?[c]\\ '; --", at: day(3), done: false }),
  thing(5, { rank: 10, name: '7' }),
];
const asc = (field) => ({ field, descending: false });
const desc = (field) => ({ field, descending: true });

/** The order that a list must have, worked out with no store: null is the greatest, and the id settles ties. */
function ordered(rows, sort) {
  const keys = [...sort, sort.at(-1).startsWith('-') ? '-id' : 'id'];
  const compare = (a, b) => (a === b ? 0 : a === null ? 1 : b === null || a < b ? -1 : 1);
  const by = (left, right) => (key) =>
    key.startsWith('-') ? compare(right[key.slice(1)], left[key.slice(1)]) : compare(left[key], right[key]);
  return rows.toSorted((left, right) => keys.map(by(left, right)).find(Boolean) ?? 0).map(({ id }) => id);
}

export function testStore(tableOf) {
  async function idsOf(query) {
    const { store, reset } = tableOf();
    await reset(ROWS);
    return (await store.find({ where: [], sort: [asc('id')], limit: 10, ...query })).map(({ id }) => id);
  }

  /** Pages through the served list. `between` runs after each page. */
  async function walk(query, between) {
    const { fetch } = implement(api, { serializers: [halSerializer] })({ thing: { store: tableOf().store } });
    const ids = [];
    for (let href = `/things?${query}`; href; await between?.()) {
      const page = await (await fetch(new Request(`http://127.0.0.1${href}`))).json();
      expect(page.status).toBeUndefined();
      ids.push(...page._embedded.item.map(({ id }) => id));
      href = page._links.next?.href;
    }
    return ids;
  }

  test.each([
    ['rank', 'eq', 3, [1, 4]],
    ['rank', 'in', [1, 10, 99], [2, 5]],
    ['rank', 'in', [], []],
    ['rank', 'lt', 3, [2]],
    ['rank', 'lte', 3, [1, 2, 4]],
    ['rank', 'gt', 3, [5]],
    ['rank', 'gte', 3, [1, 4, 5]],
    ['id', 'eq', '2', [2]],
    ['id', 'in', ['2', 4n], [2, 4]],
    ['name', 'eq', 'Zoë', [1]],
    ['name', 'eq', 'zoë', []],
    ['name', 'eq', 7, [5]],
    ['name', 'in', [7, "a*b?[c]\\ '; --", 'null', '"'], [4, 5]],
    ['name', 'contains', 'zOË', [1]],
    ['name', 'contains', '%', [2]],
    ['name', 'contains', '_', [2]],
    ['name', 'contains', '*', [4]],
    ['name', 'contains', 'B?[C]\\', [4]],
    ['name', 'contains', 'z_ë', []],
    ['name', 'contains', '', [1, 2, 4, 5]],
    ['rank', 'contains', '0', [5]],
    ['at', 'eq', new Date(day(2)), [2]],
    ['at', 'in', [new Date(day(1)), new Date(day(3))], [1, 4]],
    ['at', 'gt', new Date(day(1)), [2, 4]],
    ['at', 'lte', new Date(day(2)), [1, 2]],
    ['done', 'eq', false, [2, 4]],
    ['done', 'in', [true], [1]],
  ])('%s %s %o finds and counts the same rows, and no null', async (field, op, value, ids) => {
    const where = [{ field, op, value }];
    expect(await idsOf({ where })).toEqual(ids);
    expect(await tableOf().store.count({ where, sort: [asc('id')], limit: 1 })).toBe(ids.length);
  });

  test.each([
    [{ sort: [asc('rank'), asc('id')] }, [2, 1, 4, 5, 3]],
    [{ sort: [desc('rank'), asc('id')] }, [3, 5, 1, 4, 2]],
    [{ sort: [asc('rank'), asc('id')], after: [3, 1] }, [4, 5, 3]],
    [{ sort: [asc('rank'), asc('id')], after: [3, 1], offset: 1, limit: 2 }, [5, 3]],
    [{ sort: [asc('rank'), asc('id')], after: [null, 2] }, [3]],
    [{ sort: [desc('rank'), desc('id')], after: [null, 3] }, [5, 4, 1, 2]],
    [{ after: [null] }, []],
    [{ offset: 3, limit: 1 }, [4]],
    [
      { where: [{ field: 'id', op: 'in', value: Array.from({ length: 70_000 }, (_, id) => id + 4) }] },
      [4, 5],
    ],
  ])('query %# gives its rows in order', async (query, ids) => {
    expect(await idsOf(query)).toEqual(ids);
  });

  test('a row has only its own fields', async () => {
    await idsOf({});
    const [row] = await tableOf().store.find({ where: [], sort: [asc('rank'), asc('id')], limit: 1 });
    expect(Object.keys(row)).toEqual(Object.keys(ROWS[0]));
  });

  test('a cursor skips and repeats nothing, with nulls and ties, while rows come and go', async () => {
    const orNull = (...values) => fc.constantFrom(null, ...values);
    const values = fc.record({
      rank: orNull(1, 2, 10),
      name: orNull('a', 'b', 'é'),
      at: orNull(day(1), day(2)),
      done: orNull(true, false),
    });
    const sorts = fc.shuffledSubarray(['rank', 'name', 'at', 'done'], { minLength: 1, maxLength: 3 });
    const changes = fc.array(fc.oneof(values, fc.integer({ min: 1, max: 16 })), { maxLength: 8 });
    const rowLists = fc.array(values, { minLength: 8, maxLength: 16 });
    const property = fc.asyncProperty(
      rowLists,
      sorts,
      fc.nat(7),
      fc.nat(2),
      changes,
      async (first, fields, downs, size, later) => {
        const { reset, insert, remove } = tableOf();
        const sort = fields.map((field, index) => (downs & (1 << index) ? `-${field}` : field));
        // Odd ids, so that later rows land between them.
        const rows = first.map((row, index) => ({ id: index * 2 + 1, ...row }));
        const lasting = new Set(rows.map(({ id }) => id));
        const pending = [...later];
        await reset(rows);
        const ids = await walk(`sort=${sort}&page[size]=${size + 1}`, async () => {
          const change = pending.pop();
          if (typeof change === 'number' && lasting.delete(change)) await remove(change);
          if (typeof change !== 'object') return;
          rows.push({ id: pending.length * 4 + 2, ...change });
          await insert(rows.at(-1));
        });
        expect(ids).toEqual(ordered(rows, sort).filter((id) => lasting.has(id) || ids.includes(id)));
      },
    );
    await fc.assert(property, { seed: 33, numRuns: 40 });
  });

  test.each(['at', '-at'])('times within one millisecond keep their order by %s', async (sort) => {
    const micros = [700, 100, 400, 400, 900, 0];
    const rows = micros.map((micro, index) =>
      thing(index + 1, { at: `2026-01-01T00:00:00.123${`${micro}`.padStart(3, 0)}Z` }),
    );
    await tableOf().reset(rows);
    expect(await walk(`sort=${sort}&page[size]=1`)).toEqual(ordered(rows, [sort]));
  });
}

/** The values of a column of text that a range of numbers finds. */
export async function textsAbove(db, value) {
  const { find } = kyselyStore(() =>
    db
      .selectFrom(sql`(select cast('10' as text) as n union all select cast('2' as text))`.as('t'))
      .selectAll(),
  );
  return (await find({ where: [{ field: 'n', op: 'gt', value }], sort: [], limit: 9 })).map(({ n }) => n);
}

export function testPairs(dbOf) {
  test.each([
    ['no order', (select) => select, [1, 2, 3]],
    ['an order with ties', (select) => select.orderBy('place'), [3, 1, 2]],
  ])('pairs with %s give one list and one ETag, however they are stored', async (_, ordered, ids) => {
    const db = dbOf();
    await sql`drop table if exists pairs`.execute(db);
    await sql`create table pairs (list integer, track integer, place integer)`.execute(db);
    const through = kyselyStore(() => ordered(db.selectFrom('pairs').selectAll()));
    const list = {
      href: '/lists/{id}',
      id: 'integer',
      relations: { tracks: ['track'] },
      include: ['tracks'],
    };
    const track = { href: '/tracks/{id}', state: z.object({ id: z.int() }) };
    const { fetch } = implement(
      { list, track },
      { serializers: [halSerializer] },
    )({
      list: {
        store: memoryStore(() => [{ id: 1 }]),
        relations: { tracks: { through, from: 'list', to: 'track' } },
      },
      track: { store: memoryStore(() => [1, 2, 3].map((id) => ({ id }))) },
    });
    const get = (path) => fetch(new Request(`http://127.0.0.1/lists/1${path}`));
    const tags = new Set();
    for (const stored of ['123', '321', '213']) {
      const rows = [...stored].map(Number).map((track) => ({ list: 1, track, place: track === 3 ? 0 : 1 }));
      await db.deleteFrom('pairs').execute();
      await db.insertInto('pairs').values(rows).execute();
      const whole = await get('?include=tracks');
      tags.add(whole.headers.get('etag'));
      expect((await whole.json())._embedded.tracks.map(({ id }) => id)).toEqual(ids);
    }
    expect(tags.size).toBe(1);
  });
}
