// What shows that a document is a record or a list, and where a list's members are.

import type { Resource } from '@links/core';
import { isRecord, ownValue } from '@links/plugin-kit';
import { isScalar } from '@links/plugin-kit/internal';
import { hasId, isPagingName, listsIn, pagingMembers, pagingOf } from '@links/plugin-kit/paging';
import { segmentsOf } from '@links/plugin-kit/urls';
import { recordOf, unread, type VisitData } from './open.ts';
import { relationOf } from './relations.ts';

/** A record's id, as text. A list has none. */
export function idOf(visit: VisitData): string | undefined {
  const members = Object.entries(recordOf(visit) ?? {});
  const [, id] = members.find(([name, value]) => hasId({ [name]: value })) ?? [];
  if (id !== undefined) return isScalar(id) ? `${id}` : JSON.stringify(id);
}

export function endsInId(visit: VisitData, url = ''): boolean {
  return idOf(visit) !== undefined && segmentsOf(url).pop() === idOf(visit);
}

/** The names of a resource's lists: the arrays that it embeds, and those in its state. */
export function listNamesOf({ embedded, state }: Resource): string[] {
  return [...new Set([...listsIn(embedded), ...listsIn(state)])];
}

/** Each array at any depth of a state, but for those within arrays, with its path. */
export function arraysIn(state: object, prefix = ''): [path: string, members: unknown[]][] {
  return [
    ...listsIn(state).map((name) => [prefix + name, ownValue(state, name)] as [string, unknown[]]),
    ...Object.entries(state).flatMap(([name, value]) =>
      isRecord(value) ? arraysIn(value, `${prefix}${name}.`) : [],
    ),
  ];
}

/** Whether a document has a relation, or an array of that name, even an empty one. */
export function has(visit: VisitData, rel: string): boolean {
  const { links, slots } = relationOf(visit, rel);
  const { arrayRels, state } = visit.resource;
  return !!slots || links.length > 0 || arrayRels.includes(rel) || Array.isArray(ownValue(state, rel));
}

/** Whether a document has items, or a list of this name. */
export function hasListFor(visit: VisitData, rel: string): boolean {
  return has(visit, 'item') || Array.isArray(relationOf(visit, rel).slots);
}

/** Whether a member is about paging. A name such as `meta` or `data` tells nothing, so what it holds decides. */
export function isAboutPaging([name, value]: [string, unknown], list?: string): boolean {
  if (!isPagingName(name, list)) return false;
  if (isRecord(value)) return Object.entries(value).every((member) => isAboutPaging(member, list));
  return !Array.isArray(value) && pagingMembers({ [name]: value }, list)[0]?.term !== '';
}

/**
 * A list has no id, and has items or nothing but paging beside its one array. Where `rel` led to it, it may embed its
 * members under that name, or be a page that leaves an empty array out.
 */
export function isList(visit: VisitData, rel?: string): boolean {
  if (idOf(visit) !== undefined) return false;
  if (hasListFor(visit, rel ?? 'item')) return true;
  const [list] = listNamesOf(visit.resource);
  const { state } = visit.resource;
  const isPage = list ?? (rel && Object.values(pagingOf(state)).some((told) => told !== undefined));
  return (
    !!isPage && Object.entries(state).every((member) => member[0] === list || isAboutPaging(member, list))
  );
}

/** For a document that nobody asked for, such as a redirect's target, any list of objects is reason to doubt. */
export function mayBeList(visit: VisitData): boolean {
  const { reply, resource } = visit;
  const holdsObjects =
    listsIn(resource.embedded).length > 0 || arraysIn(resource.state).some(([, list]) => list.some(isRecord));
  return isList(visit, 'item') || (idOf(visit) === undefined && (holdsObjects || !!unread(reply)));
}
