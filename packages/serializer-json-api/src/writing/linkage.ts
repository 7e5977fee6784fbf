import type { Resource } from '@links/core';
import { isRecord, isReference, ownValue, warnParts } from '@links/plugin-kit';
import { curiesOf, hasKeys } from '@links/plugin-kit/internal';
import type { Identifier, JsonApiResource } from '../document.ts';
import { IdentityMap, idTextOf } from '../identity-map.ts';
import { identify, isComplete } from './state.ts';
import { type Draft, draftOf, keywordLink, type Writing } from './writing.ts';

/** Gives the identifier of an embedded resource. */
export type Refer = (child: Resource, rel: string) => Identifier;

export function isSlot({ isPlaceholder, isError }: Resource): boolean {
  return isPlaceholder || isError;
}

/** A placeholder that stands for nothing at all, as JSON's `null` does. */
export function isNull(slot: Resource): boolean {
  return slot.isPlaceholder && !slot.isError && !isReference(slot);
}

/**
 * The identifier for an error or a placeholder in a slot. Only a placeholder with an id has one. Its `self` is no
 * loss where `hasWay` says that there is another way there.
 */
export function identifySlot(
  slot: Resource,
  rel: string,
  hasWay: boolean,
  writing: Writing,
): Identifier | undefined {
  if (slot.isError) return void writing.lose(`an error under "${rel}"`, 'linkage cannot hold it');
  const { state, links, shape } = slot;
  const isNamed = shape?.identity || (state.id ?? state.lid) !== undefined;
  const named = isNamed ? identify(slot, rel, writing) : undefined;
  const identifier = named && isComplete(named) ? named : undefined;
  if (!writing.options.onWarning) return identifier;

  const { type, id, lid, ...others } = state;
  const keptLinks = hasWay && links.size === 1 && keywordLink(slot, 'self') ? 1 : 0;
  if (hasKeys(identifier ? others : state) || links.size > keptLinks)
    writing.lose(`the state or links of a placeholder under "${rel}"`, 'linkage holds only an identity');
  warnParts(slot, { except: ['state'] }, writing.options);
  return identifier;
}

/** Gives identifiers the `meta` that they had in `earlier`, the linkage as it was read. */
export function withEarlierMeta(identifiers: Identifier[], earlier: unknown, writing: Writing): Identifier[] {
  if (earlier === undefined) return identifiers;
  const metas = new IdentityMap<unknown[]>();
  for (const { type, id, lid, meta } of [earlier].flat().filter(isRecord).reverse()) {
    const key = { type: idTextOf(type), id: idTextOf(id), lid: idTextOf(lid) };
    (metas.get(key) ?? metas.add(key, [])).push(meta);
  }
  return identifiers.map((identifier) => {
    const meta = writing.metaOf(metas.get(identifier)?.pop(), "an identifier's meta");
    return meta ? { ...identifier, meta } : identifier;
  });
}

/** Only a warning depends on it, and a request needs no link to what it names. */
function isLinked(resource: Resource, key: string, { options, isRequest }: Writing): boolean {
  return !options.onWarning || isRequest || !!resource.getLink(key);
}

/** The identifiers of a list's errors and placeholders, or `undefined` if the list would be short of one. */
function identifySlots(children: Resource[], rel: string, hasWay: boolean, writing: Writing) {
  const slots = new Map<Resource, Identifier | undefined>();
  for (const child of children)
    if (isSlot(child)) slots.set(child, identifySlot(child, rel, hasWay, writing));
  if (children.every((child) => !isSlot(child) || slots.get(child) || isNull(child))) return slots;
  if (children.some((child) => !isSlot(child) || slots.get(child)))
    writing.lose(`the rest of "${rel}"`, 'it would be taken for the whole');
}

/** A shared resource is written once, but its identifier at each place. */
function counted(identifier: Identifier, { meter }: Writing): Identifier {
  meter?.text(identifier.type);
  meter?.text(identifier.id ?? identifier.lid ?? '');
  return identifier;
}

/** Adds a relationship with linkage for each relation that a resource embeds. */
export function writeLinkage(
  resource: Resource,
  owner: JsonApiResource,
  refer: Refer,
  writing: Writing,
): void {
  const { embedded } = resource;
  for (const key in embedded) {
    let relation = writing.relationOf(key);
    if (!relation.isPlain) relation = writing.relationOf(curiesOf(resource)?.expand(key) ?? key);
    const { rel } = relation;
    const value = embedded[key] as Resource | Resource[];
    let draft: Draft;
    if (Array.isArray(value)) {
      writing.meter?.rel(key, value.length);
      // A copy, because V8 walks a frozen array several times more slowly.
      const children = [...value];
      const slots = children.some(isSlot)
        ? identifySlots(children, rel, isLinked(resource, key, writing), writing)
        : null;
      if (slots === undefined) continue;
      draft = writing.addRelationship(owner, relation);
      draft.members = slots ? children.filter((child) => !isNull(child)) : children;
      draft.isResolved = !slots || !draft.members.some(isSlot);
      draft.object.data = draft.members.map((child) =>
        counted(slots?.get(child) ?? refer(child, rel), writing),
      );
    } else {
      writing.meter?.rel(key, 1);
      const data = isSlot(value)
        ? identifySlot(value, rel, isLinked(resource, key, writing), writing)
        : refer(value, rel);
      if (!data && !isNull(value)) continue;
      draft = writing.addRelationship(owner, relation);
      draft.isResolved = !data || !isSlot(value);
      draft.object.data = data ? counted(data, writing) : null;
    }
    const note = ownValue(resource.state._relationships, key);
    if (note || draft.name !== rel) addMeta(draft, rel, note, writing);
  }
}

/** Gives a relationship and its identifiers the `meta` of a note, and its relation where the name does not tell it. */
function addMeta({ name, object }: Draft, rel: string, note: unknown, writing: Writing): void {
  if (object.data) {
    const data = withEarlierMeta([object.data].flat(), ownValue(note, 'data'), writing);
    object.data = Array.isArray(object.data) ? data : (data[0] as Identifier);
  }
  const meta = writing.metaOf(ownValue(note, 'meta'), "a relationship's meta");
  if (name !== rel && meta?.rel !== undefined)
    writing.lose(`"rel" in the meta of "${rel}"`, 'it holds the relation');
  if (name !== rel) object.meta = { ...meta, rel };
  else if (meta) object.meta = meta;
}

/** Adds the `meta` that `state._relationships` has for relationships with no linkage. */
export function writeNotes({ state, embedded }: Resource, owner: JsonApiResource, writing: Writing): void {
  const notes = state._relationships;
  if (notes === undefined) return;
  if (!isRecord(notes)) return void writing.lose('_relationships', 'it is not an object');
  for (const [rel, note] of Object.entries(notes)) {
    const meta =
      !Object.hasOwn(embedded, rel) && writing.metaOf(ownValue(note, 'meta'), "a relationship's meta");
    const relation = writing.relationOf(rel);
    if (meta) (draftOf(owner, relation) ?? writing.addRelationship(owner, relation)).object.meta = meta;
  }
}
