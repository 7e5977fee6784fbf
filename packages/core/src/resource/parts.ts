import type { Curies } from '../curies/curies.ts';
import { type Branded, KIND } from '../data/brand.ts';
import { invalid, isPlainObject, optionalString, sameContent } from '../data/checks.ts';
import { frozenList, frozenRecord, listOf, NO_ENTRIES, NO_ITEMS } from '../data/frozen.ts';
import { type Attributes, copyAttributes } from '../link/attributes.ts';
import { LinkSet } from '../link/link-set.ts';
import { checkRel } from '../link/relations.ts';
import type { Action } from './action.ts';
import { copyField, type Field } from './field.ts';
import type { ResourceInit, Shape } from './init.ts';
import type { Resource } from './resource.ts';

/** What a resource holds, checked and frozen. Resources that are made from each other share these. */
export interface Parts {
  state: object;
  links: LinkSet;
  arrayRels: readonly string[];
  embedded: Readonly<Record<string, Resource | readonly Resource[]>>;
  actions: readonly Action[];
  fields: readonly Field[];
  isCollection: boolean;
  isError: boolean;
  isPlaceholder: boolean;
  title?: string | undefined;
  attributes?: Attributes | undefined;
  shape?: Shape | undefined;
  inheritedCuries?: Curies | undefined;
}

const NO_LINKS = /* @__PURE__ */ new LinkSet();

/** The parts of `source`, or of an empty resource, to change. One literal, so that V8 sees one layout. */
export function partsOf(source?: Parts): Parts {
  return {
    state: source?.state ?? NO_ENTRIES,
    links: source?.links ?? NO_LINKS,
    arrayRels: source?.arrayRels ?? NO_ITEMS,
    embedded: source?.embedded ?? NO_ENTRIES,
    actions: source?.actions ?? NO_ITEMS,
    fields: source?.fields ?? NO_ITEMS,
    isCollection: !!source?.isCollection,
    isError: !!source?.isError,
    isPlaceholder: !!source?.isPlaceholder,
    title: source?.title,
    attributes: source?.attributes,
    shape: source?.shape,
    inheritedCuries: source?.inheritedCuries,
  };
}

/** `{ ...this }` in a `toJSON` hands the method on, and it would then stand in for a whole document. */
function dropToJson(value: unknown, key: string): unknown {
  return key === 'toJSON' && typeof value === 'function' ? undefined : value;
}

function hasUndefined(record: Record<string, unknown>): boolean {
  for (const key in record) if (record[key] === undefined) return true;
  return false;
}

/** Whoever has just made a record, as a reader has, freezes it and is spared the copy. */
function keptOrCopied(record: unknown, subject: string): Readonly<Record<string, unknown>> {
  const isReady = Object.isFrozen(record) && isPlainObject(record) && !hasUndefined(record);
  return isReady ? record : frozenRecord(record, subject);
}

function copyState(state: { toJSON?: unknown } | undefined): object {
  if (typeof state?.toJSON === 'function') return frozenRecord(state.toJSON() ?? null, 'State', dropToJson);
  return keptOrCopied(state, 'State');
}

function checkAction(action: unknown): Action {
  return (action as Branded)?.[KIND] === 'Action' ? (action as Action) : invalid('An action', 'an Action');
}

function isResource(value: unknown): value is Resource {
  return (value as Branded)?.[KIND] === 'Resource';
}

/** Keeps a relation's shape: one resource, or a list. */
function copyRelation(value: unknown, rel: string): Resource | readonly Resource[] {
  if (isResource(value)) return value;
  return frozenList(value, (child) =>
    isResource(child) ? child : invalid(`Embedded "${rel}"`, 'Resources'),
  );
}

/** Checks and copies each part that is given. The others are those of `earlier`, as they are. */
export function copyParts(given: ResourceInit<object>, earlier?: Parts): Parts {
  const parts = partsOf(earlier);
  let embedded: ResourceInit['embedded'] = parts.embedded;
  let hasItems = false;
  for (const key in given) {
    if (key === 'state') parts.state = copyState(given.state);
    else if (key === 'links') parts.links = LinkSet.is(given.links) ? given.links : new LinkSet(given.links);
    else if (key === 'inheritedCuries') parts.inheritedCuries = given.inheritedCuries;
    else if (key === 'embedded') embedded = given.embedded;
    else if (key === 'items') hasItems = true;
    else if (key === 'arrayRels') parts.arrayRels = frozenList(given.arrayRels, checkRel);
    else if (key === 'actions') parts.actions = frozenList(given.actions, checkAction);
    else if (key === 'fields') parts.fields = frozenList(given.fields, copyField);
    else if (key === 'isError' || key === 'isPlaceholder') parts[key] = !!given[key];
    else if (key === 'title') parts.title = optionalString(given.title, "A resource's title");
    else if (key === 'attributes') parts.attributes = given.attributes && copyAttributes(given.attributes);
    else if (key === 'shape') parts.shape = given.shape && keptOrCopied(given.shape, 'A shape');
  }
  if (hasItems) parts.isCollection = !!given.items;
  if (hasItems || embedded !== parts.embedded) {
    // A collection keeps its items unless others are given.
    const items = hasItems ? given.items : parts.isCollection && (embedded?.item ?? parts.embedded.item);
    parts.embedded = frozenRecord(
      items ? { ...embedded, item: listOf(items) } : embedded,
      'Embedded',
      copyRelation,
    );
  }
  return parts;
}

/** Two levels reach each link and embedded resource, which count by identity; so do the state's values. */
export function sameParts(left: Parts, right: Parts): boolean {
  if (left.inheritedCuries !== right.inheritedCuries || left.links.size !== right.links.size) return false;
  const names = Object.keys(left) as (keyof Parts)[];
  return names.every((part) => sameContent(left[part], right[part], part === 'state' ? 1 : 2));
}
