import { defineApi } from '@links/contract';
import { z } from 'zod';

const Draft = z.object({ title: z.string().min(1), body: z.string().default(''), author: z.string() });

export const api = defineApi({
  articles: { href: '/articles', items: 'article', actions: { create: { method: 'POST', input: Draft } } },
  article: {
    href: '/articles/{id}',
    type: 'articles',
    state: z.object({ id: z.string(), title: z.string(), body: z.string() }),
    relations: { author: 'people', comments: ['comments'] },
    actions: { update: { method: 'PATCH', input: Draft.partial() }, delete: { method: 'DELETE' } },
  },
  people: { href: '/people/{id}', state: z.object({ id: z.string(), name: z.string() }) },
  comments: { href: '/comments/{id}', state: z.object({ id: z.string(), body: z.string() }) },
});
