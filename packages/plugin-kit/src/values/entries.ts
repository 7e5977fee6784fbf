import type { Field } from '@links/core';
import { inputTypeOf } from '../forms/input-type.ts';

export function isScalar(value: unknown): value is string | number | boolean | bigint {
  return ['string', 'number', 'boolean', 'bigint'].includes(typeof value);
}

/** By its tag, because jsdom and other realms have a `Blob` of their own. */
export function isBlob(value: unknown): value is Blob & { name?: string } {
  return /^\[object (?:Blob|File)\]$/.test(Object.prototype.toString.call(value));
}

/** A form sends an empty, nameless file when none was chosen. */
function isAbsent(value: unknown): boolean {
  return value == null || (isBlob(value) && !value.size && !value.name);
}

/** Whether nothing was given for a field. A file input that was left alone is sent empty, and clears nothing. */
export function isUnsent(field: Field, given: unknown): boolean {
  return given !== null && (isAbsent(given) || (given === '' && inputTypeOf(field) === 'file'));
}

/** Without the spaces around it, which a browser drops from an address. Line breaks stay, to be refused. */
export function trimSpaces(text: string): string {
  return /[^ \t\f](?:.*[^ \t\f])?/s.exec(text)?.[0] ?? '';
}

export function isForm(input: object): input is FormData | URLSearchParams {
  return typeof (input as FormData).getAll === 'function';
}

/** What the input has under a name. A form that repeats the name has a list. */
export function givenFor(input: object, name: string): unknown {
  if (!isForm(input)) return Object.hasOwn(input, name) ? input[name as keyof object] : undefined;
  const all = input.getAll(name);
  return all.length > 1 ? all : all[0];
}

export function entriesOf(value: unknown): unknown[] {
  return (Array.isArray(value) ? value : [value]).filter((entry) => !isAbsent(entry));
}
