// What a server takes from a request. The reader of replies is lenient; this refuses whatever it would have to skip.
import { type Action, type DecodeOptions, type Field, type Identity, LinksError } from '@links/core';
import { isRecord, ownValue, pointerTo, readJson, readObject, setOwn } from '@links/plugin-kit';
import { pathOf, queryOf, segmentsOf } from '@links/plugin-kit/urls';
import type { Members } from '../document.ts';
import { idTextOf } from '../identity-map.ts';
import { MEDIA_TYPE, relationOf, standsFor } from '../names.ts';
import { withoutCharset } from '../reading/reading.ts';

function refuse(pointer: string, demand: string, status = 400): never {
  throw new LinksError('invalid', `${pointer} ${demand}`, { at: pointer, fault: { status, pointer } });
}

/** JSON:API 1.1, "Creating Resources" and "Updating Resources". */
function checkIdentity(data: Members, { type, id }: Identity, action: Action, takesId: boolean): void {
  if (typeof data.type !== 'string') refuse('/data', `must have the type "${type}"`);
  if (data.type !== type) refuse('/data/type', `must be "${type}"`, 409);
  if (id !== undefined) {
    const given = idTextOf(data.id) ?? refuse('/data', `must have the id "${id}"`);
    if (given !== `${id}`) refuse('/data/id', `must be "${id}"`, 409);
  } else if (data.id != null && action.method === 'POST' && !takesId) {
    refuse('/data/id', 'must be left out: the server chooses it', 403);
  }
}

/** With no identity to go by, a URL such as `/books/7` must hold the id. One such as `/me` names no record. */
function checkAddress(id: string, url = ''): void {
  const segments = segmentsOf(url);
  if (segments.length < 2 || id.endsWith(pathOf(url))) return;
  if (![...segments, ...queryOf(url).values()].includes(id))
    refuse('/data/id', 'is not in the URL, so the body may be about another record', 409);
}

function objectAt(data: Members, name: string): Members {
  const onWarning = (): never => refuse(`/data/${name}`, 'must be an object');
  return readObject(data[name], name, { onWarning }) ?? {};
}

function idAt(identifier: unknown, at: string, type: string | undefined): string {
  const given = ownValue(identifier, 'type');
  const id = idTextOf(ownValue(identifier, 'id'));
  if (!given || typeof given !== 'string' || !id)
    refuse(at, 'must be a resource identifier, with a type and an id');
  // Only the id is handed on, so that of a comment must not pass for a person's.
  if (type !== undefined && given !== type) refuse(`${at}/type`, `must be "${type}"`, 409);
  return id;
}

function idsAt(relationship: unknown, at: string, field: Field | undefined): string | string[] | null {
  const data = ownValue(relationship, 'data');
  const relation = field && relationOf(field);
  if (data === undefined) refuse(at, 'must be an object with "data"');
  if (!Array.isArray(data)) {
    if (relation?.isMany) refuse(`${at}/data`, 'must be a list: the relationship is a to-many');
    return data === null ? null : idAt(data, `${at}/data`, relation?.type);
  }
  const ids = data.map((each, index) => idAt(each, `${at}/data/${index}`, relation?.type));
  if (field?.relation && !relation?.isMany) refuse(`${at}/data`, 'must be one identifier, or null');
  return ids;
}

/** A relationship with no linkage, as a reply had it. It asks for no change. */
function isEchoed(relationship: unknown): boolean {
  return (
    isRecord(relationship) && relationship.data === undefined && !!(relationship.links ?? relationship.meta)
  );
}

/** kitsu sends a relationship that has only its link back as an attribute. */
function isLinkOnly(value: unknown): boolean {
  return isRecord(value) && Object.keys(value).length === 1 && !!ownValue(value.links, 'related');
}

function attributesOf(data: Members, fields: Map<string, Field>): Members {
  const values: Members = {};
  // No attribute may be named `type`, so our writer keeps such a value in `meta`.
  const type = ownValue(data.meta, 'type');
  if (type !== undefined) values.type = type;
  for (const [name, value] of Object.entries(objectAt(data, 'attributes'))) {
    const field = fields.get(name);
    const at = pointerTo('/data/attributes', name);
    if (field && relationOf(field)) refuse(at, 'is a relationship: send it in /data/relationships');
    if (name === 'id' && idTextOf(value) !== idTextOf(data.id))
      refuse(at, 'is reserved: send it as /data/id');
    const isNoValue = name.startsWith('@') || isLinkOnly(value);
    if (name !== 'id' && (field || !isNoValue)) setOwn(values, name, value);
  }
  return values;
}

function valuesOf(data: Members, action: Action, { identity, url }: DecodeOptions): Members {
  const writable = action.fields.filter(({ readOnly }) => !readOnly);
  const fields = new Map(writable.map((field) => [field.name, field]));
  const id = idTextOf(data.id);
  if (identity) checkIdentity(data, identity, action, fields.has('id'));
  else if (id !== undefined && action.method !== 'POST') checkAddress(id, url);

  const values = attributesOf(data, fields);
  if (id !== undefined && fields.has('id')) values.id = id;
  // An action that marks no field as a relation does not say which of them are.
  const marksRelations = action.fields.some(relationOf);
  for (const [name, relationship] of Object.entries(objectAt(data, 'relationships'))) {
    const stated = ownValue(ownValue(relationship, 'meta'), 'rel');
    const rel = typeof stated === 'string' && standsFor(name, stated) ? stated : name;
    const field = fields.get(rel);
    const at = pointerTo('/data/relationships', name);
    if (name.startsWith('@') || (isEchoed(relationship) && !(field && identity))) continue;
    if (Object.hasOwn(values, rel)) refuse(at, 'is among the other fields too: send it once');
    if (field && marksRelations && !relationOf(field))
      refuse(at, 'is an attribute: send it in /data/attributes');
    setOwn(values, rel, field || action.isOpen ? idsAt(relationship, at, field) : relationship);
  }
  return values;
}

/** The values in a request's primary data, or `undefined` for flat JSON. Its `included` is not read. */
export function decodeJsonApi(
  body: string | Uint8Array,
  action: Action,
  options: DecodeOptions,
): Members | undefined {
  const data = ownValue(readJson(body, withoutCharset(options)), 'data');
  // Many clients send flat JSON under the type that they read, and a document as `application/json`.
  const isLabelled = !!options.headers?.get('content-type')?.toLowerCase().includes(MEDIA_TYPE);
  const isDue = options.identity && (isLabelled || data !== undefined);
  const isWrapped = isLabelled && data !== undefined && !action.fields.some(({ name }) => name === 'data');
  if (!isDue && !isWrapped && typeof ownValue(data, 'type') !== 'string') return;
  return isRecord(data) ? valuesOf(data, action, options) : refuse('/data', 'must be a resource object');
}
