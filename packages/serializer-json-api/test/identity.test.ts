import { createClient } from '@links/client';
import { Action, Link, Resource } from '@links/core';
import { respond } from '@links/http';
import {
  createJsonApiSerializer,
  jsonApiParser,
  parseJsonApi,
  toJsonApi,
  toJsonApiRequest,
} from '@links/serializer-json-api';
import { describe, expect, test } from 'vitest';
import { listen, strict, thrown } from '../../../tests/support/index.ts';
import { linksIn, record, ref, rewritten } from './support.ts';

const named = (type, id, parts = {}) =>
  new Resource({
    ...parts,
    shape: { identity: ref(type, id) },
    links: [new Link(`/${type}/${id}`, 'self', { title: `No. ${id}` }), ...(parts.links ?? [])],
  });
const reference = (type, id) => named(type, id, { isPlaceholder: true });
const tag = (id) => named('tags', id, { state: { id } });
const book = (tags, attributes) =>
  named('books', 1, {
    embedded: { tags },
    links: tags.map((each) => new Link(each.getLink('self').href, 'tags', attributes)),
  });
const relationshipsOf = (resource, options) =>
  toJsonApi(resource, { ...strict, ...options }).data.relationships;

describe('a given identity', () => {
  const write = (identity, state) => toJsonApi(new Resource({ shape: { identity }, state }), strict).data;

  test.each([
    [ref('books', 1), {}, ref('books', 1)],
    [{ type: 'books' }, { id: 1, type: 'books' }, ref('books', 1)],
    [{ type: 'books', id: 1 }, { id: { toJSON: () => 1 } }, ref('books', 1)],
    [ref('books', 1), { type: 'a novel?', id: 7 }, { ...ref('books', 1), meta: { type: 'a novel?', id: 7 } }],
  ])('%j beside the state %j', (identity, state, data) => expect(write(identity, state)).toEqual(data));

  test('needs a legal type', () =>
    expect(thrown('invalid', () => write(ref('a/b', 1))).message).toContain('"a/b"'));

  test('makes a resource of one that embeds items', () =>
    expect(relationshipsOf(named('carts', 1, { embedded: { item: [] } }))).toEqual({ item: { data: [] } }));
});

describe('references', () => {
  test.each([[reference('people', 9)], [named('people', 9)]])(
    'a to-one has a plain related link (%#)',
    (author) => {
      const resource = named('books', 1, { embedded: { author }, links: [new Link('/people/9', 'author')] });
      expect(relationshipsOf(resource)).toEqual({
        author: { data: ref('people', 9), links: { related: '/people/9' } },
      });
    },
  );

  const data = [ref('tags', 1), ref('tags', 2)];

  test('links to included members are not repeated, unless they say more', () => {
    expect(relationshipsOf(book([tag(1), tag(2)]))).toEqual({ tags: { data } });
    expect(relationshipsOf(book([tag(1)], { title: 'No. 1' }))).toEqual({ tags: { data: [data[0]] } });
    expect(relationshipsOf(book([tag(1)], { title: 'Main' })).tags.meta).toEqual({
      memberLinks: [{ href: '/tags/1', title: 'Main' }],
    });
  });

  test.each([
    [book([reference('tags', 1), reference('tags', 2)]), {}],
    [book([tag(1), reference('tags', 2)]), {}],
    [book([tag(1), tag(2)]), { include: [] }],
  ])('links to other members are in meta, and read back (%#)', (resource, options) => {
    const document = toJsonApi(resource, { ...strict, ...options });
    expect(document.data.relationships).toEqual({
      tags: { data, meta: { memberLinks: ['/tags/1', '/tags/2'] } },
    });
    const read = parseJsonApi(document, strict);
    expect([linksIn(read), read.state]).toEqual([linksIn(resource), ref('books', 1)]);
    expect(read.embedded.tags.flatMap(linksIn)).toEqual(['self /tags/1', 'self /tags/2']);
    expect(rewritten(document)).toEqual(document);
    expect(toJsonApiRequest(read, strict).data.relationships).toEqual({ tags: { data } });
  });

  test.each([[[]], [[null]], [[1]], ['/a']])(
    "another producer's memberLinks of %j stay meta",
    (memberLinks) => {
      const tags = { data: [data[0]], meta: { memberLinks } };
      const read = parseJsonApi({ data: { ...ref('books', 1), relationships: { tags } } }, strict);
      expect([linksIn(read), read.state._relationships]).toEqual([[], { tags: { meta: { memberLinks } } }]);
    },
  );

  test.each([[[1]], [[1, 2]]])('a client follows %j', async (ids) => {
    const fetch = async (...request) => {
      const id = /tags\/(\d)/.exec(new Request(...request).url)?.[1];
      const resource = id ? tag(id) : book(ids.map((each) => reference('tags', each)));
      return respond(new Request(...request), resource, { serializers: [createJsonApiSerializer()] });
    };
    const client = createClient({ parsers: [jsonApiParser], fetch, ...strict });
    const found = [];
    for await (const { resource } of client.items('https://example.com/books/1', { rel: 'tags' }))
      found.push(Number(resource.state.id));
    expect(found).toEqual(ids);
  });

  test('a second link to one member is kept', () => {
    const resource = book([reference('tags', 1)]).withLink(
      new Link('/tags/1', 'tags', { type: 'text/html' }),
    );
    const read = parseJsonApi(toJsonApi(resource, strict), strict);
    expect(read.getLinksByRel('tags')).toEqual(resource.getLinksByRel('tags'));
  });

  test('one that no link leads to loses its address', () => {
    const options = listen();
    const resource = named('books', 1, { embedded: { author: reference('people', 9) } });
    expect(relationshipsOf(resource, options)).toEqual({ author: { data: ref('people', 9) } });
    expect(options.codes).toEqual(['lossy']);
  });

  test('an item keeps its address', () =>
    expect(toJsonApi(new Resource({ items: [reference('tags', 1)] }), strict).data).toEqual([
      { ...ref('tags', 1), links: { self: { href: '/tags/1', title: 'No. 1' } } },
    ]));
});

describe('one identity twice', () => {
  const full = record('people', 9, { company: ref('companies', 1) });
  const bare = { ...ref('people', 9), links: { self: '/ada' } };
  const data = record('books', 1, { author: ref('people', 9) });

  test.each([
    ['bare, then full', [bare, full], { ...bare, ...full }],
    ['full, then bare', [full, bare], { ...bare, ...full }],
    ['with a numeric id', [{ ...bare, id: 9 }, full], { ...bare, ...full }],
    [
      'with a link that differs',
      [bare, { ...full, links: { self: '/9' } }],
      { ...full, links: { self: '/9' } },
    ],
    [
      'in parts',
      [{ ...ref('people', 9), attributes: { age: 4 } }, full],
      { ...full, attributes: { ...full.attributes, age: 4 } },
    ],
  ])('is read in full: %s', (_, included, expected) => {
    const before = JSON.stringify(included);
    const options = listen();
    expect(rewritten({ data, included }, options).included).toEqual([expected]);
    expect(options.warnings).toMatchObject([{ code: 'invalid', at: '/included/1' }]);
    expect(JSON.stringify(included)).toBe(before);
  });

  test('a value that JSON cannot hold is compared without an error', () => {
    const included = [1n, 2n].map((age) => record('people', 9, {}, { age }));
    expect(parseJsonApi({ data, included }).embedded.author.state.age).toBe(1n);
  });

  const person = (state, href = '/ada') =>
    new Resource({ state: { ...ref('people', 9), ...state }, links: new Link(href, 'self') });

  test.each([
    [[person(), person({ name: 'Ada' })], '/ada', []],
    [[person({ name: 'Ada' }), person()], '/ada', []],
    [[person({ name: 'Ada' }), person({ name: 'Eve' })], '/ada', ['lossy']],
  ])('is written in full (%#)', (fans, self, codes) => {
    const options = listen();
    const { included } = toJsonApi(new Resource({ state: ref('books', 1), embedded: { fans } }), options);
    expect(included).toEqual([{ ...record('people', 9, {}, { name: 'Ada' }), links: { self } }]);
    expect(options.codes).toEqual(codes);
  });

  test.each([
    ['other self links', [person({ name: 'Ada' }), person({ name: 'Eve' }, '/eve')]],
    ['no self links', ['Ada', 'Eve'].map((name) => person({ name }).with({ links: [] }))],
  ])('is refused for two records with %s, as one would stand in for the other', (_, fans) => {
    const book = new Resource({ state: ref('books', 1), embedded: { fans } });
    expect(thrown('incomplete', () => toJsonApi(book)).message).toContain('"people" "9"');
  });
});

describe("an action's relationship fields", () => {
  const fields = [
    { name: 'author', attributes: { relationship: 'people' } },
    { name: 'tags', attributes: { relationship: 'tags', multiple: true } },
  ];
  const action = new Action({
    name: 'a',
    method: 'PATCH',
    contentType: 'application/vnd.api+json',
    fields,
    identity: ref('books', 1),
  });
  const encode = (values) => jsonApiParser.encode(action, values).body.data;

  test.each([
    [
      { author: 9, tags: ['a'] },
      { author: ref('people', 9), tags: [ref('tags', 'a')] },
    ],
    [
      { author: null, tags: null },
      { author: null, tags: [] },
    ],
    [
      { author: named('robots', 2), tags: 'a' },
      { author: ref('robots', 2), tags: [ref('tags', 'a')] },
    ],
    [{ author: undefined, tags: [] }, { tags: [] }],
  ])('send ids as linkage (%#)', (values, linkage) =>
    expect(encode({ ...values, data: 1 })).toEqual(record('books', 1, linkage, { data: 1 })),
  );

  test('refuse anything else', () =>
    expect(thrown('invalid', () => encode({ tags: [{}] })).message).toContain('"tags"'));

  test("a value named type does not replace the action's identity", () =>
    expect(encode({ type: 'novel' })).toEqual({ ...ref('books', 1), meta: { type: 'novel' } }));
});
