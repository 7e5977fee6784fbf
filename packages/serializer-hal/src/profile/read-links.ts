import { Link, type LinksError, type ParseOptions } from '@links/core';
import { applyBase } from '@links/plugin-kit';
import { acceptObject, placeOf, relsIn, skip } from './members.ts';

/** What a `_links` object holds, as the parts of a `Resource`. */
export interface HalLinks {
  links: Link[];
  arrayRels: string[];
}

/** Most links have only an href, and are spared a copy. */
function attributesOf(member: Record<string, unknown>): object | undefined {
  for (const key in member) {
    if (key === 'href') continue;
    const { href, templated, ...attributes } = member;
    return attributes;
  }
}

/**
 * Reads the value of `_links`, which is at the JSON pointer `at`. Malformed links are skipped with a warning.
 * Pass one `firstByRel` for a whole document, and its links of one relation share their `rels`.
 */
export function readLinks(
  value: unknown,
  at: string,
  options?: ParseOptions,
  firstByRel?: Map<string, Link>,
): HalLinks {
  const links: Link[] = [];
  const arrayRels: string[] = [];
  for (const rel of relsIn(value, at, options)) {
    const members = (value as Record<string, unknown>)[rel];
    const isArray = Array.isArray(members);
    const relAt = placeOf(at, rel, options);
    if (isArray) arrayRels.push(rel);
    for (let index = 0; index < (isArray ? members.length : 1); index++) {
      const member: unknown = isArray ? members[index] : members;
      const place = isArray ? placeOf(relAt, index, options) : relAt;
      if (!acceptObject(member, place, options)) continue;
      const first = firstByRel?.get(rel);
      let link: Link;
      try {
        link = new Link(member.href as string, first ?? rel, attributesOf(member));
      } catch (error) {
        skip(place, (error as LinksError).message, options);
        continue;
      }
      if (!first) firstByRel?.set(rel, link);
      if (options?.onWarning && member.templated === !link.isTemplated())
        skip(placeOf(place, 'templated', options), 'It disagrees with the href', options);
      links.push(applyBase(link, options, place));
    }
  }
  return { links, arrayRels };
}
