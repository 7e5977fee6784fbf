import type { FieldSyntax } from '@links/plugin-kit/forms';
import { TRUE_OR_FALSE } from '@links/plugin-kit/internal';

/** A JSON object of a document. */
export type Members = Record<string, unknown>;

/** The key of this format in a resource's `shape`. */
export const SHAPE_KEY = 'hal-forms';

/** What a resource remembers of the document that it was read from. */
export interface Shape {
  /** The names of the templates that had no `target`. */
  untargeted: readonly string[];
}

/** The keys of a template that are not its attributes. */
export const TEMPLATE_KEYS: readonly string[] = ['method', 'target', 'title', 'contentType', 'properties'];

export const FIELD_SYNTAX: FieldSyntax = {
  keys: {
    type: 'type',
    prompt: 'title',
    value: 'value',
    required: 'required',
    readOnly: 'readOnly',
    regex: 'pattern',
    min: 'min',
    max: 'max',
    step: 'step',
    minLength: 'minLength',
    maxLength: 'maxLength',
  },
  reserved: ['options'],
};

/** The keys of `options`, and of its `link`, that `Choices` and the field's `value` hold. */
export const OPTIONS_KEYS: readonly string[] = [
  'inline',
  'link',
  'valueField',
  'promptField',
  'minItems',
  'maxItems',
  'selectedValues',
];
export const LINK_KEYS: readonly string[] = ['href', 'type', 'templated'];

/** Spring and the specification's own examples write `null` or `""` for what is absent. An empty `value` is a value. */
export function meansAbsent(key: string, value: unknown): boolean {
  return Object.hasOwn(FIELD_SYNTAX.keys, key) && (value === null || (value === '' && key !== 'value'));
}

/** A `value` is text, so a boolean or a checkbox says `"true"` or `"false"` for its state, unless `checked` or `options` do. */
export function spellsBoolean({ type, value, checked, options }: Members): boolean {
  const isState = (value === 'true' || value === 'false') && checked == null && options == null;
  return isState && typeof type === 'string' && ['checkbox', TRUE_OR_FALSE].includes(type.toLowerCase());
}

/** The `type` of a property that may be a number within bounds, or text of such a length. It is judged as text. */
export const RANGE_OR_SIZE = 'range-or-size';

/** Spring writes `range` both for a number's `@Range` and for a text's `@Size`: two counts, and never a `step`. */
export function mayBeSize({ type, min, max, step, value }: Members): boolean {
  const isCount = (bound: unknown): boolean => Number.isInteger(bound) && (bound as number) >= 0;
  return type === 'range' && isCount(min) && isCount(max) && step == null && typeof value !== 'number';
}

/** The `step` that a field of this type has by default. A property has none: Spring leaves it out for decimals. */
export function impliedStep(type: unknown): number | undefined {
  if (/^(?:number|range)$/i.test(`${type}`)) return 1;
  return /^(?:time|datetime-local)$/i.test(`${type}`) ? 60 : undefined;
}
