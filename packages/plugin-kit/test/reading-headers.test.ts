import { readHeader, readJson, readText } from '@links/plugin-kit';
import { describe, expect, test } from 'vitest';
import { contentType, listen, strict, thrown } from '../../../tests/support/index.ts';

const latin1 = (text) => Buffer.from(text, 'latin1');

describe('readHeader', () => {
  test.each([
    ['Headers', new Headers({ Link: '</a>' }), '</a>'],
    ['a plain object', { link: '</a>' }, '</a>'],
    ['names in any case', { LINK: '</a>' }, '</a>'],
    ['several lines', { Link: ['</a>', '</b>'] }, '</a>,</b>'],
    ['a number', { link: 0 }, '0'],
    ['an empty value', { link: '' }, ''],
    ['a header that is named get', { get: 'x', ':status': 200, link: '</a>' }, '</a>'],
    ['an undefined value', { link: undefined }, undefined],
    ['Headers without it', new Headers(), undefined],
    ['no headers', undefined, undefined],
  ])('reads %s', (_, headers, value) => {
    expect(readHeader('link', { headers })).toBe(value);
  });

  test('gives a reader the charset of a plain object', () => {
    const headers = { 'Content-Type': 'application/json; charset=ISO-8859-1' };
    expect(readJson(latin1('"é"'), { headers })).toBe('é');
    expect(readText(latin1('é'), { headers })).toBe('é');
  });
});

describe('readText', () => {
  test('prefers UTF-8 where it is valid, and else goes by the header', () => {
    const options = contentType('a/b; charset=ISO-8859-1');
    expect(readText(Buffer.from('é'), options)).toBe('Ã©');
    expect(readText(Buffer.from('é'), options, { prefersUtf8: true })).toBe('é');
    expect(readText(latin1('é'), options, { prefersUtf8: true })).toBe('é');
    expect(readText(Buffer.from('{é', 'utf16le'), options, { prefersUtf8: true })).toBe('{é');
    thrown('syntax', () => readText(latin1('é'), {}, { prefersUtf8: true }));
  });

  test('warns of the fallback only when it is asked to, and uses it', () => {
    const hints = { fallback: 'windows-1252', warnsOfFallback: true };
    const options = listen();
    expect(readText(latin1('é'), options, hints)).toBe('é');
    expect(options.warnings).toMatchObject([
      { code: 'invalid', message: expect.stringContaining('windows-1252') },
    ]);
    expect(readText(Buffer.from('é'), strict, hints)).toBe('é');
    expect(readText(latin1('é'), strict, { fallback: 'windows-1252' })).toBe('é');
  });
});
