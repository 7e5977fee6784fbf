// What is left to the application: loading, sorting and paging.
import { toResource } from '@links/contract';
import { pageLinks, readPage } from '@links/http';
import { api, customers, type Order } from './api.ts';

const { compare } = new Intl.Collator('en', { numeric: true });
export const loaded = (order: Order, include: string[]) =>
  include.length ? { ...order, customer: customers.find(({ id }) => id === order.customerId) } : order;
export const orderResource = (order: Order) => toResource(api, 'order', order);

/** The page that `self` asks for, as a list's record and its options. */
export function pageOf<Item>(all: Item[], sort: { field: keyof Item; descending: boolean }[], self: string) {
  const [page, perPage, total] = [readPage(self), 10, all.length];
  for (const { field, descending } of sort.toReversed())
    all = all.toSorted((a, b) => compare(`${a[field]}`, `${b[field]}`) * (descending ? -1 : 1));
  const items = all.slice((page - 1) * perPage, page * perPage);
  const options = { self, links: pageLinks(self, { page, perPage, total }) };
  return [{ items, total, totalPages: Math.ceil(total / perPage) }, options] as const;
}
