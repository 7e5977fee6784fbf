// A small API on memory stores, whose every part a test can replace.

import { halFormsSerializer } from '@links/hal-forms';
import { halSerializer } from '@links/serializer-hal';
import { htmlSerializer } from '@links/serializer-html';
import { createJsonApiSerializer, jsonApiParser } from '@links/serializer-json-api';
import { implement, memoryStore } from '@links/server';
import { z } from 'zod';

const Draft = z.object({ title: z.string().min(1), editor: z.int().nullable(), tags: z.array(z.string()) });
const include = ['editor', 'tags', 'reviews.book'];

export const description = {
  home: { href: '/', relations: { books: 'books' } },
  me: {
    href: '/me',
    state: z.object({ name: z.string() }),
    actions: { rename: { method: 'PUT', input: z.object({ name: z.string() }), gives: 'me' } },
  },
  books: {
    href: '/books{?title}',
    items: 'book',
    include,
    sort: ['title', 'printed'],
    filter: {
      title: ['contains', 'eq'],
      price: ['gte', 'in'],
      lent: ['eq'],
      printed: ['lt'],
      editor: ['eq', 'in'],
    },
    page: { size: 2, max: 5 },
    actions: {
      create: { method: 'POST', input: Draft, gives: 'book' },
      recall: { method: 'POST', href: '/recall', gives: 'books' },
      clear: { method: 'DELETE' },
    },
  },
  book: {
    href: '/books/{id}',
    id: 'integer',
    state: z.object({ title: z.string(), price: z.number(), lent: z.boolean(), printed: z.date() }),
    include,
    relations: { editor: { to: 'person', nullable: true }, tags: ['tag'], reviews: ['review'] },
    actions: {
      update: { method: 'PATCH', input: Draft.partial(), gives: 'book' },
      lend: { method: 'POST', href: '/books/{id}/loan' },
      delete: { method: 'DELETE' },
    },
  },
  reviews: {
    href: '/books/{bookId}/reviews',
    items: 'review',
    page: { by: 'number', size: 2 },
    actions: { create: { method: 'POST', input: z.object({ stars: z.int() }), gives: 'review' } },
  },
  review: {
    href: '/books/{bookId}/reviews/{id}',
    id: 'integer',
    state: z.object({ stars: z.int() }),
    relations: { book: 'book' },
  },
  people: { href: '/people', items: 'person' },
  person: {
    href: '/people/{id}',
    id: 'integer',
    state: z.object({ name: z.string(), email: z.string().optional() }),
  },
  tag: { href: '/tags/{+name}', state: z.object({ name: z.string() }) },
};

const book = (id, title, editorId) => ({
  id,
  title,
  editorId,
  price: id * 1.5,
  lent: id === 2,
  printed: new Date(Date.UTC(2020, 0, id)),
});

/** The header `x-user` says who asks. Only `root` sees the rows that are `secret`. */
export function openLibrary({ options, change, api = description } = {}) {
  const data = {
    books: [
      book(1, 'Tides', 1),
      book(2, 'Knots', 2),
      book(3, 'Fog', null),
      { ...book(4, 'Spies', 1), secret: true },
    ],
    people: [
      { id: 1, name: 'Ida', email: 'ida@example.com', hash: 'x' },
      { id: 2, name: 'Mole', secret: true },
    ],
    tags: [{ name: 'sea/north' }, { name: 'ash' }, { name: 'covert', secret: true }],
    bookTags: [
      [1, 'sea/north'],
      [1, 'ash'],
      [1, 'covert'],
      [2, 'ash'],
    ].map(([bookId, tag]) => ({ bookId, tag })),
    reviews: [1, 1, 1, 4].map((bookId, index) => ({ id: index + 1, bookId, stars: index + 1 })),
  };
  const [finds, inputs, errors] = [[], [], []];
  let lastReview = 8;
  function storeOf(table) {
    const store = memoryStore(({ user }) => data[table].filter(({ secret }) => !secret || user === 'root'));
    return {
      ...store,
      find(query, context) {
        finds.push({ table, ...query });
        return store.find(query, context);
      },
    };
  }
  const member = (run) => ({
    can: ({ context }) => context.user !== 'guest',
    run(call) {
      inputs.push(call.input);
      return run(call);
    },
  });
  const kinds = {
    me: {
      store: memoryStore(() => data.people.slice(0, 1)),
      actions: { rename: member(({ record, input }) => Object.assign(record, input)) },
    },
    books: {
      actions: {
        create: member(({ input }) => data.books.push(book(5, input.title, input.editor))),
        recall: member(() => {
          for (const book of data.books) book.lent = false;
        }),
        clear: member(() => data.books.splice(0)),
      },
    },
    book: {
      store: storeOf('books'),
      relations: {
        editor: 'editorId',
        tags: { through: storeOf('bookTags'), from: 'bookId', to: 'tag' },
        reviews: { by: 'bookId' },
      },
      actions: {
        update: member(({ record, input: { title = record.title } }) => Object.assign(record, { title })),
        lend: member(({ record }) => Object.assign(record, { lent: true })),
        delete: member(({ record }) => data.books.splice(data.books.indexOf(record), 1)),
      },
    },
    reviews: {
      actions: {
        create: member(
          ({ input, record }) =>
            data.reviews[data.reviews.push({ ...input, id: ++lastReview, bookId: record.id }) - 1],
        ),
      },
    },
    review: { store: storeOf('reviews'), relations: { book: 'bookId' } },
    person: { store: storeOf('people'), show: { email: ({ context }) => context.user === 'root' } },
    tag: { store: storeOf('tags') },
  };
  change?.(kinds, data);
  const server = implement(api, {
    serializers: [halSerializer, halFormsSerializer, createJsonApiSerializer(), htmlSerializer],
    parsers: [jsonApiParser],
    context: (request) => ({ user: request.headers.get('x-user') }),
    onError: (error) => errors.push(error),
    ...options,
  })(kinds);

  /** `line` is a path, or a method and a path. */
  async function ask(line, headers, json) {
    const [path, method] = line.split(' ').reverse();
    const isJson = json && !(json instanceof URLSearchParams);
    const init = {
      method,
      body: isJson ? JSON.stringify(json) : json,
      headers: { ...(isJson && { 'content-type': 'application/json' }), ...headers },
    };
    const response = await server.fetch(new Request(`http://127.0.0.1${path}`, init));
    const text = await response.text();
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      text,
      body: /^[[{]/.test(text) ? JSON.parse(text) : undefined,
    };
  }
  return { ask, server, data, finds, inputs, errors };
}

export const ROOT = { 'x-user': 'root' };
export const JSON_API = { accept: 'application/vnd.api+json' };
export const FORMS = { accept: 'application/prs.hal-forms+json' };
export const BROWSER = { accept: 'text/html' };
export const titlesOf = ({ body }) => body._embedded.item.map(({ title }) => title);
