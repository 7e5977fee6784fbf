import { Readable } from 'node:stream';
import { Action, Link, Resource } from '@links/core';
import { jsonApiParser, parseJsonApi, toJsonApi, toJsonApiRequest } from '@links/serializer-json-api';
import { describe, expect, test } from 'vitest';
import { listen, strict, thrown } from '../../../tests/support/index.ts';
import { record, ref } from './support.ts';

const action = new Action({ name: 'a', method: 'POST', contentType: 'application/vnd.api+json' });
const tags = [ref('tags', 1), ref('tags', 2)];

/** What is sent, and the codes of the warnings. */
function sent(source, options) {
  const heard = listen(options);
  return [toJsonApiRequest(source, heard).data, heard.codes];
}

describe('part of a list never stands for the whole', () => {
  const bookWith = (links, data = tags) =>
    parseJsonApi({
      data: { ...ref('books', 1), relationships: { tags: { data, links }, shop: { data: null } } },
    });
  const others = { ...ref('books', 1), relationships: { shop: { data: null } } };

  test.each(['next', 'prev', 'previous'])('linkage with a %s page is not sent', (key) =>
    expect(sent(bookWith({ [key]: '/tags?page=2' }))).toEqual([others, ['lossy']]),
  );

  test('nor is linkage of which an identifier could not be read', () =>
    expect(sent(bookWith({}, [tags[0], '2']))).toEqual([others, ['lossy']]));

  test('nor is a page that came through another format', () =>
    expect(sent(bookWith({ next: '/2' }).with({ shape: undefined }))).toEqual([others, ['lossy']]));

  test('a part is refused on a new record, which would lack the list', () => {
    const page = bookWith({ next: '/2' });
    const source = page.withState({ type: 'books' });
    expect(thrown('incomplete', () => toJsonApiRequest(source)).message).toContain('"tags"');
  });

  test.each(['next', 'prev', 'previous'])('a change to a part with a %s page is refused', (key) => {
    const page = bookWith({ [key]: '/2' });
    for (const members of [[], page.embedded.tags.toReversed()])
      expect(
        thrown('incomplete', () => toJsonApiRequest(page.withEmbedded('tags', members))).message,
      ).toContain('"tags"');
  });

  test('linkage on its only page is sent', () =>
    expect(sent(bookWith({ first: '/1', last: '/1', next: null }))[0].relationships.tags.data).toEqual(tags));

  test("one page of a relationship's own URL is refused", () =>
    expect(
      thrown('incomplete', () => toJsonApiRequest(parseJsonApi({ data: tags, links: { next: '/2' } })))
        .message,
    ).toContain('new Resource({ items })'));

  const tag = new Resource({ state: tags[0] });
  const failed = new Resource({ isError: true });
  const nameless = new Resource({ state: { name: 'A' }, isPlaceholder: true });
  const book = (value, links) => new Resource({ state: ref('books', 1), embedded: { tags: value }, links });

  test.each([
    [[tag, failed], 'lossy'],
    [[tag, nameless], 'missing'],
    [[failed], 'lossy'],
    [nameless, 'missing'],
    [new Resource({ links: new Link('/tags/1', 'self'), isPlaceholder: true }), 'missing'],
  ])(
    'a relation with a member that has no identifier cannot be sent, nor written beside its link (%#)',
    (value, code) => {
      expect(thrown(code, () => sent(book(value))).message).toContain('"tags"');
      expect(toJsonApi(book(value, new Link('/tags', 'tags')))).toEqual({
        data: { ...ref('books', 1), relationships: { tags: { links: { related: '/tags' } } } },
      });
    },
  );

  test('a collection with an item that cannot be named is refused', () => {
    for (const item of [nameless, failed])
      thrown('incomplete', () => toJsonApi(new Resource({ items: [tag, item] })));
  });

  test.each([[[tag, failed]], [[failed]]])('with no link, a reply has no shorter list either (%#)', (tags) =>
    expect(toJsonApi(book(tags)).data).toEqual(ref('books', 1)),
  );
});

describe('plain values', () => {
  test('relationships are taken as they are', () => {
    const relationships = {
      owner: { data: ref('people', 9), meta: { a: 1 } },
      tags: { data: [] },
      b: undefined,
    };
    expect(sent({ type: 'books', relationships })).toEqual([{ type: 'books', relationships }, []]);
  });

  test.each([[1], [new Resource({ state: ref('people', 1) })]])(
    'a field is given only once (%#)',
    (owner) => {
      const values = { type: 'books', owner, relationships: { owner: { data: null } } };
      expect(thrown('invalid', () => toJsonApiRequest(values)).message).toContain('"owner" is given twice');
    },
  );

  test.each([
    [{ owner: ref('people', 9) }],
    [{ tags }],
    [{ tags: { data: [] } }],
    [{ owner: { data: null } }],
    [{ owner: { data: { type: 'people', lid: 'a' } } }],
    [{ relationships: { owner: ref('people', 9) } }],
    [{ attributes: { title: 'Tides' } }],
    [{ shape: { type: 'Point' } }],
    [{ relationships: 'single' }],
    [{ _rev: '1-a' }],
  ])('%j is an attribute', (attributes) => {
    const values = { type: 'books', ...attributes };
    expect(sent(values)).toEqual([{ type: 'books', attributes }, []]);
    expect(jsonApiParser.encode(action, values).body).toEqual({ data: { type: 'books', attributes } });
  });

  test.each([[{ type: 'novel' }], [{ _type: 'novel' }]])(
    'a copy of a state keeps the attribute of %j',
    (attributes) => {
      const data = record('books', 1, {}, attributes);
      const read = parseJsonApi({ data });
      expect(sent(read)).toEqual([data, []]);
      expect(sent({ ...read.state })).toEqual([record('books', 1, {}, { type: 'novel' }), []]);
    },
  );

  test('a type that contradicts the option is refused', () => {
    expect(thrown('invalid', () => sent({ type: 'novel' }, { type: 'books' })).message).toContain('_type');
    expect(sent({ type: 'books' }, { type: 'books' })).toEqual([{ type: 'books' }, []]);
  });

  test('a new related resource is named by its lid, and cannot bring its fields', () => {
    const author = new Resource({ state: { type: 'people', lid: 'a' } });
    expect(sent({ type: 'books', author })).toEqual([
      { type: 'books', relationships: { author: { data: author.state } } },
      [],
    ]);
    for (const fuller of [author.withState({ ...author.state, name: 'Bo' }), author.withEmbedded('pets', [])])
      thrown('lossy', () => sent({ type: 'books', author: fuller }));
  });

  test.each([
    [new Blob(['a']), ''],
    [{ pages: [new Map([[1, 2]])] }, '/pages/0'],
    [new Uint8Array(1), ''],
    [Readable.from(['a']), ''],
    [new Set([1]), ''],
    [[Number.NaN], '/0'],
    [new Date('never'), ''],
    [{ toJSON: () => ({ amount: Number.NaN }) }, '/amount'],
  ])('a value whose content JSON would not see is refused (%#)', (cover, at) =>
    expect(thrown('invalid', () => toJsonApiRequest({ type: 'books', cover })).at).toBe(
      `/data/attributes/cover${at}`,
    ),
  );

  test('one with a JSON form is sent', () =>
    expect(
      toJsonApiRequest({ type: 'books', at: new Date(0), to: new URL('a:b') }, strict).data.attributes,
    ).toEqual({
      at: '1970-01-01T00:00:00.000Z',
      to: 'a:b',
    }));
});
