import type { AttributeValue, Field, ParseOptions } from '@links/core';
import { placeOf, readObject, warnSkipped } from '@links/plugin-kit';
import { readField } from '@links/plugin-kit/forms';
import { readChoices, unknownOptions } from './read-choices.ts';
import { FIELD_SYNTAX, type Members, meansAbsent, saysIfTicked } from './vocabulary.ts';

const FLAGS = ['required', 'readOnly', 'templated'];

function normalized(property: Members): Members {
  const members = { ...property };
  for (const key of Object.keys(members)) if (meansAbsent(key, members[key])) members[key] = undefined;
  // The specification has a flag with an unrecognized value be false.
  for (const flag of FLAGS) {
    const given = members[flag];
    if (typeof given === 'string') members[flag] = ['true', flag.toLowerCase()].includes(given.toLowerCase());
  }
  if (saysIfTicked(members)) members.value = members.value === 'true';
  return members;
}

/** Options with neither `inline` nor `link` are invalid, and the specification has them ignored. */
function readOptions(value: unknown, at: string, options?: ParseOptions): Members | undefined {
  const offered = readObject(value, at, options);
  if (!offered || (offered.inline ?? offered.link) != null) return offered;
  if (Object.values(offered).some((member) => member != null))
    warnSkipped(at, 'it has neither inline nor link', options);
}

/** `selectedValues` wins over `value`, where Spring puts the selection. One choice of one is no list. */
function selectionOf(selectedValues: unknown, value: unknown, isSingle: boolean): unknown {
  const listed = selectedValues == null ? undefined : [selectedValues].flat();
  if (listed?.length === 1 && listed[0] === value) return value;
  const selection = listed?.length ? listed : (value ?? listed);
  return isSingle && Array.isArray(selection) && selection.length <= 1 ? selection[0] : selection;
}

/** Reads one member of a template's `properties`. */
export function readProperty(property: Members, at: string, options?: ParseOptions): Field {
  const field = readField(normalized(property), at, FIELD_SYNTAX, options);
  const place = placeOf(at, 'options', options);
  const offered = readOptions(property.options, place, options);
  if (!offered) return field;

  const choices = readChoices(offered, place, options);
  const isSingle = choices.maxItems === 1;
  const value = selectionOf(offered.selectedValues, field.value, isSingle) as AttributeValue | undefined;
  const unknown = unknownOptions(offered);
  const attributes = {
    ...(!isSingle && { multiple: true }),
    ...field.attributes,
    ...(unknown && { options: unknown }),
  };
  return { ...field, value, choices, attributes: Object.keys(attributes).length ? attributes : undefined };
}
