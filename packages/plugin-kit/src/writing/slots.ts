import type { Resource, SerializeOptions } from '@links/core';
import { warn } from '../warn.ts';

export function isSlot({ isError, isPlaceholder }: Resource): boolean {
  return isError || isPlaceholder;
}

/** True for a placeholder that names a resource, by its state, a link or `shape.identity`. A bare one names none. */
export function isReference({ isPlaceholder, state, links, shape }: Resource): boolean {
  return isPlaceholder && (Object.keys(state).length > 0 || links.size > 0 || !!shape?.identity);
}

/**
 * What a format without slots writes for a relation that has errors or placeholders, or `undefined` for nothing.
 * A reader would take part of a list for the whole, so the relation's link stands alone where there is one.
 */
export function withoutSlots(
  parent: Resource<object>,
  rel: string,
  members: readonly Resource[],
  options?: SerializeOptions,
): Resource[] | undefined {
  const lose = (what: string): void => warn(options, 'lossy', `Left out ${what}`);
  const isLinked = !!parent.getLink(rel);
  for (const member of members) {
    if (member.isError) lose(`an error that is embedded under "${rel}"`);
    else if (!isLinked && isReference(member))
      lose(`a reference under "${rel}" to a resource that is not embedded`);
  }
  const resources = members.filter((member) => !isSlot(member));
  if (members.some(isReference)) {
    if (isLinked && resources.length)
      lose(`the part of "${rel}" that is embedded: its link leads to the whole`);
    return isLinked || !resources.length ? undefined : resources;
  }
  if (Array.isArray(parent.embedded[rel])) return resources;
  if (!isLinked && !members[0]?.isError) lose(`the empty relation "${rel}"`);
}
