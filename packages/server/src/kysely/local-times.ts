// pg reads a `date` or a `timestamp` in the process's zone. Only PostgreSQL can tell such a `Date` from a moment.
import { LinksError } from '@links/core';
import { sql } from 'kysely';
import type { Query, Row } from '../store.ts';
import { LOCAL_CURE } from '../values.ts';
import { execute, type Select } from './execute.ts';
import { SELECT_MARK } from './statements.ts';

/** Where the local clock is UTC's, a value with no zone is read as UTC, which is right. */
function datesOutsideUtc(value: unknown): Date[] {
  if (Array.isArray(value)) return value.flatMap(datesOutsideUtc);
  return value instanceof Date && value.getTimezoneOffset() ? [value] : [];
}

/** What one store knows of its columns with no zone. It asks for a column's type once, and only when that matters. */
export class LocalTimes {
  readonly #isLocalByField = new Map<string, boolean>();
  readonly #dates = new WeakSet<Date>();

  async #lacksZone(select: Select, field: string): Promise<boolean> {
    if (!this.#isLocalByField.has(field)) {
      const column = sql`(select ${sql.id('r', field)} from ${sql.raw(SELECT_MARK)} as r limit 0)`;
      // `coalesce` gives a domain's base type.
      const [row] = await execute(select, sql`cast(pg_typeof(coalesce(${column}, null)) as text) as type`);
      this.#isLocalByField.set(field, /^(?:date|timestamp without time zone)(?:\[\])?$/.test(`${row?.type}`));
    }
    return !!this.#isLocalByField.get(field);
  }

  async checkConditions(select: Select, where: Query['where']): Promise<void> {
    for (const { field, value } of where)
      if (datesOutsideUtc(value).length && (await this.#lacksZone(select, field)))
        throw new LinksError('invalid', `"${field}" has no zone, but is filtered as a moment: ${LOCAL_CURE}`);
  }

  async noteRows(select: Select, rows: Row[]): Promise<void> {
    for (const row of rows)
      for (const field in row) {
        if (typeof row[field] !== 'object' || this.#isLocalByField.get(field) === false) continue;
        const dates = datesOutsideUtc(row[field]);
        if (dates.length && (await this.#lacksZone(select, field)))
          for (const date of dates) this.#dates.add(date);
      }
  }

  has(date: Date): boolean {
    return this.#dates.has(date);
  }
}
