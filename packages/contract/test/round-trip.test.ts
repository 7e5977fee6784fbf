import { createClient } from '@links/client';
import { typedClient } from '@links/contract';
import { halFormsParser, halFormsSerializer } from '@links/hal-forms';
import { halParser, halSerializer } from '@links/serializer-hal';
import { jsonParser, jsonSerializer } from '@links/serializer-json';
import { createJsonApiSerializer, jsonApiParser } from '@links/serializer-json-api';
import { sirenParser, sirenSerializer } from '@links/serializer-siren';
import { describe, expect, test } from 'vitest';
import { listen, rejection, strict } from '../../../tests/support/index.ts';
import { serveFetch } from '../../../tests/support/server.ts';
import { libraries } from './libraries.js';
import { describeLibrary, serveLibrary } from './library-service.js';
import { statesOf } from './support.js';

const formats = [
  { format: 'HAL', parser: halParser, serializer: halSerializer },
  { format: 'HAL-FORMS', parser: halFormsParser, serializer: halFormsSerializer },
  { format: 'Siren', parser: sirenParser, serializer: sirenSerializer },
  { format: 'JSON:API', parser: jsonApiParser, serializer: createJsonApiSerializer() },
  { format: 'plain JSON', parser: jsonParser, serializer: jsonSerializer },
];
const [ida, bo] = [
  { id: 'p1', name: 'Ida' },
  { id: 'p2', name: 'Bo' },
];

describe.each(libraries.flatMap((each) => formats.map((format) => ({ ...each, ...format }))))(
  '$library through $format',
  ({ parser, serializer, ...schemas }) => {
    const api = describeLibrary(schemas);
    async function start(options = strict) {
      const service = serveLibrary(api, serializer);
      const server = await serveFetch(service.fetch);
      const client = createClient({ parsers: [parser], ...options });
      return { ...service, ...server, library: typedClient(api, client, { base: server.url }) };
    }

    test('a state has what its schema names, in its types, and no reply has more', async () => {
      const { library } = await start();
      const { state, visit } = await library.get('book', { id: 1 });
      expect(state).toEqual({ id: '1', title: 'Book 1', year: 2000, due: new Date('2030-01-02T03:04:05Z') });
      expect(visit.text()).not.toMatch(/secret|passwordHash/);
      expect(visit.text().includes('volumes')).toBe(parser === jsonApiParser);
    });

    test('a list is whole, by its kind and from a visit', async () => {
      const { library, requests } = await start();
      const ids = async (items) => (await statesOf(items)).map(({ id }) => id).join('');
      expect([await ids(library.items('books')), requests.length]).toEqual(['12345', 3]);
      expect(await ids(library.items('books', { page: 2 }))).toBe('345');
      expect(await ids((await (await library.get('home')).follow('books')).items())).toBe('12345');
    });

    test('a to-one is followed, whether it is a record or an id', async () => {
      const { library } = await start();
      const authorOf = async (id) => (await library.get('book', { id })).follow('author');
      expect([(await authorOf(1)).state, (await authorOf(2)).state]).toEqual([ida, bo]);
      await rejection('missing', authorOf(3));
      await rejection('missing', authorOf(4));
    });

    test.each([
      ['records', 1, [ida, bo]],
      ['ids', 2, [bo, ida]],
      ['both', 3, [bo, ida]],
      ['one id', 4, [ida]],
    ])('a to-many of %s gives its members in order', async (_, id, expected) => {
      const { library } = await start();
      expect(await statesOf((await library.get('book', { id })).items('editors'))).toEqual(expected);
    });

    test('an empty to-many has no members, with a warning where the format cannot say so', async () => {
      const options = listen();
      const { library } = await start(options);
      expect(await statesOf((await library.get('book', { id: 5 })).items('editors'))).toEqual([]);
      expect(options.codes).toEqual([sirenParser, jsonParser].includes(parser) ? ['missing'] : []);
    });

    test.each([1, 2, 3])("a relation's own href gives the members of book %i", async (id) => {
      const { library } = await start();
      const reviews = await statesOf((await library.get('book', { id })).items('reviews'));
      expect(reviews.map(({ stars }) => stars)).toEqual([4, 5]);
    });

    test('a cycle can be followed round', async () => {
      const { library } = await start();
      const author = await (await library.get('book', { id: 1 })).follow('author');
      expect(await statesOf(author.items('books'))).toMatchObject([{ title: 'Book 1' }]);
    });

    test('a book is created, changed and deleted', async () => {
      const { library, received, books } = await start();
      const draft = { title: 'Tides', year: 1999, cover: 'hard', size: { width: 2.5 }, due: new Date(0) };
      const related = { author: 'p2', editors: ['p1', 'p2'] };
      const created = await (await library.get('books', { page: 2 })).submit('create', {
        ...draft,
        ...related,
      });
      expect(created.state).toEqual({ id: '6', title: 'Tides', year: 1999, due: new Date(0) });
      expect((await created.follow('author')).state).toEqual(bo);

      const changed = await created.submit('update', { year: 2001, author: null, editors: [] });
      expect(changed.state).toMatchObject({ title: 'Tides', year: 2001 });
      expect(received).toEqual([
        { ...draft, ...related },
        { year: 2001, author: null, editors: [] },
      ]);
      expect(await changed.submit('delete')).toBeUndefined();
      expect([...books.keys()].join('')).toBe('12345');
    });

    test("a list's item is changed at its own address", async () => {
      const { library, requests } = await start();
      const { value: book } = await library.items('books', { page: 2 }).next();
      await book.submit('update', { title: 'Third' });
      expect(requests.at(-1)).toMatchObject({ method: 'PATCH', url: '/books/3' });
    });

    test('a wrong input is refused, and the refusal names the member', async () => {
      const { library, received } = await start();
      const book = await library.get('book', { id: 1 });
      const { status, body } = await rejection(
        'http',
        book.submit('update', { year: 3, size: { width: 'x' } }),
      );
      const places = body.errors.map((error) => error.source?.pointer ?? error.field).sort();
      const expected =
        parser === jsonApiParser
          ? ['/data/attributes/size/width', '/data/attributes/year']
          : ['size.width', 'year'];
      expect([status, places, received]).toEqual([422, expected, []]);
    });

    test('a state that does not fit is an error with its place', async () => {
      const { library, books } = await start();
      books.get('5').year = 'MM';
      const error = await rejection('invalid', library.get('book', { id: 5 }, { query: { key: 'secret' } }));
      expect([error.at, error.message]).toEqual([
        '/year',
        expect.stringMatching(/^The book from \S+\/books\/5 .*"\/year"/),
      ]);
      await rejection('invalid', statesOf(library.items('books')));
    });
  },
);
