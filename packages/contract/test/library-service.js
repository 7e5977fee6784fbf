import { defineApi, parseInput, toAction, toResource } from '@links/contract';
import { pageLinks, readPage, readValues, refusal, requestHref, respond } from '@links/http';
import { jsonApiParser } from '@links/serializer-json-api';
import { Hono } from 'hono';

export function describeLibrary({ Book, Draft, Changes, Person, Review }) {
  return defineApi({
    home: { href: '/', relations: { books: 'books' } },
    books: {
      href: '/books{?page}',
      items: 'book',
      actions: { create: { method: 'POST', input: Draft, gives: 'book' } },
    },
    book: {
      href: '/books/{id}',
      type: 'volumes',
      state: Book,
      relations: {
        author: 'person',
        editors: ['person'],
        reviews: { to: ['review'], href: '/books/{id}/reviews' },
      },
      actions: { update: { method: 'PATCH', input: Changes, gives: 'book' }, delete: { method: 'DELETE' } },
    },
    person: { href: '/people/{id}', type: 'people', state: Person, relations: { books: ['book'] } },
    reviews: { href: '/books/{id}/reviews', items: 'review' },
    review: { href: '/reviews/{id}', state: Review },
  });
}

/** A Fetch handler with five books, two to a page, in one format. `received` has each input that it took. */
export function serveLibrary(api, serializer) {
  const [ida, bo] = ['Ida', 'Bo'].map((name, index) => ({
    id: `p${index + 1}`,
    name,
    passwordHash: 'secret',
  }));
  const reviews = [4, 5].map((stars) => ({ id: `r${stars}`, stars }));
  const given = [
    { author: ida, editors: [ida, bo], reviews, due: new Date('2030-01-02T03:04:05Z') },
    { author: 'p2', editors: ['p2', 'p1'], reviews: ['r4', 'r5'] },
    { author: null, editors: [bo, 'p1'] },
    { editors: ['p1'] },
    { editors: [] },
  ];
  const books = new Map(
    given.map((rest, index) => [
      `${index + 1}`,
      { id: `${index + 1}`, title: `Book ${index + 1}`, year: 2000, ...rest },
    ]),
  );
  ida.books = [books.get('1')];
  const received = [];

  const reply = (c, content, options) =>
    respond(c.req.raw, content, { serializers: [serializer], ...options });
  const show = (c, kind, record, options) =>
    record ? reply(c, toResource(api, kind, record), options) : reply(c, refusal({ status: 404 }));
  async function save(c, kind, name, book, options) {
    const action = toAction(api, kind, name, book);
    const identity = { type: 'volumes', id: book?.id };
    const sent = await readValues(c.req.raw, action, { parsers: [jsonApiParser], identity });
    const { values, violations } = await parseInput(api, kind, name, sent);
    if (violations.length) return reply(c, refusal({ action, values, violations }));
    received.push(values);
    const saved = { id: '6', ...book, ...values };
    books.set(saved.id, saved);
    return show(c, 'book', saved, options);
  }

  const app = new Hono()
    .get('/', (c) => show(c, 'home', {}))
    .get('/books', (c) => {
      const [self, page] = [requestHref(c.req), readPage(c.req.url)];
      const items = [...books.values()].slice(page * 2 - 2, page * 2);
      const links = pageLinks(self, { page, perPage: 2, total: books.size });
      return reply(c, toResource(api, 'books', { items }, { self, links }));
    })
    .post('/books', (c) => save(c, 'books', 'create', undefined, { status: 201, location: '/books/6' }))
    .get('/books/:id', (c) => show(c, 'book', books.get(c.req.param('id')), { version: received.length }))
    .patch('/books/:id', (c) => save(c, 'book', 'update', books.get(c.req.param('id'))))
    .delete('/books/:id', (c) => reply(c, null, { status: books.delete(c.req.param('id')) ? 204 : 404 }))
    .get('/books/:id/reviews', (c) => show(c, 'reviews', { id: c.req.param('id'), items: reviews }))
    .get('/people/:id', (c) =>
      show(
        c,
        'person',
        [ida, bo].find(({ id }) => id === c.req.param('id')),
      ),
    );
  return { fetch: app.fetch, received, books };
}
