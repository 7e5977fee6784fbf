import type { Visit } from '@links/client';
import {
  defineApi,
  parseInput,
  type RecordOf,
  type TypedClient,
  type TypedVisit,
  toAction,
  toResource,
  violationsOf,
} from '@links/contract';
import { refusal, type Violation } from '@links/http';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { z } from 'zod';
import { api, book, client, record, shop } from './api.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function exactly<Expected>(): <Actual>(
  value: Actual,
  ...wrong: Same<Actual, Expected> extends true ? [] : [never]
) => void;

exactly<number>()(book.state.year);
exactly<string>()((await book.follow('author', { fresh: true })).state.name);
await book.follow('publisher', { variables: { name: 'Quill' } });
for await (const review of book.items('reviews')) exactly<number>()(review.state.stars);
for await (const editor of book.items('editors'))
  for await (const written of editor.items('books')) exactly<string>()(written.state.title);
for await (const each of shop.items('books', { page: 2 }, { query: { sort: 'title' } }))
  exactly<string>()(each.state.id);

const books = await shop.get('books');
for await (const each of books.items()) exactly<string>()(each.state.id);
for await (const each of books.items('item', { until: () => true })) exactly<string>()(each.state.id);
exactly<number>()((await books.submit('create', { title: 'Tides' })).state.year);
exactly<string>()((await book.submit('update', { year: 1 }, { ifMatch: true })).state.title);
exactly<undefined>()(await book.submit('delete'));
exactly<number>()((await shop.at('review', await client.get('/1'))).state.stars);

export const visit: Visit<object> = book.visit;
export const named: [TypedVisit<typeof api, 'book'>, TypedClient<typeof api>] = [book, shop];

declare const anyLibrary: StandardSchemaV1<{ text: string }, { size: number }>;
declare const note: TypedVisit<typeof notes, 'note'>;
const notes = defineApi({ note: { state: anyLibrary } });
exactly<number>()(note.state.size);

interface Row {
  id: number;
  name: string;
  passwordHash: string;
  books: RecordOf<typeof api, 'book'>[];
}
declare const row: Row;
toResource(api, 'person', row);
toResource(api, 'book', { ...record, internal: 1, author: row, editors: [1, '2', row], publisher: null });
toResource(api, 'books', { items: [record] }, { actions: ['create', 'delete'] });
toResource(api, 'book', record, { actions: (offer) => offer.kind === 'book' && offer.record.year > 2000 });

const created = await parseInput(api, 'books', 'create', new FormData());
exactly<number>()(created.values.year);
exactly<Violation[]>()(created.violations);
exactly<number | undefined>()((await parseInput(api, 'book', 'update', {})).values.year);
refusal({ action: toAction(api, 'books', 'create'), ...created });

shop.items(
  'books',
  {},
  {
    filter: { title: 'Tides', year: { gte: 1999, in: [1] }, author: 7 },
    sort: ['-year', 'title'],
    include: ['editors.books'],
  },
);
await shop.get('book', { id: 7 }, { include: ['author'], signal: AbortSignal.abort() });
(await book.follow('author')).items('books', { filter: { title: { contains: 'ide' } }, ahead: true });
exactly<string | undefined>()((await book.follow('translator'))?.state.name);
await book.submit('update', { year: 1 }, { asIs: true });
exactly<{ field: string; rule: string | undefined; message: string }[]>()(violationsOf(new Error()));

const Sized = z.object({ size: z.object({ width: z.int(), depth: z.int().default(1) }) });
const boxes = defineApi({ box: { actions: { change: { method: 'PATCH', input: Sized } } } });
const { size } = (await parseInput(boxes, 'box', 'change', {})).values;
if (size)
  exactly<[number, number | undefined]>()([size.width, size.depth] as [typeof size.width, typeof size.depth]);
