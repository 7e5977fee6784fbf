import { defineApi, toResource } from '@links/contract';
import { Link } from '@links/core';
import { parseHal, serializeHal, toHal } from '@links/serializer-hal';
import { toJsonApi } from '@links/serializer-json-api';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { hrefsOf, strict, thrown } from '../../../tests/support/index.ts';

const Named = z.object({ id: z.number(), name: z.string().optional() });
const api = defineApi({
  people: { href: '/people{?page}', title: 'People', items: 'person', relations: { next: 'people' } },
  person: {
    href: '/people/{id}',
    type: 'people',
    title: 'Meet {name}',
    state: Named,
    relations: { boss: 'person', friends: ['person'] },
  },
});
const person = (record, options) => toResource(api, 'person', record, options);

describe('relations', () => {
  test('a record is embedded, and an id is a link', () => {
    expect(toHal(person({ id: 1, boss: { id: 2, name: 'Bo' }, friends: [3] }), strict)).toEqual({
      _links: {
        self: { href: '/people/1' },
        boss: { href: '/people/2', title: 'Meet Bo' },
        friends: [{ href: '/people/3' }],
      },
      id: 1,
      _embedded: { boss: { _links: { self: { href: '/people/2', title: 'Meet Bo' } }, id: 2, name: 'Bo' } },
    });
  });

  test('in JSON:API an id is linkage, and so are null and an empty list', () => {
    const { data, included } = toJsonApi(
      person({ id: 1, boss: 2n, friends: [{ id: 3, boss: null, friends: [] }] }),
      strict,
    );
    expect(data).toMatchObject({ type: 'people', id: '1' });
    expect(data.relationships).toEqual({
      boss: { data: { type: 'people', id: '2' }, links: { related: '/people/2' } },
      friends: { data: [{ type: 'people', id: '3' }] },
    });
    expect(included[0].relationships).toEqual({ boss: { data: null }, friends: { data: [] } });
  });

  test("a relation's href is expanded with the record, unless it is templated", () => {
    const shop = defineApi({
      home: { href: '/', title: 'Home' },
      order: {
        state: z.object({ customerId: z.number().nullish() }),
        relations: {
          up: 'home',
          customer: {
            to: 'home',
            href: '/customers/{customerId}',
            title: 'Buyer',
            attributes: { hreflang: 'en' },
          },
          search: { to: ['order'], href: '/orders{?q}', templated: true },
        },
      },
      slip: { relations: { order: { to: 'order', href: '/orders/{ordreId}' } } },
    });
    const linksOf = (record) => toHal(toResource(shop, 'order', record))._links;
    const always = { up: { href: '/', title: 'Home' }, search: { href: '/orders{?q}', templated: true } };
    const customer = { href: '/customers/7', title: 'Buyer', hreflang: 'en' };
    expect([{ customerId: 7 }, { customerId: null }, {}].map(linksOf)).toEqual([
      { ...always, customer },
      always,
      always,
    ]);
    expect(thrown('missing', () => toResource(shop, 'slip', { orderId: 1 })).message).toContain('ordreId');
  });

  test("with no `id`, the one variable of a kind's href is its id", () => {
    const blog = defineApi({ tag: { href: '/tags/{slug}', relations: { parent: 'tag' } } });
    const { data } = toJsonApi(toResource(blog, 'tag', { slug: 'a b', parent: 'c' }));
    expect([data.type, data.id, data.links.self]).toEqual(['tag', 'a b', '/tags/a%20b']);
    expect(data.relationships.parent).toEqual({
      data: { type: 'tag', id: 'c' },
      links: { related: '/tags/c' },
    });
  });

  test('an id that can name nothing is an error', () => {
    const blog = defineApi({
      post: { relations: { line: 'line', note: 'note', kept: { to: 'line', href: '/kept' } } },
      line: { href: '/posts/{post}/lines/{id}' },
      note: {},
    });
    expect(thrown('missing', () => toResource(blog, 'post', { line: 1 })).message).toContain(
      'give "line" an href',
    );
    expect(thrown('missing', () => toResource(blog, 'post', { note: 1 })).message).toContain('"note"');
    expect(toJsonApi(toResource(blog, 'post', { kept: 1 })).data.relationships.kept.data.id).toBe('1');
  });

  test.each([{ boss: [1] }, { boss: true }, { friends: 1 }, { friends: [null] }, { friends: [[1]] }])(
    '%j is an error',
    (related) => thrown('invalid', () => person({ id: 1, ...related })),
  );

  test.each([undefined, null, ''])('the id %j gives no address', (id) => {
    expect(thrown('missing', () => person({ id })).message).toBe('No value for "id" in /people/{id}');
  });

  test.each(['.', '..'])('the id %j would lead elsewhere', (id) => thrown('invalid', () => person({ id })));
});

describe('lists', () => {
  test('a list has its items, and its address is expanded with its record', () => {
    const list = toResource(api, 'people', { items: [{ id: 1 }], page: 2 });
    expect([list.isCollection, list.state, list.items[0].state]).toEqual([true, {}, { id: 1 }]);
    expect(list.getLinks()).toEqual([new Link('/people?page=2', 'self', { title: 'People' })]);
  });

  test('it takes the address of the request, and more links', () => {
    const list = toResource(
      api,
      'people',
      { items: [] },
      { self: '/people?q=a', links: new Link('/2', 'next') },
    );
    expect(hrefsOf(list.links)).toEqual(['/people?q=a', '/2']);
  });

  test.each([[[{ id: 1 }]], [{}], [{ items: [1] }], [null]])('%j is no list', (record) => {
    thrown('invalid', () => toResource(api, 'people', record));
  });
});

describe('graphs', () => {
  const crowd = (count) => Array.from({ length: count }, (_, id) => ({ id }));

  test('a shared record gives one resource, wherever it is', () => {
    const boss = { id: 9 };
    const { embedded } = person({ id: 1, boss, friends: [{ id: 2, boss }] });
    expect(embedded.friends[0].embedded.boss).toBe(embedded.boss);
  });

  test('a cycle ends in a reference', () => {
    const ida = { id: 1 };
    ida.boss = { id: 2, boss: ida, friends: [ida] };
    const { boss } = person(ida).embedded;
    expect([boss.isPlaceholder, boss.embedded.boss.isPlaceholder]).toEqual([false, true]);
    expect(toHal(boss, strict)._links).toMatchObject({
      boss: { href: '/people/1' },
      friends: [{ href: '/people/1' }],
    });
  });

  test('`include` finds a record that is a reference on its path', () => {
    const [ida, bo, cy] = crowd(3);
    Object.assign(ida, { boss: cy, friends: [bo] });
    Object.assign(bo, { boss: cy });
    Object.assign(cy, { friends: [ida] });
    const { included } = toJsonApi(person(ida), { include: ['friends.boss'], ...strict });
    expect(included.map(({ id }) => id).sort()).toEqual(['1', '2']);
  });

  test.each([
    ['all the others', (people) => people],
    ['all before them', (people, id) => people.slice(0, id)],
  ])('people who know %s are written in proportion to their links', (_, friendsOf) => {
    const items = crowd(60);
    for (const each of items) each.friends = friendsOf(items, each.id);
    const list = toResource(api, 'people', { items });
    expect(serializeHal(list).length).toBeLessThan(60 * 60 * 100);
    expect(toJsonApi(list, strict).data).toHaveLength(60);
  });

  test.each(['person', 'people'])(
    'a long chain ends in a reference, so that a reader takes the %s',
    (kind) => {
      const chain = crowd(20_000);
      for (const each of chain) each.boss = chain[each.id + 1];
      const resource = toResource(
        api,
        kind,
        kind === 'person' ? chain[0] : { items: chain.slice(0, 50).reverse() },
      );
      let last = parseHal(serializeHal(resource));
      last = last.items[0] ?? last;
      while (last.embedded.boss) last = last.embedded.boss;
      expect(last.getLink('boss').href).toBe(`/people/${last.state.id + 1}`);
    },
  );

  test.each([
    ['a ladder', 24, (id) => [id + 1, id + 1]],
    ['a grid', 256, (id) => [id - 16, id - 1, id + 1, id + 16]],
  ])('%s, whose ways double at each step, is written out whole and in bounds', (_, count, friendsOf) => {
    const people = crowd(count);
    for (const each of people) each.friends = friendsOf(each.id).flatMap((id) => people[id] ?? []);
    const resource = person(people[0]);
    expect(serializeHal(resource).length).toBeLessThan(5e6);
    expect(toJsonApi(resource, strict).included).toHaveLength(count - 1);
  });

  test('a list that is its own item ends too', () => {
    const folders = defineApi({ folder: { href: '/{id}', items: 'folder' } });
    const folder = { id: 1, items: [] };
    folder.items.push(folder);
    expect(toResource(folders, 'folder', folder).embedded.item[0].isPlaceholder).toBe(true);
  });
});

test('each part is frozen and has no undefined member, and the record stays as it was', () => {
  const record = { id: 1, name: { toJSON() {} }, boss: 2, friends: [{ id: 3 }] };
  const resource = person(record);
  const { state, links, arrayRels, embedded, shape } = resource;
  const parts = [resource, state, links, links.links, arrayRels, embedded, embedded.friends, shape];
  expect([...parts, embedded.boss, embedded.boss.shape].filter((part) => !Object.isFrozen(part))).toEqual([]);
  expect(state).toStrictEqual({ id: 1 });
  expect([record, record.friends, record.friends[0]].some(Object.isFrozen)).toBe(false);
});

test('one object may be a record of two kinds', () => {
  const blog = defineApi({
    post: { href: '/posts/{id}', relations: { author: 'user', card: 'card', editor: 'user' } },
    user: { href: '/users/{id}', state: Named },
    card: { href: '/cards/{id}' },
  });
  const ida = { id: 2, name: 'Ida' };
  const { embedded } = toResource(blog, 'post', { id: 1, author: ida, card: ida, editor: ida });
  expect([embedded.author.state, embedded.card.state]).toEqual([ida, {}]);
  expect(embedded.editor).toBe(embedded.author);
});
