// A form has only text, where a schema wants numbers, booleans, lists and null.
import type { Control } from './fields.ts';

const NUMERAL = /^-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?$/i;

/** Text that means nothing else stays text, for the schema to refuse. */
function typedEntry(entry: unknown, { field, types }: Control): unknown {
  if (typeof entry !== 'string') return entry;
  const choice = field.choices?.items?.find(({ value }) => `${value}` === entry);
  if (types.includes('string') && !choice) return entry;
  if (choice) return choice.value;
  if (types.includes('number') && NUMERAL.test(entry)) return Number(entry);
  if (types.includes('boolean') && /^(?:true|on|1|false|off|0)$/.test(entry))
    return /^(?:true|on|1)$/.test(entry);
  return entry;
}

/** Whether `''` is a field that was left empty, and not a value. */
function isBlank({ field, types, isList, isNullable }: Control, isPatch: boolean): boolean {
  if (field.choices) return !field.choices.items?.some(({ value }) => value === '');
  if (isList || field.type || !types.includes('string')) return true;
  // Text that may not be empty. A PATCH must not pass over an attempt to clear it.
  return !!(field.minLength || field.pattern) && !field.required && (isNullable || !isPatch);
}

/** What was given for a member, in the member's type. `undefined` for no value. */
export function typedValue(given: unknown, control: Control, isPatch: boolean): unknown {
  const { field, isList, isNullable } = control;
  if (given === '' && isBlank(control, isPatch)) {
    if (field.type === 'hidden') return;
    if (isList) return [];
    return isNullable ? null : undefined;
  }
  if (field.type === 'hidden') return given;
  if (isList && (typeof given === 'string' || Array.isArray(given)))
    return [given].flat().map((entry) => typedEntry(entry, control));
  // HAL-FORMS clients send a single choice as a list of one.
  const isOneChoice = field.choices && Array.isArray(given) && given.length === 1;
  return typedEntry(isOneChoice ? given[0] : given, control);
}

/** A form's entries by name. It cannot send `false` or an empty list, so its silence means them, but in a PATCH. */
export function formMembers(
  form: FormData | URLSearchParams,
  controls: readonly Control[],
  isPatch: boolean,
): object {
  const entries = controls.map(({ field: { name, type }, isList }) => {
    const all: unknown[] = form.getAll(name);
    if (!all.length)
      return [
        name,
        isPatch || type === 'hidden' ? undefined : type === 'checkbox' ? false : isList ? [] : undefined,
      ];
    // A file input that was left empty sends an empty, nameless file.
    const filled = all.filter(
      (entry) => typeof entry === 'string' || (entry as File).name || (entry as File).size,
    );
    if (isList) return [name, filled.filter((entry) => entry !== '')];
    return [name, filled.length > 1 ? filled : filled[0]];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}
