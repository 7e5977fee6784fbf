import { Action, Link, Resource } from '@links/core';
import {
  applyBase,
  checkExpansion,
  checkUnfolded,
  concreteLinksOf,
  embeddedOf,
  linksOf,
  readJson,
  warn,
} from '@links/plugin-kit';
import { describe, expect, test } from 'vitest';
import { jrdParser, jrdSerializer } from '../../../examples/jrd/index.js';
import { listen, thrown } from '../../../tests/support/index.ts';

const long = 'a'.repeat(1000);
const many = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const curie = new Link(`https://example.com/${long}/{rel}`, 'curies', { name: 'p' });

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

test('checkExpansion allows 64 Mi by default, and names the option', () => {
  checkExpansion(2 ** 26, 'Headings');
  checkExpansion(2 ** 50, 'Headings', { maxExpansion: Infinity });
  expect(thrown('limit', () => checkExpansion(2 ** 26 + 1, 'Headings')).message).toBe(
    'Headings are past maxExpansion (67108864)',
  );
});

describe('a reader', () => {
  test('takes one record for each 16 of maxExpansion, however small or nested they are', () => {
    const list = (count) => `[${many(count, () => '{"a": {"b":"{{,{"}}')}]`;
    expect(readJson(list(100), { maxExpansion: 1600 })).toHaveLength(100);
    const error = thrown('limit', () => readJson(list(101), { maxExpansion: 1600 }));
    expect(error.message).toContain('maxExpansion');
  });

  test.each([new Link('a', 'next'), new Link('https://example.com/a', 'next', { anchor: 'a' })])(
    'counts what a long base adds to %j',
    (link) => {
      const options = { base: `https://example.com/${long}/`, maxExpansion: 1500 };
      expect(JSON.stringify(applyBase(link, options))).toContain(long);
      thrown('limit', () => applyBase(link, options));
    },
  );

  test('that counts nothing itself is held to the limit, anew for each document', () => {
    const text = (count) => JSON.stringify({ links: many(count, () => ({ rel: 'a', href: 'a' })) });
    const options = Object.freeze({ base: `https://example.com/${long}/`, maxExpansion: 50_000 });
    thrown('limit', () => jrdParser.parse(text(60), options));
    for (const input of [text(40), text(40), JSON.parse(text(40))])
      expect(jrdParser.parse(input, options).links.size).toBe(40);
    expect(jrdParser.parse(text(3000), { ...options, base: 'https://example.com/' }).links.size).toBe(3000);
  });
});

describe('a writer', () => {
  const items = (parts) => ({ items: many(200, () => new Resource(parts)) });
  const field = { name: long, choices: { items: many(200, (value) => ({ value })) } };

  test.each([
    ['shared resources', { items: [doubling(11)] }],
    ['a long resource that is shared', { items: Array(200).fill(new Resource({ state: { long } })) }],
    ['a list that many inherit', items({ state: { list: many(200, Number) } })],
    ['a shared action', items({ actions: [new Action({ name: long, method: 'PUT' })] })],
    ['a long relation', { embedded: { [long]: many(200, () => new Resource()) } }],
    ['a long key over a list', { state: { [long]: many(200, Number) } }],
    ['a long name over choices', { actions: [new Action({ name: 'a', method: 'PUT', fields: [field] })] }],
    ['a link with many relations', { items: [new Resource({ links: new Link(long, many(200, String)) })] }],
    ['a CURIE that many inherit', { links: curie, ...items({ links: new Link('/', 'p:a') }) }],
    [
      'implied targets',
      {
        links: new Link(long, 'self'),
        actions: many(200, (id) => new Action({ name: `${id}`, method: 'PUT' })),
      },
    ],
  ])('refuses %s until maxExpansion is raised', (_, parts) => {
    const resource = new Resource(parts);
    expect(thrown('limit', () => visit(resource, { maxExpansion: 100_000 })).message).toContain(
      'maxExpansion',
    );
    expect(visit(resource, { maxExpansion: 1_000_000 })).toBeGreaterThan(0);
  });

  test('refuses what would never end', () => {
    thrown('limit', () => visit(doubling(100)));
    thrown('limit', () => checkUnfolded(doubling(100)));
    const list = many(100, Number).reduce((inner) => [inner, inner], []);
    thrown('limit', () => visit(new Resource({ state: { list, toJSON: 1 } })));
  });

  test('refuses a text that many inherit only past what an input could hold', () => {
    expect(visit(new Resource(items({ state: { long } })), { maxExpansion: 1000 })).toBe(201);
    const huge = new Resource(items({ state: { text: long.repeat(1000) } }));
    thrown('limit', () => visit(huge));
    expect(visit(huge, { maxExpansion: 2 ** 28 })).toBe(201);
  });

  test('is not charged for the parts that it leaves out', () => {
    const page = new Resource(items({ actions: [new Action({ name: long, method: 'PUT' })] }));
    expect(embeddedOf(page, 0, { maxExpansion: 1000 }, { carries: ['state', 'embedded'] })).toHaveLength(1);
  });

  test('does not count what is written once', () => {
    const item = (id) => new Resource({ state: { text: long + id }, links: new Link(id + long, 'self') });
    expect(visit(new Resource({ items: many(200, item) }), { maxExpansion: 1000 })).toBe(201);
  });

  test('of bare links counts CURIEs, and links with many relations', () => {
    const compact = [curie, ...many(200, (index) => new Link('/', `p:${index}`))];
    const link = new Link('/', many(200, String), { title: long });
    const options = { maxExpansion: 100_000 };
    thrown('limit', () => linksOf(compact, options));
    thrown('limit', () => concreteLinksOf(link, options));
    thrown('limit', () => jrdSerializer.serialize(new Resource({ links: link }), options));
    expect(linksOf(compact)).toHaveLength(200);
  });
});

test('a warning is never long', () => {
  const options = listen();
  warn(options, 'lossy', long);
  warn(options, 'lossy', long.repeat(1000));
  expect(options.messages).toEqual([long, expect.stringContaining('a long name')]);
});

test('what a reader adds to relations by expanding prefixes itself counts, and its own long ones do not', () => {
  const read = (document, options) => {
    const { prefix, names } = readJson(JSON.stringify(document), options);
    return names.map((name) => applyBase(new Link('/a', prefix + name), options));
  };
  const options = { maxExpansion: 20_000 };
  const error = thrown('limit', () => read({ prefix: `urn:${long}`, names: many(100, String) }, options));
  expect(error.message).toContain('maxExpansion');
  expect(read({ prefix: '', names: many(100, (index) => `urn:${long}${index}`) }, options)).toHaveLength(100);
});

test('a list with an error in it is never written as a shorter list', () => {
  const members = [new Resource(), new Resource({ isError: true })];
  thrown('incomplete', () => embeddedOf(new Resource({ items: members }), 0));
  const options = listen();
  expect(embeddedOf(new Resource({ embedded: { author: members } }), 0, options)).toEqual([]);
  expect(options.codes).toContain('lossy');
});
