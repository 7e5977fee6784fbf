import { type Route, type RouteVariables, route } from '@links/http';

const order = route('/shops/{shop}/orders{/id}{?expand,page:3}{&tags*}');
const list = route('/orders{?page}');
const home = route('/');

order.href({ shop: 'a', id: 7 });
order.href({ shop: 'a', id: 7n, expand: null, page: undefined, tags: ['b'] });
order.link('self', { shop: 'a', id: 7 }, { title: 'Order' });
list.href();
list.link(['first', 'self']);
home.link('home', {}, { title: 'Home' });
route(String(Math.random())).href({ any: 1 });

interface Row {
  shop: string;
  id: number;
  createdAt: Date;
  lines: object[];
}
export const hrefOf = (row: Row): string => order.href(row);
export const variables: RouteVariables<'/{a}{?b}'> = { a: 1 };
export const typed: Route<'/orders{?page}'> = list;
export const patterns: ['/shops/:shop/orders/:id', '/orders', '/'] = [
  order.pattern,
  list.pattern,
  home.pattern,
];

// @ts-expect-error: no variables
order.href();
// @ts-expect-error: id is missing
order.href({ shop: 'a' });
// @ts-expect-error: id is missing
order.link('self', { shop: 'a' });
// @ts-expect-error: a path variable needs a value
order.href({ shop: 'a', id: undefined });
// @ts-expect-error: a misspelt path variable
order.href({ shop: 'a', Id: 7 });
// @ts-expect-error: a misspelt query variable
order.href({ shop: 'a', id: 7, expnad: 'lines' });
// @ts-expect-error: a misspelt query variable
list.link('next', { pgae: 2 });
// @ts-expect-error: it has no variables
home.href({ id: 7 });
// @ts-expect-error: a function is no value
list.href({ page: () => 1 });
