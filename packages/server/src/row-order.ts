// A store sorts by its column's type, which may not be the one that its member is described by.
import type { DescribedKind } from '@links/contract/description';
import { LinksError } from '@links/core';
import { type Query, type Row, textOf } from './store.ts';
import { hasFormat, isTime, timeOf } from './values.ts';

const DURATION = /^P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?)?$/;

/** The seconds of each part of a duration. PostgreSQL compares a month as 30 days, and a year as 12 of them. */
const SECONDS = [31_104_000, 2_592_000, 604_800, 86_400, 3600, 60, 1];

function secondsOf(duration: string): number {
  const parts = DURATION.exec(duration);
  return parts
    ? SECONDS.reduce((sum, unit, index) => sum + unit * Number(parts[index + 1] ?? 0), 0)
    : Number.NaN;
}

/** A time, a duration or a number as its place on a line. Anything else, which only its store can order, is `NaN`. */
function magnitudeOf(kind: DescribedKind, field: string, value: unknown): number {
  if (value == null) return Number.NaN;
  if (isTime(kind, field)) return +new Date(textOf(timeOf(value)));
  if (hasFormat(kind.state?.members.get(field), 'duration')) return secondsOf(textOf(value));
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
      const cure =
        'select a number as a number, a duration as seconds, and all times in one zone and spelling';
      throw new LinksError('invalid', `The store of "${kind.name}" sorts "${field}" as text: ${cure}`);
    }
  }
}
