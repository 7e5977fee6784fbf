import { Resource } from '@links/core';
import { serializeHal } from '@links/serializer-hal';
import { parseJsonApi, toJsonApi } from '@links/serializer-json-api';
import fc from 'fast-check';
import { Jsona } from 'jsona';
import { describe, expect, test } from 'vitest';
import { strict, thrown } from '../../../tests/support/index.ts';
import { linksIn, record, ref, rewritten, sorted } from './support.ts';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const walk = (resource, ...rels) => rels.reduce((from, rel) => from?.getEmbedded(rel)[0], resource);

test('a shared resource is one object', () => {
  const data = times(3, (id) => record('books', id, { author: ref('people', 9) }));
  const { items } = parseJsonApi({ data, included: [record('people', 9)] }, strict);
  expect(new Set(items.map((item) => item.embedded.author)).size).toBe(1);
  expect(walk(items[2], 'author').state.name).toBe('people 9');
});

test('a cycle ends in a copy whose relationships need a request', () => {
  const author = { data: ref('people', 9), links: { related: { href: '/books/1/author' } } };
  const document = {
    data: { ...record('books', 1), relationships: { author } },
    included: [record('people', 9, { books: [ref('books', 1)] })],
  };
  const book = parseJsonApi(document, strict);
  const again = walk(book, 'author', 'books');
  expect(again.state).toEqual(book.state);
  expect([linksIn(book), linksIn(again)]).toEqual([
    ['author.related /books/1/author'],
    ['author /books/1/author'],
  ]);
  expect(JSON.stringify(book)).toContain('people 9');
  expect(rewritten(document)).toEqual(document);
});

describe('a graph that is huge as a tree', () => {
  const chain = times(20_001, (id) => record('n', id, { next: ref('n', id + 1) }));
  const ladder = times(60, (id) => record('n', id, { left: ref('n', id + 1), next: ref('n', id + 1) }));
  const large = record('n', 1, {}, { text: 'x'.repeat(100_000) });

  test.each([
    ['a chain of 20,000', { data: chain[0], included: chain.slice(1) }, 20_000],
    ['a ladder of 2⁶⁰ paths', { data: ladder[0], included: ladder.slice(1) }, 59],
    [
      'one large resource, often',
      { data: record('n', 0, { next: times(1000, () => ref('n', 1)) }), included: [large] },
      1,
    ],
  ])('%s is read and written whole, and is past the limit as HAL', (_, document, steps) => {
    const root = parseJsonApi(document, strict);
    expect(walk(root, ...Array(steps).fill('next')).state.id).toBe(`${steps}`);
    expect(JSON.stringify(sorted(toJsonApi(root, strict)).included)).toBe(
      JSON.stringify(sorted(document).included),
    );
    thrown('limit', () => serializeHal(root));
  });

  test('items that form a long chain have their neighbours and their author', () => {
    const data = times(600, (id) => record('n', id, { next: ref('n', id + 1), author: ref('people', 9) }));
    const document = { data, included: [record('people', 9)] };
    const { items } = parseJsonApi(document, strict);
    expect([walk(items[500], 'next').state.id, walk(items[500], 'author').state.id]).toEqual(['501', '9']);
    expect(rewritten(document)).toEqual(document);
  });

  test('a small resource may be shared by any number', () => {
    const data = times(1000, (id) => record('books', id, { author: ref('people', 9) }));
    const { items } = parseJsonApi({ data, included: [record('people', 9)] }, strict);
    expect(items.filter((item) => walk(item, 'author'))).toHaveLength(1000);
  });
});

describe('any graph', () => {
  const target = fc.nat(8).map((id) => ref('n', id));
  const relationship = fc.record(
    {
      data: fc.oneof(target, fc.array(target, { maxLength: 3 }), fc.constant(null)),
      links: fc.constantFrom({ related: '/r' }, { self: '/s', related: { href: '/r', title: 'R' } }),
      meta: fc.constant({ count: 1 }),
    },
    { requiredKeys: ['data'] },
  );
  const relationships = fc.dictionary(fc.constantFrom('a', 'b', 'next', 'item'), relationship, {
    minKeys: 1,
    noNullPrototype: true,
  });
  const documents = fc
    .tuple(fc.array(relationships, { minLength: 1, maxLength: 8 }), fc.nat(3))
    .map(([all, count]) => {
      const objects = all.map((each, id) => ({ ...record('n', id), relationships: each }));
      return { data: count ? objects.slice(0, count) : objects[0], included: objects.slice(count || 1) };
    });
  const holds = (predicate) => fc.assert(fc.property(documents, predicate), { seed: 16, numRuns: 150 });

  test('comes back as it was', () =>
    holds((document) => {
      expect(rewritten(document, {})).toEqual(sorted(document));
    }));

  test('has at each shortest path the record that jsona has there', () =>
    holds((document) => {
      const root = parseJsonApi(document);
      const models = [new Jsona().deserialize(document)].flat();
      const pairs = (root.isCollection ? root.items : [root]).map((ours, index) => [ours, models[index]]);
      const seen = new Set(models.map(({ id }) => id));
      for (const [ours, theirs] of pairs) {
        for (const rel of theirs.relationshipNames ?? []) {
          const children = [ours.embedded[rel]].flat();
          for (const [index, model] of [theirs[rel]].flat().entries()) {
            expect(children[index].state.id).toBe(model?.id);
            expect(children[index].state.name).toBe(model?.name);
            if (model && !seen.has(model.id)) pairs.push([children[index], model]);
            seen.add(model?.id);
          }
        }
      }
    }));
});

test.each([
  ['id', { type: 'n', id: 'x'.repeat(100_000) }],
  ['type', { type: 'n'.repeat(100_000), id: '1' }],
])('a long %s in each of many identifiers counts against maxExpansion', (_, state) => {
  for (const isPlaceholder of [false, true]) {
    const next = Array(1000).fill(new Resource({ state, isPlaceholder }));
    thrown('limit', () => toJsonApi(new Resource({ state: ref('n', 0), embedded: { next } })));
  }
});
