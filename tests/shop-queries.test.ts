import { createClient } from '@links/client';
import { typedClient } from '@links/contract';
import { halFormsParser } from '@links/hal-forms';
import { halParser } from '@links/serializer-hal';
import { jsonApiParser } from '@links/serializer-json-api';
import { sirenParser } from '@links/serializer-siren';
import { expect, test } from 'vitest';
import { api } from '../examples/shop/api.ts';
import { createShop } from '../examples/shop/app.ts';
import { rejection, strict } from './support/index.ts';
import { serveFetch } from './support/server.ts';

const headers = { accept: 'application/vnd.api+json' };
const ask = async (path) => (await createShop()(new Request(`http://127.0.0.1${path}`, { headers }))).json();

test('the shop takes include, fields and sort, and its next page keeps them', async () => {
  const first = await ask('/orders?include=customer&fields[orders]=quantity,customer&sort=-quantity,product');
  expect(first.data.map(({ id }) => id).slice(0, 6)).toEqual(['3', '23', '7', '11', '15', '19']);
  expect(first.included.map(({ type }) => type)).toEqual(['customers', 'customers', 'customers']);
  for (const { data } of [first, await ask(first.links.next)])
    expect([data[0].attributes, data[0].relationships].map(Object.keys)).toEqual([
      ['quantity'],
      ['customer'],
    ]);
  expect((await ask('/orders/1?include=customer')).included[0].attributes).toEqual({ name: '林小舟' });
  expect((await ask('/customers?sort=-id')).data.map(({ id }) => id)).toEqual(['3', '2', '1']);
});

test.each([
  ['/orders?include=supplier', 'include'],
  ['/orders/1?include=collection', 'include'],
  ['/customers/1?include=orders', 'include'],
  ['/orders?sort=price', 'sort'],
])('%s is refused', async (path, parameter) => {
  expect((await ask(path)).errors).toMatchObject([{ status: '400', source: { parameter } }]);
});

test.each([halParser, halFormsParser, sirenParser, jsonApiParser])(
  "the shop's description drives a client in $mediaTypes",
  async (parser) => {
    const { url, requests } = await serveFetch(createShop());
    const shop = typedClient(api, createClient({ parsers: [parser], ...strict }), { base: url });
    const { value: first } = await shop.items('orders', {}, { query: { include: 'customer' } }).next();
    expect([(await first.follow('customer')).state, requests.length]).toEqual([{ id: 2, name: '林小舟' }, 1]);
    const found = await (await shop.get('home')).follow('search', { variables: { product: 'rope' } });
    expect(found.state).toEqual({ total: 5, totalPages: 1 });

    const draft = { product: 'Oar', quantity: 2, customerId: 3 };
    expect((await found.submit('create', draft)).state).toEqual({ id: 26, ...draft });
    const order = await shop.get('order', { id: 26 });
    await order.submit('update', { ...draft, quantity: 3 }, { ifMatch: true });
    expect((await rejection('http', order.submit('delete', undefined, { ifMatch: true }))).status).toBe(412);
  },
);
