import type { Choice, Field } from '@links/core';
import { inputTypeOf, takesList } from '../forms/field-kinds.ts';
import { isOption, mergeOptions } from '../forms/namesakes.ts';
import { groupBy, isRecord, isScalar } from '../records.ts';

/** A field of the action, or one that stands for the radios or checkboxes that share a name. */
export interface ValueField extends Field {
  readonly isGroup?: boolean;
}

/** Whether the field's value is a list, however many entries it has. */
export function isList(field: ValueField): boolean {
  return field.isGroup ? !!field.attributes?.multiple : takesList(field);
}

/** Checkboxes with their own values give one value, or a list when several are ticked. */
export function takesMany(field: ValueField): boolean {
  return isList(field) || (inputTypeOf(field) === 'checkbox' && (!field.choices || !!field.isGroup));
}

/** A checkbox with no text of its own. "false" is none: it is how a format of text says that the box is not ticked. */
export function isSwitch(field: Field): boolean {
  const hasOwnText = typeof field.value === 'string' && field.value !== 'false';
  return inputTypeOf(field) === 'checkbox' && !field.choices && !hasOwnText;
}

/** A value as a form sends it: a scalar's text, or the JSON of a list or an object. */
function formText(value: unknown): string | undefined {
  if (isScalar(value)) return `${value}`;
  if (!isRecord(value) && !Array.isArray(value)) return;
  try {
    return JSON.stringify(value);
  } catch {
    // A cycle, a bigint or endless depth: no choice has one.
    return;
  }
}

/** Finds the choice that a value stands for: the one with that very value, else the one with its text. */
export function choiceFinder(items: readonly Choice[]): (value: unknown) => Choice | undefined {
  const byValue = new Map<unknown, Choice>(items.map((item) => [item.value, item]));
  const byText = new Map(items.map((item) => [formText(item.value), item]));
  byText.delete(undefined);
  return (value) => byValue.get(value) ?? byText.get(formText(value));
}

type Namesakes = [ValueField, ...ValueField[]];

/** The fields of one name as they are converted and judged. */
function asOneControl(namesakes: Namesakes): Namesakes {
  if (namesakes.length === 1) return namesakes;
  if (namesakes.every(isOption))
    return [{ ...mergeOptions(namesakes), attributes: namesakes[0].attributes, isGroup: true }];
  // A hidden field beside a checkbox only sends its "no".
  const [visible, ...others] = namesakes.filter((field) => inputTypeOf(field) !== 'hidden');
  return visible && !others.length && inputTypeOf(visible) === 'checkbox' ? [visible] : namesakes;
}

/** The writable fields, by name. A name has several when the action repeats it. */
export function writableFields(fields: readonly Field[]): Map<string, Namesakes> {
  const writable = [...fields].filter(({ readOnly }) => !readOnly);
  const byName = groupBy<ValueField, string>(writable, ({ name }) => name);
  for (const [name, namesakes] of byName) byName.set(name, asOneControl(namesakes));
  return byName;
}
