import {
  isRecord,
  placeOf,
  readList,
  readMember,
  readObject,
  setOwn,
  warn,
  warnSkipped,
} from '@links/plugin-kit';
import { type Node, nodeOf, type Relationship } from '../graph/node.ts';
import { MEMBER_LINKS, standsFor } from '../names.ts';
import { countRepeated } from '../repeated.ts';
import { readIdentity } from './read-identity.ts';
import { readLink, readLinks, remember } from './read-links.ts';
import { type Reading, readMeta, warnUnknown, without } from './reading.ts';

type Members = Record<string, unknown>;

const RELATIONSHIP_MEMBERS = ['data', 'links', 'meta'];
const IDENTIFIER_MEMBERS = ['type', 'id', 'lid', 'meta'];

interface Linkage {
  /** `undefined` when the relationship has none. */
  linkage: Relationship['linkage'] | undefined;
  /** Whether the document has all its targets. */
  isResolved: boolean;
  hasMeta: boolean;
}

function readLinkage(data: unknown, name: string, at: string, node: Node, reading: Reading): Linkage {
  const { options } = reading;
  const isOfFirstCopy = !node.first || hasLinkage(Object(node.first.object.relationships), name);
  let isResolved = true;
  let hasMeta = false;
  const readTarget = (identifier: Members, place: string): Node | undefined => {
    const identity = readIdentity(identifier, place, reading);
    if (!identity.type || (identity.id ?? identity.lid) === undefined)
      return void warnSkipped(place, 'an identifier needs a type and an id', options);
    warnUnknown(identifier, IDENTIFIER_MEMBERS, place, reading);
    if (readMeta(identifier, place, reading)) hasMeta = true;
    const target = nodeOf(identity, reading.nodes);
    target.isReferenced ||= isOfFirstCopy;
    if (target.object && isOfFirstCopy) node.first?.targets.push(target);
    if (target.object) node.targets.push(target);
    else isResolved = false;
    return target;
  };
  let linkage: Linkage['linkage'] = null;
  if (Array.isArray(data)) linkage = readList(data, at, readTarget, options);
  else if (data !== null) linkage = readMember(data, at, readTarget, options);
  return { linkage, isResolved: isResolved && linkage !== undefined, hasMeta };
}

/** The relation that a relationship stands for, and its `meta` without that. Ours say it there if the name cannot. */
function relationOf(
  name: string,
  meta: Members | undefined,
  siblings: Members,
): [string, Members | undefined] {
  if (typeof meta?.rel !== 'string' || !standsFor(name, meta.rel) || hasLinkage(siblings, meta.rel))
    return [name, meta];
  return [meta.rel, without(meta, 'rel')];
}

/** The links to a to-many's members, if `list` is such as our writer keeps in `meta`. */
function readMemberLinks(list: unknown, linkage: unknown, rel: string, at: string, reading: Reading) {
  const isLink = (value: unknown): boolean => value === null || typeof value === 'string' || isRecord(value);
  if (!Array.isArray(list) || !Array.isArray(linkage) || list.length !== linkage.length) return;
  if (!list.some(Boolean) || !list.every(isLink)) return;
  return list.map((value, index) => readLink(value, rel, `${at}/meta/${MEMBER_LINKS}/${index}`, reading));
}

/** Remembers a to-many that is paged, or of which an identifier was skipped: a request must not take it for all. */
function notePart({ data, links }: Members, linkage: Node[], rel: string, node: Node): void {
  const { next, prev } = (links ?? {}) as Members;
  if (!next && !prev && linkage.length === (data as unknown[]).length) return;
  node.shape ??= {};
  node.shape.parts ??= {};
  setOwn(
    node.shape.parts,
    rel,
    linkage.map(({ identity }) => identity),
  );
}

function hasLinkage(relationships: Members, name: string): boolean {
  return Object.hasOwn(relationships, name) && (relationships[name] as Members | null)?.data !== undefined;
}

/** Adds a resource object's relationships and their links to its node. Gives their `meta`, by relation. */
export function readRelationships(node: Node, reading: Reading): Members | undefined {
  const { options } = reading;
  const listAt = placeOf(node.at, 'relationships', options);
  const relationships = readObject(node.object?.relationships, listAt, options);
  let notes: Members | undefined;
  let renamed: Set<string> | undefined;

  for (const name in relationships) {
    if (name.startsWith('@')) continue;
    const at = placeOf(listAt, name, options);
    const object = readObject(relationships[name], at, options);
    if (!object) continue;
    reading.names.add(name);
    if (name === 'type' || name === 'id')
      warn(options, 'invalid', `The name of ${at} is reserved: it is written back under another`, at);
    warnUnknown(object, RELATIONSHIP_MEMBERS, at, reading);
    const dataAt = placeOf(at, 'data', options);
    const { linkage, isResolved, hasMeta } = readLinkage(object.data, name, dataAt, node, reading);

    const relOf = (key: string): string => {
      countRepeated(name, options);
      return key === 'related' && !isResolved ? name : `${name}.${key}`;
    };
    let related: Relationship['related'];
    for (const spelling of readLinks(object, { relationship: name }, at, reading, relOf)) {
      node.links.push(remember(spelling, reading));
      if (isResolved && spelling.key === 'related' && !(spelling.value as Members).rel) related = spelling;
    }

    let rel = name;
    let meta = readMeta(object, at, reading);
    if (meta && linkage !== undefined && !renamed?.has(meta.rel as string)) {
      [rel, meta] = relationOf(name, meta, relationships);
      renamed = (renamed ?? new Set<string>()).add(rel);
    }
    const memberLinks = meta && readMemberLinks(meta[MEMBER_LINKS], linkage, rel, at, reading);
    if (memberLinks) {
      for (const link of memberLinks) if (link) node.links.push(link);
      meta = without(meta as Members, MEMBER_LINKS);
    }
    if (linkage !== undefined) node.relationships.push({ name, rel, linkage, related, memberLinks });
    if (Array.isArray(linkage)) notePart(object, linkage, rel, node);
    if (meta || hasMeta) {
      notes ??= {};
      setOwn(notes, rel, { ...(meta && { meta }), ...(hasMeta && { data: object.data }) });
    }
  }
  return notes;
}
