import { Link, type LinksError, type ParseOptions } from '@links/core';
import { applyBase } from '@links/plugin-kit';
import { forEachMember, skip } from './members.ts';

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

/** Reads the value of `_links`, which is at the JSON pointer `at`. Malformed links are skipped with a warning. */
export function readLinks(value: unknown, at: string, options?: ParseOptions): HalLinks {
  const links: Link[] = [];
  const arrayRels: string[] = [];
  const add = (member: Record<string, unknown>, rel: string, place: string): void => {
    let link: Link;
    try {
      link = new Link(member.href as string, rel, attributesOf(member));
    } catch (error) {
      skip(place, (error as LinksError).message, options);
      return;
    }
    if (member.templated === !link.isTemplated())
      skip(`${place}/templated`, 'It disagrees with the href', options);
    links.push(applyBase(link, options, place));
  };
  forEachMember(value, at, options, add, (rel) => arrayRels.push(rel));
  return { links, arrayRels };
}
