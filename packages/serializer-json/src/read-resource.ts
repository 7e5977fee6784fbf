import { LinksError, type ParseOptions, Resource } from '@links/core';
import { isRecord, warn } from '@links/plugin-kit';
import { nextByCursor, nextThroughArrays } from './derived/next-page.ts';
import { linksInState } from './derived/state-links.ts';
import { isItemList, omitsEmptyList } from './layout/conventions.ts';
import { type JsonPaths, layoutOf } from './layout/page.ts';
import { isIndex, type JsonObject, type Path, pathIn, pointerOf, valueAt } from './layout/paths.ts';
import { type ItemContext, readItems, readItemsInState } from './read-items.ts';
import { addDerived, readParts } from './read-parts.ts';
import type { Reading } from './reading.ts';
import type { JsonShape, Shape } from './shape.ts';

function warnMissed(root: JsonObject, path: Path, options: ParseOptions): void {
  const at = pointerOf(path);
  const keys = Object.keys(root).join(', ');
  warn(options, 'missing', `There is no list at ${at}. The document has: ${keys}`, at);
}

/** A document whose root is an object. */
export function readPage(root: JsonObject, reading: Reading): Resource {
  const { options, linker } = reading;
  const layout = layoutOf(root, options);
  const { items: path, itemsInState, missedItems } = layout;
  const parts = readParts(root, layout.holders, path, '', reading);
  const { state, links, actions, holders, derivedLinks, notInState } = parts;
  const list = path && valueAt(root, path);
  const isLone = !!path && !Array.isArray(list);
  const templated = linker?.forPage(state, {
    isCollection: !!(path ?? itemsInState),
    isLone,
    isGuess: !!missedItems,
  });
  if (missedItems && !templated?.isRecord && !omitsEmptyList(root)) warnMissed(root, missedItems, options);

  // OData 2 wraps a list, and a single entity too, in `d`.
  const context: ItemContext = { reading, areEntities: isRecord(root.d), linksOf: templated?.item };
  const derivedItems = itemsInState && {
    items: readItemsInState(root, itemsInState, context),
    key: itemsInState[0] as string,
  };
  const items = path ? readItems(list, pointerOf(path), context) : derivedItems?.items;

  addDerived(parts, nextThroughArrays(root, options));
  addDerived(parts, linksInState(state, false, '', options));
  if (!items && isRecord(state.d)) addDerived(parts, linksInState(state.d, true, '/d', options));
  addDerived(parts, templated?.document ?? []);
  const [derivedNext] = addDerived(parts, nextByCursor(root, options));

  const json: JsonShape = { holders, items: path, isLone, derivedLinks, derivedItems };
  return new Resource({
    state,
    links,
    actions,
    items,
    shape: { json, notInState, derivedNext } satisfies Shape,
  });
}

/** Whether a path is meant for a document that is an array: it begins with the number of a member. */
function isForArray(given: JsonPaths['items']): given is string | Path {
  return !!given && isIndex(pathIn([], given)[0] as string);
}

/** A long list of numbers may be data that nobody wants as items, so it is still read. */
function valuesWithinLimit(root: unknown[], context: ItemContext): Resource[] | undefined {
  try {
    return readItemsInState(root, [], context);
  } catch (error) {
    if (!LinksError.is(error) || error.code !== 'limit') throw error;
    warn(
      context.reading.options,
      'limit',
      `${error.message}, so the list is state alone and gives no items`,
      '',
    );
  }
}

/** A document that is no object. State must be one, so anything but a list of objects is its `value`. */
export function readBare(root: unknown, reading: Reading): Resource {
  const { options, linker } = reading;
  const state = { value: root };
  if (!Array.isArray(root) || options.items === false)
    return new Resource({ state, shape: { json: { bare: 'value' } } satisfies Shape });

  const context: ItemContext = { reading, linksOf: linker?.forList() };
  const links = isForArray(options.next) ? nextThroughArrays(root, options) : [];
  const path = isForArray(options.items) ? pathIn(root, options.items) : undefined;
  if (!path && isItemList(root)) {
    const json: JsonShape = { bare: 'items', derivedLinks: links };
    return new Resource({ items: readItems(root, '', context), links, shape: { json } });
  }
  const items = path ? readItemsInState(root, path, context) : valuesWithinLimit(root, context);
  const json: JsonShape = {
    bare: 'value',
    derivedLinks: links,
    derivedItems: items && { items, key: 'value' },
  };
  return new Resource({ state, links, items, shape: { json } });
}
