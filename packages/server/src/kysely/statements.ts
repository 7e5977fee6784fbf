// A store's query as SQL. Values are always parameters, and fields always identifiers.
import { writeJson } from '@links/plugin-kit';
import { type RawBuilder, sql } from 'kysely';
import { type Condition, isNumberRange, type Query } from '../store.ts';

type Sql = RawBuilder<unknown>;

/** Stands where the application's select goes. */
export const SELECT_MARK = '@links/server select';

/** What PostgreSQL and SQLite each spell in their own way. */
export interface Dialect {
  value(value: unknown): Sql;
  /** The list is one parameter, since a statement can have only so many. */
  isIn(column: Sql, values: unknown[]): Sql;
  contains(column: Sql, text: string): Sql;
  /** Where the driver rounds values, a column in a form that it does not, and that the database takes again. */
  exact?(column: Sql): Sql;
  /** A column's times to the millisecond, as they are sent. */
  time(column: Sql): Sql;
  /** Whether a column of times is in their order, so that its index can narrow a search. */
  hasTimeOrder: boolean;
}

export const POSTGRES: Dialect = {
  value: (value) => sql.val(value),
  isIn: (column, values) => sql`${column} = any(${values})`,
  contains: (column, text) => sql`cast(${column} as text) ilike ${`%${text.replace(/[\\%_]/g, '\\$&')}%`}`,
  exact: (column) => sql`cast(${column} as text)`,
  // The sum makes a `date` a time in no zone, and fails for text, which would be compared as text.
  time: (column) => sql`date_trunc('milliseconds', ${column} + interval '0')`,
  hasTimeOrder: true,
};

/** SQLite has no dates or booleans. */
function toSqlite(value: unknown): unknown {
  if (value instanceof Date) return value.toISOString();
  return typeof value === 'boolean' ? Number(value) : value;
}

/** `like` ignores the case of ASCII only, so each letter gets a class of its cases, as each wildcard gets one of itself. */
function globOf(text: string): string {
  const parts = Array.from(text, (character) => {
    const upper = character.toUpperCase();
    // At the end of a word, a sigma has another lower case.
    const cases = new Set([
      character,
      character.toLowerCase(),
      upper,
      upper.toLowerCase(),
      `a${upper}`.toLowerCase().slice(1),
    ]);
    const single = [...cases].filter((each) => [...each].length === 1);
    return single.length > 1 || '*?['.includes(character) ? `[${single.join('')}]` : character;
  });
  return `*${parts.join('')}*`;
}

/** SQLite would round digits past the millisecond, which a `Date` cuts, and take a small integer for a Julian day. */
function sqliteTimeOf(column: Sql): Sql {
  const cut = sql`substr(${column}, 1, 23) || ltrim(substr(${column}, 24), '0123456789')`;
  const time = sql`iif(${column} glob '*:??.[0-9][0-9][0-9][0-9]*', ${cut}, ${column})`;
  return sql`strftime('%Y-%m-%dT%H:%M:%fZ', ${time}, iif(typeof(${column}) = 'integer', 'unixepoch', 'auto'))`;
}

/** A computed column has no type to convert text by, so an integer's text is looked for as the integer too. */
function withInteger(value: unknown): unknown[] {
  return typeof value === 'string' && /^(?:0|-?[1-9]\d{0,17})$/.test(value)
    ? [value, BigInt(value)]
    : [value];
}

export const SQLITE: Dialect = {
  value(given) {
    const value = toSqlite(given);
    // Its drivers bind a `number` as a real, which a text column would read as `1.0`.
    return sql.val(Number.isSafeInteger(value) ? BigInt(value as number) : value);
  },
  // The plus lets the column's type convert each entry, as it does a parameter.
  isIn: (column, values) =>
    sql`${column} in (select +value from json_each(${writeJson(values.flatMap(withInteger).map(toSqlite))}))`,
  contains: (column, text) => sql`${column} glob ${globOf(text)}`,
  time: sqliteTimeOf,
  hasTimeOrder: false,
};

const COMPARISONS = { eq: '=', lt: '<', lte: '<=', gt: '>', gte: '>=' };

/** The name under which a row has its exact value for the sort's field of this index. */
export function positionColumn(index: number): string {
  return `linksposition${index}`;
}

function columnOf(field: string): Sql {
  return sql.id('r', field);
}

function comparison(column: Sql, op: Condition['op'], value: unknown, dialect: Dialect): Sql {
  if (op === 'in') return dialect.isIn(column, value as unknown[]);
  if (op === 'contains') return dialect.contains(column, `${value}`);
  return sql`${column} ${sql.raw(COMPARISONS[op])} ${dialect.value(value)}`;
}

function conditionOf({ field, op, value }: Condition, dialect: Dialect): Sql {
  const column = columnOf(field);
  const first = Array.isArray(value) ? value[0] : value;
  if (!(first instanceof Date)) return comparison(column, op, value, dialect);
  const parts = [comparison(dialect.time(column), op, value, dialect)];
  if (dialect.hasTimeOrder && op !== 'in') {
    if (!op.startsWith('lt')) parts.push(comparison(column, 'gte', first, dialect));
    if (!op.startsWith('gt')) parts.push(comparison(column, 'lte', new Date(+first + 1), dialect));
  }
  return sql.join(parts, sql` and `);
}

function rowsOf(conditions: Sql[]): Sql {
  if (!conditions.length) return sql`${sql.raw(SELECT_MARK)} as r`;
  return sql`${sql.raw(SELECT_MARK)} as r where ${sql.join(conditions, sql` and `)}`;
}

function orderOf(sort: Query['sort']): Sql {
  const keys = sort.map(({ field, descending }, index) => {
    // The last field is the id. Told where its nulls go, SQLite would sort what an index has in order.
    const nulls = index === sort.length - 1 ? '' : descending ? ' nulls first' : ' nulls last';
    return sql`${columnOf(field)} ${sql.raw(`${descending ? 'desc' : 'asc'}${nulls}`)}`;
  });
  return keys.length ? sql` order by ${sql.join(keys)}` : sql``;
}

/**
 * The rows after a position, as ranges that an index can each seek: equal in the first fields, and beyond it in the
 * next. One condition with `or` would scan up to the position, so that each page would cost more than the last.
 */
function rangesAfter(sort: Query['sort'], after: unknown[], dialect: Dialect) {
  const equal: Sql[] = [];
  return sort.flatMap(({ field, descending }, index) => {
    const [column, value] = [columnOf(field), after[index]];
    const isNull = sql`${column} is null`;
    const beyond: Sql[] = [];
    if (value != null) beyond.push(conditionOf({ field, op: descending ? 'lt' : 'gt', value }, dialect));
    if (value == null && descending) beyond.push(sql`${column} is not null`);
    if (value != null && !descending && index < sort.length - 1) beyond.push(isNull);
    const ranges = beyond.map((condition) => ({
      conditions: [...equal, condition],
      order: orderOf(sort.slice(condition === isNull ? index + 1 : index)),
    }));
    equal.push(value == null ? isNull : conditionOf({ field, op: 'eq', value }, dialect));
    return ranges;
  });
}

function sqliteFilterOf(condition: Condition): Sql {
  const { field, op, value } = condition;
  if (op === 'eq' && withInteger(value).length > 1)
    return sql`${columnOf(field)} in (${sql.join(withInteger(value))})`;
  if (!isNumberRange(condition)) return conditionOf(condition, SQLITE);
  // Beside a cast, SQLite reads a column's text as a number. Beside a bare parameter, it makes the number text.
  return conditionOf(condition, { ...SQLITE, value: () => sql`cast(${SQLITE.value(value)} as numeric)` });
}

function sourceOf(query: Query, dialect: Dialect): Sql {
  const where = query.where.map((each) =>
    dialect === SQLITE ? sqliteFilterOf(each) : conditionOf(each, dialect),
  );
  if (!query.after) return rowsOf(where);
  const ranges = rangesAfter(query.sort, query.after, dialect);
  if (ranges.length < 2) return rowsOf([...where, ...(ranges[0]?.conditions ?? [sql`false`])]);
  const limit = dialect.value(query.limit + (query.offset ?? 0));
  const parts = ranges.map(({ conditions, order }) => {
    const rows = rowsOf([...where, ...conditions]);
    return sql`select * from (select * from ${rows}${order} limit ${limit}) as r`;
  });
  return sql`(${sql.join(parts, sql` union all `)}) as r`;
}

/** What follows the `select` of a `find`. */
export function findSql(query: Query, dialect: Dialect): Sql {
  const { sort, limit, offset = 0 } = query;
  const { exact } = dialect;
  const positions = exact
    ? sort.map(({ field }, index) => sql`${exact(columnOf(field))} as ${sql.id(positionColumn(index))}`)
    : [];
  const columns = sql.join([sql`*`, ...positions]);
  const end = sql`limit ${dialect.value(limit)} offset ${dialect.value(offset)}`;
  return sql`${columns} from ${sourceOf(query, dialect)}${orderOf(sort)} ${end}`;
}

/** What follows the `select` of a `count`. */
export function countSql({ where }: Query, dialect: Dialect): Sql {
  return sql`count(*) as total from ${sourceOf({ where, sort: [], limit: 0 }, dialect)}`;
}
