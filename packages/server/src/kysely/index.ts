import { LinksError } from '@links/core';
import { isRecord } from '@links/plugin-kit';
import { sql } from 'kysely';
import type { Query, Row, Store } from '../store.ts';
import { dialectOf, execute, type Select } from './execute.ts';
import { LocalTimes } from './local-times.ts';
import { exactTextsOf, lockInPostgres, lockInSqlite } from './lock.ts';
import { countSql, type Dialect, findSql, POSTGRES, positionColumn, SQLITE } from './statements.ts';

function mayBeRounded(value: unknown): boolean {
  if (typeof value === 'number')
    return Math.abs(value) > Number.MAX_SAFE_INTEGER && Math.abs(value) <= 2 ** 64;
  if (Array.isArray(value)) return value.some(mayBeRounded);
  return typeof value === 'object' && isRecord(value) && Object.values(value).some(mayBeRounded);
}

/** pg reads JSON by `JSON.parse`. A column that is itself a number is a double to PostgreSQL too. */
function checkExactJson(rows: Row[]): void {
  for (const row of rows)
    for (const field in row)
      if (typeof row[field] === 'object' && mayBeRounded(row[field])) {
        const cure = 'give pg the readJson of @links/plugin-kit as its type parser for json and jsonb';
        throw new LinksError('invalid', `The driver rounds integers past 2^53 in "${field}": ${cure}`);
      }
}

/** SQLite's drivers round a large integer unless they are told not to. With that setting, such a number is a real. */
async function checkExact(select: Select, rows: Row[]): Promise<void> {
  if (!rows.some(mayBeRounded)) return;
  const [{ one } = {}] = await execute(select, sql`1 as one`);
  if (typeof one === 'number')
    throw new LinksError(
      'invalid',
      "SQLite's driver rounds integers past 2^53: call defaultSafeIntegers(true) on the database",
    );
}

/**
 * A store over a Kysely select, on PostgreSQL or SQLite. The select becomes a subquery, so whatever it hides stays
 * hidden. `map` makes a record of each row; conditions and orders are on the row's columns.
 *
 * @example
 * kyselyStore(({ db, me }) => db.selectFrom('notes').selectAll().where('ownerId', '=', me.id));
 */
export function kyselyStore<Selected extends object, Context, Item extends object = Selected>(
  selectOf: (context: Context) => Select<Selected>,
  options: { map?: (row: Selected) => Item } = {},
): Store<NoInfer<Item>, Context> {
  const { map = (row) => row as unknown as Item } = options;
  const positions = new WeakMap<Item, unknown[]>();
  const exactTexts = new WeakMap<object, string>();
  const localTimes = new LocalTimes();

  function itemOf(row: Row, { sort }: Query, { exact }: Dialect): Item {
    // The row's own fields are its position.
    if (!exact && !options.map) return row as Item;
    const position = sort.map(({ field }, index) => row[exact ? positionColumn(index) : field]);
    // From the last, since V8 keeps an object fast only when its newest property goes.
    if (exact) for (let index = sort.length - 1; index >= 0; index--) delete row[positionColumn(index)];
    const item = map(row as Selected);
    if (sort.length) positions.set(item, position);
    return item;
  }

  return {
    async find(query, context) {
      const select = selectOf(context) as Select;
      const dialect = dialectOf(select);
      const lock = dialect === POSTGRES ? lockInPostgres : lockInSqlite;
      if (dialect === POSTGRES) await localTimes.checkConditions(select, query.where);
      const rows = await (query.lock ? lock(select, query) : execute(select, findSql(query, dialect)));
      if (dialect === SQLITE) await checkExact(select, rows);
      else {
        checkExactJson(rows);
        await localTimes.noteRows(select, rows);
      }
      if (dialect === POSTGRES && query.lock && rows.length === 1)
        for (const [value, text] of await exactTextsOf(select, query, rows[0] as Row))
          exactTexts.set(value, text);
      return rows.map((row) => itemOf(row, query, dialect));
    },
    async count(query, context) {
      const select = selectOf(context) as Select;
      const [row] = await execute(select, countSql(query, dialectOf(select)));
      return Number(row?.total);
    },
    positionOf: (item) => positions.get(item),
    exactOf: (value) => exactTexts.get(value),
    isLocal: (date) => localTimes.has(date),
    needsTransaction: true,
  };
}
