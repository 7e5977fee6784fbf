import { LinksError } from '@links/core';
import { sql } from 'kysely';
import { holds } from '../rounding.ts';
import type { Query, Row, Store } from '../store.ts';
import { Columns, isLarge } from './columns.ts';
import { dialectOf, execute, type Select } from './execute.ts';
import { exactTextsOf, lockInPostgres, lockInSqlite } from './lock.ts';
import { countSql, type Dialect, findSql, POSTGRES, positionColumn, SQLITE } from './statements.ts';

/** SQLite's drivers round a large integer unless they are told not to. With that setting, such a number is a real. */
async function checkExact(select: Select, rows: Row[]): Promise<void> {
  if (!holds(rows, (value) => isLarge(value) && Math.abs(value) <= 2 ** 63)) return;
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
  const columns = new Columns();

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
      const own = selectOf(context) as Select;
      const select = query.thenBy ? own.orderBy(sql.ref(query.thenBy)) : own;
      const dialect = dialectOf(select);
      const lock = dialect === POSTGRES ? lockInPostgres : lockInSqlite;
      if (dialect === POSTGRES) await columns.checkConditions(select, query.where);
      const found = await (query.lock ? lock(select, query) : execute(select, findSql(query, dialect)));
      const rows = await columns.unrounded(select, query, dialect, found);
      if (dialect === SQLITE) await checkExact(select, rows);
      else await columns.noteDates(select, rows);
      if (query.lock && rows.length === 1)
        for (const [value, text] of await exactTextsOf(select, query, dialect, rows[0] as Row))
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
    isLocal: (date) => columns.localDates.has(date),
    needsTransaction: true,
  };
}
