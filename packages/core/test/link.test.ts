import { runInNewContext } from 'node:vm';
import { Link, LinkSet, LinksError, LocalizedText, resolveLink } from '@links/core';
import { describe, expect, test } from 'vitest';
import { foreignLink, hrefsOf, thrown } from '../../../tests/support/index.ts';

describe('Link', () => {
  test('keeps its data in public, deeply frozen copies', () => {
    const hints = { allow: ['GET'] };
    const link = new Link('/a', ['next'], { hints });
    hints.allow.push('PUT');
    expect({ ...link }).toEqual({ href: '/a', rels: ['next'], attributes: { hints: { allow: ['GET'] } } });
    for (const part of [
      link,
      link.rels,
      link.attributes,
      link.attributes.hints,
      link.attributes.hints.allow,
    ]) {
      expect(Object.isFrozen(part)).toBe(true);
    }
  });

  test('takes a string as one relation, and any iterable as several distinct ones', () => {
    expect(new Link('/', 'seed trays').rels).toEqual(['seed trays']);
    expect(new Link('/', new Set(['Next', 'last', 'next'])).rels).toEqual(['Next', 'last']);
  });

  test('takes the relations of a Link given as rels, and nothing else of it', () => {
    const other = new Link('/a', ['Next', 'last'], { title: 'A' });
    expect(new Link('/b', other)).toEqual(new Link('/b', ['Next', 'last']));
    expect(new Link('/b', other).rels).toBe(other.rels);
    thrown('invalid', () => new Link('/b', foreignLink('/a', ['next'])));
  });

  test('turns dates and URLs into text, and drops undefined', () => {
    const given = {
      at: new Date(0),
      url: new URL('https://example.com'),
      no: undefined,
      list: [1, undefined, null],
    };
    expect(new Link('/', [], given).attributes).toStrictEqual({
      at: '1970-01-01T00:00:00.000Z',
      url: 'https://example.com/',
      list: [1, null],
    });
  });

  test('takes plain objects of another realm or with no prototype', () => {
    const attributes = runInNewContext('({ hints: { a: [1] } })');
    expect(new Link('/', [], attributes).attributes).toEqual({ hints: { a: [1] } });
    expect(new Link('/', [], Object.assign(Object.create(null), { a: 1 })).attributes).toEqual({ a: 1 });
  });

  test('holds __proto__, constructor and toString as data', () => {
    const json = '{"__proto__":{"toString":"x"},"constructor":"c"}';
    expect(JSON.stringify(new Link('/', [], JSON.parse(json)).attributes)).toBe(json);
    expect(new Link('/').withAttribute('__proto__', 'p').getText('__proto__')).toBe('p');
    expect(['__proto__', 'constructor'].map((name) => new Link('/').getText(name))).toEqual([
      undefined,
      undefined,
    ]);
  });

  const cycle = {};
  cycle.self = cycle;
  test.each([NaN, Infinity, Symbol('s'), () => 1, new Map(), new Date(NaN), cycle])(
    'refuses attribute %#',
    (value) => {
      expect(thrown('invalid', () => new Link('/', [], { size: value })).message).toContain('"size"');
    },
  );

  test.each([
    [undefined],
    [null],
    [12],
    [{}],
    ['/', 5],
    ['/', [null]],
    ['/', [], 'x'],
    ['/', [], []],
    ['/', [], null],
  ])('refuses the arguments %j %j %j', (...parts) => thrown('invalid', () => new Link(...parts)));

  test('getText gives text or nothing', () => {
    const link = new Link('/', [], {
      title: [new LocalizedText('Größe', 'de'), 'b'],
      n: 0,
      t: true,
      o: {},
      e: [],
    });
    expect(link.title).toBe('Größe');
    expect(['n', 't', 'o', 'e'].map((name) => link.getText(name))).toEqual([
      '0',
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('equals ignores the order and case of relations, and nothing else', () => {
    const link = new Link('/a', ['next', 'last'], { a: [1], title: new LocalizedText('x', 'de') });
    expect(
      link.equals(foreignLink('/a', ['LAST', 'next'], { title: new LocalizedText('x', 'de'), a: [1] })),
    ).toBe(true);
    const others = [
      link.withHref('/b'),
      link.withoutRel('last'),
      link.withAttribute('a', { 0: 1 }),
      link.withAttribute('title', new LocalizedText('x', 'en')),
      link.withAttribute('b', null),
      undefined,
    ];
    expect(others.filter((other) => link.equals(other))).toEqual([]);
  });

  test('a change that changes nothing gives the same link', () => {
    const link = new Link('/a', 'next', { list: [1, { b: 2 }] });
    expect(link.withHref('/a')).toBe(link);
    expect(link.withAttribute('list', [1, { b: 2 }])).toBe(link);
  });

  test('from copies a foreign link, keeps a Link, and refuses the rest', () => {
    const link = Link.from(foreignLink('/a', ['next'], { a: 1 }));
    expect(link).toEqual(new Link('/a', 'next', { a: 1 }));
    expect(Link.from(link)).toBe(link);
    for (const value of [null, '/a', { href: '/a' }]) thrown('invalid', () => Link.from(value));
  });

  test.each([
    '/{id}',
    '{+a}{#b}',
    '/{?a,b*,c:12}',
    '/{customer-id}',
    '{a.b}',
    '{%41}',
    '/{{a}}',
    '{"x"}{&p}',
  ])('%s is templated', (href) => expect(new Link(href).isTemplated()).toBe(true));

  test.each([
    '?filter={"a":1}',
    '{}',
    '{a',
    '{a b}',
    '{a,}',
    '{a..b}',
    '{a:0}',
    '{a*b}',
    '{%4}',
    '{?}',
    '%7Ba%7D',
  ])('%s is not templated', (href) => expect(new Link(href).isTemplated()).toBe(false));

  test('a 20 MB list of variables does not overflow the stack', () => {
    const list = 'a,'.repeat(10_000_000);
    expect(new Link(`{${list}`).isTemplated()).toBe(false);
    expect(new Link(`{${list}a}`).isTemplated()).toBe(true);
  });
});

describe('LinkSet', () => {
  const next = new Link('/2', 'Next');

  test('takes one link, a list or a provider', () => {
    for (const source of [
      next,
      [next],
      new Set([next]),
      new LinkSet(next),
      { getLinks: () => [next].values() },
    ]) {
      const links = new LinkSet(source);
      expect([...links]).toEqual([next]);
      expect(links.size).toBe(1);
    }
    for (const source of [null, 'x', [{}]]) thrown('invalid', () => new LinkSet(source));
  });

  test('finds relations without case, and through its own CURIEs', () => {
    const links = new LinkSet([
      next,
      new Link('/o', 's:order'),
      new Link('https://r.example/{rel}', 'curies', { name: 's' }),
    ]);
    expect(links.getLink('next')).toBe(next);
    expect(hrefsOf(links.getLinksByRel('https://R.example/Order'))).toEqual(['/o']);
    expect(hrefsOf(links.getLinksByRel('S:ORDER'))).toEqual(['/o']);
    expect(links.getLink('constructor')).toBeUndefined();
    thrown('invalid', () => links.getLink(undefined));
  });
});

describe('resolveLink', () => {
  const base = 'https://example.com/a/b?c';

  test('resolves the href and the anchor', () => {
    expect(resolveLink(new Link('../x', 'up', { anchor: '#f' }), new URL(base))).toEqual(
      new Link('https://example.com/x', 'up', { anchor: `${base}#f` }),
    );
  });

  test('leaves a template, and makes none', () => {
    const template = new Link('/x{?q}');
    expect(resolveLink(template, base)).toBe(template);
    const resolved = resolveLink(new Link('?filter={"a":1}'), base);
    expect(resolved.isTemplated()).toBe(false);
    expect(new URL(resolved.href).searchParams.get('filter')).toBe('{"a":1}');
  });

  test('names neither the userinfo nor the query of what it cannot resolve', () => {
    const link = new Link('https://ida:pw@bad host/a?token=abc');
    expect(thrown('invalid', () => resolveLink(link, base)).message).toBe(
      'Cannot resolve "bad host/a" against the base',
    );
  });

  test('names what it cannot resolve', () => {
    expect(thrown('invalid', () => resolveLink(new Link('x'), '/relative')).message).toMatch(
      /"x" against the base/,
    );
  });
});

test('LocalizedText stands for its value', () => {
  const text = new LocalizedText('Größe', 'de');
  expect([`${text}`, JSON.stringify(text), text.language]).toEqual(['Größe', '"Größe"', 'de']);
  for (const parts of [[1, 'de'], ['a'], ['a', ''], ['a', "d'e"]])
    thrown('invalid', () => new LocalizedText(...parts));
});

test('LinksError carries its context', () => {
  const cause = new Error('below');
  const error = new LinksError('http', 'Gone', { status: 410, body: { a: 1 }, at: '/a', cause });
  expect(error).toBeInstanceOf(Error);
  expect(error).toMatchObject({
    name: 'LinksError',
    code: 'http',
    message: 'Gone',
    status: 410,
    body: { a: 1 },
    at: '/a',
    cause,
  });
  expect(LinksError.is(cause)).toBe(false);
});
