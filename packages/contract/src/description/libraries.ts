// What Standard Schema does not say, and zod, valibot and ArkType each tell in their own way. Any other library gets
// the careful answer.
import { LinksError } from '@links/core';
import type { Schema } from '../schema.ts';
import { type JsonSchema, takesAnything } from './json-schema.ts';

type Side = 'input' | 'output';

interface Standard {
  vendor?: string;
  jsonSchema?: Record<Side, (options: object) => JsonSchema>;
}

interface Extras {
  /** ArkType's. */
  expression?: string;
  json?: object;
  /** zod's. */
  encode?(output: unknown): unknown;
}

interface ZodPart {
  /** zod/mini has none. */
  meta?(): object | undefined;
  _zod: {
    def: {
      type?: string;
      check?: string;
      format?: string;
      coerce?: boolean;
      fn?: unknown;
      pattern?: RegExp;
      checks?: ZodPart[];
    };
  };
}

interface ValibotPart {
  type: string;
  default?: unknown;
}

/** Each library writes `{}`, which means anything, for what it cannot describe. That would let every member out. */
function markOf(type: unknown): JsonSchema {
  if (type === 'date') return { type: 'string', format: 'date-time', 'x-type': type };
  if (type === 'bigint') return { type: 'integer', 'x-type': type };
  return type === 'undefined' || type === 'void' ? { not: {} } : { 'x-type': 'other' };
}

/** Those of zod's types that take anything, or only hand on what their parts say. */
const ZOD_OPEN = ['unknown', 'any', 'union', 'intersection', 'lazy'];

/** A `pattern` has no flags, so it would refuse what such a regex takes. */
function hasFlags(regex: RegExp | undefined): boolean {
  return /[ims]/.test(regex?.flags ?? '');
}

const MARKING = {
  // zod
  unrepresentable: 'any',
  override({ zodSchema, jsonSchema }: { zodSchema: ZodPart; jsonSchema: JsonSchema }) {
    const { def } = zodSchema._zod;
    if (takesAnything(jsonSchema) && !ZOD_OPEN.includes(def.type as string) && !('innerType' in def))
      Object.assign(jsonSchema, markOf(def.type));
    if (![zodSchema, ...(def.checks ?? [])].some((part) => hasFlags(part._zod.def.pattern))) return;
    delete jsonSchema.pattern;
    delete jsonSchema.allOf;
  },
  // valibot
  errorMode: 'ignore',
  overrideSchema(at: { valibotSchema: { type: string }; jsonSchema: JsonSchema; errors?: unknown }) {
    if (at.errors) return { ...at.jsonSchema, ...markOf(at.valibotSchema.type) };
    if (at.valibotSchema.type === 'loose_object') return { ...at.jsonSchema, additionalProperties: {} };
  },
  overrideAction(at: { valibotAction: { requirement?: RegExp }; jsonSchema: JsonSchema }) {
    if (hasFlags(at.valibotAction.requirement)) delete at.jsonSchema.pattern;
  },
  // ArkType
  fallback: (at: { base: JsonSchema; code: string; unit?: unknown; domain?: string }) => ({
    ...at.base,
    ...markOf(at.code === 'unit' ? typeof at.unit : (at.domain ?? at.code)),
  }),
};

/** By Standard JSON Schema. A schema's input is what travels. */
export function jsonSchemaOf(schema: Schema, at: string, side: Side = 'input', more?: object): JsonSchema {
  const { jsonSchema } = schema['~standard'] as Standard;
  if (!jsonSchema)
    throw new LinksError(
      'invalid',
      `The schema at ${at} has no Standard JSON Schema. Use zod 4.2 or ArkType 2.1.28 or later; wrap a zod/mini schema in its toJSONSchema, and a valibot schema in toStandardJsonSchema, of @valibot/to-json-schema`,
      { at },
    );
  let cause: unknown;
  // A library need offer only one of the two drafts.
  for (const target of ['draft-2020-12', 'draft-07']) {
    try {
      return jsonSchema[side]({ target, libraryOptions: { ...MARKING, ...more } });
    } catch (error) {
      cause = error;
    }
  }
  throw new LinksError('invalid', `The schema at ${at} gives no JSON Schema: ${cause}`, { at, cause });
}

/** Whether the parse of an object drops the members that it does not name, unless it is a loose one. */
export function dropsUnnamed(schema: Schema): boolean {
  return /^(?:zod|valibot)$/.test(`${(schema['~standard'] as Standard).vendor}`);
}

function isZodTransform({ _zod: { def } }: ZodPart): boolean {
  // A `refine` has its `fn`. Any other custom check is handed the value, and may replace it.
  const changes = def.check === 'overwrite' || (def.check === 'custom' && !def.fn);
  return changes || /^(?:pipe|transform|catch)$/.test(`${def.type}`) || !!def.checks?.some(isZodTransform);
}

/** The types, in zod's words and valibot's, whose parse gives back each value that the picker gives it. */
const KEEPING =
  /^(?:string|number|bigint|boolean|date|null|enum|picklist|literal|unknown|any|never|(?:strict_)?object|array|union|(?:exact_)?optional|nullable|nullish|default|readonly)$/;

/** Metadata goes into the JSON Schema as it is, and may name members that the parse drops. */
function reshapes(metadata: object = {}): boolean {
  return Object.keys(metadata).some((key) => /(?:properties|items|Of|\$ref|^type)$/i.test(key));
}

/** A `refine` is the application's own code, and zod tidies a URL as it checks it. */
function zodKeeps({ _zod: { def } }: ZodPart): boolean {
  if (def.coerce || def.check === 'custom' || def.format === 'url') return false;
  return (def.type === undefined || KEEPING.test(def.type)) && (def.checks ?? []).every(zodKeeps);
}

/** valibot's default also takes the place of a `null`. */
function valibotKeeps(schema: ValibotPart): boolean {
  return KEEPING.test(schema.type) && !(schema.type.startsWith('null') && schema.default !== undefined);
}

/** valibot shows a pipe's steps but not its fallback, so that is looked for from the schema around it. */
function mayHoldFallback(schema: object): boolean {
  const parts = Object.values(schema).flatMap((part) => [part, ...Object.values(Object(part))]);
  return 'getter' in schema || [schema, ...parts].some((part) => 'fallback' in Object(part));
}

/** What a schema's parse may do to a value that it takes. With neither, it gives each back as it came. */
interface Powers {
  /** It may change one, as a mask or a fallback does. */
  transforms: boolean;
  /** It coerces, runs the application's own code, or has a part that is not known here. */
  isUncertain: boolean;
}

export function powersOf(schema: Schema, at: string): Powers {
  const { expression, json } = schema as Extras;
  // ArkType writes a morph with an arrow, and one may hide behind an alias. Its JSON refers to a function by `$ark`.
  if (expression)
    return {
      transforms: /=>|\$\w/.test(expression),
      isUncertain: !json || /\$ark|"undeclared":"delete"/.test(JSON.stringify(json)),
    };
  const powers = { transforms: !dropsUnnamed(schema), isUncertain: false };
  function countParts(typeMode: string): number {
    let count = 0;
    jsonSchemaOf(schema, at, 'input', {
      override({ zodSchema }: { zodSchema: ZodPart }) {
        powers.transforms ||= isZodTransform(zodSchema);
        powers.isUncertain ||= !zodKeeps(zodSchema) || !zodSchema.meta || reshapes(zodSchema.meta());
      },
      typeMode,
      overrideSchema({ valibotSchema }: { valibotSchema: ValibotPart }) {
        count++;
        powers.transforms ||= mayHoldFallback(valibotSchema);
        powers.isUncertain ||= !valibotKeeps(valibotSchema);
      },
      overrideAction({
        valibotAction,
        errors,
      }: {
        valibotAction: { kind: string; metadata?: object };
        errors?: unknown;
      }) {
        powers.transforms ||= valibotAction.kind === 'transformation';
        powers.isUncertain ||= !!errors || reshapes(valibotAction.metadata);
      },
    });
    return count;
  }
  // Only with `ignore` does valibot go past a pipe's first schema, and a later one may drop members.
  if (countParts('ignore') > countParts('input')) powers.transforms = true;
  return powers;
}

/** Whether a schema may change a value, as a mask or a fallback does. */
export function mayTransform(schema: Schema, at: string): boolean {
  return powersOf(schema, at).transforms;
}

/** Whether ArkType's `{}` may stand for a morph from anything, whose output keeps members that it does not name. */
export function hasOpenMorph(schema: Schema): boolean {
  return !!(schema as Extras).expression?.includes('(In: unknown)');
}

/** The input that gives an output, by zod's codecs. There is none in another library, or past a one-way transform. */
export function encode(schema: Schema, outputOf: () => unknown): unknown {
  try {
    return (schema as Extras).encode?.(outputOf());
  } catch {
    return undefined;
  }
}
