import type { Field } from '@links/core';
import { pointerTo, toJsonData, warn, writeJson } from '@links/plugin-kit';
import { inputTypeOf } from '@links/plugin-kit/forms';
import { failure } from '../messages.ts';
import type { Session } from '../session.ts';
import { isBlob, isDataRecord, isFormData, kindOf } from './kinds.ts';

/** Reports what would arrive as something else. `at` is the value's JSON pointer. */
function checkData(session: Session, value: unknown, at: string): void {
  if (Number.isInteger(value) && !Number.isSafeInteger(value))
    warn(session, 'lossy', `The integer at ${at} is past 2^53, so it may have been rounded`, at);
  if (typeof value !== 'object' || !value || 'toJSON' in value) return;
  const kind = kindOf(value);
  if (isBlob(value)) throw failure('invalid', `Cannot send ${at}: a file needs multipart`, { at });
  if (!isDataRecord(value) && !['Array', 'String', 'Number', 'Boolean'].includes(kind))
    throw failure('invalid', `Cannot send the ${kind} at ${at}: JSON would not hold its content`, { at });
  for (const [key, member] of Object.entries(value)) checkData(session, member, pointerTo(at, key));
}

export function toJson(session: Session, value: unknown, at = ''): string {
  // This comes first, as it refuses a cycle.
  const json = writeJson(value, at);
  checkData(session, value, at);
  return json;
}

/** A value as a form holds it: text, a `Date` or a `URL` as its text, and anything else as JSON. */
function toText(session: Session, value: unknown, name: string): string {
  const at = pointerTo('', name);
  const data = toJsonData(value, at);
  return typeof data === 'string' ? data : toJson(session, value, at);
}

/** Adds values to a form. As in HTML, a list repeats its name, and a box that is not ticked sends nothing. */
export function fillForm<Form extends FormData | URLSearchParams>(
  session: Session,
  form: Form,
  values: object,
  fields: readonly Field[] = [],
): Form {
  const boxes = new Set(fields.filter((field) => inputTypeOf(field) === 'checkbox').map(({ name }) => name));
  for (const [name, list] of Object.entries(values)) {
    if (list === false && boxes.has(name)) continue;
    for (const value of [list].flat().filter((member) => member != null))
      form.append(name, (isFormData(form) && isBlob(value) ? value : toText(session, value, name)) as string);
  }
  return form;
}
