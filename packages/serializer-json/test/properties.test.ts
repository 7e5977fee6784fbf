import { createJsonParser, toJson } from '@links/serializer-json';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { listen, strict } from '../../../tests/support/index.ts';

const objectOf = (keys, value) =>
  fc.array(fc.tuple(fc.constantFrom(...keys.split(' ')), value), { maxLength: 4 }).map(Object.fromEntries);
const scalar = fc.constantFrom(null, false, 0, '', 'a', '/a', '/{a}', 'POST', 'curies');
const entry = objectOf(
  'rel method body title templated encType __proto__',
  fc.oneof(scalar, objectOf('a __proto__', scalar)),
).map((members) => ({ ...members, href: '/' }));
const KEYS =
  'links linkTemplates items results next previous data value @odata.nextLink d __next self a a_links features __proto__';
const { document } = fc.letrec((tie) => ({
  document: objectOf(KEYS, tie('value')),
  value: fc.oneof(
    { maxDepth: 2 },
    scalar,
    entry,
    fc.array(entry, { maxLength: 2 }),
    tie('document'),
    fc.array(tie('document'), { maxLength: 2 }),
  ),
}));
const path = fc.constantFrom(
  undefined,
  undefined,
  'a',
  'data',
  'links',
  'links.next',
  'data.a',
  'data.next',
  '__proto__',
);

test('any document of which nothing is skipped is written back as it was, whatever the paths', () =>
  fc.assert(
    fc.property(document, path, path, (given, items, next) => {
      const options = listen();
      const text = JSON.stringify(given);
      const resource = createJsonParser({ items, next }).parse(text, options);
      fc.pre(!options.messages.some((message) => message.startsWith('Skipped')));
      expect(toJson(resource, strict)).toEqual(JSON.parse(text));
    }),
    { seed: 13, numRuns: 1200 },
  ));
