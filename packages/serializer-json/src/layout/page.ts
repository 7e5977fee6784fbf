import { LinksError, type ParseOptions } from '@links/core';
import { warn } from '@links/plugin-kit';
import { type Convention, conventionOf, holdsItems, isItemList, knownItemsOf } from './conventions.ts';
import { type Holder, holdersIn, isBlank, isLinkList, isLinkObject, looksLikeUrl } from './holders.ts';
import { type JsonObject, leadsAnywhere, type Path, pathIn, pointerOf, valueAt } from './paths.ts';

/**
 * Where an API keeps its items and its next page. A path is `'data.rows'`, or `['data', 'rows']`. At an array, a number
 * picks one member, and any other key goes into each.
 */
export interface JsonPaths {
  /** The path of the items. `false` reads none, as for an order whose `items` are its lines. */
  items?: string | readonly string[] | false | undefined;
  /** The path of the next page's URL. */
  next?: string | readonly string[] | undefined;
}

interface Items {
  /** The list that is taken out of the state. */
  readonly items?: Path | undefined;
  /** The caller's path, where it leads to scalars or through an array: the state keeps those. */
  readonly itemsInState?: Path | undefined;
  /** The caller's path, where it leads to no items. */
  readonly missedItems?: Path | undefined;
}

/** Where a whole document keeps its items and its links. */
export interface Layout extends Items {
  readonly holders: readonly Holder[];
}

type Options = JsonPaths & Pick<ParseOptions, 'onWarning'>;

function isPath(given: unknown): boolean {
  if (typeof given === 'string') return given !== '';
  return Array.isArray(given) && given.length > 0 && given.every((key) => typeof key === 'string');
}

export function checkPaths({ items, next }: JsonPaths): void {
  if (items !== undefined && items !== false && !isPath(items))
    throw new LinksError('invalid', "items must be a path, such as 'data.rows', or false");
  if (next !== undefined && !isPath(next))
    throw new LinksError('invalid', "next must be a path, such as 'paging.next'");
}

function leadsToItems(root: JsonObject, path: Path): boolean {
  const value = valueAt(root, path);
  return value === undefined ? leadsAnywhere(root, path) : Array.isArray(value);
}

/** The caller's path, or else the usual place. */
function itemsOf(root: JsonObject, convention: Convention | undefined, given: JsonPaths['items']): Items {
  if (given === false) return {};
  const path = given === undefined ? undefined : pathIn(root, given);
  if (path && holdsItems(valueAt(root, path))) return { items: path };
  if (path && leadsToItems(root, path)) return { itemsInState: path };
  const items =
    convention && isItemList(valueAt(root, convention.items)) ? convention.items : knownItemsOf(root);
  return { items, missedItems: path };
}

/** The holder of a paging URL. Anything else in its place stays state, with a warning: paging would end there. */
function urlHolder(
  root: JsonObject,
  rel: string,
  path: Path,
  isAlwaysUrl: boolean,
  options: Options,
): Holder[] {
  const value = valueAt(root, path);
  const isUrl = isAlwaysUrl ? typeof value === 'string' : looksLikeUrl(value);
  if (isUrl || isBlank(value) || isLinkObject(value)) return [{ path, kind: 'url', rel }];
  const at = pointerOf(path);
  warn(options, 'invalid', `${at} is not a URL, so it is state and gives no "${rel}" link`, at);
  return [];
}

function pagingOf(root: JsonObject, convention: Convention | undefined, options: Options): Holder[] {
  const holders: Holder[] = [];
  const { next, prev, mark, isAlwaysUrl = false, hasContext } = convention ?? {};
  const given = options.next === undefined ? undefined : pathIn(root, options.next);
  if (given && valueAt(root, given) !== undefined)
    holders.push(...urlHolder(root, 'next', given, true, options));
  else if (next) holders.push(...urlHolder(root, 'next', next, isAlwaysUrl, options));
  if (prev) holders.push(...urlHolder(root, 'prev', prev, isAlwaysUrl, options));
  const context = hasContext && mark && valueAt(root, mark);
  return context ? holders.map((holder) => ({ ...holder, context })) : holders;
}

/** The path of `servers_links`, for the items at `servers`. */
function linksBeside(items: Path): Path {
  return [...items.slice(0, -1), `${items.at(-1)}_links`];
}

/** The caller's paths may name what a convention finds too, or a part of it. Each member is read once. */
function withoutOverlaps(holders: readonly Holder[], items: Path | undefined): Holder[] {
  const taken = new Set<string>();
  const aroundTaken = new Set<string>();
  function claim(path: Path): boolean {
    const at = pointerOf(path);
    const parents = path.map((_, length) => pointerOf(path.slice(0, length)));
    if (aroundTaken.has(at) || taken.has(at) || parents.some((parent) => taken.has(parent))) return false;
    taken.add(at);
    for (const parent of parents) aroundTaken.add(parent);
    return true;
  }
  if (items) claim(items);
  return holders.filter(({ path }) => claim(path));
}

export function layoutOf(root: JsonObject, options: Options = {}): Layout {
  const convention = conventionOf(root);
  const { items, itemsInState, missedItems } = itemsOf(root, convention, options.items);
  const holders = [...pagingOf(root, convention, options), ...holdersIn(root)];
  if (items && isLinkList(valueAt(root, linksBeside(items))))
    holders.push({ path: linksBeside(items), kind: 'list' });
  return { items, itemsInState, missedItems, holders: withoutOverlaps(holders, items) };
}
