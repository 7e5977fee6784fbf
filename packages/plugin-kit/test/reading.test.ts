import { Link } from '@links/core';
import { applyBase, readJson, readText, relKind, splitRels } from '@links/plugin-kit';
import { describe, expect, test } from 'vitest';
import { contentType, listen, strict, thrown } from '../../../tests/support/index.ts';

const hex = (digits) => Buffer.from(digits, 'hex');

describe('readText', () => {
  test('goes by BOM, then header, then declaration, then UTF-8', () => {
    const gbk = contentType('text/plain; CHARSET="GBK"');
    const declared = () => 'shift_jis';
    expect(readText(hex('efbbbfe88cb6'), gbk, { declared })).toBe('茶');
    expect(readText(hex('b2e8'), gbk, { declared })).toBe('茶');
    expect(readText(hex('9283'), contentType('text/plain'), { declared })).toBe('茶');
    expect(readText(hex('e88cb6'))).toBe('茶');
  });

  test('falls back only when nothing is declared', () => {
    expect(readText(hex('8093e9'), {}, { fallback: 'windows-1252' })).toBe('€“é');
    thrown('syntax', () =>
      readText(hex('8093e9'), contentType('a/b;charset=utf-8'), { fallback: 'windows-1252' }),
    );
  });

  test('does not believe a readable declaration of UTF-16', () => {
    expect(readText(Buffer.from('<é'), {}, { declared: () => 'UTF-16' })).toBe('<é');
  });

  test('passes over an unknown charset with a warning', () => {
    const options = listen(contentType('a/b; charset=utf8mb4'));
    expect(readText(Buffer.from('é'), options)).toBe('é');
    expect(options.messages).toEqual([expect.stringContaining('utf8mb4')]);
  });

  test('names undecodable bytes and their place', () => {
    expect(thrown('syntax', () => readText(hex('6162e963')))).toMatchObject({
      at: 2,
      message: expect.stringContaining('utf-8'),
    });
  });

  test.each([
    undefined,
    null,
    1,
    {},
    new Uint16Array(2),
    new DataView(new ArrayBuffer(1)),
    new ArrayBuffer(1),
  ])('refuses input %#', (input) => {
    thrown('invalid', () => readText(input));
  });

  test('accepts exactly maxBytes', () => {
    expect(readText('éé', { maxBytes: 2 })).toBe('éé');
    thrown('limit', () => readText(Buffer.from('éé'), { maxBytes: 3 }));
  });
});

describe('readJson', () => {
  test.each([
    ['', 'is empty', 0],
    [' \r\n', 'is empty', 3],
    ['{"a":[1,', 'truncated', 8],
    ['{"a":"b', 'truncated', 7],
    ['{"a":"b\\', 'truncated', 8],
    ['{"a":tr', 'truncated', 5],
    ['{"a"', 'truncated', 4],
    ['{"a":1,}', 'trailing comma', 7],
    ['{"a":["x,]",\r\n]}', 'trailing comma', 14],
    ['\n<!DOCTYPE html><title>502</title>', 'looks like HTML', 1],
    ['<br />\n<b>Notice</b>:  Undefined index in <b>a.php</b><br />\n{}', 'PHP notice', 0],
    ['\nWarning: Cannot modify header in a.php on line 3\n{}', 'PHP notice', 1],
    ['PHP Fatal error: Uncaught', 'PHP notice', 0],
    ['{"a":1}\nDeprecated: in a.php', 'PHP notice', 8],
    ['{"a":1 "b":2}', 'unexpected', 7],
    ['{"a":[],"b":undefined}', 'unexpected "undefined', 12],
    ["{'a':1}", 'unexpected', 1],
    ['// note\n{}', 'unexpected "// note\\n{}"', 0],
    ['Bad Gateway', 'unexpected "Bad Gateway"', 0],
  ])('%j %s at %i', (text, cause, at) => {
    const error = thrown('syntax', () => readJson(text));
    expect(error.message).toContain(cause);
    expect(error.message).toContain(`offset ${at}`);
    expect(error.at).toBe(at);
  });

  const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);

  test('accepts exactly maxDepth, as text or parsed, short or long', () => {
    for (const form of [String, JSON.parse, (text) => text.padStart(2 ** 21)]) {
      expect(readJson(form(nested(256)))).toHaveLength(1);
      thrown('limit', () => readJson(form(nested(257))));
      expect(readJson(form(nested(1024)), { maxDepth: Infinity })).toHaveLength(1);
      thrown('limit', () => readJson(form(nested(1025)), { maxDepth: Infinity }));
    }
    thrown('limit', () => readJson('['.repeat(300)));
  });

  test('counts no bracket inside a string', () => {
    const value = { text: `\\"${'[{\\'.repeat(2 ** 19)}` };
    expect(readJson(JSON.stringify(value))).toEqual(value);
  });

  test('refuses a parsed value with a cycle', () => {
    const value = {};
    value.self = value;
    thrown('limit', () => readJson(value));
  });
});

test('applyBase keeps an href that is no URL, but refuses a base that is none', () => {
  const link = new Link('http://[bad', 'next');
  const options = listen({ base: 'https://example.com' });
  expect(applyBase(link, options, 4)).toBe(link);
  expect(options.warnings).toMatchObject([{ code: 'invalid', at: 4 }]);
  expect(applyBase(new Link('/rels/', 'curies'), options).href).toBe('/rels/');
  thrown('invalid', () => applyBase(new Link('/a'), { base: '/relative' }));
  thrown('invalid', () => applyBase(link, { ...strict, base: 'https://example.com' }));
});

test('splitRels lower-cases keywords only', () => {
  expect(new Link('/', splitRels(' Next\turn:X:y\n')).rels).toEqual(['next', 'urn:X:y']);
  expect(new Link('/', splitRels('next')).rels).toEqual(['next']);
  expect(new Link('/', splitRels(' ')).rels).toEqual([]);
});

test.each([
  ['next', 'registered'],
  ['convertedFrom', 'registered'],
  ['working-copy-of', 'registered'],
  ['https://example.com/rels/a', 'extension'],
  ['urn:a', 'extension'],
  ['orders', 'unregistered'],
  ['next prev', 'unregistered'],
  ['constructor', 'unregistered'],
  ['', 'unregistered'],
])('relKind(%j) is %s', (rel, kind) => expect(relKind(rel)).toBe(kind));
