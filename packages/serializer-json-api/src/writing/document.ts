import { LinksError, type Resource } from '@links/core';
import { isReference, warnParts, withCuriesInScope } from '@links/plugin-kit';
import { curiesOf, hasKeys, Meter } from '@links/plugin-kit/internal';
import type { Identifier, JsonApiDocument, JsonApiResource, Members } from '../document.ts';
import { OTHER_LINKS } from '../names.ts';
import { type DocumentShape, rememberedBy, spell } from '../shape.ts';
import { writeErrors } from './errors.ts';
import { GraphWriter } from './graph.ts';
import { identifySlot, isSlot, withEarlierMeta } from './linkage.ts';
import { type LinkValue, writeLinks } from './links.ts';
import { checkSelection, selectFields } from './selection.ts';
import { CARRIED, type JsonApiSerializeOptions, listOf, Writing } from './writing.ts';

type Kind = 'collection' | 'resource' | 'errors' | 'null' | 'nothing';

/** HAL keeps a collection's items, but not that it is one. */
function isList({ isCollection, embedded, state, shape }: Resource): boolean {
  if (isCollection) return true;
  if (!Array.isArray(embedded.item) || state.type !== undefined || state.id !== undefined) return false;
  return !shape?.identity && Object.keys(embedded).every((rel) => rel === 'item' || rel === 'included');
}

/** A placeholder with no id. Its `self` is the address of the relation, and a type is what the relation would have. */
function isEmptyToOne({ isPlaceholder, state, embedded }: Resource): boolean {
  return (
    isPlaceholder &&
    !hasKeys(embedded) &&
    Object.keys(state).every((key) => key === 'type' || state[key] == null)
  );
}

/** What a root stands for. `root` is without the parts that belong to the document. */
function kindOf(root: Resource, shape: DocumentShape | undefined, { options }: Writing): Kind {
  if (isList(root)) return 'collection';
  if (root.shape?.identity?.id !== undefined) return 'resource';
  if (isEmptyToOne(root)) return 'null';
  const { errors } = root.state;
  if (Object.keys(root.state).some((key) => key !== 'errors') || hasKeys(root.embedded)) return 'resource';
  if (errors !== undefined) return Array.isArray(errors) && (errors.length || shape) ? 'errors' : 'resource';
  // Links alone are no reason to make up a record.
  return !shape && (options.type || root.getLink('self')) ? 'resource' : 'nothing';
}

/** Adds a list of the root's to the graph. Gives the identifiers of its members, without repeats. */
function addAll(root: Resource, rel: string, graph: GraphWriter, writing: Writing): Identifier[] {
  const identifiers: Identifier[] = [];
  const scope = curiesOf(root);
  for (const member of listOf(root.embedded[rel])) {
    const slot = isSlot(member) ? identifySlot(member, rel, writing) : null;
    if (slot === undefined && rel === 'item' && (member.isError || isReference(member)))
      throw new LinksError('incomplete', 'An item is an error, or a placeholder with no id: give it one');
    if (slot === undefined) continue;
    const resource = slot
      ? member.with({ state: { ...slot }, links: member.getLink('self'), embedded: {} })
      : member;
    const identifier = graph.addTop(resource, scope, rel);
    if (identifier) identifiers.push(identifier);
    else writing.lose(`a member of "${rel}"`, 'an earlier one has its type and id');
  }
  return identifiers;
}

/** The links of a document whose root is no resource object. */
function writeEnvelope(root: Resource, document: JsonApiDocument, writing: Writing): void {
  warnParts(root, CARRIED, writing.options);
  const unplaced: LinkValue[] = [];
  writeLinks({ resource: root, writing, document, entry: undefined, unplaced });
  if (!unplaced.length) return;
  if (document.meta?.[OTHER_LINKS] !== undefined)
    writing.lose(`the state's "${OTHER_LINKS}"`, 'that member holds links');
  document.meta = { ...document.meta, [OTHER_LINKS]: unplaced };
}

/** JSON:API readers look for `self` at the top too. A document that was read has there what it had. */
function writeSelf(root: Resource, shape: DocumentShape | undefined, document: JsonApiDocument): void {
  if (shape && !shape.self) return;
  let self = (document.data as JsonApiResource | null)?.links?.self;
  if (shape?.self) {
    const { href, spelling, beside } = shape.self;
    const own = typeof self === 'object' ? self.href : self;
    if (root.getLinksByRel('self').some((link) => link.href === beside)) self = spell(href, spelling);
    // It is mostly the resource's own with a query, and then moves with that.
    else if (own && `${href}?`.startsWith(`${beside}?`))
      self = spell(own + href.slice(beside.length), spelling);
  }
  if (self !== undefined) document.links = { self, ...document.links };
}

/** The root without the parts that belong to the document. */
function withoutDocumentParts(whole: Resource, includedRel: string | undefined): Resource {
  let root = whole;
  if (root.state._documentMeta !== undefined)
    root = root.withState({ ...root.state, _documentMeta: undefined });
  if (includedRel && root.embedded[includedRel])
    root = root.with({ embedded: { ...root.embedded, [includedRel]: undefined } });
  return root;
}

export function writeDocument(
  given: Resource<object>,
  options: JsonApiSerializeOptions = {},
): JsonApiDocument {
  checkSelection(options);
  const whole = withCuriesInScope(given as Resource);
  const writing = new Writing(whole, options);
  writing.meter = new Meter(whole, options, { carries: CARRIED.except });
  const shape = rememberedBy(whole)?.document;
  const includedRel = shape?.includedRel ?? (isList(whole) ? 'included' : undefined);
  const root = withoutDocumentParts(whole, includedRel);
  const kind = kindOf(root, shape, writing);
  if (kind !== 'resource') writing.meter.alone(root);

  const document: JsonApiDocument = shape?.jsonapi ? { jsonapi: shape.jsonapi } : {};
  let meta = writing.metaOf(whole.state._documentMeta, '_documentMeta');
  if (kind === 'collection' && hasKeys(root.state))
    meta = { ...meta, ...writing.metaOf(root.state, "a collection's state") };
  if (meta) document.meta = meta;
  if (kind !== 'resource') writeEnvelope(root, document, writing);

  const graph = new GraphWriter(whole, writing);
  let primary: Identifier[] = [];
  if (kind === 'resource') primary = [graph.addTop(root, undefined) as Identifier];
  if (kind === 'collection') {
    primary = addAll(root, 'item', graph, writing);
    for (const rel of Object.keys(root.embedded))
      if (rel !== 'item') writing.lose(`what "${rel}" embeds`, 'a collection has no relationships');
  }
  if (includedRel) addAll(whole, includedRel, graph, writing);
  const objects = graph.write(kind === 'resource' ? document : undefined);
  selectFields(objects, options);

  const data = shape?.linkage
    ? withEarlierMeta(primary, shape.linkage, writing)
    : objects.splice(0, primary.length);
  const errors = root.state.errors as Members[];
  if (kind === 'errors') document.errors = shape ? errors : writeErrors(errors, writing);
  else if (kind === 'collection') document.data = data;
  else if (kind === 'null') document.data = null;
  else if (data[0] || objects.length || (shape?.hasData ?? !document.meta)) document.data = data[0] ?? null;
  else document.meta ??= {};
  // JSON:API 1.1, "Inclusion of Related Resources": a reply to `include` has `included`, even an empty one.
  if (objects.length || shape?.includedRel || (options.include && document.data !== undefined))
    document.included = objects;
  if (kind === 'resource') writeSelf(root, shape, document);
  return document;
}
