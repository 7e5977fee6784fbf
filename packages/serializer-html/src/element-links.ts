import { Link, LinkSet, type ParseOptions } from '@links/core';
import { applyBase, setOwn, splitRels, warn, withCeiling } from '@links/plugin-kit';

/** A `<link>`, `<a>`, `<area>` or `<base>` element of a document. */
export interface LinkElement {
  name: string;
  attributes: Map<string, string>;
  /** The offset of its start tag, where that is known. */
  at?: number;
}

/** Their presence alone is their meaning: `disabled="false"` still disables. */
const BOOLEAN_ATTRIBUTES = /^(?:disabled|autofocus|inert|itemscope|nohref)$/;
/** These take a value, but are usually written without one. */
const SHORT_ATTRIBUTES = /^(?:crossorigin|download|hidden)$/;

/** HTML strips only ASCII white space from around a URL. */
function trimUrl(url: string): string {
  return /[^ \t\n\f\r](?:.*[^ \t\n\f\r])?/s.exec(url)?.[0] ?? '';
}

/** The document's base URL: that of the first `<base href>`, if it is usable, else the `base` option. */
function baseOf(elements: LinkElement[], options?: ParseOptions): string | URL | undefined {
  const element = elements.find(({ name, attributes }) => name === 'base' && attributes.has('href'));
  const href = element?.attributes.get('href');
  if (href === undefined) return options?.base;
  if (!URL.canParse(href, options?.base)) {
    warn(
      options,
      'invalid',
      `Ignored <base href="${href}">: it needs an absolute URL, or the base option`,
      element?.at,
    );
    return options?.base;
  }
  const url = new URL(href, options?.base);
  return /^(?:data|javascript):/.test(url.protocol) ? options?.base : url;
}

/** The links that a document's elements make: one for each that has an href and a relation. */
export function linksOfElements(elements: LinkElement[], options?: ParseOptions): LinkSet {
  const resolving = { ...withCeiling(options), base: baseOf(elements, options) };
  const links: Link[] = [];
  for (const { name: tag, attributes, at } of elements) {
    const href = attributes.get('href');
    const rel = attributes.get('rel');
    const rels = rel ? splitRels(rel) : [];
    if (tag === 'base' || href === undefined || !rels.length) continue;
    const others: Record<string, string | true> = {};
    for (const [name, value] of attributes) {
      if (name === 'href' || name === 'rel') continue;
      const isFlag = BOOLEAN_ATTRIBUTES.test(name) || (!value && SHORT_ATTRIBUTES.test(name));
      setOwn(others, name, isFlag ? true : value);
    }
    // One relation, as a string, needs no search for repeats.
    const link = new Link(trimUrl(href), rels.length > 1 ? rels : rels[0], others);
    links.push(applyBase(link, resolving, at));
  }
  return new LinkSet(links);
}
