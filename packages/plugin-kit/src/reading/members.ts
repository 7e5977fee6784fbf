import { LinksError, type ParseOptions } from '@links/core';
import { isRecord, pointerTo } from '../records.ts';
import { warn } from '../warn.ts';

/** Reports as `invalid` that the part at the JSON pointer `at` was skipped, and why. */
export function warnSkipped(at: string, reason: string, options?: ParseOptions): void {
  warn(options, 'invalid', `Skipped ${at}: ${reason}`, at);
}

/** `pointerTo`, for a place that only a warning would name: with no `onWarning`, it is not worked out. */
export function placeOf(parent: string, key: string | number, options?: ParseOptions): string {
  return options?.onWarning ? pointerTo(parent, key) : parent;
}

/**
 * An optional object, or `undefined` for none. Serializers write none as `null`, and PHP writes an empty one
 * as `[]`. Anything else is skipped with a warning.
 */
export function readObject(
  value: unknown,
  at: string,
  options?: ParseOptions,
): Record<string, unknown> | undefined {
  if (value == null) return;
  if (isRecord(value)) return value;
  if (Array.isArray(value) && !value.length) return {};
  warnSkipped(at, 'it is not an object', options);
}

/** Reads an object at a JSON pointer. `undefined` leaves it out. */
export type MemberReader<Value> = (member: Record<string, unknown>, at: string) => Value | undefined;

/**
 * Reads one member of a document with `read`. It is skipped with a warning when it is not an object, or when a
 * constructor of core refuses what it holds.
 */
export function readMember<Value>(
  member: unknown,
  at: string,
  read: MemberReader<Value>,
  options?: ParseOptions,
): Value | undefined {
  if (!isRecord(member)) {
    if (member !== undefined) warnSkipped(at, 'it is not an object', options);
    return;
  }
  try {
    return read(member, at);
  } catch (error) {
    // A constructor knows no place. An error that has one is a warning that strict mode threw.
    if (!LinksError.is(error) || error.code !== 'invalid' || error.at !== undefined) throw error;
    warnSkipped(at, error.message, options);
  }
}

/**
 * Reads an optional array with `readMember`, and keeps the members that could be read.
 *
 * @example
 * const links = readList(root.links, '/links', ({ href, rel }) => new Link(href, rel), options);
 */
export function readList<Value>(
  list: unknown,
  at: string,
  read: MemberReader<Value>,
  options?: ParseOptions,
): Value[] {
  const values: Value[] = [];
  if (!Array.isArray(list)) {
    if (list != null) warnSkipped(at, 'it is not an array', options);
    return values;
  }
  for (let index = 0; index < list.length; index++) {
    const value = readMember(list[index], placeOf(at, index, options), read, options);
    if (value !== undefined) values.push(value);
  }
  return values;
}

/** Reads an optional object of named members with `readMember`, and keeps those that could be read. */
export function readEntries<Value>(
  record: unknown,
  at: string,
  read: (name: string, member: Record<string, unknown>, at: string) => Value | undefined,
  options?: ParseOptions,
): Value[] {
  return Object.entries(readObject(record, at, options) ?? {}).flatMap(([name, given]) => {
    const place = placeOf(at, name, options);
    const member = readObject(given, place, options);
    return readMember(member, place, (each) => read(name, each, place), options) ?? [];
  });
}
