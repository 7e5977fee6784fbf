import { halSerializer } from '@links/serializer-hal';
import { implement, memoryStore } from '@links/server';
import { kyselyStore } from '@links/server/kysely';
import { CamelCasePlugin, Kysely, MysqlDialect, ParseJSONResultsPlugin, SqliteDialect, sql } from 'kysely';
import Sqlite from 'libsql';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { askerOf } from '../../../tests/support/tracker.ts';
import { testConstraints } from './constraints.js';
import { memoryTable, sqlTable, testPairs, testStore, textsAbove } from './store-suite.js';

const open = (plugins) =>
  new Kysely({ dialect: new SqliteDialect({ database: new Sqlite(':memory:') }), plugins });
const everything = { where: [], sort: [], limit: 9 };

describe('memory', () => {
  const table = memoryTable();
  testStore(() => table);
});

describe('SQLite', async () => {
  const table = await sqlTable(open(), false);
  testStore(() => table);
  testConstraints(open);
  testPairs(open);
});

test("a select keeps its own conditions, limit and plugins, and a field's name stays a name", async () => {
  const db = open([new CamelCasePlugin()]);
  await sql`create table notes (id integer primary key, owner_id integer)`.execute(db);
  await sql`insert into notes values (1, 7), (2, 8), (3, 9), (4, 8), (5, 7)`.execute(db);
  const { find } = kyselyStore(() =>
    db.selectFrom('notes').selectAll().where(sql`owner_id = 7 or owner_id = 8`).orderBy('id').limit(3),
  );
  const sort = ['ownerId', 'id'].map((field) => ({ field, descending: true }));
  expect(
    await find({ where: [{ field: 'ownerId', op: 'gte', value: 8 }], sort, after: [8, 4], limit: 9 }),
  ).toEqual([{ id: 2, ownerId: 8 }]);
  const where = [{ field: 'id" = 1 or "id', op: 'eq', value: 1 }];
  await expect(find({ ...everything, where })).rejects.toThrow('no such column');
});

test('another database is refused, with the cure', async () => {
  const db = new Kysely({ dialect: new MysqlDialect({ pool: {} }) });
  await expect(kyselyStore(() => db.selectFrom('a').selectAll()).find(everything)).rejects.toThrow(
    'write a Store',
  );
});

test('a select that has a name twice throws, as SQLite would give the one that was to be masked', async () => {
  const db = open();
  await sql`create table users as select 1 as id, 'secret' as email`.execute(db);
  const { find } = kyselyStore(() => db.selectFrom('users').selectAll().select(sql`'***'`.as('email')));
  await expect(find(everything)).rejects.toThrow('"email" twice');
});

test.each([
  [sql`4 + 5`, 'eq', '9', 1],
  [sql`4 + 5`, 'in', ['9'], 1],
  [sql`'9'`, 'eq', '9', 1],
  [sql`'09'`, 'eq', '9', 0],
  [sql`'οδος'`, 'contains', 'ΟΔΟΣ', 1],
  [sql`'οσο'`, 'contains', 'ος', 1],
])("SQLite's computed column %# meets a condition as its text does", async (column, op, value, count) => {
  const { find } = kyselyStore(() => open().selectNoFrom(column.as('n')));
  expect(await find({ ...everything, where: [{ field: 'n', op, value }] })).toHaveLength(count);
});

test('a plugin renames a select once', async () => {
  const db = open([new CamelCasePlugin({ upperCase: true })]);
  await sql`create table NOTES as select 1 as ID, 7 as OWNER_ID`.execute(db);
  const { find } = kyselyStore(() => db.selectFrom('notes').select(['id', 'ownerId']));
  const where = [{ field: 'ownerId', op: 'eq', value: 7 }];
  expect(await find({ ...everything, where })).toEqual([{ id: 1, ownerId: 7 }]);
});

test("an integer that SQLite's driver would round is exact, or throws", async () => {
  const database = new Sqlite(':memory:');
  const db = new Kysely({ dialect: new SqliteDialect({ database }) });
  const { find } = kyselyStore(() => db.selectNoFrom(sql`9007199254740993 as count, 1e17 as mass`));
  await expect(find(everything)).rejects.toThrow('defaultSafeIntegers');
  database.defaultSafeIntegers(true);
  expect(await find(everything)).toEqual([{ count: 9007199254740993n, mass: 1e17 }]);
});

test('on SQLite, a store that ignores its transaction throws, and frees the database', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const db = open();
  const { find } = kyselyStore(() => db.selectNoFrom(sql`1 as id`));
  const writing = db.transaction().execute(async () => find({ ...everything, lock: true }));
  await Promise.all([expect(writing).rejects.toThrow('from its context'), vi.runAllTimersAsync()]);
  expect(await find(everything)).toEqual([{ id: 1 }]);
});

function serveThings(store, state, filter) {
  const api = {
    things: { href: '/things', items: 'thing', filter },
    thing: { href: '/things/{id}', state: z.object({ id: z.int(), ...state }) },
  };
  const { fetch } = implement(api, { serializers: [halSerializer], onError() {} })({ thing: { store } });
  return askerOf((path, init) => fetch(new Request(`http://127.0.0.1${path}`, init)));
}

const inSqlite = (at) => kyselyStore(() => open().selectNoFrom(sql`1 as id, 0 as done, ${at} as at`));

test("SQLite's booleans and times are sent as the state describes them", async () => {
  const ask = serveThings(inSqlite('2026-01-01 10:00:00'), { done: z.boolean(), at: z.iso.datetime() });
  expect((await ask('/things/1')).json).toMatchObject({ done: false, at: '2026-01-01T10:00:00.000Z' });
});

test.each([
  ['current_timestamp', inSqlite('2026-01-01 10:00:00')],
  ['another zone', inSqlite('2026-01-01T12:00:00+02:00')],
  ['Unix time', inSqlite(1767261600)],
  ['text in memory', memoryStore(() => [{ id: 1, at: '2026-01-01T10:00:00Z' }])],
])('a filter compares times, and not their spelling: %s', async (_, store) => {
  const ask = serveThings(store, { at: z.iso.datetime() }, { at: ['eq', 'in', 'gt'] });
  const queries = [
    '=2026-01-01T05:00-05:00',
    '[in]=2026-01-01T10:00Z',
    '[gt]=2026-01-01T09:00Z',
    '[gt]=2026-01-01T10:00Z',
  ];
  const replies = await Promise.all(queries.map((query) => ask(`/things?filter[at]${query}`)));
  expect(replies.map(({ json }) => json._embedded.item.length)).toEqual([1, 1, 1, 0]);
});

test.each([
  ['microseconds', '2026-01-01 10:00:00.123789'],
  ['microseconds in a zone', '2026-01-01T12:00:00.123789+02:00'],
  ['the first Unix time', 0],
])('in SQLite, a time with %s finds the row that shows it', async (_, stored) => {
  const ask = serveThings(inSqlite(sql.lit(stored)), { at: z.iso.datetime() }, { at: ['eq'] });
  const at = encodeURIComponent((await ask('/things/1')).json.at);
  expect((await ask(`/things?filter[at]=${at}`)).json._embedded.item).toHaveLength(1);
});

test("SQLite's Julian day is not sent as a time in 1970", async () => {
  const ask = serveThings(inSqlite(sql`julianday('2026-01-01 12:00')`), { at: z.iso.datetime() });
  expect((await ask('/things/1')).json).toMatchObject({ status: 500 });
});

test.each([
  ['nocase', 500, undefined],
  ['binary', 200, [true, false]],
])('of two spellings of a key under the collation %s, none is lost', async (collation, status, found) => {
  const db = open();
  await sql.raw(`create table users (id text collate ${collation})`).execute(db);
  await sql`insert into users values ('ida')`.execute(db);
  const api = {
    posts: { href: '/posts', items: 'post' },
    post: { href: '/posts/{id}', relations: { author: 'user' } },
    user: { href: '/users/{id}' },
  };
  const posts = ['ida', 'Ida'].map((authorId, id) => ({ id, authorId }));
  const { fetch } = implement(api, { serializers: [halSerializer], onError() {} })({
    post: { store: memoryStore(() => posts), relations: { author: 'authorId' } },
    user: { store: kyselyStore(() => db.selectFrom('users').selectAll()) },
  });
  const response = await fetch(new Request('http://127.0.0.1/posts'));
  const items = (await response.json())._embedded?.item;
  expect([response.status, items?.map(({ _links }) => !!_links.author)]).toEqual([status, found]);
});

test('a day is sent for a midnight in UTC too, and for no other time', async () => {
  const rows = ['2026-01-01', '2026-01-01T10:01Z'].map((day, id) => ({ id, day: new Date(day) }));
  const ask = serveThings(
    memoryStore(() => rows),
    { day: z.iso.date() },
  );
  expect([(await ask('/things/0')).json.day, (await ask('/things/1')).status]).toEqual(['2026-01-01', 500]);
});

test("what a codec decodes is not taken for a driver's spelling", async () => {
  const price = z.codec(z.int(), z.string(), {
    decode: (cents) => `${cents / 100}`,
    encode: (text) => text * 100,
  });
  const ask = serveThings(
    memoryStore(() => [{ id: 1, price: '12' }]),
    { price },
  );
  expect((await ask('/things/1')).json.price).toBe(1200);
});

test('a Date is not sent as text that may mean a day', async () => {
  const ask = serveThings(
    memoryStore(() => [{ id: 1, day: new Date(2026, 0, 1) }]),
    { day: z.string() },
  );
  expect((await ask('/things/1')).status).toBe(500);
});

test('a range of numbers reads a column of text as numbers', async () => {
  for (const value of [5, 5n, 2.5]) expect(await textsAbove(open(), value)).toEqual(['10']);
  expect(await textsAbove(open(), '5')).toEqual([]);
});

test("in SQLite, JSON that Kysely's plugin parses is not sent rounded, and keeps its text for an edit", async () => {
  const db = open([new ParseJSONResultsPlugin()]);
  const storeOf = (json) => kyselyStore(() => db.selectNoFrom(sql`${json} as value`));
  await expect(storeOf('[9007199254740993]').find(everything)).rejects.toThrow('rounds a number in "value"');
  const { find, exactOf } = storeOf('[0.10000000000000000001]');
  const [{ value }] = await find({ ...everything, lock: true });
  expect(exactOf(value)).toBe('[0.10000000000000000001]');
});

test('a PUT does not undo an edit of its pairs from their other side', async () => {
  let pairs = [{ a: 1, b: 1 }];
  const sideOf = (from, to) => ({
    href: `/${from}/{id}`,
    id: 'integer',
    relations: { others: [to] },
    actions: { edit: { method: 'PUT', input: z.object({ n: z.int(), others: z.array(z.int()) }) } },
  });
  const kindOf = (from, to) => ({
    store: memoryStore(() => [{ id: 1 }]),
    relations: { others: { through: memoryStore(() => pairs), from, to } },
    actions: {
      edit: {
        can: () => true,
        async run({ input }) {
          await new Promise((resolve) => setTimeout(resolve, input.n));
          pairs = input.others.map((id) => ({ [from]: 1, [to]: id }));
        },
      },
    },
  });
  const { fetch } = implement(
    { a: sideOf('a', 'b'), b: sideOf('b', 'a') },
    { serializers: [halSerializer] },
  )({
    a: kindOf('a', 'b'),
    b: kindOf('b', 'a'),
  });
  const ask = askerOf((path, init) => fetch(new Request(`http://127.0.0.1${path}`, init)));
  await Promise.all([ask('PUT /a/1', {}, { n: 50 }), ask('PUT /b/1', {}, { n: 0, others: [] })]);
  expect(pairs).toEqual([]);
});
