import type { Choices, Field } from '@links/core';
import { inputTypeOf } from '../forms/field-kinds.ts';
import { isScalar } from '../records.ts';
import { type Breach, scaleBreaches, textBreaches } from './constraints.ts';
import { entriesOf, isBlob } from './entries.ts';
import { choiceFinder, isList, isSwitch, takesMany } from './fields.ts';
import { fitsInput, scaleOf } from './scales.ts';

const NOT_SINGLE: Breach = ['type', 'must be a single value'];

function entryBreaches(field: Field, entry: unknown): Breach[] {
  const type = inputTypeOf(field);
  if (type === 'file') return isBlob(entry) || typeof entry === 'string' ? [] : [['type', 'must be a file']];
  if (!isScalar(entry)) return [NOT_SINGLE];
  if (isSwitch(field) && typeof entry !== 'boolean') return [['type', 'must be true or false']];
  if (type === 'checkbox' || type === 'radio') return [];
  const text = `${entry}`;
  if (type === 'color') return fitsInput(type, text) ? [] : [['type', 'must be a colour such as #336699']];
  const scale = scaleOf(type);
  return [...(scale ? scaleBreaches(field, type, scale, text) : textBreaches(field, type, text))];
}

function* countBreaches({ minItems = 0, maxItems = Infinity }: Choices, count: number): Generator<Breach> {
  if (count < minItems) yield ['min', `must have at least ${minItems} chosen`];
  if (count > maxItems) yield ['max', `must have at most ${maxItems} chosen`];
}

function choiceBreaches(field: Field, choices: Choices, entries: unknown[]): Breach[] {
  const find = choices.items && choiceFinder(choices.items);
  const breachesOfEntry = (entry: unknown): Breach[] => {
    if (!find) return entryBreaches(field, entry);
    if (!find(entry)) return [['type', 'must be one of the choices']];
    // A choice has its own type, and need not be on the default step.
    return entryBreaches({ ...field, step: field.step ?? 'any' }, entry).filter(([rule]) => rule !== 'type');
  };
  if (entries.length > 1 && !takesMany(field)) return [NOT_SINGLE];
  return [...countBreaches(choices, entries.length), ...entries.flatMap(breachesOfEntry)];
}

/** Whether an entry fails to fill a required field. A browser drops the line breaks of one-line text. */
function isBlank(field: Field, entry: unknown): boolean {
  const type = inputTypeOf(field);
  if (typeof entry === 'string') return type !== 'textarea' && !/[^\r\n]/.test(entry);
  return entry === false && !field.choices && (type === 'checkbox' || type === 'radio');
}

/** HTML 4.10.21.2 bars these from validation. */
function isBarred(field: Field): boolean {
  return /^(?:hidden|button|submit|reset|image)$/.test(inputTypeOf(field)) && !field.choices;
}

function entriesToJudge(field: Field, value: unknown): unknown[] {
  const isOneChoice = !isList(field) && choiceFinder(field.choices?.items ?? [])(value);
  const mayBeList = takesMany(field) || field.choices;
  return entriesOf(mayBeList && !isOneChoice ? value : [value]).filter((entry) => entry !== '');
}

/** The rules that a converted value breaks, each once. `given` is what it was converted from. */
export function breachesOf(field: Field, value: unknown, given: unknown): Breach[] {
  // A hidden id may come back as another, but not as an object that a database would take for a condition.
  if (isBarred(field)) return isScalar(field.value) && !entriesOf(value).every(isScalar) ? [NOT_SINGLE] : [];
  const entries = entriesToJudge(field, value);
  if (field.required && entries.every((entry) => isBlank(field, entry))) return [['required', 'is required']];
  if (field.choices) return [...new Map(choiceBreaches(field, field.choices, entries))];
  // The callers of `validate` keep what was given, so that must meet the rules too.
  const both = new Set([...entries, ...(isSwitch(field) ? [] : entriesToJudge(field, given))]);
  return [...new Map([...both].flatMap((entry) => entryBreaches(field, entry)))];
}

/** `breachesOf` a value that will be stored. HTML does not judge empty text, but it is no number, address or choice. */
export function breachesOfStored(field: Field, value: unknown, given: unknown): Breach[] {
  const breaches = breachesOf(field, value, given);
  if (breaches.length || field.value === '' || !entriesOf(value).includes('')) return breaches;
  const { choices } = field;
  const isText = !entryBreaches(field, '').some(([rule]) => rule === 'type');
  const fits = choices?.items ? choiceFinder(choices.items)('') : isText;
  return fits ? [] : [['type', 'must not be empty text: leave it out, or send null']];
}
