// Copies the members that a schema names. It judges nothing: the schema does that next.
import { LinksError } from '@links/core';
import { isRecord, ownValue, setOwn } from '@links/plugin-kit';
import type { DescribedSchema } from '../description/described-schema.ts';
import {
  branchesOf,
  isForObjects,
  type JsonSchema,
  takesAnything,
  valuesOf,
} from '../description/json-schema.ts';
import { dropsUnnamed, hasOpenMorph } from '../description/libraries.ts';
import { revived } from '../schema.ts';
import { isObject, type Members, memberOf, viewOf } from '../values.ts';

type Part = JsonSchema | boolean;
type Copy<Value = Members> = (value: Value, depth: number) => unknown;

/** What is copied. `revived` is an input with a `Date` for each timestamp where the schema takes no text. */
type Use = 'state' | 'input' | 'revived';

/** As deep as the readers go. A cycle ends here too. */
const DEEPEST = 256;
const whole: Copy = (value) => value;
const ANYTHING: JsonSchema[] = [{ type: 'array' }, { type: 'object', additionalProperties: true }];

/** Whether a value has no members to give away: it is a scalar, or a list of them. */
export function isFlat(value: unknown): boolean {
  return Array.isArray(value) ? value.every((entry) => !isObject(viewOf(entry))) : !isObject(viewOf(value));
}

export function refuseUnnamed(at: string): never {
  const cure = 'name them, or use a record of strings to unknown, and pass plain data';
  throw new LinksError('invalid', `A record has an object whose members ${at} does not name: ${cure}`, {
    at,
  });
}

/** A tuple names its places as an object does its members. */
function entryOf({ prefixItems, items, maxItems, 'x-type': mark }: JsonSchema, index: number): Part {
  const isTuple = prefixItems || maxItems === 0;
  return prefixItems?.[index] ?? items ?? (!isTuple && (!mark || { 'x-type': mark }));
}

/** A promise, say, has its members out of sight, and would be written as `{}`. */
function isOpaque(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return !Object.keys(value).length && !!prototype && !!Object.getPrototypeOf(prototype);
}

class Picker {
  readonly #root: JsonSchema;
  readonly #at: string;
  readonly #isInput: boolean;
  readonly #revives: boolean;
  readonly #schema: DescribedSchema['schema'];
  readonly #numbers = new Map<Part, number>();
  readonly #places = new Map<Part | string, Copy | undefined>();

  constructor({ json, schema, at }: DescribedSchema, use: Use) {
    this.#at = at;
    this.#root = json;
    this.#isInput = use !== 'state';
    this.#revives = use === 'revived';
    this.#schema = schema;
  }

  /** How an object is copied where any of these schemas may take it. There is no way where none takes any value. */
  place(parts: Part[], at: string): Copy | undefined {
    for (const part of parts) if (!this.#numbers.has(part)) this.#numbers.set(part, this.#numbers.size);
    const key = parts.length === 1 ? (parts[0] as Part) : `${parts.map((part) => this.#numbers.get(part))}`;
    if (!this.#places.has(key)) this.#places.set(key, this.#newPlace(parts, at));
    return this.#places.get(key);
  }

  #newPlace(parts: Part[], at: string): Copy | undefined {
    const given = parts.flatMap((part) => branchesOf(part, this.#root));
    const isOpen = given.some(takesAnything) && (this.#isInput || !hasOpenMorph(this.#schema));
    if (this.#isInput && isOpen) return whole;
    if (!given.length) return;
    const branches = isOpen ? [...given, ...ANYTHING] : given;
    // An object that JSON writes as a scalar, such as a `Date`, stays as it is where the schema may want it so.
    const takesInstances = isOpen || branches.some((branch) => branch['x-type']);
    const revives =
      this.#revives && branches.every((each) => each['x-type'] === 'date' || each.type === 'null');
    const lists = branches.filter(({ type }) => type === 'array');
    const objects = branches.filter(isForObjects);
    // These are made when a value first reaches them, since a schema may hold itself.
    let [copyList, copyObject]: [Copy<unknown[]>?, Copy?] = [];
    return (given, depth) => {
      if (revives && typeof given === 'string') return revived(given) ?? given;
      const value = this.#isInput || !depth ? given : viewOf(given);
      if (!isObject(value)) return takesInstances ? given : value;
      if (depth > DEEPEST)
        throw new LinksError('limit', `A value for ${at} has a cycle, or over ${DEEPEST} levels`);
      if (Array.isArray(value) && lists.length) {
        copyList ??= this.#list(lists, at);
        return copyList(value, depth + 1);
      }
      if (objects.length && (this.#isInput ? isRecord(value) : !(Symbol.iterator in value))) {
        copyObject ??= objects.length > 1 ? this.#union(objects, at) : this.#object(objects, at);
        return copyObject(value, depth + 1);
      }
      if (this.#isInput || isFlat(value)) return value;
      return refuseUnnamed(at);
    };
  }

  #copied(value: unknown, copy: Copy, depth: number): unknown {
    return isObject(value) || this.#revives ? copy(value as Members, depth) : value;
  }

  #list(branches: JsonSchema[], at: string): Copy<unknown[]> {
    const length = Math.max(...branches.map(({ prefixItems = [] }) => prefixItems.length));
    const places = Array.from({ length: length + 1 }, (_, index) =>
      this.place(
        branches.map((branch) => entryOf(branch, index)),
        at,
      ),
    );
    return (list, depth) =>
      (places[length] || this.#isInput ? list : list.slice(0, length)).map((entry, index) => {
        const copy = places[Math.min(index, length)];
        if (!copy) return this.#isInput ? entry : undefined;
        return this.#copied(entry, copy, depth);
      });
  }

  /** Sets aside the branches that need a member which the value lacks, or that list other values for one. */
  #union(branches: JsonSchema[], at: string): Copy {
    const tests = branches.map(({ required = [], properties }) =>
      required.map((name) => {
        const lists = branchesOf((ownValue(properties, name) ?? true) as Part, this.#root).map(valuesOf);
        return { name, values: lists.includes(undefined) ? undefined : lists.flat() };
      }),
    );
    const copies = new Map<string, Copy>();
    return (record, depth) => {
      const fits = tests.map((each) =>
        each.every(({ name, values }) => values?.includes(record[name]) ?? record[name] !== undefined),
      );
      const left = branches.filter((_, index) => fits[index] || !fits.includes(true));
      if (!copies.has(`${fits}`)) copies.set(`${fits}`, this.#object(left, at));
      const copy = (copies.get(`${fits}`) as Copy)(record, depth) as Members;
      if (left.length > 1 && !this.#isInput)
        for (const branch of left) this.#checkHidesNone(branch, copy, at);
      return copy;
    };
  }

  /** The parse picks among the branches that are left. One that keeps unnamed members cannot show that it was picked. */
  #checkHidesNone(branch: JsonSchema, copy: Members, at: string): void {
    if (!this.#keepsUnnamed(branch) || this.#others(branch, false)) return;
    const name = Object.keys(copy).find((name) => !ownValue(branch.properties, name));
    if (name === undefined) return;
    const cure = "give each a tag, such as kind: 'public'";
    throw new LinksError('invalid', `Only some branches of ${at} name "${name}": ${cure}`, { at });
  }

  #keepsUnnamed({ additionalProperties }: JsonSchema): boolean {
    return additionalProperties === undefined ? !dropsUnnamed(this.#schema) : additionalProperties !== false;
  }

  /** What a branch says of the members that it has no name for. A map's are sent, and a loose object's are not. */
  #others(branch: JsonSchema, takesAll: boolean): ((name: string) => Part) | undefined {
    const { properties, patternProperties, propertyNames = true, additionalProperties = false } = branch;
    const isLoose = (properties || patternProperties) && takesAnything(Object(additionalProperties));
    const rest = this.#isInput ? additionalProperties || takesAll : !isLoose && additionalProperties;
    if (!rest && !patternProperties) return;
    const patterns = Object.entries(patternProperties ?? {}).map(
      ([key, part]) => [new RegExp(key), part] as const,
    );
    const lists = branchesOf(propertyNames, this.#root).map(valuesOf);
    const listed = this.#isInput || lists.includes(undefined) ? undefined : new Set(lists.flat().map(String));
    return (name) =>
      patterns.find(([pattern]) => pattern.test(name))?.[1] ?? (listed?.has(name) !== false && rest);
  }

  #object(branches: JsonSchema[], at: string): Copy {
    const names = new Set(branches.flatMap(({ properties = {} }) => Object.keys(properties)));
    const named = [...names].flatMap((name) => {
      const parts = branches.flatMap(({ properties }) => (ownValue(properties, name) ?? []) as Part);
      const copy = this.place(parts, `${at}.${name}`);
      // The schema refuses an input's member that may have no value.
      return copy || this.#isInput ? { name, copy: copy ?? whole } : [];
    });
    const isBlank =
      branches.every((each) => !each.patternProperties && this.#keepsUnnamed(each)) && !names.size;
    // A strict input must see the members that it does not name, to refuse them.
    const takesAll =
      (isBlank && at !== this.#at) || branches.every((each) => each.additionalProperties === false);
    const maps = branches.flatMap((branch) => this.#others(branch, takesAll) ?? []);
    return (record, depth) => {
      const picked: Members = {};
      for (const { name, copy } of named) {
        const value = memberOf(record, name);
        const copied = value === undefined ? value : this.#copied(value, copy, depth);
        if (copied !== undefined) setOwn(picked, name, copied);
      }
      if (!maps.length && !isBlank) return picked;
      if (!this.#isInput && (isOpaque(record) || (!maps.length && Object.keys(record).length)))
        refuseUnnamed(at);
      for (const name of Object.keys(record)) {
        const value = names.has(name) ? undefined : memberOf(record, name);
        const copy =
          value !== undefined &&
          this.place(
            maps.map((map) => map(name)),
            at,
          );
        const copied = copy ? this.#copied(value, copy, depth) : undefined;
        if (copied !== undefined) setOwn(picked, name, copied);
      }
      return picked;
    };
  }
}

/**
 * Gives a function that copies the members which a schema names, at any depth, from what `toJSON` gives of each value
 * within. Of an input, it also keeps what the schema lets in or is sure to refuse.
 */
export function pickerOf(described: DescribedSchema, use: Use = 'state'): (record: object) => Members {
  const copy = new Picker(described, use).place([described.json], described.at) as Copy;
  return (record) => copy(record as Members, 0) as Members;
}
