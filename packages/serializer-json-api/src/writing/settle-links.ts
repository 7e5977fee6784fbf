import type { Identifier, JsonApiResource, RelationshipObject } from '../document.ts';
import { MEMBER_LINKS } from '../names.ts';
import type { Draft } from './relationships.ts';

/** Whether a relationship's links depend on what the document includes, which is known last. */
export function isUnsettled({ isLinkedByName, memberLinks }: Draft): boolean {
  return isLinkedByName || !!memberLinks;
}

/** `isWritten` says whether the document has the resource that an identifier names. */
export function settleLinks(
  owner: JsonApiResource,
  { name, isLinkedByName, memberLinks }: Draft,
  isWritten: (identifier: Identifier) => boolean,
): void {
  const object = owner.relationships?.[name] as RelationshipObject;
  const { data, links } = object;
  const hasAll = Array.isArray(data) ? data.every(isWritten) : !data || isWritten(data);
  // Beside included resources, a `related` link would read as `name.related`.
  if (hasAll && isLinkedByName && links?.related !== undefined) {
    const { href, ...others } = typeof links.related === 'string' ? { href: links.related } : links.related;
    links.related = { href, rel: name, ...others };
  }
  // An included resource has its own `self`, so a link that says no more than that is not repeated.
  if (memberLinks && (!hasAll || memberLinks.some((link) => link && typeof link !== 'string')))
    object.meta = { ...object.meta, [MEMBER_LINKS]: memberLinks };
}
