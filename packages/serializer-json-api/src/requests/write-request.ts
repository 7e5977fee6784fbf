import { LinksError, type Resource } from '@links/core';
import { warnParts } from '@links/plugin-kit';
import type { Identifier, JsonApiDocument } from '../document.ts';
import type { Identity } from '../identity-map.ts';
import { isReservedState } from '../names.ts';
import { shapeOf } from '../shape.ts';
import { Relationships } from '../writing/relationships.ts';
import { identify, isComplete } from '../writing/write-identity.ts';
import { isNull, listOf, writeLinkage } from '../writing/write-linkage.ts';
import { writeState } from '../writing/write-state.ts';
import {
  isEmpty,
  type JsonApiSerializeOptions,
  type Writing,
  warnLoss,
  writeMeta,
  writingOf,
} from '../writing/writing.ts';

function referTo(target: Resource, rel: string | undefined, writing: Writing): Identifier {
  const identifier = identify(target, rel, undefined, writing);
  const name = rel ?? 'item';
  if (!isComplete(identifier))
    throw new LinksError('missing', `A request refers to "${name}" by id: give its state an id or a lid`);
  // One with an id is on the server already. Of one without, the server would learn nothing.
  const hasFields = () =>
    !isEmpty(target.embedded) ||
    Object.keys(target.state).some((key) => !isReservedState(key, identifier.lid));
  if (identifier.id === undefined && hasFields())
    warnLoss(`the fields of the new resource under "${name}"`, 'linkage holds only its lid', writing);
  return identifier;
}

/** Whether a list is one page of several. `prefix` is `name.` for a relationship, and empty for a collection. */
function isPaged(resource: Resource, prefix: string): boolean {
  return ['next', 'prev', 'previous'].some((key) => resource.getLink(prefix + key));
}

function isAsRead(members: readonly Resource[], read: Identity[]): boolean {
  const isSame = ({ state }: Resource, index: number): boolean =>
    state.type === read[index]?.type && state.id === read[index]?.id;
  return members.length === read.length && members.every(isSame);
}

/** Linkage replaces all that a server has, so a part of it would remove the rest. */
function isWhole(resource: Resource, rel: string, writing: Writing): boolean {
  const members = resource.embedded[rel];
  const parts = shapeOf(resource)?.parts ?? {};
  const read = Object.hasOwn(parts, rel) ? parts[rel] : undefined;
  if (!Array.isArray(members) || (!read && !isPaged(resource, `${rel}.`))) return true;
  // To leave out a list that the caller has changed would lose that change.
  if (read && !isAsRead(members, read))
    throw new LinksError(
      'incomplete',
      `Only part of "${rel}" was read, and it has changed: to replace the whole list, pass it among plain values`,
    );
  warnLoss(`the relationship "${rel}"`, 'it is part of a list, and would replace the whole', writing);
  return false;
}

function withWholeRelations(resource: Resource, writing: Writing): Resource {
  const includedRel = shapeOf(resource)?.document?.includedRel;
  const isSent = ([rel]: [string, unknown]): boolean =>
    rel !== includedRel && isWhole(resource, rel, writing);
  return resource.with({ embedded: Object.fromEntries(Object.entries(resource.embedded).filter(isSent)) });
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
  const writing = writingOf(resource, options, true);
  warnParts(resource, { except: ['state', 'embedded'] }, options);
  if (resource.isCollection) return { data: writeMembers(resource, writing) };
  if (isNull(resource)) return { data: null };

  const data = writeState(resource, identify(resource, undefined, undefined, writing), writing);
  writeLinkage(
    withWholeRelations(resource, writing),
    new Relationships(data, writing),
    (child, rel) => referTo(child, rel, writing),
    writing,
  );
  const meta = writeMeta(resource.state._documentMeta, '_documentMeta', writing);
  return meta ? { data, meta } : { data };
}
