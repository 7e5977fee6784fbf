import type { Choice, Field, SerializeOptions } from '@links/core';
import { inputTypeOf, takesList } from '@links/plugin-kit/forms';
import { escapeHtml } from '../../escape.ts';
import { newId, type PageContext } from '../context.ts';
import { attributes, textOf } from '../markup.ts';
import { isTickable, labelOf, type Ties } from './input.ts';

interface Option {
  value: string;
  label: string;
  isSelected: boolean;
}

/** The texts of a field's selection: one value, or a list of them. */
function selectionOf({ value, choices }: Field): string[] {
  if (value == null) return [];
  const text = textOf(value);
  const isOne = !Array.isArray(value) || choices?.items?.some((item) => textOf(item.value) === text);
  return isOne ? [text] : value.map(textOf);
}

/** A selection that is not among the choices is offered too, or saving the form would drop it. */
function optionsOf(field: Field, items: readonly Choice[], options: SerializeOptions): Option[] {
  const selection = new Map([...new Set(selectionOf(field))].map((text, place) => [text, place]));
  const offered = new Set(['', ...items.map(({ value }) => textOf(value))]);
  const strays = [...selection.keys()]
    .filter((text) => !offered.has(text))
    .map((value): Choice => ({ value }));
  const all = [...items, ...strays].map((item) => {
    const value = textOf(item.value);
    return { value, label: escapeHtml(`${item.title ?? value}`, options), isSelected: selection.has(value) };
  });
  // A browser sends choices in the order of the page, so the selected ones swap places to keep their own.
  const placeOf = ({ value }: Option) => selection.get(value) as number;
  const selected = all.filter(({ isSelected }) => isSelected).sort((a, b) => placeOf(a) - placeOf(b));
  let next = 0;
  return all.map((option) => (option.isSelected ? (selected[next++] as Option) : option));
}

/** A control for one choice would keep only the last of several. */
function showsMany(field: Field): boolean {
  return takesList(field) || selectionOf(field).length > 1;
}

function renderSelect(field: Field, offered: Option[], ties: Ties, page: PageContext): string {
  const { name, required, readOnly, attributes: { placeholder = '', autocomplete } = {} } = field;
  const multiple = showsMany(field);
  // Without a blank, a browser would choose the first for the person.
  const mayBeBlank = !required || !offered.some(({ isSelected }) => isSelected);
  const needsBlank = !multiple && mayBeBlank && offered[0]?.value !== '';
  let list = needsBlank ? `<option value="">${escapeHtml(textOf(placeholder), page)}</option>` : '';
  for (const { value, label, isSelected } of offered)
    list += `<option${attributes({ value, selected: isSelected }, page)}>${label}</option>`;
  const id = newId(page);
  const own = attributes({ id, name, required, multiple, autocomplete, disabled: readOnly, ...ties }, page);
  return `<label for="${id}"><span>${labelOf(field, page)}</span></label><select${own}>${list}</select>`;
}

function renderTicks(field: Field, offered: Option[], ties: Ties, page: PageContext): string {
  const type = showsMany(field) ? 'checkbox' : inputTypeOf(field);
  // A required checkbox must itself be ticked, so one of several cannot say so.
  const required = field.required && (type === 'radio' || offered.length === 1);
  const ticks = offered.map(({ value, label, isSelected }, index) => {
    const own = { type, name: field.name, value, required, checked: isSelected, disabled: field.readOnly };
    const input = `<input${attributes({ ...own, ...ties, autofocus: index === 0 && ties.autofocus }, page)}>`;
    return `<label class="tick">${input}<span>${label}</span></label>`;
  });
  const legend = `<legend${field.required ? ' class="required"' : ''}>${labelOf(field, page)}</legend>`;
  return `<fieldset>${legend}${ticks.join('')}</fieldset>`;
}

/** Radios or checkboxes for a field of those types, else a `<select>`. */
export function renderChoices(field: Field, items: readonly Choice[], ties: Ties, page: PageContext): string {
  const hidden = (value: string): string =>
    `<input${attributes({ type: 'hidden', name: field.name, value }, page)}>`;
  if (inputTypeOf(field) === 'hidden') return selectionOf(field).map(hidden).join('');
  const render = isTickable(field) ? renderTicks : renderSelect;
  const control = render(field, optionsOf(field, items, page), ties, page);
  // These controls have no `readonly`, and a disabled one is not sent.
  return field.readOnly ? control + selectionOf(field).map(hidden).join('') : control;
}
