import { Link, LinkSet, Resource } from '@links/core';
import { describe, expect, test } from 'vitest';
import { foreignLink, thrown } from '../../../tests/support/index.ts';

// The MUSTs that bind serializers (1.2, 1.4) are tested on each format, in tests/conversion.test.ts.

describe('3.1 LinkInterface', () => {
  test.each(['https://example.com/a', '../a', '/a{?b}'])('the target may be %s', (href) => {
    expect(new Link(href).getHref()).toBe(href);
  });

  test('a template makes isTemplated true', () => {
    expect(new Link('/a{?b}').isTemplated()).toBe(true);
    expect(new Link('/a').isTemplated()).toBe(false);
  });

  test('no relations and no attributes are empty, not absent', () => {
    expect(new Link('/a').getRels()).toEqual([]);
    expect(new Link('/a').getAttributes()).toEqual({});
  });
});

describe('1.6 and 3.2 EvolvableLinkInterface', () => {
  const link = new Link('/a', 'next', { title: 'A' });

  test('templated follows the href and cannot be set', () => {
    expect(link.withHref('/{id}').isTemplated()).toBe(true);
    expect(link.withHref('/{id}').withHref('/1').isTemplated()).toBe(false);
    expect(link.withAttribute('templated', true).isTemplated()).toBe(false);
  });

  test('a Stringable href is evaluated at once', () => {
    const url = new URL('https://example.com/1');
    const changed = link.withHref(url);
    url.pathname = '/2';
    expect(changed.getHref()).toBe('https://example.com/1');
  });

  test('adding a present relation returns normally and adds nothing', () => {
    expect(link.withRel('next')).toBe(link);
    expect(link.withRel('NEXT')).toBe(link);
    expect(link.withRel('last').getRels()).toEqual(['next', 'last']);
  });

  test('removing an absent relation or attribute returns normally', () => {
    expect(link.withoutRel('prev')).toBe(link);
    expect(link.withoutAttribute('type')).toBe(link);
    expect(link.withoutRel('Next').getRels()).toEqual([]);
    expect(link.withoutAttribute('title').getAttributes()).toEqual({});
  });
});

describe('errata 7.2', () => {
  test('a later withAttribute overrides, and an array gives several values', () => {
    const link = new Link('/a').withAttribute('hreflang', ['de', 'fr']);
    expect(link.getAttributes()).toEqual({ hreflang: ['de', 'fr'] });
    expect(link.withAttribute('hreflang', 'en').getAttributes()).toEqual({ hreflang: 'en' });
  });

  test('strings, numbers and booleans keep their type, and a Stringable is a string', () => {
    const attributes = { a: 'x', b: 1, c: 1.5, d: false };
    expect(new Link('/', [], { ...attributes, e: { toString: () => 'y' } }).attributes).toEqual({
      ...attributes,
      e: 'y',
    });
  });

  test('other object types are disallowed', () => {
    thrown('invalid', () => new Link('/').withAttribute('a', new (class Socket {})()));
  });
});

describe.each([
  ['LinkSet', new LinkSet()],
  ['Resource', new Resource()],
])('1.5 and 3.3 %s', (_, empty) => {
  const link = new Link('/a', 'next');

  test('no links is an empty iterable', () => {
    expect([...empty.getLinks()]).toEqual([]);
    expect([...empty.withLink(link).getLinksByRel('prev')]).toEqual([]);
  });

  test('withLink gives a new provider and leaves the old one', () => {
    expect(empty.withLink(link).getLinks()).toEqual([link]);
    expect(empty.getLinks()).toEqual([]);
  });

  test.each([link, foreignLink('/a', ['next'])])(
    'presence is identity, of the given or the stored link',
    (given) => {
      const one = empty.withLink(given);
      const [stored] = one.getLinks();
      const twin = new Link('/a', 'next');
      expect(one.withLink(given)).toBe(one);
      expect(one.withLink(stored)).toBe(one);
      expect(one.withoutLink(twin)).toBe(one);
      expect(one.withoutLink(stored).getLinks()).toEqual([]);
      expect(one.withLink(twin).withoutLink(given).getLinks()[0]).toBe(twin);
    },
  );
});
