import { LinksError } from '@links/core';
import { memberOf } from '../values.ts';

/** The keywords of JSON Schema that are read here. */
export interface JsonSchema {
  /** What the library takes here, where JSON Schema has no word for it. `other` is not to be read as anything. */
  'x-type'?: 'date' | 'bigint' | 'other';
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  not?: JsonSchema;
  properties?: Record<string, JsonSchema>;
  required?: string[];
  patternProperties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  propertyNames?: JsonSchema;
  prefixItems?: JsonSchema[];
  items?: JsonSchema | boolean;
  additionalItems?: JsonSchema | boolean;
  minItems?: number;
  maxItems?: number;
  title?: string;
  default?: unknown;
  format?: string;
  pattern?: string;
  minLength?: number;
  maxLength?: number;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
}

/** The keywords that say what a value is. */
const DEFINING = /^(?:x-type|type|properties|additionalProperties|const|enum|not|\$ref|anyOf|oneOf|allOf)$/;

/** Whether a branch means to take any value, as `z.unknown()` does. */
export function takesAnything(branch: JsonSchema): boolean {
  return !Object.keys(branch).some((key) => DEFINING.test(key));
}

export function isForObjects({ type, properties }: JsonSchema): boolean {
  return type === 'object' || !!properties;
}

function pointedAt(pointer: string, root: JsonSchema): JsonSchema | undefined {
  const steps = pointer.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  return steps.shift() === '#' ? steps.reduce((outer, step) => Object(outer)[step], root) : undefined;
}

/** The part of a schema that one of its `$ref`s points at. */
export function resolveRef($ref: string, root: JsonSchema): JsonSchema {
  // RFC 6901 6 has it percent-encoded, which not every library does.
  const target =
    pointedAt($ref, root) ?? pointedAt($ref.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent), root);
  if (target === undefined) throw new LinksError('invalid', `A schema refers to ${$ref}, which is not in it`);
  return target;
}

/** One schema that says what both do. */
function both(left: JsonSchema, right: JsonSchema): JsonSchema {
  const merged = { ...left, ...right };
  if (left.required && right.required) merged.required = [...left.required, ...right.required];
  if (left.items && right.items) merged.items = { allOf: [left.items, right.items] as JsonSchema[] };
  if (left.properties && right.properties) {
    const shared = Object.entries(left.properties)
      .filter(([name]) => Object.hasOwn(right.properties as object, name))
      .map(([name, member]) => [name, { allOf: [member, right.properties?.[name]] }]);
    merged.properties = { ...left.properties, ...right.properties, ...Object.fromEntries(shared) };
  }
  return merged;
}

/**
 * The ways to meet a schema, each with no `$ref`, union or intersection at its top. `never` has none. `outer` are
 * the unions that led here: one that holds itself adds nothing the second time.
 */
export function branchesOf(
  schema: JsonSchema | boolean,
  root: JsonSchema,
  outer: JsonSchema[] = [],
): JsonSchema[] {
  if (typeof schema === 'boolean') return schema ? [{}] : [];
  if (outer.includes(schema) || (schema.not && !Object.keys(schema.not).length)) return [];
  const { $ref, anyOf, oneOf, allOf = [], ...own } = schema;
  // A tuple, as draft-07 writes it.
  if (Array.isArray(own.items)) Object.assign(own, { prefixItems: own.items, items: own.additionalItems });
  const types = Array.isArray(own.type) ? own.type.map((type) => ({ ...own, type })) : [own];
  const choices = [$ref && [resolveRef($ref, root)], anyOf, oneOf, ...allOf.map((part) => [part])];
  return choices.reduce<JsonSchema[]>((branches, choice) => {
    if (!choice) return branches;
    const others = choice.flatMap((each) => branchesOf(each, root, [...outer, schema]));
    return branches.flatMap((branch) => others.map((other) => both(branch, other)));
  }, types);
}

/**
 * Gives a function that finds the branches which a schema has for the value at a path. All within an undescribed value
 * is undescribed. Each step is worked out once, since the paths of one value share their beginnings.
 */
export function branchFinder(root: JsonSchema): (path: readonly string[]) => JsonSchema[] {
  const within = (branch: JsonSchema, step: string): JsonSchema[] => {
    if (takesAnything(branch) || branch['x-type'] === 'other') return [branch];
    const { properties = {}, prefixItems = [], patternProperties = {}, items, additionalProperties } = branch;
    const named = memberOf(properties, step) ?? prefixItems[Number(step)];
    const schemas = named
      ? [named]
      : [...Object.values(patternProperties), items ?? additionalProperties ?? false];
    return schemas.flatMap((schema) => branchesOf(schema, root));
  };
  const top = branchesOf(root, root);
  const steps = new Map<JsonSchema[], Map<string, JsonSchema[]>>();
  return (path) =>
    path.reduce((branches, step) => {
      const known = steps.get(branches) ?? new Map<string, JsonSchema[]>();
      if (!known.has(step))
        steps.set(
          branches,
          known.set(step, [...new Set(branches.flatMap((branch) => within(branch, step)))]),
        );
      return known.get(step) as JsonSchema[];
    }, top);
}

/** The values that a branch lists, if it takes no others. */
export function valuesOf(branch: JsonSchema): unknown[] | undefined {
  return 'const' in branch ? [branch.const] : branch.enum;
}
