// The application's part: loading, sorting and saving. This one keeps its records in memory.
import { LinksError } from '@links/core';
import type { Paging } from '@links/http';
import type { JsonApiQuery } from '@links/serializer-json-api';

interface Draft {
  title: string;
  body: string;
  author: string;
}

interface Article extends Draft {
  id: string;
  version: number;
}

export const people = new Map([
  ['1', { id: '1', name: 'Ida', email: 'ida@example.com' }],
  ['2', { id: '2', name: 'Noor', email: 'noor@example.com' }],
]);
export const comments = new Map([
  ['1', { id: '1', body: 'Well put', article: '1' }],
  ['2', { id: '2', body: 'And neap tides?', article: '1' }],
]);
export const articles = new Map<string, Article>();
let lastId = 0;

/** An article with the related records that `include` names. The others are ids. */
export function load(article: Article, include: string[]) {
  const own = [...comments.values()].filter((comment) => comment.article === article.id);
  return {
    ...article,
    author: include.includes('author') ? people.get(article.author) : article.author,
    comments: include.includes('comments') ? own : own.map(({ id }) => id),
  };
}

export function findPage({ include, sort }: JsonApiQuery<'title'>, { page, perPage }: Omit<Paging, 'total'>) {
  const all = [...articles.values()];
  for (const { field, descending } of sort.toReversed())
    all.sort((left, right) => left[field].localeCompare(right[field]) * (descending ? -1 : 1));
  const items = all.slice((page - 1) * perPage, page * perPage).map((article) => load(article, include));
  return { items, total: all.length };
}

/** Stores a new article, or the changes to an earlier one. */
export function save(changes: Partial<Draft>, earlier?: Article): Article {
  const merged = { ...earlier, ...changes } as Article;
  // JSON:API asks for 404 here.
  if (!people.has(merged.author))
    throw new LinksError('missing', 'The author does not exist', { fault: { status: 404 } });
  const article = { ...merged, id: earlier?.id ?? `${++lastId}`, version: (earlier?.version ?? 0) + 1 };
  articles.set(article.id, article);
  return article;
}

/** Starts again from three articles. */
export function seed(): void {
  articles.clear();
  lastId = 0;
  save({ title: 'Tides', body: 'Twice a day', author: '1' });
  save({ title: 'Anchors', body: 'Let out more chain', author: '2' });
  save({ title: 'Knots', body: 'Learn the bowline', author: '1' });
}

seed();
