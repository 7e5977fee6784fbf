import { Link, Resource } from '@links/core';
import { jsonParser, parseJson, toJson } from '@links/serializer-json';
import { expect, test } from 'vitest';
import { listen, strict } from '../../../tests/support/index.ts';

const [one, two] = [{ id: 1 }, { id: 2 }];
const values = (...list) => list.map((value) => ({ value }));
const statesOf = (page) => page.items.map(({ state }) => state);

test.each([
  [{ repositories: ['a', 'b'] }, 'repositories', values('a', 'b')],
  [{ a: { b: [0, null, false, [1]] } }, 'a.b', values(0, null, false, [1])],
  [{ entry: [{ resource: one }, { resource: null }, { resource: two }] }, 'entry.resource', [one, two]],
  [{ entry: [] }, 'entry.resource', []],
  [{ items: [{ track: one, added: 'today' }] }, ['items', 'track'], [one]],
  [{ groups: [{ rows: [one] }, { rows: [] }, { rows: [two] }] }, 'groups.rows', [one, two]],
  [{ results: [{ hits: [one] }, { hits: [two] }] }, 'results.1.hits', [two]],
  [{ rows: [one, two] }, 'rows.id', values(1, 2)],
  [['a'], undefined, values('a')],
  [['a'], 'data', values('a')],
  [[{ page: 1 }, [one, two]], '1', [one, two]],
])('%j with items %j', (document, items, expected) => {
  const page = parseJson(JSON.stringify(document), { ...strict, items });
  expect([page.isCollection, statesOf(page)]).toEqual([true, expected]);
  expect(page.state).toEqual(Array.isArray(document) ? { value: document } : document);
  expect(toJson(page, strict)).toEqual(document);
});

test('a list of scalars that no path names is state alone', () => {
  expect(parseJson({ repositories: ['a'] }, strict).isCollection).toBe(false);
  expect(parseJson(['a'], { ...strict, items: false }).isCollection).toBe(false);
});

test('a member that lacks the path is skipped with a warning', () => {
  const options = listen({ items: 'entry.resource' });
  expect(statesOf(parseJson({ entry: [{}, { resource: one }] }, options))).toEqual([one]);
  expect(options.warnings).toMatchObject([{ code: 'invalid', at: '/entry/0/resource' }]);
});

test.each(['rows.nod', 'rows.1', 'rows.length'])('the path %s, which no member has, throws', (items) =>
  expect(() => parseJson({ rows: [{ node: one }] }, { items })).toThrow('There is no list at /rows/'),
);

test('the state writes the items, and a change to them alone throws', () => {
  const page = parseJson({ tags: ['a', 'b'] }, { items: 'tags' });
  expect(toJson(page.withState({ tags: ['c'] }), strict)).toEqual({ tags: ['c'] });
  expect(toJson(page.withState({}), strict)).toEqual({ items: values('a', 'b') });
  for (const items of [[page.items[0]], [page.items[0], new Resource()]]) {
    expect(() => toJson(page.with({ items }))).toThrow('change state key "tags"');
  }
});

test.each([
  [{ id: 1, items: [one] }],
  [{ ID: 1, items: [] }],
  [{ customer: 'Ada', total: 30, items: [one] }],
  [{ name: 'Shirt', size: 40, features: [one] }],
  [{ id: 1, data: one }, 'data'],
])('the record %j keeps its list, and offers it as items too', (document, items = undefined) => {
  const record = parseJson(document, { ...strict, items });
  expect([record.state, jsonParser.recordOf(record)]).toEqual([document, document]);
  expect(statesOf(record)).toEqual([Object.values(document).at(-1)].flat());
  expect(toJson(record, strict)).toEqual(document);
});

test.each([
  [{ total: 9 }],
  [{ title: 'Books', has_more: false }],
  [{ title: 'Books', offset: 0, limit: 1 }],
  [{ kind: 'PodList', apiVersion: 'v1' }],
])('the page %j gives its list up', (state) =>
  expect(parseJson({ ...state, items: [one] }).state).toEqual(state),
);

test("a record's list is written as it was changed, in the state or as items", () => {
  const order = parseJson({ id: 1, items: [one, two] });
  expect(toJson(order.withState({ id: 1, items: [two] }), strict)).toEqual({ id: 1, items: [two] });
  expect(toJson(order.with({ items: [order.items[0]] }), strict)).toEqual({ id: 1, items: [one] });
  expect(() => toJson(order.with({ state: { items: [two] }, items: [] }))).toThrow(
    'change state key "items"',
  );
});

test.each([
  [{ id: 'b', resourceType: 'Bundle', entry: [{ resource: one }] }, [one]],
  [{ id: 'b', resourceType: 'Bundle' }, []],
  [{ id: 's', items: [one], next: '/2' }, [one]],
  [{ id: 's', items: [one], has_more: false }, [one]],
])('the page %j is no record, though it has an id', (document, items) => {
  const page = parseJson(document, strict);
  expect([page.isCollection, statesOf(page), jsonParser.recordOf(page)]).toEqual([true, items, undefined]);
  expect(toJson(page, strict)).toEqual(document);
});

test('the parser gives the object that a resource was read from', () => {
  const linked = { id: 1, links: [{ href: '/' }] };
  const page = parseJson([linked, two]);
  expect([page, ...page.items, parseJson(linked), parseJson('7')].map(jsonParser.sourceOf)).toEqual([
    undefined,
    linked,
    two,
    linked,
    undefined,
  ]);
});

test('new links do not displace items that are where they would go', () => {
  const options = listen();
  const page = parseJson({ links: [one] }, { items: 'links' }).withLink(new Link('/', 'self'));
  expect(toJson(page, options)).toEqual({ links: [one] });
  expect(options.warnings).toMatchObject([{ code: 'lossy', message: expect.stringContaining('the links') }]);
});
