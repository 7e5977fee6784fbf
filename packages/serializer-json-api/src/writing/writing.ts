import type { LinkInterface, Resource, SerializeOptions } from '@links/core';
import { isRecord, setOwn, toJsonData, warn, withCeiling } from '@links/plugin-kit';
import { isMemberName, memberNameOf } from '../names.ts';
import { type Spelling, shapeOf } from '../shape.ts';

/** Options of the functions that write JSON:API. */
export interface JsonApiSerializeOptions extends SerializeOptions {
  /**
   * The type of a resource that has none in its state. Text is for the primary data. A function is asked about
   * every such resource, with the relation that embeds it, if any.
   */
  type?: string | ((resource: Resource, rel: string | undefined) => string | undefined) | undefined;
  /**
   * The relationship paths to include, such as `comments.author`. What is embedded elsewhere is only linkage.
   * Default: all that is embedded.
   */
  include?: readonly string[] | undefined;
  /** By type, the only attributes and relationships to write. A type that is not listed has all of its own. */
  fields?: Readonly<Record<string, readonly string[] | undefined>> | undefined;
}

/** What the writers of one document share. */
export interface Writing {
  options: JsonApiSerializeOptions;
  isRequest: boolean;
  /** How the document that was read wrote its unusual links. */
  spellings: Map<LinkInterface, Spelling>;
  /** True for a member name, and for any other that the document had when it was read. */
  allows(name: string): boolean;
  /** The name of a relation's relationship: the one that it was read with, or else `memberNameOf`. */
  nameOf(rel: string): string;
}

export function writingOf(
  root: Resource<object>,
  options?: JsonApiSerializeOptions,
  isRequest = false,
): Writing {
  const shape = shapeOf(root)?.document;
  const unusualNames = shape?.unusualNames ?? [];
  const allowed = new Set(unusualNames);
  function allows(name: string): boolean {
    // Records repeat their names, so each is judged once.
    if (allowed.has(name)) return true;
    if (isMemberName(name)) allowed.add(name);
    return allowed.has(name);
  }
  const names = new Map(unusualNames.map((name) => [name, name]));
  function nameOf(rel: string): string {
    return names.get(rel) ?? (names.set(rel, memberNameOf(rel)).get(rel) as string);
  }
  const spellings = new Map(shape?.spellings.map((spelling) => [spelling.link, spelling]));
  return { options: withCeiling(options), isRequest, spellings, allows, nameOf };
}

export function warnLoss(what: string, reason: string, { options }: Writing): void {
  warn(options, 'lossy', `Left out ${what}: ${reason}`);
}

export function isEmpty(record: object): boolean {
  return !Object.keys(record).length;
}

/** A value as a `meta` object, without the members that JSON:API cannot name. `source` says where it came from. */
export function writeMeta(value: unknown, source: string, writing: Writing) {
  // PHP writes an empty object as `[]`.
  if (value == null || (Array.isArray(value) && !value.length)) return;
  const given = isRecord(value) && !value.toJSON ? value : toJsonData(value);
  if (!isRecord(given)) return void warnLoss(source, 'it is not an object', writing);
  const meta: Record<string, unknown> = {};
  for (const name of Object.keys(given)) {
    if (writing.allows(name)) setOwn(meta, name, given[name]);
    else warnLoss(`"${name}" of ${source}`, 'it is not a JSON:API member name', writing);
  }
  return meta;
}
