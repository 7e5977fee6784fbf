import { readFileSync } from 'node:fs';
import { Resource } from '@links/core';
import { parseHal } from '@links/serializer-hal';
import { parseLinkHeader } from '@links/serializer-link-header';
import { formats } from '../examples/convert/formats.js';
import { createOrder, orderResource } from '../examples/shop/resources.js';

function inputsOf(name) {
  const cases = JSON.parse(readFileSync(new URL(`../tests/cases/${name}.json`, import.meta.url), 'utf8'));
  return cases.filter(({ error }) => !error).flatMap(({ input }) => input);
}

/** The project's own cases. Formats that have none get the HAL and header cases, converted. */
export function seedsFor(target) {
  if (target === 'link-header' || target === 'hal') return inputsOf(target);
  if (target === 'html') return [...inputsOf('html'), ...inputsOf('html-beyond-a-tokenizer')];
  if (target === 'strings')
    return ['/a{/b*}{?c,d:2}{#e}{;f*}', 'text/html;q=0.5, */*;a="b"', '?_embed[]=a&page=2#f'];
  const order = orderResource({
    id: 1,
    product: 'Rope',
    quantity: null,
    customerId: 2,
    tags: ['a', { b: 1 }],
  });
  const resources = [
    new Resource({ items: [order, order], actions: [createOrder] }),
    order.withEmbedded('customer', [
      new Resource({ items: [order] }),
      new Resource({ isError: true, state: { code: 'a', message: 'b', data: null } }),
    ]),
    ...inputsOf('hal').map((input) => parseHal(input)),
    ...inputsOf('link-header').map((input) => new Resource({ links: parseLinkHeader(input) })),
  ];
  const { serializer } =
    formats[
      { 'hal-xml': 'xml', 'collection-hal': 'collection', gc: 'gc', 'linkset-json': 'linkset' }[target]
    ];
  return [
    ...resources.map((resource) => serializer.serialize(resource)),
    ...(target === 'gc' ? ['{"body":[],"status":200,"headers":{"X-GC-Total":1}}'] : []),
  ];
}
