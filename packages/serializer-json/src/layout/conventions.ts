import { isRecord } from '@links/plugin-kit';
import { type JsonObject, type Path, valueAt } from './paths.ts';

/** How one family of APIs lays out a page. It applies when the items are there, with any of the other members. */
export interface Convention {
  readonly items: Path;
  readonly next?: Path;
  readonly prev?: Path;
  /** A member that tells the convention on a page with no neighbours. */
  readonly mark?: Path;
  /** Its paging members hold URLs by specification, and never cursors: even `page2` is one. */
  readonly isAlwaysUrl?: boolean;
  /** Its `mark` is a context URL, to which its paging URLs are relative. */
  readonly hasContext?: boolean;
}

const CONVENTIONS: readonly Convention[] = [
  // Django REST framework, Spotify, Bitbucket
  { items: ['results'], next: ['next'], prev: ['previous'] },
  { items: ['items'], next: ['next'], prev: ['previous'] },
  { items: ['values'], next: ['next'], prev: ['previous'], mark: ['pagelen'] },
  // OData 4.0, 4.01, 3 and 2
  {
    items: ['value'],
    next: ['@odata.nextLink'],
    mark: ['@odata.context'],
    isAlwaysUrl: true,
    hasContext: true,
  },
  { items: ['value'], next: ['@nextLink'], mark: ['@context'], isAlwaysUrl: true, hasContext: true },
  {
    items: ['value'],
    next: ['odata.nextLink'],
    mark: ['odata.metadata'],
    isAlwaysUrl: true,
    hasContext: true,
  },
  { items: ['d', 'results'], next: ['d', '__next'], mark: ['d'], isAlwaysUrl: true },
  // Azure
  { items: ['value'], next: ['nextLink'], isAlwaysUrl: true },
  // Laravel's paginators, and its resource collections
  { items: ['data'], next: ['next_page_url'], prev: ['prev_page_url'] },
  { items: ['data'], mark: ['links'] },
];

/** GeoJSON, OGC API and STAC, our own, Spring, and OPDS 2. */
const ITEM_KEYS = ['features', 'collections', 'items', 'content', 'publications'];

/** A list of scalars stays in the state. One stray member among objects is not: it is skipped. */
export function isItemList(value: unknown): boolean {
  return Array.isArray(value) && (!value.length || value.some(isRecord));
}

/** Go writes an empty list as null, and OpenStack wraps a single record. */
export function holdsItems(value: unknown): boolean {
  return isItemList(value) || value === null || isRecord(value);
}

/** FHIR and Google's APIs leave an empty list out. Google's page then has at most its token. */
export function omitsEmptyList(root: JsonObject): boolean {
  if (root.resourceType === 'Bundle') return root.entry === undefined;
  return Object.keys(root).every((key) => /^next_?page_?token$/i.test(key));
}

export function conventionOf(root: JsonObject): Convention | undefined {
  return CONVENTIONS.find(
    ({ items, next, prev, mark }) =>
      Array.isArray(valueAt(root, items)) &&
      [next, prev, mark].some((path) => path && valueAt(root, path) !== undefined),
  );
}

/** OpenStack leaves `servers_links` out of its last page, which only the items' `bookmark` links then tell. */
function hasBookmarks(list: unknown): boolean {
  const links = valueAt((list as unknown[])[0], ['links']);
  return Array.isArray(links) && links.some((link) => link?.rel === 'bookmark');
}

/** The last page of OData without metadata, or of Azure, has at most a count and annotations beside its `value`. */
function isODataMember(key: string): boolean {
  return key === 'value' || key === 'count' || key.startsWith('@') || key.startsWith('odata.');
}

/** The items of a document that follows no paging convention. Never just its only array, which may be a part of it. */
export function knownItemsOf(root: JsonObject): Path | undefined {
  const keys = Object.keys(root);
  const lists = keys.filter((key) => isItemList(root[key]));
  if (lists.includes('value') && keys.every(isODataMember)) return ['value'];
  const isOpenStackList = (key: string): boolean =>
    Array.isArray(root[`${key}_links`]) || (keys.length === 1 && hasBookmarks(root[key]));
  const key =
    ITEM_KEYS.find((known) => lists.includes(known)) ??
    lists.find((own) => own.endsWith('SearchResults') || isOpenStackList(own));
  return key === undefined ? undefined : [key];
}
