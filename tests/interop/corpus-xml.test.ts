import { readFileSync } from 'node:fs';
import { parseHal } from '@links/serializer-hal';
import { parseHalXml, serializeHalXml } from '@links/serializer-hal-xml';
import { expect, test } from 'vitest';
import { strict } from '../support/index.ts';
import { corpusFiles, sharedPath } from '../support/shared.ts';
import { readWithSaxes } from '../support/xml.ts';

const files = corpusFiles('.xml');
const read = (file) => readFileSync(sharedPath('corpus', file));

function asText({ links, state, embedded }) {
  return {
    links: links.links,
    state: JSON.parse(JSON.stringify(state), (_, value) => (typeof value === 'object' ? value : `${value}`)),
    embedded: Object.entries(embedded).map(([rel, value]) => [rel, [value].flat().map(asText)]),
  };
}

test('the corpus has five producers', () => {
  expect(new Set(files.map((file) => file.split('/')[0])).size).toBe(5);
});

test.each(files)('%s is read whole, and reads back the same once written', (file) => {
  const resource = parseHalXml(read(file), strict);
  const xml = serializeHalXml(resource, strict);
  expect(parseHalXml(xml, strict)).toEqual(resource);
  const hrefsIn = (text) =>
    readWithSaxes(text)
      .tags.flatMap(({ attributes }) => attributes.href?.value ?? [])
      .sort();
  expect(hrefsIn(xml)).toEqual(hrefsIn(`${read(file)}`));
});

test.each(files.filter((file) => file.startsWith('halbuilder')))('%s equals its JSON twin', (file) => {
  expect(asText(parseHalXml(read(file)))).toEqual(asText(parseHal(read(file.replace(/xml$/, 'json')))));
});
