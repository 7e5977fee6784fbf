import type { Action, Field } from '@links/core';
import { parseValues, setOwn } from '@links/plugin-kit';
import { inputTypeOf } from '@links/plugin-kit/forms';
import { isForm, ownValue } from './read-form.ts';

const NUMBERS = ['number', 'range'];
/** A form has only text, which for these types is not the value itself. */
const CONVERTED_IN_FORMS = [...NUMBERS, 'checkbox', 'file'];

function formValue(field: Field, entries: unknown[], converted: unknown): unknown {
  if (CONVERTED_IN_FORMS.includes(inputTypeOf(field))) return converted;
  return entries.length > 1 || field.attributes?.multiple ? entries : entries[0];
}

/** A program chose its values' types. Only a number or a boolean that it spelt as text is converted. */
function documentValue(field: Field, given: unknown, converted: unknown): unknown {
  if (NUMBERS.includes(inputTypeOf(field)) && typeof converted === 'number') return converted;
  return typeof converted === 'boolean' && inputTypeOf(field) === 'checkbox' && given === `${converted}`
    ? converted
    : given;
}

function submittedValue(field: Field, submission: object, converted: unknown): unknown {
  if (field.choices) return converted;
  return isForm(submission)
    ? formValue(field, submission.getAll(field.name), converted)
    : documentValue(field, ownValue(submission, field.name), converted);
}

/** In a PATCH, an absent value is one that stays. So what was emptied must not be absent, and what was not sent must. */
function patchValue(field: Field, submission: object, value: unknown): unknown {
  const given = isForm(submission) ? submission.getAll(field.name)[0] : ownValue(submission, field.name);
  if (given !== undefined) return value === undefined && inputTypeOf(field) !== 'file' ? given : value;
  // A page's form, which has `_method`, shows every box, and can untick one only by silence.
  return isForm(submission) && submission.getAll('_method').length ? value : undefined;
}

/** What was submitted for an action's writable fields. Unlike `parseValues`, it changes as little as it can. */
export function pickValues(
  action: Action,
  submission: object,
  method: string | undefined,
): Record<string, unknown> {
  const parsed = parseValues(action, submission).values;
  const values: Record<string, unknown> = {};
  for (const field of action.fields) {
    if (field.readOnly) continue;
    const submitted = submittedValue(field, submission, ownValue(parsed, field.name));
    const value = method === 'PATCH' ? patchValue(field, submission, submitted) : submitted;
    if (value !== undefined) setOwn(values, field.name, value);
  }
  return values;
}
