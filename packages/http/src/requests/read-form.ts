import { LinksError } from '@links/core';
import { essenceOf, parametersOf } from '../media-type.ts';
import { type Bytes, isRaw } from './read-body.ts';

/** What is needed of a `FormData` or a `URLSearchParams`. */
export interface Form {
  getAll(name: string): unknown[];
  keys(): Iterable<string>;
}

const URLENCODED = 'application/x-www-form-urlencoded';
/** An entry of four bytes takes a hundred or more once it is parsed, so `maxBytes` alone is no guard. */
const MAX_ENTRIES = 100_000;
const PLUS = 0x2b;
const SPACE = 0x20;

export function isFormType(contentType: string): boolean {
  return [URLENCODED, 'multipart/form-data'].includes(essenceOf(contentType));
}

function checkEntries(bytes: Bytes, separator: string): void {
  const mark = new TextEncoder().encode(separator);
  const first = mark[0] as number;
  let count = 0;
  for (let at = bytes.indexOf(first); at >= 0; at = bytes.indexOf(first, at + 1)) {
    if (mark.every((byte, index) => bytes[at + index] === byte) && ++count > MAX_ENTRIES)
      throw new LinksError(
        'limit',
        `The form has more than ${MAX_ENTRIES} entries: send so many values as JSON`,
      );
  }
}

/** `formData()` would put U+FFFD in place of such bytes, and the text would be stored so. */
function checkUtf8(bytes: Bytes): void {
  try {
    const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    for (const [escapes] of text.matchAll(/%[89a-f][\da-f](?:%[89ab][\da-f]){0,3}/gi))
      decodeURIComponent(escapes);
  } catch (cause) {
    throw new LinksError('syntax', 'The form in the request is not UTF-8', { cause });
  }
}

export async function parseForm(bytes: Bytes, contentType: string): Promise<Form> {
  const isUrlEncoded = essenceOf(contentType) === URLENCODED;
  checkEntries(bytes, isUrlEncoded ? '&' : `\n--${parametersOf(contentType).boundary}`);
  if (isUrlEncoded) checkUtf8(bytes);
  // The same form, but Node makes a string for each `+`, and millions of them fill its heap.
  const body = isUrlEncoded ? bytes.map((byte) => (byte === PLUS ? SPACE : byte)) : bytes;
  return new Response(body, { headers: { 'content-type': contentType } }).formData().catch((cause) => {
    throw new LinksError('syntax', 'The form in the request is malformed', { cause });
  });
}

export function ownValue(record: unknown, name: string): unknown {
  return Object.hasOwn(Object(record), name) ? Object(record)[name] : undefined;
}

/** What middleware parsed, as a form again: there, silence unticks a box. Some parsers nest `a[b]` and `a[]`. */
function asForm(parsed: unknown): Form {
  const find = (name: string): unknown =>
    ownValue(parsed, name) ?? name.match(/[^[\]]+/g)?.reduce(ownValue, parsed);
  return { getAll: (name) => [find(name) ?? []].flat(), keys: () => Object.keys(Object(parsed)) };
}

export async function readForm(body: unknown, contentType: string): Promise<Form> {
  if (isRaw(body))
    return parseForm(typeof body === 'string' ? new TextEncoder().encode(body) : body, contentType);
  return isForm(Object(body)) ? (body as Form) : asForm(body);
}

/** Whether a form is JSON text, as `curl -d` sends it by default. That reads as the name of its first entry. */
export function isJsonText(form: Form): boolean {
  const [name = ''] = form.keys();
  return /^\s*\{\s*"/.test(name);
}

export function isForm(submission: object): submission is Form {
  return typeof (submission as Form).getAll === 'function';
}
