import type { Field, SerializeOptions } from '@links/core';
import { checkDepth, isRecord, writeJson } from '@links/plugin-kit';
import { escapeHtml } from '../escape.ts';

/** State as `JSON.stringify` sees it. */
export function stateData(state: object): Map<string, unknown> {
  return new Map(Object.entries(JSON.parse(writeJson(state))));
}

export function renderValue(value: unknown, options?: SerializeOptions, depth = 1): string {
  checkDepth(depth, { maxDepth: Infinity });
  if (typeof value === 'string') return `<span class="text">${escapeHtml(value, options)}</span>`;
  if (typeof value === 'number' || typeof value === 'boolean') return `${value}`;
  let members = '';
  for (const [key, member] of Object.entries(value ?? {})) {
    const shown = renderValue(member, options, depth + 1);
    members += isRecord(value)
      ? `<dt>${escapeHtml(key, options)}</dt><dd>${shown}</dd>`
      : `<li>${shown}</li>`;
  }
  if (!members) return `<span class="empty">${value ? 'empty' : 'null'}</span>`;
  return isRecord(value) ? `<dl>${members}</dl>` : `<ol>${members}</ol>`;
}

/** State as a description list. `fields` give titles to its keys. */
export function renderState(
  state: Map<string, unknown>,
  fields: readonly Field[],
  options?: SerializeOptions,
): string {
  const titles = new Map(fields.map(({ name, title }) => [name, title]));
  let members = '';
  for (const [key, value] of state) {
    members += `<dt>${escapeHtml(`${titles.get(key) ?? key}`, options)}</dt><dd>${renderValue(value, options)}</dd>`;
  }
  return members && `<dl>${members}</dl>`;
}
