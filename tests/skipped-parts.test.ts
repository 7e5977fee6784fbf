// What a reader skips, or a writer leaves out, must not make a list shorter or a write wrong.
import { createClient } from '@links/client';
import { defineApi } from '@links/contract';
import { Action, type Field, Link, type Parser, Resource, type Serializer } from '@links/core';
import { gcSerializer, toGc } from '@links/gc-embed';
import { atomParser, parseAtom, serializeAtom } from '@links/serializer-atom';
import { collectionJsonParser, serializeCollectionJson } from '@links/serializer-collection-json';
import { halParser, halSerializer } from '@links/serializer-hal';
import { halXmlParser } from '@links/serializer-hal-xml';
import { jsonParser, jsonSerializer } from '@links/serializer-json';
import { jsonApiParser, jsonApiSerializer, toJsonApiRequest } from '@links/serializer-json-api';
import { linksetJsonParser, linksetParser } from '@links/serializer-link-header';
import { sirenParser, sirenSerializer } from '@links/serializer-siren';
import { implement, memoryStore } from '@links/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { formats } from './support/formats.ts';
import { listen, thrown } from './support/index.ts';

const START = 'http://localhost/list';

function clientOf(parser: Parser, body: string | object) {
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  const headers = { 'content-type': parser.mediaTypes[0] as string };
  return createClient({ parsers: [parser], fetch: async () => new Response(text, { headers }) });
}

async function countOf(list: AsyncIterable<unknown>): Promise<number> {
  let count = 0;
  for await (const _ of list) count++;
  return count;
}

describe.each<[string, Parser, (rel: string) => string | object]>([
  ['Siren', sirenParser, (rel) => ({ links: [{ rel: [rel], url: '/2' }], entities: [{ rel: ['item'] }] })],
  [
    'Collection+JSON',
    collectionJsonParser,
    (rel) => ({ collection: { links: [{ rel, href: 2 }], items: [{}] } }),
  ],
  [
    'Atom',
    atomParser,
    (rel) => `<feed xmlns="http://www.w3.org/2005/Atom"><link rel="${rel}" src="/2"/><entry/></feed>`,
  ],
  [
    'HAL+XML',
    halXmlParser,
    (rel) => `<resource><link rel="${rel}" url="/2"/><resource rel="item" href="/1"/></resource>`,
  ],
  [
    'a JSON linkset',
    linksetJsonParser,
    (rel) => ({ linkset: [{ item: [{ href: '/1' }], [rel]: [{ url: '/2' }] }] }),
  ],
  ['a linkset', linksetParser, (rel) => `</1>; rel=item, /2; rel=${rel}`],
])('a malformed link in %s', (_, parser, page) => {
  test('throws if it was the next', async () => {
    const items = clientOf(parser, page('next')).items(START);
    await expect(countOf(items)).rejects.toMatchObject({ code: 'incomplete' });
  });

  test('is only skipped otherwise', async () => {
    expect(await countOf(clientOf(parser, page('next-of-kin')).items(START))).toBe(1);
  });
});

test('a null next is a blank, and ends the list', async () => {
  const page = { links: [{ rel: ['next'], href: null }], entities: [{ rel: ['item'] }] };
  expect(await countOf(clientOf(sirenParser, page).items(START))).toBe(1);
});

describe('part of a JSON:API to-many', () => {
  const tag = { type: 'tags', id: '1' };
  const bookWith = (tags: object) =>
    clientOf(jsonApiParser, { data: { type: 'books', id: '1', relationships: { tags } }, included: [tag] });

  test('is not the list where its next cannot be read', async () => {
    const count = (next: unknown) =>
      countOf(bookWith({ data: [tag], links: { next } }).items(START, { rel: 'tags' }));
    await expect(count({ url: '/2' })).rejects.toMatchObject({ code: 'incomplete' });
    expect(await count(null)).toBe(1);
  });

  test.each([
    ['is paged', { data: [tag], links: { next: '/2' } }],
    ['had a malformed member', { data: [tag, { id: '2' }] }],
  ])('that %s is not sent from a snapshot, nor a change to it dropped', async (_, tags) => {
    const client = bookWith(tags);
    const { resource } = client.restore(JSON.parse(JSON.stringify((await client.get(START)).snapshot())));
    expect(toJsonApiRequest(resource)).toEqual({ data: { type: 'books', id: '1' } });
    const changed = resource.withEmbedded('tags', [new Resource({ state: { ...tag, id: '9' } })]);
    thrown('incomplete', () => toJsonApiRequest(changed));
  });
});

test.each([{ links: new Link('/comments?page=2', 'next') }, { state: { total: 2 } }])(
  'GC embeds one page of a list only beside its link',
  (parts) => {
    const comments = new Resource({ ...parts, items: [new Resource({ state: { id: 1 } })] });
    const post = new Resource({ embedded: { comments } });
    const options = listen();
    expect([toGc(post, options), options.codes]).toEqual([{}, ['lossy']]);
    expect(toGc(post.withLink(new Link('/comments', 'comments')))).toMatchObject({
      _embedded: { comments: [[{ id: 1 }]] },
    });
    thrown('incomplete', () => toGc(new Resource({ items: [comments] })));
  },
);

test('Atom entries that share a self keep distinct ids', () => {
  const entry = (id: number, href: string) => new Resource({ state: { id }, links: new Link(href, 'self') });
  const items = [entry(1, START), entry(2, START), entry(3, `${START}/3`)];
  const ids = parseAtom(serializeAtom(new Resource({ items }))).items.map(({ state }) => state.id);
  expect(ids).toEqual([`${START}#1`, `${START}#2`, `${START}/3`]);
});

test("a server refuses a member in the place of a format's links", () => {
  const serve = (name: string, serializers: (typeof halSerializer)[]) => () => {
    const api = defineApi({ page: { href: '/pages/{id}', state: z.object({ [name]: z.string() }) } });
    return implement(api, { serializers })({ page: { store: memoryStore(() => []) } });
  };
  expect(serve('links', [halSerializer, jsonSerializer])).toThrow('page.state.links cannot be sent');
  expect(serve('_links', [halSerializer])).toThrow('page.state._links cannot be sent');
  const others = formats.map(({ serializer }) => serializer).filter((each) => each !== jsonSerializer);
  expect(serve('links', [...others, gcSerializer, jsonApiSerializer])).not.toThrow();
});

describe('a whole container that is malformed', () => {
  test.each<[string, Parser, object]>([
    ["HAL's links", halParser, { _links: [{ rel: 'next', href: '/2' }], _embedded: { item: [{ id: 1 }] } }],
    ["JSON:API's links", jsonApiParser, { links: [{ next: '/2' }], data: [{ type: 'a', id: '1' }] }],
    ["Siren's links", sirenParser, { links: { next: '/2' }, entities: [{ rel: ['item'] }] }],
    ["Collection+JSON's links", collectionJsonParser, { collection: { links: { next: '/2' }, items: [{}] } }],
    ["HAL's items", halParser, { _embedded: [{ id: 1 }] }],
    ["Siren's items", sirenParser, { entities: { 0: { rel: ['item'] } } }],
    ["Collection+JSON's items", collectionJsonParser, { collection: { items: { 0: {}, 2: {} } } }],
  ])('does not end a list as whole, also from a snapshot: %s', async (_, parser, page) => {
    const client = clientOf(parser, page);
    const restored = client.restore(JSON.parse(JSON.stringify((await client.get(START)).snapshot())));
    for (const start of [START, restored])
      await expect(countOf(client.items(start))).rejects.toMatchObject({ code: 'incomplete' });
  });

  test.each([
    [{ _embedded: 'none', _links: { item: [{ href: '/1' }] } }, 1],
    [{ _embedded: { item: [{ _links: 'none' }] } }, 1],
    [{ _embedded: [], _links: [] }, 0],
    [{ _embedded: { item: [{}] }, _links: 'none' }, 1],
  ])('is no obstacle where the list is elsewhere: %j', async (page, count) =>
    expect(await countOf(clientOf(halParser, page).items(START))).toBe(count),
  );
});

test('followAll does not take a body that was not read for one with no such relation', async () => {
  const headers = { 'content-type': 'text/csv', link: '</1>; rel=author' };
  const client = createClient({ parsers: [halParser], fetch: async () => new Response('a,b', { headers }) });
  const visit = await client.get(START);
  await expect(visit.followAll('line')).rejects.toMatchObject({ code: 'missing' });
  expect(await visit.followAll('author')).toHaveLength(1);
});

describe('a PUT action erases nothing', () => {
  const put = (fields: Field[], href?: string, name = 'edit') =>
    new Action({ name, method: 'PUT', href, fields });
  const recordWith = (...actions: Action[]) =>
    new Resource({ state: { a: 1, b: 2 }, links: new Link(START, 'self'), actions });

  async function sentBy(parser: Parser, serializer: Serializer, action: Action): Promise<unknown> {
    const text = serializer.serialize(recordWith(action));
    const headers = { 'content-type': parser.mediaTypes[0] as string };
    let sent: unknown;
    const fetch = async (_: unknown, init?: RequestInit) => {
      if (init?.body) sent = JSON.parse(`${init.body}`);
      return new Response(text, { headers });
    };
    await (await createClient({ parsers: [parser], fetch }).get(START)).submit('edit', { a: 5 });
    return sent;
  }

  const choices = { items: [{ value: 'new' }, { value: 'other' }] };
  describe('in Siren', () => {
    test.each<[Field, object, string?]>([
      [{ name: 'b', value: 3 }, { b: 3 }],
      [{ name: 'b' }, { b: 2 }],
      [{ name: 'b' }, {}, '/other'],
      [{ name: 'c', type: 'checkbox', value: 'on' }, {}],
      [{ name: 'c', type: 'checkbox', value: ['new', 'old'], choices }, { c: ['new', 'old'] }],
      [{ name: 'c', value: 'old', choices }, { c: 'old' }],
    ])('%j sends %j', async (field, others, href) =>
      expect(await sentBy(sirenParser, sirenSerializer, put([{ name: 'a' }, field], href))).toEqual({
        a: 5,
        ...others,
      }),
    );
  });

  test.each([
    [undefined, { a: 5, b: 2 }],
    ['/other', { a: 5 }],
  ])('in plain JSON, which has no fields, one to %s sends %j', async (href, sent) =>
    expect(await sentBy(jsonParser, jsonSerializer, put([{ name: 'a' }, { name: 'b' }], href))).toEqual(sent),
  );
});

test("Collection+JSON implies no delete of an update's target, unless the resource has one", () => {
  const update = new Action({ name: 'update', method: 'PUT', href: '/users/1', fields: [{ name: 'a' }] });
  const methodsAfter = (...actions: Action[]) =>
    collectionJsonParser
      .parse(serializeCollectionJson(new Resource({ state: { a: 1 }, actions })))
      .actions.map(({ method }) => method);
  expect(methodsAfter(update)).toEqual([]);
  const remove = new Action({ name: 'delete', method: 'DELETE', href: '/users/1' });
  expect(methodsAfter(update, remove)).toEqual(['PUT', 'DELETE']);
});

test('Atom entries that differ only in what is dropped get their own ids, and the first keeps its', () => {
  const items = ['a', 'b'].map((sku) => new Resource({ state: { title: 'Order', sku } }));
  const text = serializeAtom(new Resource({ items }));
  expect(text.match(/(?<=<id>)[^<]+/g)?.slice(1)).toEqual([
    'urn:x-unnamed:c4c86cef',
    'urn:x-unnamed:c4c86cef-1',
  ]);
  expect(parseAtom(text).items.map(({ state }) => state.id)).toEqual([undefined, undefined]);
});
