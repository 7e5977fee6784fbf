import { type Field, Link, type Resource, type SerializeOptions } from '@links/core';
import { embeddedOf } from '@links/plugin-kit';
import { escapeHtml } from '../escape.ts';
import { renderAction } from './forms.ts';
import { renderAnchor, renderLinks, renderRel } from './links.ts';
import { renderState, renderValue, stateData } from './state.ts';

/** The most columns of a table, with `fields` and without. Other keys are shown in each row's details. */
const MOST_DESCRIBED_COLUMNS = 32;
const MOST_GUESSED_COLUMNS = 8;

function section(heading: string, body: string, depth: number): string {
  const tag = `h${Math.min(depth + 2, 6)}`;
  return body && `\n<section><${tag}>${heading}</${tag}>${body}</section>`;
}

function columnsOf(states: Map<string, unknown>[], fields: readonly Field[]): readonly Field[] {
  const names = new Set<string>();
  for (const state of states) for (const name of state.keys()) names.add(name);
  // Fields may also describe the collection's own state, such as a total.
  const described = fields.filter(({ name }) => names.has(name)).slice(0, MOST_DESCRIBED_COLUMNS);
  return described.length ? described : [...names].slice(0, MOST_GUESSED_COLUMNS).map((name) => ({ name }));
}

function renderRow(
  item: Resource,
  state: Map<string, unknown>,
  columns: readonly Field[],
  depth: number,
  options?: SerializeOptions,
): string {
  const self = item.getLink('self');
  const first = columns[0] && state.get(columns[0].name);
  // The first cell leads to the item, if it is plain text and the link has nothing more to show.
  const isLead =
    (typeof first === 'number' || (typeof first === 'string' && first.trim())) && !self?.isTemplated();
  const lead = isLead ? self : undefined;
  const cells = columns.map(({ name, title }, index) => {
    const shown = state.has(name) ? renderValue(state.get(name), options) : '';
    state.delete(name);
    // On a phone, rows are stacked and each cell shows its own heading.
    return `<td data-title="${escapeHtml(`${title ?? name}`.slice(0, 60))}">${lead && !index ? renderAnchor(lead.href, shown, options) : shown}</td>`;
  });
  const isFullyShown = lead?.rels.length === 1 && !lead.title && !lead.attributes.deprecation;
  const more = renderSections(item, state, depth, options, isFullyShown ? lead : undefined);
  return `\n<tr>${cells.join('')}<td>${more && `<details${lead ? '' : ' open'}><summary>More</summary>${more}</details>`}</td></tr>`;
}

function renderItems(
  items: Resource[],
  fields: readonly Field[],
  depth: number,
  options?: SerializeOptions,
): string {
  if (!items.length) return '<p class="empty">No items</p>';
  const states = items.map((item) => stateData(item.state));
  const columns = columnsOf(states, fields);
  const head = columns.map(
    ({ name, title }) => `<th scope="col">${escapeHtml(`${title ?? name}`, options)}</th>`,
  );
  const rows = items.map((item, index) =>
    renderRow(item, states[index] as Map<string, unknown>, columns, depth, options),
  );
  return `<div class="scroll"><table><thead><tr>${head.join('')}<td></td></tr></thead><tbody>${rows.join('')}</tbody></table></div>`;
}

/** All that a resource has, as sections. `state` is the part of its state that is still to be shown. */
export function renderSections(
  resource: Resource<object>,
  state: Map<string, unknown>,
  depth: number,
  options?: SerializeOptions,
  shownAbove?: Link,
): string {
  const { curies } = resource;
  let items = '';
  let embedded = '';
  for (const [rel, value] of embeddedOf(resource, depth, options)) {
    const children = Array.isArray(value) ? value : [value];
    if (rel === 'item') {
      items = renderItems(children, resource.fields, depth + 1, options);
      continue;
    }
    let articles = '';
    for (const child of children) {
      articles += `<article>${renderSections(child, stateData(child.state), depth + 1, options)}</article>`;
    }
    embedded += section(renderRel(rel, curies, options), articles || '<p class="empty">None</p>', depth);
  }
  // With no self link, the root's forms go to the page's own address.
  const self = resource.getLink('self') ?? (depth ? undefined : new Link(''));
  return (
    section('Items', items, depth) +
    section('Properties', renderState(state, resource.fields, options), depth) +
    section('Links', renderLinks(resource, !depth, options, shownAbove), depth) +
    section(
      'Actions',
      resource.actions.map((action) => renderAction(action, self, options)).join(''),
      depth,
    ) +
    embedded
  );
}
