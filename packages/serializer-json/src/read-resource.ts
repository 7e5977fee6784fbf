import { type Action, Link, LinksError, type ParseOptions, Resource, relKey } from '@links/core';
import { applyBase, checkCount, isRecord, placeOf, warn, warnSkipped } from '@links/plugin-kit';
import { hasId, listsIn, onlyListIn, pagingOf } from '@links/plugin-kit/paging';
import { holdsItems, isBundle, isItemList } from './conventions.ts';
import { type Holder, holdersIn, hrefOfUrl, isBlank } from './holders.ts';
import { type JsonPaths, layoutOf, looksLikePage, showsPaging } from './layout.ts';
import { endsOf, isIndex, type JsonObject, type Path, pathIn, pointerOf, valueAt, without } from './paths.ts';
import { linksInState, namesNext, readHolders } from './read-links.ts';
import { inferredNext, type Listing, writtenNext } from './read-next.ts';
import type { Linker, LinksOf } from './read-templates.ts';
import { type JsonShape, relsOf } from './shape.ts';

type Options = ParseOptions & JsonPaths;

/** One call of the reader. */
export interface Reading {
  readonly options: Options;
  readonly linker?: Linker | undefined;
  /** Whether the `items` path is for this very document. A parser's is for a whole API, which has records too. */
  readonly isForList?: boolean | undefined;
  /** Whether the reader parsed the document itself, so that no caller has its objects. */
  readonly isOwn?: boolean;
}

/** The links and actions of one object: those in its holders, and then those that are worked out from its state. */
class Controls {
  readonly links: Link[] = [];
  readonly actions: Action[] = [];
  readonly derivedLinks: Link[] = [];
  readonly holders;

  constructor(object: JsonObject, holders: readonly Holder[], at: string, options: Options) {
    this.holders = readHolders(object, holders, at, options);
    for (const { entries } of this.holders)
      for (const { value } of entries)
        (Link.is(value) ? this.links : this.actions).push(value as Link & Action);
  }

  rels(): Set<string> {
    const rels = [...this.links.flatMap(({ rels }) => rels), ...this.actions.flatMap(relsOf)];
    return new Set(rels.map((rel) => relKey(rel)));
  }

  /** Adds links, but for the relations that it has already. */
  derive(links: readonly Link[] = []): void {
    if (!links.length) return;
    const taken = this.rels();
    for (const link of links.filter(({ rels }) => !taken.has(relKey(rels[0] as string)))) {
      this.links.push(link);
      this.derivedLinks.push(link);
    }
  }
}

/** The items at a path. An item has links, but no items of its own. What is no object becomes a state's `value`. */
function readItems(root: unknown, path: Path, { options, isOwn }: Reading, linksOf?: LinksOf): Resource[] {
  // OData 2 wraps a list, and a single entity too, in `d`.
  const areEntities = isRecord(valueAt(root, ['d']));

  function readItem(source: JsonObject, at: string): Resource {
    // A resource takes a frozen record as its state, with no copy.
    if (isOwn) Object.freeze(source);
    const found = holdersIn(source);
    const inState = linksInState(source, areEntities, at, options);
    if (!found.length && !inState.length && !linksOf) return new Resource({ state: source });
    const controls = new Controls(source, found, at, options);
    const { links, actions, holders, derivedLinks } = controls;
    const state = found.length ? without(source, found.map(pathOf)) : source;
    controls.derive(inState);
    controls.derive(linksOf?.(state, at));
    const json: JsonShape = { source, holders, derivedLinks };
    return new Resource({ state, links, actions, shape: { json } });
  }

  const items: Resource[] = [];
  for (const [end, at] of endsOf(root, path)) {
    const members: unknown[] = Array.isArray(end) ? end : [end];
    checkCount(items.length + members.length, options);
    const areRecords = holdsItems(end);
    for (let index = 0; index < members.length && end !== null; index++) {
      const value = members[index];
      const place = members === end ? placeOf(at, index, options) : at;
      if (isRecord(value)) items.push(readItem(value, place));
      else if (value === undefined) warnSkipped(place, 'it is absent', options);
      else if (areRecords) warnSkipped(place, 'it is not an object', options);
      else items.push(readItem({ value }, place));
    }
  }
  return items;
}

function pathOf({ path }: Holder): Path {
  return path;
}

/** What the caller's `next` path leads to and no holder has, as within an array. `unread` if that is not one URL. */
function namedNext(root: unknown, options: Options): Link | 'unread' | undefined {
  if (!options.next) return;
  const ends: [unknown, string][] = [];
  for (const end of endsOf(root, pathIn(root, options.next))) if (!isBlank(end[0])) ends.push(end);
  const [url, at] = ends[0] ?? [];
  if (at === undefined) return;
  if (ends.length === 1 && typeof url === 'string')
    return applyBase(new Link(hrefOfUrl(url, 'next'), 'next'), options, at);
  warnSkipped(at, ends.length > 1 ? 'it is one of several next pages' : 'it is not a URL', options);
  return 'unread';
}

/** Gives a document the first `next` of these: its own link, the caller's path, a URL in its state, an inferred one. */
function addNext(
  root: unknown,
  listing: Listing | undefined,
  controls: Controls,
  options: Options,
): { inferred?: Link | undefined; unread?: string[] } {
  if (controls.rels().has('next')) return {};
  const given = controls.holders.some(namesNext) ? 'unread' : namedNext(root, options);
  if (given === 'unread') return { unread: ['next'] };
  const written = given ?? (listing && writtenNext(listing, options));
  const next = written ?? (listing && inferredNext(listing, options));
  controls.derive(next && [next]);
  return { inferred: written ? undefined : next };
}

/** The list that paging goes through: the items, else the one array. A record has none, unless its items are paged. */
function listingOf(root: JsonObject, path?: Path, items?: readonly Resource[]): Listing | undefined {
  const holder = isRecord(root._embedded) ? root._embedded : root;
  const names = listsIn(holder);
  const name = path?.join('.') ?? onlyListIn(holder);
  const list = items ?? (name === undefined ? undefined : (holder[name] as unknown[]));
  if (hasId(root) && !(items && (showsPaging(root) || `${name}@odata.nextLink` in root))) return;
  // Go writes an empty list as null, and Google leaves it out.
  const isPage = list || names.length || Object.values(root).includes(null) || pagingOf(root).cursor;
  return isPage ? { root, name, list } : undefined;
}

/** With templates and no path for the items, a page's one list is where the records of those templates are. */
function templatedList(root: JsonObject, linker: Linker): Path | undefined {
  const key = onlyListIn(root);
  if (key === undefined || hasId(root) || linker.knows(root)) return;
  // An item may give its own URL, and so be of no kind. A document that the templates fit must keep its links.
  const givesSelf = (record: JsonObject): boolean =>
    !linker.listed(root, '').length && linker.listed(record, '').some(({ rels }) => rels.includes('self'));
  const [first] = root[key] as unknown[];
  const isPage = isRecord(first)
    ? linker.knows(first) || givesSelf(first)
    : first === undefined && looksLikePage(root, key);
  return isPage ? [key] : undefined;
}

/** The caller's path leads nowhere. That is no fault in a record, nor in an empty page, where Google leaves the list out. */
function reportMissed(root: JsonObject, { options, isForList }: Reading): void {
  const hasParts = Object.values(root).some((value) => value && typeof value === 'object');
  if (!hasParts || hasId(root) || pagingOf(root).total === 0) return;
  const at = pointerOf(pathIn(root, options.items as string | Path));
  const message = `There is no list at ${at}. The document has: ${Object.keys(root).join(', ')}`;
  if (isForList) throw new LinksError('missing', message, { at });
  warn(options, 'missing', message, at);
}

/** A document whose root is an object. */
export function readPage(root: JsonObject, reading: Reading): Resource {
  const { options, linker } = reading;
  const layout = layoutOf(root, options);
  const path =
    layout.items ?? (linker && options.items === undefined ? templatedList(root, linker) : undefined);
  const isMissed = !!options.items && !layout.isNamed;
  const controls = new Controls(root, layout.holders, '', options);
  const { links, actions, holders, derivedLinks } = controls;
  const state = without(root, [...holders.map(pathOf), ...(path && layout.givesItemsUp ? [path] : [])]);
  if (isMissed && !linker?.knows(state)) reportMissed(root, reading);

  const list = path && valueAt(root, path);
  const templated = linker?.forDocument(state, { hasItems: !!path, isLone: isRecord(list), isMissed });
  const isEmptyBundle = isBundle(root) && !root.entry && !layout.isNamed;
  const items = path && (isEmptyBundle ? [] : readItems(root, path, reading, templated?.item));
  controls.derive(linksInState(state, false, '', options));
  if (!items && isRecord(state.d)) controls.derive(linksInState(state.d, true, '/d', options));
  controls.derive(templated?.own);
  const { inferred, unread } = addNext(root, listingOf(root, path, items), controls, options);

  const itemsInState = layout.givesItemsUp ? undefined : items;
  const json: JsonShape = {
    source: root,
    holders,
    derivedLinks,
    itemsPath: path,
    itemsInState,
    inferredNext: inferred,
  };
  return new Resource({ state, links, actions, items, shape: { json, unread } });
}

/** A document that is no object. State must be one, so anything but a list of objects is its `value`. */
export function readBare(root: unknown, reading: Reading): Resource {
  const { options, linker } = reading;
  if (!Array.isArray(root) || options.items === false)
    return new Resource({ state: { value: root }, shape: { json: { bare: 'value' } satisfies JsonShape } });

  // Only a path that begins with the number of a member is meant for an array.
  const forArray = (given: JsonPaths['next']): Path | undefined =>
    given && isIndex(pathIn(root, given)[0]) ? pathIn(root, given) : undefined;
  const path = forArray(options.items);
  const items = readItems(root, path ?? [], reading, linker?.listed);
  const controls = new Controls({}, [], '', options);
  const listing = { root: {}, list: items, name: undefined };
  const { inferred, unread } = addNext(forArray(options.next) && root, listing, controls, options);

  const { links, derivedLinks } = controls;
  const isState = !!path || !isItemList(root);
  const spelling: JsonShape = isState
    ? { bare: 'value', itemsPath: ['value'], itemsInState: items }
    : { bare: 'items' };
  const json: JsonShape = { derivedLinks, inferredNext: inferred, ...spelling };
  return new Resource({ state: isState ? { value: root } : {}, links, items, shape: { json, unread } });
}
