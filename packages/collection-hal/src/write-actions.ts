import type { Action, Field, Resource, SerializeOptions } from '@links/core';
import { countRepeat, setOwn, warn } from '@links/plugin-kit';
import { distinctByName, distinctFields, writeAttributes, writeField } from '@links/plugin-kit/forms';
import { ACTION_KEYS, defaultMethod, FIELD_SYNTAX, type Members } from './vocabulary.ts';

function writeFields(fields: readonly Field[], options?: SerializeOptions): Members {
  const byName: Members = {};
  for (const field of fields) {
    const { name, ...description } = writeField(field, FIELD_SYNTAX, options);
    setOwn(byName, field.name, description);
  }
  return byName;
}

function writeAction(action: Action, resource: Resource<object>, options?: SerializeOptions): Members {
  const { name, href, method, title, contentType } = action;
  countRepeat(action, options);
  const written: Members = {};
  if (href !== undefined && href !== resource.getLink('self')?.href) {
    written.href = href;
    if (action.isTemplated()) written.templated = true;
  }
  if (method !== defaultMethod(name)) written.method = method.toLowerCase();
  if (title !== undefined) written.title = title;
  if (contentType !== undefined) written.contentType = contentType;
  writeAttributes(written, action.attributes, ACTION_KEYS, `action "${name}"`, options);
  return written;
}

/** The values of `_actions` and `_fields`, without what the defaults already say. */
export function writeActions(
  resource: Resource<object>,
  options?: SerializeOptions,
): { actions: Record<string, Members>; fields: Record<string, Members> } {
  const actions: Record<string, Members> = {};
  const fields: Record<string, Members> = {};
  if (resource.fields.length)
    fields.self = writeFields(distinctByName(resource.fields, 'field', options), options);
  for (const action of distinctByName(resource.actions, 'action', options)) {
    if (action.name === 'self') {
      warn(options, 'lossy', 'Left out action "self": the name is reserved');
      continue;
    }
    setOwn(actions, action.name, writeAction(action, resource, options));
    if (action.fields.length)
      setOwn(fields, action.name, writeFields(distinctFields(action.fields, options), options));
  }
  return { actions, fields };
}
