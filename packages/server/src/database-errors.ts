// Which of a database's errors are a request's fault.
import { refusal } from '@links/http';
import { holds } from './rounding.ts';
import type { Row } from './store.ts';

export const UNSTORABLE = {
  status: 422,
  detail: 'A value cannot be stored: it is too large, malformed or out of range, or breaks a rule',
};

export const CONFLICT = {
  status: 409,
  title: 'Conflict',
  detail: 'It would repeat or overlap what must be unique, or break a reference between records',
};

/** Whether a database's error says that a unique key, an exclusion or a foreign key forbids the write. */
export function isConflict(error: unknown): boolean {
  const { code, message } = Object(error);
  // SQLite's codes differ by driver, and `on delete restrict` has that of a trigger. Its words are the same everywhere.
  if (/SQLITE/.test(code)) return /(?:UNIQUE|FOREIGN KEY) constraint failed/.test(message);
  return /^23(?:505|P01|503|001)$/.test(code);
}

/** The number of the parameter that PostgreSQL could not read. It ends `where`; a `$1` before that is a function's own. */
export function unreadParameterOf(error: unknown): number {
  const { code, where } = Object(error);
  // Class 22 is for bad data. A server can be set to list all parameters with any error, after a colon and commas.
  const named = /^(?:22|42601)/.test(code) ? /(?<![:,] )\$(\d+)(?: = '.*')?$/s.exec(where) : null;
  return Number(named?.[1] ?? 0);
}

/** Whether a column that takes no null is a member, or its key, that the input has as null. A domain names no column. */
function isNullIn(input: Row, column = ''): boolean {
  const plain = (name: string): string => name.toLowerCase().replace(/_|id$/g, '');
  return Object.keys(input).some(
    (name) => input[name] === null && (!column || plain(column) === plain(name)),
  );
}

/** Whether what `run` threw says that the database, or its driver, cannot hold a value of the input. */
export function isUnstorable(error: unknown, input: Row): boolean {
  const { code, column, message } = Object(error);
  // `JSON.stringify`, by which a JSON column is written, takes no integer past 2^53.
  if (error instanceof TypeError && /serialize.* BigInt/.test(message))
    return holds(input, (value) => typeof value === 'bigint');
  if (!Object.keys(input).length) return false;
  if (/SQLITE/.test(code)) {
    const [, empty] = /NOT NULL constraint failed: .*\.(.*)/.exec(message) ?? [];
    return empty
      ? isNullIn(input, empty)
      : /CHECK constraint failed|cannot store \w+ value|datatype mismatch/.test(message);
  }
  if (code === '23502') return isNullIn(input, column);
  // Text that is no time, uuid or member of an enum is quoted, so one that `run` made up stays the server's fault.
  const [, quoted] = /^22(?:007|P02)$/.test(code) ? (/: "(.*)"$/s.exec(message) ?? []) : [];
  if (quoted !== undefined)
    return holds(input, (value) => /string|number/.test(typeof value) && `${value}` === quoted);
  // Too much for a column or an index, a failed check, or a parameter that its type cannot read.
  return /^(?:220(?:01|03|26)|54000|23514)$/.test(code) || unreadParameterOf(error) > 0;
}

/** The refusal for a transaction that lost to another, or whose deferred constraint failed once all was written. */
export function refusalOfTransaction(error: unknown, isWritten: boolean): Error | undefined {
  const { code, message } = Object(error);
  if (/^40(?:001|P01)$/.test(code) || (/SQLITE/.test(code) && /database is locked/.test(message)))
    return refusal({ ...CONFLICT, detail: 'Another write was under way: send the request again' });
  if (isConflict(error)) return refusal(CONFLICT);
  return isWritten && code === '23514' ? refusal(UNSTORABLE) : undefined;
}
