import { LinksError, type ParseOptions } from '@links/core';
import { checkCount, checkDepth, checkSize } from '../limits.ts';
import { isRecord } from '../records.ts';
import { readText } from './read-text.ts';

type Members = Record<string, unknown>;

/** Longer text could fill the heap before `JSON.parse` returns, so it is checked first. */
const LONG_TEXT = 2 ** 20;

/** Making a bigint takes more than linear time. */
const MOST_DIGITS = 10_000;

/** The offset of the quote that closes the string at `start`, else the text's end. */
function endOfString(text: string, start: number): number {
  for (let end = text.indexOf('"', start + 1); end >= 0; end = text.indexOf('"', end + 1)) {
    let backslashes = 0;
    while (text[end - backslashes - 1] === '\\') backslashes++;
    if (backslashes % 2 === 0) return end;
  }
  return text.length;
}

/** Throws `limit` for text that nests past `maxDepth`, or whose arrays hold too many objects and arrays. */
function checkText(text: string, options?: ParseOptions): void {
  let depth = 0;
  let records = 0;
  let previous = '';
  for (let at = 0; at < text.length; at++) {
    const char = text[at] as string;
    if (char === '"') at = endOfString(text, at);
    else if (char === '}' || char === ']') depth--;
    else if (char === '{' || char === '[') {
      checkDepth(++depth, options, at);
      if (previous === '[' || previous === ',') records++;
    }
    if (char > ' ') previous = char;
  }
  checkCount(records, options);
}

/** Whether a value has a number past ±(2^53−1). Throws `limit` if it nests past `maxDepth`, as a cycle does. */
function hasLargeNumber(value: unknown, options?: ParseOptions, depth = 1): boolean {
  if (typeof value === 'number') return Math.abs(value) > Number.MAX_SAFE_INTEGER;
  if (typeof value !== 'object' || !value) return false;
  checkDepth(depth, options);
  let found = false;
  // Apart, because one array slows a `for…in` down for all the objects that follow.
  if (Array.isArray(value)) {
    for (const member of value) if (hasLargeNumber(member, options, depth + 1)) found = true;
  } else {
    for (const key in value) {
      const member = (value as Members)[key];
      if (typeof member !== 'string' && hasLargeNumber(member, options, depth + 1)) found = true;
    }
  }
  return found;
}

/** Valid JSON text, with quotes around each integer of 16 digits or more. */
function quoteLongIntegers(text: string): string {
  const token = /"|[\d-][\d.eE+-]{15,}/g;
  let quoted = '';
  let copied = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    if (match[0] === '"') {
      token.lastIndex = endOfString(text, match.index) + 1;
    } else if (!/[.eE]/.test(match[0])) {
      quoted += `${text.slice(copied, match.index)}"${match[0]}"`;
      copied = token.lastIndex;
    }
  }
  return quoted + text.slice(copied);
}

/** Mends `rounded` in place. `quoted` is the same document with its long integers as text. */
function withExactIntegers(rounded: unknown, quoted: unknown): unknown {
  if (typeof rounded === 'object' && rounded) {
    for (const key of Object.keys(rounded))
      (rounded as Members)[key] = withExactIntegers((rounded as Members)[key], (quoted as Members)[key]);
  } else if (typeof rounded === 'number' && typeof quoted === 'string' && !Number.isSafeInteger(rounded)) {
    if (quoted.length <= MOST_DIGITS) return BigInt(quoted);
    throw new LinksError('limit', `An integer is longer than ${MOST_DIGITS} characters: send it as a string`);
  }
  return rounded;
}

function parseText(text: string, options?: ParseOptions): unknown {
  if (text.length > LONG_TEXT || options?.maxExpansion !== undefined) checkText(text, options);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    // Some engines give up on deep nesting, which is then the fault to name.
    checkText(text, options);
    throw new LinksError('syntax', `Not JSON: ${(cause as Error).message}`, { cause });
  }
  if (!hasLargeNumber(value, options)) return value;
  return withExactIntegers(value, JSON.parse(quoteLongIntegers(text)));
}

/** False for text and bytes, and for a response or a promise that was passed by mistake. */
function isParsed(input: unknown): boolean {
  if (typeof input === 'string' || ArrayBuffer.isView(input)) return false;
  const { text, then } = Object(input);
  return typeof (then ?? text) !== 'function';
}

/**
 * A JSON document's value, within the limits. Takes text, bytes, or a value that is already parsed. An integer
 * outside ±(2^53−1) is read as a bigint.
 */
export function readJson(input: unknown, options?: ParseOptions): unknown {
  if (!isParsed(input)) return parseText(readText(input as string, options), options);
  // A value has no text to measure or to read again, but it starts a read, and has a depth.
  checkSize(0, options);
  hasLargeNumber(input, options);
  return input;
}

/** `readJson` for a format whose root is an object. `format` is its name, for the error. */
export function readJsonObject(
  input: unknown,
  format: string,
  options?: ParseOptions,
): Record<string, unknown> {
  const root = readJson(input, options);
  if (isRecord(root)) return root;
  const hint = Array.isArray(root) ? ' (`jsonParser` reads an array)' : '';
  throw new LinksError('invalid', `A ${format} document must be a JSON object${hint}`, { at: '' });
}
