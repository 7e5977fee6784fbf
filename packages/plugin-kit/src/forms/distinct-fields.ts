import type { Attributes, Field, SerializeOptions } from '@links/core';
import { warn } from '../warn.ts';
import { groupOptions, isOption } from './group-options.ts';
import { inputTypeOf } from './input-type.ts';

type Namesakes = [Field, ...Field[]];

function isHidden(field: Field): boolean {
  return inputTypeOf(field) === 'hidden';
}

function unticked({ checked, ...others }: Attributes = {}): Attributes | undefined {
  return Object.keys(others).length ? others : undefined;
}

/** Radios or checkboxes as one field, whose `value` alone says which are ticked. */
function asChoices(namesakes: Namesakes): Field {
  const [group] = groupOptions(namesakes) as Namesakes;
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

function repeatsName(fields: readonly Field[]): boolean {
  const names = new Set<string>();
  for (const { name } of fields) names.add(name);
  return names.size < fields.length;
}

/**
 * An action's fields, for a format that allows one of each name. Radios or checkboxes of one name become a field with
 * choices, and hidden fields one whose value is a list. Any other second field is `lossy`.
 */
export function distinctFields(fields: readonly Field[], options?: SerializeOptions): readonly Field[] {
  if (!repeatsName(fields)) return fields;
  const byName = new Map<string, Namesakes>();
  for (const field of fields) {
    const namesakes = byName.get(field.name);
    if (namesakes) namesakes.push(field);
    else byName.set(field.name, [field]);
  }
  return [...byName.values()].map((namesakes) => asOneField(namesakes, options));
}
