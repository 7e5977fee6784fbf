import { type Link, type LinkInterface, LocalizedText, type Resource } from '@links/core';
import { concreteLinksOf, ownValue, setOwn, warnAttribute, writeJson } from '@links/plugin-kit';
import { groupBy, hasKeys, hasLanguage } from '@links/plugin-kit/internal';
import type { Identifier, JsonApiDocument, Links, Members, RelationshipObject } from '../document.ts';
import { isMemberName, LINK_KEYS, LINK_MEMBERS, MEMBER_LINKS, RESERVED_ATTRIBUTES } from '../names.ts';
import { rememberedBy, type Spelling, spell } from '../shape.ts';
import type { Draft, Entry } from './entry.ts';
import { type Relation, selfOf, type Writing } from './writing.ts';

export type LinkValue = Links[string];

/** Where one resource's links can go. Only the root has the document; a collection has nothing else. */
interface Places {
  resource: Resource;
  writing: Writing;
  document: JsonApiDocument | undefined;
  entry: Entry | undefined;
  /** With no `entry`, takes the links that have no other place, as link objects with a `rel`. */
  unplaced?: LinkValue[];
}

type Owner = { links?: Links };

function isText(value: unknown): boolean {
  return typeof value === 'string' || LocalizedText.is(value);
}

/** Whether a link object has a member for this attribute, and for a value of this kind. */
function isMember(name: string, value: unknown): boolean {
  if (name === 'hreflang' && Array.isArray(value)) return value.every(isText);
  return LINK_MEMBERS.includes(name) && isText(value);
}

/** A link as its href, or as a link object if there is more to say. `rel` is given where its place does not tell it. */
function writeLink(link: LinkInterface, rel: string | undefined, writing: Writing): LinkValue {
  const href = link.getHref();
  const attributes = link.getAttributes();
  if (rel === undefined && !hasKeys(attributes) && !writing.hasLinkObjects) return href;

  const { options } = writing;
  const object: Members = { href, rel };
  for (const name of Object.keys(attributes)) {
    const value = attributes[name];
    if (value === false) continue;
    if (RESERVED_ATTRIBUTES.includes(name)) warnAttribute(link, name, 'has a reserved name', options);
    else if (!isMemberName(name)) warnAttribute(link, name, 'has no JSON:API member name', options);
    else {
      if (hasLanguage(value)) warnAttribute(link, name, 'loses its language', options);
      if (!isMember(name, value)) object.meta ??= {};
      setOwn(isMember(name, value) ? object : (object.meta as Members), name, value);
    }
  }
  return object as unknown as LinkValue;
}

function hasRoom(owner: Owner | undefined, key: string): owner is Owner {
  return !!owner && !(owner.links && Object.hasOwn(owner.links, key));
}

function put(owner: Owner, key: string, value: LinkValue): void {
  owner.links ??= {};
  setOwn(owner.links, key, value);
}

/** The relationship with exactly this name. It is added if need be, unless the name cannot be had. */
function relationshipNamed(name: string, entry: Entry): RelationshipObject | undefined {
  const relation = entry.writing.relationOf(name);
  if (relation.name === name && entry.isFree(name)) entry.addDraft(relation);
  return ownValue(entry.object.relationships, name) as RelationshipObject | undefined;
}

/** Which member of a to-many a link leads to, if any. */
function positionOf(link: LinkInterface, draft: Draft | undefined): number | undefined {
  if (!draft?.members) return;
  // Links mostly come in their members' order, which also tells the repeats of one member apart.
  const next = draft.memberLinks?.length ?? 0;
  const expected = draft.members[next];
  if (expected && selfOf(expected) === link.getHref()) return next;
  draft.positions ??= new Map(draft.members.map((member, index) => [selfOf(member), index]));
  return draft.positions.get(link.getHref());
}

/** Places a link such as `author.self` under that key of that relationship. False if it cannot. */
function placeByKey(link: LinkInterface, rel: string, entry: Entry): boolean {
  const dot = rel.lastIndexOf('.');
  const key = rel.slice(dot + 1);
  if (dot < 1 || !LINK_KEYS.includes(key)) return false;
  const name = rel.slice(0, dot);
  const draft = entry.draftOf(entry.writing.relationOf(name));
  const object = draft?.object ?? relationshipNamed(name, entry);
  if (!hasRoom(object, key)) return false;
  const readsBack = (draft?.name ?? name) === name && (key !== 'related' || draft?.isResolved);
  put(object, key, writeLink(link, readsBack ? undefined : rel, entry.writing));
  return true;
}

/** The first `author` link is the `related` link of `author`. Any other gets a relationship of its own. */
function relate(link: LinkInterface, relation: Relation, entry: Entry): void {
  const { rel } = relation;
  const { resource, writing } = entry;
  // A resource with a given identity was made for JSON:API, and need not read back link for link.
  const isNative = !!resource.shape?.identity;
  const own = entry.draftOf(relation);
  const position = positionOf(link, own);
  if (own && position !== undefined && !own.memberLinks?.[position] && (isNative || !own.isResolved)) {
    if (!own.memberLinks) writing.unsettled.push(own);
    own.memberLinks ??= [];
    own.memberLinks[position] = link;
    return;
  }
  if (relation.name !== rel && placeByKey(link, rel, entry)) return;
  // The `related` link of a to-many leads to all its resources, so the link to one of them is none.
  const joins = own && !own.hasHadLink && position === undefined && hasRoom(own.object, 'related');
  if (own) own.hasHadLink = true;
  const draft = joins ? own : entry.addDraft(relation);
  put(draft.object, 'related', writeLink(link, rel === draft.name ? undefined : rel, writing));
  draft.isLinkedByName = rel === draft.name && !isNative && draft.object.data !== undefined;
  if (draft.isLinkedByName) writing.unsettled.push(draft);
}

function place(
  link: LinkInterface,
  relation: Relation,
  { writing, document, entry, unplaced }: Places,
): void {
  const { rel, documentKey: key } = relation;
  const owner = key === 'self' && entry ? entry.object : document;
  if (key && hasRoom(owner, key)) put(owner, key, writeLink(link, rel === key ? undefined : rel, writing));
  else if (entry) relate(link, relation, entry);
  else unplaced?.push(writeLink(link, rel, writing));
}

/** Puts a link where and as the document that it was read from had it. False if it has changed, or that is taken. */
function placeAsRead(link: LinkInterface, spelling: Spelling, { document, entry }: Places): boolean {
  const { owner: where, key, attributes } = spelling;
  const own = link.getAttributes();
  if (own !== attributes && writeJson(own) !== writeJson(attributes)) return false;
  let owner: Owner | undefined = where === 'document' ? document : entry?.object;
  if (typeof where === 'object') owner = entry && relationshipNamed(where.relationship, entry);
  if (!hasRoom(owner, key)) return false;
  put(owner, key, spell(link.getHref(), spelling));
  return true;
}

/** Places the first links, as long as each has one plain relation and is no template. Gives their number. */
function placePlainLinks(places: Places): number {
  const { links } = places.resource.links;
  // Indexed, because V8 iterates a frozen array several times more slowly.
  for (let index = 0; index < links.length; index++) {
    const link = links[index] as Link;
    const relation = link.rels.length === 1 ? places.writing.relationOf(link.rels[0] as string) : undefined;
    if (!relation?.isPlain || link.isTemplated()) return index;
    place(link, relation, places);
  }
  return links.length;
}

export function writeLinks(places: Places): void {
  const { resource, writing } = places;
  const spellings = rememberedBy(resource)?.spellings;
  const placed = spellings ? 0 : placePlainLinks(places);
  if (placed === resource.links.size) return;
  const waiting = groupBy(spellings?.toReversed() ?? [], ({ rel }) => rel);
  for (const link of concreteLinksOf(resource, writing.options).slice(placed)) {
    for (const rel of link.getRels()) {
      const spelling = waiting.get(rel)?.pop();
      const isPlaced = spelling && 'key' in spelling && placeAsRead(link, spelling, places);
      if (rel && !isPlaced) place(link, writing.relationOf(rel), places);
    }
  }
}

/** An included resource has its own `self`, so a link to it that says no more need not be written. */
function repeatsSelf(link: LinkInterface | undefined, member: Resource): boolean {
  const attributes = link?.getAttributes();
  if (!attributes || !hasKeys(attributes)) return true;
  const own = member.getLink('self')?.attributes;
  return Object.keys(attributes).every((name) => attributes[name] === own?.[name]);
}

/** Finishes the links of a relationship that depend on which of its resources the document has. */
export function settleLinks(draft: Draft, isSent: (identifier: Identifier) => boolean): void {
  const { owner, name, object, members = [], memberLinks } = draft;
  const { writing } = owner;
  const hasAll = (draft.isResolved && !writing.options.include) || [object.data ?? []].flat().every(isSent);
  const listsMembers =
    memberLinks && !(hasAll && members.every((member, at) => repeatsSelf(memberLinks[at], member)));
  const statesRel = draft.isLinkedByName && hasAll;
  // Where copies were joined, the document has another object than the draft's.
  const written = (listsMembers || statesRel) && owner.first.object.relationships?.[name];
  if (!written) return;
  if (listsMembers) {
    const values = members.map((_, at) =>
      memberLinks[at] ? writeLink(memberLinks[at], undefined, writing) : null,
    );
    written.meta = { ...written.meta, [MEMBER_LINKS]: values };
  }
  if (statesRel && written.links?.related !== undefined) {
    // Beside included resources, a `related` link would read as `name.related`.
    const { related } = written.links;
    const { href, ...others } = typeof related === 'string' ? { href: related } : related;
    written.links.related = { href, rel: name, ...others };
  }
}
