import type { Field } from '@links/core';
import { inputTypeOf } from '../forms/input-type.ts';
import { choiceFinder } from './choices.ts';
import { entriesOf, isScalar, trimSpaces } from './entries.ts';
import { isList } from './fields.ts';

function toNumber(entry: string | number | boolean | bigint): unknown {
  const isNumeral = /^-?[\d.]+(?:e[+-]?\d+)?$/i.test(`${entry}`) && Number.isFinite(Number(entry));
  return isNumeral ? Number(entry) : entry;
}

/** One entry in its field's type, or `undefined` for one that says "nothing". */
function convertEntry(field: Field, entry: unknown): unknown {
  if (!isScalar(entry)) return entry;
  switch (inputTypeOf(field)) {
    case 'hidden':
      return entry;
    case 'file':
      return entry === '' ? undefined : entry;
    case 'number':
    case 'range':
      return entry === '' ? undefined : toNumber(entry);
    case 'email':
    case 'url':
      return trimSpaces(`${entry}`);
    case 'checkbox':
    case 'radio':
      return convertTick(field, entry);
    default:
      return `${entry}`;
  }
}

/** A ticked radio or checkbox gives its own value. */
function convertTick({ value }: Field, entry: string | number | boolean | bigint): unknown {
  if (entry === false) return;
  if (isScalar(value) && `${entry}` === `${value}`) return value;
  if (entry === true) return typeof value === 'string' ? value : true;
  return entry;
}

/** A checkbox with no text of its own. "false" is none: it is how a format of text says that the box is not ticked. */
function isSwitch({ value }: Field): boolean {
  return typeof value !== 'string' || value === 'false';
}

/** Forms may pair a switch with a hidden "no", so any "yes" wins. */
function convertSwitch(field: Field, entries: unknown[]): boolean {
  const saysNo = (text: string): boolean => /^(?:false|off|no|0|)$/i.test(text);
  const ownText = typeof field.value === 'number' && `${field.value}`;
  return entries.some((entry) => `${entry}` === ownText || !saysNo(`${entry}`));
}

function convertChoices(field: Field, given: unknown): unknown {
  const items = field.choices?.items;
  const find = choiceFinder(items ?? []);
  const whole = isList(field) ? undefined : find(given);
  if (whole) return whole.value ?? undefined;
  const convert = (entry: unknown): unknown => {
    const choice = find(entry);
    if (choice) return choice.value;
    return items ? entry : convertEntry(field, entry);
  };
  const chosen = [...new Set(entriesOf(entriesOf(given).map(convert)))].filter((entry) => entry !== '');
  // HAL-FORMS clients send a single choice as a list of one. A list in a list stays, to be refused.
  const isNested = Array.isArray(chosen[0]) && !find(chosen[0]);
  return isList(field) || chosen.length > 1 || isNested ? chosen : chosen[0];
}

/**
 * What was given for a field, in the field's type, or `undefined` for no value. What does not convert stays.
 * A form cannot send `false` or an empty list, so there silence means them.
 */
export function convertValue(field: Field, given: unknown, isFromForm: boolean): unknown {
  // JSON's `null` stays: it is how a program clears a value.
  if (given == null && !isFromForm) return given;
  if (field.choices) return convertChoices(field, given);
  let entries = entriesOf(given);
  if (inputTypeOf(field) === 'checkbox' && entries.every(isScalar)) {
    if (isSwitch(field)) return convertSwitch(field, entries);
    entries = entries.filter((entry) => entry !== 'false');
  }
  const converted = entriesOf(entries.map((entry) => convertEntry(field, entry)));
  return isList(field) || Array.isArray(given) ? converted : converted[0];
}
