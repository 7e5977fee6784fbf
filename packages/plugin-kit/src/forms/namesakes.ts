import type { Attributes, Field, SerializeOptions } from '@links/core';
import { groupBy } from '../records.ts';
import { warn } from '../warn.ts';
import { inputTypeOf } from './field-kinds.ts';

/** Whether a field is a writable radio or checkbox whose `value` is what it sends when ticked. */
export function isOption(field: Field): boolean {
  const type = inputTypeOf(field);
  // A checkbox's `true` or `false` says whether it is ticked.
  const sendsValue = type === 'radio' || (type === 'checkbox' && typeof field.value !== 'boolean');
  return sendsValue && field.value != null && !field.choices && !field.readOnly;
}

type Namesakes = [Field, ...Field[]];

/** Radios or checkboxes of one name as one field with choices. */
export function mergeOptions(options: Namesakes): Field {
  const [{ name, type, relation, nullable, alwaysSent }] = options;
  const error = options.find(({ attributes }) => attributes?.error)?.attributes?.error;
  return {
    name,
    type,
    relation,
    nullable,
    alwaysSent,
    required: options.some(({ required }) => required),
    value: options.filter(({ attributes }) => attributes?.checked).map(({ value = null }) => value),
    choices: { items: options.map(({ value = null, title, attributes }) => ({ value, title, attributes })) },
    attributes: error ? { error } : {},
  };
}

/** Radios or checkboxes that share a name become one field with choices, in the place of the first. */
export function groupOptions(fields: readonly Field[]): Field[] {
  const byName = groupBy(fields.filter(isOption), ({ name }) => name);
  return fields.flatMap((field) => {
    const options = isOption(field) ? byName.get(field.name) : undefined;
    if (!options || options.length === 1) return field;
    return field === options[0] ? mergeOptions(options) : [];
  });
}

function isHidden(field: Field): boolean {
  return inputTypeOf(field) === 'hidden';
}

function unticked({ checked, ...others }: Attributes = {}): Attributes | undefined {
  return Object.keys(others).length ? others : undefined;
}

/** Radios or checkboxes as one field, whose `value` alone says which are ticked. */
function asChoices(namesakes: Namesakes): Field {
  const group = mergeOptions(namesakes);
  const ticked = [group.value].flat();
  const items = group.choices?.items?.map((item) => ({ ...item, attributes: unticked(item.attributes) }));
  return {
    ...group,
    required: group.required || undefined,
    // As in a browser, the last radio that is ticked wins.
    value: inputTypeOf(group) === 'radio' ? ticked.at(-1) : group.value,
    choices: { items },
  };
}

function asOneField(namesakes: Namesakes, options?: SerializeOptions): Field {
  const [first] = namesakes;
  if (namesakes.length === 1) return first;
  if (namesakes.every(isHidden)) return { ...first, value: namesakes.flatMap(({ value }) => value ?? []) };
  // A hidden field beside a checkbox only sends its "no".
  const visible = namesakes.filter((field) => !isHidden(field)) as Namesakes;
  const isGroup = visible.length > 1 && visible.every(isOption);
  if (!isGroup || visible.length < namesakes.length)
    warn(options, 'lossy', `Left out a second field named "${first.name}"`);
  return isGroup ? asChoices(visible) : visible[0];
}

/**
 * An action's fields, for a format that allows one of each name. Radios or checkboxes of one name become a field with
 * choices, and hidden fields one whose value is a list. Any other second field is `lossy`.
 */
export function distinctFields(fields: readonly Field[], options?: SerializeOptions): readonly Field[] {
  const byName = groupBy(fields, ({ name }) => name);
  if (byName.size === fields.length) return fields;
  return [...byName.values()].map((namesakes) => asOneField(namesakes, options));
}

/**
 * The first action or field of each name, for a format that keys them by name. The later ones are `lossy`.
 * `kind` names them in a warning: `action`.
 */
export function distinctByName<Named extends { readonly name: string }>(
  list: readonly Named[],
  kind: string,
  options?: SerializeOptions,
): Named[] {
  const byName = new Map<string, Named>();
  for (const member of list) {
    if (byName.has(member.name)) warn(options, 'lossy', `Left out a second ${kind} named "${member.name}"`);
    else byName.set(member.name, member);
  }
  return [...byName.values()];
}
