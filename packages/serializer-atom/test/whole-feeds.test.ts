import { createClient } from '@links/client';
import { atomParser, parseAtom, serializeAtom } from '@links/serializer-atom';
import { expect, test } from 'vitest';

const feed = (id, more = '') =>
  `<feed xmlns="http://www.w3.org/2005/Atom" xmlns:os="http://a9.com/-/spec/opensearch/1.1/">
    <id>urn:feed</id>${more}<entry><id>urn:${id}</id></entry>
  </feed>`;
const ARCHIVE = '<link rel="prev-archive" href="/archive"/>';
const total = (count) => `<os:totalResults>${count}</os:totalResults>`;

async function idsOf(first) {
  const documents = { '/': first, '/archive': feed('archived'), '/2': feed('paged') };
  const headers = { 'content-type': 'application/atom+xml' };
  const fetch = async (url) => new Response(documents[new URL(url).pathname], { headers });
  const ids = [];
  for await (const entry of createClient({ parsers: [atomParser], fetch }).items('http://127.0.0.1/'))
    ids.push(entry.resource.state.id);
  return ids;
}

test.each([
  [ARCHIVE, ['urn:new', 'urn:archived']],
  [`${ARCHIVE}<link rel="next" href="/2"/>`, ['urn:new', 'urn:paged']],
  [total(1), ['urn:new']],
  [total('many'), ['urn:new']],
])('a feed with %s is listed whole', async (more, ids) => {
  expect(await idsOf(feed('new', more))).toEqual(ids);
});

test('a feed whose total is above its entries, with no way on, is incomplete', async () => {
  await expect(idsOf(feed('new', total(50)))).rejects.toMatchObject({ code: 'incomplete' });
});

test('an archived feed is written back with its total, and as no paged one', () => {
  const text = serializeAtom(parseAtom(feed('new', ARCHIVE + total(0))));
  expect(text.match(/<link.*/g)).toEqual([ARCHIVE]);
  expect(parseAtom(text).state.total).toBe(0);
});
