import {
  type LinkInterface,
  type LinkSource,
  LinksError,
  LocalizedText,
  type Resource,
  type SerializeOptions,
} from '@links/core';
import { warn } from './warn.ts';

function isCuriesRel(rel: string): boolean {
  return rel.length === 6 && rel.toLowerCase() === 'curies';
}

function listOf(source: LinkSource): LinkInterface[] {
  const given: unknown = (source as Resource)?.getLinks?.() ?? source;
  const links = (
    Array.isArray(given) || Symbol.iterator in Object(given) ? [...(given as [])] : [given]
  ) as LinkInterface[];
  const index = links.findIndex(
    (link) => !link?.getHref || !link.getRels || !link.getAttributes || !link.isTemplated,
  );
  if (index >= 0) throw new LinksError('invalid', `Link ${index} is not a LinkInterface`, { at: index });
  return links;
}

function involvesCuries(link: LinkInterface): boolean {
  const rels = link.getRels();
  // An indexed loop: V8 runs `some` on a frozen array several times more slowly.
  for (let index = 0; index < rels.length; index++) {
    const rel = rels[index] as string;
    if (rel.includes(':') || isCuriesRel(rel)) return true;
  }
  return false;
}

/** Follows the rules of core's `Curies`, which is not used here because it would bring `Link` with it. */
function curieExpander(links: LinkInterface[], source: LinkSource): (rel: string) => string {
  const templates = new Map<unknown, string>();
  for (const link of links) {
    const [given] = link.getRels().some(isCuriesRel) ? [link.getAttributes().name].flat(Infinity) : [];
    const name =
      (typeof given === 'string' || Number.isFinite(given) || LocalizedText.is(given)) && `${given}`;
    if (name && !templates.has(name)) templates.set(name, link.getHref());
  }
  return (rel) => {
    const [, prefix, reference = ''] = /^([^:]+):(?!\/\/)(.*)/s.exec(rel) ?? [];
    const template = templates.get(prefix) ?? templates.get(prefix?.toLowerCase());
    if (template === undefined) return (source as Resource).inheritedCuries?.expand(rel) ?? rel;
    return template.replace(/\{rel\}|$/, () => reference);
  };
}

/** The links of any source, for a format without CURIEs: relations are expanded, and `curies` links are gone. */
export function linksOf(source: LinkSource): LinkInterface[] {
  const links = listOf(source);
  if (!links.some(involvesCuries)) return links;

  const expand = curieExpander(links, source);
  return links.flatMap((link) => {
    const own = link.getRels();
    const rels = [...new Set(own.filter((rel) => !isCuriesRel(rel)).map(expand))];
    if (own.every((rel, index) => rel === rels[index])) return link;
    if (!rels.length) return [];
    return {
      getHref: () => link.getHref(),
      isTemplated: () => link.isTemplated(),
      getRels: () => rels,
      getAttributes: () => link.getAttributes(),
    };
  });
}

/** `linksOf`, for a format without templates (PSR-13 1.4). They, and links with no relation, are `lossy`. */
export function concreteLinksOf(source: LinkSource, options?: SerializeOptions): LinkInterface[] {
  return linksOf(source).filter((link) => {
    const rels = link.getRels();
    const fault = link.isTemplated() ? 'it is a template' : !(rels[0] || rels[1]) && 'it has no relation';
    if (fault) warn(options, 'lossy', `Left out the link to ${link.getHref()}: ${fault}`);
    return !fault;
  });
}
