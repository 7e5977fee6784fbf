import { Action, Link, Resource } from '@links/core';
import {
  applyBase,
  checkDensity,
  concreteLinksOf,
  countExpansion,
  countRepeat,
  embeddedOf,
  linksOf,
  warn,
  withCeiling,
  writtenSize,
} from '@links/plugin-kit';
import { describe, expect, test } from 'vitest';
import { listen, thrown } from '../../../tests/support/index.ts';

const long = 'a'.repeat(1000);
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));

function visit(resource, options, depth = 0) {
  const children = embeddedOf(resource, depth, options).flatMap(([, value]) => value);
  return children.reduce((count, child) => count + visit(child, options, depth + 1), 1);
}

function doubling(levels) {
  let resource = new Resource();
  for (let level = 0; level < levels; level++)
    resource = new Resource({ embedded: { a: resource, b: resource } });
  return resource;
}

describe('countExpansion', () => {
  test('adds up within one call, also through copies of its options', () => {
    const options = withCeiling({ maxExpansion: 100 });
    countExpansion(60, 'Headings', withCeiling(options));
    countExpansion(40, 'Headings', { ...options });
    expect(thrown('limit', () => countExpansion(1, 'Headings', options, '/a'))).toMatchObject({
      message: 'Headings are too large for maxExpansion (100)',
      at: '/a',
    });
  });

  test("leaves the caller's options as they are, so that they serve many calls", () => {
    const given = Object.freeze({ maxExpansion: 100 });
    for (const options of [given, given, withCeiling(given), withCeiling(given)])
      countExpansion(100, 'Headings', options);
    thrown('limit', () => countExpansion(101, 'Headings', given));
  });

  test('keeps the methods of options that are an instance', () => {
    class Log {
      codes = [];
      onWarning({ code }) {
        this.codes.push(code);
      }
    }
    const log = new Log();
    warn(withCeiling(log), 'lossy', 'Left out a link');
    expect(log.codes).toEqual(['lossy']);
  });

  test('allows 64 Mi by default, and anything under Infinity', () => {
    countExpansion(2 ** 26, 'Headings');
    countExpansion(2 ** 50, 'Headings', { maxExpansion: Infinity });
    thrown('limit', () => countExpansion(2 ** 26 + 1, 'Headings'));
  });
});

test('checkDensity refuses only parts that are both many and tiny', () => {
  checkDensity(500_000, 1_500_000);
  checkDensity(3_000_000, 60_000_000);
  checkDensity(2_000_000, 6_000_000, { maxExpansion: Infinity });
  expect(thrown('limit', () => checkDensity(600_000, 8_000_000)).message).toContain('maxExpansion');
});

describe('writtenSize', () => {
  test('is at least the length as JSON, escapes included', () => {
    for (const value of [long, '\x01"\\'.repeat(100), { [long]: [1, null, true, long] }, new Link(long, 'a')])
      expect(writtenSize(value)).toBeGreaterThanOrEqual(JSON.stringify(value).length);
    expect(writtenSize(long)).toBeLessThan(1100);
  });

  test('measures shared values without unfolding them, and ends for a cycle or any depth', () => {
    let shared = [];
    for (let level = 0; level < 40; level++) shared = [shared, shared];
    expect(writtenSize(shared)).toBeGreaterThan(2 ** 40);
    const cycle = [];
    cycle.push(cycle);
    expect(writtenSize(cycle)).toBeLessThan(100);
    expect(writtenSize(many(100_000, Number).reduce((inner) => [inner], []))).toBeGreaterThan(1000);
  });
});

test('countRepeat counts a part from its second time on', () => {
  const action = new Action({ name: long, method: 'PUT' });
  const options = withCeiling({ maxExpansion: 2000 });
  for (const part of [...many(100, () => new Action(action)), action, action]) countRepeat(part, options);
  thrown('limit', () => countRepeat(action, options));
});

describe.each([
  ['that keeps a count', withCeiling],
  ['that keeps none', (options) => options],
])('embeddedOf, for a writer %s', (_, optionsOf) => {
  const shared = new Resource({ state: { long } });

  test.each([
    ['shared resources', doubling(10)],
    ['a long resource that is shared', new Resource({ items: many(200, () => shared) })],
    ['a long relation', new Resource({ embedded: { [long]: many(200, () => new Resource()) } })],
    [
      'a link with many relations',
      new Resource({ items: [new Resource({ links: new Link(long, many(200, String)) })] }),
    ],
  ])('refuses %s until maxExpansion is raised', (_, resource) => {
    thrown('limit', () => visit(resource, optionsOf({ maxExpansion: 100_000 })));
    expect(visit(resource, optionsOf({ maxExpansion: 1_000_000 }))).toBeGreaterThan(1);
  });

  test('refuses what would never end', () => {
    thrown('limit', () => visit(doubling(100), optionsOf(undefined)));
  });

  test('does not count what is written once', () => {
    const items = many(200, () => new Resource({ state: { long }, links: new Link(long, 'self') }));
    expect(visit(new Resource({ items }), optionsOf({ maxExpansion: 1000 }))).toBe(201);
  });
});

test('linksOf counts CURIEs, and links with many relations', () => {
  const curie = new Link(`https://example.com/${long}/{rel}`, 'curies', { name: 'p' });
  const compact = [curie, ...many(200, (index) => new Link('/', `p:${index}`))];
  const options = { maxExpansion: 100_000 };
  expect(thrown('limit', () => linksOf(compact, options)).message).toContain('CURIEs');
  thrown('limit', () => concreteLinksOf(new Link('/', many(200, String), { title: long }), options));
  expect([compact, compact].flatMap(linksOf)).toHaveLength(400);
});

test.each([new Link('a', 'next'), new Link('https://example.com/a', 'next', { anchor: 'a' })])(
  'applyBase counts what the base adds to %j',
  (link) => {
    const options = withCeiling({ base: `https://example.com/${long}/`, maxExpansion: 1500 });
    expect(JSON.stringify(applyBase(link, options))).toContain(long);
    expect(thrown('limit', () => applyBase(link, options, 7)).at).toBe(7);
  },
);

test('warnings count only where they repeat long text, and someone listens', () => {
  const options = withCeiling(listen({ maxExpansion: 1500 }));
  for (const message of [...many(1000, () => 'Left out a link'), long]) warn(options, 'lossy', message);
  expect(options.codes).toHaveLength(1001);
  warn({ ...options, onWarning: undefined }, 'lossy', long);
  thrown('limit', () => warn(options, 'lossy', long));
});
