import { Action, Link, Resource } from '@links/core';
import { createJsonParser, parseJson, serializeJson } from '@links/serializer-json';
import { expect, test } from 'vitest';
import { listen, strict, thrown } from '../../../tests/support/index.ts';

const LONG = 'x'.repeat(1000);
const many = (make) => Array.from({ length: 200 }, (_, index) => make(index));
const post = (name, href) => new Action({ name, method: 'POST', href });
const shared = post('a', `/${LONG}`);

test.each([
  [
    'links from templates',
    (options) =>
      createJsonParser({ links: { a: `/${LONG}/{id}` } }).parse(
        many((id) => ({ id })),
        options,
      ),
  ],
  [
    'a long base',
    (options) =>
      parseJson({ links: many(() => ({ href: 'a' })) }, { ...options, base: `https://a.example/${LONG}/` }),
  ],
  [
    "a long key's links",
    (options) =>
      parseJson({ links: { self: '/', [LONG]: many(() => ({ href: '/', method: 'POST' })) } }, options),
  ],
  [
    'a shared item',
    (options) =>
      serializeJson(new Resource({ items: Array(200).fill(new Resource({ state: { LONG } })) }), options),
  ],
  [
    'a shared action',
    (options) =>
      serializeJson(new Resource({ items: many(() => new Resource({ actions: [shared] })) }), options),
  ],
  [
    'actions that go to self',
    (options) =>
      serializeJson(
        new Resource({ links: new Link(LONG, 'self'), actions: many((index) => post(`a${index}`)) }),
        options,
      ),
  ],
  [
    'a link with many relations',
    (options) =>
      serializeJson(
        parseJson({ links: { self: '/' } }).withLink(
          new Link(
            LONG,
            many((index) => `r${index}`),
          ),
        ),
        options,
      ),
  ],
])('%s count against maxExpansion', (_, run) => {
  expect(thrown('limit', () => run({ maxExpansion: 100_000 })).message).toContain('maxExpansion');
  expect(run(strict)).toBeTruthy();
});

test('too many scalars are refused as named items, and are state alone as a document', () => {
  const list = many((index) => index);
  thrown('limit', () => parseJson({ list }, { items: 'list', maxExpansion: 10_000 }));
  const options = listen({ maxExpansion: 10_000 });
  const page = parseJson(list, options);
  expect([page.isCollection, page.state, options.warnings]).toMatchObject([
    false,
    { value: list },
    [{ code: 'limit' }],
  ]);
});

test.each([
  ['beside its link', [new Link('/all', 'item')], { links: [{ rel: 'item', href: '/all' }] }],
  ['with no link', [], {}],
])('a list of references %s is not written as an empty one', (_, links, expected) => {
  const items = [new Resource({ state: { id: 1 }, isPlaceholder: true })];
  expect(JSON.parse(serializeJson(new Resource({ items, links })))).toEqual(expected);
});

test('a document of little else than the members of links objects is refused', () => {
  const links = Object.fromEntries(many((index) => [index, '/']));
  const options = { maxExpansion: 10_000 };
  const textWith = (note) => JSON.stringify({ data: [], links, note });
  for (const input of [textWith(''), new TextEncoder().encode(textWith(''))])
    thrown('limit', () => parseJson(input, options));
  expect(parseJson(textWith(LONG.repeat(10)), options).links.size).toBe(200);
});
