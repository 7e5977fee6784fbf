import {
  type Link,
  type LinkInterface,
  type LinkSource,
  LinksError,
  type Resource,
  relExpander,
  type SerializeOptions,
} from '@links/core';
import { checkExpansion, checkLongTexts, SHORT } from '../limits.ts';
import { hasKeys } from '../records.ts';
import { withoutOptional } from '../urls/path.ts';
import { excerptOf, warn } from '../warn.ts';

export function isCuriesRel(rel: string): boolean {
  return rel.length === 6 && rel.toLowerCase() === 'curies';
}

/** Indexed loops: V8 iterates a frozen array several times more slowly. */
export function hasCuriesLink(links: readonly Link[]): boolean {
  for (let index = 0; index < links.length; index++) {
    const { rels } = links[index] as Link;
    for (let each = 0; each < rels.length; each++) if (isCuriesRel(rels[each] as string)) return true;
  }
  return false;
}

/** A `Link` holds frozen data with no cycle. What else a third party's link holds is not looked into. */
function sizeOf(value: unknown): number {
  if (typeof value !== 'object' || !value) return String(value).length + 1;
  let size = 2;
  for (const key in value) {
    const member = value[key as keyof object];
    if (typeof member !== 'object' || Object.isFrozen(member)) size += key.length + sizeOf(member);
  }
  return size;
}

/** The part of `checkUnfolded` that bare links need, in far fewer bytes. Gives what their copies add. */
function checkCopies(links: readonly LinkInterface[], options?: SerializeOptions): number {
  let copies = 0;
  let longTexts = 0;
  for (const link of links) {
    const rels = link.getRels();
    const attributes = link.getAttributes();
    const copy = `${link.getHref()}`.length + (hasKeys(attributes) ? sizeOf(attributes) : 0);
    const size = copy + (rels[0]?.length ?? 0);
    if (rels.length < 2 && size <= SHORT) continue;
    if (rels.length > 1) copies += copy * (rels.length - 1);
    if (size > SHORT) longTexts += size;
    checkExpansion(copies, 'The copies of links', options);
    checkLongTexts(longTexts, options);
  }
  return copies;
}

function listOf(source: LinkSource): LinkInterface[] {
  const given: unknown = (source as Resource)?.getLinks?.() ?? source;
  const links = (
    Array.isArray(given) || Symbol.iterator in Object(given) ? [...(given as [])] : [given]
  ) as LinkInterface[];
  const index = links.findIndex(
    (link) => !link?.getHref || !link.getRels || !link.getAttributes || !link.isTemplated,
  );
  if (index >= 0)
    throw new LinksError('invalid', `Link ${index} is not a LinkInterface: pass new Link(href, rel)`, {
      at: index,
    });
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

/** Not a `Link`, which a writer of bare links need not bundle. */
function changed(
  link: LinkInterface,
  href: string,
  isTemplated: boolean,
  rels: readonly string[],
): LinkInterface {
  return {
    getHref: () => href,
    isTemplated: () => isTemplated,
    getRels: () => rels,
    getAttributes: () => link.getAttributes(),
  };
}

/**
 * The links of any source, for a format without CURIEs: relations are expanded, and `curies` links are gone. The
 * expansions, and links with many relations, count against `maxExpansion`.
 */
export function linksOf(source: LinkSource, options?: SerializeOptions): LinkInterface[] {
  const links = listOf(source);
  let added = checkCopies(links, options);
  if (!links.some(involvesCuries)) return links;

  const uriOf = relExpander(links, (source as Resource).inheritedCuries);
  const expand = (rel: string): string => {
    const uri = uriOf(rel);
    added += uri.length - rel.length;
    checkExpansion(added, 'CURIEs', options);
    return uri;
  };
  return links.flatMap((link) => {
    const own = link.getRels();
    const rels = [...new Set(own.filter((rel) => !isCuriesRel(rel)).map(expand))];
    if (own.every((rel, index) => rel === rels[index])) return link;
    return rels.length ? changed(link, link.getHref(), link.isTemplated(), rels) : [];
  });
}

/** Where a link leads when no variable is given. `undefined` if it needs one. */
export function plainHrefOf(link: LinkInterface): string | undefined {
  if (!link.isTemplated()) return link.getHref();
  const href = withoutOptional(`${link.getHref()}`);
  return href && !href.includes('{') ? href : undefined;
}

function hasList({ isCollection, embedded, links }: Resource): boolean {
  if (!embedded) return false;
  return isCollection || Object.values(embedded).some(Array.isArray) || !!links.getLink('item');
}

/** The `next` of a resource, or that of one of its relations, such as `comments.next`. */
const NEXT = /(?:^|\.)next$/i;

/**
 * Gives a templated `next` of the source's list without its variables, if they are all optional, as in Spring's
 * `?page=1{&sort}`. Were it skipped like other templates, the page would pass for the whole list.
 */
export function plainNextIn(source: LinkSource): (link: LinkInterface) => LinkInterface | undefined {
  let isList: boolean | undefined;
  return (link) => {
    const href = link.isTemplated() && link.getRels().some((rel) => NEXT.test(rel)) && plainHrefOf(link);
    if (!href) return;
    isList ??= hasList(source as Resource);
    return isList ? changed(link, href, false, link.getRels()) : undefined;
  };
}

function faultOf(link: LinkInterface): string | undefined {
  if (link.isTemplated()) return 'it is a template';
  const rels = link.getRels();
  if (!rels[0] && !rels.some(Boolean)) return 'it has no relation';
}

/**
 * `linksOf`, for a format without templates (PSR-13 1.4). They, and links with no relation, are `lossy`. A list's `next`
 * loses only its variables, if they are all optional.
 */
export function concreteLinksOf(source: LinkSource, options?: SerializeOptions): LinkInterface[] {
  const plainNext = plainNextIn(source);
  const kept: LinkInterface[] = [];
  for (const link of linksOf(source, options)) {
    const fault = faultOf(link);
    const written = fault ? plainNext(link) : link;
    if (written) kept.push(written);
    if (!fault) continue;
    const part = written ? 'variables of the link' : 'link';
    warn(options, 'lossy', `Left out the ${part} to ${excerptOf(`${link.getHref()}`)}: ${fault}`);
  }
  return kept;
}
