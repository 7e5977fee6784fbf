// What a resource's state gives: its identity, its attributes and its `meta`.
import { LinksError, type Resource } from '@links/core';
import { setOwn, toJsonData } from '@links/plugin-kit';
import { hasKeys } from '@links/plugin-kit/internal';
import type { Identifier, Members } from '../document.ts';
import { idTextOf } from '../identity-map.ts';
import { isMemberName, isReservedState } from '../names.ts';
import { rememberedBy } from '../shape.ts';
import type { Entry } from './entry.ts';
import { selfOf, type Writing } from './writing.ts';

/** A type or an id as text, if JSON would make a string or a number of it. */
function textOf(given: unknown, key: string, writing: Writing): string | undefined {
  if (given === undefined || typeof given === 'string') return given;
  const text = idTextOf(Number.isFinite(given) ? given : toJsonData(given, `/${key}`));
  if (text === undefined) writing.lose(`the state's "${key}"`, 'JSON:API needs text there');
  return text;
}

function checkType(type: unknown, source: string, writing: Writing): string {
  if (typeof type === 'string' && writing.allows(type)) return type;
  throw new LinksError('invalid', `${source} gave "${String(type)}", which is no JSON:API member name`);
}

/** The type that the state or the options give. */
function statedType(resource: Resource, rel: string | undefined, writing: Writing): string | undefined {
  const own = textOf(resource.state.type, 'type', writing);
  if (own !== undefined && writing.allows(own)) return own;
  if (own !== undefined) writing.lose(`the type "${own}"`, 'it is not a JSON:API member name');
  const option = writing.options.type;
  if (typeof option !== 'function' && rel !== undefined) return;
  const type = typeof option === 'function' ? option(resource, rel) : option;
  return type === undefined ? undefined : checkType(type, 'The type option', writing);
}

/** The type of primary data that states none: `orders` for the id 7 at `/orders/7`, or else `fallback`. */
function primaryType(resource: Resource, id: string | undefined, fallback: string | undefined): string {
  const [segment, last] = selfOf(resource)?.split(/[?#]/)[0]?.split('/').slice(-2) ?? [];
  const type = last === id && segment && isMemberName(segment) ? segment : fallback;
  if (type) return type;
  throw new LinksError('missing', 'A JSON:API request needs a type: give the values one, or pass { type }');
}

/** A resource's type, and its `id` and `lid` if it has them. `rel` is the relation that embeds it, if any. */
export function identify(
  resource: Resource,
  rel: string | undefined,
  writing: Writing,
  fallbackType?: string,
): Identifier {
  const given = resource.shape?.identity;
  const remembered = rememberedBy(resource);
  const ownId = textOf(given?.id ?? resource.state.id, 'id', writing);
  const type =
    (given ? checkType(given.type, 'An identity', writing) : statedType(resource, rel, writing)) ??
    (rel === undefined ? primaryType(resource, ownId, fallbackType) : writing.relationOf(rel).name);
  const id = ownId ?? (remembered?.lacksId ? undefined : selfOf(resource));
  const identifier: Identifier = id === undefined ? { type } : { type, id };
  // Elsewhere, `lid` is an attribute like any other.
  const isLocal = remembered?.hasLid ?? (id === undefined && (writing.isRequest || resource.isPlaceholder));
  const lid = isLocal ? textOf(resource.state.lid, 'lid', writing) : undefined;
  if (lid !== undefined) identifier.lid = lid;
  return identifier;
}

/** Whether linkage can refer to it. */
export function isComplete({ id, lid }: Identifier): boolean {
  return id !== undefined || lid !== undefined;
}

/** The attribute for a key of state. The reader renamed those whose names are reserved. */
function attributeNameOf(key: string, resource: Resource, writing: Writing): string | undefined {
  const name = key[0] === '_' && rememberedBy(resource)?.renamed?.find(([own]) => own === key)?.[1];
  if (name || writing.allows(key)) return name || key;
  // A request is often a copy of a state, which remembers nothing. Whether it takes `_rev` is for the server to say.
  if (writing.isRequest) return key === '_type' ? 'type' : key;
  writing.lose(`the state's "${key}"`, 'it is not a JSON:API member name');
}

/** JSON:API 1.1, "Fields": no attribute is named `type` or `id`. Beside a given identity, those go in `meta`. */
function keepInMeta(key: 'type' | 'id', { resource, object, writing }: Entry): void {
  const value = resource.state[key];
  if (value === undefined) return;
  const data = typeof value === 'object' ? toJsonData(value, `/${key}`) : value;
  if (idTextOf(data) === object[key]) return;
  if (object.meta?.[key] !== undefined) writing.lose(`"${key}" of _meta`, "that member holds the state's");
  object.meta = { ...object.meta, [key]: value };
}

/** Whether each member of a state is an attribute of its own name. */
function isAllAttributes(state: Members, lid: string | undefined, writing: Writing): boolean {
  for (const key in state)
    if (key[0] === '_' || isReservedState(key, lid) || !writing.allows(key)) return false;
  return true;
}

/** Gives each member of a state its place: in the attributes, in `meta`, or none. */
export function writeState(entry: Entry): void {
  const { resource, object, writing } = entry;
  const { state } = resource;
  if (isAllAttributes(state, object.lid, writing)) {
    if (hasKeys(state)) object.attributes = state;
    return;
  }
  for (const key in state) {
    const name = isReservedState(key, object.lid) ? undefined : attributeNameOf(key, resource, writing);
    if (name === undefined) continue;
    object.attributes ??= {};
    setOwn(object.attributes, name, state[key]);
  }
  if (state._errors !== undefined) writing.lose(`the state's "_errors"`, 'data cannot have errors');
  if (state._documentMeta !== undefined) writing.lose('an embedded _documentMeta', 'only the root has one');
  object.meta = writing.metaOf(state._meta, '_meta');
  if (resource.shape?.identity) {
    keepInMeta('type', entry);
    keepInMeta('id', entry);
  }
}
