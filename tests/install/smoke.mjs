// Uses every package once. It runs on each runtime, and as a browser bundle.
import { createClient } from '@links/client';
import { collectionHalParser, collectionHalSerializer, validate } from '@links/collection-hal';
import { Action, Link, Resource } from '@links/core';
import { gcParser, gcSerializer, withEmbedding } from '@links/gc-embed';
import { respond } from '@links/http';
import { formatChecks } from '@links/plugin-kit/conformance';
import { halParser, halSerializer } from '@links/serializer-hal';
import { halXmlParser, halXmlSerializer } from '@links/serializer-hal-xml';
import { htmlParser, htmlSerializer } from '@links/serializer-html';
import { linksetParser, linksetSerializer } from '@links/serializer-link-header';

const carries = { templates: true, state: true, embedded: true };
const formats = [
  { parser: halParser, serializer: halSerializer, carries },
  { parser: halXmlParser, serializer: halXmlSerializer, carries },
  { parser: gcParser, serializer: gcSerializer, carries },
  {
    parser: collectionHalParser,
    serializer: collectionHalSerializer,
    carries: { ...carries, actions: true },
  },
  { parser: linksetParser, serializer: linksetSerializer },
  {
    parser: htmlParser,
    serializer: htmlSerializer,
    carries: { templates: 'shown', state: 'shown', embedded: 'shown', actions: 'shown' },
  },
];
const resource = new Resource({ links: new Link('/2', 'next', { title: '茶', embeddable: true }) });
const handler = withEmbedding(
  (request) => respond(request, resource, { serializers: formats.map(({ serializer }) => serializer) }),
  { root: '/' },
);
const fetch = (url, init) => handler(new Request(url, init));

async function main() {
  const seen = [];
  for (const format of formats) {
    for (const { run } of formatChecks(format)) run();
    const visit = await createClient({ parsers: [format.parser], fetch }).get(
      `https://example.com/${format.parser === gcParser ? '?_embed' : ''}`,
    );
    const next = await visit.follow('next');
    seen.push(`${next.resource.getLink('next').title}${next.isEmbedded ? '+' : ''}`);
  }
  const [violation] = validate(
    new Action({ name: 'a', method: 'POST', fields: [{ name: 'n', pattern: '\\d' }] }),
    { n: 'x' },
  );
  console.log(`${seen.join('')} ${violation.rule}`);
}

main();
