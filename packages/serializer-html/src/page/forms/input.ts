import type { Field, SerializeOptions } from '@links/core';
import { fitTimestamp, inputTypeOf } from '@links/plugin-kit/forms';
import { escapeHtml } from '../../escape.ts';
import { attributes, textOf } from '../markup.ts';

/** The field attributes that cannot run code, load anything or redirect the form. */
export const HARMLESS = ['placeholder', 'autocomplete', 'inputmode', 'accept', 'multiple', 'rows', 'cols'];

/** What a control counts for against `maxExpansion`: a few characters of a document are enough to make one. */
export const CONTROL_SIZE = 128;

/** The attributes that tie a control to its messages. */
export type Ties = Record<string, unknown>;

export function isTickable(field: Field): boolean {
  return inputTypeOf(field) === 'checkbox' || inputTypeOf(field) === 'radio';
}

export function labelOf(field: Field, options?: SerializeOptions): string {
  return escapeHtml(`${field.title ?? field.name}`, options);
}

function inputText(field: Field, value: unknown): string | undefined {
  if (value == null) return;
  const isList = Array.isArray(value) && field.attributes?.multiple;
  return isList ? value.map(textOf).join(',') : fitTimestamp(inputTypeOf(field), textOf(value));
}

function constraintsOf(field: Field): Record<string, unknown> {
  return {
    required: field.required,
    readonly: field.readOnly,
    pattern: field.pattern,
    min: inputText(field, field.min),
    max: inputText(field, field.max),
    step: field.step,
    minlength: field.minLength,
    maxlength: field.maxLength,
    ...Object.fromEntries(HARMLESS.map((name) => [name, field.attributes?.[name]])),
  };
}

function defaultOf(field: Field): Record<string, unknown> {
  const { value } = field;
  if (inputTypeOf(field) === 'image') return { alt: field.title ?? field.name };
  if (!isTickable(field)) return { value: inputText(field, value) };
  return {
    value:
      value == null || value === false || (value === 'false' && inputTypeOf(field) === 'checkbox')
        ? 'true'
        : textOf(value),
    checked: !!(field.attributes?.checked ?? value === true),
  };
}

/** The control of a field that has no list of choices, with its label. */
export function renderInput(field: Field, ties: Ties, options?: SerializeOptions): string {
  // With nothing to choose from, a person can still type the value.
  const type = inputTypeOf(field) === 'select' ? 'text' : inputTypeOf(field);
  const common = { name: field.name, ...constraintsOf(field), ...ties };
  const label = `<span>${labelOf(field, options)}</span>`;
  if (type === 'textarea') {
    // A parser drops one line break after the start tag.
    const text = `\n${escapeHtml(textOf(field.value), options)}`;
    return `<label>${label}<textarea${attributes(common, options)}>${text}</textarea></label>`;
  }
  const input = `<input${attributes({ type, ...common, ...defaultOf(field) }, options)}>`;
  if (type === 'hidden') return input;
  return isTickable(field)
    ? `<label class="tick">${input}${label}</label>`
    : `<label>${label}${input}</label>`;
}
