import { parseInput, toAction, toResource } from '@links/contract';
import { pageLinks, precondition, readPage, readValues, refusal, requestHref } from '@links/http';
import { jsonApiParser, parseJsonApiQuery } from '@links/serializer-json-api';
import { api } from './api.ts';
import type { Handler } from './routes.ts';
import { articles, findPage, load, save } from './store.ts';

const offered = { include: ['author', 'comments'], sort: ['title'] } as const;
const reading = { parsers: [jsonApiParser], maxBytes: 2 ** 20 };
const notFound = refusal({ status: 404 });

export const list: Handler = (request, reply) => {
  const self = requestHref(request);
  const paging = { page: readPage(self), perPage: 2 };
  const { items, total } = findPage(parseJsonApiQuery(self, offered), paging);
  const links = pageLinks(self, { ...paging, total });
  return reply(toResource(api, 'articles', { items }, { self, links }));
};

export const read: Handler = (request, reply, id) => {
  const { include } = parseJsonApiQuery(requestHref(request), offered);
  const article = articles.get(id);
  if (!article) return reply(notFound);
  return reply(toResource(api, 'article', load(article, include)), { version: article.version });
};

export const create: Handler = async (request, reply) => {
  const { include } = parseJsonApiQuery(requestHref(request), offered);
  const action = toAction(api, 'articles', 'create');
  const input = await readValues(request, action, { ...reading, identity: { type: 'articles' } });
  const { values, violations } = await parseInput(api, 'articles', 'create', input);
  if (violations.length) return reply(refusal({ action, values, violations }));
  const article = load(save(values), include);
  return reply(toResource(api, 'article', article), { status: 201, location: `/articles/${article.id}` });
};

export const update: Handler = async (request, reply, id) => {
  const { include } = parseJsonApiQuery(requestHref(request), offered);
  const action = toAction(api, 'article', 'update');
  const input = await readValues(request, action, { ...reading, identity: { type: 'articles', id } });
  const { values, violations } = await parseInput(api, 'article', 'update', input);
  // Await nothing from here to the write, or another write may come between.
  const earlier = articles.get(id);
  const refused = earlier ? precondition(request, { version: earlier.version }) : notFound;
  if (refused || violations.length) return reply(refused ?? refusal({ action, values, violations }));
  const article = load(save(values, earlier), include);
  const location = `/articles/${id}`;
  return reply(toResource(api, 'article', article), { version: article.version, location });
};

export const remove: Handler = (request, reply, id) => {
  const article = articles.get(id);
  const refused = article ? precondition(request, { version: article.version }) : notFound;
  if (refused) return reply(refused);
  articles.delete(id);
  return reply(null, { status: 204, location: '/articles' });
};
