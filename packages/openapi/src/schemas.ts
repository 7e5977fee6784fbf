// The document's named schemas, and a description's JSON Schemas as they stand among them.
import {
  type DescribedAction,
  type DescribedKind,
  type DescribedSchema,
  type Member,
  resolveRef,
  type ValueType,
} from '@links/contract/description';
import { isRecord } from '@links/plugin-kit';

export type Schema = Record<string, unknown>;

export const TEXT: Schema = { type: 'string' };

const SCHEMA_OF_TYPE: Record<ValueType, Schema> = {
  string: TEXT,
  integer: { type: 'integer' },
  number: { type: 'number' },
  bigint: { type: 'integer', format: 'int64' },
  boolean: { type: 'boolean' },
  date: { type: 'string', format: 'date-time' },
  other: TEXT,
};

/** Keywords whose value is data, and those whose value has a schema under each of its keys. */
const HOLDS_DATA = ['const', 'default', 'enum', 'example', 'examples'];
const HOLDS_NAMES = ['properties', 'patternProperties', 'dependentSchemas'];
/** These belong to a schema that stands alone, or to the contract. */
const LEFT_OUT = ['$schema', '$id', '$defs', 'definitions', 'x-type'];

/** The schema of a value in a URL. */
export function schemaOfType(type: ValueType): Schema {
  return SCHEMA_OF_TYPE[type];
}

export function listOf(items: Schema): Schema {
  return { type: 'array', items };
}

/** An object with no members but these. */
export function objectOf(properties: Record<string, Schema>, required: readonly string[] = []): Schema {
  return {
    type: 'object',
    properties,
    ...(required.length > 0 && { required }),
    additionalProperties: false,
  };
}

export function mapValues<Value, Result>(
  entries: Iterable<readonly [string, Value]>,
  map: (value: Value, name: string) => Result,
): Record<string, Result> {
  return Object.fromEntries(Array.from(entries, ([name, value]) => [name, map(value, name)]));
}

/** `issue-labels` as `IssueLabels`. A component's name may hold little else than ASCII letters and digits. */
export function pascalCase(name: string): string {
  const words = name
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/gi) ?? ['unnamed'];
  return words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
}

/** A name that is not taken: the one that is wanted, else that with a number. */
export function freeName(wanted: string, taken: { has(name: string): boolean }): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted}${number}`;
  return name;
}

/** Whether a state may have members that its schema does not name. */
export function isOpen({ json }: DescribedSchema): boolean {
  return !json.properties || !!json.additionalProperties || !!json.patternProperties;
}

/** JSON Schema reads a pattern with the flag `u`, under which one such as `\_` is an error. */
function isPattern(source: string): boolean {
  try {
    return !!new RegExp(source, 'u');
  } catch {
    return false;
  }
}

/** A PATCH fills in no default. Nor does a PUT for a relation's name or key, or for an optional member that is hidden. */
function mayKeepStored({ method, subject: { relations, state } }: DescribedAction): boolean {
  const mayHide = [...(state?.members.values() ?? [])].some(({ isRequired }) => !isRequired);
  return method === 'PATCH' || (method === 'PUT' && (relations.size > 0 || mayHide));
}

/** `components.schemas`. Each is added when it is first referred to. */
export class Schemas {
  readonly byName = new Map<string, Schema>();
  readonly #names = new Map<unknown, string>();
  readonly #maySelect: boolean;
  /** For each input, the keywords that the server does not honour in it. */
  readonly #untrue = new Map<DescribedSchema | undefined, RegExp>();

  /** `maySelect`: a request's `fields[…]` may leave out any member but the id. */
  constructor(kinds: Iterable<DescribedKind>, maySelect: boolean) {
    this.#maySelect = maySelect;
    // The kinds come first, so that they get their own names.
    const all = [...kinds];
    for (const kind of all) this.#reserve(kind, kind.name);
    // zod writes `readOnly` for a frozen value, which is taken like any other.
    for (const action of all.flatMap(({ actions }) => [...actions.values()]))
      this.#untrue.set(action.input, mayKeepStored(action) ? /^(?:readOnly|default)$/ : /^readOnly$/);
    for (const kind of all) this.byName.set(this.nameOf(kind), this.#stateOf(kind));
  }

  nameOf(kind: DescribedKind): string {
    return this.#names.get(kind) as string;
  }

  /** A reference to the schema that `owner` stands for, which `make` gives on first use. */
  named(owner: unknown, wanted: string, make: () => Schema): Schema {
    if (!this.#names.has(owner)) {
      const name = this.#reserve(owner, wanted);
      this.byName.set(name, make());
    }
    return { $ref: `#/components/schemas/${this.#names.get(owner)}` };
  }

  ofKind(kind: DescribedKind): Schema {
    return { $ref: `#/components/schemas/${this.nameOf(kind)}` };
  }

  /** A reference to a whole input, or to a whole state from within itself. */
  ofWhole(described: DescribedSchema, name: string): Schema {
    return this.named(described.json, name, () => this.#copy(described.json, described, name));
  }

  /** The members of a state or an input. That of a union takes what any of its branches takes. */
  ofMembers(described: DescribedSchema | undefined, name: string): Record<string, Schema> {
    const schemaOf = ({ schema, branches, isNullable }: Member): object =>
      described?.json.properties
        ? schema
        : { anyOf: [...branches, ...(isNullable ? [{ type: 'null' }] : [])] };
    return mapValues(described?.members ?? [], (member) =>
      this.#copy(schemaOf(member), described as DescribedSchema, name),
    );
  }

  /** The members of a kind's state that every reply has. */
  requiredOf({ state, items }: DescribedKind): string[] {
    const isAlwaysThere = (name: string): boolean => !this.#maySelect || !!items || name === 'id';
    const members = [...(state?.members.values() ?? [])];
    return members
      .filter(({ name, isRequired }) => isRequired && isAlwaysThere(name))
      .map(({ name }) => name);
  }

  #reserve(owner: unknown, wanted: string): string {
    const name = freeName(pascalCase(wanted), this.byName);
    this.#names.set(owner, name);
    this.byName.set(name, {});
    return name;
  }

  /** It is left open, since each format adds members of its own. */
  #stateOf(kind: DescribedKind): Schema {
    const { state, items } = kind;
    const required = this.requiredOf(kind);
    const { description = items && `A list of ${this.nameOf(items)}.` } = (state?.json ?? {}) as Schema;
    return {
      type: 'object',
      ...(description !== undefined && { description }),
      properties: this.ofMembers(state, this.nameOf(kind)),
      ...(required.length > 0 && { required }),
      ...(state && isOpen(state) && { additionalProperties: true }),
    };
  }

  /** What a `$ref` points at within its own schema becomes a named schema of the document. */
  #referred($ref: string, root: DescribedSchema, name: string): Schema {
    const target = resolveRef($ref, root.json);
    if (target === root.json) return this.ofWhole(root, `${name}Whole`);
    return this.named(target, `${name} ${$ref.split('/').at(-1)}`, () => this.#copy(target, root, name));
  }

  #copy(schema: object, root: DescribedSchema, name: string): Schema {
    const within = (value: unknown): unknown =>
      Array.isArray(value) ? value.map(within) : isRecord(value) ? this.#copy(value, root, name) : value;
    const untrue = this.#untrue.get(root);
    const kept = Object.entries(schema).filter(
      ([keyword, value]) =>
        !LEFT_OUT.includes(keyword) && !untrue?.test(keyword) && (keyword !== 'pattern' || isPattern(value)),
    );
    return mapValues(kept, (value, keyword) => {
      if (keyword === '$ref') return this.#referred(value, root, name).$ref;
      if (HOLDS_NAMES.includes(keyword)) return mapValues(Object.entries(value), within);
      return HOLDS_DATA.includes(keyword) ? value : within(value);
    });
  }
}
