import { Link, LinkSet, type ParseOptions } from '@links/core';
import { applyBase, joinBase, splitRels } from '@links/plugin-kit';
import { bareRecord } from '@links/plugin-kit/internal';

export const LINK_ELEMENTS: readonly string[] = ['link', 'a', 'area', 'base'];

/** One of the `LINK_ELEMENTS` of a document. */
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

/** The href of the first `<base>` that has one, or `''` if that is not usable. */
function declaredBase(elements: LinkElement[]): string {
  const element = elements.find(({ name, attributes }) => name === 'base' && attributes.has('href'));
  const href = trimUrl(element?.attributes.get('href') ?? '');
  return URL.canParse(href, 'http://host') && !/^(?:data|javascript):/i.test(href) ? href : '';
}

/** The links that a document's elements make: one for each that has an href and a relation. */
export function linksOfElements(elements: LinkElement[], options?: ParseOptions): LinkSet {
  const declared = declaredBase(elements);
  const base = URL.canParse(declared, options?.base) ? new URL(declared, options?.base) : undefined;
  // What a base adds is summed for each options object, so every call has its own.
  const resolving = {
    onWarning: options?.onWarning?.bind(options),
    maxExpansion: options?.maxExpansion,
    base: base ?? options?.base,
  };
  const links: Link[] = [];
  for (const { name: tag, attributes, at } of elements) {
    const href = attributes.get('href');
    const rel = attributes.get('rel');
    const rels = rel ? splitRels(rel) : [];
    if (tag === 'base' || href === undefined || !rels.length) continue;
    const others = bareRecord<string | true>();
    for (const [name, value] of attributes) {
      if (name === 'href' || name === 'rel') continue;
      const isFlag = BOOLEAN_ATTRIBUTES.test(name) || (!value && SHORT_ATTRIBUTES.test(name));
      others[name] = isFlag ? true : value;
    }
    const target = joinBase(base ? '' : declared, trimUrl(href), resolving);
    // One relation, as a string, needs no search for repeats.
    const link = new Link(target, rels.length > 1 ? rels : rels[0], others);
    links.push(applyBase(link, resolving, at));
  }
  return new LinkSet(links);
}
