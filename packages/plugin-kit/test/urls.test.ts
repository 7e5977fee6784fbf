import { mediaTypeOf } from '@links/plugin-kit/internal';
import { hrefTemplate, literalHref, pathOf, queryOf, segmentsOf, withQuery } from '@links/plugin-kit/urls';
import { describe, expect, test } from 'vitest';

describe('hrefTemplate', () => {
  test.each([
    ['/queues/{vhost}/{name}', { vhost: '/', name: 'q' }, '/queues/%2F/q'],
    ['/x/{id}', { id: 9007199254740993n }, '/x/9007199254740993'],
    ['/x/{id}', new Map([['id', 0]]), '/x/0'],
    ['/x/{id}', { id: '...' }, '/x/...'],
    ['/x/{id}', { id: '%2e%2e' }, '/x/%252e%252e'],
    ['/days/{day}', { day: new Date(0) }, '/days/1970-01-01T00%3A00%3A00.000Z'],
    ['/files/{+path}', { path: 'a/b.txt' }, '/files/a/b.txt'],
    ['..{/id}', { id: 7 }, '../7'],
    ['{+url}{?q}', { url: '//example.com/../a' }, '//example.com/../a'],
    ['{+base}/orders', { base: '//example.com' }, '//example.com/orders'],
    ['/search?q={q}{&page}', { q: '' }, '/search?q='],
    ['/search{?q}', { q: '/../' }, '/search?q=%2F..%2F'],
  ])('%s with %o', (text, values, href) => {
    expect([hrefTemplate(text).expand(values), hrefTemplate(text).tryExpand(values)]).toEqual([href, href]);
  });

  test.each([
    ['missing', '/orders/{id}', undefined],
    ['missing', '/orders/{id}', { id: '' }],
    ['missing', '/orders/{id}', { id: null }],
    ['missing', '/orders/{id}', { id: [] }],
    ['missing', '/orders/{id}', { id: { a: null } }],
    ['missing', '/orders/{id}', { id: new Map() }],
    ['missing', '/orders/{constructor}', {}],
    ['missing', '/orders{/id}', {}],
    ['missing', '{/path*}', { path: ['', 'example.com'] }],
    ['missing', '/orders?owner={owner}', {}],
    ['invalid', '/orders/{id}', { id: '..' }],
    ['invalid', '/orders/{id}/lines', { id: '.' }],
    ['invalid', '/orders/{a}{b}?q', { a: '.', b: '.' }],
    ['invalid', '../{id}', { id: '..' }],
    ['invalid', '/files/{+path}', { path: '../admin/users' }],
    ['invalid', '/files/{+path}', { path: 'a/%2E%2e/b' }],
    ['invalid', '/files/{+path}', { path: 'what?.txt' }],
    ['invalid', '/files/{+path}/meta', { path: 'a#' }],
    ['invalid', '/files/{+path}', { path: '/' }],
    ['invalid', '/{+path}', { path: '/example.com' }],
  ])('%s: %s with %o', (code, text, values) => {
    expect(() => hrefTemplate(text).expand(values)).toThrow(expect.objectContaining({ code }));
    expect(hrefTemplate(text).tryExpand(values)).toBeUndefined();
  });

  test('segments may be optional', () => {
    const template = hrefTemplate('/{owner}/gists{/id}{?page}', { optionalSegments: true });
    expect([template.required, template.expand({ owner: 'a' })]).toEqual([['owner'], '/a/gists']);
  });

  test('a message holds no value of the query', () => {
    expect(() => hrefTemplate('/x/{id}?token=secret').expand()).toThrow(/^No value for "id" in \/x\/\{id\}$/);
  });
});

describe('withQuery', () => {
  test.each([
    ['/o?page=1&q=a+b%E9#top', { page: '2' }, '/o?page=2&q=a+b%E9#top'],
    ['/o?page[n]=1&a&page%5Bn%5D=9', { 'page[n]': '2' }, '/o?page[n]=2&a'],
    ['/o', { q: 'a b&c', tag: ['x', 'y'] }, '/o?q=a%20b%26c&tag=x&tag=y'],
    ['/o?page=1', { page: undefined }, '/o'],
    ['?page=1', { page: [] }, '?'],
    ['/o??a=1&constructor=1', { a: '2' }, '/o??a=1&constructor=1&a=2'],
    ['/o#a?b=1', { b: '2' }, '/o?b=2#a?b=1'],
  ])('%s with %o', (href, changes, result) => {
    expect(withQuery(href, changes)).toBe(result);
  });

  test('refuses half of a surrogate pair', () => {
    expect(() => withQuery('/o', { q: '\ud800' })).toThrow(/well-formed/);
  });
});

test('queryOf reads a relative href', () => {
  expect([...queryOf('o?a=1+2#b=2')]).toEqual([['a', '1 2']]);
});

test('literalHref gives no template', () => {
  expect(['/o?q={a}', '/o?q={"a":1}'].map(literalHref)).toEqual(['/o?q=%7Ba%7D', '/o?q={"a":1}']);
});

test.each([
  ['/a/{id}{?q}', '/a/{id}', ['a', '{id}']],
  [
    'http://a.example/b%2Fc/d+e=f&g/%zz/?h/i',
    'http://a.example/b%2Fc/d+e=f&g/%zz/',
    ['b/c', 'd+e=f&g', '%zz'],
  ],
  ['caf%c3%a9#a/b', 'caf%c3%a9', ['café']],
])('the path of %s', (href, path, segments) => {
  expect([pathOf(href), segmentsOf(href)]).toEqual([path, segments]);
});

test('mediaTypeOf drops the parameters and the case', () => {
  const types = [' Text/HTML ; charset=utf-8', 'text/html, text/html', null].map(mediaTypeOf);
  expect(types).toEqual(['text/html', 'text/html', '']);
});
