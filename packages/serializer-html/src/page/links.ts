import { type Curies, Link, type Resource, type SerializeOptions } from '@links/core';
import { warn, warnAttribute } from '@links/plugin-kit';
import { escapeHtml, isScriptUrl } from '../escape.ts';
import { writeLinkElement } from '../serialize-links.ts';
import { renderQueryForm } from './forms.ts';

/** An anchor with no `rel`: only the root's own links may read back as the page's links. */
export function renderAnchor(
  href: string,
  markup: string,
  options?: SerializeOptions,
  className?: string,
): string {
  if (isScriptUrl(href)) {
    warn(options, 'lossy', `Left out the link to ${href}: it runs a script`);
    return markup;
  }
  return `<a${className ? ` class="${className}"` : ''} href="${escapeHtml(href, options)}">${markup}</a>`;
}

/** A relation's name, which leads to its documentation when it is a CURIE or a web address. */
export function renderRel(rel: string, curies: Curies, options?: SerializeOptions): string {
  const uri = curies.expand(rel);
  const name = escapeHtml(rel, options);
  return uri !== rel || /^https?:\/\//i.test(rel) ? renderAnchor(uri, name, options) : name;
}

/** One of the page's own links, with its relations and attributes. */
function renderRootLink(link: Link, rels: string[], options?: SerializeOptions): string {
  // These would restyle the page, or tell an outside host of each click.
  const unwanted = Object.keys(link.attributes).filter((name) => /^(?:style|ping)$/i.test(name));
  for (const name of unwanted) warnAttribute(link, name, 'is not written in a page', options);
  const attributes = { ...link.attributes, ...Object.fromEntries(unwanted.map((name) => [name, undefined])) };
  const anchor = writeLinkElement(new Link(link.href, rels, attributes), { ...options, element: 'a' });
  return anchor || escapeHtml(link.title ?? '', options);
}

function renderTarget(link: Link, rootRels: string[] | undefined, options?: SerializeOptions): string {
  const { href, title } = link;
  if (link.isTemplated()) {
    const shown = `<code>${escapeHtml(href, options)}</code>`;
    const form = renderQueryForm(link, options);
    return form ? `${form}<small>${shown}</small>` : `${escapeHtml(title ?? '', options)} ${shown}`;
  }
  return rootRels
    ? renderRootLink(link, rootRels, options)
    : renderAnchor(href, escapeHtml(title || href, options), options);
}

function renderDeprecation(link: Link, options?: SerializeOptions): string {
  const notice = link.getText('deprecation');
  if (notice) return ` ${renderAnchor(notice, 'deprecated', options, 'deprecated')}`;
  return link.attributes.deprecation ? ' <span class="deprecated">deprecated</span>' : '';
}

/** A resource's links as a description list, but for `shownAbove`. */
export function renderLinks(
  resource: Resource<object>,
  isRoot: boolean,
  options?: SerializeOptions,
  shownAbove?: Link,
): string {
  const { curies } = resource;
  let rows = '';
  for (const link of resource.links) {
    // A copy, because V8 filters a frozen array several times more slowly.
    const named = [...link.rels].filter(Boolean);
    const rels = named.filter((rel) => rel.toLowerCase() !== 'curies');
    if (!named.length) warn(options, 'lossy', `Left out the link to ${link.href}: it has no relation`);
    if (!rels.length || link === shownAbove) continue;
    const names = rels.map((rel) => renderRel(rel, curies, options)).join(', ');
    const target = renderTarget(link, isRoot ? rels.map((rel) => curies.expand(rel)) : undefined, options);
    rows += `<dt>${names}</dt><dd>${target}${renderDeprecation(link, options)}</dd>`;
  }
  return rows && `<dl>${rows}</dl>`;
}
