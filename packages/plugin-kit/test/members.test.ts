import { Action, Link, Resource } from '@links/core';
import {
  applyBase,
  applyBaseToAction,
  embeddedOf,
  readJson,
  readJsonObject,
  readList,
  readObject,
  resourceOf,
  toJsonData,
  warn,
  warnParts,
} from '@links/plugin-kit';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { hrefsOf, listen, strict, thrown } from '../../../tests/support/index.ts';

describe('readList', () => {
  const readLink = ({ href }) => new Link(href);

  test('skips bad members, and names each place', () => {
    const options = listen();
    expect(
      hrefsOf(readList([{ href: '/a' }, 1, {}, undefined, { href: '/b' }], '/links', readLink, options)),
    ).toEqual(['/a', '/b']);
    expect([readList(null, '/none', readLink, options), readList({}, '/other', readLink, options)]).toEqual([
      [],
      [],
    ]);
    expect(options.warnings.map(({ at }) => at)).toEqual(['/links/1', '/links/2', '/other']);
  });

  test("lets strict mode, a limit and the caller's own faults through", () => {
    const reading = (read, options) => () => readList([{}], '', read, options);
    expect(
      thrown(
        'invalid',
        reading((_, at) => warn(strict, 'invalid', 'Inner', at), strict),
      ).message,
    ).toBe('Inner');
    thrown(
      'limit',
      reading(() => readJson('[]', { maxBytes: 1 })),
    );
    thrown(
      'invalid',
      reading(() => applyBase(new Link('a'), { base: 'no URL' })),
    );
    expect(reading(() => null.a)).toThrow(TypeError);
  });
});

test("readObject takes null for none and PHP's [] for empty", () => {
  const options = listen();
  expect([{ a: 1 }, null, [], 'x'].map((value) => readObject(value, '/a', options))).toEqual([
    { a: 1 },
    undefined,
    {},
    undefined,
  ]);
  expect(options.codes).toEqual(['invalid']);
});

test('the wrong kind of input is told what to pass', () => {
  for (const input of [new Response('{}'), new Blob(['{}']), Promise.resolve('{}')])
    expect(thrown('invalid', () => readJson(input)).message).toContain('await response.text()');
  expect(readJson({ text: 'data' })).toEqual({ text: 'data' });
  expect(thrown('invalid', () => readJsonObject('[]', 'HAL')).message).toMatch(/HAL.*jsonParser/);
  for (const source of [{ a: 1 }, {}, { href: '/a' }])
    expect(thrown('invalid', () => resourceOf(source)).message).toContain('new Resource(');
});

test('brackets and escaped quotes in the strings of a long document are no depth', () => {
  const text = `\\"${'['.repeat(2 ** 20)}\\`;
  expect(readJson(JSON.stringify([[text, text]]), { maxDepth: 2 })).toEqual([[text, text]]);
  thrown('limit', () => readJson(JSON.stringify([[text, [text]]]), { maxDepth: 2 }));
});

test('applyBaseToAction resolves the target and the choices, but no template', () => {
  const fields = [{ name: 'a', choices: { link: { href: 'sizes', type: 'text/csv' } } }, { name: 'b' }];
  const resolved = (href) =>
    applyBaseToAction(new Action({ name: 'a', method: 'PUT', href, fields }), {
      base: 'https://example.com/a/',
    });
  expect(['1', '{id}', undefined].map((href) => resolved(href).href)).toEqual([
    'https://example.com/a/1',
    '{id}',
    undefined,
  ]);
  expect(resolved('1').fields[0].choices.link).toEqual({
    href: 'https://example.com/a/sizes',
    type: 'text/csv',
  });
});

test('warnParts reports what a format does not carry', () => {
  const resource = new Resource({ state: { a: 1 }, title: 'T', attributes: { class: 'c' }, shape: { a: 1 } });
  const lost = (parts) => {
    const options = listen();
    warnParts(resource, parts, options);
    return options.messages.map((message) => message.split(' ')[3]);
  };
  expect(lost({ except: ['title'] })).toEqual(['state', 'attributes']);
  expect(lost(['actions'])).toEqual(['title', 'attributes']);
});

test('embeddedOf reports a placeholder only when it has state', () => {
  const options = listen();
  const a = [{}, { id: '1' }].map((state) => new Resource({ state, isPlaceholder: true }));
  expect([embeddedOf(new Resource({ embedded: { a } }), 0, options), options.codes]).toEqual([[], ['lossy']]);
});

test('toJsonData gives what JSON.stringify sees', () => {
  const kinds = {
    withBoxedValues: true,
    withDate: true,
    withMap: true,
    withNullPrototype: true,
    withSparseArray: true,
    withTypedArray: true,
  };
  const odd = [
    () => 1,
    Symbol('s'),
    { toJSON: (key) => key },
    { ['__proto__']: 1 },
    new URL('https://example.com'),
  ];
  const property = fc.property(fc.anything(kinds), (value) => {
    const given = { value, odd, ...odd };
    expect(toJsonData(given)).toStrictEqual(JSON.parse(JSON.stringify(given)));
  });
  fc.assert(property, { seed: 8259, numRuns: 300 });
});
