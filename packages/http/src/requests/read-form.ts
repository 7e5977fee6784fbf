import { type Action, LinksError } from '@links/core';
import { checkDepth, isRecord } from '@links/plugin-kit';
import { mediaTypeOf } from '@links/plugin-kit/internal';
import { parse } from 'content-type';
import { refuse } from '../request.ts';
import { URLENCODED } from './origin.ts';
import { isRaw, toBytes } from './read-bytes.ts';

/** A form's names and values, in their order. */
export type Entries = [name: string, entry: unknown][];

/** An entry of four bytes takes a hundred or more once it is parsed, so a raised `maxBytes` alone is no guard. */
const MAX_ENTRIES = 100_000;
const PLUS = 0x2b;
const SPACE = 0x20;

/** `formData()` puts U+FFFD in place of bytes that are not UTF-8, so the form then has more of them than were sent. */
function checkUtf8(entries: Entries, latin1: string): void {
  const read = entries.join().match(/\ufffd/g)?.length ?? 0;
  if (read && read > (latin1.match(/\xef\xbf\xbd|%EF%BF%BD/gi)?.length ?? 0))
    throw new LinksError('syntax', 'The form in the request is not UTF-8');
}

async function parseForm(body: Uint8Array | string, contentType: string): Promise<Entries> {
  const type = mediaTypeOf(contentType);
  const bytes = toBytes(body);
  const latin1 = new TextDecoder('latin1').decode(bytes);
  const separator = type === URLENCODED ? '&' : `\n--${parse(contentType).parameters.boundary}`;
  if (latin1.split(separator, MAX_ENTRIES + 2).length > MAX_ENTRIES + 1)
    throw new LinksError(
      'limit',
      `The form has more than ${MAX_ENTRIES} entries: send so many values as JSON`,
    );
  // The same form, but Node makes a string for each `+`, and millions of them fill its heap.
  const spaced = type === URLENCODED ? bytes.map((byte) => (byte === PLUS ? SPACE : byte)) : bytes;
  const response = new Response(spaced, { headers: { 'content-type': contentType } });
  const form = await response.formData().catch((cause) => {
    throw new LinksError('syntax', 'The form in the request is malformed', { cause });
  });
  const entries = [...form];
  checkUtf8(entries, latin1);
  return entries;
}

/** What middleware parsed, as entries again. Some parsers nest `a[b]`. */
function flatten(name: string, value: unknown, depth: number): Entries {
  checkDepth(depth);
  if (Array.isArray(value)) return value.flatMap((entry) => flatten(name, entry, depth + 1));
  if (!isRecord(value)) return [[name, value]];
  const inner = (key: string): string => (depth > 1 ? `${name}[${key}]` : key);
  return Object.entries(value).flatMap(([key, entry]) => flatten(inner(key), entry, depth + 1));
}

export async function readForm(body: unknown, contentType: string): Promise<Entries> {
  if (isRaw(body)) return parseForm(body, contentType);
  return isRecord(body) ? flatten('', body, 1) : [...(body as Iterable<Entries[number]>)];
}

/** Refuses a form of which nothing would be read, or whose list would be taken for an empty one. */
export function checkNames(names: readonly string[], { fields, isOpen }: Action): void {
  const known = new Set(['_method', '_initial', ...fields.flatMap(({ name }) => [name, `${name}[]`])]);
  const strays = names.filter((name) => !known.has(name));
  const indexed = strays.find((name) => known.has(name.replace(/\[.*/s, '')));
  if (indexed !== undefined)
    refuse(`The form has "${indexed.slice(0, 80)}": repeat the name of a list, with no index`, {
      status: 400,
    });
  const sent = new Set(names);
  const hasValues = fields.some(
    ({ name, readOnly }) => !readOnly && (sent.has(name) || sent.has(`${name}[]`)),
  );
  if (strays.length && !hasValues && !sent.has('_initial') && (fields.length || !isOpen))
    refuse("The form has none of the action's fields. JSON needs its own Content-Type", { status: 400 });
}
