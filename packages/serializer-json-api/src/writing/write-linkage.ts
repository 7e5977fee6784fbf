import { Resource } from '@links/core';
import { isRecord, isReference, warnParts } from '@links/plugin-kit';
import type { Identifier } from '../document.ts';
import { IdentityMap, idTextOf } from '../identity-map.ts';
import { countRepeated } from '../repeated.ts';
import { givenIdentityOf } from '../shape.ts';
import { curiesOf, keywordLink } from './own-links.ts';
import type { Relationships } from './relationships.ts';
import { identify, isComplete } from './write-identity.ts';
import { isEmpty, type Writing, warnLoss, writeMeta } from './writing.ts';

/** Gives the identifier of an embedded resource. */
export type Refer = (child: Resource, rel: string) => Identifier;

export function isSlot({ isPlaceholder, isError }: Resource): boolean {
  return isPlaceholder || isError;
}

export function listOf(value: Resource | readonly Resource[] | undefined): readonly Resource[] {
  return Resource.is(value) ? [value] : (value ?? []);
}

/** A placeholder that stands for nothing at all, as JSON's `null` does. */
export function isNull(slot: Resource): boolean {
  return slot.isPlaceholder && !slot.isError && !isReference(slot);
}

/**
 * The identifier for an error or a placeholder in a slot. Only a placeholder with an id has one. Its `self` is no
 * loss where `isLinked` says that there is another way there.
 */
export function identifySlot(
  slot: Resource,
  rel: string,
  isLinked: boolean,
  writing: Writing,
): Identifier | undefined {
  if (slot.isError) return void warnLoss(`an error under "${rel}"`, 'linkage cannot hold it', writing);
  const { type, id, lid, ...others } = slot.state;
  const isNamed = (id ?? lid) !== undefined || givenIdentityOf(slot);
  const identifier = isNamed ? identify(slot, rel, undefined, writing) : undefined;
  const isKept = identifier && isComplete(identifier);
  const keptLinks = isLinked && slot.links.size === 1 && keywordLink(slot, 'self') ? 1 : 0;
  if (!isEmpty(isKept ? others : slot.state) || slot.links.size > keptLinks)
    warnLoss(`the state or links of a placeholder under "${rel}"`, 'linkage holds only an identity', writing);
  warnParts(slot, { except: ['state'] }, writing.options);
  return isKept ? identifier : undefined;
}

/** Gives identifiers the `meta` that they had in `earlier`, the linkage as it was read. */
export function withEarlierMeta(identifiers: Identifier[], earlier: unknown, writing: Writing): Identifier[] {
  if (earlier === undefined) return identifiers;
  const metas = new IdentityMap<unknown[]>();
  for (const { type, id, lid, meta } of [earlier].flat().filter(isRecord).reverse()) {
    const identity = { type: idTextOf(type), id: idTextOf(id), lid: idTextOf(lid) };
    (metas.get(identity) ?? metas.add(identity, [])).push(meta);
  }
  return identifiers.map((identifier) => {
    const meta = writeMeta(metas.get(identifier)?.pop(), "an identifier's meta", writing);
    return meta ? { ...identifier, meta } : identifier;
  });
}

/** What `state._relationships` says of each relation. */
export function notesOf({ state }: Resource): Map<string, Record<string, unknown>> | undefined {
  if (state._relationships === undefined || !isRecord(state._relationships)) return;
  return new Map(Object.entries(state._relationships).map(([rel, note]) => [rel, Object(note)]));
}

/**
 * The linkage of one relation, or `undefined` where it would say less than is related. Part of a list is written
 * only in a reply that has no link to the whole.
 */
function linkageOf(resource: Resource, key: string, rel: string, refer: Refer, writing: Writing) {
  const value = resource.embedded[key] as Resource | readonly Resource[];
  const children = Resource.is(value) ? [value] : [...value];
  if (!children.some(isSlot))
    return { members: children, identifiers: children.map((child) => refer(child, rel)), isResolved: true };

  // A request needs no link to what it names.
  const isLinked = writing.isRequest || !!resource.getLink(key);
  const named = new Map<Resource, Identifier | undefined>();
  for (const child of children)
    if (isSlot(child)) named.set(child, identifySlot(child, rel, isLinked, writing));
  const members = children.filter((child) => !isSlot(child) || named.get(child));
  const isWhole = children.every((child) => !isSlot(child) || named.get(child) || isNull(child));
  if (!isWhole && (isLinked || !members.length)) {
    if (members.length) warnLoss(`the rest of "${rel}"`, 'it would be taken for the whole', writing);
    return;
  }
  const identifiers = members.map((child) => named.get(child) ?? refer(child, rel));
  return { members, identifiers, isResolved: !members.some(isSlot) };
}

/** Adds a relationship with linkage for each relation that a resource embeds. */
export function writeLinkage(
  resource: Resource,
  relationships: Relationships,
  refer: Refer,
  writing: Writing,
): void {
  const { options } = writing;
  const notes = notesOf(resource);
  if (!notes && resource.state._relationships !== undefined)
    warnLoss('_relationships', 'it is not an object', writing);
  for (const key of Object.keys(resource.embedded)) {
    const rel = (key.includes(':') ? curiesOf(resource)?.expand(key) : undefined) ?? key;
    if (rel !== key) countRepeated(rel, options);
    const linkage = linkageOf(resource, key, rel, refer, writing);
    if (!linkage) continue;
    for (const { type, id } of linkage.identifiers) {
      countRepeated(type, options);
      countRepeated(id, options);
    }

    const note = notes?.get(key);
    const data = withEarlierMeta(linkage.identifiers, note?.data, writing);
    const isToMany = Array.isArray(resource.embedded[key]);
    const draft = relationships.add(rel);
    draft.isResolved = linkage.isResolved;
    draft.members = isToMany ? linkage.members : undefined;
    draft.object.data = isToMany ? data : (data[0] ?? null);
    const meta = writeMeta(note?.meta, "a relationship's meta", writing);
    if (draft.name !== rel && meta?.rel !== undefined)
      warnLoss(`"rel" in the meta of "${rel}"`, 'it holds the relation', writing);
    if (draft.name !== rel) draft.object.meta = { ...meta, rel };
    else if (meta) draft.object.meta = meta;
  }
}
