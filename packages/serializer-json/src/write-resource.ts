import { type Resource, relKey, type SerializeOptions } from '@links/core';
import { embeddedOf, linksOf, warn, warnParts } from '@links/plugin-kit';
import { holdersIn } from './layout/holders.ts';
import { layoutOf } from './layout/page.ts';
import { type JsonObject, type Path, valueAt } from './layout/paths.ts';
import { shapeOf } from './shape.ts';
import { writeLinks } from './write-links.ts';
import { type Member, warnState, withMembers } from './write-members.ts';

const ITEM_PARTS = { except: ['state', 'actions'] } as const;

/** The state, less what a reader would take for link objects. */
function stateOf({ state }: Resource<object>, options?: SerializeOptions): object {
  const holders = holdersIn(state as JsonObject);
  if (!holders.length) return state;
  const reserved = new Set(holders.map(({ path }) => path[0] as string));
  for (const key of reserved) warnState([key], 'is left out: it would be read as links', options);
  return Object.fromEntries(Object.entries(state).filter(([key]) => !reserved.has(key)));
}

/** The format has no CURIEs, but a document that came with `curies` links keeps them, and its compact relations. */
function cameWithCuries(resource: Resource<object>): boolean {
  const holders = shapeOf(resource)?.holders;
  if (!holders) return false;
  const declared = new Set<unknown>(resource.getLinksByRel('curies'));
  return declared.size > 0 && holders.some(({ entries }) => entries.some(({ value }) => declared.has(value)));
}

function withoutDerivedLinks(resource: Resource<object>): Resource<object> {
  const derivedLinks = shapeOf(resource)?.derivedLinks;
  if (!derivedLinks?.length) return resource;
  const derived = new Set(derivedLinks);
  return resource.with({ links: resource.getLinks().filter((link) => !derived.has(link)) });
}

function linkMembers(resource: Resource<object>, keepsCuries: boolean, options?: SerializeOptions): Member[] {
  const own = withoutDerivedLinks(resource);
  const links = keepsCuries || cameWithCuries(resource) ? own.getLinks() : linksOf(own, options);
  return writeLinks(resource, links, options);
}

/** A collection's items, or `undefined` if it is none. All else that it embeds is `lossy`. */
function itemsOf(resource: Resource<object>, options?: SerializeOptions): Resource[] | undefined {
  let items: Resource[] | undefined;
  for (const [rel, resources] of embeddedOf(resource, 0, options)) {
    if (relKey(rel) === 'item') items = (items ?? []).concat(resources);
    else warn(options, 'lossy', `Left out the resources that are embedded under "${rel}"`);
  }
  return items;
}

/** Whether the state still has the items that were derived from it. It writes them, so changes to them are `lossy`. */
function stateHasItems(resource: Resource<object>, options?: SerializeOptions): boolean {
  const { derivedItems: derived, holders = [] } = shapeOf(resource) ?? {};
  if (!derived) return false;
  if (!Object.hasOwn(resource.state, derived.key) && !holders.some(({ path }) => path[0] === derived.key))
    return false;
  const items = [resource.embedded.item ?? derived.items].flat();
  if (items.length !== derived.items.length || items.some((item, index) => item !== derived.items[index]))
    warn(options, 'lossy', `Left out the changes to the items: change state key "${derived.key}" instead`);
  return true;
}

/** The member that holds the items, if there is one. */
function itemMembers(resource: Resource<object>, keepsCuries: boolean, options?: SerializeOptions): Member[] {
  const shape = shapeOf(resource);
  const items = itemsOf(resource, options);
  if (!items || stateHasItems(resource, options)) return [];
  const list = items.map((item) => {
    warnParts(item, ITEM_PARTS, options);
    return withMembers(stateOf(item, options), linkMembers(item, keepsCuries, options), options);
  });
  const value = shape?.isLone && list.length < 2 ? (list[0] ?? null) : list;
  return [{ path: shape?.items ?? ['items'], value }];
}

/** State such as an order's `items` is written as it is, but a reader that is given no paths would not keep it. */
function warnMisread(document: JsonObject, resource: Resource<object>, options?: SerializeOptions): void {
  const { items, holders } = layoutOf(document);
  const isState = (path: Path): boolean => valueAt(resource.state, path) === valueAt(document, path);
  if (items && isState(items)) warnState(items, 'will be read as the items', options);
  for (const { path } of holders)
    if (valueAt(document, path) && isState(path)) warnState(path, 'will be read as a link', options);
}

/** A resource as data for `JSON.stringify`, in the layout of the document that it was read from. */
export function writeDocument(resource: Resource<object>, options?: SerializeOptions): unknown {
  warnParts(resource, { except: ['state', 'embedded', 'actions'] }, options);
  const shape = shapeOf(resource);
  const keepsCuries = cameWithCuries(resource);
  const items = itemMembers(resource, keepsCuries, options);
  const state = stateOf(resource, options);
  const links = linkMembers(resource, keepsCuries, options).filter(({ path }) => {
    const isTaken = items[0] && path.every((key, depth) => key === items[0]?.path[depth]);
    if (isTaken) warn(options, 'lossy', `Left out the links: the items are at "${path.join('.')}"`);
    return !isTaken;
  });
  const document = withMembers(state, [...items, ...links], options);
  if (!shape && options?.onWarning) warnMisread(document, resource, options);

  // A bare document that has gained links or state has no place for them, and becomes an object.
  const keys = Object.keys(document);
  return shape?.bare && keys.length === 1 && keys[0] === shape.bare ? document[shape.bare] : document;
}
