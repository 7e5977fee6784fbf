import { type Link, LinksError, Resource, relKey } from '@links/core';
import { isRecord, readList, readObject, warn } from '@links/plugin-kit';
import { isPlainName, OTHER_LINKS } from '../names.ts';
import { type DocumentShape, SHAPE, shapeOf } from '../shape.ts';
import { readGraph } from './read-graph.ts';
import { readLink, readLinks, remember } from './read-links.ts';
import { type Reading, readMeta, warnUnknown, without } from './reading.ts';

type Members = Record<string, unknown>;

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
  warnUnknown(document, MEMBERS, '', reading);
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

export function readDocument(document: Members, reading: Reading): Resource {
  checkMembers(document, reading);
  const { primary, strays, isLinkage } = readGraph(document, reading);
  const isCollection = Array.isArray(document.data);
  const single = isCollection ? undefined : primary[0];
  const root = single ?? new Resource({ items: isCollection ? primary : undefined });

  const givenMeta = readMeta(document, '', reading);
  const [meta, otherLinks] = single ? [givenMeta, []] : splitMeta(givenMeta, reading);
  const state = isCollection ? meta : { ...root.state, _documentMeta: meta };

  const ownSelf = root.getLink('self');
  const spellings = readLinks(document, 'document', '', reading);
  const secondSelf = ownSelf && spellings.find(({ link }) => relKey(link.rels[0] as string) === 'self');
  const links = spellings.filter((each) => each !== secondSelf).map((each) => remember(each, reading));

  let includedRel = 'included';
  while (Object.hasOwn(root.embedded, includedRel)) includedRel = `_${includedRel}`;

  const shape: DocumentShape = {
    jsonapi: readObject(document.jsonapi, '/jsonapi', reading.options),
    spellings: reading.spellings,
    self: secondSelf && { spelling: secondSelf, beside: ownSelf },
    unusualNames: [...reading.names].filter((name) => !isPlainName(name)),
    hasData: document.data !== undefined,
    linkage: isLinkage ? document.data : undefined,
    includedRel: document.included ? includedRel : undefined,
  };
  return root.with({
    state: { ...state, ...readErrors(document, reading) },
    links: joinLinks([...root.links, ...otherLinks], links),
    ...(strays.length && { embedded: { ...root.embedded, [includedRel]: strays } }),
    shape: { ...root.shape, [SHAPE]: { ...shapeOf(root), document: shape } },
  });
}
