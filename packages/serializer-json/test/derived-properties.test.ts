import { createJsonParser, toJson } from '@links/serializer-json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listen, strict } from '../../../tests/support/index.ts';

const API = 'https://api.example';
const objectOf = (keys, value) =>
  fc.array(fc.tuple(fc.constantFrom(...keys.split(' ')), value), { maxLength: 5 }).map(Object.fromEntries);
const KEYS =
  'id items data d results link relation url __metadata __deferred uri nextPageToken metadata continue';
const { document } = fc.letrec((tie) => ({
  document: objectOf(KEYS, tie('value')),
  value: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(null, false, 0, 7, '', 'a', 'next', '/a', '..'),
    tie('document'),
    fc.array(tie('value'), { maxLength: 2 }),
  ),
}));
const links = { self: ['/books/{id}', '/authors/{id}'], about: '{+url}' };

test('what is derived changes no state, and is not written back', () =>
  fc.assert(
    fc.property(document, fc.constantFrom(undefined, 'data', 'data.d', 'data.0'), (given, items) => {
      const text = JSON.stringify(given);
      const options = listen({ base: `${API}/books` });
      const page = createJsonParser({ items, links }).parse(text, options);
      fc.pre(!options.messages.some((message) => message.startsWith('Skipped')));
      const statesOf = (resource) => [resource, ...resource.items].map(({ state }) => state);
      expect(statesOf(page)).toEqual(statesOf(createJsonParser({ items }).parse(text)));
      expect(toJson(page, strict)).toEqual(JSON.parse(text));
    }),
    { seed: 21, numRuns: 600 },
  ));

test("a self is in the reply's list, or is the reply's own URL", () => {
  const segment = fc.constantFrom('books', 'authors', '7', 'v1');
  const record = fc.record({ id: fc.oneof(fc.constantFrom(7, 'authors', '..', ''), fc.string()) });
  fc.assert(
    fc.property(fc.array(segment, { maxLength: 3 }), record, fc.boolean(), (segments, state, isList) => {
      const base = `${API}/${segments.join('/')}`;
      const page = createJsonParser({ links }).parse(JSON.stringify(isList ? [state] : state), { base });
      const self = (page.items[0] ?? page).getLink('self')?.href;
      const inList = `${base}/`;
      const isMember =
        segments.length === 1 && self?.startsWith(inList) && /^[^/?#]+$/.test(self.slice(inList.length));
      expect(self === undefined || isMember || (self === base && !isList)).toBe(true);
    }),
    { seed: 21, numRuns: 600 },
  );
});
