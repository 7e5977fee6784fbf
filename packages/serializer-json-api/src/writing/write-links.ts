import { type LinkInterface, type Resource, relKey } from '@links/core';
import { concreteLinksOf, setOwn } from '@links/plugin-kit';
import type { JsonApiDocument, JsonApiResource, Links } from '../document.ts';
import { documentKeyOf, LINK_KEYS } from '../names.ts';
import { countRepeated } from '../repeated.ts';
import { givenIdentityOf, type Spelling } from '../shape.ts';
import { selfOf } from './own-links.ts';
import type { Draft, Relationships } from './relationships.ts';
import { type LinkValue, writeLink, writeSpelling } from './write-link.ts';
import type { Writing } from './writing.ts';

/** Where one resource's links can go. Only the root has the document; a collection has nothing else. */
export interface Places {
  resource: Resource;
  document?: JsonApiDocument | undefined;
  object?: JsonApiResource;
  relationships?: Relationships;
  /** Takes the links that have no other place, as link objects with a `rel`. */
  unplaced?: LinkValue[];
}

type Owner = { links?: Links };

function hasRoom(owner: Owner | undefined, key: string): owner is Owner {
  return !!owner && !(owner.links && Object.hasOwn(owner.links, key));
}

function put(owner: Owner, key: string, value: LinkValue): void {
  owner.links ??= {};
  setOwn(owner.links, key, value);
}

function ownerOf({ owner }: Spelling, places: Places): Owner | undefined {
  if (owner === 'document') return places.document;
  return owner === 'resource' ? places.object : places.relationships?.named(owner.relationship)?.object;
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

/** The relationship and the key that a relation such as `author.self` names. */
function keyedPlaceOf(rel: string, all: Relationships): [Draft, string] | undefined {
  const dot = rel.lastIndexOf('.');
  const key = rel.slice(dot + 1);
  if (dot < 1 || !LINK_KEYS.includes(key)) return;
  const draft = all.of(rel.slice(0, dot)) ?? all.named(rel.slice(0, dot));
  return hasRoom(draft?.object, key) ? [draft, key] : undefined;
}

/** The first `author` link is the `related` link of `author`. Any other gets a relationship of its own. */
function relatedPlaceOf(rel: string, leadsToMember: boolean, all: Relationships): [Draft, string] {
  const draft = all.of(rel);
  // The `related` link of a to-many leads to all its resources, so the link to one of them is none.
  const joins = draft && !draft.hasHadLink && !leadsToMember && hasRoom(draft.object, 'related');
  if (draft) draft.hasHadLink = true;
  return [joins ? draft : all.add(rel), 'related'];
}

function relate(link: LinkInterface, rel: string, resource: Resource, all: Relationships, writing: Writing) {
  // A resource with a given identity was made for JSON:API, and need not read back link for link.
  const isNative = !!givenIdentityOf(resource);
  const own = all.of(rel);
  const position = positionOf(link, own);
  if (own && position !== undefined && (isNative || !own.isResolved)) {
    own.memberLinks ??= [];
    own.memberLinks[position] = link;
    return;
  }
  const [draft, key] = keyedPlaceOf(rel, all) ?? relatedPlaceOf(rel, position !== undefined, all);
  const isByName = key === 'related' && rel === draft.name;
  const isByKey = !isByName && (key !== 'related' || draft.isResolved) && rel === `${draft.name}.${key}`;
  put(draft.object, key, writeLink(link, isByName || isByKey ? undefined : rel, writing));
  if (isByName && !isNative && draft.object.data !== undefined) draft.isLinkedByName = true;
}

function place(link: LinkInterface, rel: string, places: Places, writing: Writing): void {
  const { resource, document, object, relationships, unplaced } = places;
  countRepeated(rel, writing.options);
  const key = documentKeyOf(relKey(rel));
  const owner = key === 'self' && object ? object : document;
  if (key && hasRoom(owner, key)) put(owner, key, writeLink(link, rel === key ? undefined : rel, writing));
  else if (relationships) relate(link, rel, resource, relationships, writing);
  else unplaced?.push(writeLink(link, rel, writing));
}

function placeEach(link: LinkInterface, places: Places, writing: Writing): void {
  const rels = link.getRels();
  // An indexed loop: V8 iterates a frozen array several times more slowly.
  for (let index = 0; index < rels.length; index++) {
    const rel = rels[index];
    if (rel) place(link, rel, places, writing);
  }
}

export function writeLinks(places: Places, writing: Writing): void {
  for (const link of concreteLinksOf(places.resource, writing.options)) {
    const spelling = writing.spellings.get(link);
    const owner = spelling && ownerOf(spelling, places);
    if (spelling && hasRoom(owner, spelling.key)) put(owner, spelling.key, writeSpelling(spelling));
    else placeEach(link, places, writing);
  }
}
