import { type Link, type Resource, relKey, type SerializeOptions } from '@links/core';
import { setOwn, warn, warnAttribute } from '@links/plugin-kit';
import { curiesOf, hasKeys, hasLanguage } from '@links/plugin-kit/internal';

/** A link object: its target, and the link's attributes. */
export interface HalLink {
  href: string;
  templated?: true;
  [attribute: string]: unknown;
}

/** Options of the functions that write HAL. */
export interface HalSerializeOptions extends SerializeOptions {
  /** The link relations to write as arrays even with one link, at every level; `true` for all. */
  arrayRels?: true | readonly string[] | undefined;
}

/** The draft's own properties (section 5) hold one value each. */
const SINGLE_VALUED = /^(?:type|deprecation|name|profile|title|hreflang)$/;

function writeLink(link: Link, options?: SerializeOptions): HalLink {
  const written: HalLink = { href: link.href };
  if (link.isTemplated()) written.templated = true;
  if (!hasKeys(link.attributes)) return written;
  for (const name of Object.keys(link.attributes)) {
    let value = link.attributes[name];
    if (name === 'href' || name === 'rel' || name === 'templated') {
      warnAttribute(link, name, 'has a reserved name', options);
      continue;
    }
    if (Array.isArray(value) && SINGLE_VALUED.test(name)) {
      if (value.length > 1) warnAttribute(link, name, 'keeps only its first value', options);
      value = value[0];
    }
    if (options?.onWarning && hasLanguage(value)) warnAttribute(link, name, 'loses its language', options);
    if (value !== undefined) setOwn(written, name, value);
  }
  return written;
}

type LinksByRel = Record<string, HalLink | HalLink[]>;

/** Makes a relation an array. False if no link has it in this spelling. */
function makeArray(byRel: LinksByRel, rel: string): boolean {
  if (!Object.hasOwn(byRel, rel)) return false;
  const links = byRel[rel] as HalLink | HalLink[];
  if (!Array.isArray(links)) byRel[rel] = [links];
  return true;
}

/** Turns the named relations into arrays, in whichever spelling the links have them. */
function makeArrays(byRel: LinksByRel, resource: Resource<object>, everywhere: readonly string[]): void {
  const respelled = [...resource.arrayRels].filter((rel) => !makeArray(byRel, rel));
  if (!respelled.length && !everywhere.length) return;

  const curies = curiesOf(resource);
  const keyOf = (rel: string): string => relKey(rel, curies);
  const wanted = new Set([...respelled, ...everywhere].map(keyOf));
  const present = new Set(Object.keys(byRel).map(keyOf));
  for (const rel of Object.keys(byRel)) if (wanted.has(keyOf(rel))) makeArray(byRel, rel);
  for (const rel of respelled) if (!present.has(keyOf(rel))) setOwn(byRel, rel, []);
}

/**
 * The value of `_links` for a resource, or `undefined` when it would be empty. Pass the resource through the
 * kit's `withCuriesInScope` first, and the result to its `writeJson`.
 */
export function writeLinks(
  resource: Resource<object>,
  options?: HalSerializeOptions,
): LinksByRel | undefined {
  const arrayRels = options?.arrayRels;
  const byRel: LinksByRel = {};
  let isEmpty = true;
  // Indexed loops: V8 iterates a frozen array several times more slowly.
  const { links } = resource.links;
  for (let linkIndex = 0; linkIndex < links.length; linkIndex++) {
    const link = links[linkIndex] as Link;
    const written = writeLink(link, options);
    if (!link.rels.length) warn(options, 'lossy', `Left out the link to ${link.href}: it has no relation`);
    for (let relIndex = 0; relIndex < link.rels.length; relIndex++) {
      const rel = link.rels[relIndex] as string;
      const earlier = !isEmpty && Object.hasOwn(byRel, rel) && byRel[rel];
      if (!earlier) setOwn(byRel, rel, arrayRels === true || rel === 'curies' ? [written] : written);
      else if (Array.isArray(earlier)) earlier.push(written);
      else byRel[rel] = [earlier, written];
      isEmpty = false;
    }
  }
  const everywhere = Array.isArray(arrayRels) ? arrayRels : [];
  if (resource.arrayRels.length || everywhere.length) makeArrays(byRel, resource, everywhere);
  return isEmpty && !resource.arrayRels.length ? undefined : byRel;
}
