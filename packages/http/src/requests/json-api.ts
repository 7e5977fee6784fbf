// What JSON:API 1.1 has a server refuse. Its parser is lenient, as replies need, and frontends bundle it, so these
// rules for requests are here.
import type { Action, Field, LinksError, Parser } from '@links/core';
import { isRecord, pointerTo, readObject } from '@links/plugin-kit';
import { parametersOf } from '../media-type.ts';
import { qualityOf, rangesOf } from '../replies/accept.ts';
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

function urisIn(list: string | undefined): string[] {
  return list?.match(/\S+/g) ?? [];
}

/** The first parameter that "Server Responsibilities" rules out. A parser's media types name its extensions. */
function unsupportedOf(
  parameters: Readonly<Record<string, string>>,
  parser: Parser | undefined,
): string | undefined {
  const known = parser?.mediaTypes.flatMap((type) => urisIn(parametersOf(type).ext)) ?? [];
  const isSupported = (name: string): boolean =>
    name === 'ext' ? urisIn(parameters.ext).every((uri) => known.includes(uri)) : name === 'profile';
  return Object.keys(parameters).find((name) => !isSupported(name));
}

export function checkContentType(contentType: string, parser: Parser | undefined): void {
  // Many clients add a `charset` unasked.
  const { charset: _, ...parameters } = parametersOf(contentType);
  const name = unsupportedOf(parameters, parser);
  if (name === undefined) return;
  const message = `The "${name}" of the Content-Type is not supported: send ${JSON_API} without it`;
  throw faultOf('invalid', message, { status: 415, header: 'Content-Type' });
}

/** By the time of the reply, a write is done. A request that names another format may still get that. */
export function checkAccept(accept: string | undefined, parser: Parser | undefined): void {
  const named = rangesOf(accept).filter(({ type, weight }) => weight > 0 && !type.endsWith('/*'));
  if (!named.length || named.some(({ type }) => type !== JSON_API)) return;
  if (qualityOf(JSON_API, named, (parameters) => unsupportedOf(parameters, parser) === undefined)) return;
  const message = `The parameters in Accept are not supported: ask for ${JSON_API} without them`;
  throw faultOf('invalid', message, { status: 406, header: 'Accept' });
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

function relatedTypeOf({ attributes }: Field): string | undefined {
  return typeof attributes?.relationship === 'string' ? attributes.relationship : undefined;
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
  const type = relatedTypeOf(field);
  if (type !== undefined && identifier.type !== type) throw faultAt(`${at}/type`, `must be "${type}"`, 409);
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

/** "Fields": a name is an attribute or a relationship. An action that marks no relationship does not say which. */
function checkFields(
  data: Record<string, unknown>,
  { fields }: Action,
  identity: Identity | undefined,
): void {
  const marksRelationships = fields.some((field) => relatedTypeOf(field) !== undefined);
  const relationships = Object.entries(data.relationships ?? {}).filter(
    ([, each]) => identity || !isEchoed(each),
  );
  for (const field of fields.filter(({ readOnly }) => !readOnly)) {
    const isMarked = relatedTypeOf(field) !== undefined;
    const isAttribute = ownValue(data.attributes, field.name) !== undefined;
    if (isMarked && isAttribute)
      throw faultAt(
        pointerTo('/data/attributes', field.name),
        'is a relationship: send it in /data/relationships',
      );
    for (const [name, relationship] of relationships) {
      // The parser takes a relation that is no member name from `meta`.
      if (name !== field.name && relationship?.meta?.rel !== field.name) continue;
      const at = pointerTo('/data/relationships', name);
      if (isAttribute) throw faultAt(at, 'is among the attributes too: send it once');
      if (marksRelationships && !isMarked) throw faultAt(at, 'is an attribute: send it in /data/attributes');
      checkRelationship(relationship, at, field);
    }
  }
}

/** Refuses a document that is about another resource, or of which the parser would skip or mistake a value. */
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
  checkFields(data, action, identity);
}
