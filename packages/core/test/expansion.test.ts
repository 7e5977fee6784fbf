import { Curies, expandLink, Link, LinkSet, Resource, relKey } from '@links/core';
import { describe, expect, test } from 'vitest';
import { thrown } from '../../../tests/support/index.ts';

test.each([
  ['expressions', '{x}'.repeat(1000)],
  ['one expression', `{${'x,'.repeat(1000)}x}`],
])('a template that repeats a long value in %s ends in limit', (_, template) => {
  thrown('limit', () => expandLink(new Link(template), { x: 'a'.repeat(1_000_000) }));
});

describe.each([256, 257, 1500])('under a CURIE template of %i characters', (length) => {
  const uriOf = (reference) => `${'https://example.com/'.padEnd(length - 10, 'x')}${reference}.html`;
  const curies = new Curies({ s: uriOf('{rel}'), t: 'urn:t:' });
  const [compact, full] = [new Link('/a', 's:a'), new Link('/b', uriOf('b'))];
  const links = [...curies.getLinks(), compact, full];
  const [item] = new Resource({
    links: curies.getLinks(),
    items: [new Resource({ links: [compact, full] })],
  }).items;

  test.each([[new LinkSet(links)], [new Resource({ links })], [item]])(
    'a link is found by either spelling (%#)',
    (provider) => {
      const rels = ['S:A', uriOf('a'), 's:b', uriOf('b'), uriOf('c'), 't:a'];
      expect(rels.map((rel) => provider.getLink(rel))).toEqual([
        compact,
        compact,
        full,
        full,
        undefined,
        undefined,
      ]);
    },
  );

  test('an inner prefix hides it', () => {
    const inner = new Curies({ s: 'urn:s:' }, curies);
    expect(relKey('s:a', inner)).toBe(relKey('urn:s:a', inner));
    expect(relKey('s:a', inner)).not.toBe(relKey(uriOf('a'), inner));
  });
});

test('a lookup under two long CURIE templates ends in limit', () => {
  const template = 'https://example.com/'.padEnd(257, 'x');
  const links = [...new Curies({ s: template, t: template }).getLinks(), new Link('/a', 's:a')];
  thrown('limit', () => new Resource({ links }).getLink('t:a'));
});

test('expandLink fills in an anchor too', () => {
  const link = expandLink(new Link('/a/{id}', 'up', { anchor: '/b/{id}' }), { id: 7 });
  expect([link.href, link.attributes.anchor]).toEqual(['/a/7', '/b/7']);
});

test('a huge CURIE template is not expanded for each of many links', () => {
  const template = 'https://example.com/'.padEnd(1_000_000, 'x');
  const many = Array.from({ length: 100_000 }, (_, index) => new Link('/', `s:${index}`));
  const links = [...new Curies({ s: template }).getLinks(), ...many];
  expect(new Resource({ links }).getLink(`${template}7`)).toBe(many[7]);
  thrown('limit', () => new LinkSet(links).getLink('next'));
});
