import type { Action, Field } from '@links/core';
import { holdsBoolean, inputTypeOf } from '../forms/field-kinds.ts';
import { groupBy, setOwn } from '../records.ts';
import { convertEntries } from './convert.ts';
import { entriesOf, type Form, INITIAL } from './entries.ts';
import { isList, isSwitch, type ValueField, writableFields } from './fields.ts';

export interface ConvertOptions {
  /** Whether an absent value is one that stays as it is. Default: true for a PATCH. */
  partial?: boolean | undefined;
}

/** What a page adds to its forms. */
const OF_THE_PAGE = ['_method', INITIAL];

const FREE_TEXT = ['text', 'textarea', 'search', 'tel', 'password'];

/** Whether `''` is one of a field's values, and not only what an empty control sends. */
function takesEmptyText(field: Field): boolean {
  if (field.choices) return !!field.choices.items?.some(({ value }) => value === '');
  if (inputTypeOf(field) === 'hidden') return field.value === '';
  if (holdsBoolean(field)) return false;
  const { nullable, relation, minLength, pattern } = field;
  return FREE_TEXT.includes(inputTypeOf(field)) && !nullable && !relation && !minLength && !pattern;
}

/** The entries as a person meant them. A browser sends each line break as CRLF, and a list of addresses as one text. */
function asTyped(field: ValueField, entries: unknown[], isOfPage: boolean): unknown[] {
  const type = inputTypeOf(field);
  const typed = entries.flatMap((entry) => {
    if (typeof entry !== 'string' || field.choices) return [entry];
    if (type === 'email' && isList(field)) return entry.split(',');
    return isOfPage || type === 'textarea' ? entry.replaceAll('\r\n', '\n') : entry;
  });
  const keepsBlanks = takesEmptyText(field) && (!isList(field) || field.choices);
  return keepsBlanks ? typed : typed.filter((entry) => entry !== '');
}

/** A form cannot send `false` or an empty list, so its silence means them. In a PATCH only a page shows every box. */
function speaksBySilence(field: ValueField, isPartial: boolean, isOfPage: boolean): boolean {
  if (!isPartial) return isSwitch(field) || isList(field);
  return isOfPage && (inputTypeOf(field) === 'checkbox' || (isList(field) && !!field.choices?.items));
}

/**
 * A form's entries, with those of each writable field in that field's type: a blank is no value, and no tick is
 * `false`. It judges nothing, and keeps other names as they are. A server calls `convertValues`.
 */
export function convertForm(action: Action, form: Form, options?: ConvertOptions): Record<string, unknown> {
  const isPartial = options?.partial ?? action.method === 'PATCH';
  const unread = groupBy(form, ([name]) => name);
  const isOfPage = OF_THE_PAGE.filter((name) => unread.delete(name)).length > 0;
  const values: Record<string, unknown> = {};

  function take(name: string): unknown[] {
    const entries = entriesOf(unread.get(name)?.map(([, entry]) => entry));
    unread.delete(name);
    return entries;
  }

  for (const [name, [field]] of writableFields(action.fields)) {
    // PHP and Rails spell a list's name with brackets.
    const entries = take(unread.has(name) ? name : `${name}[]`);
    if (!entries.length && !speaksBySilence(field, isPartial, isOfPage)) continue;
    const value = convertEntries(field, asTyped(field, entries, isOfPage), isPartial);
    if (value !== undefined) setOwn(values, name, value);
  }
  for (const name of unread.keys()) {
    const entries = take(name);
    if (entries.length) setOwn(values, name, entries.length > 1 ? entries : entries[0]);
  }
  return values;
}
