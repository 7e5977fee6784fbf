import { createClient } from '@links/client';
import { collectionHalParser } from '@links/collection-hal';
import { typedClient } from '@links/contract';
import { useQuery } from '@tanstack/react-query';
import { api } from '../shop/api.ts';

const client = createClient({ parsers: [collectionHalParser] });
export const shop = typedClient(api, client);

// The cache holds plain data: checked state, and snapshots from which the client can go on.

export function useOrders(url: string) {
  return useQuery({
    queryKey: ['orders', url],
    async queryFn({ signal }) {
      const page = await shop.at('orders', url, { signal });
      const orders = [];
      for await (const { state, visit } of page.items('item', { signal, until: () => true }))
        orders.push({ ...state, url: visit.url });
      return { orders, snapshot: page.visit.snapshot() };
    },
    select: ({ orders, snapshot }) => ({ orders, links: client.restore(snapshot).resource.links }),
  });
}

export function useOrder(url: string) {
  return useQuery({
    queryKey: ['order', url],
    queryFn: async ({ signal }) => (await shop.at('order', url, { signal })).visit.snapshot(),
    select: client.restore,
  });
}
