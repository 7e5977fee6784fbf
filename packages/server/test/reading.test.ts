import { refusal } from '@links/http';
import { memoryStore } from '@links/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { description, FORMS, JSON_API, openLibrary, ROOT, titlesOf } from './library.js';

describe('routes', () => {
  test('a record has its state, a link for each relation, and a tag', async () => {
    const { ask } = openLibrary();
    const { body, headers } = await ask('/books/1');
    expect(body).toEqual({
      _links: {
        self: { href: '/books/1' },
        editor: { href: '/people/1' },
        tags: { href: '/books/1/tags' },
        reviews: { href: '/books/1/reviews' },
      },
      title: 'Tides',
      price: 1.5,
      lent: false,
      printed: '2020-01-01T00:00:00.000Z',
    });
    expect(headers['cache-control']).toBe('private, no-cache');
    expect((await ask('/books/1', { 'if-none-match': headers.etag })).status).toBe(304);
  });

  test('a kind with one address needs no store, and may have one', async () => {
    const { ask } = openLibrary();
    expect((await ask('/')).body._links.books.href).toBe('/books');
    expect((await ask('/me')).body.name).toBe('Ida');
  });

  test("a relation's URL gives its record, or a page of its members", async () => {
    const { ask } = openLibrary();
    expect((await ask('/books/1/editor')).body).toEqual({
      _links: { self: { href: '/people/1' } },
      name: 'Ida',
    });
    const first = (await ask('/books/1/tags?page[size]=1')).body;
    const second = (await ask(first._links.next.href)).body;
    const tags = [first, second].map((page) => page._embedded.item[0]._links.self.href);
    expect([tags, second._links.next]).toEqual([['/tags/ash', '/tags/sea/north'], undefined]);
    expect((await ask('/tags/sea/north')).body.name).toBe('sea/north');
  });

  test('a to-one whose id is too little for an address links to its own URL', async () => {
    const api = { ...description, tag: { ...description.tag, relations: { best: 'review' } } };
    api.tag.href = '/tags/{name}';
    const { ask } = openLibrary({
      api,
      change(kinds, data) {
        kinds.tag.relations = { best: 'reviewId' };
        data.tags[1].reviewId = 2;
      },
    });
    expect((await ask((await ask('/tags/ash')).body._links.best.href)).body.stars).toBe(2);
  });

  test.each([
    '/nope',
    '/books/9',
    '/books/01',
    '/books/1.0',
    '/books/x',
    '/books/%ff',
    '/tags/a%00',
    '/books/3/editor',
    '/books/2/reviews/1',
    `/books/${'9'.repeat(19)}`,
  ])('%s is 404', async (path) => expect((await openLibrary().ask(path)).status).toBe(404));

  test('HEAD, OPTIONS and 405', async () => {
    const { ask } = openLibrary();
    const allow = 'GET, HEAD, DELETE, PATCH, OPTIONS';
    expect(await ask('HEAD /books/1')).toMatchObject({
      status: 200,
      text: '',
      headers: (await ask('/books/1')).headers,
    });
    expect(await ask('OPTIONS /books/1')).toMatchObject({ status: 204, headers: { allow } });
    expect(await ask('PUT /books/1')).toMatchObject({ status: 405, headers: { allow } });
    expect(await ask('/books/1/loan')).toMatchObject({ status: 405, headers: { allow: 'POST, OPTIONS' } });
  });

  test('base goes before every href', async () => {
    const { body } = await openLibrary({ options: { base: '/api' } }).ask('/books');
    expect([body._links.next.href, body._embedded.item[0]._links.tags.href]).toEqual([
      expect.stringMatching(/^\/api\/books\?/),
      '/api/books/1/tags',
    ]);
  });

  test('the context gets `extra`, and may refuse', async () => {
    const context = (_, extra) => {
      throw refusal({ status: 401, headers: { 'www-authenticate': extra.scheme } });
    };
    const { server } = openLibrary({ options: { context } });
    const response = await server.fetch(new Request('http://127.0.0.1/books'), { scheme: 'Bearer' });
    expect([response.status, response.headers.get('www-authenticate')]).toEqual([401, 'Bearer']);
  });

  test('an integer past 2^53 names its own record', async () => {
    const people = [2n ** 53n, 2n ** 53n + 1n].map((id, index) => ({ id, name: `${index}` }));
    const { ask } = openLibrary({ change: (_, data) => data.people.push(...people) });
    expect((await ask('/people/9007199254740993')).body.name).toBe('1');
    const { next } = (await ask('/people?page[size]=2')).body._links;
    expect((await ask(next.href)).body._embedded.item.map(({ name }) => name)).toEqual(['1']);
  });
});

describe('the query', () => {
  test.each([
    ['title=O', ['Knots', 'Fog']],
    ['title=', ['Tides', 'Knots', 'Fog']],
    ['filter[title]=Fog', ['Fog']],
    ['filter[price][gte]=3&filter[lent]=false', ['Fog']],
    ['filter[price][in]=1.5,45e-1', ['Tides', 'Fog']],
    ['filter[price][in]=', []],
    ['filter[printed][lt]=2020-01-02', ['Tides']],
    ['filter[printed][lt]=2020-01-02T02:00:00%2B01:00', ['Tides', 'Knots']],
    ['filter[editor]=1', ['Tides']],
    ['sort=-title', ['Tides', 'Knots', 'Fog']],
    ['sort=-printed', ['Fog', 'Knots', 'Tides']],
  ])('%s', async (query, titles) => {
    expect(titlesOf(await openLibrary().ask(`/books?${query}&page[size]=5`))).toEqual(titles);
  });

  test.each([
    '/books?include=publisher',
    '/books?sort=price',
    '/books?filter[secret]=true',
    '/books?filter[__proto__]=1',
    '/books?filter=1',
    '/books?filter[price]=1',
    '/books?filter[price][gte][x]=1',
    '/books?filter[price][gte]=1e999',
    '/books?filter[price][in]=1,x',
    '/books?filter[lent]=yes',
    '/books?filter[printed][lt]=2020-02-30',
    '/books?filter[printed][lt]=2020-01-01T00:00',
    '/books?filter[editor]=1.5',
    '/books?filter[title]=a&filter[title]=b',
    '/books?page[size]=6',
    '/books?page[size]=0',
    '/books?page[size]=1&page[size]=2',
    '/books?page=2',
    '/books?page[after]=x',
    `/books?page[after]=${btoa('["id",{}]')}`,
    '/books?fields[book]=secret',
    '/books?fields[nope]=a',
    '/books?perPage=3',
    '/books?constructor=3',
    '/books/1?sort=title',
    '/books/1?page[size]=1',
    '/books/1/reviews?page=x',
  ])('%s is 400, and names the parameter', async (path) => {
    const { status, body } = await openLibrary().ask(path);
    expect([status, body.parameter]).toEqual([400, /\?([^=]*)/.exec(path)[1]]);
  });

  test('`parameters` lets other names pass', async () => {
    expect((await openLibrary({ options: { parameters: ['trace'] } }).ask('/books?trace[a]=1')).status).toBe(
      200,
    );
  });

  test('fields narrows every format, and changes no version', async () => {
    const { ask } = openLibrary();
    const { body, headers } = await ask('/books/1?include=editor,tags&fields[book]=title&fields[person]=');
    expect([body, body._embedded.editor].map(Object.keys)).toEqual([
      ['_links', 'title', '_embedded'],
      ['_links'],
    ]);
    expect(body._embedded.tags[0].name).toBe('sea/north');
    expect(Object.keys((await ask('/books?fields[book]=lent')).body._embedded.item[0])).toEqual([
      '_links',
      'lent',
    ]);
    expect((await ask('PATCH /books/1', { 'if-match': headers.etag }, { title: 'Ebb' })).status).toBe(200);
  });
});

describe('paging', () => {
  test('a cursor keeps the query, and fits no other order', async () => {
    const { ask } = openLibrary();
    const { href } = (await ask('/books?sort=-printed')).body._links.next;
    expect(titlesOf(await ask(href))).toEqual(['Tides']);
    expect((await ask(href.replace('-printed', 'printed'))).status).toBe(400);
  });

  test('by number, a page has totals and a last', async () => {
    const { ask } = openLibrary();
    const { body } = await ask('/books/1/reviews');
    expect(body).toMatchObject({
      total: 3,
      totalPages: 2,
      _links: { last: { href: '/books/1/reviews?page=2' } },
    });
    for (const query of ['page=2', 'page[number]=3&page[size]=1'])
      expect((await ask(`/books/1/reviews?${query}`)).body._embedded.item).toMatchObject([{ stars: 3 }]);
  });

  test('a cursor that does not advance is an error', async () => {
    const { ask, errors } = openLibrary({
      change(kinds, data) {
        kinds.book.store = { find: ({ limit }) => data.books.slice(0, limit) };
      },
    });
    expect((await ask((await ask('/books')).body._links.next.href)).status).toBe(500);
    expect(errors).toMatchObject([{ code: 'loop' }]);
  });
});

describe('includes', () => {
  test('each step is one find, and a through one more', async () => {
    const { ask, finds } = openLibrary();
    const { body } = await ask('/books?include=editor,tags,reviews.book', JSON_API);
    expect(body.included.map(({ type, id }) => `${type} ${id}`).sort()).toEqual([
      'person 1',
      'review 1',
      'review 2',
      'review 3',
      'tag ash',
      'tag sea/north',
    ]);
    // The last is for the editors of the reviews' books, which may be hidden.
    expect(finds.map(({ table }) => table)).toEqual([
      'books',
      'people',
      'bookTags',
      'tags',
      'reviews',
      'books',
      'people',
    ]);
  });

  test('a public to-one costs no find', async () => {
    const { ask, finds } = openLibrary({
      change: (kinds) => (kinds.book.relations.editor = { key: 'editorId', public: true }),
    });
    const { body } = await ask('/books?page[size]=3', JSON_API);
    expect(body.data.map(({ relationships }) => relationships.editor.data?.id)).toEqual([
      '1',
      '2',
      undefined,
    ]);
    expect(finds).toHaveLength(1);
  });

  const many = (make) => Array.from({ length: 10_001 }, (_, index) => make(index + 10));

  test.each([
    ['/books/1?include=reviews', 'include less'],
    ['/books/2/tags', '{ store, by }'],
  ])('%s past 10,000 records is a 400 with the cure', async (path, cure) => {
    const { ask, data } = openLibrary();
    data.reviews = many((id) => ({ id, bookId: 1, stars: 1 }));
    data.bookTags = many((id) => ({ bookId: 2, tag: `${id}` }));
    expect((await ask(path)).body).toMatchObject({ status: 400, detail: expect.stringContaining(cure) });
  });

  test('a store that joins has no such bound, and must hide what its target does', async () => {
    const { ask, errors } = openLibrary({
      change(kinds, data) {
        data.tags.push(...many((id) => ({ name: `t${id}` })));
        const joined = data.tags.map((tag) => ({ ...tag, bookId: tag.secret ? 2 : 1 }));
        kinds.book.relations.tags = { store: memoryStore(() => joined), by: 'bookId' };
        kinds.book.actions.update.can = () => false;
      },
    });
    expect((await ask('/books/1/tags')).body._embedded.item).toHaveLength(20);
    expect((await ask('/books/2?include=tags', ROOT)).body._embedded.tags).toMatchObject([
      { name: 'covert' },
    ]);
    expect((await ask('/books/2/tags')).text).not.toContain('covert');
    expect(errors[0].message).toContain('build both on one select');
  });
});

describe('what is hidden', () => {
  test.each([
    '/books/4',
    '/books/4/reviews',
    '/books/4/editor',
    '/books/4/tags',
    'DELETE /books/4',
    '/people/2',
    '/books/2/editor',
  ])('%s is as if it never was', async (line) => {
    const { ask } = openLibrary();
    expect((await ask(line)).text).toBe((await ask(line.replace(/\d/, '99'))).text);
    expect((await ask(line, ROOT)).status).toBeLessThan(300);
  });

  test('a hidden to-one is null, and no filter tells of it', async () => {
    const { ask } = openLibrary();
    expect((await ask('/books/2', JSON_API)).body.data.relationships.editor.data).toBeNull();
    expect(
      [await ask('/books?filter[editor]=2'), await ask('/books?filter[editor]=2', ROOT)].map(titlesOf),
    ).toEqual([[], ['Knots']]);
  });

  test("nor does its key in the state, or a row's own member of the relation's name", async () => {
    const state = z.object({
      title: z.string(),
      printed: z.date(),
      price: z.number(),
      lent: z.boolean(),
      editorId: z.int().nullable(),
    });
    const { ask } = openLibrary({
      api: { ...description, book: { ...description.book, state } },
      change: (_, data) => Object.assign(data.books[1], { reviews: [data.reviews[3]] }),
    });
    expect((await ask('/books/2')).body).toEqual(
      expect.not.objectContaining({ _embedded: expect.anything() }),
    );
    expect((await ask('/books/2')).body.editorId).toBeNull();
  });

  test('show hides a member wherever its record is', async () => {
    const { ask } = openLibrary();
    for (const path of ['/people/1', '/people', '/books?include=editor', '/books/1/editor'])
      expect([await ask(path), await ask(path, ROOT)].map(({ text }) => text.includes('ida@'))).toEqual([
        false,
        true,
      ]);
  });

  test.each([
    [
      'a promise',
      (kinds) => (kinds.person.show.email = async () => false),
      '/people/1',
      'person.show.email must give true or false',
    ],
    [
      'a truthy value',
      (kinds) => (kinds.book.actions.lend.can = () => 1),
      '/books/1',
      'book.actions.lend.can must give true or false',
    ],
    [
      'a key that was not selected',
      (kinds) => (kinds.book.relations.editor = 'editor_id'),
      '/books/1',
      'no field "editor_id"',
    ],
    ['an address of two rows', (_, data) => data.books.push(data.books[0]), '/books/1', 'Several rows'],
    [
      'no version',
      (kinds) => (kinds.book.version = (row) => row.revision),
      '/books/1',
      'book.version must give',
    ],
    [
      'an id that is no scalar',
      (_, data) => (data.books = data.books.map((row) => ({ ...row, id: null }))),
      '/books',
      `each row's "id"`,
    ],
  ])('%s is a 500 that only the log explains', async (_, change, path, message) => {
    const { ask, errors } = openLibrary({ change });
    expect((await ask(path)).body).toEqual({ status: 500, title: 'Internal Server Error' });
    expect(errors.map((error) => error.message)).toEqual([expect.stringContaining(message)]);
  });
});

describe('forms', () => {
  const formsOf = (body) => Object.values(body._templates ?? {});

  test("start with the record's relations, and offer the target's list", async () => {
    const [update] = formsOf((await openLibrary().ask('/books/1', FORMS)).body);
    expect(update.properties.find(({ name }) => name === 'editor').options).toMatchObject({
      link: { href: '/people' },
      selectedValues: [1],
    });
    expect(JSON.stringify(update.properties.find(({ name }) => name === 'tags'))).toContain(
      '["sea/north","ash"]',
    );
  });

  test('are hidden by `can`, and left out where a to-many is not loaded', async () => {
    const { ask } = openLibrary();
    const methodsOf = (body) => formsOf(body).map(({ method }) => method);
    expect(methodsOf((await ask('/books/1', FORMS)).body)).toEqual(['PATCH', 'POST', 'DELETE']);
    expect(methodsOf((await ask('/books', FORMS)).body._embedded.item[0])).toEqual(['POST', 'DELETE']);
    expect(methodsOf((await ask('/books/1', { ...FORMS, 'x-user': 'guest' })).body)).toEqual([]);
  });
});

test.each([
  ['books', '/books'],
  ['people', '/people'],
  ['people', '/books/1'],
  ['tags', '/books/1?include=tags'],
  ['reviews', '/books/1/reviews'],
  ['reviews', '/books/1?include=reviews'],
])('two rows of %s with one id throw at %s', async (table, path) => {
  const { ask, errors } = openLibrary({ change: (_, data) => data[table].unshift({ ...data[table][0] }) });
  expect([(await ask(path)).status, errors[0].message]).toEqual([
    500,
    expect.stringContaining('Several rows'),
  ]);
});

test("an id that is unique only under its parent does not find another's members", async () => {
  const api = {
    ...description,
    review: { ...description.review, relations: { book: 'book', fans: ['person'] } },
  };
  const { ask, errors } = openLibrary({
    api,
    change(kinds, data) {
      kinds.review.relations.fans = { by: 'reviewId' };
      data.reviews.push({ id: 1, bookId: 2, stars: 5 });
      data.people[0].reviewId = 1;
    },
  });
  expect((await ask('/books/1/reviews/2/fans')).status).toBe(200);
  expect((await ask('/books/2/reviews/1/fans')).status).toBe(500);
  expect(errors[0].message).toContain('Several rows');
});

function withMember(schema, filter) {
  const { book, books } = description;
  const state = book.state.extend({ extra: schema.optional() });
  return openLibrary({
    api: { ...description, book: { ...book, state }, books: { ...books, filter: { extra: filter } } },
    change: (_, data) => (data.books[0].extra = '2026-01-02'),
  });
}

test('a filter on a day takes only a day', async () => {
  const { ask } = withMember(z.iso.date(), ['lte']);
  expect(titlesOf(await ask('/books?filter[extra][lte]=2026-01-02'))).toEqual(['Tides']);
  for (const text of ['01/02/2026', 'today', '2026-02-30', '2026-01-02T00:00Z'])
    expect((await ask(`/books?filter[extra][lte]=${text}`)).status, text).toBe(400);
});

test('no filter compares a list as text', () => {
  expect(() => withMember(z.array(z.string()), ['contains'])).toThrow('is a list or an object');
});
