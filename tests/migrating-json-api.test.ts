// The tables for ts-japi and kitsu in docs/migrating.md, run on both sides.
import { createClient } from '@links/client';
import { defineApi, toResource } from '@links/contract';
import { jsonApiParser, toJsonApi, toJsonApiQuery, toJsonApiRequest } from '@links/serializer-json-api';
import Kitsu from 'kitsu';
import japi from 'ts-japi';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { rejection } from './support/index.ts';
import { serveFetch } from './support/server.ts';

const contentType = 'application/vnd.api+json';
const record = { id: '1', title: 'Tides', secret: 'x', author: { id: '9', name: 'Ada' } };
const api = defineApi({
  book: {
    href: '/books/{id}',
    type: 'books',
    state: z.object({ id: z.string(), title: z.string() }),
    relations: { author: 'person' },
  },
  person: { href: '/people/{id}', type: 'people', state: z.object({ id: z.string(), name: z.string() }) },
});
const document = toJsonApi(toResource(api, 'book', record), { include: ['author'] });

test('ts-japi', async () => {
  const linkers = (path) => ({ resource: new japi.Linker(({ id }) => `https://example.com${path}/${id}`) });
  const people = new japi.Serializer('people', { linkers: linkers('/people') });
  const relators = {
    author: new japi.Relator(async ({ author }) => author, people, { relatedName: 'author' }),
  };
  const books = new japi.Serializer('books', {
    projection: { title: 1 },
    linkers: linkers('/books'),
    relators,
  });
  const there = JSON.stringify(await books.serialize(record, { include: ['author'] }));
  const { data, included } = JSON.parse(there.replaceAll('https://example.com', ''));
  expect(document).toMatchObject({ data, included });
  expect(document.data.attributes).toEqual(data.attributes);
});

test('kitsu', async () => {
  const requests = [];
  const errors = [{ detail: 'No such book' }];
  const { url } = await serveFetch(async (request) => {
    const { pathname, searchParams } = new URL(request.url);
    const body = /POST|PATCH/.test(request.method) && (await request.json());
    requests.push([request.method, pathname, Object.fromEntries(searchParams), body]);
    const headers = { 'content-type': contentType };
    if (pathname === '/books/2') return Response.json({ errors }, { status: 404, headers });
    return Response.json({ ...document, data: [document.data], links: undefined }, { headers });
  });

  const kitsu = new Kitsu({ baseURL: url, axiosOptions: { proxy: false } });
  const params = { include: ['author'], sort: ['-title'], page: { size: 5 } };
  const { data } = await kitsu.get('books', { params: { ...params, include: 'author', sort: '-title' } });
  await kitsu.post('books', { title: 'Reefs' });
  await kitsu.patch('books', { id: '1', title: 'Reefs' });
  await kitsu.delete('books', '1');
  const failure = await kitsu.get('books/2').catch((error) => error);
  const there = requests.splice(0);

  const client = createClient({ parsers: [jsonApiParser] });
  const list = await client.get(`${url}/books`, { query: toJsonApiQuery(params) });
  const book = await list.follow('item');
  expect((await book.follow('author')).resource.state.name).toBe(data[0].author.data.name);
  await (await client.get(`${url}/books`)).post(toJsonApiRequest({ type: 'books', title: 'Reefs' }), {
    contentType,
  });
  await book.patch(toJsonApiRequest({ type: 'books', id: '1', title: 'Reefs' }), { contentType });
  await book.delete();
  expect((await rejection('http', client.get(`${url}/books/2`))).body.errors).toEqual(failure.errors);
  expect(requests.toSpliced(1, 1)).toEqual(there);
});
