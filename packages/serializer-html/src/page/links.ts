import { type Curies, Link, relKey, type SerializeOptions } from '@links/core';
import { countExpansion, warn, warnAttribute } from '@links/plugin-kit';
import { escapeHtml } from '../escape.ts';
import { writeAnchor } from '../serialize-links.ts';
import type { PageContext } from './context.ts';
import { renderQueryForm } from './forms/form.ts';
import { renderAnchor, renderEach } from './markup.ts';
import { type Members, membersOf, renderMembers } from './state.ts';

/** A relation's name, which leads to its documentation when it is a CURIE or a web address. */
export function renderRel(rel: string, curies: Curies, options: SerializeOptions): string {
  const uri = curies.expand(rel);
  if (uri !== rel) countExpansion(uri.length - rel.length, 'CURIEs', options);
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

function renderTarget(link: Link, rootRels: string[] | undefined, page: PageContext): string {
  const { href, title } = link;
  if (link.isTemplated()) {
    const shown = `<code>${escapeHtml(href, page)}</code>`;
    const form = renderQueryForm(link, page);
    return form ? `${form}<small>${shown}</small>` : `${escapeHtml(title ?? '', page)} ${shown}`;
  }
  return rootRels
    ? renderRootLink(link, rootRels, page)
    : renderAnchor(href, escapeHtml(title || href, page), page);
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

/** Links as a description list. */
export function renderLinks(links: Link[], curies: Curies, isRoot: boolean, page: PageContext): string {
  const rows = renderEach(links, (link) => {
    const named = link.rels.filter(Boolean);
    const rels = named.filter((rel) => relKey(rel) !== 'curies');
    if (!named.length) warn(page, 'lossy', `Left out the link to ${link.href}: it has no relation`);
    if (!rels.length) return '';
    const names = rels.map((rel) => renderRel(rel, curies, page)).join(', ');
    const target = renderTarget(link, isRoot ? rels.map((rel) => curies.expand(rel)) : undefined, page);
    const spare = isRoot && !link.isTemplated() ? '' : renderMembers(spareAttributes(link), page);
    return `<dt>${names}</dt><dd>${target}${renderDeprecation(link, page)}${spare}</dd>`;
  });
  return rows && `<dl>${rows}</dl>`;
}
