import type { DescribedKind } from '@links/contract/description';
import { type LinkSet, LinksError } from '@links/core';
import { cursorLinks, pageLinks } from '@links/http';
import { readJson, writeJson } from '@links/plugin-kit';
import { isScalar } from '@links/plugin-kit/internal';
import { type QueryParameter, refuseParameter } from '@links/plugin-kit/query';
import { type AnyStore, checkUnique, type Model } from './model.ts';
import type { Asked } from './query.ts';
import { checkOrder } from './row-order.ts';
import type { Query, Row } from './store.ts';
import { typedValue } from './values.ts';

/** A list's rows, before it is cut into pages. */
export interface Listing extends Pick<Query, 'where'> {
  store: AnyStore;
  model: Model;
  context: unknown;
}

export interface Page {
  rows: Row[];
  links: LinkSet;
  totals?: { total: number; totalPages: number };
}

/** Its offset stays an exact integer. */
const LAST_PAGE = 1_000_000_000;

function countOf({ name, value }: QueryParameter, most: number): number {
  const count = /^[1-9]\d*$/.test(value) ? Number(value) : Infinity;
  return count <= most ? count : refuseParameter(name, `must be a whole number from 1 to ${most}`);
}

/** The id settles ties. It goes the way of the field before it, so that one index serves both directions. */
function totalOrder(sort: Query['sort'], key: string): Query['sort'] {
  const end = sort.findIndex(({ field }) => field === key);
  if (end >= 0) return sort.slice(0, end + 1);
  return [...sort, { field: key, descending: sort.at(-1)?.descending ?? false }];
}

/** A cursor holds its order, as it would mean another place in any other. */
function nameOf(sort: Query['sort']): string {
  return sort.map(({ field, descending }) => (descending ? `-${field}` : field)).join();
}

function writeCursor(position: unknown[], sort: Query['sort']): string {
  const values = position.map((value, index) => {
    if (value instanceof Date) return [value];
    if (isScalar(value) || (value == null && index < sort.length - 1)) return value ?? null;
    throw new LinksError(
      'invalid',
      `To page a list, each row's "${sort[index]?.field}" must be text, a number, a boolean or a Date`,
    );
  });
  const bytes = new TextEncoder().encode(writeJson([nameOf(sort), ...values]));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** `undefined` for what `writeCursor` cannot have written. */
function cursorValue(value: unknown): unknown {
  if (Array.isArray(value)) return typedValue(`${value[0]}`, 'date');
  if (typeof value === 'bigint') return typedValue(`${value}`, 'bigint');
  if (typeof value === 'string') return typedValue(value, 'string');
  return value === null || isScalar(value) ? value : undefined;
}

function readCursor({ name, value }: QueryParameter, sort: Query['sort']): unknown[] {
  const refuse = (): never =>
    refuseParameter(name, 'is no cursor of this list in this order: start at the first page');
  try {
    const binary = atob(value.replaceAll('-', '+').replaceAll('_', '/'));
    const [order, ...values] = readJson(Uint8Array.from(binary, (byte) => byte.charCodeAt(0))) as unknown[];
    const after = values.map(cursorValue);
    return order === nameOf(sort) && after.length === sort.length && !after.includes(undefined)
      ? after
      : refuse();
  } catch {
    return refuse();
  }
}

async function pageByCursor(listing: Listing, query: Query, { page }: Asked, href: string): Promise<Page> {
  const { store, model, context } = listing;
  const { sort, limit } = query;
  const after = page.after && readCursor(page.after, sort);
  const found = checkUnique(model, await store.find({ ...query, after, limit: limit + 1 }, context));
  checkOrder(model.kind, found, sort);
  const cursorOf = (row: Row): string =>
    writeCursor(store.positionOf?.(row) ?? sort.map(({ field }) => row[field]), sort);
  const previous = after && found.find((row) => `${row[model.key]}` === `${after.at(-1)}`);
  if (previous && cursorOf(previous) === page.after?.value)
    throw new LinksError(
      'loop',
      "A cursor does not advance: the store must heed `after`, and give `positionOf` if a row's values are rounded",
    );
  const rows = found.slice(0, limit);
  const next = found.length > limit ? cursorOf(rows.at(-1) as Row) : undefined;
  return { rows, links: cursorLinks(href, { next, parameter: 'page[after]' }) };
}

async function pageByNumber(
  { store, model, context }: Listing,
  query: Query,
  { page }: Asked,
  href: string,
): Promise<Page> {
  const number = page.number ? countOf(page.number, LAST_PAGE) : 1;
  const rows = checkUnique(
    model,
    await store.find({ ...query, offset: (number - 1) * query.limit }, context),
  );
  checkOrder(model.kind, rows, query.sort);
  const total = (await store.count?.(query, context)) as number;
  const parameter = page.number?.name ?? (page.size ? 'page[number]' : 'page');
  const links = pageLinks(href, { page: number, perPage: query.limit, total, parameter });
  return { rows, links, totals: { total, totalPages: Math.ceil(total / query.limit) } };
}

/** The page that a request asks for, with the links to the pages around it. */
export function findPage(
  listing: Listing,
  offer: DescribedKind['page'],
  asked: Asked,
  href: string,
): Promise<Page> {
  const limit = asked.page.size ? countOf(asked.page.size, offer.max) : offer.size;
  const query = { where: listing.where, sort: totalOrder(asked.sort, listing.model.key), limit };
  return (offer.by === 'number' ? pageByNumber : pageByCursor)(listing, query, asked, href);
}
