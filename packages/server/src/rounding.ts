// A double or a `Date` cannot hold all that a column can. Sent or written back, it would be another value.
import { isRecord } from '@links/plugin-kit';

const STRING_OR_NUMERAL = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d+(?:\.\d+)?(?:e[+-]?\d+)?/gi;
const TIME = /\d{4}-\d\d-\d\d[ T]\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d)?/g;

export function hasFinerDigits(time: string): boolean {
  return /\.\d{4}/.test(time);
}

function digitsOf(numeral: string): string {
  const digits = numeral.replace(/e.*|\D/gi, '');
  return /[1-9](?:\d*[1-9])?/.exec(digits)?.[0] ?? '';
}

/** Whether the nearest double is written as another number. */
export function isTooLong(numeral: string): boolean {
  const written = `${Number(numeral)}`;
  return written !== numeral && digitsOf(written) !== digitsOf(numeral);
}

/** Whether a value, or a name or a value within it, passes a test. */
export function holds(value: unknown, test: (each: unknown) => boolean): boolean {
  if (Array.isArray(value)) return value.some((each) => holds(each, test));
  if (typeof value !== 'object' || !isRecord(value)) return test(value);
  return Object.keys(value).some((name) => test(name) || holds(value[name], test));
}

/** The doubles that stand for those numbers of a JSON text, or a list's, which have too many digits. */
export function roundedIn(text: string): Set<unknown> {
  const numerals = text.match(STRING_OR_NUMERAL)?.filter((token) => !token.startsWith('"')) ?? [];
  return new Set(numerals.filter(isTooLong).map(Number));
}

/** Whether `exact`, the text of `stored`, has a key that was read as another, as by Kysely's `CamelCasePlugin`. */
export function isRenamed(stored: unknown, exact: string): boolean {
  const read = new Set<unknown>();
  // A test that never passes is shown every name and value.
  holds(stored, (each) => {
    read.add(each);
    return false;
  });
  const strings = [...exact.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?/g)];
  return strings.some(([, key = '', colon]) => colon && !read.has(JSON.parse(key)));
}

/** A time, or those of a list. */
export function datesIn(value: unknown): Date[] {
  if (Array.isArray(value)) return value.flatMap(datesIn);
  return value instanceof Date ? [value] : [];
}

/** A time with no zone is read as local, so one in the hour that the clocks skip becomes a later one. */
function isHeldBy(date: Date, time: string): boolean {
  const clock = /(\d\d):(\d\d):[\d.]+$/.exec(time);
  const isMoved = clock && (Number(clock[1]) !== date.getHours() || Number(clock[2]) !== date.getMinutes());
  return !isMoved && !hasFinerDigits(time);
}

/** Whether `given` has, at any depth, a number or a time that the driver made of another in `exact`, the text of `stored`. */
export function isRounded(stored: unknown, exact: string, given: unknown): boolean {
  const dates = datesIn(stored);
  if (dates.length) {
    const times = exact.match(TIME) ?? [];
    const moved = new Set(dates.filter((date, index) => !isHeldBy(date, times[index] ?? '')).map(Number));
    const timeOf = (leaf: unknown) => (leaf instanceof Date ? +leaf : Date.parse(`${leaf}`));
    // Text is what its sender wrote, unless it is within a list, whose entries do not get their digits back.
    return typeof given !== 'string' && holds(given, (leaf) => moved.has(timeOf(leaf)));
  }
  const rounded = roundedIn(exact);
  return holds(given, (leaf) => rounded.has(leaf));
}
