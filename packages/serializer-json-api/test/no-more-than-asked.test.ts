import { Link, Resource } from '@links/core';
import { represent } from '@links/http';
import { createJsonApiSerializer, toJsonApi } from '@links/serializer-json-api';
import { describe, expect, test } from 'vitest';
import { ref } from './support.ts';

describe("a write's reply to a bad query", () => {
  const author = new Resource({ state: { ...ref('people', 9), name: 'Ada' } });
  const book = new Resource({
    state: { ...ref('books', 1), title: 'Tides', pages: 90 },
    embedded: { author },
  });
  const options = { serializers: [createJsonApiSerializer()], method: 'POST', status: 201, location: '/1' };
  const reply = (query) => represent(book, { ...options, url: `/?${query}` });

  test.each([
    ['include=a..b&fields[books]=title', { attributes: { title: 'Tides' } }],
    ['include=&fields%5Bbooks%5D=title,,', {}],
  ])('has nothing for the bad parameter, and keeps the others: %s', (query, fields) =>
    expect(JSON.parse(reply(query).body)).toEqual({ data: { ...ref('books', 1), ...fields }, included: [] }),
  );

  test.each(['fields=title', 'include=a..b&fields[books]=,', `include=${'a'.repeat(9000)}`])(
    'has no body if that is no cure (%#)',
    (query) =>
      expect(reply(query)).toEqual({ status: 201, headers: { vary: 'Accept', location: '/1' }, body: '' }),
  );
});

describe('an empty to-one', () => {
  const self = '/books/1/author';
  const empty = new Resource({ isPlaceholder: true, links: new Link(self, 'self') });

  test.each([
    [empty, {}, {}],
    [empty, { type: 'people' }, {}],
    [empty.with({ state: { type: 'people', id: null } }), {}, {}],
    [empty.with({ shape: { identity: { type: 'people' } } }), {}, {}],
    [empty.with({ state: { _documentMeta: { a: 1 } } }), {}, { meta: { a: 1 } }],
  ])('is null, not a made-up record (%#)', (resource, options, others) =>
    expect(toJsonApi(resource, options)).toEqual({ data: null, links: { self }, ...others }),
  );

  test('is not a placeholder that has an id', () => {
    for (const parts of [{ state: ref('people', 9) }, { shape: { identity: ref('people', 9) } }])
      expect(toJsonApi(empty.with(parts)).data).toMatchObject(ref('people', 9));
  });
});
