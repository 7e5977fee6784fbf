import type { Resource } from '@links/core';
import { isRecord, isReference, ownValue, warnParts } from '@links/plugin-kit';
import { curiesOf, hasKeys } from '@links/plugin-kit/internal';
import type { Identifier } from '../document.ts';
import { IdentityMap, idTextOf } from '../identity-map.ts';
import type { Draft, Entry } from './entry.ts';
import { identify, isComplete } from './state.ts';
import type { Relation, Writing } from './writing.ts';

/** Gives the identifier of the resource at an index of a relationship. */
export type Refer = (child: Resource, draft: Draft, index: number) => Identifier;

export function isSlot({ isPlaceholder, isError }: Resource): boolean {
  return isPlaceholder || isError;
}

/** A placeholder that stands for nothing at all, as JSON's `null` does. */
export function isNull(slot: Resource): boolean {
  return slot.isPlaceholder && !slot.isError && !isReference(slot);
}

/**
 * The identifier for an error or a placeholder in a slot. Only a placeholder with an id has one. Its `self` is a loss
 * if it has a `parent` with no link of that relation.
 */
export function identifySlot(
  slot: Resource,
  rel: string,
  writing: Writing,
  parent?: Resource,
): Identifier | undefined {
  if (slot.isError) return void writing.lose(`an error under "${rel}"`, 'linkage cannot hold it');
  const { state, links, shape } = slot;
  const isNamed = shape?.identity || (state.id ?? state.lid) !== undefined;
  const named = isNamed ? identify(slot, rel, writing) : undefined;
  const identifier = named && isComplete(named) ? named : undefined;
  if (!writing.options.onWarning) return identifier;

  const { type, id, lid, ...others } = state;
  const keptLinks = (!parent || parent.getLink(rel)) && slot.getLink('self') ? 1 : 0;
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

/** A shared resource is written once, but its identifier at each place. */
function counted(identifier: Identifier, { meter }: Writing): Identifier {
  meter?.text(identifier.type);
  meter?.text(identifier.id ?? identifier.lid ?? '');
  return identifier;
}

function writeToOne(child: Resource, relation: Relation, entry: Entry, refer: Refer): Draft | undefined {
  const { resource, writing } = entry;
  const slot = isSlot(child) ? identifySlot(child, relation.rel, writing, resource) : null;
  if (slot === undefined && !isNull(child)) return;
  const draft = entry.addDraft(relation);
  draft.isResolved = !slot;
  draft.object.data = isNull(child) ? null : counted(slot ?? refer(child, draft, 0), writing);
  return draft;
}

function writeToMany(list: Resource[], relation: Relation, entry: Entry, refer: Refer): Draft | undefined {
  const { resource, writing } = entry;
  const { rel } = relation;
  // A copy, because V8 walks a frozen array several times more slowly.
  const members = [...list].filter((member) => !isNull(member));
  const slots = members.map((each) => (isSlot(each) ? identifySlot(each, rel, writing, resource) : null));
  if (slots.includes(undefined)) {
    if (slots.some((slot) => slot !== undefined))
      writing.lose(`the rest of "${rel}"`, 'it would be taken for the whole');
    return;
  }
  const draft = entry.addDraft(relation);
  draft.members = members;
  draft.isResolved = !slots.some(Boolean);
  draft.object.data = members.map((each, index) =>
    counted(slots[index] ?? refer(each, draft, index), writing),
  );
  return draft;
}

/** Adds a relationship with linkage for each relation that a resource embeds. */
export function writeLinkage(entry: Entry, refer: Refer): void {
  const { resource, writing } = entry;
  const { embedded, state } = resource;
  if (hasKeys(embedded)) entry.curies = curiesOf(resource);
  for (const key in embedded) {
    const relation = writing.relationOf(entry.curies?.expand(key) ?? key);
    const value = embedded[key] as Resource | Resource[];
    writing.meter?.rel(key, Array.isArray(value) ? value.length : 1);
    const draft = Array.isArray(value)
      ? writeToMany(value, relation, entry, refer)
      : writeToOne(value, relation, entry, refer);
    const note = ownValue(state._relationships, key);
    if (draft && (note || draft.name !== draft.rel)) addMeta(draft, note, writing);
  }
}

/** Gives a relationship and its identifiers the `meta` of a note, and its relation where the name does not tell it. */
function addMeta({ rel, name, object }: Draft, note: unknown, writing: Writing): void {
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
export function writeNotes(entry: Entry): void {
  const { resource, writing } = entry;
  const notes = resource.state._relationships;
  if (notes === undefined) return;
  if (!isRecord(notes)) return void writing.lose('_relationships', 'it is not an object');
  for (const [rel, note] of Object.entries(notes)) {
    if (Object.hasOwn(resource.embedded, rel)) continue;
    const meta = writing.metaOf(ownValue(note, 'meta'), "a relationship's meta");
    const relation = writing.relationOf(rel);
    if (meta) (entry.draftOf(relation) ?? entry.addDraft(relation)).object.meta = meta;
  }
}
