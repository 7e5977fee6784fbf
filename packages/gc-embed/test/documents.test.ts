import { Link, Resource } from '@links/core';
import { embeddedSlots, gcSerializer, parseGc, serializeGc, toGc } from '@links/gc-embed';
import { describe, expect, test } from 'vitest';
import { hrefsOf, listen, strict, thrown } from '../../../tests/support/index.ts';

const curies = [{ name: 'gc', href: 'https://api.w.org/{rel}', templated: true }];
const curie = new Link('https://api.w.org/{rel}', 'curies', { name: 'gc' });
const error = { code: 'rest_forbidden', message: 'Sorry.', data: { status: 401 } };
const at = (href) => new Resource({ links: new Link(href, 'self') });
const linksAt = (href) => ({ _links: { self: [{ href }] } });

describe('reading', () => {
  const post = {
    id: 1,
    _links: {
      'gc:term': ['/a', '/b', '/c', '/d', '/e'].map((href) => ({ href, embeddable: true, taxonomy: 'tag' })),
      curies,
    },
    _embedded: { 'gc:term': [[], error, [{ id: 2 }], { id: 3 }, { ...error, ...linksAt('/e') }] },
  };

  test.each(['gc:term', 'https://api.w.org/term'])('tells the kinds of slot apart under %s', (rel) => {
    const slots = embeddedSlots(parseGc(post, strict), rel);
    expect(slots.map(({ link }) => link.href)).toEqual(['/a', '/b', '/c', '/d', '/e']);
    expect(slots[0].link.attributes).toEqual({ embeddable: true, taxonomy: 'tag' });
    expect(slots.map((slot) => slot.error)).toEqual([undefined, error, undefined, undefined, undefined]);
    expect(slots.map(({ resource }) => resource?.isCollection)).toEqual([
      undefined,
      undefined,
      true,
      false,
      false,
    ]);
    expect(slots[3].resource.curies.expand('gc:x')).toBe('https://api.w.org/x');
  });

  test("writes back what it read, the manual's lone object included", () => {
    for (const body of [
      post,
      [post, [post]],
      [],
      { _links: { author: [{ href: '/u' }] }, _embedded: { author: { id: 1 }, none: [] } },
    ]) {
      expect(toGc(parseGc(JSON.stringify(body), strict), strict)).toEqual(body);
    }
  });

  test('a missing relation has no slots, and a link with nothing embedded an empty one', () => {
    expect(embeddedSlots(parseGc(post), 'author')).toEqual([]);
    expect(embeddedSlots(parseGc(linksAt('/a')), 'self')).toEqual([{ link: new Link('/a', 'self') }]);
    thrown('invalid', () => embeddedSlots(post, 'author'));
  });

  test('a scalar slot is a placeholder, with a warning', () => {
    const options = listen();
    expect(
      toGc(parseGc([1, { _embedded: { a: [null, { id: 1 }], b: 'x' } }, { _embedded: 1 }], options)),
    ).toEqual([{ _embedded: { a: [[], { id: 1 }], b: [[]] } }, {}]);
    expect(options.warnings.map((warning) => warning.at)).toEqual([
      '/0',
      '/1/_embedded/a/0',
      '/1/_embedded/b',
      '/2/_embedded',
    ]);
    thrown('invalid', () => parseGc('7'));
  });

  test.each(['GC', 'WP'])(
    'a collection takes its links and X-%s- totals from headers or an envelope',
    (prefix) => {
      const headers = { [`X-${prefix}-Total`]: 25, [`X-${prefix}-TotalPages`]: 3, Link: '</2>; rel="next"' };
      const expected = new Resource({
        state: { total: 25, totalPages: 3 },
        links: new Link('/2', 'next'),
        items: [new Resource({ state: { id: 1 } })],
      });
      expect(parseGc([{ id: 1 }], { headers: new Headers(headers) })).toEqual(expected);
      expect(parseGc({ body: [{ id: 1 }], status: 200, headers })).toEqual(expected);
      thrown('invalid', () => parseGc([], { ...strict, headers: new Headers({ 'x-gc-total': 'many' }) }));
    },
  );

  test('an envelope with an error status throws; a resource that resembles one does not', () => {
    expect(thrown('http', () => parseGc({ body: error, status: 401, headers: [] }))).toMatchObject({
      status: 401,
      body: error,
    });
    expect(thrown('http', () => parseGc({ body: null, status: 500, headers: [] })).status).toBe(500);
    expect(parseGc({ body: null, status: 204, headers: [] })).toEqual(new Resource());
    for (const state of [
      { body: 'b', status: 'draft', headers: {} },
      { id: 1, body: 'b', status: 404, headers: {} },
    ])
      expect(parseGc(state).state).toEqual(state);
  });
});

describe('writing', () => {
  test('compacts relation URIs, and declares the CURIE in each resource that uses it', () => {
    const term = 'https://api.w.org/term';
    const item = new Resource({ links: new Link('/t', term), embedded: { [term]: [at('/t')] } });
    const expected = {
      _links: { 'gc:term': [{ href: '/t' }], curies },
      _embedded: { 'gc:term': [linksAt('/t')] },
    };
    const page = new Resource({ links: curie, items: [item, item.withLink(curie)] });
    expect(toGc(page, strict)).toEqual([expected, expected]);
    expect(toGc(page.items[0], strict)).toEqual(expected);
    expect(toGc([curie, new Link('/x', 'urn:other')])._links).toHaveProperty(['urn:other']);
  });

  test('compacts under the first CURIE that fits', () => {
    const wider = new Link('https://api.{rel}', 'curies', { name: 'wide' });
    const keysWith = (...declared) =>
      Object.keys(toGc([new Link('/t', 'https://api.w.org/term'), ...declared])._links);
    expect([keysWith(curie, wider)[0], keysWith(wider, curie)[0]]).toEqual(['gc:term', 'wide:w.org/term']);
  });

  test('a curies link with no name opens no scope', () => {
    const item = new Resource({ links: [new Link('/x', 'urn:other'), new Link('/nameless', 'curies')] });
    expect(Object.keys(toGc(new Resource({ links: curie, items: [item] }))[0]._links)).toEqual([
      'urn:other',
      'curies',
    ]);
  });

  test('never compacts under a prefix that a nearer CURIE has taken', () => {
    const item = new Resource({
      links: [new Link('/t', 'https://api.w.org/term'), curie.withHref('urn:other:{rel}')],
    });
    expect(Object.keys(toGc(new Resource({ links: curie, items: [item] }))[0]._links)).toEqual([
      'https://api.w.org/term',
      'curies',
    ]);
  });

  const links = ['/1', '/2', '/3'].map((href) => new Link(href, 'author'));
  test.each([
    [at('/2'), [[], linksAt('/2'), []]],
    [
      [at('/3'), at('/1')],
      [linksAt('/1'), [], linksAt('/3')],
    ],
    [[at('/3'), at('/2'), at('/1')], ['/1', '/2', '/3'].map(linksAt)],
    [[at('/x'), at('/2'), at('/y')], ['/x', '/2', '/y'].map(linksAt)],
    [
      [new Resource({ isPlaceholder: true }), at('/x')],
      [[], linksAt('/x'), []],
    ],
  ])("never writes a resource in another link's slot: %#", (author, slots) => {
    expect(toGc(new Resource({ links, embedded: { author } }), strict)._embedded.author).toEqual(slots);
  });

  test('a resource that matches no link comes after their slots', () => {
    const options = listen();
    expect(toGc(new Resource({ links, embedded: { author: at('/x') } }), options)._embedded.author).toEqual([
      [],
      [],
      [],
      linksAt('/x'),
    ]);
    expect(options.codes).toEqual(['lossy']);
  });

  test("a collection's links and totals are headers", () => {
    const page = new Resource({
      state: { total: 25, totalPages: 3 },
      links: new Link('/2', 'next'),
      items: [],
    });
    expect(serializeGc(page, strict)).toBe('[]');
    expect(gcSerializer.headers(page, strict)).toEqual({
      link: '</2>; rel="next"',
      'x-gc-total': '25',
      'x-gc-totalpages': '3',
    });
    expect([at('/'), new Resource({ items: [] })].map((each) => gcSerializer.headers(each))).toEqual([
      {},
      {},
    ]);
    expect(hrefsOf(parseGc('[]', { headers: new Headers(gcSerializer.headers(page)) }).links)).toEqual([
      '/2',
    ]);
  });

  test.each([
    { items: [], state: { other: 1 } },
    { items: [], state: { total: 'many\r\n' } },
    { items: [], embedded: { owner: at('/') } },
    { embedded: { a: new Resource({ items: [], links: new Link('/2', 'next') }) } },
    { state: { _embedded: 1 } },
  ])('reports the loss in %j', (parts) => thrown('lossy', () => serializeGc(new Resource(parts), strict)));
});

test('a list of scalars is not read as empty, and part of a list is not written as the whole', () => {
  expect(thrown('invalid', () => parseGc('[1,2,3]')).message).toContain('jsonParser');
  const named = new Resource({ state: { id: 2 }, isPlaceholder: true });
  for (const lacking of [named, new Resource({ isError: true })])
    thrown('incomplete', () => serializeGc(new Resource({ items: [at('/1'), lacking] })));
  expect(toGc(new Resource({ embedded: { a: [at('/1'), named] } }))).toEqual({});
});

test("a malformed total is reported without the header's value", () => {
  const options = listen({ headers: new Headers({ 'x-wp-total': 'secret' }) });
  parseGc('[]', options);
  expect(options.messages).toEqual(['Ignored the total header: it is not a count']);
});

test.each([
  [{ data: null }, true],
  [{ data: 'why', additional_errors: [] }, true],
  [{ data: { status: 404 }, params: [] }, true],
  [{ data: { status: 'open' }, id: 7 }, false],
])('whether a slot with a code, a message and %j is an error', (members, isError) => {
  const { embedded } = parseGc({ _embedded: { log: [{ code: 'E1', message: 'Low ink', ...members }] } });
  expect(embedded.log[0].isError).toBe(isError);
});
