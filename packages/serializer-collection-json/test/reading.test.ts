import { Action, Link } from '@links/core';
import {
  collectionJsonParser,
  parseCollectionJson,
  toCollectionJson,
} from '@links/serializer-collection-json';
import { describe, expect, test } from 'vitest';
import { listen, strict, thrown } from '../../../tests/support/index.ts';

const TYPE = 'application/vnd.collection+json';
const read = (collection, options = strict) => parseCollectionJson({ collection }, options);
const summary = ({ actions }) => actions.map(({ name, method, href }) => [name, method, href]);
const template = { data: [{ name: 'size', value: 1, prompt: 'Size', required: 'true', regexp: '\\d+' }] };

test('a collection has its items, links and title', () => {
  const list = read({
    href: '/boats',
    title: 'Boats',
    rel: 'boats',
    total: 9,
    properties: [{ name: 'pages', value: 3 }],
    links: [{ rel: 'next Last', href: '/3', prompt: 'More', render: 'link' }],
    items: [{ href: '/boats/1', data: [{ name: 'size', value: 0, prompt: 'Size', type: 'Integer' }] }],
  });
  expect(list).toMatchObject({
    isCollection: true,
    title: 'Boats',
    attributes: { rel: 'boats' },
    actions: [],
  });
  expect(list.state).toEqual({ total: 9, pages: 3 });
  expect(list.getLinks()).toEqual([
    new Link('/boats', 'self'),
    new Link('/3', ['next', 'Last'], { title: 'More', render: 'link' }),
  ]);
  expect(list.items).toMatchObject([
    {
      state: { size: 0 },
      fields: [{ name: 'size', title: 'Size', attributes: { type: 'Integer' } }],
      actions: [],
    },
  ]);
});

test('data holds null, arrays, objects, repeated names and any name', () => {
  const data = [
    { name: 'none', value: null },
    { name: 'list', array: [1, 2] },
    { name: 'map', value: null, object: { a: 1 } },
    { name: 'tag', value: 'a' },
    { name: 'tag', value: 'b' },
    { name: 'tag', value: 'c' },
    { name: '__proto__', value: 'x' },
    { name: 'unset' },
  ];
  const [item] = read({ items: [{ href: null, data }] }).items;
  expect(JSON.stringify(item.state)).toBe(
    '{"none":null,"list":[1,2],"map":{"a":1},"tag":["a","b","c"],"__proto__":"x"}',
  );
  expect([item.fields, item.getLinks()]).toEqual([[{ name: 'unset' }], []]);
});

test('a template creates items, and lets each be updated and deleted unless it is read-only', () => {
  const hidden = { name: 'token', value: 't', type: 'hidden' };
  const list = read({
    href: '/boats',
    template: { data: [...template.data, hidden] },
    items: [{ href: '/1' }, { href: '/2', 'read-only': true }, {}],
  });
  const size = { name: 'size', title: 'Size', required: true, pattern: '\\d+' };
  expect(list.actions).toEqual([
    new Action({
      name: 'create',
      method: 'POST',
      contentType: TYPE,
      fields: [{ ...size, value: 1 }, hidden],
    }),
  ]);
  expect(list.items.map(({ actions }) => actions.map(({ name }) => name))).toEqual([
    ['update', 'delete'],
    [],
    [],
  ]);
  expect(list.items[0].getAction('update').fields).toEqual([size, hidden]);
});

test("the only item, at the collection's href, is the resource", () => {
  const up = { rel: 'up', href: '/boats' };
  const items = [
    {
      href: '/1',
      rel: 'boat',
      data: [{ name: 'size', value: 2 }],
      links: [up, { rel: 'owner', href: '/ida' }],
    },
  ];
  const boat = read({ href: '/1', links: [up], items, template });
  expect(boat).toMatchObject({ isCollection: false, state: { size: 2 }, attributes: { rel: 'boat' } });
  expect(boat.getLinks().map(({ href }) => href)).toEqual(['/1', '/boats', '/ida']);
  expect(summary(boat)).toEqual([
    ['update', 'PUT', undefined],
    ['delete', 'DELETE', undefined],
  ]);
  expect(read({ href: '/boats', items }).isCollection).toBe(true);
});

test('a self link wins over href, which still takes the template; base reaches all', () => {
  const list = read(
    {
      href: 'boats',
      links: [{ rel: 'self', href: 'boats?page=2' }],
      template,
      queries: [{ rel: 'search', name: 'byName', href: 'find', data: [{ name: 'q', regexp: '' }] }],
      commands: [{ rel: 'launch', href: 'launch' }],
    },
    { ...strict, base: 'https://example.com/' },
  );
  expect(list.getLinks()).toEqual([new Link('https://example.com/boats?page=2', 'self')]);
  expect(summary(list)).toEqual([
    ['create', 'POST', 'https://example.com/boats'],
    ['byName', 'GET', 'https://example.com/find'],
    ['launch', 'POST', 'https://example.com/launch'],
  ]);
  expect(list.getAction('byName')).toMatchObject({ attributes: { rel: 'search' } });
  expect(list.getAction('byName').fields).toEqual([{ name: 'q' }]);
  expect([list.isCollection, list.items]).toEqual([true, []]);
});

test('an error is state', () =>
  expect(read({ error: { message: 'No' } })).toMatchObject({
    isCollection: false,
    state: { error: { message: 'No' } },
  }));

test('a submitted template is state', () =>
  expect(parseCollectionJson('{"template":{"data":[{"name":"size","value":2}]}}', strict).state).toEqual({
    size: 2,
  }));

test.each([
  [{}, '/collection'],
  [{ collection: [] }, '/collection'],
  [{ size: 2 }, '/collection'],
  [{ template: {} }, '/template/data'],
  [[], ''],
])('%j is refused', (document, at) =>
  expect(thrown('invalid', () => parseCollectionJson(document)).at).toBe(at),
);

test.each([
  [{ href: 7 }, '/href'],
  [{ items: {} }, '/items'],
  [{ items: [7] }, '/items/0'],
  [{ items: [{ data: [{ name: 7, value: 1 }] }] }, '/items/0/data/0'],
  [{ items: [{ links: [{ href: '/a' }] }] }, '/items/0/links/0'],
  [{ items: [{ links: [{ rel: 'a' }] }] }, '/items/0/links/0'],
  [{ items: [{ links: [{ rel: 'a', href: '/a', prompt: 'A', title: 'B' }] }] }, '/items/0/links/0/title'],
  [{ queries: [{ href: '/a' }] }, '/queries/0'],
  [{ commands: [{ rel: 'a' }] }, '/commands/0'],
  [{ template: 'x' }, '/template'],
  [{ template: { data: [{ value: 1 }] } }, '/template/data/0'],
  [{ total: 1, properties: [{ name: 'total', value: 2 }] }, ''],
  [{ href: '/1', title: 'A', items: [{ href: '/1', title: 'B' }] }, '/title'],
])('the bad part of %j is skipped with a warning', (parts, at) => {
  const collection = { links: [{ rel: 'next', href: '/2' }], ...parts };
  const options = listen();
  expect(read(collection, options).getLink('next').href).toBe('/2');
  expect(options.warnings).toMatchObject([{ code: 'invalid', at: `/collection${at}` }]);
  expect(thrown('invalid', () => read(collection)).at).toBe(`/collection${at}`);
});

describe('encode', () => {
  const { encode } = collectionJsonParser;
  const create = new Action({ name: 'create', method: 'POST', contentType: TYPE });

  test('fills in a template that reads back', () => {
    const values = { size: 0, none: null, tags: ['a'], port: { id: 1 } };
    const { body, contentType } = encode(create, { ...values, at: new Date(0), unset: undefined });
    expect([contentType, body.template.data[0]]).toEqual([TYPE, { name: 'size', value: 0 }]);
    expect(parseCollectionJson(body, strict).state).toEqual({ ...values, at: '1970-01-01T00:00:00.000Z' });
  });

  test.each([{ method: 'GET' }, { contentType: 'application/json' }, { contentType: undefined }])(
    'leaves %j to the client',
    (parts) => expect(encode(new Action({ ...create, ...parts }), { a: 1 })).toBeUndefined(),
  );

  test.each([new Blob(), { inner: [new Blob()] }])('refuses what JSON cannot hold', (photo) =>
    expect(thrown('invalid', () => encode(create, { photo })).message).toContain('photo'),
  );
});

test('an only item that is read-only is offered no update', () => {
  const items = [{ href: '/1', 'read-only': true }];
  const read = parseCollectionJson({ collection: { href: '/1', items, template: { data: [] } } }, strict);
  expect([read.actions.map(({ name }) => name), read.items[0].actions]).toEqual([['create'], []]);
});

test("a link's null title is absent", () => {
  const read = parseCollectionJson(
    { collection: { links: [{ rel: 'up', href: '/', title: null }] } },
    strict,
  );
  expect(read.getLink('up').attributes).toEqual({});
});

test("a lone record's own total is not replaced by the collection's count", () => {
  const items = [{ href: '/orders/1', data: [{ name: 'total', value: 30 }] }];
  const order = read({ href: '/orders/1', total: 1, items }, listen());
  expect(order.state).toEqual({ total: 30 });
  expect(toCollectionJson(order).collection.items).toEqual(items);
});
