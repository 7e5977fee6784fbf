import type { Resource } from '@links/core';
import { setOwn, toJsonData } from '@links/plugin-kit';
import type { Identifier, JsonApiResource } from '../document.ts';
import { idTextOf } from '../identity-map.ts';
import { isReservedState } from '../names.ts';
import { givenIdentityOf, shapeOf } from '../shape.ts';
import { type Writing, warnLoss, writeMeta } from './writing.ts';

/** The attribute that a key of state stands for, where the reader had to rename it. */
function renamedFrom(key: string, resource: Resource, writing: Writing): string | undefined {
  const name = shapeOf(resource)?.renamed?.find(([own]) => own === key)?.[1];
  // A request is often made of a copy of the state, which remembers nothing.
  return name ?? (writing.isRequest && key === '_type' && !writing.allows(key) ? 'type' : undefined);
}

/** JSON:API 1.1, "Fields": no attribute is named `type` or `id`. Beside a given identity, those go in `meta`. */
function keepInMeta(object: JsonApiResource, key: 'type' | 'id', value: unknown): void {
  if (value === undefined || value === object[key]) return;
  const data = typeof value === 'object' ? toJsonData(value, `/${key}`) : value;
  if (idTextOf(data) !== object[key]) object.meta = { ...object.meta, [key]: value };
}

/** A resource object with the identity, the attributes and the `meta` that a resource's state gives. */
export function writeState(resource: Resource, identifier: Identifier, writing: Writing): JsonApiResource {
  const { state } = resource;
  const { type, id, lid } = identifier;
  const object: JsonApiResource = id === undefined ? { type } : { type, id };
  if (lid !== undefined) object.lid = lid;
  for (const key of Object.keys(state)) {
    if (isReservedState(key, lid)) continue;
    const name = key[0] === '_' ? renamedFrom(key, resource, writing) : undefined;
    if (name || writing.allows(key)) {
      object.attributes ??= {};
      setOwn(object.attributes, name ?? key, state[key]);
    } else warnLoss(`the state's "${key}"`, 'it is not a JSON:API member name', writing);
  }
  if (state._errors !== undefined) warnLoss(`the state's "_errors"`, 'data cannot have errors', writing);
  const meta = writeMeta(state._meta, '_meta', writing);
  if (meta) object.meta = meta;
  if (givenIdentityOf(resource)) {
    keepInMeta(object, 'type', state.type);
    keepInMeta(object, 'id', state.id);
  }
  return object;
}
