import { parseInput, toAction, toResource } from '@links/contract';
import { withEmbedding } from '@links/gc-embed';
import * as http from '@links/http';
import { parseJsonApiQuery } from '@links/serializer-json-api';
import { type Context, Hono } from 'hono';
import { parsers, serializers } from '../formats.js';
import { api, customers, type Order } from './api.ts';
import { loaded, orderResource, pageOf } from './resources.ts';

const reading = { parsers, maxBytes: 4 * 2 ** 20 };
const route = (kind: keyof typeof api) => http.route<string>(api[kind].href);
const links = route('home').link('home', {}, { title: api.home.title });
const reply = (c: Context, content: Parameters<typeof http.respond>[1], options?: object) =>
  http.respond(c.req.raw, content, { serializers, ...options });
const refuse = (c: Context, why: http.RefusalInit) => reply(c, http.refusal({ links, ...why }));
/** What a request asks to include and to sort by. Other parameters are let pass. */
const asked = <Field extends string>({ req }: Context, include: string[], sort: Field[] = []) =>
  parseJsonApiQuery(req.url, { include, sort, parameters: Object.keys(req.query()) });

/** A Fetch handler for a shop with 3 customers and 25 orders, in memory. */
export function createShop() {
  const products = ['Rope', 'Lantern', 'Compass', 'Anchor', 'Tide table'];
  const orders = new Map<number, Order>();
  let lastId = 25;
  for (let id = 1; id <= lastId; id++)
    orders.set(id, { id, product: `${products[id % 5]}`, quantity: (id % 4) + 1, customerId: (id % 3) + 1 });

  const app = new Hono();
  app.get(route('home').pattern, (c) => reply(c, toResource(api, 'home', {})));
  app.get(route('customers').pattern, (c) => {
    const { sort } = asked(c, [], ['id', 'name']);
    return reply(c, toResource(api, 'customers', ...pageOf(customers, sort, http.requestHref(c.req))));
  });
  app.get(route('customer').pattern, (c) => {
    asked(c, []); // A customer has nothing to include.
    const customer = customers.find(({ id }) => id === Number(c.req.param('id')));
    return customer ? reply(c, toResource(api, 'customer', customer)) : c.notFound();
  });
  app.get(route('orders').pattern, (c) => {
    const { include, sort } = asked(c, ['customer'], ['id', 'product', 'quantity', 'customerId']);
    const wanted = c.req.query('product')?.toLowerCase() ?? '';
    const found = [...orders.values()].filter(({ product }) => product.toLowerCase().includes(wanted));
    const all = found.map((order) => loaded(order, include));
    return reply(c, toResource(api, 'orders', ...pageOf(all, sort, http.requestHref(c.req))));
  });

  async function readOrder(c: Context, id = c.req.param('id')) {
    const action = id ? toAction(api, 'order', 'update', { id }) : toAction(api, 'orders', 'create');
    const given = await http.readValues(c.req.raw, action, { ...reading, identity: { type: 'orders', id } });
    return { action, ...(await parseInput(api, 'orders', 'create', given)), ...asked(c, ['customer']) };
  }
  function save(c: Context, input: Awaited<ReturnType<typeof readOrder>>, id?: number) {
    if (input.violations.length) return refuse(c, { title: 'The order is not valid', ...input });
    const order = { id: id ?? ++lastId, ...input.values };
    orders.set(order.id, order);
    // No version: what is stored is not byte for byte what a PUT sent (RFC 9110 9.3.4).
    const options = { status: id ? 200 : 201, location: route('order').href(order) };
    return reply(c, orderResource(loaded(order, input.include)), options);
  }
  app.post(route('orders').pattern, async (c) => save(c, await readOrder(c)));
  app.on(['GET', 'PUT', 'DELETE'], route('order').pattern, async (c) => {
    // Read first: nothing may be awaited between a precondition and its write.
    const input = c.req.method === 'PUT' && (await readOrder(c));
    const order = orders.get(Number(c.req.param('id')));
    if (!order) return c.notFound();
    const tagged = { version: JSON.stringify(order), headers: { 'cache-control': 'no-cache' } };
    if (http.precondition(c.req.raw, tagged))
      return refuse(c, { status: 412, title: 'The order has changed' });
    if (input) return save(c, input, order.id);
    const record = loaded(order, asked(c, ['customer']).include);
    if (c.req.method !== 'DELETE') return reply(c, orderResource(record), tagged);
    orders.delete(order.id);
    return reply(c, null, { status: 204, location: route('orders').href() });
  });

  app.notFound((c) => refuse(c, { status: 404 }));
  app.onError((error, c) => {
    const refusal = http.refusalOf(error, { links });
    if (refusal.problem.status === 500) console.error(error);
    return reply(c, refusal);
  });
  return withEmbedding(http.withMethodOverride(app.fetch, reading), { root: api.home.href });
}
