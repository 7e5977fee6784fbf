import { expandLink, Link, UriTemplate } from '@links/core';
import { expect, test } from 'vitest';
import { thrown } from '../../../tests/support/index.ts';

test.each([
  ['/orders{?status,page}', { status: 'a b', page: 0 }, '/orders?status=a%20b&page=0'],
  [
    '/{customer-id}{.x}{/l*}{#f}',
    { 'customer-id': 7, x: 'json', l: ['a', 'b'], f: 'a/b' },
    '/7.json/a/b#a/b',
  ],
  ['{?constructor,__proto__}', {}, ''],
  ['{+x}', { x: '50%a b<é%41' }, '50%25a%20b%3C%C3%A9%41'],
  ['{;l*}{;e}', { l: ['', 'a'], e: '' }, ';l;l=a;e'],
  ['{?n,t,e}', { n: 10n ** 20n, t: false, e: '' }, '?n=100000000000000000000&t=false&e='],
  [
    '{?d,u}',
    { d: new Date(0), u: new URL('https://a.example') },
    '?d=1970-01-01T00%3A00%3A00.000Z&u=https%3A%2F%2Fa.example%2F',
  ],
  [
    '{?m*}{&m}',
    {
      m: new Map([
        ['a&', 1],
        ['b', null],
      ]),
    },
    '?a%26=1&m=a%26,1',
  ],
  ['{?l,m}', { l: [null], m: { a: undefined } }, ''],
  ['{?l}', { l: [1, 2] }, '?l=1,2'],
  ['{x:1}{?a%20b}', { x: '🌱a', 'a%20b': 1 }, '%F0%9F%8C%B1?a%20b=1'],
  ['/茶 100%{a}', new Map([['a', '$&']]), '/%E8%8C%B6%20100%25%24%26'],
  ['/a{?b}', undefined, '/a'],
])('%s expands', (text, variables, expanded) => {
  expect(new UriTemplate(text).expand(variables)).toBe(expanded);
});

test('a template lists its variables once each', () => {
  const template = new UriTemplate('/{a}{?b*,a:2,c.d}');
  expect(template.variables).toEqual(['a', 'b', 'c.d']);
  expect(`${template}`).toBe(template.text);
  expect(UriTemplate.is(template)).toBe(true);
});

test.each([
  ['/a{b', 2],
  ['/a}', 2],
  ['{a}{b c}', 3],
  ['{}', 0],
  ['{a}\ud800', 3],
])('%s is refused at %i', (text, at) => {
  expect(thrown('syntax', () => new UriTemplate(text)).at).toBe(at);
});

test.each([
  ['{v}', { a: { b: 1 } }],
  ['{v}', [[1]]],
  ['{v}', '\ud800'],
  ['{v}', NaN],
  ['{v:1}', ['a']],
  ['{v}', () => 1],
])('%s refuses value %#', (text, v) =>
  expect(thrown('invalid', () => new UriTemplate(text).expand({ v })).message).toContain('"v"'),
);

test('variables must be an object', () => {
  thrown('invalid', () => new UriTemplate('{a}').expand(null));
});

test('expandLink keeps all but the href, and leaves a link that is no template', () => {
  expect(expandLink(new Link('/{id}', 'item', { a: 1 }), { id: 3 })).toEqual(
    new Link('/3', 'item', { a: 1 }),
  );
  const link = new Link('?filter={"a":1}');
  expect(expandLink(link)).toBe(link);
});
