import { parseCollectionHal, serializeCollectionHal, toCollectionHal } from '@links/collection-hal';
import { Action, Link, Resource } from '@links/core';
import halfred from 'halfred';
import { describe, expect, test } from 'vitest';
import { listen, strict, thrown } from '../../../tests/support/index.ts';

const self = (href) => ({ self: { href } });
const verbs = (resource) => resource.actions.map(({ name, method }) => `${name} ${method}`);
const contact = { name: { type: 'text' }, email: { type: 'email' } };
const customer = (id) => ({
  _links: self(`/customers/${id}`),
  _properties: { id, name: 'Ida', email: 'ida@example.com' },
});
const collection = {
  _links: self('/customers'),
  _schema: 'collection',
  _actions: { create: {} },
  _embedded: { _items: [] },
};
const resource = { ...customer(1), _schema: 'resource', _actions: { delete: {}, update: {} } };
const category = { href: '/customers/{category}', templated: true };

test.each([
  ['a collection', { ...collection, _fields: { create: contact } }, ['create POST']],
  ['a resource', { ...resource, _fields: { update: contact } }, ['delete DELETE', 'update PUT']],
  ['items', { ...collection, _embedded: { _items: [customer(101), customer(102)] } }, ['create POST']],
  ['read-only', { ...collection, _actions: {} }, []],
  [
    'a titled action',
    { ...resource, _actions: { ship: { href: '/shipments', method: 'post', title: 'Ship' } } },
    ['ship POST'],
  ],
  [
    'custom actions',
    {
      ...collection,
      _actions: {
        modify_password: { href: '/customers/102/password', method: 'patch' },
        modify_profile: { href: '/customers/102/profile', method: 'patch' },
      },
    },
    ['modify_password PATCH', 'modify_profile PATCH'],
  ],
  [
    'field titles and defaults',
    { ...collection, _fields: { create: { a: { type: '', title: '', value: '' }, b: { value: [1] } } } },
    ['create POST'],
  ],
  [
    'display fields',
    {
      ...collection,
      _fields: {
        self: { id: { title: 'ID' }, name: { title: '名称' }, email: { title: '邮件', type: 'email' } },
      },
    },
    ['create POST'],
  ],
  [
    'templated actions',
    {
      ...collection,
      _actions: {
        create_category: { ...category, method: 'put' },
        delete_category: { ...category, method: 'delete' },
      },
    },
    ['create_category PUT', 'delete_category DELETE'],
  ],
])("the specification's example of %s makes the round trip", (_, document, actions) => {
  const read = parseCollectionHal(JSON.stringify(document), strict);
  expect(verbs(read)).toEqual(actions);
  expect(toCollectionHal(read, strict)).toEqual(document);
});

describe('reading', () => {
  test('makes the default actions explicit', () => {
    const page = parseCollectionHal(
      { _fields: { create: contact, other: contact }, _embedded: { _items: customer(1) } },
      strict,
    );
    expect([page.isCollection, verbs(page), verbs(page.items[0])]).toEqual([
      true,
      ['create POST'],
      ['delete DELETE'],
    ]);
    expect(page.getAction('create')).toMatchObject({
      href: undefined,
      fields: [
        { name: 'name', type: 'text' },
        { name: 'email', type: 'email' },
      ],
    });
    expect(verbs(parseCollectionHal('{}'))).toEqual(['update PUT', 'delete DELETE']);
    expect(parseCollectionHal({ _schema: 'collection', _actions: [] })).toEqual(new Resource({ items: [] }));
  });

  test('keeps root keys beside _properties', () => {
    expect(parseCollectionHal({ a: 1, b: 1, _properties: { b: 2, _links: 3 } }).state).toEqual({
      a: 1,
      b: 2,
      _links: 3,
    });
  });

  test.each([
    [{ _schema: 'collection', _properties: { a: 1 } }, true],
    [{ _schema: 'resource', _embedded: { _items: [{}] } }, false],
    [{ _schema: 'list', _embedded: { _items: [] } }, true],
  ])('warns of %j', (document, isCollection) => {
    const options = listen();
    expect([parseCollectionHal(document, options).isCollection, options.codes]).toEqual([
      isCollection,
      ['invalid'],
    ]);
  });

  test('reads constraints in any spelling, and keeps the rest as attributes', () => {
    const a = {
      name: 'x',
      required: 'required',
      readOnly: 'false',
      MinLength: '2',
      maxlength: 5,
      min: 1,
      step: 'any',
      title: null,
      placeholder: 'A',
    };
    expect(parseCollectionHal({ _fields: { self: { a } } }, strict).fields).toEqual([
      {
        name: 'a',
        required: true,
        readOnly: false,
        minLength: 2,
        maxLength: 5,
        min: 1,
        step: 'any',
        attributes: { placeholder: 'A' },
      },
    ]);
  });

  test('skips malformed parts, and names each place', () => {
    const options = listen({ base: 'https://example.com' });
    const text = `{"_properties":1,"_actions":{"a":{},"b":1,"c":{"method":"g t"},"self":{"method":"get"},"create":{"href":"/new","x":1}},
      "_fields":{"create":{"a":"text","b":{"min":{},"required":1,"maxlength":[]},"c":{"value":1e999}}}}`;
    expect(parseCollectionHal(text, options).actions).toEqual([
      new Action({
        name: 'create',
        method: 'POST',
        href: 'https://example.com/new',
        fields: [{ name: 'b' }],
        attributes: { x: 1 },
      }),
    ]);
    expect(options.warnings.map(({ at }) => at.replace('/_fields/create', ''))).toEqual([
      '/_properties',
      '/_actions/a',
      '/_actions/b',
      '/_actions/c',
      '/_actions/self',
      '/a',
      '/b/min',
      '/b/required',
      '/b/maxlength',
      '/c',
    ]);
    expect(parseCollectionHal({ _actions: 'all' }).actions).toEqual([]);
    thrown('invalid', () => parseCollectionHal('[]'));
  });
});

describe('writing', () => {
  const types =
    'hidden text search tel url email password datetime date month week time datetime-local number range color checkbox radio file image button'.split(
      ' ',
    );
  const fields = [
    ...types.map((type) => ({ name: type, type })),
    { name: 'a', readOnly: true, minLength: 0, attributes: { x: 1 } },
  ];
  const update = new Action({
    name: 'update',
    method: 'PATCH',
    contentType: 'multipart/form-data',
    fields,
    attributes: { y: 2 },
  });
  const item = (...actions) => new Resource({ state: { id: 1 }, links: new Link('/1', 'self'), actions });
  const page = new Resource({
    state: { total: 3 },
    links: new Link('/', 'self'),
    items: [item(), item(new Action({ name: 'delete', method: 'DELETE' })), item(update)],
    embedded: { owner: item(), related: new Resource({ items: [] }) },
  });

  test('leaves out what the defaults say, and reads back the same', () => {
    const document = toCollectionHal(page, strict);
    expect(document).toMatchObject({ total: 3, _actions: {} });
    expect(document._embedded._items.map(({ _actions }) => _actions)).toEqual([
      {},
      undefined,
      { update: { method: 'patch', contentType: 'multipart/form-data', y: 2 } },
    ]);
    expect(document._embedded._items[2]._fields.update.a).toEqual({ readonly: true, minlength: 0, x: 1 });
    expect(parseCollectionHal(document, strict)).toEqual(page);
    expect(toCollectionHal(item(new Action({ name: 'update', method: 'PUT', href: '/1' })))._actions).toEqual(
      { update: {} },
    );
  });

  test('halfred reads it as plain HAL', () => {
    const read = halfred.parse(JSON.parse(serializeCollectionHal(page)));
    expect([
      read.link('self').href,
      read.total,
      read.embeddedArray('_items').map((each) => each.link('self').href),
    ]).toEqual(['/', 3, ['/1', '/1', '/1']]);
  });

  const action = (parts) => new Action({ name: 'a', method: 'POST', ...parts });
  test.each([
    { items: [], state: { _schema: 1 } },
    { embedded: { _items: [] } },
    { actions: [action({ name: 'self' })] },
    { actions: [action(), action()] },
    { actions: [action({ attributes: { method: 'x' } })] },
    { fields: [{ name: 'a' }, { name: 'a' }] },
    { fields: [{ name: 'a', attributes: { MIN: 1 } }] },
  ])('reports the loss in %j', (parts) =>
    thrown('lossy', () => serializeCollectionHal(new Resource(parts), strict)),
  );

  test('takes bare links', () => expect(toCollectionHal(new Link('/', 'self'))._links).toEqual(self('/')));
});
