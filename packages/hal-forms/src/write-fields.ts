import type { Field, SerializeOptions } from '@links/core';
import { isRecord, warn } from '@links/plugin-kit';
import { writeField } from '@links/plugin-kit/forms';
import { FIELD_SYNTAX, type Members, meansAbsent, saysIfTicked } from './vocabulary.ts';
import { writeOptions } from './write-choices.ts';

/** A field without what its `options` say: the choices, a selection that is a list, and that it takes a list. */
function withoutOptions(
  { choices, value, attributes, ...field }: Field,
  offered: Members | undefined,
): Field {
  if (!offered) return { ...field, value, attributes };
  const rest: Members = { ...attributes };
  if (isRecord(rest.options)) delete rest.options;
  if (rest.multiple === true && offered.maxItems !== 1) delete rest.multiple;
  return { ...field, value: Array.isArray(value) ? undefined : value, attributes: rest } as Field;
}

/** One member of a template's `properties`. */
export function writeProperty(field: Field, options?: SerializeOptions): Members {
  const offered = field.choices && writeOptions(field, field.choices, options);
  const property = writeField(field.choices ? withoutOptions(field, offered) : field, FIELD_SYNTAX, options);
  for (const key of Object.keys(property)) {
    if (!meansAbsent(key, property[key])) continue;
    warn(options, 'lossy', `Left out the empty ${key} of field "${field.name}"`);
    delete property[key];
  }
  if (offered) property.options = offered;
  // Here the text is what the box sends once it is ticked.
  if (property.value === 'true' && saysIfTicked(property)) property.checked = false;
  return property;
}
