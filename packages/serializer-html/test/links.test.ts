import { Link, LocalizedText } from '@links/core';
import { linksFromDom, parseHtmlLinks, serializeHtmlLinks } from '@links/serializer-html';
import { describe, expect, test } from 'vitest';
import { elementsOf, textOf } from '../../../tests/support/html.ts';
import {
  contentType,
  hrefsOf,
  listen,
  plainLinks,
  readCases,
  strict,
  thrown,
} from '../../../tests/support/index.ts';

/** parse5's tree behind the little of the DOM that `linksFromDom` asks for. Chromium's own is an interop test. */
function documentOf(html) {
  const querySelectorAll = (selectors) =>
    elementsOf(html, ...selectors.replaceAll('[rel]', '').split(',')).map(
      ({ tagName, namespaceURI, attrs }) => ({
        localName: tagName,
        namespaceURI,
        attributes: attrs,
      }),
    );
  return { querySelectorAll };
}

describe('reading', () => {
  test.each(readCases('html'))('parseHtmlLinks: $name', ({ input, base, links }) => {
    expect(plainLinks(parseHtmlLinks(input, { ...strict, base }))).toEqual(links);
  });

  test.each([...readCases('html'), ...readCases('html-beyond-a-tokenizer')])(
    'linksFromDom: $name',
    ({ input, base, links }) => {
      expect(plainLinks(linksFromDom(documentOf(input), { ...strict, base }))).toEqual(links);
    },
  );

  const link = '<link rel=next href=/in>';
  const anchor = '<a rel=next href=/in>';
  test.each([
    `<svg><g><p>${link}`,
    `<div><svg><g></div>${link}`,
    `<section><svg><path></section>${link}`,
    `<svg/>${link}`,
    `<svg><svg></svg>${link}</svg>${anchor}`,
    `<svg></stray>${link}<desc>${link}</desc>${link}`,
    `<svg><foreignObject><svg>${link}</svg><p>${link}</p></foreignObject>${link}</svg>`,
    `<svg><style>${anchor}</style></svg>`,
    `<math>${anchor}</a><mi>${link}</mi></math>`,
    `<math><annotation-xml encoding="TEXT/HTML">${link}</annotation-xml><annotation-xml>${link}`,
    `<template/>${link}</template></template>${link}`,
    `<template><svg></template>${link}`,
    `<iframe>${link}</iframe><xmp>${link}</xmp><noembed>${link}</noembed>${anchor}<plaintext>${link}`,
    `<script/>${link}</script>${anchor}`,
    `${link}<a rel=next href="/cut`,
    '<link rel=a href=/in title="a\0b" hidden download="" crossorigin=use-credentials x>',
  ])('agrees with parse5 on %s', (html) => {
    expect(parseHtmlLinks(html)).toEqual(linksFromDom(documentOf(html)));
  });

  test('agrees with parse5 on where scripts, comments and CDATA end', () => {
    const marks = ['<script>', '</script>', '</SCRIPT ', '<!--', '-->', '<!-->', '<![CDATA[', ']]>'];
    const longer = (texts) => texts.flatMap((text) => marks.map((mark) => text + mark));
    for (const start of ['<p>', '<script>', '<script><!--'])
      for (const text of longer(longer(longer([start])))) {
        const html = `${text}<link rel=a href=/1></script><link rel=a href=/2>`;
        expect(hrefsOf(parseHtmlLinks(html)), html).toEqual(hrefsOf(linksFromDom(documentOf(html))));
      }
  });

  test.each([
    ['/app/', 'p2', '/app/p2'],
    ['/app/list', '?page=2', '/app/list?page=2'],
    ['../app/', 'p2', '../app/p2'],
    ['//cdn.example/a/', '/p2', '//cdn.example/p2'],
    ['/app/', 'https://example.com/p2', 'https://example.com/p2'],
  ])('with no base option, <base href="%s"> puts %s at %s', (base, href, expected) => {
    const html = `<base href="${base}"><link rel=next href="${href}">`;
    expect(hrefsOf(parseHtmlLinks(html, strict))).toEqual([expected]);
    const page = 'https://example.com/x/y/z';
    expect(hrefsOf(parseHtmlLinks(html, { base: page }))).toEqual([new URL(expected, page).href]);
  });

  test.each([
    ['<meta charset="GBK">', 'b2e8', '茶'],
    [
      '<!-- <meta charset=koi8-r> --><meta name=a><META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=Shift_JIS">',
      '9283',
      '茶',
    ],
    ['<meta http-equiv=content-type>', 'e88cb6', '茶'],
    ['<meta content="charset=koi8-r"><meta charset=""><meta/charset=\' gbk \'/>', 'b2e8', '茶'],
    ['<meta content="text/html;charset=\'gbk\'" http-equiv=Content-Type>', 'b2e8', '茶'],
    ['<script>"<meta charset=koi8-r>"</script><p title="<meta charset=koi8-r>">', 'e88cb6', '茶'],
    [`${' '.repeat(1005)}<meta charset=latin1>`, 'e88cb6', '茶'],
    ['<meta charset=latin1>', '80e9', '€é'],
    ['<meta charset=utf-16>', 'e88cb6', '茶'],
  ])('decodes bytes after %s', (head, hex, title) => {
    const bytes = Buffer.concat([
      Buffer.from(`${head}<link rel=a href=/ title="`),
      Buffer.from(hex, 'hex'),
      Buffer.from('">'),
    ]);
    expect(parseHtmlLinks(bytes, strict).links[0].title).toBe(title);
  });

  test('a page that declares no encoding must be UTF-8', () => {
    const bytes = Buffer.from('<link rel=a href=/ title="\xcf\xf0\xe8">', 'latin1');
    expect(thrown('syntax', () => parseHtmlLinks(bytes)).message).toMatch(/utf-8.*charset/is);
  });

  test('an unknown charset is named', () => {
    const bytes = Buffer.from('<meta charset=klingon><link rel=a href=/>');
    expect(thrown('syntax', () => parseHtmlLinks(bytes)).message).toContain('"klingon"');
  });

  test('the header beats <meta>', () => {
    const bytes = Buffer.from('<meta charset=gbk><link rel=a href=/é>');
    expect(hrefsOf(parseHtmlLinks(bytes, contentType('text/html;charset=utf-8')))).toEqual(['/é']);
  });

  test('linksFromDom refuses what is no node', () => thrown('invalid', () => linksFromDom('<a>')));
});

describe('serializeHtmlLinks', () => {
  test('writes one element to a line', () => {
    const icon = new Link('/i?a&b', ['icon', 'x'], {
      sizes: ['16x16', '32x32'],
      crossorigin: true,
      disabled: false,
      n: 0,
      e: '',
    });
    expect(
      serializeHtmlLinks([icon, new Link('', 'preload', { imagesrcset: ['/a 1x', '/b 2x'] })], strict),
    ).toBe(
      '<link rel="icon x" href="/i?a&amp;b" sizes="16x16 32x32" crossorigin n="0" e="">\n<link rel="preload" href="" imagesrcset="/a 1x, /b 2x">',
    );
  });

  test('parse5 reads its anchors, with the title or the href as their text', () => {
    const title = '</a><script>"x"&amp;\r\n茶';
    const anchors = elementsOf(
      serializeHtmlLinks([new Link('/a', 'next', { title }), new Link('/b', 'up')], { element: 'a' }),
      'a',
      'script',
    );
    expect(anchors.map(({ attributes }) => attributes)).toEqual([
      { rel: 'next', href: '/a', title },
      { rel: 'up', href: '/b' },
    ]);
    expect(anchors.map(textOf)).toEqual([title, '/b']);
  });

  test.each([
    [{ onload: 'x()' }, ''],
    [{ ONCLICK: true }, ''],
    [{ 'a"b': 'x' }, ''],
    [{ title: 'a', TITLE: 'b' }, ' title="a"'],
    [{ hreflang: ['de', 'fr'] }, ' hreflang="de"'],
    [{ title: new LocalizedText('a', 'de') }, ' title="a"'],
    [{ title: 'a\0' }, ' title="a\ufffd"'],
  ])('reports what it loses of %j', (attributes, markup) => {
    const options = listen();
    expect(serializeHtmlLinks(new Link('/a', 'a', attributes), options)).toBe(
      `<link rel="a" href="/a"${markup}>`,
    );
    expect(options.codes).toEqual(['lossy']);
  });

  test.each([
    new Link('javascript:x()', 'a'),
    new Link(' \x01JaVa\tScript:x()', 'a'),
    new Link('/a', 'a', { anchor: '#b' }),
  ])('leaves out %j', (link) => {
    const options = listen();
    expect([serializeHtmlLinks(link, options), options.codes]).toEqual(['', ['lossy']]);
  });

  test('warns of white space that will not read back, and refuses another element', () => {
    for (const link of [new Link('/a', 'a b'), new Link('\n/a', 'a'), new Link('/a ', 'a')])
      thrown('lossy', () => serializeHtmlLinks(link, strict));
    thrown('invalid', () => serializeHtmlLinks([], { element: 'script' }));
  });
});
