// @links/server on a real PostgreSQL, which scripts/postgres-site installs and starts.
import { execFileSync, spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readJson } from '@links/plugin-kit';
import { halSerializer } from '@links/serializer-hal';
import { implement } from '@links/server';
import { kyselyStore } from '@links/server/kysely';
import { type } from 'arktype';
import { CamelCasePlugin, Kysely, ParseJSONResultsPlugin, PostgresDialect, sql } from 'kysely';
import pg from 'pg';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { z } from 'zod';
import { DEFERRED, serveStaff, testConstraints } from '../../packages/server/test/constraints.js';
import { sqlTable, testPairs, testStore, textsAbove } from '../../packages/server/test/store-suite.js';
import { askerOf, openTracker } from '../support/tracker.ts';

// For root, the server runs as another user, who must be able to reach this.
const state = mkdtempSync(join(process.getuid?.() === 0 ? '/tmp' : tmpdir(), 'links-postgres-'));
const script = join(import.meta.dirname, '../../scripts/postgres-site');
const site = (command) =>
  execFileSync(script, [command], {
    encoding: 'utf8',
    env: { ...process.env, SITE_STATE: state },
    stdio: 'pipe',
  });
let url: string;
let db: Kysely<object>;
let table: Awaited<ReturnType<typeof sqlTable>>;

beforeAll(async () => {
  chmodSync(state, 0o711);
  url = site('start').trim();
  db = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: url }) }) });
  table = await sqlTable(db, true);
});

afterAll(async () => {
  await db?.destroy();
  site('stop');
  rmSync(state, { recursive: true });
});

describe('the store', () => testStore(() => table));

describe('a store of pairs', () => testPairs(() => db));

describe('a constraint', () => {
  testConstraints(() => db);

  test('that waits for the commit to find a repeated value is 409', async () => {
    const { ask } = await serveStaff(db, { unique: DEFERRED });
    expect((await ask('PATCH /staff/2', {}, { name: 'Ida' })).status).toBe(409);
  });

  test('whose index cannot hold a text is 422', async () => {
    const { ask } = await serveStaff(db);
    for (const bytes of [3000, 30_000])
      expect((await ask('PATCH /staff/2', {}, { name: randomBytes(bytes).toString('hex') })).status).toBe(
        422,
      );
  });
});

test('a create whose reply cannot be read is rolled back, and so is no success', async () => {
  const { ask, rows, errors } = await serveStaff(db, { created: 2 ** 40 });
  const { status } = await ask('POST /staff', {}, { name: 'Ada' });
  expect([status, (await rows()).length]).toEqual([500, 2]);
  expect(errors[0].message).toContain('gave an id');
});

/** Starts the example tracker as a process of its own. */
async function startTracker() {
  const server = spawn(process.execPath, ['examples/tracker/server.js'], {
    env: { ...process.env, PORT: '0', DATABASE_URL: url },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => server.kill());
  const { origin } = new URL(`${await once(server.stdout, 'data')}`);
  return { server, ask: askerOf((path, init) => fetch(origin + path, init)) };
}

test('40 conditional writers on two processes give one winner in each round', async () => {
  await openTracker(url);
  const servers = await Promise.all([startTracker(), startTracker()]);
  for (let round = 0; round < 10; round++) {
    const { etag } = await servers[round % 2].ask('/issues/1');
    // Every other round changes only a to-many, and leaves the issue's own row as it was.
    const changeOf = (writer) =>
      round % 2 ? { labels: round % 4 === 1 ? [2, 3] : [1] } : { title: `${round} by ${writer}` };
    const writes = Array.from({ length: 40 }, (_, writer) =>
      servers[writer % 2].ask('PATCH /issues/1', { 'if-match': etag }, changeOf(writer)),
    );
    const replies = (await Promise.all(writes)).toSorted((left, right) => left.status - right.status);
    expect(replies.map(({ status }) => status)).toEqual([200, ...Array(39).fill(412)]);
    expect((await servers[0].ask('/issues/1')).text).toBe(replies[0].text);
  }
});

test('a process that is killed in the middle of a write leaves no half of it', async () => {
  const { ask } = await openTracker(url);
  const doomed = await startTracker();
  const before = await ask('/issues/3?include=labels');
  await db.transaction().execute(async (blocker) => {
    // The write changes the title and deletes the old labels. The new label's foreign key then waits for this lock.
    await sql`select from labels where id = 1 for update`.execute(blocker);
    const writing = doomed.ask('PATCH /issues/3', {}, { title: 'Half', labels: [1] });
    const waiting = sql`select query from pg_stat_activity where wait_event_type = 'Lock'`;
    await vi.waitFor(
      async () =>
        expect((await waiting.execute(db)).rows).toEqual([
          { query: expect.stringContaining('insert into "issueLabels"') },
        ]),
      20_000,
    );
    doomed.server.kill('SIGKILL');
    await expect(writing).rejects.toThrow();
  });
  // This waits for the dead writer's lock, and passes only if nothing has changed.
  expect(
    (await ask('PATCH /issues/3', { 'if-match': before.etag }, { title: before.json.title })).status,
  ).toBe(200);
  expect((await ask('/issues/3?include=labels')).text).toBe(before.text);
});

test('a value that the database cannot hold is 404 in a path, 400 in a query and unknown in a body', async () => {
  const { ask } = await openTracker(url);
  const huge = 2 ** 40;
  const replies = [
    await ask(`/issues/${huge}`),
    await ask(`/issues/${huge}/comments`),
    await ask(`DELETE /issues/${huge}`),
    await ask(`/issues?filter[assignee][in]=2,${huge}`),
    await ask(`/issues?page[after]=${btoa('["id","x"]').replaceAll('=', '')}`),
    await ask('PATCH /issues/1', {}, { labels: [1, huge], assignee: huge }),
  ];
  expect(replies.map(({ status }) => status)).toEqual([404, 404, 404, 400, 400, 422]);
});

/** Serves one kind, whose action `touch` is `handler`. `errors` has the message of each 500. */
function serveThings(
  select,
  {
    state = {},
    schema = z.object({ id: z.int(), ...state }),
    list = {},
    touch = { method: 'POST' },
    handler = {},
    begin = db.transaction(),
  } = {},
) {
  const api = {
    ranked: { href: '/ranks/{rank}', items: 'thing' },
    things: { href: '/things', items: 'thing', ...list },
    thing: {
      href: '/things/{id}',
      state: schema,
      actions: { touch },
    },
  };
  const errors = [];
  const { fetch } = implement(api, {
    serializers: [halSerializer],
    context: () => db,
    transaction: (_, run) => begin.execute(run),
    onError: ({ message }) => errors.push(message),
  })({
    thing: { store: kyselyStore(select), actions: { touch: { can: () => true, run() {}, ...handler } } },
  });
  return { errors, ask: askerOf((path, init) => fetch(new Request(`http://127.0.0.1${path}`, init))) };
}

const all = (db) => db.selectFrom('things').selectAll();

test("the select's own faults are the server's", async () => {
  await table.reset([{ id: 1, rank: 1 }]);
  expect((await serveThings(all).ask('/ranks/x')).status).toBe(404);
  await sql`create function broken() returns int language plpgsql as 'begin execute ''select $1 / 0'' using 1; end'`.execute(
    db,
  );
  expect((await serveThings((db) => all(db).select(sql`broken()`.as('n'))).ask('/things/1')).status).toBe(
    500,
  );
  const { ask, errors } = serveThings((db) => all(db).where('rank', '=', 'x'));
  expect((await ask('/things/1')).status).toBe(500);
  expect(errors).toEqual([expect.stringContaining('invalid input syntax')]);
});

test("a list's action that caught a statement's error is no success, even if its commit says nothing", async () => {
  const api = {
    things: { href: '/things', items: 'thing', actions: { tidy: { method: 'POST' } } },
    thing: { href: '/things/{id}' },
  };
  const transaction = (_, run) =>
    db.connection().execute(async (inner) => {
      await sql`begin`.execute(inner);
      return run(inner).finally(() => sql`commit`.execute(inner));
    });
  const run = ({ context }) => sql`select 1 / 0`.execute(context).catch(() => {});
  const { fetch } = implement(api, {
    serializers: [halSerializer],
    context: () => db,
    transaction,
    onError() {},
  })({
    things: { actions: { tidy: { can: () => true, run } } },
    thing: { store: kyselyStore(all) },
  });
  expect((await fetch(new Request('http://127.0.0.1/things', { method: 'POST' }))).status).toBe(500);
});

describe('a write', () => {
  beforeAll(async () => {
    await sql`create table editors (thing integer)`.execute(db);
    await sql`create view plain as select * from things`.execute(db);
    await sql`create view shared as with t as (select * from things) select * from t`.execute(db);
  });
  beforeEach(async () => {
    await table.reset([{ id: 1, rank: 1 }]);
    await sql`truncate editors; insert into editors values (1)`.execute(db);
  });
  const withEditors = (db) =>
    all(db).select(sql`(select count(*) from editors where thing = id)`.as('editors'));

  test.each([
    ['a table', all],
    ['a view', (db) => db.selectFrom('plain').selectAll()],
    ['a join', (db) => all(db).innerJoin('editors', 'thing', 'id')],
    ['a select with a count in a subquery', withEditors],
  ])('to %s holds its row', async (_, select) => {
    const run = () => sql`select from things for update nowait`.execute(db);
    const { ask, errors } = serveThings(select, { handler: { run } });
    await ask('POST /things/1');
    expect(errors).toEqual([expect.stringContaining('could not obtain lock')]);
  });

  test.each([
    ['a store that ignores its context', () => all(db), 'from its context'],
    ['a with', (db) => db.with('mine', all).selectFrom('mine as m').selectAll(), 'cannot lock'],
    ['a view of a with', (db) => db.selectFrom('shared').selectAll(), 'locked nothing'],
    ['an outer join', (db) => all(db).leftJoin('editors', 'thing', 'id'), 'in a subquery'],
    ['distinct', (db) => all(db).distinct(), 'in a subquery'],
    ['group by', (db) => all(db).groupBy('id'), 'in a subquery'],
  ])('throws before it runs, for %s', async (_, select, cure) => {
    const run = vi.fn();
    const { ask, errors } = serveThings(select, { handler: { run } });
    expect([(await ask('/things/1')).status, (await ask('POST /things/1')).status]).toEqual([200, 500]);
    expect(errors).toEqual([expect.stringContaining(cure)]);
    expect(run).not.toHaveBeenCalled();
  });

  test.each([
    ['a union', (db) => db.selectFrom('united').selectAll()],
    [
      'a joined with',
      (db) => db.with('mine', all).selectFrom(sql`(select)`.as('one')).crossJoin('mine').selectAll(),
    ],
  ])('to %s has one winner', async (_, select) => {
    await sql`create or replace view united as select * from things union all select * from things where false`.execute(
      db,
    );
    const begin = {
      execute: (run) =>
        db
          .transaction()
          .execute((inner) => sql`insert into editors values (2)`.execute(inner).then(() => run(inner))),
    };
    const run = ({ context }) => sql`select pg_sleep(0.1); update things set rank = 2`.execute(context);
    const { ask } = serveThings(select, { state: { rank: z.int() }, handler: { run }, begin });
    const { etag } = await ask('/things/1');
    const replies = await Promise.all([1, 2].map(() => ask('POST /things/1', { 'if-match': etag })));
    expect(replies.map(({ status }) => status).sort()).toEqual([204, 412]);
  });

  test('throws for a row that row security lets it read but not lock', async () => {
    const begin = {
      execute: (run) =>
        db.transaction().execute(async (inner) => {
          await sql`create role reader; grant all on things to reader; alter table things enable row level security;
            create policy reads on things for select using (true); set local role reader`.execute(inner);
          return run(inner);
        }),
    };
    const { ask, errors } = serveThings(all, { begin });
    await ask('POST /things/1');
    expect(errors).toEqual([expect.stringContaining('policy for update')]);
  });

  test('that loses to another under serializable is 409', async () => {
    const run = ({ context }) =>
      sql`update editors set thing = 2`.execute(db).then(() => sql`delete from editors`.execute(context));
    const begin = db.transaction().setIsolationLevel('serializable');
    expect((await serveThings(all, { handler: { run }, begin }).ask('POST /things/1')).status).toBe(409);
  });

  describe('of values', () => {
    const state = { name: z.string().nullable(), rank: z.int().nullable(), at: z.iso.datetime().nullable() };
    const touch = { method: 'PATCH', input: z.object(state).partial() };
    const run = ({ input, context }) => context.updateTable('things').set(input).execute();

    test('keeps the microseconds of a time that it sends back', async () => {
      const { ask } = serveThings(all, { state, touch, handler: { run } });
      const storedAfter = async (at) => {
        await table.reset([{ id: 1, at: '2026-01-01T10:00:00.123456Z' }]);
        await ask('PATCH /things/1', {}, { at: at ?? (await ask('/things/1')).json.at });
        return (await sql`select to_char(at, 'US') from things`.execute(db)).rows[0].to_char;
      };
      expect(await storedAfter()).toBe('123456');
      expect(await storedAfter('2026-01-01T10:00:00.124Z')).toBe('124000');
      expect(await storedAfter('2026-01-01T10:00:00.123001Z')).toBe('123001');
    });

    test('refuses to move a time that has no zone, even one that is never sent', async () => {
      vi.stubEnv('TZ', 'America/New_York');
      onTestFinished(() => vi.unstubAllEnvs());
      const zoneless = (db) =>
        db.selectFrom('things').select(['id', 'name', 'rank', sql`cast(at as timestamp)`.as('at')]);
      const { ask, errors } = serveThings(zoneless, { touch, handler: { run } });
      await table.reset([{ id: 1, at: '2026-01-01T10:00:00Z' }]);
      const { status } = await ask('PATCH /things/1', {}, { at: '2026-01-01T15:00:00Z' });
      expect([status, errors]).toEqual([500, [expect.stringContaining('timestamptz')]]);
    });

    test.each([
      [{ name: 'a\0' }, 422],
      [{ rank: 2 ** 40 }, 422],
      [{ at: '0000-01-01T00:00:00Z' }, 422],
      [{}, 204],
    ])("is no fault of the server's: %j", async (body, status) => {
      const { ask } = serveThings(all, { state, touch, handler: { run } });
      expect((await ask('PATCH /things/1', {}, body)).status).toBe(status);
    });
  });

  test('throws under repeatable read, which would hide what the writer before it did', async () => {
    const { ask, errors } = serveThings(all, {
      begin: db.transaction().setIsolationLevel('repeatable read'),
    });
    expect((await ask('POST /things/1')).status).toBe(500);
    expect(errors).toEqual([expect.stringContaining('repeatable read')]);
  });

  test.each([
    ['what `can` reads', withEditors, { can: ({ record }) => record.editors > 0 }, 403],
    [
      'what hides the row',
      (db) => all(db).where(sql`exists (select from editors where thing = id)`),
      {},
      404,
    ],
  ])('that waited for the lock sees a change to %s', async (_, select, handler, status) => {
    const { ask } = serveThings(select, { handler });
    const { writing } = await db.transaction().execute(async (first) => {
      await sql`select from things for update; delete from editors`.execute(first);
      const writing = ask('POST /things/1');
      const waiting = sql`select from pg_stat_activity where wait_event_type = 'Lock'`;
      await vi.waitFor(async () => expect((await waiting.execute(db)).rows).toHaveLength(1), 20_000);
      return { writing };
    });
    expect((await writing).status).toBe(status);
  });
});

describe.each(['UTC', 'America/New_York', 'Asia/Tokyo'])('in %s', (zone) => {
  const values = (db) =>
    db.selectNoFrom(sql`1::int8 as id, 1.50 as price, 9007199254740993 as big, '2026-01-01'::date as day,
      '2026-01-01 10:00:00.0007Z'::timestamptz as at, '2026-01-01 10:00'::timestamp as local, '2026' as text`);
  const time = z.iso.datetime();
  const state = { price: z.number(), big: z.bigint(), day: z.iso.date(), at: time, text: time };
  const list = {
    filter: { day: ['eq'], at: ['eq', 'in', 'lt', 'lte', 'gt', 'gte'], text: ['eq'] },
  };
  beforeAll(() => {
    vi.stubEnv('TZ', zone);
    return () => vi.unstubAllEnvs();
  });

  test("pg's int8, numeric and date are sent as the state describes them", async () => {
    expect((await serveThings(values, { state }).ask('/things/1')).text).toContain(
      '"id":1,"price":1.5,"big":9007199254740993,"day":"2026-01-01","at":"2026-01-01T10:00:00.000Z"',
    );
  });

  test.each([
    ['z.date()', z.date()],
    ['z.iso.datetime()', time],
    ['string.date.iso', type('string.date.iso')],
    ['string.date', type('string.date')],
  ])('a date that is described by %s is not sent as another day', async (_name, day) => {
    const state = 'expression' in day ? type({ day }) : z.object({ day });
    const { ask, errors } = serveThings(values, { schema: state });
    const { json } = await ask('/things/1');
    if (zone === 'UTC') expect(json.day).toBe('2026-01-01T00:00:00.000Z');
    else expect(errors).toEqual([expect.stringContaining("format 'date'")]);
  });

  test('a filter by a time on a date does not give an empty list', async () => {
    const { ask, errors } = serveThings(values, { state: { day: time }, list: { filter: { day: ['eq'] } } });
    const { json } = await ask('/things?filter[day]=2026-01-01T00:00Z');
    if (zone === 'UTC') expect(json._embedded.item).toHaveLength(1);
    else expect(errors).toEqual([expect.stringContaining("format 'date'")]);
  });

  test.each([
    ['z.date()', z.date()],
    ['z.iso.datetime()', time],
  ])("a timestamp that is described by %s does not depend on the process's zone", async (_name, local) => {
    const { ask, errors } = serveThings(values, { state: { local }, list: { filter: { local: ['eq'] } } });
    const one = await ask('/things/1');
    const found = await ask('/things?filter[local]=2026-01-01T10:00Z');
    if (zone === 'UTC')
      expect([one.json.local, found.json._embedded.item.length]).toEqual(['2026-01-01T10:00:00.000Z', 1]);
    else expect(errors).toEqual(Array(2).fill(expect.stringContaining('timestamptz')));
  });

  test("ArkType's day is sent as one, and a moment at local midnight as a moment", async () => {
    const midnight = new Date(2026, 0, 1);
    const select = (db) =>
      db.selectNoFrom(sql`1 as id, '2026-01-01'::date as day, ${midnight}::timestamptz as at`);
    const schema = type({ day: type('string.date.iso').configure({ format: 'date' }), at: 'Date' });
    const { json } = await serveThings(select, { schema }).ask('/things/1');
    expect(json).toMatchObject({ day: '2026-01-01', at: midnight.toJSON() });
  });

  test('a day or a time finds the row that shows it, unless its column is text', async () => {
    const { ask, errors } = serveThings(values, { state, list });
    const { json } = await ask('/things/1');
    for (const name of ['day', 'at'])
      expect((await ask(`/things?filter[${name}]=${json[name]}`)).json._embedded.item).toHaveLength(1);
    for (const [op, count] of Object.entries({ in: 1, lt: 0, lte: 1, gt: 0, gte: 1 }))
      expect((await ask(`/things?filter[at][${op}]=${json.at}`)).json._embedded.item, op).toHaveLength(count);
    expect((await ask('/things?filter[at]=yesterday')).status).toBe(400);
    await ask(`/things?filter[text]=${json.at}`);
    expect(errors).toEqual([expect.stringContaining('timestamptz')]);
  });
});

describe('a column', () => {
  /** Serves one row, whose column `value` begins as `stored`. */
  async function serveColumn(
    type,
    stored,
    schema,
    { method = 'PUT', input = schema, isSent = true, gives = undefined, plugin = undefined } = {},
  ) {
    await sql.raw(`drop table if exists cells; create table cells (id int, value ${type})`).execute(db);
    await sql`insert into cells values (1, ${stored})`.execute(db);
    const touch = { method, input: z.object({ value: input }), gives };
    const run = ({ input: { value }, context }) =>
      context
        .updateTable('cells')
        .set({ value: type === 'jsonb' ? JSON.stringify(value) : value })
        .execute();
    const served = serveThings(
      (db) => (plugin ? db.withPlugin(plugin) : db).selectFrom('cells').selectAll(),
      {
        state: isSent ? { value: schema } : {},
        touch,
        handler: { run },
      },
    );
    const textOf = async () => (await sql`select value::text from cells`.execute(db)).rows[0].value;
    const sendBack = async () => served.ask(`${method} /things/1`, {}, (await served.ask('/things/1')).text);
    return { ...served, textOf, sendBack };
  }
  beforeAll(() => sql`create type mood as enum ('calm', 'wild')`.execute(db));

  test.each([
    ['int8[]', '{1,9007199254740993}', z.array(z.bigint()), '[1,9007199254740993]'],
    ['date[]', '{2026-01-01}', z.array(z.iso.date()), '["2026-01-01"]'],
    ['numeric(5,2)', '12', z.int(), '12'],
    ['numeric(30,20)', '0.1', z.number(), '0.1'],
    ['numeric', '1.00000000000000000001', z.string(), '"1.00000000000000000001"'],
    ['numeric(5,2)[]', '{1.10,NULL}', z.array(z.number().nullable()), '[1.1,null]'],
    ['float8', '1.2345678901234567e30', z.number(), '1.2345678901234567e+30'],
    ['float8[]', '{1.2345678901234567e30}', z.array(z.number()), '[1.2345678901234567e+30]'],
    ['jsonb', '{"mass":1e30}', z.object({ mass: z.number() }), '{"mass":1e+30}'],
    ['timestamptz[]', '{"2026-01-01 10:00:00.123+05:30"}', z.array(z.date()), '["2026-01-01T04:30:00.123Z"]'],
    ['json', '{"a":"0.10000000000000000001","b":0.1}', z.object({ b: z.number() }), '{"b":0.1}'],
    ['int', '7', z.string(), '"7"'],
    ['timestamptz', '2026-01-01 10:00:00.123Z', z.coerce.date(), '"2026-01-01T10:00:00.123Z"'],
    ['jsonb', '{"a":1,"b":{"c":2,"d":3},"e":4}', z.object({ b: z.object({ c: z.int() }) }), '{"b":{"c":2}}'],
    ['jsonb', '[{"a":1,"b":2}]', z.array(z.object({ a: z.int() })), '[{"a":1}]'],
  ])('of %s with %s is sent as described, and survives a PUT of that', async (type, stored, schema, sent) => {
    const { ask, textOf, sendBack } = await serveColumn(type, stored, schema);
    const before = await textOf();
    expect((await ask('/things/1')).text).toContain(`"value":${sent}`);
    expect([(await sendBack()).status, await textOf()]).toEqual([204, before]);
  });

  test.each([
    ['mood[]', '{calm}', z.array(z.enum(['calm', 'wild']))],
    ['money', '1', z.number()],
    ['text[]', '{a}', z.string()],
    ['float8', 'NaN', z.number().nullable()],
    ['numeric', 'NaN', z.number()],
    ['timestamptz', 'infinity', z.iso.datetime().nullable()],
    ['jsonb', '{"id":9007199254740993}', z.record(z.string(), z.unknown())],
    ['jsonb', '{"a":[-123456789012345678901234567890]}', z.unknown()],
    ['jsonb', '123456789012345678901234567890', z.number()],
    ['json', `[${'9'.repeat(400)}]`, z.unknown()],
    ['numeric', '1.00000000000000000001', z.number()],
    ['numeric', '1.00000000000000000001', z.coerce.number()],
    ['numeric', '123456789012345678901234567890', z.number()],
    ['numeric', '1e-400', z.number()],
    ['numeric[]', '{1,0.12345678901234567891}', z.array(z.number())],
    ['numeric[]', '{{1.00000000000000000001}}', z.unknown()],
  ])('of %s with %s throws, as it would be sent as something else', async (type, stored, schema) => {
    const { ask, errors } = await serveColumn(type, stored, schema);
    expect([(await ask('/things/1')).status, errors]).toEqual([500, [expect.stringContaining('value')]]);
  });

  test('of jsonb is sent with every digit, once the driver reads it so', async () => {
    const { ask } = await serveColumn('jsonb', '[123456789012345678901234567890]', z.unknown());
    const before = pg.types.getTypeParser(pg.types.builtins.JSONB);
    pg.types.setTypeParser(pg.types.builtins.JSONB, readJson);
    onTestFinished(() => pg.types.setTypeParser(pg.types.builtins.JSONB, before));
    expect((await ask('/things/1')).text).toContain('[123456789012345678901234567890]');
  });

  test.each([
    ['{"a":0.12345678901234567891}', new ParseJSONResultsPlugin()],
    ['{"a":1,"un_seen":1}', new CamelCasePlugin()],
  ])('of jsonb with %s is not stored as a plugin has read it', async (stored, plugin) => {
    const { textOf, sendBack } = await serveColumn('jsonb', stored, z.object({ a: z.number() }), { plugin });
    const before = await textOf();
    expect([(await sendBack()).status, await textOf()]).toEqual([500, before]);
  });

  test('of jsonb is not sent rounded when its row goes during the read', async () => {
    const plugin = {
      transformQuery: ({ node }) => node,
      transformResult: ({ result }) => sql`delete from cells`.execute(db).then(() => result),
    };
    const { ask } = await serveColumn('jsonb', '{"a":9007199254740993}', z.unknown(), { plugin });
    expect((await ask('/things/1')).status).toBe(404);
  });

  test('of numeric is not rounded by a state that transforms', async () => {
    const select = (db) => db.selectNoFrom(sql`1 as id, 'a' as name, 1.00000000000000000001 as price`);
    const { ask, errors } = serveThings(select, {
      state: { name: z.string().trim(), price: z.coerce.number() },
    });
    expect([(await ask('/things/1')).status, errors]).toEqual([500, [expect.stringContaining('price')]]);
  });

  test('that the state requires and the select lacks throws', async () => {
    await table.reset([{ id: 1 }]);
    const { ask, errors } = serveThings(all, { state: { createdAt: z.date() } });
    expect([(await ask('/things/1')).status, errors]).toEqual([500, [expect.stringContaining('createdAt')]]);
  });

  test.each([
    ['timestamptz', '2026-01-01 10:00:00.123456Z', z.date()],
    ['timestamptz', '2026-01-01 10:00:00.123456Z', z.coerce.date()],
    ['timestamptz[]', '{NULL,"2026-01-01 10:00:00.123456Z"}', z.array(z.date().nullable())],
    ['timestamptz[]', '{"2026-01-01 10:00:00.123456Z"}', z.array(z.iso.datetime())],
    ['jsonb', '{"a":[{"b":0.12345678901234567891}]}', z.record(z.string(), z.unknown())],
    ['jsonb', '{"a":1,"unseen":0.12345678901234567891}', z.object({ a: z.int() })],
  ])('of %s with %s keeps the digits that its input cannot hold (%#)', async (type, stored, schema) => {
    for (const [method, status] of Object.entries({ PATCH: 204, PUT: 500 })) {
      const { textOf, sendBack } = await serveColumn(type, stored, schema, {
        method,
        input: schema.optional(),
      });
      const before = await textOf();
      expect([(await sendBack()).status, await textOf()]).toEqual([status, before]);
    }
  });

  test('of jsonb takes a new number for a long one, but no edit beside it', async () => {
    const schema = z.record(z.string(), z.number());
    const { ask, textOf } = await serveColumn('jsonb', '{"a":0.10000000000000000001,"b":1}', schema, {
      method: 'PATCH',
      input: schema.optional(),
    });
    expect((await ask('PATCH /things/1', {}, { value: { a: 0.1, b: 2 } })).status).toBe(500);
    expect(await textOf()).toBe('{"a": 0.10000000000000000001, "b": 1}');
    await ask('PATCH /things/1', {}, { value: { a: 0.2, b: 2 } });
    expect(await textOf()).toBe('{"a": 0.2, "b": 2}');
  });

  test.each([
    ['2024-03-31 02:10:00', 500],
    ['2024-03-31 03:10:00', 204],
  ])('of timestamp keeps %s where the clocks skip an hour', async (stored, status) => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    onTestFinished(() => vi.unstubAllEnvs());
    const { ask, textOf } = await serveColumn('timestamp', stored, z.date(), { isSent: false });
    const reply = await ask('PUT /things/1', {}, { value: new Date(stored) });
    expect([reply.status, await textOf()]).toEqual([status, stored]);
  });

  test.each([
    ['timestamp', z.iso.datetime(), '2026-06-01T10:00:00Z'],
    ['timestamp(3)[]', z.array(z.iso.datetime()), ['2026-06-01T10:00:00Z']],
  ])('of %s takes no first value that would be read as another', async (type, schema, value) => {
    vi.stubEnv('TZ', 'Europe/Berlin');
    onTestFinished(() => vi.unstubAllEnvs());
    const { ask, errors, textOf } = await serveColumn(type, null, schema.nullable(), { gives: 'thing' });
    const { status } = await ask('PUT /things/1', {}, { value });
    expect([status, await textOf(), errors]).toEqual([500, null, [expect.stringContaining('timestamptz')]]);
  });

  test.each(['interval', 'bytea'])('of %s that is described as text names the cure', async (type) => {
    const { ask, errors } = await serveColumn(type, '1 day', z.string());
    await ask('/things/1');
    expect(errors).toEqual([expect.stringContaining('cast or parse the column')]);
  });

  test('of jsonb keeps what was not sent beside an edit, or throws where that has no place', async () => {
    const entry = z.object({ a: z.int() });
    const one = await serveColumn('jsonb', '{"a":1,"b":2}', entry);
    await one.ask('PUT /things/1', {}, { value: { a: 3 } });
    expect(await one.textOf()).toBe('{"a": 3, "b": 2}');
    for (const [stored, status] of Object.entries({ '[{"a":1}]': 204, '[{"a":1,"b":2}]': 500 })) {
      const { ask } = await serveColumn('jsonb', stored, z.array(entry));
      expect((await ask('PUT /things/1', {}, { value: [{ a: 3 }] })).status).toBe(status);
    }
  });

  test.each([
    ['numeric(5,2)', '1000'],
    ['int', '1.5'],
    ['json', '"{x"'],
    ['bit(3)', '"1"'],
    ['int4range', '"[5,1)"'],
    ['timestamptz', '"2026-01-01 10:00 Mars/X"'],
    ['timestamptz', '"2026-01-01T10:00:00+23:00"'],
    ['text', '"a\\ud800"'],
    ['jsonb', '{"a":["\\ud800"]}'],
    ['jsonb', '{"\\u0000":1}'],
    ['jsonb', '{"a":9007199254740993}'],
  ])('of %s refuses %s with 422', async (type, json) => {
    const { ask } = await serveColumn(type, null, z.unknown());
    expect((await ask('PUT /things/1', {}, `{"value":${json}}`)).status).toBe(422);
  });
});

test('a key that the database matches in another spelling throws, and is no empty relation', async () => {
  const api = { post: { href: '/posts/{id}', relations: { author: 'user' } }, user: { href: '/users/{id}' } };
  const id = '0a0a0a0a-0000-0000-0000-000000000000';
  const onError = vi.fn();
  const { fetch } = implement(api, { serializers: [halSerializer], onError })({
    post: {
      store: kyselyStore(() => db.selectNoFrom(sql`1 as id, upper(${id}) as "authorId"`)),
      relations: { author: 'authorId' },
    },
    user: { store: kyselyStore(() => db.selectNoFrom(sql`${id}::uuid as id`)) },
  });
  expect((await fetch(new Request('http://127.0.0.1/posts/1'))).status).toBe(500);
  expect(onError.mock.calls[0][0].message).toContain('one spelling');
});

test('a filter throws where it would compare other text than is sent', async () => {
  await expect(textsAbove(db, 5)).rejects.toThrow('is text, but is filtered as a number');
  expect(await textsAbove(db, '5')).toEqual([]);
  const { find } = kyselyStore(() => db.selectNoFrom(sql`inet '127.0.0.1'`.as('ip')));
  const where = [{ field: 'ip', op: 'contains', value: '32' }];
  await expect(find({ where, sort: [], limit: 9 })).rejects.toThrow('is an inet');
});
