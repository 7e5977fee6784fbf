import { LinksError } from '@links/core';
import type { Schema } from '../schema.ts';

/** The keywords of JSON Schema 2020-12 that are read here. */
export interface JsonSchema {
  $ref?: string;
  type?: string | string[];
  const?: unknown;
  enum?: unknown[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  patternProperties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  propertyNames?: JsonSchema;
  prefixItems?: JsonSchema[];
  items?: JsonSchema | boolean;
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

interface Converter {
  jsonSchema?: { input(options: object): JsonSchema };
}

/** How zod, valibot and ArkType are each told to write `{}` for what JSON Schema cannot say, such as a `Date`. */
const LIBRARY_OPTIONS = {
  unrepresentable: 'any',
  errorMode: 'ignore',
  fallback: ({ base }: { base: unknown }) => base,
  // valibot also gives up on a wrapper such as `nonOptional`, and `{}` would let every member inside it out.
  overrideSchema: ({ valibotSchema, errors }: { valibotSchema: object; errors?: unknown }) =>
    errors && 'wrapped' in valibotSchema ? { additionalProperties: false } : undefined,
};

/** What a schema takes, by Standard JSON Schema. That is what travels: its output may be anything. */
export function jsonSchemaOf(schema: Schema, at: string): JsonSchema {
  const { jsonSchema } = schema['~standard'] as Converter;
  if (!jsonSchema)
    throw new LinksError(
      'invalid',
      `The schema at ${at} has no Standard JSON Schema. Use zod 4.2 or ArkType 2.1.28 or later; wrap a valibot schema in toStandardJsonSchema, of @valibot/to-json-schema`,
      { at },
    );
  try {
    return jsonSchema.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS });
  } catch (cause) {
    throw new LinksError('invalid', `The schema at ${at} gives no JSON Schema: ${cause}`, { at, cause });
  }
}

function resolve($ref: string, root: JsonSchema): JsonSchema {
  const steps = $ref.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const target = steps.shift() === '#' && steps.reduce((outer, step) => Object(outer)[step], root);
  if (!target) throw new LinksError('invalid', `A schema refers to ${$ref}, which is not in it`);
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

/** The ways to meet a schema, each with no `$ref`, union or intersection at its top. */
export function branchesOf(schema: JsonSchema, root: JsonSchema): JsonSchema[] {
  const { $ref, anyOf, oneOf, allOf = [], ...own } = schema;
  const types = Array.isArray(own.type) ? own.type.map((type) => ({ ...own, type })) : [own];
  const choices = [$ref && [resolve($ref, root)], anyOf, oneOf, ...allOf.map((part) => [part])];
  return choices.reduce<JsonSchema[]>((branches, choice) => {
    if (!choice) return branches;
    const others = choice.flatMap((each) => branchesOf(each, root));
    return branches.flatMap((branch) => others.map((other) => both(branch, other)));
  }, types);
}

/** The values that a branch lists, if it takes no others. */
export function valuesOf(branch: JsonSchema): unknown[] | undefined {
  return 'const' in branch ? [branch.const] : branch.enum;
}

/** One member of an object, across all the branches that have it. */
export interface Member {
  name: string;
  branches: JsonSchema[];
  /** What it says beside its branches, such as a title. */
  schema: JsonSchema;
  isRequired: boolean;
}

/** The members that the schema of an object names. */
export function membersOf(root: JsonSchema): Member[] {
  const objects = branchesOf(root, root).filter(({ properties }) => properties);
  const names = new Set(objects.flatMap(({ properties }) => Object.keys(properties as object)));
  return Array.from(names, (name) => {
    const schemas = objects.flatMap(({ properties = {} }) =>
      Object.hasOwn(properties, name) ? (properties[name] as JsonSchema) : [],
    );
    return {
      name,
      schema: schemas[0] as JsonSchema,
      branches: schemas.flatMap((schema) => branchesOf(schema, root)),
      isRequired: objects.every(({ required }) => required?.includes(name)),
    };
  });
}
