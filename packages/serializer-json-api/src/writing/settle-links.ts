import type { LinkInterface, Resource } from '@links/core';
import type { Identifier, JsonApiResource, RelationshipObject } from '../document.ts';
import { MEMBER_LINKS } from '../names.ts';
import { keywordLink } from './own-links.ts';
import type { Draft } from './relationships.ts';
import { writeLink } from './write-link.ts';
import type { Writing } from './writing.ts';

/** Whether a relationship's links depend on what the document includes, which is known last. */
export function isUnsettled({ isLinkedByName, memberLinks }: Draft): boolean {
  return isLinkedByName || !!memberLinks;
}

/** An included resource has its own `self`, so a link to it that says no more need not be written. */
function repeatsSelf(link: LinkInterface | undefined, member: Resource | undefined): boolean {
  const self = member && keywordLink(member, 'self');
  const attributes = link?.getAttributes() ?? {};
  return Object.keys(attributes).every((name) => attributes[name] === self?.attributes[name]);
}

/** `isWritten` says whether the document has the resource that an identifier names. */
export function settleLinks(
  owner: JsonApiResource,
  { name, isLinkedByName, members, memberLinks }: Draft,
  isWritten: (identifier: Identifier) => boolean,
  writing: Writing,
): void {
  const object = owner.relationships?.[name] as RelationshipObject;
  const { data, links } = object;
  const hasAll = Array.isArray(data) ? data.every(isWritten) : !data || isWritten(data);
  // Beside included resources, a `related` link would read as `name.related`.
  if (hasAll && isLinkedByName && links?.related !== undefined) {
    const { href, ...others } = typeof links.related === 'string' ? { href: links.related } : links.related;
    links.related = { href, rel: name, ...others };
  }
  if (!memberLinks || (hasAll && memberLinks.every((link, index) => repeatsSelf(link, members?.[index]))))
    return;
  const written = members?.map((_, index) => {
    const link = memberLinks[index];
    return link ? writeLink(link, undefined, writing) : null;
  });
  object.meta = { ...object.meta, [MEMBER_LINKS]: written };
}
