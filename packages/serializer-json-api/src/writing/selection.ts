// The `include` and `fields` options, applied to resource objects that have been written.
import { LinksError } from '@links/core';
import { isRecord, ownValue, warn } from '@links/plugin-kit';
import type { Identifier, JsonApiResource, Members, RelationshipObject } from '../document.ts';
import { checkNames } from '../names.ts';
import type { JsonApiSerializeOptions } from './writing.ts';

/** Gives the resource object of an identity, if there is one. */
export type Find = (identifier: Identifier) => JsonApiResource | undefined;

export function checkSelection({ include, fields = {} }: JsonApiSerializeOptions): void {
  checkNames(include, 'include');
  if (!isRecord(fields))
    throw new LinksError('invalid', 'The fields option must be an object of lists, by type');
  for (const [type, names] of Object.entries(fields)) checkNames(names, `fields.${type}`);
}

/** JSON:API 1.1, "Inclusion of Related Resources": the primary data, and all that is on a path of `include`. */
export function selectIncluded(
  primary: JsonApiResource[],
  find: Find,
  options: JsonApiSerializeOptions,
): Set<JsonApiResource> {
  const selected = new Set(primary);
  for (const path of options.include ?? []) {
    let owners = new Set(primary);
    let isWhole = true;
    for (const name of path.split('.')) {
      const targets = new Set<JsonApiResource>();
      let hasLinkage = !owners.size;
      for (const { relationships } of owners) {
        const data = (ownValue(relationships, name) as RelationshipObject | undefined)?.data;
        hasLinkage ||= data !== undefined;
        for (const target of Array.isArray(data) ? data.map(find) : data ? [find(data)] : []) {
          if (target) targets.add(target);
          else isWhole = false;
        }
      }
      for (const target of targets) selected.add(target);
      isWhole &&= hasLinkage;
      owners = targets;
    }
    if (!isWhole) warn(options, 'missing', `Could not include all of ${JSON.stringify(path)}: embed it`);
  }
  return selected;
}

function pick(members: object | undefined, names: Set<string>): Members | undefined {
  const picked = Object.entries(members ?? {}).filter(([name]) => names.has(name));
  return picked.length ? Object.fromEntries(picked) : undefined;
}

/** JSON:API 1.1, "Sparse Fieldsets": an object of a type that is listed keeps only the fields that are. */
export function selectFields(objects: JsonApiResource[], { fields = {} }: JsonApiSerializeOptions): void {
  const byType = new Map(Object.entries(fields).map(([type, names]) => [type, names && new Set(names)]));
  if (!byType.size) return;
  for (const object of objects) {
    const names = byType.get(object.type);
    if (!names) continue;
    const { attributes, relationships } = object;
    Object.assign(object, { attributes: pick(attributes, names), relationships: pick(relationships, names) });
  }
}
