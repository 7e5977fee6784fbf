import {
  Action,
  type ActionInit,
  type AttributeValue,
  type Field,
  type ParseOptions,
  type Parser,
  type Resource,
  type ResourceInit,
} from '@links/core';
import {
  applyBaseToAction,
  ownValue,
  placeOf,
  readEntries,
  readList,
  readObject,
  warnSkipped,
} from '@links/plugin-kit';
import { readAttributes, readField, readString } from '@links/plugin-kit/forms';
import { TRUE_OR_FALSE } from '@links/plugin-kit/internal';
import { readHalResource } from '@links/serializer-hal/profile';
import { encode } from './encode.ts';
import { readChoices, unknownOptions } from './read-choices.ts';
import { withHtarget } from './target.ts';
import {
  FIELD_SYNTAX,
  impliedStep,
  type Members,
  mayBeSize,
  meansAbsent,
  RANGE_OR_SIZE,
  SHAPE_KEY,
  type Shape,
  spellsBoolean,
  TEMPLATE_KEYS,
} from './vocabulary.ts';

const FLAGS = ['required', 'readOnly', 'templated'];

function normalized(property: Members, state: Members): Members {
  const members = { ...property };
  for (const key of Object.keys(members)) if (meansAbsent(key, members[key])) members[key] = undefined;
  // The specification has a flag with an unrecognized value be false.
  for (const flag of FLAGS) {
    const given = members[flag];
    if (typeof given === 'string') members[flag] = ['true', flag.toLowerCase()].includes(given.toLowerCase());
  }
  // Spring gives a boolean no type, so only the resource's state shows it.
  const { name, type, options } = members;
  const isUntyped = type === undefined && options == null && typeof name === 'string';
  if (isUntyped && typeof ownValue(state, name) === 'boolean') members.type = TRUE_OR_FALSE;
  if (spellsBoolean(members)) members.value = members.value === 'true';
  if (mayBeSize(members)) members.type = RANGE_OR_SIZE;
  if (impliedStep(members.type)) members.step ??= 'any';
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
function readProperty(property: Members, state: Members, at: string, options?: ParseOptions): Field {
  const field = readField(normalized(property, state), at, FIELD_SYNTAX, options);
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

function unlessEmpty<Value>(value: Value): Value | undefined {
  return value === null || value === '' ? undefined : value;
}

function readTemplate(
  name: string,
  template: Members,
  state: Members,
  at: string,
  options?: ParseOptions,
): Action {
  const readInput = (property: Members, place: string) => readProperty(property, state, place, options);
  const action = new Action({
    name,
    // The constructor refuses a bad method or target. To guess at either would send the wrong request.
    method: unlessEmpty(template.method) ?? 'GET',
    href: unlessEmpty(template.target),
    title: unlessEmpty(readString(template, 'title', at, options)),
    contentType: unlessEmpty(readString(template, 'contentType', at, options)),
    fields: readList(template.properties, placeOf(at, 'properties', options), readInput, options),
    attributes: readAttributes(template, TEMPLATE_KEYS),
  } as unknown as ActionInit);
  return applyBaseToAction(action, options, at);
}

/** Reads a resource's `_templates`, which are at the JSON pointer `at`, as its parts. */
function readTemplates(resource: Members, at: string, options?: ParseOptions): ResourceInit {
  const actions = readEntries(
    resource._templates,
    at,
    (name, each, place) => readTemplate(name, each, resource, place, options),
    options,
  );
  const untargeted = actions.filter(({ href }) => href === undefined).map(({ name }) => name);
  return { actions, shape: { [SHAPE_KEY]: { untargeted } satisfies Shape } };
}

/**
 * Reads a HAL-FORMS document, or plain HAL, from text, bytes or an already parsed value. Each resource's templates
 * become its actions. `State` is a claim: it is not checked.
 *
 * @example
 * parseHalForms(await response.text()).getAction('updateEmployee')?.fields;
 */
export function parseHalForms<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: ParseOptions,
): Resource<State> {
  const root = readHalResource(input, options, {
    name: 'HAL-FORMS',
    reserved: ['_templates'],
    read: (members, at) =>
      members._templates === undefined ? undefined : readTemplates(members, `${at}/_templates`, options),
  });
  return withHtarget(root, options) as Resource<State>;
}

/** Reads `application/prs.hal-forms+json`, and `application/hal+json`, which Spring sends when it has no template. */
export const halFormsParser: Parser = {
  mediaTypes: ['application/prs.hal-forms+json', 'application/hal+json'],
  parse: parseHalForms,
  encode,
};
