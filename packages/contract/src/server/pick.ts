import { LinksError } from '@links/core';
import { setOwn } from '@links/plugin-kit';
import type { Members } from '../href.ts';
import { branchesOf, type JsonSchema, valuesOf } from './json-schema.ts';
import { isObject, memberOf } from './members.ts';

/** Copies as much of a value as a schema names. */
type Pick = (value: unknown, depth: number) => unknown;

/** As deep as the readers go. A cycle ends here too. */
const DEEPEST = 256;

const whole: Pick = (value) => value;

/** Whether a schema says nothing of a value's members, as for `z.unknown()` or a `Date`. */
function isOpaque(branch: JsonSchema): boolean {
  return !['type', 'properties', 'additionalProperties', 'const', 'enum', 'not'].some((key) => key in branch);
}

/** An object may stand for a scalar, as a `Date` or a decimal does. */
function isScalar(value: unknown): boolean {
  return !isObject(value) || value instanceof Date || !isObject((value as Partial<Date>).toJSON?.() ?? value);
}

function typeOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'array' : typeof value;
}

/** The members that any of two copies of one value has. */
function merge(left: unknown, right: unknown): unknown {
  if (left === right || !isObject(left) || !isObject(right)) return left ?? right;
  if (Array.isArray(left)) return left.map((entry, index) => merge(entry, (right as unknown[])[index]));
  const names = new Set([...Object.keys(left), ...Object.keys(right)]);
  return Object.fromEntries(
    Array.from(names, (name) => [name, merge(memberOf(left, name), memberOf(right, name))]),
  );
}

class Picker {
  readonly #root: JsonSchema;
  readonly #isInput: boolean;
  readonly #picks = new Map<JsonSchema, Pick>();
  readonly #branches = new Map<JsonSchema, JsonSchema[]>();

  constructor(root: JsonSchema, isInput: boolean) {
    this.#root = root;
    this.#isInput = isInput;
  }

  /** A schema is read when a value first reaches it, since it may hold itself. */
  of(schema: JsonSchema | boolean | undefined, at: string): Pick {
    if (!isObject(schema)) return whole;
    let pick: Pick | undefined;
    return (value, depth) => {
      if (!isObject(value)) return value;
      if (depth > DEEPEST)
        throw new LinksError('limit', `A value for ${at} has a cycle, or over ${DEEPEST} levels`);
      pick ??= this.#picks.get(schema) ?? this.#union(schema, at);
      return pick(value, depth);
    };
  }

  #branchesOf(schema: JsonSchema): JsonSchema[] {
    if (!this.#branches.has(schema)) this.#branches.set(schema, branchesOf(schema, this.#root));
    return this.#branches.get(schema) as JsonSchema[];
  }

  #union(schema: JsonSchema, at: string): Pick {
    const branches = this.#branchesOf(schema);
    const takesAny = branches.some(isOpaque);
    const lists = branches
      .filter(({ type }) => type === 'array')
      .map((each) => [each, this.#list(each, at)] as const);
    const objects = branches
      .filter(({ type, properties }) => type === 'object' || properties)
      .map((each) => [each, this.#object(each, at)] as const);
    const pick: Pick = (given, depth) => {
      const candidates = Array.isArray(given) ? lists : objects;
      if (!candidates.length) return takesAny ? given : this.#unnamed(given, at);
      if (candidates.length === 1 && !takesAny) return candidates[0]?.[1](given, depth);
      const fitting = candidates.filter(([branch]) => this.#fits(branch, given, depth));
      if (fitting.length) return fitting.map(([, copy]) => copy(given, depth)).reduce(merge);
      return takesAny ? given : this.#unnamed(given, at);
    };
    this.#picks.set(schema, pick);
    return pick;
  }

  /** An object or a list for which the schema has no branch. */
  #unnamed(value: unknown, at: string): unknown {
    if (this.#isInput || [value].flat().every(isScalar)) return value;
    throw new LinksError('invalid', `A record has an object whose members ${at} does not name`, { at });
  }

  /** Whether a value is of this branch of a union, by its types, its listed values and its required members. */
  #fits(branch: JsonSchema, given: unknown, depth: number): boolean {
    const { type, properties = {}, required = [], prefixItems = [], items } = branch;
    const value = type === 'string' ? ((given as Partial<Date>)?.toJSON?.() ?? given) : given;
    const fits = (schema: JsonSchema | boolean | undefined, member: unknown): boolean =>
      member === undefined ||
      !isObject(schema) ||
      this.#branchesOf(schema).some((each) => this.#fits(each, member, depth + 1));
    if (type && typeOf(value) !== (type === 'integer' ? 'number' : type)) return false;
    if (!isObject(value) || depth > DEEPEST) return valuesOf(branch)?.includes(value) ?? true;
    if (Array.isArray(value)) return value.every((entry, index) => fits(prefixItems[index] ?? items, entry));
    return (
      required.every((name) => memberOf(value, name) !== undefined) &&
      Object.entries(properties).every(([name, schema]) => fits(schema, memberOf(value, name)))
    );
  }

  #list({ prefixItems = [], items }: JsonSchema, at: string): Pick {
    const first = prefixItems.map((schema) => this.of(schema, at));
    const rest = this.of(items, at);
    // A tuple names its places as an object does its members.
    const isTuple = first.length > 0 && !items && !this.#isInput;
    return (list, depth) =>
      (list as unknown[])
        .slice(0, isTuple ? first.length : undefined)
        .map((entry, index) => (first[index] ?? rest)(entry, depth + 1));
  }

  #object(branch: JsonSchema, at: string): Pick {
    const named = Object.entries(branch.properties ?? {}).map(([name, schema]) => ({
      name,
      pick: this.of(schema, `${at}.${name}`),
    }));
    const pickOther = this.#others(branch, at);
    return (record, depth) => {
      const copy: Members = {};
      for (const { name, pick } of named) {
        const value = memberOf(record as object, name);
        if (value !== undefined) setOwn(copy, name, pick(value, depth + 1));
      }
      if (!pickOther) return copy;
      for (const [name, value] of Object.entries(record as object)) {
        const pick = !Object.hasOwn(copy, name) && pickOther(name);
        if (pick) setOwn(copy, name, pick(value, depth + 1));
      }
      return copy;
    };
  }

  /** How the members that have no name in the schema are copied: a map's are, and a loose object's are not. */
  #others(branch: JsonSchema, at: string): ((name: string) => Pick | undefined) | undefined {
    const { properties, additionalProperties: extra, patternProperties = {}, propertyNames = {} } = branch;
    // A strict schema must see them, to refuse them.
    if (extra === false && this.#isInput) return () => whole;
    const patterns = Object.entries(patternProperties).map(
      ([source, schema]) => [new RegExp(source), this.of(schema, at)] as const,
    );
    const isMap =
      properties || patterns.length ? isObject(extra) && Object.keys(extra).length > 0 : extra !== false;
    if (!isMap && !patterns.length) return;
    const rest = isMap ? this.of(extra, at) : undefined;
    const isKey = (name: string): boolean =>
      this.#isInput || (valuesOf(propertyNames)?.map(String).includes(name) ?? true);
    return (name) =>
      isKey(name) ? (patterns.find(([pattern]) => pattern.test(name))?.[1] ?? rest) : undefined;
  }
}

/**
 * Gives a function that copies the members which a schema names, at any depth. Of an input, it also keeps what the
 * schema is sure to refuse, so that the caller hears of it.
 */
export function pickerOf(schema: JsonSchema, at: string, isInput = false): (record: object) => Members {
  const pick = new Picker(schema, isInput).of(schema, at);
  return (record) => pick(record, 0) as Members;
}
