import { Link, type ParseOptions } from '@links/core';
import { applyBase, placeOf, readMember, readObject, warnSkipped } from '@links/plugin-kit';
import { bareRecord } from '@links/plugin-kit/internal';

/** What a `_links` object holds, as the parts of a `Resource`. */
export interface HalLinks {
  links: Link[];
  arrayRels: string[];
}

/** `undefined` for a link that has only an href, as most do. */
function attributesOf(member: Record<string, unknown>): object | undefined {
  let attributes: Record<string, unknown> | undefined;
  for (const key in member) {
    if (key === 'href' || key === 'templated' || !Object.hasOwn(member, key)) continue;
    attributes ??= bareRecord();
    attributes[key] = member[key];
  }
  return attributes;
}

/** Reports what leaves a link usable, but is not what its server meant. */
function checkLink(link: Link, templated: unknown, at: string, options: ParseOptions): void {
  if (templated === !link.isTemplated()) warnSkipped(`${at}/templated`, 'the href disagrees', options);
  if (link.rels[0] === 'curies' && !link.getText('name')) warnSkipped(at, 'a CURIE needs a name', options);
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
  const byRel = readObject(value, at, options) ?? {};
  for (const rel of Object.keys(byRel)) {
    const addLink = (member: Record<string, unknown>, place: string): undefined => {
      const first = firstByRel?.get(rel);
      const link = new Link(member.href as string, first ?? rel, attributesOf(member));
      if (!first) firstByRel?.set(rel, link);
      if (options?.onWarning) checkLink(link, member.templated, place, options);
      links.push(applyBase(link, options, place));
    };
    const members = byRel[rel];
    const relAt = placeOf(at, rel, options);
    if (Array.isArray(members)) {
      arrayRels.push(rel);
      members.forEach(
        (member, index) => void readMember(member, placeOf(relAt, index, options), addLink, options),
      );
    } else {
      readMember(members, relAt, addLink, options);
    }
  }
  return { links, arrayRels };
}
