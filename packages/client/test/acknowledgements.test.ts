// A PUT erases nothing that was read, also from a reply that does not show it.
import { jsonParser } from '@links/serializer-json';
import { describe, expect, test } from 'vitest';
import { rejection } from '../../../tests/support/index.ts';
import { API, json, stubbed } from './support.js';

const record = { id: 'p', name: 'Oar', note: 'ash' };
const answering = (reply, read = record) =>
  stubbed(({ method }) => (method === 'GET' ? read : reply()), { parsers: [jsonParser] });

describe.each([
  ['an acknowledgement', () => json({ ok: true, id: 'p', rev: '2' }, { location: `${API}/b/p` }, 201)],
  ['no content', () => new Response(null, { status: 204, headers: { 'content-location': `${API}/b/p` } })],
])('after %s', (_, reply) => {
  test.each([
    ['put', async (client) => (await client.get(`${API}/b/p`)).put(record)],
    ['patch', async (client) => (await client.get(`${API}/b/p`)).patch({ name: 'Oar' })],
    ['a create', (client) => client.request(`${API}/b`, { method: 'POST', body: record })],
  ])('of %s, only a whole record is put', async (_, write) => {
    const { client, requests } = answering(reply);
    const written = await write(client);
    const sent = requests.length;
    for (const visit of [written, client.restore(written.snapshot())])
      await rejection('missing', visit.put({ ...visit.resource.state, name: 'Paddle' }));
    expect(requests).toHaveLength(sent);
    await written.put({ ...record, name: 'Paddle' });
    expect(JSON.parse(requests.at(-1).body)).toMatchObject({ ...record, name: 'Paddle' });
  });
});

test('a reply that is the record need not show a write-only member, or one that was removed', async () => {
  const { client, requests } = answering(() => ({ id: 'p', name: 'Oar' }));
  const written = await (await client.get(`${API}/b/p`)).put({ id: 'p', name: 'Oar', password: 'x' });
  await written.put({ ...written.resource.state, name: 'Paddle' });
  expect(requests.at(-1).body).toBe('{"id":"p","name":"Paddle"}');
});

test('a document that passes for a page has no record to spread', async () => {
  const { client } = answering(() => ({}), { id: 'p', n: 1, items: [{ a: 1 }], next: '/b/q' });
  const visit = await client.get(`${API}/b/p`);
  await rejection('missing', visit.put({ ...visit.record, z: 1 }));
  expect((await visit.put({ ...visit.resource.state, z: 1 })).status).toBe(200);
});

test.each([
  'fields[book]=name',
  '_fields=name',
  '$select=name',
  'attributes=name',
  'excludedAttributes=a',
  '_elements=name',
  'projection=short',
])('a record that was read with ?%s is not put', async (query) => {
  const visit = await answering(() => ({})).client.get(`${API}/b/p?${query}`);
  await rejection('missing', visit.put({ ...visit.record }));
  expect((await visit.patch({ name: 'Paddle' })).status).toBe(200);
});

test('a rename after an acknowledgement leaves no address, also from a snapshot', async () => {
  const { client } = answering(() => ({ ok: true }));
  const written = await (await client.get(`${API}/b/oar`)).patch({ note: 'elm' });
  for (const visit of [written, client.restore(JSON.parse(JSON.stringify(written.snapshot())))]) {
    expect((await visit.patch({ note: 'oak' })).address).toBe(`${API}/b/oar`);
    expect((await visit.patch({ name: 'Paddle' })).address).toBeUndefined();
  }
});

test.each([
  ['oar', { name: 'Paddle' }, undefined],
  ['oar', { note: 'elm' }, `${API}/b/oar`],
  ['7', { name: 'Paddle' }, `${API}/b/7`],
])('a summary at %s that lacks its name, after an acknowledged %j, is at %s', async (key, body, address) => {
  const list = [{ note: 'ash', links: { self: `/b/${key}` } }];
  const { value } = await answering(() => ({ ok: true }), list)
    .client.items(`${API}/b`)
    .next();
  expect((await value.patch(body)).address).toBe(address);
});
