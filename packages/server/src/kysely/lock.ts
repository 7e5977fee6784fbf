// Finds the rows that a write is about, and makes sure that they are the write's alone.
import { LinksError } from '@links/core';
import { isRecord } from '@links/plugin-kit';
import { sql, TableNode } from 'kysely';
import { type Query, type Row, turnAt } from '../store.ts';
import { withTexts } from './columns.ts';
import { execute, type Select } from './execute.ts';
import { type Dialect, findSql, POSTGRES, SQLITE } from './statements.ts';

const CURE = 'the store must take the database from its context, in which `transaction` must put its own';
const MOST_WAIT_MS = 3000;
const MOST_TRIES = 5;

function fail(reason: string): never {
  throw new LinksError('invalid', reason);
}

/** PostgreSQL passes over a `with` when it locks, and says nothing. */
function isFromWith(select: Select): boolean {
  const { with: shared, from } = select.toOperationNode();
  const names = shared?.expressions.map(({ name }) => name.table.table.identifier.name) ?? [];
  const first = from?.froms[0];
  const source = first && 'node' in first ? (first.node as typeof first) : first;
  return !!source && TableNode.is(source) && names.includes(source.table.identifier.name);
}

/** A row's lock gives its transaction an id. With none, the lock has ended with its statement, or was never taken. */
async function checkHeld(select: Select): Promise<void> {
  const [{ id, isolation } = {}] = await execute(
    select,
    sql`pg_current_xact_id_if_assigned() as id, current_setting('transaction_isolation') as isolation`,
  );
  if (id == null) fail(`A write locked nothing: ${CURE}, and must select from a table`);
  if (isolation === 'repeatable read')
    fail('Under repeatable read, a write would miss the one that it waited for: use read committed');
}

/**
 * `for update` passes over a union, a function and a `with`, and may hold a row that another has replaced. So writers
 * first take turns by an advisory lock. A statement that waits still sees every other row as it was before, so the rows
 * are read again.
 */
export async function lockInPostgres(select: Select, query: Query): Promise<Row[]> {
  if (isFromWith(select)) fail('A write cannot lock the rows of a `with`: select from the table itself');
  const find = findSql(query, POSTGRES);
  const turnsOf = (rows: Row[]): string[] =>
    rows.flatMap((row) => (query.turn ? turnAt(row, query.turn) : []));
  let rows = await execute(select, find);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const turns = turnsOf(rows);
    for (const turn of turns) await execute(select, sql`pg_advisory_xact_lock(hashtextextended(${turn}, 0))`);
    const locked = await execute(select, sql`${find} for update`);
    if (locked.length) await checkHeld(select);
    rows = await execute(select, find);
    if (rows.length <= locked.length && turnsOf(rows).every((turn) => turns.includes(turn))) return rows;
  }
  return fail('A write can read its row, but not lock it: give the table a row security policy for update');
}

function exactTimeOf(time: Date, stored: string): string {
  const text = stored.replace(' ', 'T');
  // pg reads a `timestamp`, which has no zone, as local time.
  if (/T[\d:.]+$/.test(text) && Date.parse(`${text}Z`) !== time.getTime()) return text;
  return time.toISOString().replace('Z', `${/\.\d{3}(\d+)/.exec(text)?.[1] ?? ''}Z`);
}

/** The times, lists and JSON of a row, each with its text, which has the digits that the driver drops. */
export async function exactTextsOf(
  select: Select,
  query: Query,
  dialect: Dialect,
  row: Row,
): Promise<[object, string][]> {
  const parsed = Object.entries(row).filter(
    ([, value]) => (value instanceof Date && dialect === POSTGRES) || Array.isArray(value) || isRecord(value),
  ) as [string, object][];
  if (!parsed.length) return [];
  const fields = parsed.map(([field]) => field);
  const [{ texts = [] } = {}] = await withTexts(select, query, dialect, fields);
  return parsed.map(([, value], index) => {
    const text = `${texts[index]}`;
    return [value, value instanceof Date ? exactTimeOf(value, text) : text];
  });
}

/** A transaction has SQLite's one connection to itself. A select from outside it would wait for that for ever. */
export function lockInSqlite(select: Select, query: Query): Promise<Row[]> {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(new LinksError('invalid', `A write waits for its own transaction: ${CURE}`));
    const timer = setTimeout(giveUp, MOST_WAIT_MS);
    execute(select, findSql(query, SQLITE))
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
