import { isRecord, ownValue } from '../records.ts';
import { writeJson } from '../writing/write-json.ts';

/** Each would end a value early, or change it, in some format. */
export const AWKWARD_TEXTS: readonly string[] = [
  'Plain',
  'say "hi", then; go \\ \'on\'',
  '"><link rel="next" href="/injected"><!-- </script> ]]> &amp; &lt;',
  '", </injected>; rel="next"',
  '"},{"rel":"next","href":"/injected',
  ' one\r\ntwo\n\tthree | 100% = a+b %41 $& ',
  '链接 Größe 🌱',
];

/** A double would round each. */
export const LARGE_INTEGERS: readonly bigint[] = [9007199254740993n, -12345678901234567890123n];

/** Texts that a reader might take for something else, tidy, or resolve as an href. */
const LOOKALIKES = ['', ' ', '007', '1.50', '1e3', '9007199254740993', 'true', 'null', '[]', '{"a":1}'];
const SPELLINGS = [
  '2030-01-02',
  '2030-01-02T03:04:05.123456+02:00',
  '../a',
  'a,b',
  'e\u0301',
  'Ab'.repeat(600),
];
/** Texts that a syntax of lines and indents might fold or trim. */
const LINES = ['\n', '  \n', 'a\n\n', '\n a\n\n  b \nc'];
const NUMBERS = [0, -1, 0.1 + 0.2, 1.5e-9, Number.MAX_SAFE_INTEGER];

/** What any format can hold, if only as text. */
export function scalars(): unknown[] {
  return [...AWKWARD_TEXTS, ...LOOKALIKES, ...SPELLINGS, ...LINES, ...NUMBERS, ...LARGE_INTEGERS, true];
}

/** Every kind of JSON value: alone, in a list, in an object, and in an object in a list. */
export function jsonValues(): unknown[] {
  const leaves = ['', ' a ', '007', 0, false, null, [], {}, ...LARGE_INTEGERS];
  const lists = [['a'], ['b', 'a', 'b'], Array.from({ length: 120 }, (_, index) => index)];
  const nested = leaves.flatMap((leaf) => [
    [leaf, 'a'],
    { a: leaf, b: 'b' },
    [{ a: { b: [leaf, leaf] } }, { c: 1 }],
  ]);
  return [...scalars(), false, null, [], {}, ...lists, ...nested];
}

/** Whether two values are equal. Where they travel as text, a scalar is its text, and a list of one is its member. */
export function isSame(read: unknown, given: unknown, isText: boolean): boolean {
  return compare(read, given, isText, false);
}

/** Whether `read` is `given` with some of its objects' members left out. A list is whole, or absent. */
export function isPartOf(read: unknown, given: unknown, isText: boolean): boolean {
  return read === undefined || compare(read, given, isText, true);
}

function compare(read: unknown, given: unknown, isText: boolean, mayLack: boolean): boolean {
  if (Array.isArray(given)) {
    const list = isText && !Array.isArray(read) ? [read] : read;
    if (!Array.isArray(list) || list.length !== given.length) return false;
    return given.every((member, index) => compare(list[index], member, isText, mayLack));
  }
  if (isRecord(given)) {
    if (!isRecord(read)) return false;
    const keys = Object.keys(mayLack ? read : { ...given, ...read });
    return keys.every((key) => compare(ownValue(read, key), ownValue(given, key), isText, mayLack));
  }
  return read === given || (isText && given != null && read === textOf(given));
}

function textOf(scalar: unknown): string {
  return typeof scalar === 'string' ? scalar : writeJson(scalar);
}
