import { Link, Resource } from '@links/core';
import { withEmbedding } from '@links/gc-embed';
import * as http from '@links/http';
import { halSerializer } from '@links/serializer-hal';
import { Hono } from 'hono';
import { HTTPException } from 'hono/http-exception';
import { formats } from '../formats.js';
import * as shop from './resources.js';
import { failedPrecondition, versionHeaders } from './versions.js';

const { routes, customers } = shop;
const PER_PAGE = 10;
// HAL is the default, so it moves to the front.
const serializers = [...new Set([halSerializer, ...formats.map(({ serializer }) => serializer)])];
const reading = { parsers: formats.map(({ parser }) => parser), maxBytes: 4 * 2 ** 20 };

const reply = (c, content, options) => http.respond(c.req.raw, content, { serializers, ...options });
const problem = (init) => http.refusal({ links: shop.homeLink('home'), ...init });

/** Only a fault in the request's body is the caller's: any other error is ours, and its message stays here. */
const readOrder = (c) =>
  http.readValues(c.req.raw, shop.createOrder, reading).catch((error) => {
    const status = error.code === 'limit' ? 413 : 400;
    throw new HTTPException(status, { res: reply(c, problem({ status, detail: error.message })) });
  });

function replyWithPage(c, records, { toResource, title, links, ...parts }) {
  const href = http.requestHref(c.req);
  const [page, total] = [http.readPage(href), records.length];
  const paging = http.pageLinks(href, { page, perPage: PER_PAGE, total });
  const list = new Resource({
    ...parts,
    state: { total, totalPages: Math.ceil(total / PER_PAGE) },
    items: records.slice((page - 1) * PER_PAGE, page * PER_PAGE).map(toResource),
    links: [new Link(href, 'self', { title }), shop.homeLink('up'), ...paging, ...links],
  });
  return reply(c, list);
}

/** A Fetch handler for a shop with 3 customers and 25 orders, in memory. */
export function createShop() {
  const products = ['Rope', 'Lantern', 'Compass', 'Anchor', 'Tide table'];
  const orders = new Map();
  let lastId = 25;
  for (let id = 1; id <= lastId; id++)
    orders.set(id, { id, product: products[id % 5], quantity: (id % 4) + 1, customerId: (id % 3) + 1 });

  function save(c, action, submitted, id) {
    const { values, violations } = http.parseValues(action, submitted);
    if (violations.length)
      return reply(c, problem({ title: 'The order is not valid', action, values, violations }));
    const order = { id: id ?? ++lastId, ...values };
    orders.set(order.id, order);
    // No ETag: what is stored is not byte for byte what a PUT sent (RFC 9110 9.3.4).
    return reply(c, shop.orderResource(order), {
      status: id ? 200 : 201,
      location: routes.order.href(order),
    });
  }

  const app = new Hono();
  app.get(routes.home.pattern, (c) => reply(c, shop.home));
  app.get(routes.customers.pattern, (c) => replyWithPage(c, customers, shop.customerList));
  app.get(routes.customer.pattern, (c) => {
    const customer = customers.find(({ id }) => id === Number(c.req.param('id')));
    return customer ? reply(c, shop.customerResource(customer)) : c.notFound();
  });

  app.get(routes.orders.pattern, (c) => {
    const wanted = (c.req.query('product') ?? '').toLowerCase();
    const found = [...orders.values()].filter(({ product }) => product.toLowerCase().includes(wanted));
    return replyWithPage(c, found, shop.orderList);
  });
  app.post(routes.orders.pattern, async (c) => save(c, shop.createOrder, await readOrder(c)));
  app.on(['GET', 'PUT', 'DELETE'], routes.order.pattern, async (c) => {
    // Read first: nothing may be awaited between a precondition and its write.
    const values = c.req.method === 'PUT' && (await readOrder(c));
    const order = orders.get(Number(c.req.param('id')));
    if (!order) return c.notFound();
    const [resource, headers] = [shop.orderResource(order), versionHeaders(c.req.raw, order, serializers)];
    const status = failedPrecondition(c.req.raw, order, headers.etag);
    if (status === 412) return reply(c, problem({ status, title: 'The order has changed' }));
    if (values) return save(c, resource.getAction('update'), values, order.id);
    if (c.req.method !== 'DELETE') return reply(c, resource, { status, headers });
    orders.delete(order.id);
    return reply(c, null, { status: 204, location: routes.orders.href() });
  });

  app.notFound((c) => reply(c, problem({ status: 404 })));
  app.onError((error, c) => {
    if (error instanceof HTTPException) return error.getResponse();
    console.error(error);
    return reply(c, problem({ status: 500 }));
  });
  return withEmbedding(http.withMethodOverride(app.fetch, reading), { root: routes.home.href() });
}
