// A store sorts by its column's type, which may not be the one that its member is described by.
import type { DescribedKind } from '@links/contract/description';
import { LinksError } from '@links/core';
import { type Query, type Row, textOf } from './store.ts';
import { isTime, timeOf } from './values.ts';

/** A time or a number as its place on a line. Anything else, which only its store can order, is `NaN`. */
function magnitudeOf(kind: DescribedKind, field: string, value: unknown): number {
  if (value == null) return Number.NaN;
  if (isTime(kind, field)) return +new Date(textOf(timeOf(value)));
  return /^(?:integer|number|bigint)$/.test(kind.typeOf(field)) ? Number(value) : Number.NaN;
}

/** A store sorts text as text, so `10` comes before `9`, and times of several zones or spellings are shuffled. */
export function checkOrder(kind: DescribedKind, rows: Row[], sort: Query['sort']): void {
  // Only the store knows which rows tie in the first field, and any order of ids will do.
  const [{ field = '', descending = false } = {}] = sort;
  if (field === kind.key) return;
  for (const [index, next] of rows.slice(1).entries()) {
    const row = rows[index] as Row;
    const step = magnitudeOf(kind, field, next[field]) - magnitudeOf(kind, field, row[field]);
    if (descending ? step > 0 : step < 0) {
      const cure = 'select a number as a number, and all times in one zone and spelling';
      throw new LinksError('invalid', `The store of "${kind.name}" sorts "${field}" as text: ${cure}`);
    }
  }
}
