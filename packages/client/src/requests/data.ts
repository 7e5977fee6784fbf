import type { Field } from '@links/core';
import { pointerTo, warn } from '@links/plugin-kit';
import { inputTypeOf } from '@links/plugin-kit/forms';
import { failure } from '../messages.ts';
import type { Session } from '../session.ts';
import { isBlob, isFormData, kindOf } from './kinds.ts';

/** The objects whose content JSON holds. It would hold a Map, a file or a stream as `{}`, or as its internals. */
const DATA_KINDS = ['Object', 'Array', 'String', 'Number', 'Boolean'];

/** Data as JSON. What would arrive as something else is refused or reported, with its pointer from `root`. */
export function toJson(session: Session, data: unknown, root = ''): string {
  const pointers = new Map<unknown, string>();
  const rounded: string[] = [];
  let at = root;

  function check(this: unknown, key: string, value: unknown): unknown {
    const parent = pointers.get(this);
    if (parent !== undefined) at = pointerTo(parent, key);
    if (Number.isInteger(value) && !Number.isSafeInteger(value)) rounded.push(at);
    if (typeof value !== 'object' || !value) return value;
    if (isBlob(value)) throw new TypeError('a file needs multipart');
    if (!DATA_KINDS.includes(kindOf(value))) throw new TypeError(`a ${kindOf(value)} is not data`);
    pointers.set(value, at);
    return value;
  }

  let json: string | undefined;
  try {
    json = JSON.stringify(data, check);
    if (json === undefined) throw new TypeError(`a ${kindOf(data)} is not data`);
  } catch (cause) {
    throw failure('invalid', `Cannot send ${at || 'the body'}: ${cause}`, { at, cause });
  }
  for (const place of rounded)
    warn(session, 'lossy', `The integer at ${place} is past 2^53, so it may have been rounded`, place);
  return json;
}

/** A value as a form holds it: text, a `Date` or a `URL` as its text, and anything else as JSON. */
function toText(session: Session, value: unknown, name: string): string {
  const json = toJson(session, value, pointerTo('', name));
  return json.startsWith('"') ? JSON.parse(json) : json;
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
