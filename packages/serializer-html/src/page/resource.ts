import { type Field, Link } from '@links/core';
import { embeddedOf, warnParts } from '@links/plugin-kit';
import { escapeHtml } from '../escape.ts';
import type { PageContext } from './context.ts';
import { renderAction } from './forms/form.ts';
import { renderLinks, renderRel } from './links.ts';
import { heading, renderEach } from './markup.ts';
import { renderPager, renderSearch } from './navigation.ts';
import { membersOf, renderMembers } from './state.ts';
import { allOf, type Remainder, renderTable } from './table.ts';

const SHOWN = { except: ['state', 'embedded', 'actions', 'fields', 'title', 'attributes'] } as const;

/** The `fields` that have attributes, or that head no property and no column, nor would if the list had items. */
function renderSpareFields({ resource, columns }: Remainder, page: PageContext): string {
  const { fields, items, isCollection } = resource;
  if (!fields.length) return '';
  const keys = new Set([...Object.keys(resource.state), ...items.flatMap((item) => Object.keys(item.state))]);
  const isHeading = ({ name, title = name }: Field): boolean =>
    (isCollection && !items.length) || (keys.has(name) && !columns.has(name)) || columns.get(name) === title;
  const spare = fields.flatMap((field) => {
    const { name, title = name, attributes = {} } = field;
    if (Object.keys(attributes).length) return [[name, { title, ...attributes }]];
    return isHeading(field) ? [] : [[name, title]];
  });
  return renderMembers(membersOf(Object.fromEntries(spare)), page);
}

/** `depth` counts the resources around this one. `level` is that of its first heading. */
export function renderResource(
  remainder: Remainder,
  depth: number,
  level: number,
  page: PageContext,
): string {
  const { resource, title, state, shown } = remainder;
  const { curies, fields } = resource;
  const isRoot = depth === 0;
  const sectionLevel = title ? level + 1 : level;
  const section = (name: string, body: string): string =>
    body && `\n<section>${heading(sectionLevel, name)}${body}</section>`;
  const renderChild = (child: Remainder): string => renderResource(child, depth + 1, sectionLevel + 1, page);

  warnParts(resource, SHOWN, page);
  let items = '';
  // `renderPage` has checked the size, which depth 0 would do again.
  const embedded = renderEach(embeddedOf(resource, depth + 1, page), ([rel, value]) => {
    const children = Array.isArray(value) ? value : [value];
    if (rel === 'item') {
      const search = isRoot ? renderSearch(remainder, page) : '';
      items =
        search + renderTable(children, fields, renderChild, page) + renderPager(remainder, isRoot, page);
      return '';
    }
    const articles = renderEach(children, (child) => `<article>${renderChild(allOf(child))}</article>`);
    return section(renderRel(rel, curies, page), articles || '<p class="empty">None</p>');
  });
  const links = [...resource.getLinks()].filter((link) => !shown.has(link));
  // With no self link, the root's forms go to the page's own address.
  const self = resource.getLink('self') ?? (isRoot ? new Link('') : undefined);
  return (
    (title ? heading(level, escapeHtml(title, page), 'title') : '') +
    section('Items', items) +
    section('Properties', renderMembers(state, page, fields)) +
    section('Fields', renderSpareFields(remainder, page)) +
    section('Attributes', resource.attributes ? renderMembers(membersOf(resource.attributes), page) : '') +
    section('Links', renderLinks(links, resource, isRoot, page)) +
    section(
      'Actions',
      renderEach(resource.actions, (action) =>
        renderAction(action, self, page, isRoot ? resource : undefined),
      ),
    ) +
    embedded
  );
}
