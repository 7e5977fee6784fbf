import { createClient } from '@links/client';
import { LinksError } from '@links/core';
import { halParser } from '@links/serializer-hal';
import { createJsonParser } from '@links/serializer-json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listen } from '../../../tests/support/index.ts';
import { redirect } from '../../../tests/support/server.ts';
import { API, all, json } from './support.js';

const RUNS = { seed: 21, numRuns: 300 };

/** The ways in which servers differ. */
const habits = fc.record({
  format: fc.constantFrom('hal', 'json'),
  size: fc.integer({ min: 0, max: 7 }),
  pageSize: fc.integer({ min: 1, max: 4 }),
  created: fc.constantFrom(
    200,
    201,
    204,
    '303 to the record',
    '303 to the list',
    '302 to a page of the list',
  ),
  changed: fc.constantFrom(200, 204, '303 to the record', '303 to the list'),
  location: fc.constantFrom('none', 'location', 'content-location'),
  self: fc.constantFrom('none', 'own', "the request's"),
  moves: fc.boolean(),
  paging: fc.constantFrom('link', 'header', 'total', 'count header', 'flag', 'number', 'cursor'),
});

/** A store of books that takes a write to its list as one to every record, as Feathers does. */
function modelServer(habit) {
  const books = new Map(Array.from({ length: habit.size }, (_, index) => [index + 1, { id: index + 1 }]));
  const LIST = '/v2/books';
  const withLinks = (state, links) => {
    const entries = Object.entries(links).filter(([, href]) => href);
    if (!entries.length) return state;
    if (habit.format === 'json') return { ...state, links: entries.map(([rel, href]) => ({ rel, href })) };
    return { ...state, _links: Object.fromEntries(entries.map(([rel, href]) => [rel, { href }])) };
  };
  const shown = (book, requested) =>
    withLinks(book, { self: { own: `${LIST}/${book.id}`, "the request's": requested }[habit.self] });

  function page(skip) {
    const { paging, pageSize: limit } = habit;
    const items = [...books.values()].slice(skip, skip + limit).map((book) => shown(book));
    const next = skip + limit < books.size ? `${LIST}?skip=${skip + limit}` : undefined;
    const state = {
      total: { total: books.size, limit, skip },
      flag: { has_more: !!next },
      number: { next: next ? skip / limit + 2 : null },
      cursor: { next_cursor: next ? 'more' : null },
    }[paging];
    const headers = {
      header: next && { link: `<${next}>; rel=next` },
      'count header': { 'x-total-count': books.size },
    }[paging];
    const list = habit.format === 'json' ? { data: items } : { _embedded: { item: items } };
    return json(withLinks({ ...state, ...list }, { next: paging === 'link' && next }), headers);
  }

  function written(outcome, book, requested) {
    const own = `${LIST}/${book.id}`;
    if (outcome === '303 to the record') return redirect(own, 303);
    if (outcome === '303 to the list') return redirect(LIST, 303);
    if (outcome === '302 to a page of the list') return redirect(`${LIST}?skip=0`, 302);
    const headers = habit.location === 'none' ? {} : { [habit.location]: own };
    return outcome === 204
      ? new Response(null, { status: 204, headers })
      : json(shown(book, requested), headers, outcome);
  }

  function fetch(href, { method, body }) {
    const { pathname, searchParams, search } = new URL(href);
    if (!pathname.startsWith('/v2')) return redirect(`/v2${pathname}${search}`, 308);
    const id = Number(pathname.split('/')[3]);
    if (method === 'GET')
      return id ? json(shown(books.get(id), pathname)) : page(Number(searchParams.get('skip')));
    if (method === 'POST') {
      books.set(100, { id: 100 });
      return written(habit.created, books.get(100), pathname);
    }
    for (const each of id ? [id] : [...books.keys()]) {
      if (method === 'DELETE') books.delete(each);
      else books.set(each, { id: each, ...JSON.parse(body) });
    }
    return method === 'DELETE' || !id
      ? new Response(null, { status: 204 })
      : written(habit.changed, books.get(id), pathname);
  }

  const options = listen({
    parsers: [habit.format === 'json' ? createJsonParser({ items: 'data' }) : halParser],
    fetch,
  });
  return {
    books,
    client: createClient(options),
    codes: options.codes,
    url: API + (habit.moves ? '/books' : LIST),
  };
}

const STEPS = {
  put: (visit) => visit.put({ title: 'put' }),
  patch: (visit) => visit.patch({ title: 'patched' }),
  refresh: (visit) => visit.refresh(),
  restore: (visit, client) => client.restore(JSON.parse(JSON.stringify(visit.snapshot()))),
};

test('a write never changes another record, and is refused only where the address is unknown', async () => {
  const steps = fc.array(fc.constantFrom(...Object.keys(STEPS)), { maxLength: 4 });
  const property = fc.asyncProperty(habits, fc.boolean(), steps, async (habit, isListed, names) => {
    const { books, client, url } = modelServer(habit);
    const [listed] = isListed ? await all(client.items(url)) : [];
    const id = listed?.resource.state.id ?? 100;
    const others = structuredClone([...books].filter(([own]) => own !== id));

    let visit = listed ?? (await client.request(url, { method: 'POST', body: {} }));
    let isRefused = false;
    try {
      for (const name of names) visit = await STEPS[name](visit, client);
      await visit.delete();
    } catch (error) {
      if (!LinksError.is(error) || error.code !== 'missing') throw error;
      isRefused = true;
    }
    expect([...books].filter(([own]) => own !== id)).toEqual(others);
    expect(books.has(id)).toBe(isRefused);

    const { created, location, self, changed } = habit;
    const isNamed = location === 'content-location' || (location === 'location' && created === 201);
    const isTold = listed
      ? self === 'own'
      : created === '303 to the record' ||
        (created < 300 && (isNamed || (self === 'own' && created !== 204)));
    if (isTold && changed !== '303 to the list') expect(isRefused).toBe(false);
  });
  await fc.assert(property, RUNS);
});

test('items is whole, or says that it is not', async () => {
  const property = fc.asyncProperty(habits, fc.nat(2), async (habit, firstPage) => {
    const { books, client, codes, url } = modelServer(habit);
    const skip = firstPage * habit.pageSize;
    const due = [...books.keys()].slice(skip);
    const idsOf = async (options) =>
      (await all(client.items(url, { query: { skip }, ...options }))).map(
        ({ resource }) => resource.state.id,
      );

    const ids = await idsOf();
    expect(ids).toEqual(due.slice(0, ids.length));
    expect(codes.includes('incomplete')).toBe(ids.length < due.length);

    codes.length = 0;
    const next = (page) => {
      const from = Number(new URL(page.url).searchParams.get('skip')) + habit.pageSize;
      return page.resource.items.length > 0 && { query: { skip: from } };
    };
    expect(await idsOf({ next })).toEqual(due);
    expect(codes).not.toContain('incomplete');
  });
  await fc.assert(property, RUNS);
});
