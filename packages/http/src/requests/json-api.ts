// What JSON:API 1.1 has a server refuse. Its parser is lenient, as replies need, and frontends bundle it, so these
// rules for requests are here.
import type { Action, Field, LinksError, Parser } from '@links/core';
import { isRecord, pointerTo, readObject } from '@links/plugin-kit';
import { parametersOf } from '../media-type.ts';
import { faultOf } from './fault.ts';
import { ownValue } from './read-form.ts';

/** The resource that a request must be about. With no `id`, it is one that is being created. */
export interface Identity {
  type: string;
  id?: string | number | bigint | undefined;
}

export const JSON_API = 'application/vnd.api+json';

function faultAt(pointer: string, demand: string, status = 400): LinksError {
  return faultOf('invalid', `${pointer} ${demand}`, { status, pointer });
}

function extensionsOf(mediaType: string): string[] {
  return parametersOf(mediaType).ext?.match(/\S+/g) ?? [];
}

/** "Server Responsibilities". Many clients add a `charset` unasked. A parser's media types name its extensions. */
export function checkParameters(contentType: string, parser: Parser | undefined): void {
  const known = parser?.mediaTypes.flatMap(extensionsOf) ?? [];
  const isSupported = (name: string): boolean =>
    name === 'ext'
      ? extensionsOf(contentType).every((uri) => known.includes(uri))
      : name === 'profile' || name === 'charset';
  const name = Object.keys(parametersOf(contentType)).find((each) => !isSupported(each));
  if (name === undefined) return;
  const message = `The "${name}" of the Content-Type is not supported: send ${JSON_API} without it`;
  throw faultOf('invalid', message, { status: 415, header: 'Content-Type' });
}

/** The parser takes a number too. */
function isId(id: unknown): boolean {
  return typeof id === 'string' || typeof id === 'number';
}

/** "Creating Resources" and "Updating Resources". */
function checkIdentity(data: unknown, { type, id }: Identity, { method, fields }: Action): void {
  if (!isRecord(data)) throw faultAt('/data', 'must be a resource object');
  if (typeof data.type !== 'string') throw faultAt('/data', `must have the type "${type}"`);
  if (data.type !== type) throw faultAt('/data/type', `must be "${type}"`, 409);
  if (id !== undefined) {
    if (!isId(data.id)) throw faultAt('/data', `must have the id "${id}"`);
    if (`${data.id}` !== `${id}`) throw faultAt('/data/id', `must be "${id}"`, 409);
  } else if (
    data.id != null &&
    method === 'POST' &&
    !fields.some((field) => field.name === 'id' && !field.readOnly)
  ) {
    throw faultAt('/data/id', 'must be left out: the server chooses it', 403);
  }
}

function checkIdentifier(identifier: unknown, at: string, field: Field): void {
  if (
    !isRecord(identifier) ||
    !identifier.type ||
    typeof identifier.type !== 'string' ||
    !isId(identifier.id)
  )
    throw faultAt(at, 'must be a resource identifier, with a type and an id');
  // Only the id is handed on, so that of a comment must not pass for a person's.
  const type = field.attributes?.relationship;
  if (typeof type === 'string' && identifier.type !== type)
    throw faultAt(`${at}/type`, `must be "${type}"`, 409);
}

function checkRelationship(relationship: unknown, at: string, field: Field): void {
  const data = ownValue(relationship, 'data');
  if (data === undefined) throw faultAt(at, 'must be an object with "data"');
  if (Array.isArray(data)) {
    for (const [index, each] of data.entries()) checkIdentifier(each, `${at}/data/${index}`, field);
  } else if (data !== null) checkIdentifier(data, `${at}/data`, field);
}

/** As a reply had it. It changes nothing, so only a server that asks for an `identity` holds it against the client. */
function isEchoed(relationship: unknown): boolean {
  return (
    isRecord(relationship) && relationship.data === undefined && !!(relationship.links ?? relationship.meta)
  );
}

/** Refuses a document that is about another resource, or of which the parser would skip a value. */
export function checkDocument(document: unknown, action: Action, identity: Identity | undefined): void {
  const data = ownValue(document, 'data');
  if (identity) checkIdentity(data, identity, action);

  if (!isRecord(data)) return;
  for (const at of ['attributes', 'relationships']) {
    const onWarning = (): never => {
      throw faultAt(`/data/${at}`, 'must be an object');
    };
    readObject(data[at], at, { onWarning });
  }
  for (const field of action.fields) {
    const relationship = field.readOnly ? undefined : ownValue(data.relationships, field.name);
    if (relationship !== undefined && (identity || !isEchoed(relationship)))
      checkRelationship(relationship, pointerTo('/data/relationships', field.name), field);
  }
}

/** The resource's type is no value. A field of that name travels under another, since JSON:API reserves it. */
export function withOwnType(values: Record<string, unknown>): Record<string, unknown> {
  return { ...values, type: '_type' in values ? values._type : ownValue(values._meta, 'type') };
}
