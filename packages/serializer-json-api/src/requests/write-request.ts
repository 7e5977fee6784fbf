import { type Identity, LinksError, type Resource } from '@links/core';
import { isReference, warn, warnParts } from '@links/plugin-kit';
import { hasKeys } from '@links/plugin-kit/internal';
import type { Identifier, JsonApiDocument } from '../document.ts';
import { isReservedState } from '../names.ts';
import { rememberedBy } from '../shape.ts';
import { Entry } from '../writing/entry.ts';
import { isNull, writeLinkage } from '../writing/linkage.ts';
import { identify, isComplete, writeState } from '../writing/state.ts';
import { CARRIED, type JsonApiSerializeOptions, listOf, Writing } from '../writing/writing.ts';

/** A server would accept a request that lacks one of the caller's values, so such a loss throws. */
class RequestWriting extends Writing {
  override lose(what: string, reason: string): never {
    throw new LinksError('lossy', `A request cannot carry ${what}, since ${reason}: mend or remove that`);
  }
}

function unnamed(rel: string): LinksError {
  return new LinksError('missing', `A request refers to "${rel}" by id: give its state an id or a lid`);
}

/** A reply leaves out a relation whose reference has no id. A request must not. */
function checkReferences({ embedded }: Resource): void {
  for (const [rel, members] of Object.entries(embedded))
    for (const { state, shape } of listOf(members).filter(isReference))
      if ((shape?.identity?.id ?? state.id ?? state.lid) == null) throw unnamed(rel);
}

function referTo(target: Resource, rel: string | undefined, writing: Writing): Identifier {
  const identifier = identify(target, rel, writing);
  const name = rel ?? 'item';
  if (!isComplete(identifier)) throw unnamed(name);
  // One with an id is on the server already. Of one without, the server would learn nothing.
  const hasFields = () =>
    hasKeys(target.embedded) ||
    Object.keys(target.state).some((key) => !isReservedState(key, identifier.lid));
  if (identifier.id === undefined && hasFields())
    writing.lose(`the fields of the new resource under "${name}"`, 'linkage holds only its lid');
  return identifier;
}

/** Whether a list is one page of several. `prefix` is `name.` for a relationship, and empty for a collection. */
function isPaged(resource: Resource, prefix: string): boolean {
  return ['next', 'prev', 'previous'].some((key) => resource.getLink(prefix + key));
}

function isAsRead(members: readonly Resource[], read: readonly Partial<Identity>[]): boolean {
  const isSame = ({ state }: Resource, index: number): boolean =>
    state.type === read[index]?.type && state.id === read[index]?.id;
  return members.length === read.length && members.every(isSame);
}

/** Linkage replaces all that a server has, so a part of it would remove the rest. */
function isWhole(resource: Resource, rel: string, options?: JsonApiSerializeOptions): boolean {
  const members = resource.embedded[rel];
  const parts = resource.shape?.partial ?? {};
  const read = Object.hasOwn(parts, rel) ? parts[rel] : undefined;
  if (!Array.isArray(members) || (!read && !isPaged(resource, `${rel}.`))) return true;
  // To leave it out is right only where the server keeps it: on a record that exists, and as it was read.
  const exists = (resource.shape?.identity?.id ?? resource.state.id) != null;
  if (read && !(exists && isAsRead(members, read)))
    throw new LinksError(
      'incomplete',
      `"${rel}" is only part of a list, and the server may not have it: remove it, or pass the whole list among plain values`,
    );
  const reason = 'it is part of a list, and would replace the whole';
  warn(options, 'lossy', `Left out the relationship "${rel}": ${reason}`);
  return false;
}

/** A resource with only the state and the relations that its resource object is to have. */
function withPartsToSend(resource: Resource, options?: JsonApiSerializeOptions): Resource {
  const includedRel = rememberedBy(resource)?.document?.includedRel;
  const isSent = ([rel]: [string, unknown]): boolean =>
    rel !== includedRel && isWhole(resource, rel, options);
  return resource.with({
    state: { ...resource.state, _documentMeta: undefined },
    embedded: Object.fromEntries(Object.entries(resource.embedded).filter(isSent)),
  });
}

function writeMembers(collection: Resource, writing: Writing): Identifier[] {
  if (isPaged(collection, ''))
    throw new LinksError(
      'incomplete',
      'One page of a list would replace the whole: to send just these members, pass new Resource({ items })',
    );
  return listOf(collection.embedded.item).map((item) => referTo(item, undefined, writing));
}

/** The body of a request. It holds linkage, but no links, no included resources and no id that is made up. */
export function writeRequest(resource: Resource, options?: JsonApiSerializeOptions): JsonApiDocument {
  // A related resource is only named, so what else it has is no loss.
  const writing = new RequestWriting(resource, { ...options, onWarning: undefined }, true);
  warnParts(resource, CARRIED, options);
  if (resource.isCollection) return { data: writeMembers(resource, writing) };
  if (isNull(resource)) return { data: null };

  const { type } = resource.state;
  if (
    typeof options?.type === 'string' &&
    type !== undefined &&
    type !== options.type &&
    !resource.shape?.identity
  )
    throw new LinksError(
      'invalid',
      `The values' type is not "${options.type}": for an attribute, name it _type`,
    );
  const sent = withPartsToSend(resource, options);
  checkReferences(sent);
  const entry = new Entry(sent, identify(sent, undefined, writing), writing);
  writeState(entry);
  writeLinkage(entry, (child, { rel }) => referTo(child, rel, writing));
  const meta = writing.metaOf(resource.state._documentMeta, '_documentMeta');
  return meta ? { data: entry.object, meta } : { data: entry.object };
}
