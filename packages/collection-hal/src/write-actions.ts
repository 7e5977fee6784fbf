import type { Action, Field, Resource, SerializeOptions } from '@links/core';
import { setOwn, warn } from '@links/plugin-kit';
import { ACTION_KEYS, defaultMethod, fieldProperty } from './profile.ts';

type JsonObject = Record<string, unknown>;

/** Entries by name. A name that is reserved, or was used before, is `lossy`. */
function addUnique(
  target: JsonObject,
  name: string,
  value: unknown,
  isReserved: boolean,
  subject: string,
  options?: SerializeOptions,
): boolean {
  const isFree = !isReserved && !Object.hasOwn(target, name);
  if (isFree) setOwn(target, name, value);
  else warn(options, 'lossy', `Left out "${name}" from ${subject}: the name is reserved or repeated`);
  return isFree;
}

function writeFields(fields: readonly Field[], owner: string, options?: SerializeOptions): JsonObject {
  const written: JsonObject = {};
  for (const { name, attributes, ...properties } of fields) {
    const wire: JsonObject = {};
    for (const [key, value] of Object.entries(properties))
      setOwn(wire, fieldProperty(key)?.toLowerCase() ?? key, value);
    for (const [key, value] of Object.entries(attributes ?? {})) {
      addUnique(
        wire,
        key,
        value,
        key === 'name' || !!fieldProperty(key),
        `the attributes of field "${name}"`,
        options,
      );
    }
    addUnique(written, name, wire, false, `the fields of "${owner}"`, options);
  }
  return written;
}

function writeAction(action: Action, self: string | undefined, options?: SerializeOptions): JsonObject {
  const { name, href, method, title, contentType } = action;
  const wire: JsonObject = {};
  if (href !== undefined && href !== self)
    Object.assign(wire, { href }, action.isTemplated() && { templated: true });
  if (method !== defaultMethod(name)) wire.method = method.toLowerCase();
  if (title !== undefined) wire.title = title;
  if (contentType !== undefined) wire.contentType = contentType;
  for (const [key, value] of Object.entries(action.attributes)) {
    addUnique(wire, key, value, ACTION_KEYS.includes(key), `the attributes of action "${name}"`, options);
  }
  return wire;
}

/** The values of `_actions` and `_fields`, without what the defaults already say. */
export function writeActions(
  resource: Resource<object>,
  options?: SerializeOptions,
): { actions: Record<string, JsonObject>; fields: Record<string, JsonObject> } {
  const actions: Record<string, JsonObject> = {};
  const fields: Record<string, JsonObject> = {};
  if (resource.fields.length) fields.self = writeFields(resource.fields, 'self', options);
  const self = resource.actions.some(({ href }) => href !== undefined)
    ? resource.getLink('self')?.href
    : undefined;
  for (const action of resource.actions) {
    const { name } = action;
    const isWritten = addUnique(
      actions,
      name,
      writeAction(action, self, options),
      name === 'self',
      'the actions',
      options,
    );
    if (isWritten && action.fields.length) setOwn(fields, name, writeFields(action.fields, name, options));
  }
  return { actions, fields };
}
