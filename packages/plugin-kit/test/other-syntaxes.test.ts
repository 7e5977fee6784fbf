import { deserialize, serialize } from 'node:v8';
import { Resource } from '@links/core';
import { embeddedOf, readData } from '@links/plugin-kit';
import { formatChecks } from '@links/plugin-kit/conformance';
import { describe, expect, test } from 'vitest';
import { thrown } from '../../../tests/support/index.ts';

describe('readData', () => {
  test('gives a copy whose only bigints are the large ones', () => {
    const shared = { n: 7n };
    const given = { a: [shared, shared, null, 1.5, '', false], large: 2n ** 53n, ['__proto__']: { b: 1 } };
    const read = readData(given);
    expect(read).toEqual({ ...given, a: [{ n: 7 }, { n: 7 }, null, 1.5, '', false] });
    expect(read.a[0]).not.toBe(read.a[1]);
    expect(readData(Object.assign(Object.create(null), { a: 1 }))).toEqual({ a: 1 });
  });

  class Money {}
  const rich = [
    Number.NaN,
    -Infinity,
    undefined,
    new Date(0),
    new Set(),
    new Map(),
    Buffer.of(1),
    new Money(),
  ];
  test.each(rich.map((value) => [value]))('refuses %o, and names its place', (value) => {
    expect(thrown('invalid', () => readData({ a: [value] })).at).toBe('/a/0');
  });

  test('keeps maxDepth, which also ends a cycle', () => {
    expect(readData([[1]], { maxDepth: 2 })).toEqual([[1]]);
    thrown('limit', () => readData([[[1]]], { maxDepth: 2 }));
    const cycle = [];
    cycle.push(cycle);
    thrown('limit', () => readData(cycle));
  });

  test('counts records, and each value that an alias repeats', () => {
    const options = { maxExpansion: 1600 };
    const numbers = Array(200).fill(1);
    expect(readData({ numbers }, options)).toEqual({ numbers });
    for (const value of [{ a: numbers, b: numbers }, numbers.map(() => ({}))])
      thrown('limit', () => readData(value, options));
  });
});

/** A format in a syntax that holds more than JSON does. */
function richFormat({ clean = (value) => value, keyOf = (_, rel) => rel, change = (state) => state }) {
  const mediaTypes = ['application/x-clone'];
  const write = (resource, depth) => ({
    state: change(resource.state),
    embedded: Object.fromEntries(
      embeddedOf(resource, depth).map(([rel, value]) => [
        keyOf(resource, rel),
        [value].flat().map((child) => write(child, depth + 1)),
      ]),
    ),
  });
  const read = ({ state, embedded }) =>
    new Resource({
      state,
      embedded: Object.fromEntries(Object.entries(embedded).map(([rel, list]) => [rel, list.map(read)])),
    });
  const decode = (input) => deserialize(Buffer.from(Buffer.from(input).toString(), 'hex'));
  return {
    parser: { mediaTypes, parse: (input, options) => read(clean(decode(input), options)) },
    serializer: { mediaTypes, serialize: (resource) => serialize(write(resource, 0)).toString('hex') },
  };
}

test.each([
  ['state is read as JSON data', {}, { clean: readData }, 'readData'],
  ['state past maxDepth', {}, { clean: readData }, 'readData'],
  ['a relation keeps the members', { keyOf: ({ curies }, rel) => curies.expand(rel) }, {}, '1 of 2'],
  ['a relation keeps the members', { keyOf: (_, rel) => rel.toLowerCase() }, {}, '1 of 2'],
])('the check "%s" fails a faulty format, and passes the mended one', (rule, faulty, mended, message) => {
  const checkOf = (steps) => formatChecks(richFormat(steps)).find(({ name }) => name.startsWith(rule));
  expect(checkOf(faulty).run).toThrow(message);
  checkOf(mended).run();
});

test('the checks find a format that trims a line of blanks', () => {
  const change = (state) =>
    typeof state.note === 'string' ? { ...state, note: state.note.replace(/^ +\n/, '\n') } : state;
  const { run } = formatChecks(richFormat({ change })).find(({ name }) =>
    name.startsWith('state reads back'),
  );
  expect(run).toThrow('read back as "\\n"');
});
