// The blog as any server can mount it.
import { toResource } from '@links/contract';
import type { Resource } from '@links/core';
import { type Refusal, type RespondOptions, type readValues, refusal, refusalOf } from '@links/http';
import { halSerializer } from '@links/serializer-hal';
import { htmlSerializer } from '@links/serializer-html';
import { createJsonApiSerializer } from '@links/serializer-json-api';
import { api } from './api.ts';
import { create, list, read, remove, update } from './articles.ts';
import { comments, people } from './store.ts';

/** `reply` is the server's `respond` or `send`, with `options` filled in. */
export type Handler = <Sent>(
  request: Parameters<typeof readValues>[0],
  reply: (content: Resource | Refusal | null, more?: Partial<RespondOptions>) => Sent,
  id: string,
) => Sent | Promise<Sent>;

export const options: RespondOptions = {
  serializers: [createJsonApiSerializer(), halSerializer, htmlSerializer],
};

/** A request's fault is its sender's to read. Any other error goes only to the log. */
export function refuse(error: unknown): Refusal {
  const refused = refusalOf(error);
  if (refused.problem.status === 500) console.error(error);
  return refused;
}

function reader(kind: 'people' | 'comments', records: typeof people | typeof comments): Handler {
  return (_request, reply, id) => {
    const record = records.get(id);
    return reply(record ? toResource(api, kind, record) : refusal({ status: 404 }));
  };
}

export const routes: [method: 'get' | 'post' | 'patch' | 'delete', path: string, handler: Handler][] = [
  ['get', '/articles', list],
  ['post', '/articles', create],
  ['get', '/articles/:id', read],
  ['patch', '/articles/:id', update],
  ['delete', '/articles/:id', remove],
  ['get', '/people/:id', reader('people', people)],
  ['get', '/comments/:id', reader('comments', comments)],
];
