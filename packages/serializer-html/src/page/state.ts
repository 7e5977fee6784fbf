import type { Field, Resource, SerializeOptions } from '@links/core';
import { checkDepth, jsonMembersOf, ownValue } from '@links/plugin-kit';
import { isScalar } from '@links/plugin-kit/internal';
import { escapeHtml } from '../escape.ts';
import { countRepeated, type PageContext } from './context.ts';
import { attributes, renderEach, textOf } from './markup.ts';

/** JSON data by key. */
export type Members = Map<string, unknown>;

/** State or attributes, as `JSON.stringify` sees them. */
export function membersOf(record: object = {}): Members {
  return new Map(Object.entries(jsonMembersOf(record)));
}

function renderValue(value: unknown, options: SerializeOptions, depth: number): string {
  checkDepth(depth, { maxDepth: Infinity });
  if (typeof value === 'string') return `<span class="text">${escapeHtml(value, options)}</span>`;
  if (isScalar(value)) return `${value}`;
  if (value == null) return '<span class="empty">null</span>';
  const render = (member: unknown): string => renderValue(member, options, depth + 1);
  const members = Array.isArray(value)
    ? renderEach(value, (member) => `<li>${render(member)}</li>`)
    : renderEach(
        Object.entries(value),
        ([key, member]) => `<dt>${escapeHtml(key, options)}</dt><dd>${render(member)}</dd>`,
      );
  if (!members) return '<span class="empty">empty</span>';
  return Array.isArray(value) ? `<ol>${members}</ol>` : `<dl>${members}</dl>`;
}

/** Shows the values of a field. One that is a choice is shown by that choice's title. */
export function valueRenderer(field: Field | undefined, page: PageContext): (value: unknown) => string {
  const items = field?.choices?.items;
  if (!items?.length) return (value) => renderValue(value, page, 1);
  const titles = new Map(items.map(({ value, title }) => [textOf(value), title]));
  return (value) => {
    const title = titles.get(textOf(value));
    if (!title) return renderValue(value, page, 1);
    countRepeated(`${title}`.length, 'The titles of choices', page);
    return `<span${attributes({ title: textOf(value) }, page)}>${escapeHtml(`${title}`, page)}</span>`;
  };
}

/** JSON data as a description list. `fields` give titles to its keys. */
export function renderMembers(
  members: Iterable<[string, unknown]>,
  page: PageContext,
  fields: readonly Field[] = [],
): string {
  const byName = fields.length ? new Map(fields.map((field) => [field.name, field])) : undefined;
  const rows = renderEach(members, ([key, value]) => {
    const field = byName?.get(key);
    return `<dt>${escapeHtml(`${field?.title ?? key}`, page)}</dt><dd>${valueRenderer(field, page)(value)}</dd>`;
  });
  return rows && `<dl>${rows}</dl>`;
}

/** What a record calls itself. */
export function nameOf(resource: Resource<object>): string | undefined {
  const names = [
    resource.title,
    resource.getLink('self')?.title,
    ...['title', 'name'].map((key) => ownValue(resource.state, key)),
  ];
  return names.find((name): name is string => !!name && typeof name === 'string');
}
