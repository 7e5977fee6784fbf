// No false alarms: a recorded reply that leads nowhere is taken for the last page, whichever parser reads it.
import { readdirSync, readFileSync } from 'node:fs';
import { createClient } from '@links/client';
import { gcParser } from '@links/gc-embed';
import { atomParser } from '@links/serializer-atom';
import { halParser } from '@links/serializer-hal';
import { halXmlParser } from '@links/serializer-hal-xml';
import { jsonParser } from '@links/serializer-json';
import { jsonApiParser } from '@links/serializer-json-api';
import { expect, test } from 'vitest';
import { corpusFiles, sharedPath } from '../support/shared.ts';

const read = (...path) => readFileSync(sharedPath(...path));
const filesIn = (folder, ending) =>
  readdirSync(sharedPath(folder), { recursive: true }).filter((file) => file.endsWith(ending));

function documents(folder, files, parser) {
  const headers = { 'content-type': parser.mediaTypes[0] };
  return files.map((name) => ({
    name,
    parser,
    headers,
    body: read(folder, name),
    url: 'https://example.com/',
  }));
}

const wordpress = filesIn('wordpress/captures', '.json').flatMap((name) => {
  const { request, status, headers, body } = JSON.parse(read('wordpress/captures', name));
  if (status !== 200 || !body) return [];
  return [gcParser, jsonParser].map((parser) => ({
    name,
    parser,
    headers,
    body: JSON.stringify(body),
    url: request.url,
  }));
});

const recordings = [
  ...wordpress,
  ...documents('corpus', corpusFiles('.json'), halParser),
  ...documents('corpus', corpusFiles('.xml'), halXmlParser),
  ...documents('documents', filesIn('documents', '.links.json'), jsonParser),
  ...documents('documents', filesIn('documents', '.jsonapi.json'), jsonApiParser),
  ...documents('documents', filesIn('documents', '.atom.xml'), atomParser),
];

/** Recordings of a page that is not the last, and has no link to the next. */
const SHOW_MORE = [
  'apis/spring-hateoas/paged.links.json',
  'envelope-collection-embed.json',
  'envelope-collection.json',
];

test('no recorded last page throws incomplete, or asks for another page', async () => {
  const alarms = [];
  let count = 0;
  for (const { name, parser, headers, body, url } of recordings) {
    // It answers from memory, so the hosts that the recordings name are never reached.
    const fetch = () => new Response(body, { headers });
    const client = createClient({ parsers: [parser], fetch });
    const page = await client.get(url).catch(() => undefined);
    const isLinked = page?.resource.getLink('next') && !parser.inferredNextOf?.(page.resource);
    if (!page || isLinked || page.resource.getAction('next') || /rel="next"/.test(page.headers.get('link')))
      continue;
    count++;
    const pages = client.pages(page);
    await pages.next();
    const { done } = await pages.next().catch((error) => error);
    if (!done) alarms.push(name);
  }
  expect(count).toBeGreaterThan(300);
  expect([...new Set(alarms)].sort()).toEqual(SHOW_MORE);
});
