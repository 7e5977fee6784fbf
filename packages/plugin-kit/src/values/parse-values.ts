import { type Action, LinksError } from '@links/core';
import { setOwn } from '../records.ts';
import type { Rule } from './constraints.ts';
import { convertValue } from './convert.ts';
import { givenFor, isForm, isUnsent } from './entries.ts';
import { writableFields } from './fields.ts';
import { breachesOf } from './judge.ts';

/** One rule that one value broke. */
export interface Violation {
  /** The field's name, or `''` for the values as a whole. */
  field: string;
  rule: Rule;
  /** A sentence in English, which names the field by its title. */
  message: string;
}

/** What `parseValues` gives. */
export interface ParsedValues<Values extends object = Record<string, unknown>> {
  /** The writable fields that have a value, each in its field's type. `null`, and what does not convert, stay. */
  values: Values;
  /** Empty when `values` meets every constraint. */
  violations: Violation[];
}

/** Options of `parseValues` and `validate`. */
interface ParseValuesOptions {
  /**
   * For a PATCH: a field that is absent gets no value, and may be a required one. A field that was emptied gives
   * `null`, unless its type has an empty value of its own. A required field cannot be emptied.
   */
  partial?: boolean | undefined;
}

/**
 * Converts what was submitted for an action to its fields' types, and checks it by HTML's constraint validation.
 * Takes an object of JSON values or form strings, a `FormData` or a `URLSearchParams`. Read-only fields and other
 * keys are left out. `Values` is your claim of what the fields give when there is no violation.
 *
 * @example
 * parseValues(action, { quantity: '2', admin: true }); // { values: { quantity: 2 }, violations: [] }
 */
export function parseValues<Values extends object = Record<string, unknown>>(
  action: Action,
  input?: object,
  options?: ParseValuesOptions,
): ParsedValues<Values>;
/** Bound to an action, as a callback such as that of `map`. */
export function parseValues<Values extends object = Record<string, unknown>>(
  action: Action,
  input?: object,
): ParsedValues<Values>;
export function parseValues<Values extends object>(
  action: Action,
  input: object = {},
  options?: ParseValuesOptions,
): ParsedValues<Values> {
  if (!Array.isArray(action?.fields)) throw new LinksError('invalid', 'The first argument must be an Action');
  if (typeof input !== 'object' || !input) throw new LinksError('invalid', 'The values must be an object');
  const parsed: ParsedValues = { values: {}, violations: [] };
  // A body parser hands a JSON list on, which must not pass for a form left empty. PHP writes `{}` as `[]`.
  if (Array.isArray(input) && input.length)
    parsed.violations.push({ field: '', rule: 'type', message: 'The values must be an object, not a list' });
  for (const [name, fields] of writableFields(action.fields)) {
    const given = givenFor(input, name);
    if (options?.partial && isUnsent(fields[0], given)) continue;
    const value = convertValue(fields[0], given, isForm(input));
    if (value !== undefined || options?.partial) setOwn(parsed.values, name, value ?? null);
    for (const field of fields) {
      for (const [rule, demand] of breachesOf(field, value, given))
        parsed.violations.push({ field: name, rule, message: `${field.title ?? name} ${demand}` });
    }
  }
  return parsed as ParsedValues<Values>;
}

/**
 * The violations that `parseValues` finds. To store values, use `parseValues`: it also leaves out other keys.
 *
 * @example
 * validate(action, { email: 'nobody' }); // [{ field: 'email', rule: 'type', message: '…' }]
 */
export function validate(action: Action, values?: object, options?: ParseValuesOptions): Violation[];
/** Bound to an action, as a callback such as that of `map`. */
export function validate(action: Action, values?: object): Violation[];
export function validate(action: Action, values: object = {}, options?: ParseValuesOptions): Violation[] {
  return parseValues(action, values, options).violations;
}
