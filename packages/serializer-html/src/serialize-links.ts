import { type LinkInterface, type LinkSource, LinksError, type SerializeOptions } from '@links/core';
import { attributeValues, concreteLinksOf, warn, warnAttribute } from '@links/plugin-kit';
import { escapeHtml, isScriptUrl } from './escape.ts';

/** Options of `serializeHtmlLinks`. */
export interface HtmlLinksOptions extends SerializeOptions {
  /** The element to write. An `<a>` shows the link's title, or else its href. Default: `link`. */
  element?: 'link' | 'a' | undefined;
}

/** Names cannot be escaped, and those that start with `on` run code. */
const SAFE_NAME = /^(?!on)[a-z_:][\w:.-]*$/;

/** What stands between the values of an attribute that holds a list. */
function separatorOf(name: string): string | undefined {
  if (name === 'imagesrcset') return ', ';
  return /^(?:sizes|class|blocking|ping|itemprop)$/.test(name) ? ' ' : undefined;
}

/** The attributes that HTML can carry, by lower-case name. */
function carriedAttributes(link: LinkInterface, options?: SerializeOptions): Map<string, string | true> {
  const carried = new Map<string, string | true>();
  for (const [given, value] of Object.entries(link.getAttributes())) {
    const name = given.toLowerCase();
    const values = attributeValues(link, given, value, options);
    if (!values.length) continue;
    if (!SAFE_NAME.test(name) || carried.has(name)) {
      warnAttribute(link, given, 'has a name that is unsafe or repeated in HTML', options);
      continue;
    }
    const separator = separatorOf(name);
    if (!separator && values.splice(1).length)
      warnAttribute(link, given, 'keeps only its first value', options);
    if (values.some((text) => typeof text === 'object'))
      warnAttribute(link, given, 'loses its language', options);
    carried.set(name, values.every((text) => text === true) || values.join(separator));
  }
  return carried;
}

/** One element, or `''` for a link that HTML must not carry. The link is no template, and its CURIEs are expanded. */
export function writeLinkElement(link: LinkInterface, options?: HtmlLinksOptions): string {
  const href = `${link.getHref()}`;
  const attributes = carriedAttributes(link, options);
  // Without its anchor, a link would be about another resource (RFC 8288 3.2).
  const fault = isScriptUrl(href) ? 'it runs a script' : attributes.has('anchor') && 'HTML has no anchor';
  if (fault) {
    warn(options, 'lossy', `Left out the link to ${href}: ${fault}`);
    return '';
  }
  if (/^[ \t\n\f\r]|[ \t\n\f\r]$/.test(href))
    warn(options, 'lossy', `HTML drops the white space around "${href}"`);
  for (const rel of link.getRels()) {
    if (!/^[^ \t\n\f\r]+$/.test(rel)) {
      warn(options, 'lossy', `Relation "${rel}" of the link to ${href} will not read back as it is`);
    }
  }
  let markup = `rel="${escapeHtml(link.getRels().join(' '), options)}" href="${escapeHtml(href, options)}"`;
  for (const [name, value] of attributes)
    markup += value === true ? ` ${name}` : ` ${name}="${escapeHtml(value, options)}"`;
  if (options?.element !== 'a') return `<link ${markup}>`;
  const title = attributes.get('title');
  return `<a ${markup}>${escapeHtml((title !== true && title) || href)}</a>`;
}

/**
 * Writes links as `<link>` or `<a>` elements, one to a line. Templates, links with an `anchor`, `javascript:`
 * targets and `on…` attributes are left out, as `lossy`.
 */
export function serializeHtmlLinks(source: LinkSource, options?: HtmlLinksOptions): string {
  if (!/^(?:link|a)$/.test(options?.element ?? 'link'))
    throw new LinksError('invalid', 'element must be "link" or "a"');
  return concreteLinksOf(source, options)
    .map((link) => writeLinkElement(link, options))
    .filter(Boolean)
    .join('\n');
}
