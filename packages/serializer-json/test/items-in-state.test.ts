import { Link, Resource } from '@links/core';
import { parseJson, toJson } from '@links/serializer-json';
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

test.each(['rows.nod', 'rows.1', 'rows.length'])('the path %s, which no member has, is reported', (items) => {
  const options = listen({ items });
  expect(parseJson({ rows: [{ node: one }] }, options).isCollection).toBe(false);
  expect(options.warnings).toMatchObject([{ code: 'missing' }]);
});

test('the state writes the items, and a change to them alone is lossy', () => {
  const page = parseJson({ tags: ['a', 'b'] }, { items: 'tags' });
  expect(toJson(page.withState({ tags: ['c'] }), strict)).toEqual({ tags: ['c'] });
  expect(toJson(page.withState({}), strict)).toEqual({ items: values('a', 'b') });
  for (const items of [[page.items[0]], [page.items[0], new Resource()]]) {
    const options = listen();
    expect(toJson(page.with({ items }), options)).toEqual({ tags: ['a', 'b'] });
    expect(options.warnings).toMatchObject([{ code: 'lossy', message: expect.stringContaining('"tags"') }]);
  }
});

test.each([
  [{ id: 1, items: [{ sku: 'a' }] }, ['items']],
  [{ id: 1, links: { self: '/', count: 2 } }, ['links']],
  [{ count: 1, results: [], next: '/2' }, ['results', 'next']],
  [{ id: 1, tags: ['a'], link: [{ relation: 'self', url: '/' }] }, []],
])('the shape of %j names the members that its state lacks', (document, keys) =>
  expect(parseJson(document).shape.notInState).toEqual(keys),
);

test("so does an item's", () =>
  expect(parseJson([{ id: 1, links: [{ href: '/' }] }]).items[0].shape.notInState).toEqual(['links']));

test('new links do not displace items that are where they would go', () => {
  const options = listen();
  const page = parseJson({ links: [one] }, { items: 'links' }).withLink(new Link('/', 'self'));
  expect(toJson(page, options)).toEqual({ links: [one] });
  expect(options.warnings).toMatchObject([{ code: 'lossy', message: expect.stringContaining('the links') }]);
});
