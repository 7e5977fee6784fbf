import { Resource } from '@links/core';
import { checkDensity, isRecord, placeOf, readList, warnSkipped } from '@links/plugin-kit';
import type { ItemLinks } from './derived/linker.ts';
import { linksInState } from './derived/state-links.ts';
import { holdsItems } from './layout/conventions.ts';
import { holdersIn } from './layout/holders.ts';
import { type JsonObject, type Path, visitPath } from './layout/paths.ts';
import { addDerived, readParts } from './read-parts.ts';
import type { Reading } from './reading.ts';
import type { Shape } from './shape.ts';

/** What the items of one document share. */
export interface ItemContext {
  readonly reading: Reading;
  /** The document is OData 2's. */
  readonly areEntities?: boolean;
  /** An item's links by the caller's templates. */
  readonly linksOf?: ItemLinks | undefined;
}

/** An item has links, but no items: in a list of orders, each order's `items` are its state. */
function readItem(item: JsonObject, at: string, { reading, areEntities, linksOf }: ItemContext): Resource {
  const found = holdersIn(item);
  const inState = linksInState(item, areEntities, at, reading.options);
  if (!found.length && !inState.length && !linksOf) return new Resource({ state: item });
  const parts = readParts(item, found, undefined, at, reading);
  const { state, links, actions, holders, derivedLinks, notInState } = parts;
  addDerived(parts, inState);
  if (linksOf) addDerived(parts, linksOf(state, at));
  const shape: Shape = { json: { holders, derivedLinks }, notInState };
  return new Resource({ state, links, actions, shape });
}

/** The items of a list of objects, or of one object. */
export function readItems(list: unknown, at: string, context: ItemContext): Resource[] {
  if (isRecord(list)) return [readItem(list, at, context)];
  return readList(list, at, (item, place) => readItem(item, place, context), context.reading.options);
}

/**
 * The items at a path that leads to scalars, or through arrays. What is no object becomes a `value`, since state
 * must be one.
 */
export function readItemsInState(root: unknown, path: Path, context: ItemContext): Resource[] {
  const { options } = context.reading;
  const items: Resource[] = [];
  let length = 0;
  function addValue(value: unknown, at: string): void {
    length += typeof value === 'string' ? value.length : 0;
    checkDensity(items.length + 1, length, options);
    items.push(readItem({ value }, at, context));
  }
  visitPath(root, path, (end, at) => {
    if (end === undefined) warnSkipped(at, 'it is absent', options);
    else if (holdsItems(end)) for (const item of readItems(end, at, context)) items.push(item);
    else if (!Array.isArray(end)) addValue(end, at);
    else for (const [index, value] of end.entries()) addValue(value, placeOf(at, index, options));
  });
  return items;
}
