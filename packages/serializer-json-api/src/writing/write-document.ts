import type { Resource } from '@links/core';
import { warnParts, withCuriesInScope } from '@links/plugin-kit';
import type { Identifier, JsonApiDocument } from '../document.ts';
import { OTHER_LINKS } from '../names.ts';
import { type DocumentShape, givenIdentityOf, shapeOf } from '../shape.ts';
import { curiesOf } from './own-links.ts';
import { checkSelection, selectFields } from './select.ts';
import { writeErrors } from './write-errors.ts';
import { GraphWriter } from './write-graph.ts';
import { type LinkValue, writeSpelling } from './write-link.ts';
import { identifySlot, isSlot, listOf, withEarlierMeta } from './write-linkage.ts';
import { writeLinks } from './write-links.ts';
import {
  isEmpty,
  type JsonApiSerializeOptions,
  type Writing,
  warnLoss,
  writeMeta,
  writingOf,
} from './writing.ts';

type Kind = 'collection' | 'resource' | 'errors' | 'null' | 'nothing';

/** HAL keeps a collection's items, but not that it is one. */
function isList(resource: Resource): boolean {
  const { isCollection, embedded, state } = resource;
  if (isCollection) return true;
  if (!Array.isArray(embedded.item) || state.type !== undefined || state.id !== undefined) return false;
  return (
    !givenIdentityOf(resource) && Object.keys(embedded).every((rel) => rel === 'item' || rel === 'included')
  );
}

/** A placeholder with no id. Its `self` is the address of the relation, and a type is what the relation would have. */
function isEmptyToOne({ isPlaceholder, state, embedded }: Resource): boolean {
  return (
    isPlaceholder &&
    isEmpty(embedded) &&
    Object.keys(state).every((key) => key === 'type' || state[key] == null)
  );
}

/** What a root stands for. `root` is without the parts that belong to the document. */
function kindOf(root: Resource, shape: DocumentShape | undefined, writing: Writing): Kind {
  if (isList(root)) return 'collection';
  if (givenIdentityOf(root)?.id !== undefined) return 'resource';
  if (isEmptyToOne(root)) return 'null';
  const { errors, ...others } = root.state;
  if (!isEmpty(others) || !isEmpty(root.embedded)) return 'resource';
  if (errors !== undefined) return Array.isArray(errors) && (errors.length || shape) ? 'errors' : 'resource';
  // Links alone are no reason to make up a record.
  return !shape && (writing.options.type || root.getLink('self')) ? 'resource' : 'nothing';
}

/** Adds a list of the root's to the graph. Gives the identifiers of its members, without repeats. */
function addAll(root: Resource, rel: string, graph: GraphWriter, writing: Writing): Identifier[] {
  const identifiers: Identifier[] = [];
  const scope = curiesOf(root);
  for (const member of listOf(root.embedded[rel])) {
    const slot = isSlot(member) ? identifySlot(member, rel, true, writing) : null;
    if (slot === undefined) continue;
    const resource = slot
      ? member.with({ state: { ...slot }, links: member.getLink('self'), embedded: {} })
      : member;
    const identifier = graph.addTop(resource, scope, 'item');
    if (identifier) identifiers.push(identifier);
    else warnLoss(`a member of "${rel}"`, 'an earlier one has its type and id', writing);
  }
  return identifiers;
}

/** The links and `meta` of a document whose root is no resource object. */
function writeEnvelope(root: Resource, document: JsonApiDocument, writing: Writing) {
  warnParts(root, { except: ['state', 'embedded'] }, writing.options);
  const unplaced: LinkValue[] = [];
  writeLinks({ resource: root, document, unplaced }, writing);
  if (document.meta?.[OTHER_LINKS] !== undefined && unplaced.length)
    warnLoss(`the state's "${OTHER_LINKS}"`, 'that member holds links', writing);
  if (unplaced.length) document.meta = { ...document.meta, [OTHER_LINKS]: unplaced };
}

/** JSON:API readers look for `self` at the top too. A document that was read has there what it had. */
function writeSelf(root: Resource, shape: DocumentShape | undefined, document: JsonApiDocument): void {
  const own = (document.data as JsonApiDocument | null)?.links?.self;
  if (shape && !shape.self) return;
  const isUnchanged = shape?.self && shape.self.beside === root.getLink('self');
  const self = shape?.self && isUnchanged ? writeSpelling(shape.self.spelling) : own;
  if (self !== undefined) document.links = { self, ...document.links };
}

export function writeDocument(given: Resource<object>, options?: JsonApiSerializeOptions): JsonApiDocument {
  const whole = withCuriesInScope(given as Resource);
  const writing = writingOf(whole, options);
  checkSelection(writing.options);
  const { include, fields } = writing.options;
  const shape = shapeOf(whole)?.document;
  const includedRel = shape?.includedRel ?? (isList(whole) ? 'included' : undefined);
  const { _documentMeta, ...state } = whole.state;
  const embedded = includedRel ? { ...whole.embedded, [includedRel]: undefined } : whole.embedded;
  const root = whole.with({ state, embedded });
  const kind = kindOf(root, shape, writing);

  const document: JsonApiDocument = shape?.jsonapi
    ? { jsonapi: shape.jsonapi as Record<string, unknown> }
    : {};
  let meta = writeMeta(_documentMeta, '_documentMeta', writing);
  if (kind === 'collection' && !isEmpty(state))
    meta = { ...meta, ...writeMeta(state, "a collection's state", writing) };
  if (meta) document.meta = meta;
  if (kind !== 'resource') writeEnvelope(root, document, writing);

  const graph = new GraphWriter(whole, writing);
  let primary: Identifier[] = [];
  if (kind === 'resource') primary = [graph.addTop(root, undefined, 'resource') as Identifier];
  if (kind === 'collection') {
    primary = addAll(root, 'item', graph, writing);
    for (const rel of Object.keys(root.embedded))
      if (rel !== 'item') warnLoss(`what "${rel}" embeds`, 'a collection has no relationships', writing);
  }
  if (includedRel) addAll(whole, includedRel, graph, writing);
  const written = graph.write(kind === 'resource' ? document : undefined, primary.length);
  const objects = fields ? selectFields(written, fields) : written;

  const data = shape?.linkage
    ? withEarlierMeta(primary, shape.linkage, writing)
    : objects.splice(0, primary.length);
  const errors = state.errors as Record<string, unknown>[];
  if (kind === 'errors') document.errors = shape ? errors : writeErrors(errors, writing);
  else if (kind === 'collection') document.data = data;
  else if (kind === 'null') document.data = null;
  else if (data[0] || objects.length || (shape?.hasData ?? !document.meta)) document.data = data[0] ?? null;
  else document.meta ??= {};
  // JSON:API 1.1, "Inclusion of Related Resources": a reply to `include` has `included`, even an empty one.
  if (objects.length || shape?.includedRel || (include && document.data !== undefined))
    document.included = objects;
  if (kind === 'resource') writeSelf(root, shape, document);
  return document;
}
