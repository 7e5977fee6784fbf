import type { FieldSyntax } from '@links/plugin-kit/forms';

/** A JSON object of a document. */
export type Members = Record<string, unknown>;

// The keys of each kind of object that are not its attributes.
export const ROOT_KEYS: readonly string[] = ['title', 'properties', 'entities', 'actions', 'links'];
export const SUB_ENTITY_KEYS: readonly string[] = [
  'title',
  'properties',
  'entities',
  'actions',
  'links',
  'rel',
  'href',
];
export const LINK_KEYS: readonly string[] = ['rel', 'href', 'templated'];
export const ACTION_KEYS: readonly string[] = ['name', 'method', 'href', 'title', 'type', 'fields'];
export const CHOICE_KEYS: readonly string[] = ['value', 'title', 'selected'];

/**
 * Siren defines `type`, `title` and `value`. The others are extensions, under the model's names. The `html` ones
 * hold what siren-parser would refuse the whole document for under the plain key.
 */
export const FIELD_SYNTAX: FieldSyntax = {
  keys: {
    type: 'type',
    title: 'title',
    value: 'value',
    required: 'required',
    readOnly: 'readOnly',
    pattern: 'pattern',
    min: 'min',
    max: 'max',
    step: 'step',
    minLength: 'minLength',
    maxLength: 'maxLength',
    htmlType: 'type',
    htmlMin: 'min',
    htmlMax: 'max',
  },
  hasChoices: true,
};

const FIELD_TYPES =
  /^(?:hidden|text|search|tel|url|email|password|datetime|date|month|week|time|datetime-local|number|range|color|checkbox|radio|file)$/i;

/** Whether the specification lists this type of field. */
export function isSirenType(type: string): boolean {
  return FIELD_TYPES.test(type);
}

/** Whether a field's `value` is the schema's list of value objects, and not a default that is a list. */
export function isValueList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.some((member) => member?.value !== undefined);
}

/** The key of this format in a resource's `shape`. */
export const SHAPE_KEY = 'siren';

/** How an entity that was read departs from Siren. Its producer takes these, so they are written back. */
export interface Shape {
  hasTemplates?: boolean;
  repeatsActions?: boolean;
  hasUnlistedTypes?: boolean;
}

/** The class of a sub-entity that is a list. Every relation reads as a list, of which it would seem the only member. */
export const COLLECTION = 'collection';

export function classesOf(entity: Members | undefined): unknown[] {
  return [entity?.class ?? []].flat();
}
