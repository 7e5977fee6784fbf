import { parseHal } from '@links/serializer-hal';
import { parseJsonApi } from '@links/serializer-json-api';
import { describe, expect, test } from 'vitest';
import { formats } from '../support/formats.ts';

const base = 'https://api.example.com/shop/v1/';
const text = 'Green tea & "oolong", <b>packed</b> by hand in the hills above the harbour. '.repeat(3);
const many = (count, make) => Array.from({ length: count }, (_, id) => make(id));

function orders() {
  const order = (id) => ({
    _links: {
      self: { href: `orders/${id}` },
      'shop:customer': { href: `customers/${id % 977}`, title: 'Ida' },
    },
    id,
    title: `Order ${id}`,
    summary: text,
    tags: ['tea', 'gift'],
    total: { amount: id % 100, currency: 'EUR' },
  });
  const curies = [{ name: 'shop', href: 'https://docs.example.com/rels/{rel}', templated: true }];
  return JSON.stringify({ _links: { curies }, _embedded: { item: many(70_000, order) } });
}

function posts() {
  const identifier = (type, id) => ({ type, id: `${id}` });
  const object = (type, id, attributes) => ({
    ...identifier(type, id),
    attributes,
    links: { self: `${type}/${id}` },
  });
  const post = (id) => ({
    ...object('posts', id, { title: `Order ${id}`, summary: text }),
    relationships: {
      author: { data: identifier('people', id % 2000) },
      tags: { data: [identifier('tags', id % 50), identifier('tags', 50 + (id % 7))] },
    },
  });
  const people = many(2000, (id) => object('people', id, { name: `Ida ${id}`, email: `${id}@example.com` }));
  const tags = many(57, (id) => object('tags', id, { name: `Tag ${id}` }));
  return JSON.stringify({ data: many(60_000, post), included: [...people, ...tags] });
}

describe.each([
  ['HAL with nothing shared', parseHal, orders],
  ['JSON:API with shared authors and tags', parseJsonApi, posts],
])('over 20 MB of %s', (_, parse, make) => {
  test('is read under a base, and written in every format', () => {
    const input = make();
    expect(input.length).toBeGreaterThan(20e6);
    const resource = parse(input, { base });
    for (const { name, serializer, carries } of formats) {
      const written = serializer.serialize(resource);
      if (carries.embedded) expect(written.includes('Order 39999'), name).toBe(true);
    }
  });
});
