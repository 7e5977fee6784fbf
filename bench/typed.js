// What a description adds to a schema's own work: the typed client, and `parseInput`.
import { createClient } from '@links/client';
import { defineApi, parseInput, toResource, typedClient } from '@links/contract';
import { halParser, serializeHal } from '@links/serializer-hal';
import { z } from 'zod';

const API = 'https://api.example.com';

const Draft = z.object({
  title: z.string().min(1).max(200),
  body: z.string().optional(),
  priority: z.int().min(0).max(5),
  status: z.enum(['open', 'closed']),
  labels: z.array(z.string()),
  place: z.object({ room: z.string(), floor: z.int() }),
});
const Issue = Draft.extend({ id: z.int() });

const api = defineApi({
  issues: { href: '/issues', items: 'issue', actions: { create: { method: 'POST', input: Draft } } },
  issue: { href: '/issues/{id}', state: Issue },
});

const issues = Array.from({ length: 100 }, (_, id) => ({
  id,
  title: `Mend the "rope" ${id}`,
  ...(id % 3 && { body: 'The Fähre left at dawn.\n'.repeat(id % 7) }),
  priority: id % 5,
  status: id % 2 ? 'open' : 'closed',
  labels: ['tide', 'harbour', '灯塔'].slice(id % 4),
  place: { room: `R${id}`, floor: id % 9 },
}));

const replies = new Map([
  [`${API}/issues`, serializeHal(toResource(api, 'issues', { items: issues }, { actions: [] }))],
  [`${API}/issues/7`, serializeHal(toResource(api, 'issue', issues[7]))],
]);
const fetch = async (request) =>
  new Response(replies.get(request.url ?? `${request}`), {
    headers: { 'content-type': 'application/hal+json' },
  });
const typed = typedClient(api, createClient({ parsers: [halParser], fetch }), { base: API });

export const races = [
  {
    name: 'typed client, a list of 100',
    peer: 'fetch and zod',
    async ours() {
      let sum = 0;
      for await (const { state } of typed.items('issues')) sum += state.priority;
      return sum;
    },
    async theirs() {
      const { _embedded } = await (await fetch(`${API}/issues`)).json();
      return _embedded.item.reduce((sum, item) => sum + Issue.parse(item).priority, 0);
    },
  },
  {
    name: 'typed client, one record',
    peer: 'fetch and zod',
    ours: async () => (await typed.get('issue', { id: 7 })).state.priority,
    theirs: async () => Issue.parse(await (await fetch(`${API}/issues/7`)).json()).priority,
  },
  {
    name: 'parseInput, 100 bodies',
    peer: 'zod',
    async ours() {
      let sum = 0;
      for (const issue of issues) sum += (await parseInput(api, 'issues', 'create', issue)).values.priority;
      return sum;
    },
    async theirs() {
      let sum = 0;
      for (const issue of issues) sum += (await Draft.safeParseAsync(issue)).data.priority;
      return sum;
    },
  },
];
