import { type Curies, Link, type Resource, relKey, type SerializeOptions } from '@links/core';
import { ownValue, warn, warnAttribute } from '@links/plugin-kit';
import { hasKeys } from '@links/plugin-kit/internal';
import { escapeHtml } from '../escape.ts';
import { writeAnchor } from '../serialize-links.ts';
import { countRepeated, type PageContext } from './context.ts';
import { renderQueryForm } from './forms/form.ts';
import { attributes, renderAnchor, renderEach, textOf } from './markup.ts';
import { type Members, membersOf, nameOf, renderMembers } from './state.ts';

/** A relation's name, which leads to its documentation when it is a CURIE or a web address. */
export function renderRel(rel: string, curies: Curies, options: SerializeOptions): string {
  const uri = curies.expand(rel);
  const name = escapeHtml(rel, options);
  return uri !== rel || /^https?:\/\//i.test(rel) ? renderAnchor(uri, name, options) : name;
}

/** One of the page's own links, with its relations and attributes. `untitled` is shown when it has no title. */
export function renderRootLink(
  link: Link,
  rels: readonly string[],
  options: SerializeOptions,
  untitled?: string,
): string {
  // These would restyle the page, or tell an outside host of each click.
  const unwanted = Object.keys(link.attributes).filter((name) => /^(?:style|ping)$/i.test(name));
  let shown = new Link(link.href, rels, link.attributes);
  for (const name of unwanted) {
    warnAttribute(link, name, 'is not written in a page', options);
    shown = shown.withoutAttribute(name);
  }
  return writeAnchor(shown, options, untitled) || escapeHtml(link.title ?? '', options);
}

/** A plural that is only its singular and an `s`. */
const REGULAR_PLURAL = /^([a-z]+)(?<!ie|[sxh]e|[su])s$/;

/** "User 2" for `/users/2`, and "Labels" for the link `labels` to `/issues/1/labels`. */
function nameByPath(href: string, rel: string): string | undefined {
  const [list = '', last = ''] = href.split('/').slice(-2);
  const noun = /^\d+$/.test(last) && REGULAR_PLURAL.exec(list)?.[1];
  const name = noun ? `${noun} ${last}` : list && last === rel ? rel : undefined;
  return name?.replace(/^./, (letter) => letter.toUpperCase());
}

/** Names a resource's untitled links: by an embedded record, by the choice in a member such as `customerId`, or by the path. */
function namerOf({ embedded, state, fields }: Resource<object>): (link: Link) => string | undefined {
  const records = new Map<string | undefined, string | undefined>();
  for (const [rel, value] of Object.entries(embedded))
    if (rel !== 'item')
      for (const child of Array.isArray(value) ? value : [value])
        records.set(child.getLink('self')?.href, nameOf(child));
  const chosen = new Map(
    [...fields].map(({ name, choices }) => {
      const choice = choices?.items?.find(({ value }) => value === ownValue(state, name));
      return [`${name.replace(/_id$|Id$/, '')} ${textOf(choice?.value)}`, choice?.title?.toString()];
    }),
  );
  return ({ href, rels }) => {
    const rel = rels[0] ?? '';
    const choice = chosen.size ? chosen.get(`${rel} ${href.split('/').at(-1)}`) : undefined;
    return records.get(href) ?? choice ?? nameByPath(href, rel);
  };
}

function renderTarget(
  link: Link,
  name: string | undefined,
  rootRels: string[] | undefined,
  page: PageContext,
): string {
  const { href, title } = link;
  if (link.isTemplated()) {
    const shown = `<code>${escapeHtml(href, page)}</code>`;
    const form = renderQueryForm(link, page);
    return form ? `${form}<small>${shown}</small>` : `${escapeHtml(title ?? '', page)} ${shown}`;
  }
  return rootRels
    ? renderRootLink(link, rootRels, page, name)
    : renderAnchor(href, escapeHtml(title || name || href, page), page);
}

function renderDeprecation(link: Link, options: SerializeOptions): string {
  const notice = link.getText('deprecation');
  if (notice) return ` ${renderAnchor(notice, 'deprecated', options, 'deprecated')}`;
  return link.attributes.deprecation ? ' <span class="deprecated">deprecated</span>' : '';
}

/** The attributes that only a root's anchor carries. For any other link, they are shown under it. */
export function spareAttributes(link: Link): Members {
  const spare = membersOf(link.attributes);
  for (const name of ['title', 'deprecation']) spare.delete(name);
  return spare;
}

/** A flag such as `embeddable` is for programs, so it is only a tooltip. */
function renderDefinition(target: string, spare: Members | undefined, page: PageContext): string {
  if (!spare?.size) return `<dd>${target}</dd>`;
  const flags = [...spare].filter(([, value]) => typeof value === 'boolean');
  const others = [...spare].filter(([, value]) => typeof value !== 'boolean');
  const title = flags.map(([key, value]) => `${key}: ${value}`).join(', ') || undefined;
  return `<dd${attributes({ title }, page)}>${target}${renderMembers(others, page)}</dd>`;
}

/** Links as a description list. */
export function renderLinks(
  links: Link[],
  resource: Resource<object>,
  isRoot: boolean,
  page: PageContext,
): string {
  if (!links.length) return '';
  const { curies } = resource;
  const nameFor = namerOf(resource);
  const rows = renderEach(links, (link) => {
    const named = [...link.rels].filter(Boolean);
    const rels = named.filter((rel) => relKey(rel) !== 'curies');
    if (!named.length) warn(page, 'lossy', `Left out the link to ${link.href}: it has no relation`);
    if (!rels.length) return '';
    const names = rels.map((rel) => renderRel(rel, curies, page)).join(', ');
    const name = link.title ? undefined : nameFor(link);
    countRepeated(name?.length ?? 0, 'The names of links', page);
    const target = renderTarget(link, name, isRoot ? rels.map((rel) => curies.expand(rel)) : undefined, page);
    const spare =
      (isRoot && !link.isTemplated()) || !hasKeys(link.attributes) ? undefined : spareAttributes(link);
    return `<dt>${names}</dt>${renderDefinition(target + renderDeprecation(link, page), spare, page)}`;
  });
  return rows && `<dl>${rows}</dl>`;
}
