import { Action, type ActionInit, type Field, Link, type LinksError, type ParseOptions } from '@links/core';
import { applyBase, isRecord, pointerTo, setOwn, warn } from '@links/plugin-kit';
import {
  ACTION_KEYS,
  defaultActions,
  defaultMethod,
  FIELD_PROPERTIES,
  fieldProperty,
  type Role,
} from './profile.ts';

type JsonObject = Record<string, unknown>;

export function skip(at: string, reason: string, options?: ParseOptions): void {
  warn(options, 'invalid', `Skipped ${at}: ${reason}`, at);
}

/** An object, or `undefined` for none. PHP writes an empty one as `[]`; anything else is skipped with a warning. */
export function readObject(value: unknown, at: string, options?: ParseOptions): JsonObject | undefined {
  if (isRecord(value)) return value;
  if (Array.isArray(value) && !value.length) return {};
  if (value != null) skip(at, 'it is not an object', options);
}

/** A property's value, or `undefined` when it is of the wrong kind. HTML's spellings of flags and counts are read. */
function readProperty(kind: string, value: unknown): unknown {
  if (kind === 'flag')
    return typeof value === 'string' ? value !== 'false' : typeof value === 'boolean' ? value : undefined;
  if (kind === 'count')
    return /^\d{1,15}$/.test(typeof value === 'object' ? '' : `${value}`) ? Number(value) : undefined;
  return kind === 'any' || typeof value === 'string' || (kind === 'bound' && Number.isFinite(value))
    ? value
    : undefined;
}

function readField(
  name: string,
  description: JsonObject,
  at: string,
  options?: ParseOptions,
): Field | undefined {
  const field: JsonObject = { name };
  const attributes: JsonObject = {};
  for (const [key, given] of Object.entries(description)) {
    if (key === 'name' || given === undefined) continue;
    const property = fieldProperty(key);
    const value = property && readProperty(FIELD_PROPERTIES[property], given);
    if (!property) setOwn(attributes, key, given);
    else if (value !== undefined) field[property] = value;
    else if (given !== null) skip(pointerTo(at, key), `it is no valid ${property}`, options);
  }
  if (Object.keys(attributes).length) field.attributes = attributes;
  try {
    // Checks the values now, so that one bad field does not cost its whole action.
    return new Action({ name, method: 'GET', fields: [field as unknown as Field] }).fields[0];
  } catch (error) {
    skip(at, (error as LinksError).message, options);
  }
}

/** The fields that `_fields` lists under a name: an action's, or `self`. */
export function readFields(
  all: JsonObject | undefined,
  name: string,
  at: string,
  options?: ParseOptions,
): Field[] {
  if (!all || !Object.hasOwn(all, name)) return [];
  const listAt = pointerTo(`${at}/_fields`, name);
  return Object.entries(readObject(all[name], listAt, options) ?? {}).flatMap(([key, value]) => {
    const place = pointerTo(listAt, key);
    const description = readObject(value, place, options);
    return (description && readField(key, description, place, options)) ?? [];
  });
}

function readAction(
  name: string,
  wire: JsonObject,
  fields: Field[],
  at: string,
  options?: ParseOptions,
): Action | [] {
  const method = wire.method ?? defaultMethod(name);
  if (name === 'self' || !method) {
    skip(at, name === 'self' ? 'self is a link, not an action' : 'it names no method', options);
    return [];
  }
  const href = typeof wire.href === 'string' ? applyBase(new Link(wire.href), options, at).href : wire.href;
  const attributes = Object.fromEntries(Object.entries(wire).filter(([key]) => !ACTION_KEYS.includes(key)));
  const optional = {
    href: href ?? undefined,
    title: wire.title ?? undefined,
    contentType: wire.contentType ?? undefined,
  };
  try {
    return new Action({ name, method, ...optional, fields, attributes } as unknown as ActionInit);
  } catch (error) {
    skip(at, (error as LinksError).message, options);
    return [];
  }
}

/** A document's actions, with the defaults made explicit. */
export function readActions(
  document: JsonObject,
  allFields: JsonObject | undefined,
  role: Role,
  at: string,
  options?: ParseOptions,
): Action[] {
  // A malformed list grants nothing: only an absent one stands for the defaults.
  const listed: [string, unknown][] =
    document._actions == null
      ? defaultActions(role).map((name) => [name, {}])
      : Object.entries(readObject(document._actions, `${at}/_actions`, options) ?? {});
  return listed.flatMap(([name, value]) => {
    const place = pointerTo(`${at}/_actions`, name);
    const wire = readObject(value, place, options);
    return wire ? readAction(name, wire, readFields(allFields, name, at, options), place, options) : [];
  });
}
