import { Action, Link, Resource } from '@links/core';
import { refusal, refusalOf, represent, respond } from '@links/http';
import {
  createJsonApiSerializer,
  jsonApiSerializer,
  parseJsonApi,
  parseJsonApiQuery,
} from '@links/serializer-json-api';
import { describe, expect, test } from 'vitest';
import { thrown } from '../../../tests/support/index.ts';
import { record, ref } from './support.ts';

const TYPE = 'application/vnd.api+json';
const serializer = createJsonApiSerializer();
const ada = new Resource({ state: { ...ref('people', 9), name: 'Ada', age: 40 } });
const article = new Resource({
  state: { ...ref('articles', 1), title: 'Tides', body: 'Twice a day' },
  links: new Link('/articles/1', 'self'),
  embedded: { author: ada },
});

async function reply(content, path = '/', { accept = TYPE, ...options } = {}) {
  const request = new Request(`https://example.com${path}`, { headers: { accept } });
  const response = respond(request, content, { serializers: [serializer], ...options });
  return { status: response.status, type: response.headers.get('content-type'), body: await response.json() };
}

test("a reply has the request's include and fields, and a self that gives it again", async () => {
  const query = 'include=author&fields%5Barticles%5D=title&fields%5Bpeople%5D=name';
  expect((await reply(article, `/articles/1?${query}&myOwn=1`)).body).toEqual({
    links: { self: `/articles/1?${query}` },
    data: { ...record('articles', 1, {}, { title: 'Tides' }), links: { self: '/articles/1' } },
    included: [record('people', 9, {}, { name: 'Ada' })],
  });
});

test.each([
  ['/a?sort=title', '/a?sort=title&include='],
  ['/a?include=&sort=title', '/a?include=&sort=title'],
  ['/a#top', '/a?sort=title&include=#top'],
])("a list's self of %s gains only what it lacks", async (href, self) => {
  const list = new Resource({ items: [], links: new Link(href, 'self', { title: 'All' }) });
  expect((await reply(list, '/a?sort=title&include=')).body.links.self).toEqual({ href: self, title: 'All' });
});

test('jsonApiSerializer applies the query too', () =>
  expect(
    JSON.parse(jsonApiSerializer.serialize(article, { url: '/?include=&fields[articles]=title' })),
  ).toMatchObject({
    data: { attributes: expect.not.objectContaining({ body: 'Twice a day' }) },
    included: [],
  }));

test('records with no id have other ids on another page', async () => {
  const page = new Resource({
    items: [new Resource({ state: { n: 1 } }), new Resource({ state: { n: 2 } })],
  });
  const replies = [await reply(page, '/a?page=1'), await reply(page, '/a?page=2')];
  expect(new Set(replies.flatMap(({ body }) => body.data.map(({ id }) => id))).size).toBe(4);
});

test('its type option names what has no type', () =>
  expect(createJsonApiSerializer({ type: 'jars' }).serialize(new Resource({ state: { id: 1 } }))).toBe(
    '{"data":{"type":"jars","id":"1"}}',
  ));

test("a stranger's query stays text", async () => {
  const { body } = await reply(article, '/?fields[__proto__]=a&filter[a]="><script>{b}');
  expect(body.links.self).toBe('/articles/1?fields%5B__proto__%5D=a&filter%5Ba%5D=%22%3E%3Cscript%3E%7Bb%7D');
  expect(body.data.attributes.title).toBe('Tides');
});

test('an include that is too deep is a 400', async () =>
  expect(await reply(article, `/?include=${'a.'.repeat(20)}a`)).toMatchObject({
    status: 400,
    type: TYPE,
    body: { errors: [{ status: '400', source: { parameter: 'include' } }] },
  }));

test.each([
  [`${TYPE}; profile="https://example.com/a https://example.com/b"`, 200],
  [`${TYPE}; ext=""; q=0.5`, 200],
  [`${TYPE}; ext="https://example.com/a", ${TYPE}`, 200],
  [`${TYPE}; ext="https://example.com/a"`, 406],
  [`${TYPE}; charset=utf-8`, 406],
])('Accept: %s gives %i', (accept, status) =>
  expect(represent(article, { accept, serializers: [serializer] }).status).toBe(status),
);

describe('a refusal', () => {
  const errorsOf = async (init) => (await reply(refusal(init))).body.errors;
  const fields = [{ name: 'author', attributes: { relationship: 'people' } }, { name: 'a.b' }];
  const action = new Action({ name: 'create', method: 'POST', fields });

  test('is one error', async () =>
    expect(await errorsOf({ status: 404, detail: 'No such article', type: 'urn:gone' })).toEqual([
      { status: '404', title: 'Not Found', detail: 'No such article', meta: { type: 'urn:gone' } },
    ]));

  test('of a query names the parameter', async () => {
    const error = thrown('invalid', () => parseJsonApiQuery('/?sort=a', { sort: ['b'] }));
    expect((await reply(refusalOf(error))).body.errors).toEqual([
      { status: '400', title: 'Bad Request', detail: error.message, source: { parameter: 'sort' } },
    ]);
  });

  test.each([
    ['title', '/data/attributes/title'],
    ['address.lines.0', '/data/attributes/address/lines/0'],
    ['a.b', '/data/attributes/a.b'],
    ['a/b~', '/data/attributes/a~1b~0'],
    ['author', '/data/relationships/author'],
    ['author.0', '/data/relationships/author'],
    ['id', '/data/id'],
    ['', '/data'],
  ])('of the field "%s" points at %s, once', async (field, pointer) => {
    const violation = { field, rule: 'type', message: 'Wrong' };
    expect(await errorsOf({ action, violations: [violation, violation], title: 'No' })).toEqual([
      { status: '422', title: 'No', code: 'type', detail: 'Wrong', source: { pointer } },
    ]);
  });

  test('of a search names the parameter, and keeps its detail', async () => {
    const search = new Action({ name: 'search', method: 'GET' });
    const violations = [{ field: 'page[size]', message: 'Too large' }];
    expect(await errorsOf({ action: search, violations, detail: 'Try again' })).toMatchObject([
      { detail: 'Too large', source: { parameter: 'page[size]' } },
      { detail: 'Try again' },
    ]);
  });

  test("with errors of a server's own keeps them", () => {
    const problem = {
      status: 400,
      title: 'No',
      header: 'Prefer',
      errors: ['Late', { message: 'Odd', at: 3 }],
    };
    expect(JSON.parse(serializer.serializeRefusal({ problem, page: new Resource() })).errors).toEqual([
      { status: '400', title: 'No', detail: 'Late' },
      { status: '400', title: 'No', detail: 'Odd', meta: { at: 3 } },
      { status: '400', title: 'No', source: { header: 'Prefer' } },
    ]);
  });
});

test('base changes only the hrefs of a document that was read', async () => {
  const documentUnder = (base) => ({
    links: { self: `${base}/books/1?include=author`, next: { href: `${base}/books/2`, meta: { a: 1 } } },
    data: {
      ...ref('books', 1),
      links: { self: `${base}/books/1`, next: `${base}/sequel`, cover: `${base}/cover` },
      relationships: { author: { data: ref('people', 9), links: { related: { href: `${base}/author` } } } },
    },
    included: [record('people', 9, { books: [ref('books', 1)] })],
  });
  const { body } = await reply(parseJsonApi(documentUnder('')), '/', { base: '/api' });
  expect(body).toEqual(documentUnder('/api'));
});
