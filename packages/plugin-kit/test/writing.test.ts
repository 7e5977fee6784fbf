import { Link, LinkSet, Resource } from '@links/core';
import { attributeValues, concreteLinksOf, linksOf, warn, writeJson } from '@links/plugin-kit';
import { describe, expect, test } from 'vitest';
import { foreignLink, hrefsOf, listen, plainLinks, thrown } from '../../../tests/support/index.ts';

describe('linksOf', () => {
  const curie = new Link('urn:g:{rel}', 'curies', { name: 'g' });
  const shed = new Link('/shed', ['g:shed', 'urn:g:shed', 'next'], { title: 'Shed' });
  const expanded = [{ href: '/shed', rels: ['urn:g:shed', 'next'], attributes: { title: 'Shed' } }];

  test('gives the very links when there is nothing to expand', () => {
    const links = [foreignLink('/a', ['next']), new Link('/b', 'urn:x')];
    expect(linksOf(links[0])[0]).toBe(links[0]);
    expect(linksOf(links.values())[1]).toBe(links[1]);
  });

  test('expands the CURIEs of a list, a provider and a view', () => {
    const view = new Resource({ links: curie, items: [new Resource({ links: shed })] }).items[0];
    for (const source of [[shed, curie], new LinkSet([curie, shed]), view]) {
      expect(plainLinks(new LinkSet(linksOf(source)))).toEqual(expanded);
    }
  });

  test.each([
    ['', 'g'],
    ['urn:x:', 0],
    ['urn:x:', true],
    ['urn:x:', [['g']]],
    ['urn:x:', { toString: 1 }],
  ])('agrees with core on the odd CURIE %j named %j', (href, name) => {
    const rels = ['g:a', '0:b', 'true:c'];
    const resource = new Resource({ links: [new Link(href, 'curies', { name }), new Link('/', rels)] });
    expect(linksOf(resource)[0].getRels()).toEqual(rels.map((rel) => resource.curies.expand(rel)));
  });

  test('keeps the other relations of a curies link', () => {
    expect(linksOf(curie.withRel('help')).map((link) => [link.getRels(), link.isTemplated()])).toEqual([
      [['help'], true],
    ]);
  });

  test.each([undefined, null, 'text', [{ href: '/a' }]])('refuses %j', (source) =>
    thrown('invalid', () => linksOf(source)),
  );

  test('concreteLinksOf reports templates and links with no relation', () => {
    const options = listen();
    const links = [new Link('/{a}', 'search'), new Link('/bare'), new Link('/empty', ''), curie, shed];
    expect(hrefsOf(concreteLinksOf(links, options))).toEqual(['/shed']);
    expect(options.codes).toEqual(['lossy', 'lossy', 'lossy']);
  });
});

test("attributeValues makes text of a third party's values", () => {
  const options = listen();
  const value = [
    0,
    '',
    true,
    false,
    undefined,
    new Date(0),
    new URL('https://a.example'),
    null,
    {},
    [],
    NaN,
    new Date(NaN),
  ];
  expect(attributeValues(new Link('/a'), 'x', value, options)).toEqual([
    '0',
    '',
    true,
    '1970-01-01T00:00:00.000Z',
    'https://a.example/',
  ]);
  expect(options.codes).toEqual(Array(5).fill('lossy'));
});

describe('writeJson', () => {
  test('refuses a cycle, and names the part that has it', () => {
    const cycle = { id: 1n, list: [] };
    cycle.list.push(cycle);
    expect(thrown('invalid', () => writeJson(cycle, '/a')).at).toBe('/a');
  });

  test('turns any other failure into a LinksError', () => {
    const cause = new TypeError('no');
    const toJSON = () => {
      throw cause;
    };
    expect(thrown('invalid', () => writeJson({ a: { toJSON } })).cause).toBe(cause);
    thrown('invalid', () => writeJson(undefined));
    let deep = [];
    for (let level = 0; level < 100_000; level++) deep = [deep];
    thrown('limit', () => writeJson(deep));
  });
});

test('warn gives a LinksError to onWarning, if there is one', () => {
  const options = listen();
  warn(undefined, 'lossy', 'unheard');
  warn(options, 'mine', 'heard', 0);
  expect(options.warnings).toMatchObject([{ name: 'LinksError', code: 'mine', message: 'heard', at: 0 }]);
});

test('a warning holds no userinfo, and of a query only the names', () => {
  const options = listen();
  concreteLinksOf(new Link('https://ida:pw@example.com/a?token=abc&page=2'), options);
  expect(options.messages).toEqual([
    'Left out the link to https://example.com/a?token&page: it has no relation',
  ]);
});
