import { type Link, LinksError, Resource, relKey } from '@links/core';
import { isRecord, readList, readObject, warn, warnSkipped } from '@links/plugin-kit';
import type { Members } from '../document.ts';
import { Merger } from '../merge.ts';
import { isPlainName, OTHER_LINKS } from '../names.ts';
import { type DocumentShape, rememberedBy, SHAPE, type Spelling } from '../shape.ts';
import { buildGraph } from './graph.ts';
import { readLink, readLinks, spellingsOf } from './links.ts';
import { type Node, type Reading, without } from './reading.ts';
import { readResource } from './resource.ts';

const MEMBERS = ['data', 'errors', 'meta', 'jsonapi', 'links', 'included'];

/** JSON:API 1.1, "Top Level": the member of an extension, such as `atomic:results`, may stand in for data. */
function isOfExtension(document: Members): boolean {
  const others = Object.keys(document).filter((name) => !MEMBERS.includes(name));
  return others.length > 0 && others.every((name) => /^[a-z\d]+:./i.test(name));
}

function checkMembers(document: Members, reading: Reading): void {
  const has = (name: string): boolean => document[name] !== undefined;
  const fault = 'A JSON:API document must have "data", "errors" or "meta"';
  if (!['data', 'errors', 'meta'].some(has) && !isOfExtension(document)) {
    if (!MEMBERS.some(has)) throw new LinksError('invalid', fault, { at: '' });
    warn(reading.options, 'invalid', fault, '');
  }
  reading.warnUnknown(document, MEMBERS, '');
}

/** The state that `errors` gives. Beside data it takes another key, since `errors` may be an attribute. */
function readErrors({ errors, data }: Members, { options }: Reading): Members {
  if (errors == null) return {};
  if (!Array.isArray(errors)) warn(options, 'invalid', 'Read /errors as a list of one', '/errors');
  if (data == null) return { errors: [errors].flat() };
  warn(options, 'invalid', 'Read /errors as "_errors": a document with data cannot have errors', '/errors');
  return { _errors: [errors].flat() };
}

/** Takes the links that our writer keeps in `meta` out of it. */
function splitMeta(meta: Members | undefined, reading: Reading): [Members | undefined, Link[]] {
  const list = meta?.[OTHER_LINKS];
  const isLink = (member: unknown): boolean =>
    isRecord(member) && typeof member.href === 'string' && typeof member.rel === 'string';
  if (!meta || !Array.isArray(list) || !list.length || !list.every(isLink)) return [meta, []];
  const read = (object: Members, at: string): Link | undefined => readLink(object, 'related', at, reading);
  const links = readList(list, `/meta/${OTHER_LINKS}`, read, reading.options);
  return [without(meta, OTHER_LINKS), links];
}

/** The document's links come last, but before any others of their relations: its `next` is the next page. */
function joinLinks(own: Link[], ofDocument: Link[]): Link[] {
  const keyOf = (link: Link): string => relKey(link.rels[0] as string);
  const keys = new Set(ofDocument.map(keyOf));
  const yields = (link: Link): boolean => keys.has(keyOf(link));
  return [...own.filter((link) => !yields(link)), ...ofDocument, ...own.filter(yields)];
}

/** A document may have each identity only once. Of one that it has twice, as much as possible is kept. */
function addRepeat(node: Node, object: Members, at: string, merger: Merger, { options }: Reading): void {
  const first = node.object as Members;
  node.first ??= { object: first, targets: [] };
  // One may have its id as a number.
  const other = { ...object, type: first.type, id: first.id };
  node.object = merger.merge(first, other) ?? merger.fullerOf(first, other);
  if (node.object === first) warnSkipped(at, `${node.at} has the same type and id`, options);
  else warn(options, 'invalid', `Read ${at} as the rest of ${node.at}, which has the same type and id`, at);
}

/** `isLinkage` says that the primary data only identifies resources in `included`, as at a relationship's `self`. */
function readResources({ data, included }: Members, reading: Reading) {
  if (data != null && !isRecord(data) && !Array.isArray(data))
    throw new LinksError('invalid', '/data must be a resource object, an array of them or null', {
      at: '/data',
    });
  const merger = new Merger();
  const identifiers = new Set<Node>();
  let isLinkage = false;

  function add(object: Members, at: string, isIncluded: boolean): Node | undefined {
    const node = reading.nodeOf(object, at);
    const isKnown = !!node.object;
    if (isKnown && !(isIncluded && identifiers.delete(node)))
      return void addRepeat(node, object, at, merger, reading);
    node.object = object;
    node.first = undefined;
    node.at = at;
    if (included && !isIncluded && !object.attributes && !object.relationships && !object.links)
      identifiers.add(node);
    isLinkage ||= isKnown;
    return isKnown ? undefined : node;
  }

  const primary = isRecord(data)
    ? [add(data, '/data', false) as Node]
    : readList(data, '/data', (object, at) => add(object, at, false), reading.options);
  const others = readList(included, '/included', (object, at) => add(object, at, true), reading.options);
  for (const node of primary.concat(others)) readResource(node, reading);
  const strays = buildGraph(primary, others, reading);
  const wholeOf = ({ whole }: Node): Resource => whole as Resource;
  return { primary: primary.map(wholeOf), strays: strays.map(wholeOf), isLinkage };
}

export function readDocument(document: Members, reading: Reading): Resource {
  checkMembers(document, reading);
  const { primary, strays, isLinkage } = readResources(document, reading);
  const isCollection = Array.isArray(document.data);
  const single = isCollection ? undefined : primary[0];

  const givenMeta = reading.metaOf(document, '');
  const [meta, otherLinks] = single ? [givenMeta, []] : splitMeta(givenMeta, reading);
  const state = isCollection ? meta : { ...single?.state, _documentMeta: meta };

  const topLinks: Link[] = [];
  readLinks(document, 'document', '', topLinks, reading);
  const ownSelf = single?.getLink('self');
  const secondSelf = ownSelf && topLinks.find(({ rels }) => relKey(rels[0] as string) === 'self');
  const others = topLinks.filter((link) => link !== secondSelf);
  const links = joinLinks(single ? [...single.links] : otherLinks, others);

  let includedRel = 'included';
  while (single && Object.hasOwn(single.embedded, includedRel)) includedRel = `_${includedRel}`;

  const shape: DocumentShape = {
    jsonapi: readObject(document.jsonapi, '/jsonapi', reading.options),
    self: secondSelf && {
      href: secondSelf.href,
      spelling: reading.spellings.get(secondSelf) as Spelling,
      beside: ownSelf.href,
    },
    unusualNames: [...reading.names].filter((name) => !isPlainName(name)),
    hasLinkObjects: !!reading.hasLinkObjects,
    hasData: document.data !== undefined,
    linkage: isLinkage ? document.data : undefined,
    includedRel: document.included ? includedRel : undefined,
  };
  const remembered = {
    ...(single && rememberedBy(single)),
    spellings: spellingsOf(links, reading),
    document: shape,
  };
  return new Resource({
    state: { ...state, ...readErrors(document, reading) },
    links,
    embedded: { ...single?.embedded, ...(strays.length && { [includedRel]: strays }) },
    items: isCollection ? primary : undefined,
    shape: { ...single?.shape, [SHAPE]: remembered },
  });
}
