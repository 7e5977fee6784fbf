import { expandLink, LinkSet } from '@links/core';
import { linksFromHal, parseHal } from '@links/serializer-hal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listen, readCases, strict, thrown } from '../../../tests/support/index.ts';

test('gives the top-level links, with CURIEs and templates', () => {
  const document = Object.freeze({
    _links: {
      curies: [{ name: 'shop', href: 'https://example.com/rels/{rel}', templated: true }],
      'shop:find': { href: '/orders{?id}', templated: true, title: 'Find' },
      next: { href: '?page=2' },
    },
    _embedded: { item: { _links: { self: { href: '/orders/1' } } } },
  });
  const links = linksFromHal(document, { ...strict, base: 'https://example.com/orders' });
  expect(LinkSet.is(links)).toBe(true);
  expect(links.getLink('next').href).toBe('https://example.com/orders?page=2');
  expect(expandLink(links.getLink('https://example.com/rels/find'), { id: 7 }).href).toBe('/orders?id=7');
  expect(links.getLink('self')).toBeUndefined();
});

test.each([
  ['text', '{}'],
  ['bytes', new Uint8Array(2)],
  ['a response', new Response('{}')],
  ['a promise', Promise.resolve({})],
  ['an array', []],
  ['null', null],
])('refuses %s, and says what to pass', (_, document) => {
  expect(thrown('invalid', () => linksFromHal(document)).message).toContain('await response.json()');
});

function expectAgreement(document, base) {
  const [small, full] = [listen({ base }), listen({ base })];
  const links = linksFromHal(document, small);
  const resource = parseHal(document, full);
  expect(links).toEqual(resource.links);
  for (const rel of links.links.flatMap(({ rels }) => rels))
    expect(links.getLinksByRel(rel)).toEqual(resource.getLinksByRel(rel));
  expect(small.warnings).toEqual(full.warnings.filter(({ at }) => at.startsWith('/_links')));
}

test.each(readCases('hal').filter(({ error }) => !error))('agrees with parseHal on $name', ({ input }) => {
  expectAgreement(JSON.parse(input.trim()));
});

test('agrees with parseHal on any links, well-formed or not', () => {
  const junk = fc.jsonValue({ maxDepth: 2 });
  const href = fc.constantFrom('/a', '', '/b{?c}', 'https://example.com/{rel}', 'http://[', 7);
  const link = fc.record(
    { href, name: fc.constantFrom('s', ''), templated: fc.boolean(), title: junk },
    { requiredKeys: ['href'] },
  );
  const member = fc.oneof(link, link, junk);
  const rel = fc.constantFrom('self', 'Self', 'curies', 's:a', 'https://example.com/a', '__proto__', 'a/~');
  const _links = fc.oneof(
    { arbitrary: fc.dictionary(rel, fc.oneof(member, fc.array(member))), weight: 9 },
    junk,
  );
  const base = fc.constantFrom(undefined, 'https://example.com/x/');
  fc.assert(fc.property(fc.record({ _links, total: junk }), base, expectAgreement), {
    seed: 25,
    numRuns: 400,
  });
});
