import { createClient } from '@links/client';
import { Action, Link, Resource } from '@links/core';
import { halFormsParser, halFormsSerializer } from '@links/hal-forms';
import { sirenParser } from '@links/serializer-siren';
import { Client as Ketting } from 'ketting';
import sirenPeer from 'siren-parser';
import { describe, expect, test } from 'vitest';
import { createShop } from '../examples/shop/app.js';
import { formats } from './support/formats.ts';
import { rejection } from './support/index.ts';
import { serveFetch } from './support/server.ts';

const order = { product: 'Tau & "Knoten" 绳', quantity: 3, customerId: 2 };

/** The shop, answering in one format whatever a client prefers. */
function serveShopAs(mediaType) {
  const shop = createShop();
  return serveFetch((request) => {
    const headers = new Headers(request.headers);
    headers.set('accept', mediaType);
    return shop(
      new Request(request.url, { method: request.method, headers, body: request.body, duplex: 'half' }),
    );
  });
}

describe.each(formats.filter(({ carries }) => carries.actions === true))('in $name', ({ parser }) => {
  test('one client program pages, creates, updates and deletes', async () => {
    const { url } = await serveFetch(createShop());
    const client = createClient({ parsers: [parser] });
    const orders = await (await client.get(url)).follow('orders');
    expect(orders.headers.get('content-type')).toContain(parser.mediaTypes[0]);

    const ids = [];
    for await (const { resource } of client.items(orders)) ids.push(resource.state.id);
    expect(ids).toEqual(Array.from({ length: 25 }, (_, index) => index + 1));

    await rejection('http', orders.submit('create', { ...order, quantity: 100 }));
    const created = await orders.submit('create', order);
    expect([created.status, created.resource.state]).toEqual([201, { id: 26, ...order }]);

    await created.submit('update', { ...order, quantity: 4 });
    const updated = await client.get(`${url}/orders/26`);
    expect(updated.resource.state).toEqual({ id: 26, ...order, quantity: 4 });

    await updated.submit('delete');
    expect((await rejection('http', client.get(`${url}/orders/26`))).status).toBe(404);
  });
});

describe.each(['application/prs.hal-forms+json', 'application/vnd.siren+json'])(
  'ketting, in %s,',
  (mediaType) => {
    test('reads links, state, items and fields', async () => {
      const { url } = await serveShopAs(mediaType);
      const page = await (await new Ketting(url).follow('orders')).get();
      expect(page.headers.get('content-type')).toContain(mediaType);
      expect([page.data.total, page.links.get('next').href]).toEqual([25, '/orders?page=2']);
      expect(page.getEmbedded().map(({ data }) => data.id)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
      expect(page.action('create')).toMatchObject({
        method: 'POST',
        title: 'Place order',
        fields: [
          { name: 'product', label: 'Product' },
          { name: 'quantity', type: 'number' },
          { name: 'customerId' },
        ],
      });
    });

    test("submits the shop's actions, also those of the reply to a POST", async () => {
      const { url, requests } = await serveShopAs(mediaType);
      const page = await new Ketting(url).go('/orders').get();
      const created = await page.action('create').submit(order);
      expect(created.data).toEqual({ id: 26, ...order });
      const updated = await created.action('update').submit({ ...order, quantity: 4 });
      expect(updated.data).toEqual({ id: 26, ...order, quantity: 4 });
      await updated.action('delete').submit({});
      expect(requests.slice(1).map(({ method, url }) => `${method} ${url}`)).toEqual([
        'POST /orders',
        'PUT /orders/26',
        'DELETE /orders/26',
      ]);
      expect((await fetch(`${url}/orders/26`)).status).toBe(404);
    });
  },
);

test("ketting reads HAL-FORMS' choices and constraints", async () => {
  const choices = {
    items: [
      { value: 's', title: 'Small' },
      { value: 'm', title: 'Medium' },
    ],
  };
  const fields = [
    { name: 'size', choices, value: 'm' },
    { name: 'code', pattern: '\\d+', required: true, maxLength: 4 },
  ];
  const actions = [new Action({ name: 'edit', method: 'PUT', fields })];
  const text = halFormsSerializer.serialize(new Resource({ links: new Link('/1', 'self'), actions }));
  const response = new Response(text, { headers: { 'content-type': halFormsSerializer.mediaTypes[0] } });
  const state = await new Ketting('https://example.com').getStateForResponse(
    'https://example.com/1',
    response,
  );
  expect(state.action('edit').fields).toMatchObject([
    { type: 'select', options: { s: 'Small', m: 'Medium' }, value: ['m'] },
    { pattern: /\d+/, required: true, maxLength: 4 },
  ]);
});

test("siren-parser reads the shop's Siren", async () => {
  const { url } = await serveShopAs('application/vnd.siren+json');
  const page = (sirenPeer.default ?? sirenPeer)(await (await fetch(`${url}/orders`)).text());
  expect([page.properties.total, page.getLinkByRel('next').href]).toEqual([25, '/orders?page=2']);
  const items = page.getSubEntitiesByRel('item');
  const update = items[0].getActionByName('update');
  expect([items.length, update.method, update.href, update.type]).toEqual([
    10,
    'PUT',
    '/orders/1',
    'application/json',
  ]);
  expect(update.getFieldByName('quantity')).toMatchObject({ type: 'number', value: 2, min: 1, max: 99 });
  expect(update.getFieldByName('customerId').value.filter(({ selected }) => selected)).toEqual([
    { value: 2, title: '林小舟', selected: true },
  ]);
});

describe("the client submits another producer's actions as their format says", () => {
  const many = { name: 'tag', options: { inline: ['a', 'b'] } };
  const halForms = (template) => [
    halFormsParser,
    { _templates: { go: { target: '/to?old=1', properties: [many], ...template } } },
  ];
  const siren = (action) => [
    sirenParser,
    { actions: [{ name: 'go', href: '/to', fields: [{ name: 'id', type: 'hidden', value: 7 }], ...action }] },
  ];
  const form = 'application/x-www-form-urlencoded';

  test.each([
    ['HAL-FORMS, GET', ...halForms({}), ['GET', '?tag=a', undefined, '']],
    ['HAL-FORMS, DELETE', ...halForms({ method: 'delete' }), ['DELETE', '?old=1&tag=a', undefined, '']],
    [
      'HAL-FORMS, POST',
      ...halForms({ method: 'post', contentType: '' }),
      ['POST', '?old=1', 'application/json', '{"tag":["a"]}'],
    ],
    [
      'HAL-FORMS, a form',
      ...halForms({ method: 'post', contentType: form }),
      ['POST', '?old=1', form, 'tag=a'],
    ],
    ['Siren, GET', ...siren({}), ['GET', '?id=7&tag=a', undefined, '']],
    ['Siren, POST', ...siren({ method: 'POST' }), ['POST', '', form, 'id=7&tag=a']],
  ])('%s', async (_, parser, document, expected) => {
    let received = [];
    const { url } = await serveFetch(async (request) => {
      const { method, headers } = request;
      received = [
        method,
        new URL(request.url).search,
        headers.get('content-type')?.split(';')[0],
        await request.text(),
      ];
      return Response.json(document, { headers: { 'content-type': parser.mediaTypes[0] } });
    });
    await (await createClient({ parsers: [parser] }).get(url)).submit('go', { tag: 'a' });
    expect(received).toEqual(expected);
  });
});
