import type { Action, AttributeValue, Choice, Choices, Field, Resource, SerializeOptions } from '@links/core';
import { warn, writeJson } from '@links/plugin-kit';
import { distinctFields, writeAttributes, writeField } from '@links/plugin-kit/forms';
import {
  ACTION_KEYS,
  CHOICE_KEYS,
  FIELD_SYNTAX,
  isSirenType,
  isValueList,
  type Members,
  type Shape,
} from './vocabulary.ts';

/** Makes the `class` of an object that is being written what Siren requires: a list of texts. */
export function mendClass(written: Members, owner: string, options?: SerializeOptions): void {
  if (written.class === undefined) return;
  const names = Array.isArray(written.class) ? [...written.class] : [written.class];
  const isText = names.every((name) => typeof name === 'string');
  if (!isText) warn(options, 'lossy', `Left out the class of ${owner}: it is not text`);
  written.class = isText ? names : undefined;
}

/** A selection is often text where the choices are numbers. */
function keyOf(value: AttributeValue): string {
  return typeof value === 'string' ? value : writeJson(value);
}

/** The schema's list of value objects. A selection that is not among them is added: a PUT without it would erase it. */
function writeValueList(
  field: Field,
  items: readonly Choice[],
  owner: string,
  options?: SerializeOptions,
): Members[] {
  const selection = field.value === undefined ? [] : [field.value].flat();
  const unmatched = new Map((selection as AttributeValue[]).map((value) => [keyOf(value), value]));
  const list: Members[] = items.map(({ value, title, attributes }) => {
    const written = { value, title, selected: unmatched.delete(keyOf(value)) || undefined };
    writeAttributes(written, attributes, CHOICE_KEYS, `a choice of ${owner}`, options);
    return written;
  });
  if (unmatched.size) warn(options, 'lossy', `Added a value of ${owner} to its choices`);
  return list.concat([...unmatched.values()].map((value) => ({ value, selected: true })));
}

/** A field without what the list of value objects says. */
function withoutItems({ value, choices, ...field }: Field): Field {
  const { items, ...others } = choices as Choices;
  return Object.keys(others).length ? { ...field, choices: others } : field;
}

/** Whether Siren would take the field's value for a list of choices. */
function losesValue({ choices, value }: Field): boolean {
  return !choices?.items?.length && isValueList(value);
}

function moveMember(written: Members, from: string, to: string): void {
  written[to] = written[from];
  written[from] = undefined;
}

/** A member of an action's `fields`. */
function writeInput(field: Field, shape: Shape, options?: SerializeOptions): Members {
  const owner = `field "${field.name}"`;
  const { choices, type } = field;
  const items = choices?.items?.length ? choices.items : undefined;
  const written = writeField(items ? withoutItems(field) : field, FIELD_SYNTAX, options);
  if (items) {
    written.value = writeValueList(field, items, owner, options);
  } else if (losesValue(field)) {
    warn(options, 'lossy', `Left out the value of ${owner}: Siren would take it for a list of choices`);
    written.value = undefined;
  }
  if (typeof type === 'string' && !isSirenType(type) && !shape.hasUnlistedTypes)
    moveMember(written, 'type', 'htmlType');
  if (typeof written.min === 'string') moveMember(written, 'min', 'htmlMin');
  if (typeof written.max === 'string') moveMember(written, 'max', 'htmlMax');
  mendClass(written, owner, options);
  return written;
}

/** A member of `actions`. `href` is the action's own, or what stands in for it. */
function writeAction(action: Action, href: string, shape: Shape, options?: SerializeOptions): Members {
  const { name, title, method, fields } = action;
  const owner = `action "${name}"`;
  const written = {
    name,
    title,
    method,
    href,
    // The model's default is JSON, and Siren's is form encoding.
    type: action.contentType || 'application/json',
    fields: fields.length
      ? distinctFields(fields, options).map((field) => writeInput(field, shape, options))
      : undefined,
  };
  writeAttributes(written, action.attributes, ACTION_KEYS, owner, options);
  mendClass(written, owner, options);
  return written;
}

/** Siren requires an href. An empty one names the document, which stands in for the `self` of a root alone. */
export function writeActions(
  resource: Resource<object>,
  isRoot: boolean,
  shape: Shape,
  options?: SerializeOptions,
): Members[] {
  const actions: Members[] = [];
  if (!resource.actions.length) return actions;
  const names = new Set<string>();
  for (const action of resource.actions) {
    const target = action.href === undefined ? resource.getLink('self') : action;
    const href = target?.href ?? (isRoot ? '' : undefined);
    if (href === undefined)
      warn(
        options,
        'lossy',
        `Left out action "${action.name}": it has no href, and its resource no self link`,
      );
    else if (target?.isTemplated() && !shape.hasTemplates)
      warn(options, 'lossy', `Left out action "${action.name}": ${href} is a template`);
    else if (names.has(action.name) && !shape.repeatsActions)
      warn(options, 'lossy', `Left out a second action named "${action.name}"`);
    else if (action.method === 'PUT' && action.fields.some(losesValue))
      warn(options, 'lossy', `Left out action "${action.name}": it would erase a value`);
    else {
      names.add(action.name);
      actions.push(writeAction(action, href, shape, options));
    }
  }
  return actions;
}
