// What pg's values do not show, and only PostgreSQL can tell: that a `Date` had no zone, or a number more digits.
import { LinksError } from '@links/core';
import { sql } from 'kysely';
import { datesIn, holds, roundedIn } from '../rounding.ts';
import { isNumberRange, type Query, type Row } from '../store.ts';
import { LOCAL_CURE } from '../values.ts';
import { execute, type Select } from './execute.ts';
import { findSql, POSTGRES, positionColumn, SELECT_MARK } from './statements.ts';

/** pg reads these in the process's zone. */
const ZONELESS = /^(?:date|timestamp without time zone)(?:\[\])?$/;

/** Where the local clock is UTC's, a value with no zone is read as UTC, which is right. */
function datesOutsideUtc(value: unknown): Date[] {
  return datesIn(value).filter((date) => date.getTimezoneOffset());
}

export function isLarge(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** For each row that a query finds, these fields as PostgreSQL writes them. */
export async function textsOf(select: Select, query: Query, fields: string[]): Promise<string[][]> {
  if (!fields.length) return [];
  const columns = fields.map(
    (field, index) => sql`cast(${sql.id('r', field)} as text) as ${sql.id(positionColumn(index))}`,
  );
  const rows = await execute(
    select,
    sql`${sql.join(columns)} from (select ${findSql(query, POSTGRES)}) as r`,
  );
  return rows.map((row) => fields.map((_, index) => `${row[positionColumn(index)]}`));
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

  /** Notes the dates that had no zone, and throws for a number that the driver has rounded. */
  async examine(select: Select, query: Query, rows: Row[]): Promise<void> {
    for (const field in rows[0]) {
      const values = rows.map((row) => row[field]);
      const dates = datesOutsideUtc(values);
      if (dates.length && ZONELESS.test(await this.#typeOf(select, field)))
        for (const date of dates) this.localDates.add(date);

      // pg reads JSON by `JSON.parse`, and the entries of a `numeric[]` by `parseFloat`.
      const isNumeric = values.some(Array.isArray) && (await this.#typeOf(select, field)) === 'numeric[]';
      if (!isNumeric && !holds(values, isLarge)) continue;
      const rounded = roundedIn((await textsOf(select, query, [field])).join());
      if (!holds(values, (each) => rounded.has(each) && (isNumeric || isLarge(each)))) continue;
      const cure = isNumeric
        ? 'round its entries, or cast it to text[] and describe them as text'
        : 'give pg the readJson of @links/plugin-kit as its type parser for json and jsonb, or cast it to text';
      throw new LinksError('invalid', `The driver rounds a number in "${field}": ${cure}`);
    }
  }
}
