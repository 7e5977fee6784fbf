// What the shop's addresses, links and actions are. Nothing here knows a format.
import { Action, Link, Resource } from '@links/core';
import { route } from '@links/http';

export const routes = {
  home: route('/'),
  orders: route('/orders{?product}'),
  order: route('/orders/{id}'),
  customers: route('/customers'),
  customer: route('/customers/{id}'),
};
export const customers = ['Ida Marsh', '林小舟', 'Zoë Reed'].map((name, index) => ({ id: index + 1, name }));

export const homeLink = (rel) => routes.home.link(rel, {}, { title: 'Harbour shop' });
const ordersLink = (rel) => routes.orders.link(rel, {}, { title: 'Orders' });
const customersLink = (rel) => routes.customers.link(rel, {}, { title: 'Customers' });
const searchOrders = new Link(routes.orders.template, 'search', { title: 'Search orders' });

export const home = new Resource({
  links: [homeLink('self'), ordersLink('orders'), customersLink('customers'), searchOrders],
});

const choices = { items: customers.map(({ id, name }) => ({ value: id, title: name })), maxItems: 1 };
const orderFields = [
  { name: 'product', title: 'Product', required: true, maxLength: 60 },
  { name: 'quantity', title: 'Quantity', type: 'number', required: true, min: 1, max: 99 },
  { name: 'customerId', title: 'Customer', type: 'number', required: true, choices },
];
const shownFields = [{ name: 'id', title: 'Order' }, ...orderFields];

export const createOrder = new Action({
  name: 'create',
  method: 'POST',
  href: routes.orders.href(),
  title: 'Place order',
  fields: orderFields,
});

export function orderResource(order) {
  const fields = orderFields.map((field) => ({ ...field, value: order[field.name] }));
  return new Resource({
    state: order,
    fields: shownFields,
    links: [
      routes.order.link('self', order, { title: `Order ${order.id}` }),
      ordersLink('collection'),
      routes.customer.link('customer', { id: order.customerId }, { embeddable: true }),
    ],
    actions: [
      new Action({ name: 'update', method: 'PUT', title: 'Save', fields }),
      new Action({ name: 'delete', method: 'DELETE', title: 'Delete' }),
    ],
  });
}

export function customerResource(customer) {
  const links = [routes.customer.link('self', customer), customersLink('collection')];
  return new Resource({ state: customer, links });
}

/** How each list shows a record, and what it has beside its items and its paging links. */
export const orderList = {
  toResource: orderResource,
  title: 'Orders',
  links: [searchOrders],
  fields: shownFields,
  actions: [createOrder],
};
export const customerList = { toResource: customerResource, title: 'Customers', links: [] };
