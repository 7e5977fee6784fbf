// What a driver's values do not show, and only the database can tell: that a `Date` had no zone, or a number more digits.
import { LinksError } from '@links/core';
import { sql } from 'kysely';
import { datesIn, holds, roundedIn } from '../rounding.ts';
import { isNumberRange, type Query, type Row } from '../store.ts';
import { LOCAL_CURE } from '../values.ts';
import { execute, type Select } from './execute.ts';
import { type Dialect, findSql, POSTGRES, SELECT_MARK } from './statements.ts';

/** pg reads these in the process's zone. */
const ZONELESS = /^(?:date|timestamp without time zone)(?:\[\])?$/;

/** Where the local clock is UTC's, a value with no zone is read as UTC, which is right. */
function datesOutsideUtc(value: unknown): Date[] {
  return datesIn(value).filter((date) => date.getTimezoneOffset());
}

export function isLarge(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** The rows of a query, each with these fields as the database writes them. One statement, so both are of one moment. */
export async function withTexts(
  select: Select,
  query: Query,
  dialect: Dialect,
  fields: string[],
): Promise<{ row: Row; texts: string[] }[]> {
  const names = fields.map((_, index) => `linkstext${index}`);
  // The space keeps a plugin from parsing the text as JSON.
  const columns = fields.map(
    (field, index) => sql`' ' || cast(${sql.id('r', field)} as text) as ${sql.id(names[index] as string)}`,
  );
  const rows = await execute(
    select,
    sql`*, ${sql.join(columns)} from (select ${findSql(query, dialect)}) as r`,
  );
  return rows.map((row) => ({
    row: Object.fromEntries(Object.entries(row).filter(([name]) => !names.includes(name))),
    texts: names.map((name) => `${row[name]}`.slice(1)),
  }));
}

/** What one store knows of its columns. It asks for a column's type once, and only when that matters. */
export class Columns {
  readonly #types = new Map<string, string>();
  readonly localDates: WeakSet<Date> = new WeakSet();

  async #typeOf(select: Select, field: string): Promise<string> {
    if (!this.#types.has(field)) {
      const column = sql`(select ${sql.id('r', field)} from ${sql.raw(SELECT_MARK)} as r limit 0)`;
      // `coalesce` gives a domain's base type.
      const [row] = await execute(select, sql`cast(pg_typeof(coalesce(${column}, null)) as text) as type`);
      this.#types.set(field, `${row?.type}`);
    }
    return this.#types.get(field) as string;
  }

  async checkConditions(select: Select, where: Query['where']): Promise<void> {
    for (const condition of where) {
      const { field, op, value } = condition;
      if (datesOutsideUtc(value).length && ZONELESS.test(await this.#typeOf(select, field)))
        throw new LinksError('invalid', `"${field}" has no zone, but is filtered as a moment: ${LOCAL_CURE}`);
      if (isNumberRange(condition) && /^(?:(?:ci)?text|character.*)$/.test(await this.#typeOf(select, field)))
        throw new LinksError('invalid', `"${field}" is text, but is filtered as a number: cast it to one`);
      // Cast to text, an address gains a `/32` that is never sent.
      if (op === 'contains' && (await this.#typeOf(select, field)) === 'inet')
        throw new LinksError(
          'invalid',
          `"${field}" is an inet, but is searched as text: select its abbrev()`,
        );
    }
  }

  /** Notes the dates that had no zone. */
  async noteDates(select: Select, rows: Row[]): Promise<void> {
    for (const field in rows[0]) {
      const dates = datesOutsideUtc(rows.map((row) => row[field]));
      if (dates.length && ZONELESS.test(await this.#typeOf(select, field)))
        for (const date of dates) this.localDates.add(date);
    }
  }

  /** The rows, read again if a number in them may have been rounded. Throws if one was. */
  async unrounded(select: Select, query: Query, dialect: Dialect, rows: Row[]): Promise<Row[]> {
    const doubts: { field: string; isNumeric: boolean }[] = [];
    for (const field in rows[0]) {
      // pg and Kysely's plugin read JSON by `JSON.parse`, and pg the entries of a `numeric[]` by `parseFloat`.
      const values = rows
        .map((row) => row[field])
        .filter((value) => dialect === POSTGRES || typeof value === 'object');
      const isNumeric =
        dialect === POSTGRES &&
        values.some(Array.isArray) &&
        (await this.#typeOf(select, field)) === 'numeric[]';
      if (isNumeric || holds(values, isLarge)) doubts.push({ field, isNumeric });
    }
    if (!doubts.length) return rows;
    const found = await withTexts(
      select,
      query,
      dialect,
      doubts.map(({ field }) => field),
    );
    for (const { row, texts } of found)
      for (const [index, { field, isNumeric }] of doubts.entries()) {
        const rounded = roundedIn(texts[index] as string);
        if (!holds(row[field], (each) => rounded.has(each) && (isNumeric || isLarge(each)))) continue;
        const cure = isNumeric
          ? 'round its entries, or cast it to text[] and describe them as text'
          : "parse it by the readJson of @links/plugin-kit, in `map` or as pg's type parser for json and jsonb, or cast it to text";
        throw new LinksError('invalid', `The driver rounds a number in "${field}": ${cure}`);
      }
    return found.map(({ row }) => row);
  }
}
