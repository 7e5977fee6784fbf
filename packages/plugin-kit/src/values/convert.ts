// The one place where text gets a field's type. Text that does not convert stays, for a judge to refuse.
import type { Field } from '@links/core';
import { holdsBoolean, inputTypeOf } from '../forms/field-kinds.ts';
import { isScalar } from '../records.ts';
import { trimSpaces } from './entries.ts';
import { choiceFinder, isList, isSwitch } from './fields.ts';
import { parseNumber } from './scales.ts';

type Scalar = string | number | boolean | bigint;

function toNumber(entry: Scalar): unknown {
  const number = parseNumber(`${entry}`);
  if (Number.isNaN(number) || typeof entry === 'number') return entry;
  return Number.isSafeInteger(number) || !/^-?\d+$/.test(`${entry}`) ? number : BigInt(entry);
}

function toBoolean({ value }: Field, entry: Scalar): unknown {
  const text = `${entry}`;
  if (/^(?:true|on|yes|1)$/i.test(text) || (typeof value === 'number' && text === `${value}`)) return true;
  return /^(?:false|off|no|0)$/i.test(text) ? false : entry;
}

/** A ticked radio or checkbox gives its own value. */
function toOption({ value }: Field, entry: Scalar): unknown {
  const isOwn = entry === true ? typeof value === 'string' : isScalar(value) && `${entry}` === `${value}`;
  return isOwn ? value : entry;
}

function convertScalar(field: Field, entry: Scalar): unknown {
  switch (inputTypeOf(field)) {
    case 'hidden':
      return isScalar(field.value) && entry === `${field.value}` ? field.value : entry;
    case 'file':
      return entry;
    case 'number':
    case 'range':
      return toNumber(entry);
    case 'email':
    case 'url':
      return trimSpaces(`${entry}`);
    case 'checkbox':
    case 'radio':
      return isSwitch(field) ? toBoolean(field, entry) : toOption(field, entry);
    default:
      return holdsBoolean(field) ? toBoolean(field, entry) : `${entry}`;
  }
}

function entryConverter(field: Field): (entry: unknown) => unknown {
  const items = field.choices?.items;
  if (!items) return (entry) => (isScalar(entry) ? convertScalar(field, entry) : entry);
  const find = choiceFinder(items);
  return (entry) => (find(entry) ?? { value: entry }).value;
}

/** What a program gave for a field, with only its text converted. Nothing is dropped. */
export function convertText(field: Field, given: unknown): unknown {
  const convertEntry = entryConverter(field);
  const convert = (entry: unknown): unknown => (typeof entry === 'string' ? convertEntry(entry) : entry);
  if (!Array.isArray(given)) {
    const isOneOfList = isList(field) && typeof given === 'string' && given !== '';
    return isOneOfList ? [convert(given)] : convert(given);
  }
  // HAL-FORMS clients send a single choice as a list of one.
  const isOneChoice = field.choices && !isList(field) && given.length === 1 && isScalar(given[0]);
  return isOneChoice ? convert(given[0]) : given.map(convert);
}

/** What an empty control stands for. In a PATCH an absent value stays as it is, so there it must say `null`. */
function blankOf(field: Field, isPartial: boolean): null | undefined {
  const cannotBeEmptied = inputTypeOf(field) === 'hidden' || inputTypeOf(field) === 'file';
  return (field.nullable || isPartial) && !cannotBeEmptied ? null : undefined;
}

/** The value for a field's entries. With none it is blank, or for a switch `false`. */
export function convertEntries(field: Field, entries: readonly unknown[], isPartial: boolean): unknown {
  // A hidden field or a format of text says "false" for a box that is not ticked.
  const isUnticked = (entry: unknown): boolean =>
    !field.choices && (entry === false || (entry === 'false' && inputTypeOf(field) === 'checkbox'));
  const isOption = inputTypeOf(field) === 'checkbox' || inputTypeOf(field) === 'radio';
  const converted = entries.filter((entry) => !(isOption && isUnticked(entry))).map(entryConverter(field));
  // A form may pair a switch with a hidden "no", so any "yes" wins.
  if (isSwitch(field)) return converted.find((each) => typeof each !== 'boolean') ?? converted.includes(true);
  const values = field.choices ? [...new Set(converted)] : converted;
  if (isList(field) || values.length > 1) return values;
  return values.length ? values[0] : blankOf(field, isPartial);
}
