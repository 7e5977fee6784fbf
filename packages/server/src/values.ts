// Values in the types that a description gives them, from a URL's text and from a driver's rows.
import {
  type DescribedKind,
  type JsonSchema,
  type Member,
  mayTransform,
  type ValueType,
} from '@links/contract/description';
import { LinksError } from '@links/core';
import { datesIn, isTooLong } from './rounding.ts';
import type { Store } from './store.ts';

type Typed = Pick<Member, 'branches' | 'type'>;

const TIME = /^(\d{4}-\d\d-\d\d)(?:T\d\d:\d\d(?::\d\d(?:\.\d+)?)?(?:Z|[+-]\d\d:\d\d))?$/;

/** Databases hold 64 bits. Each integer has one spelling, so that each record has one URL. */
function integerOf(text: string): bigint | undefined {
  const value = /^(?:0|-?[1-9]\d{0,18})$/.test(text) ? BigInt(text) : undefined;
  return value !== undefined && BigInt.asIntN(64, value) === value ? value : undefined;
}

function dateOf(text: string): Date | undefined {
  const [date, day] = [new Date(text), TIME.exec(text)?.[1]];
  // `Date` takes 30 February for a day in March.
  return day && date.toJSON() && new Date(day).toJSON().startsWith(day) ? date : undefined;
}

/** The value that text stands for, or `undefined` if it does not fit the type. */
export function typedValue(text: string, type: ValueType): unknown {
  switch (type) {
    case 'bigint':
      return integerOf(text);
    case 'integer':
    case 'number': {
      const [integer, number] = [integerOf(text), Number(text)];
      if (integer !== undefined) return Number.isSafeInteger(number) ? number : integer;
      const isNumber = /^-?\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(text) && Number.isFinite(number);
      return type === 'number' && isNumber ? number : undefined;
    }
    case 'boolean':
      return text === 'true' || text === 'false' ? text === 'true' : undefined;
    case 'date':
      return dateOf(text);
    default:
      // PostgreSQL refuses a NUL, and SQLite takes it for the end of a pattern.
      return text.includes('\0') ? undefined : text;
  }
}

export function isDay(text: string): boolean {
  return !text.includes('T') && !!dateOf(text);
}

export function hasFormat(member: Typed | undefined, format: string): boolean {
  return member?.type === 'string' && member.branches.every((branch) => branch.format === format);
}

/** Whether a member is a moment, be it as a `Date` or as ISO 8601 text. */
export function isTime({ state }: DescribedKind, name: string): boolean {
  const member = state?.members.get(name);
  return member?.type === 'date' || hasFormat(member, 'date-time');
}

function refuse(at: string, reason: string): never {
  throw new LinksError('invalid', `${at} ${reason}`, { at });
}

/** pg gives a `date` as its midnight in the process's zone, which may be another day in UTC. */
function dayOf(date: Date, at: string): string {
  const isLocal = new Date(date).setHours(0, 0, 0, 0) === date.getTime();
  // `Date.UTC` would take the year 26 for 1926.
  const utc = isLocal
    ? new Date(0).setUTCFullYear(date.getFullYear(), date.getMonth(), date.getDate())
    : date;
  const day = /^(\d{4}-\d\d-\d\d)T00:00:00\.000Z$/.exec(new Date(utc).toJSON())?.[1];
  return (
    day ?? refuse(at, 'is a day, but its store gave a time, or a year of over four digits: give it as text')
  );
}

/** Nothing tells whether a `Date` is a moment, or a day at its local midnight. */
function checkedText(value: unknown, at: string): unknown {
  if (Number.isSafeInteger(value) || typeof value === 'bigint') return `${value}`;
  if (!(value instanceof Date)) return value;
  const cure = 'describe it by z.iso.date() or z.iso.datetime(), or select a local time as text, by to_char';
  return refuse(at, `is text, but its store gave a Date: ${cure}`);
}

/** pg gives `int8` and `numeric` as text, and SQLite has integers for booleans, which may come as bigints. */
export function described(value: unknown, type: ValueType): unknown {
  if (type === 'boolean') return /^[01]$/.test(`${value}`) ? `${value}` === '1' : value;
  const isNumeric = type === 'integer' || type === 'number' || type === 'bigint';
  const isOther =
    typeof value === 'string' ||
    (type === 'bigint' ? Number.isSafeInteger(value) : typeof value === 'bigint');
  if (!isNumeric || !isOther) return value;
  const typed = typedValue(`${value}`.replace(/\.0+$/, ''), type) ?? value;
  // It stays as it came, so that it is refused and not sent as the nearest double.
  return typeof typed === 'number' && isTooLong(`${value}`) ? value : typed;
}

/** SQLite's `current_timestamp`, which is in UTC and does not say so. */
const SQLITE_TIME = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d+)?$/;

/** The last second that SQLite takes for a Unix time. A larger number may count milliseconds. */
const LAST_SECOND = 253_402_300_799;

/** The years 1 to 9999 as SQLite's Julian days. As Unix times they would all be in early 1970. */
function mayBeJulianDay(number: number): boolean {
  return number > 1_721_425 && number < 5_373_485;
}

export function timeOf(value: unknown): unknown {
  if (typeof value === 'string') return SQLITE_TIME.test(value) ? new Date(`${value}Z`) : value;
  const isSeconds = /number|bigint/.test(typeof value) && Math.abs(Number(value)) <= LAST_SECOND;
  return isSeconds && !mayBeJulianDay(Number(value)) ? new Date(Number(value) * 1000) : value;
}

type Convert = (value: unknown) => unknown;
type Zoned = Pick<Store<object, never>, 'isLocal'>;

export interface Demands {
  /** The members that each row must have. */
  required: string[];
  /** How to bring each from a driver's type to the state's. */
  conversions: [member: string, convert: Convert][];
}

/** The `typeof` that a scalar has, for each type of a description. */
const TYPES: Readonly<Record<string, readonly string[]>> = {
  string: ['string'],
  date: ['string'],
  integer: ['number', 'bigint'],
  number: ['number', 'bigint'],
  bigint: ['number', 'bigint'],
  boolean: ['boolean'],
};

/** JSON would write `NaN` and `Infinity` as null, and text where the description promises a number or a list. */
function refuseValue(at: string, value: unknown): never {
  const given =
    typeof value === 'number' && !Number.isFinite(value) ? value : `a value of the type ${typeof value}`;
  const cure = 'cast or parse the column, round it if a double cannot hold it, or describe it as it is';
  return refuse(at, `cannot be sent, as its store gave ${given}: ${cure}`);
}

/** An object, such as a decimal, may have a `toJSON` that gives the type. */
function jsonOf(value: unknown): unknown {
  return typeof value === 'object' ? Object(value).toJSON?.() : value;
}

function scalarConverter(member: Typed, at: string): Convert {
  const { type } = member;
  if (hasFormat(member, 'date')) return (value) => (value instanceof Date ? dayOf(value, at) : value);
  if (type === 'date' || hasFormat(member, 'date-time')) return timeOf;
  return type === 'string' ? (value) => checkedText(value, at) : (value) => described(value, type);
}

function converterOf({ branches, type }: Typed, at: string): Convert | undefined {
  if (type !== 'other') {
    const convert = scalarConverter({ branches, type }, at);
    return (given) => {
      const value = convert(given);
      const fits = value === null || value instanceof Date || TYPES[type]?.includes(typeof jsonOf(value));
      return fits && (typeof value !== 'number' || Number.isFinite(value)) ? value : refuseValue(at, value);
    };
  }
  // pg gives a list of an enum as text, and SQLite gives JSON so.
  if (!branches.length || !branches.every(({ type }) => type === 'array' || type === 'object')) return;
  const entry = Object(branches.length === 1 && branches[0]?.items) as JsonSchema;
  const entryType = `${entry['x-type'] ?? entry.type}`;
  const convert =
    Object.hasOwn(TYPES, entryType) && converterOf({ branches: [entry], type: entryType as ValueType }, at);
  return (value) => {
    if (typeof value !== 'object') refuseValue(at, value);
    return convert && Array.isArray(value)
      ? value.map((each) => (each == null ? each : convert(each)))
      : value;
  };
}

export const LOCAL_CURE =
  "make a timestamp a timestamptz, or run with TZ=UTC. Give a day's schema the format 'date', by z.iso.date() or ArkType's type('string.date.iso').configure({ format: 'date' })";

/** A local `Date` that no conversion has made a day would go as a moment that depends on the process's zone. */
function zoneCheckOf(member: Typed, at: string, store: Zoned): Convert | undefined {
  if (!store.isLocal || hasFormat(member, 'date') || !['date', 'string', 'other'].includes(member.type))
    return;
  return (value) =>
    datesIn(value).some((date) => store.isLocal?.(date))
      ? refuse(at, `has no zone, but would be sent as a moment: ${LOCAL_CURE}`)
      : value;
}

/** What a state asks of its store's rows. Where a schema transforms, their members and types may differ by design. */
export function demandsOf({ state, relations }: DescribedKind, store: Zoned | undefined): Demands {
  const demands: Demands = { required: [], conversions: [] };
  if (!state || !store) return demands;
  const transforms = mayTransform(state.schema, state.at);
  for (const [name, member] of state.members) {
    const at = `${state.at}.${name}`;
    const isAsStored = !transforms && !relations.has(name);
    if (isAsStored && member.isRequired) demands.required.push(name);
    for (const convert of [isAsStored && converterOf(member, at), zoneCheckOf(member, at, store)])
      if (convert) demands.conversions.push([name, convert]);
  }
  return demands;
}
