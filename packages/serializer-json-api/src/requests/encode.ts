// A request's body from plain values.
import { type Action, type Embedded, type Field, LinksError, Resource, type Submission } from '@links/core';
import { isRecord, setOwn, toJsonData } from '@links/plugin-kit';
import { checkData } from '@links/plugin-kit/internal';
import type { JsonApiDocument, JsonApiResource, Members, RelationshipObject } from '../document.ts';
import { MEDIA_TYPE, relationOf } from '../names.ts';
import type { JsonApiSerializeOptions } from '../writing/writing.ts';
import { writeRequest } from './write-request.ts';

function isRelated(value: unknown): value is Embedded {
  return Resource.is(value) || (Array.isArray(value) && value.length > 0 && value.every(Resource.is));
}

/** A client's visit, or a list that has resources among other values, would be sent as an attribute, whole. */
function isMeantAsRelated(value: unknown): boolean {
  return [value].flat().some((each) => Resource.is(each) || Resource.is(Object(each).resource));
}

function isRelationships(value: unknown): value is Record<string, RelationshipObject> {
  const isRelationship = (each: unknown): boolean =>
    each === undefined || (isRecord(each) && (each.data !== undefined || !!(each.links ?? each.meta)));
  return isRecord(value) && Object.values(value).every(isRelationship);
}

/** What ids stand for, under a field that gives their type. */
function referencesTo(value: unknown, field: Field): Embedded {
  const { type, isMany } = relationOf(field) ?? {};
  const referTo = (id: unknown): Resource => {
    if (Resource.is(id)) return id;
    if (typeof id === 'string' || typeof id === 'bigint' || Number.isSafeInteger(id))
      return new Resource({ state: { type, id: `${id}` }, isPlaceholder: true });
    throw new LinksError('invalid', `The relationship "${field.name}" takes an id, a list of ids or null`);
  };
  if (Array.isArray(value) || isMany) return [value ?? []].flat().map(referTo);
  return value === null ? new Resource({ isPlaceholder: true }) : referTo(value);
}

function addRelationships(data: JsonApiResource, given: Record<string, RelationshipObject>): void {
  for (const [name, object] of Object.entries(given)) {
    if (object === undefined) continue;
    data.relationships ??= {};
    if (Object.hasOwn(data.relationships, name) || Object.hasOwn(data.attributes ?? {}, name))
      throw new LinksError(
        'invalid',
        `"${name}" is given twice: among the values, and in their relationships`,
      );
    setOwn(data.relationships, name, object);
  }
}

function writeValues(
  values: object,
  action: Action | undefined,
  options?: JsonApiSerializeOptions,
): JsonApiDocument {
  if (!isRecord(values))
    throw new LinksError(
      'invalid',
      'A JSON:API request is made from a Resource, or from an object of values',
    );
  const relations = new Map(action?.fields.filter(relationOf).map((field) => [field.name, field]));
  const state: Members = {};
  const embedded: Record<string, Embedded> = {};
  let spelled: Record<string, RelationshipObject> = {};
  for (const [name, value] of Object.entries(values)) {
    const field = relations.get(name);
    if (field && value !== undefined) setOwn(embedded, name, referencesTo(value, field));
    else if (isRelated(value)) setOwn(embedded, name, value);
    else if (isMeantAsRelated(value))
      throw new LinksError(
        'invalid',
        `The relationship "${name}" takes a Resource, or a list of nothing else. Of a visit, pass its resource`,
      );
    else if (name === 'relationships' && isRelationships(value)) spelled = value;
    else setOwn(state, name, value);
  }
  const document = writeRequest(
    new Resource({ state, embedded, shape: { identity: action?.identity } }),
    options,
  );
  addRelationships(document.data as JsonApiResource, spelled);
  return document;
}

function toBody(document: JsonApiDocument): JsonApiDocument {
  // Writing comes first, since it refuses a cycle.
  const body = toJsonData(document) as JsonApiDocument;
  checkData(document, '');
  return body;
}

/**
 * The body of a request that creates or updates a resource. Among plain values, a `Resource` or a list of them
 * is a relationship, and `relationships` is taken as JSON:API spells it. A collection gives the body that updates
 * a to-many relationship.
 *
 * @example
 * toJsonApiRequest({ type: 'books', title: 'Tides', author: authorVisit.resource });
 */
export function toJsonApiRequest(source: object, options?: JsonApiSerializeOptions): JsonApiDocument {
  return toBody(
    Resource.is(source) ? writeRequest(source, options) : writeValues(source, undefined, options),
  );
}

/** Wraps the values of an action that takes JSON:API. Values that are a document already go as they are. */
export function encodeJsonApi(
  action: Action,
  values: Readonly<Record<string, unknown>>,
): Submission | undefined {
  const { method, identity } = action;
  const contentType = action.contentType ?? (identity && MEDIA_TYPE);
  const takesJsonApi = /^application\/vnd\.api\+json\s*(?:;|$)/i.test(contentType ?? '');
  if (!takesJsonApi || method === 'GET' || method === 'HEAD') return;
  if (values.data !== undefined && values.type === undefined && !identity) return;
  const body = toBody(writeValues(values, action));
  return action.contentType ? { body } : { body, contentType };
}
