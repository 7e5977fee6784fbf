import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createClient } from '@links/client';
import { collectionHalParser } from '@links/collection-hal';
import { gcParser } from '@links/gc-embed';
import { halParser } from '@links/serializer-hal';
import { halXmlParser } from '@links/serializer-hal-xml';
import { linksetJsonParser, linksetParser } from '@links/serializer-link-header';
import { Client as Ketting } from 'ketting';
import { expect, onTestFinished, test } from 'vitest';
import { createShop } from '../examples/shop/app.js';
import { rejection } from './support/index.ts';
import { serveFetch } from './support/server.ts';

const startShop = () => serveFetch(createShop());

test.each([halParser, halXmlParser, collectionHalParser, gcParser])(
  'one program pages through $mediaTypes',
  async (parser) => {
    const { url, requests } = await startShop();
    const client = createClient({ parsers: [parser] });
    const ids = [];
    for await (const order of client.items(`${url}/orders`)) ids.push(Number(order.resource.state.id));
    expect(ids).toEqual(Array.from({ length: 25 }, (_, index) => index + 1));
    expect(requests).toHaveLength(3);
    const found = await (await client.get(url)).follow('search', { variables: { product: 'tide t' } });
    expect(Number(found.resource.state.total)).toBe(5);
  },
);

test.each([linksetParser, linksetJsonParser])(
  '$mediaTypes has the paging links, and one to each item',
  async (parser) => {
    const { url } = await startShop();
    const { resource } = await createClient({ parsers: [parser] }).get(`${url}/orders?page=2`);
    expect(resource.getLinks().flatMap(({ rels }) => rels)).toEqual([
      'self',
      'up',
      'first',
      'prev',
      'next',
      'last',
      ...Array(10).fill('item'),
    ]);
  },
);

test('?_embed spares the request for a customer', async () => {
  const { url, requests } = await startShop();
  const page = await createClient({ parsers: [gcParser] }).get(`${url}/orders?_embed`);
  const customer = await (await page.follow('item')).follow('customer');
  expect([customer.resource.state.name, requests.length]).toEqual(['林小舟', 1]);
});

test('an order is created, validated, updated and deleted', async () => {
  const { url } = await startShop();
  const client = createClient({ parsers: [collectionHalParser] });
  const orders = await client.get(`${url}/orders`);
  const values = { product: 'Oar', quantity: 2, customerId: 1 };
  const refusal = await rejection('http', orders.submit('create', { ...values, quantity: 0 }));
  expect(refusal).toMatchObject({ status: 422, body: { errors: [{ field: 'quantity', rule: 'min' }] } });
  const created = await orders.submit('create', values);
  expect([created.status, created.url]).toEqual([201, `${url}/orders/26`]);
  const updated = await created.submit('update', { ...values, quantity: 3 });
  expect(updated.resource.state).toEqual({ ...values, id: 26, quantity: 3 });
  expect((await updated.submit('delete')).status).toBe(204);
  expect((await rejection('http', client.get(created.url))).status).toBe(404);
  expect((await rejection('http', client.get(`${url}/orders?page=x`))).status).toBe(400);
});

test('ketting browses it', async () => {
  const root = new Ketting(`${(await startShop()).url}/`).go();
  const order = await root.follow('orders').follow('next').follow('item');
  expect((await order.get()).data.id).toBe(11);
  expect((await (await order.follow('customer')).get()).data.name).toBe('Zoë Reed');
  expect(await root.follow('search', { product: 'rope' }).followAll('item')).toHaveLength(5);
});

test('its server prints a loopback URL that answers', async () => {
  const server = spawn(process.execPath, ['examples/shop/server.js']);
  onTestFinished(() => server.kill());
  const url = `${await once(server.stdout, 'data')}`.trim();
  expect(new URL(url).hostname).toBe('127.0.0.1');
  const form = new URLSearchParams({ _method: 'PUT', product: 'Oar', quantity: '7', customerId: '1' });
  expect(await (await fetch(`${url}orders/1`, { method: 'POST', body: form })).json()).toMatchObject({
    id: 1,
    quantity: 7,
  });
});
