import { LinksError, type SerializeOptions } from '@links/core';
import { countExpansion, isRecord, setOwn, warn } from '@links/plugin-kit';
import type { Identifier, JsonApiResource } from '../document.ts';
import { checkNames } from '../names.ts';
import type { JsonApiSerializeOptions } from './writing.ts';

type Find = (identifier: Identifier) => JsonApiResource | undefined;

/** What one step from one object counts for against `maxExpansion`. */
const STEP_SIZE = 16;

export function checkSelection({ include, fields = {} }: JsonApiSerializeOptions): void {
  checkNames(include, 'include');
  if (!isRecord(fields))
    throw new LinksError('invalid', 'The fields option must be an object of lists, by type');
  for (const [type, names] of Object.entries(fields)) checkNames(names, `fields.${type}`);
}

/** The objects that one relationship of `owners` leads to, and whether it has none that is missing. */
function follow(owners: Set<JsonApiResource>, name: string, find: Find): [Set<JsonApiResource>, boolean] {
  const targets = new Set<JsonApiResource>();
  let hasLinkage = !owners.size;
  let hasAll = true;
  for (const { relationships = {} } of owners) {
    const data = Object.hasOwn(relationships, name) ? relationships[name]?.data : undefined;
    hasLinkage ||= data !== undefined;
    if (!data) continue;
    for (const identifier of Array.isArray(data) ? data : [data]) {
      const target = find(identifier);
      if (target) targets.add(target);
      else hasAll = false;
    }
  }
  return [targets, hasLinkage && hasAll];
}

/**
 * The primary objects, and all that stand on the paths of `include` (JSON:API 1.1, "Inclusion of Related
 * Resources"). A step takes each object once, however many lead to it.
 */
export function selectIncluded(
  primary: JsonApiResource[],
  include: readonly string[],
  find: Find,
  options: SerializeOptions,
): Set<JsonApiResource> {
  const selected = new Set(primary);
  for (const path of include) {
    let owners = new Set(primary);
    let isWhole = true;
    for (const name of path.split('.')) {
      countExpansion(owners.size * STEP_SIZE, 'The paths of include', options);
      const [targets, hasAll] = follow(owners, name, find);
      for (const target of targets) selected.add(target);
      owners = targets;
      isWhole &&= hasAll;
    }
    if (!isWhole) warn(options, 'missing', `Could not include all of ${JSON.stringify(path)}: embed it`);
  }
  return selected;
}

function pick<Value>(fields: Record<string, Value> | undefined, names: Set<string>) {
  let picked: Record<string, Value> | undefined;
  for (const name of Object.keys(fields ?? {})) {
    if (!names.has(name)) continue;
    picked ??= {};
    setOwn(picked, name, fields?.[name] as Value);
  }
  return picked;
}

/** JSON:API 1.1, "Sparse Fieldsets": an object of a type that is listed keeps only the fields that are. */
export function selectFields(
  objects: JsonApiResource[],
  fields: NonNullable<JsonApiSerializeOptions['fields']>,
): JsonApiResource[] {
  const byType = new Map(Object.entries(fields).map(([type, names]) => [type, names && new Set(names)]));
  return objects.map((object) => {
    const names = byType.get(object.type);
    if (!names) return object;
    // JSON leaves out a member that is `undefined`.
    const { attributes, relationships } = object;
    return { ...object, attributes: pick(attributes, names), relationships: pick(relationships, names) };
  }) as JsonApiResource[];
}
