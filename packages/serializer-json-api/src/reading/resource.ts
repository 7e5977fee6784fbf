// Fills a node from its resource object: its state, its links and its linkage.
import type { Link } from '@links/core';
import { isRecord, ownValue, placeOf, readObject, setOwn, warn, warnSkipped } from '@links/plugin-kit';
import type { Members } from '../document.ts';
import { isReservedState, MEMBER_LINKS, standsFor } from '../names.ts';
import { readLink, readLinks } from './links.ts';
import { type Node, type Reading, type Relationship, without } from './reading.ts';

const IDENTIFIER_MEMBERS = ['type', 'id', 'lid', 'meta'];
const RESOURCE_MEMBERS = ['type', 'id', 'lid', 'meta', 'attributes', 'relationships', 'links'];
const RELATIONSHIP_MEMBERS = ['data', 'links', 'meta'];

/** The key of state for an attribute whose own name is taken: `type` becomes `_type`. */
function rename(name: string, attributes: Members, node: Node, { options }: Reading): string {
  let key = `_${name}`;
  while (Object.hasOwn(attributes, key)) key = `_${key}`;
  node.remembered = { ...node.remembered, renamed: [...(node.remembered?.renamed ?? []), [key, name]] };
  const at = `${node.at}/attributes/${name}`;
  if (name !== 'lid') warn(options, 'invalid', `Read ${at} as "${key}": its name is reserved`, at);
  return key;
}

function readState(object: Members, node: Node, reading: Reading): Members {
  const { options } = reading;
  const { type, id, lid } = node.key;
  const state: Members = { type, id };
  if (type) reading.names.add(type);
  else warn(options, 'invalid', `The resource at ${node.at} has no type`, node.at);
  if (lid !== undefined) state.lid = lid;
  if (id === undefined || lid !== undefined)
    node.remembered = { lacksId: id === undefined, hasLid: lid !== undefined };

  const attributes = readObject(object.attributes, placeOf(node.at, 'attributes', options), options);
  for (const name in attributes) {
    reading.names.add(name);
    const key = isReservedState(name, lid) ? rename(name, attributes, node, reading) : name;
    setOwn(state, key, attributes[name]);
  }
  return state;
}

function readTarget(identifier: unknown, at: string, reading: Reading): Node | undefined {
  if (!isRecord(identifier)) return void warnSkipped(at, 'it is not an object', reading.options);
  const target = reading.nodeOf(identifier, at);
  const { type, id, lid } = target.key;
  if (!type || (id ?? lid) === undefined)
    return void warnSkipped(at, 'an identifier needs a type and an id', reading.options);
  if (!target.object) reading.names.add(type);
  reading.warnUnknown(identifier, IDENTIFIER_MEMBERS, at);
  reading.metaOf(identifier, at);
  return target;
}

/** `undefined` where a relationship has no linkage that can be read. */
function readLinkage(data: unknown, at: string, reading: Reading): Relationship['linkage'] | undefined {
  if (!Array.isArray(data)) return data == null ? data : readTarget(data, at, reading);
  const targets: Node[] = [];
  for (let index = 0; index < data.length; index++) {
    const target = readTarget(data[index], placeOf(at, index, reading.options), reading);
    if (target) targets.push(target);
  }
  return targets;
}

function hasLinkage(relationships: unknown, name: string): boolean {
  return ownValue(ownValue(relationships, name), 'data') !== undefined;
}

/** Adds an edge of the graph. False if the document lacks the target. */
function connect(node: Node, target: Node, name: string, reading: Reading): boolean {
  const isOfFirstCopy = !node.first || hasLinkage(node.first.object.relationships, name);
  if (isOfFirstCopy) target.isReferenced = true;
  else reading.hasJoinedLinkage = true;
  if (!target.object) return false;
  if (isOfFirstCopy) node.first?.targets.push(target);
  node.targets.push(target);
  return true;
}

function hasMeta(identifier: unknown): boolean {
  return typeof (identifier as Members | null)?.meta === 'object' && (identifier as Members).meta !== null;
}

/** Remembers a to-many that is paged, or of which an identifier was skipped: a request must not take it for all. */
function notePart({ data, links }: Members, { rel, linkage }: Relationship, node: Node): void {
  if (!Array.isArray(linkage)) return;
  const { next, prev, previous } = (links ?? {}) as Members;
  if (!next && !prev && !previous && linkage.length === (data as unknown[]).length) return;
  const keys = linkage.map(({ key }) => key);
  node.remembered ??= {};
  node.remembered.parts ??= {};
  setOwn(node.remembered.parts, rel, keys);
}

/** Without its `next`, a page of a to-many would pass for the last. A link object may state another relation. */
function noteNext(rel: string, read: Link[], given: unknown, node: Node): void {
  if (read.some(({ rels }) => rels[0] === rel || rels[0] === ownValue(given, 'rel'))) return;
  node.remembered ??= {};
  node.remembered.unread ??= [];
  node.remembered.unread.push(rel);
}

/** Takes from a relationship's `meta` the links to its members, if our writer put them there. Gives the rest. */
function takeMemberLinks(
  meta: Members,
  relationship: Relationship,
  at: string,
  node: Node,
  reading: Reading,
) {
  const { linkage, rel } = relationship;
  const list = meta[MEMBER_LINKS];
  const isLink = (value: unknown): boolean => value === null || typeof value === 'string' || isRecord(value);
  if (!Array.isArray(list) || !Array.isArray(linkage) || list.length !== linkage.length) return meta;
  if (!list.some(Boolean) || !list.every(isLink)) return meta;
  const listAt = `${at}/meta/${MEMBER_LINKS}`;
  relationship.memberLinks = list.map((value, index) => readLink(value, rel, `${listAt}/${index}`, reading));
  for (const link of relationship.memberLinks) if (link) node.links.push(link);
  return without(meta, MEMBER_LINKS);
}

/** Adds a relationship's links to its node, and gives it if it has linkage. */
function readRelationship(object: Members, name: string, at: string, node: Node, reading: Reading) {
  reading.names.add(name);
  if (name === 'type' || name === 'id')
    warn(reading.options, 'invalid', `The name of ${at} is reserved: it is written back under another`, at);
  reading.warnUnknown(object, RELATIONSHIP_MEMBERS, at);

  const linkage = readLinkage(object.data, placeOf(at, 'data', reading.options), reading);
  let isResolved = linkage !== undefined;
  if (Array.isArray(linkage)) {
    for (const target of linkage) if (!connect(node, target, name, reading)) isResolved = false;
  } else if (linkage) isResolved = connect(node, linkage, name, reading);
  const start = node.links.length;
  const related = readLinks(object, { relationship: name }, at, node.links, reading, isResolved);
  const next = ownValue(object.links, 'next');
  if (next && ownValue(next, 'href') !== null) noteNext(`${name}.next`, node.links.slice(start), next, node);
  return linkage === undefined ? undefined : { name, rel: name, linkage, related, memberLinks: undefined };
}

/** Gives the `meta` of the relationships and of their identifiers, by relation. */
function readRelationships(given: unknown, node: Node, reading: Reading): Members | undefined {
  const { options } = reading;
  const listAt = placeOf(node.at, 'relationships', options);
  const relationships = readObject(given, listAt, options);
  let notes: Members | undefined;
  let stated: Set<string> | undefined;

  for (const name in relationships) {
    if (name.startsWith('@')) continue;
    const at = placeOf(listAt, name, options);
    const object = readObject(relationships[name], at, options);
    if (!object) continue;
    const relationship: Relationship | undefined = readRelationship(object, name, at, node, reading);
    let meta = reading.metaOf(object, at);
    if (relationship) {
      // Our writer states the relation in `meta` where the name cannot.
      const rel = meta?.rel;
      if (
        typeof rel === 'string' &&
        standsFor(name, rel) &&
        !hasLinkage(relationships, rel) &&
        !stated?.has(rel)
      ) {
        stated = (stated ?? new Set<string>()).add(rel);
        relationship.rel = rel;
        meta = without(meta as Members, 'rel');
      }
      meta &&= takeMemberLinks(meta, relationship, at, node, reading);
      notePart(object, relationship, node);
      node.relationships.push(relationship);
    }
    const { data } = object;
    const hasIdentifierMeta = !!relationship && (Array.isArray(data) ? data.some(hasMeta) : hasMeta(data));
    if (!meta && !hasIdentifierMeta) continue;
    notes ??= {};
    setOwn(notes, relationship?.rel ?? name, { ...(meta && { meta }), ...(hasIdentifierMeta && { data }) });
  }
  return notes;
}

/** Each of the document's resource objects must have its node by now. */
export function readResource(node: Node, reading: Reading): void {
  const object = node.object as Members;
  reading.warnUnknown(object, RESOURCE_MEMBERS, node.at);
  const state = readState(object, node, reading);
  readLinks(object, 'resource', node.at, node.links, reading);
  const meta = reading.metaOf(object, node.at);
  if (meta) state._meta = meta;
  const notes = readRelationships(object.relationships, node, reading);
  if (notes) state._relationships = notes;
  // Frozen, it is shared by the node's resources, and copied by none.
  node.state = Object.freeze(state);
}
