import { Link, Resource } from '@links/core';
import { linksFromHal, parseHal, serializeHal } from '@links/serializer-hal';
import { expect, test } from 'vitest';
import { thrown } from '../../../tests/support/index.ts';

const LONG = 'x'.repeat(1000);
const small = { maxExpansion: 50_000 };
const hundred = (value) => Array(100).fill(value);

test.each([
  ['a long base', { _links: { item: hundred({ href: 'a' }) } }, `https://example.com/${LONG}/`],
  ['a long relation', { _links: { [LONG]: hundred({ href: 'a' }) } }, undefined],
])('counts %s for each link', (_, document, base) => {
  for (const read of [parseHal, linksFromHal]) {
    expect(read(document, { base }).getLinks()).toHaveLength(100);
    expect(thrown('limit', () => read(document, { ...small, base })).message).toContain('maxExpansion');
  }
});

test('counts a shared resource each time that it is written again', () => {
  const page = new Resource({ items: hundred(new Resource({ state: { text: LONG } })) });
  expect(JSON.parse(serializeHal(page))._embedded.item).toHaveLength(100);
  thrown('limit', () => serializeHal(page, small));
});

test('counts a link under each of its relations', () => {
  const link = new Link(
    `/${LONG}`,
    hundred().map((_, index) => `r${index}`),
  );
  thrown('limit', () => serializeHal(link, small));
});

test('refuses long text that is a great many tiny objects, but not as many ordinary ones', () => {
  const list = (member) => `{"list":[${Array(80_000).fill(member)}],"text":"${'x'.repeat(830_000)}"}`;
  const options = { maxExpansion: 2 ** 20 };
  thrown('limit', () => parseHal(list('{}'), options));
  expect(parseHal(list('{"name":"an item"}'), options).state.list).toHaveLength(80_000);
});
