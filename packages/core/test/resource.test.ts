import { Action, Curies, Link, LinkSet, Resource } from '@links/core';
import { describe, expect, test } from 'vitest';
import { hrefsOf, thrown } from '../../../tests/support/index.ts';

const curie = (name, href) => new Link(href, 'curies', { name });
const numbered = (id) => new Resource({ state: { id } });

describe('state', () => {
  test('is copied and frozen one level deep', () => {
    const state = { id: 1, tags: ['a'] };
    const resource = new Resource({ state });
    state.id = 2;
    expect(resource.state.id).toBe(1);
    expect(resource.state.tags).toBe(state.tags);
    expect([resource, resource.state, state.tags].map(Object.isFrozen)).toEqual([true, true, false]);
  });

  test('comes from toJSON at once, so what it hides stays hidden', () => {
    class User {
      name = 'Ida';
      password = 'secret';
      toJSON = () => ({ ...this, password: undefined });
    }
    expect(new Resource({ state: new User() }).state).toStrictEqual({ name: 'Ida' });
    expect(new Resource({ state: { toJSON: 'data' } }).state).toEqual({ toJSON: 'data' });
  });

  test.each([null, [], 'text', new Map(), new Date(), new (class Order {})(), { toJSON() {} }])(
    'refuses %#',
    (state) => {
      expect(thrown('invalid', () => new Resource({ state })).message).toContain('State');
    },
  );
});

test.each([
  null,
  'x',
  { embedded: { a: {} } },
  { embedded: [] },
  { items: [1] },
  { actions: [{}] },
  { fields: [{}] },
  { arrayRels: [1] },
])('Resource refuses the parts %j', (init) => thrown('invalid', () => new Resource(init)));

test('getLink picks by name', () => {
  const resource = new Resource({
    links: [new Link('/a', 'item', { name: 'a' }), new Link('/b', 'item', { name: 'b' })],
  });
  expect([undefined, 'b', 'c'].map((name) => resource.getLink('item', name)?.href)).toEqual([
    '/a',
    '/b',
    undefined,
  ]);
});

describe('embedded resources', () => {
  const [one, two] = [numbered(1), numbered(2)];

  test('keep their shape, and are looked up as arrays', () => {
    const resource = new Resource({
      embedded: { owner: one, beds: new Set([two]), Beds: one, none: undefined },
    });
    expect(resource.embedded).toStrictEqual({ owner: one, beds: [two], Beds: one });
    expect(resource.getEmbedded('OWNER')[0]).toBe(one);
    expect(resource.getEmbedded('beds')).toEqual([two, one]);
    expect(resource.getEmbedded('constructor')).toEqual([]);
  });

  test('errors and placeholders are kept, but not looked up', () => {
    const slots = [new Resource({ isError: true }), one, new Resource({ isPlaceholder: true })];
    const resource = new Resource({ embedded: { author: slots } });
    expect(resource.embedded.author).toEqual(slots);
    expect(resource.getEmbedded('author')).toEqual([one]);
  });

  test('withEmbedded replaces every spelling of a relation', () => {
    const resource = new Resource({
      links: curie('g', 'urn:g:'),
      embedded: { 'g:bed': one, 'urn:g:bed': one, x: one },
    });
    expect(resource.withEmbedded('URN:g:bed', [two]).embedded).toStrictEqual({ 'g:bed': [two], x: one });
    expect(resource.withoutEmbedded('g:bed').embedded).toStrictEqual({ x: one });
    expect(Object.keys(resource.withEmbedded('__proto__', two).embedded)).toContain('__proto__');
  });

  test('a collection is declared, never guessed, and stays one', () => {
    const collection = new Resource({ items: [one] });
    expect(collection).toMatchObject({ isCollection: true, embedded: { item: [one] } });
    expect(new Resource({ items: [] }).isCollection).toBe(true);
    expect(new Resource({ embedded: { item: [one] } })).toMatchObject({ isCollection: false, items: [one] });
    expect(collection.withState({ a: 1 }).with({ embedded: { owner: two } })).toMatchObject({
      isCollection: true,
      items: [one],
    });
    expect(collection.withEmbedded('item', two)).toMatchObject({ isCollection: true, items: [two] });
    expect(collection.withoutEmbedded('item')).toEqual(new Resource());
    expect(collection.items).toBe(collection.items);
  });
});

describe('CURIEs', () => {
  const leaf = new Resource({ links: [new Link('/a', 'a:x'), new Link('/b', 'b:x')] });
  const middle = new Resource({ links: curie('a', 'urn:inner:{rel}'), embedded: { 'b:leaf': leaf } });
  const root = new Resource({
    links: [curie('a', 'urn:outer:{rel}'), curie('b', 'urn:b:'), curie('b', 'urn:late:')],
    embedded: { middle, sibling: leaf },
  });

  test('are inherited, the nearest winning, and leak neither up nor sideways', () => {
    const [view] = root.getEmbedded('middle')[0].getEmbedded('urn:b:leaf');
    expect(view).toEqual(leaf);
    expect(view.curies.prefixes).toEqual({ a: 'urn:inner:{rel}', b: 'urn:b:' });
    expect(hrefsOf(view.getLinksByRel('urn:inner:x'))).toEqual(['/a']);
    expect(view.withState({ a: 1 }).getLink('urn:b:x').href).toBe('/b');
    expect(root.getEmbedded('sibling')[0].getLink('urn:outer:x').href).toBe('/a');
    expect(leaf.getLink('urn:b:x')).toBeUndefined();
  });

  test('a Proxy keeps the shape too', () => {
    const shape = { identity: { type: 'orders', id: '7' } };
    expect(new Proxy(new Resource({ shape }), {}).withState({ a: 1 }).shape).toEqual(shape);
  });

  test('stay with a view that is behind a Proxy', () => {
    const view = new Proxy(root.getEmbedded('sibling')[0], {});
    expect(view.inheritedCuries).toBe(root.curies);
    expect(view.getLink('urn:outer:x').href).toBe('/a');
    expect(view.withState({ a: 1 }).getLink('urn:b:x').href).toBe('/b');
  });

  test('keep their meaning when a view is embedded again', () => {
    const other = new Resource({ links: curie('a', 'urn:other:{rel}'), items: root.getEmbedded('sibling') });
    expect(other.items[0].getLink('urn:outer:x').href).toBe('/a');
  });

  test('expand and compact', () => {
    const curies = new Curies({ doc: 'https://d.example/{rel}.html', x: 'urn:x:', https: 'urn:no:' });
    const pairs = [
      ['doc:a$&b', 'https://d.example/a$&b.html'],
      ['x:a:b', 'urn:x:a:b'],
    ];
    for (const [compact, full] of [
      ...pairs,
      ['next', 'next'],
      ['constructor:a', 'constructor:a'],
      ['https://a', 'https://a'],
    ]) {
      expect([curies.expand(compact), curies.compact(full)]).toEqual([full, compact]);
    }
    expect(curies.compact('urn:x:')).toBe('urn:x:');
    expect(new Resource({ links: curies.getLinks() }).curies).toEqual(curies);
    expect(new Resource().curies.prefixes).toEqual({});
    thrown('invalid', () => new Curies({ a: 1 }));
  });
});

describe('actions', () => {
  const create = new Action({ name: 'create', method: 'post', fields: [{ name: 'email', required: true }] });

  test('are frozen values with an upper-case method', () => {
    expect(create).toMatchObject({ method: 'POST', href: undefined, attributes: {} });
    expect([create, create.fields, create.fields[0]].every(Object.isFrozen)).toBe(true);
    expect(create.isTemplated()).toBe(false);
    expect(
      new Action({ name: 'a', method: 'PUT', href: '/{id}', title: 'A', contentType: 'a/b' }).isTemplated(),
    ).toBe(true);
  });

  test.each([
    undefined,
    { name: 'a' },
    { name: 'a', method: 'GET /' },
    { name: 'a', method: 'GET', title: 1 },
  ])('refuse %j', (init) => thrown('invalid', () => new Action(init)));

  test.each([
    ['pattern', /^\d+$/],
    ['pattern', 5],
    ['type', 5],
    ['type', ['email']],
  ])('refuse a field whose %s is %s', (key, value) => {
    const fields = [{ name: 'zip', [key]: value }];
    const { message } = thrown('invalid', () => new Action({ name: 'ship', method: 'POST', fields }));
    expect(message).toBe(`The ${key} of field "zip" of action "ship" must be a string`);
  });

  test('are replaced by name, in place', () => {
    const [remove, recreate] = [
      new Action({ name: 'delete', method: 'DELETE' }),
      new Action({ name: 'create', method: 'PUT' }),
    ];
    const resource = new Resource().withAction(create).withAction(remove).withAction(recreate);
    expect(resource.actions).toEqual([recreate, remove]);
    expect(resource.withoutAction('create').getAction('create')).toBeUndefined();
    expect(resource.getAction('delete')).toBe(remove);
  });
});

test('a change replaces, and one that changes nothing gives the same resource', () => {
  const action = new Action({ name: 'a', method: 'GET' });
  const resource = new Resource({
    state: { a: 1 },
    links: new Link('/', 'self'),
    items: [numbered(1)],
    actions: [action],
    fields: [{ name: 'a' }],
  });
  expect(resource.withState({ b: 2 }).state).toEqual({ b: 2 });
  const unchanged = [
    resource.with({}),
    resource.withState({ a: 1 }),
    resource.with({ links: [...resource.links], items: resource.items }),
    resource.withoutEmbedded('none'),
    resource.withAction(action),
    resource.withoutAction('none'),
  ];
  for (const result of unchanged) expect(result).toBe(resource);
  expect(resource.with({ isError: true }).isError).toBe(true);
});

describe.each([
  ['LinkSet', (links) => new LinkSet(links)],
  ['Resource', (links) => new Resource({ links })],
])("a %s's getLink", (_, holding) => {
  const other = new Link('/other?p=2', 'next', { anchor: '/other' });

  test.each([undefined, '', '/own'])(
    "passes over another resource's link, for one whose anchor is %j",
    (anchor) => {
      const own = new Link('/own?p=2', 'next', { anchor });
      const links = holding([
        other,
        new Link('/other', 'self', { anchor: '/a' }),
        new Link('/own', 'self'),
        own,
      ]);
      expect(links.getLink('next')).toBe(own);
      expect(links.getLinksByRel('next')).toEqual([other, own]);
    },
  );

  test("gives nothing where there is only another resource's link", () => {
    expect(holding([other]).getLink('next')).toBeUndefined();
  });
});

test('a state that is frozen already is kept, unless it has an undefined member', () => {
  const state = Object.freeze({ id: 7 });
  expect(new Resource({ state }).state).toBe(state);
  expect(new Resource({ state: Object.freeze({ id: 7, note: undefined }) }).state).toStrictEqual(state);
});
