import { Action, Link, Resource } from '@links/core';
import { parseJsonApi, toJsonApi } from '@links/serializer-json-api';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listen, strict, thrown } from '../../../tests/support/index.ts';
import { linksIn, record, ref } from './support.ts';

const make = (type, id, embedded, parts) =>
  new Resource({ state: { ...ref(type, id), name: `${type} ${id}` }, embedded, ...parts });
const namesOf = (objects) => objects.map(({ type, id }) => `${type} ${id}`);

const company = make('companies', 1);
const ada = make('people', 9, { company });
const comments = [make('comments', 1, { author: make('people', 2) }), make('comments', 2, { author: ada })];
const links = [new Link('/a/1', 'self'), new Link('/a/1/author', 'author')];
const article = make('articles', 1, { author: ada, comments, tags: [] }, { links });
const write = (options, resource = article) => toJsonApi(resource, { ...strict, ...options });

describe('include', () => {
  test.each([
    [undefined, ['people 9', 'comments 1', 'comments 2', 'companies 1', 'people 2']],
    [[], []],
    [['tags'], []],
    [['tags.owner'], []],
    [['author'], ['people 9']],
    [['comments.author'], ['people 9', 'comments 1', 'comments 2', 'people 2']],
    [['comments.author.company'], ['people 9', 'comments 1', 'comments 2', 'companies 1', 'people 2']],
  ])('%j includes %j', (include, names) => expect(namesOf(write({ include }).included)).toEqual(names));

  test('what is not included is linkage, and its link reads as before', () => {
    const document = write({ include: [] });
    expect(document.data.relationships).toEqual({
      author: { data: ref('people', 9), links: { related: '/a/1/author' } },
      comments: { data: [ref('comments', 1), ref('comments', 2)] },
      tags: { data: [] },
    });
    expect(linksIn(parseJsonApi(document, strict))).toEqual(linksIn(article));
  });

  test('a reference leads to the resource wherever that is embedded', () => {
    const editor = new Resource({ state: ref('people', 9), isPlaceholder: true });
    const { included } = write({ include: ['editor.company'] }, article.withEmbedded('editor', editor));
    expect(namesOf(included)).toEqual(['people 9', 'companies 1']);
  });

  test('copies of one resource give each other their relationships', () => {
    const again = make('people', 9, { posts: [make('posts', 1)] });
    const both = article.withEmbedded('editor', again);
    const { included } = write({ include: ['author.posts', 'editor.company'] }, both);
    expect(included[0]).toEqual(
      record('people', 9, { company: ref('companies', 1), posts: [ref('posts', 1)] }),
    );
    expect(namesOf(included)).toEqual(['people 9', 'companies 1', 'posts 1']);
  });

  test.each(['editor', 'author.boss', 'constructor', '__proto__'])(
    '%s, which is not embedded, warns',
    (path) => {
      const options = listen({ include: [path] });
      write(
        options,
        article.withEmbedded('editor', new Resource({ state: ref('people', 3), isPlaceholder: true })),
      );
      expect(options.warnings).toMatchObject([{ code: 'missing', message: expect.stringContaining(path) }]);
    },
  );

  test('only what is included reports its losses', () => {
    const shop = make('shops', 1, {}, { actions: [new Action({ name: 'close', method: 'POST' })] });
    const codesOf = (include) => {
      const options = listen({ include });
      write(options, article.withEmbedded('shop', shop));
      return options.codes;
    };
    expect([codesOf(['author']), codesOf(['shop'])]).toEqual([[], ['lossy']]);
  });

  test('a document with no data has no included', () =>
    expect(write({ include: [] }, new Resource({ state: { errors: ['Gone'] } }))).toEqual({
      errors: [{ detail: 'Gone' }],
    }));

  test('a ladder of 2⁶⁰ paths is walked once', () => {
    let rung = make('n', 0);
    for (let id = 1; id <= 60; id++) rung = make('n', id, { down: [rung, rung] });
    expect(write({ include: [Array(60).fill('down').join('.')] }, rung).included).toHaveLength(60);
  });

  test('many steps around a cycle include nothing twice', () => {
    const ring = parseJsonApi({ data: [0, 1].map((id) => record('n', id, { next: ref('n', 1 - id) })) });
    expect(write({ include: [Array(100).fill('next').join('.')] }, ring).included).toEqual([]);
  });

  test('copies are joined where a link has a title in only one of them', () => {
    const issue = (embedded, title) =>
      make('issues', 1, embedded, { links: new Link('/people/9', 'author', { title }) });
    const again = issue({ author: ada, assignee: make('people', 3) }, 'Ada');
    const root = issue({ author: ada, comments: [make('comments', 1, { issue: again })] });
    const { data, included } = write({ include: ['author', 'comments.issue.assignee'] }, root);
    expect(namesOf(included)).toEqual(['people 9', 'comments 1', 'people 3']);
    expect(data.relationships.author.links.related).toMatchObject({ href: '/people/9', title: 'Ada' });
  });

  test('of any graph, is exactly what the paths lead to', () => {
    const linkage = fc.array(
      fc.nat(5).map((id) => ref('n', id)),
      { maxLength: 2 },
    );
    const graphs = fc.array(fc.record({ a: linkage, b: linkage }), { minLength: 6, maxLength: 6 });
    const paths = fc.array(fc.array(fc.constantFrom('a', 'b'), { minLength: 1, maxLength: 5 }), {
      maxLength: 3,
    });
    const property = fc.property(graphs, paths, (graph, include) => {
      const walk = (id, [name, ...rest]) =>
        name ? graph[id][name].flatMap((target) => [target.id, ...walk(target.id, rest)]) : [];
      const ids = new Set(include.flatMap((path) => walk(0, path)));
      const [data, ...included] = graph.map((each, id) => record('n', id, each));
      const written = write(
        { include: include.map((path) => path.join('.')) },
        parseJsonApi({ data, included }),
      );
      expect(new Set(written.included)).toEqual(new Set(included.filter(({ id }) => ids.has(id))));
    });
    fc.assert(property, { seed: 23, numRuns: 100 });
  });
});

describe('fields', () => {
  test('keep only those attributes and relationships, in each object of their type', () => {
    const fields = { articles: ['name', 'tags', 'unknown'], people: [], companies: undefined };
    const { data, included } = write({ include: ['author.company'], fields });
    expect(data).toStrictEqual({ ...record('articles', 1, { tags: [] }), links: { self: '/a/1' } });
    expect(included).toStrictEqual([ref('people', 9), record('companies', 1)]);
  });

  test('of a type named like a member of every object are its own', () =>
    expect(write({ fields: {} }, make('constructor', 1)).data).toEqual(record('constructor', 1)));
});

test.each([
  ['include', { include: 'author' }],
  ['fields', { fields: ['title'] }],
  ['fields.articles', { fields: { articles: 'title' } }],
])('a wrong %s option is refused', (name, options) =>
  expect(thrown('invalid', () => write(options)).message).toContain(`The ${name} option`),
);
