import { defineApi } from '@links/contract';
import { htmlSerializer } from '@links/serializer-html';
import { jsonApiParser, jsonApiSerializer } from '@links/serializer-json-api';
import { implement, memoryStore } from '@links/server';
import { expect, test } from 'vitest';
import { z } from 'zod';

const state = z.object({ name: z.string() });
const api = defineApi({
  playlist: {
    href: '/playlists/{id}',
    id: 'integer',
    state,
    relations: { tracks: ['track'] },
    include: ['tracks'],
    actions: { replace: { method: 'PUT', input: state.extend({ tracks: z.array(z.int()) }) } },
  },
  tracks: { href: '/tracks', items: 'track' },
  track: { href: '/tracks/{id}', id: 'integer' },
});
const HIDDEN = 9;

function open(tracks: number[]) {
  const row = { id: 1, name: 'Mix', tracks };
  const through = memoryStore(() => row.tracks.map((trackId) => ({ playlistId: 1, trackId })));
  const server = implement(api, {
    serializers: [jsonApiSerializer, htmlSerializer],
    parsers: [jsonApiParser],
  })({
    playlist: {
      store: memoryStore(() => [row]),
      relations: { tracks: { through, from: 'playlistId', to: 'trackId' } },
      actions: { replace: { can: () => true, run: ({ input }) => Object.assign(row, input) } },
    },
    track: { store: memoryStore(() => [1, 2, 3].map((id) => ({ id }))) },
  });
  const url = 'http://localhost/playlists/1';
  const get = () => server.fetch(new Request(`${url}?include=tracks`));
  const put = (values: object, tag = '*') => {
    const headers = { 'content-type': 'application/json', 'if-match': tag };
    const body = JSON.stringify({ name: 'Mix', ...values });
    return server.fetch(new Request(url, { method: 'PUT', headers, body }));
  };
  const submit = async (chosen: number[]) => {
    const headers = { accept: 'text/html' };
    const page = await (await server.fetch(new Request(url, { headers }))).text();
    const _initial = `${/name="_initial" value="([^"]*)/.exec(page)?.[1]}`.replaceAll('&quot;', '"');
    const body = new URLSearchParams({ _method: 'PUT', _initial, name: 'Mix' });
    for (const [, id] of page.matchAll(/<option value="(\d+)"/g))
      if (chosen.includes(Number(id))) body.append('tracks', `${id}`);
    return server.fetch(new Request(url, { method: 'POST', headers, body }));
  };
  return { row, get, put, submit };
}

test('an include has the order of the pairs', async () => {
  const { data } = await (await open([3, HIDDEN, 1, 2]).get()).json();
  expect(data.relationships.tracks.data.map(({ id }) => id)).toEqual(['3', '1', '2']);
});

test.each([
  [undefined, [3, HIDDEN, 1, 3, 2]],
  [
    [3, 1, 2],
    [3, HIDDEN, 1, 3, 2],
  ],
  [
    [2, 1],
    [2, HIDDEN, 1],
  ],
  [[], [HIDDEN]],
])('a PUT of %j leaves in place the pairs that were not shown', async (tracks, stored) => {
  const { row, put } = open([3, HIDDEN, 1, 3, 2]);
  expect((await put({ tracks })).status).toBe(204);
  expect(row.tracks).toEqual(stored);
});

test('a stale PUT does not undo a new order', async () => {
  const { row, get, put } = open([1, 2, 3]);
  const tag = (await get()).headers.get('etag') as string;
  expect((await put({ tracks: [3, 2, 1] }, tag)).status).toBe(204);
  expect((await put({ tracks: [1, 2, 3] }, tag)).status).toBe(412);
  expect(row.tracks).toEqual([3, 2, 1]);
});

test('a repeated id is refused, not dropped', async () => {
  const { row, put } = open([2]);
  const reply = await put({ tracks: [3, 1, 3] });
  expect([reply.status, row.tracks]).toEqual([422, [2]]);
  expect(await reply.text()).toContain('Must name each record once');
});

test.each([
  { before: [3, 2], chosen: [1, 2, 3], after: [1, 3, 2] },
  { before: [3, 2, 1], chosen: [1, 3], after: [3, 1] },
  { before: [3, HIDDEN, 1], chosen: [1, 2, 3], after: [3, HIDDEN, 2, 1] },
  { before: [3, 2], chosen: [], after: [] },
])('a page that chooses $chosen keeps the order of $before', async ({ before, chosen, after }) => {
  const { row, submit } = open(before);
  expect([(await submit(chosen)).status, row.tracks]).toEqual([303, after]);
});
