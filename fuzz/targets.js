// What the fuzzer runs. A target throws when it finds a fault; refusing input with a LinksError is no fault.
import { collectionHalParser, collectionHalSerializer, validate } from '@links/collection-hal';
import { Link, LinksError, Resource, UriTemplate } from '@links/core';
import { embeddedSlots, gcParser, gcSerializer, parseEmbedQuery } from '@links/gc-embed';
import { earlyHints, negotiate, pageLinks } from '@links/http';
import { linksOf } from '@links/plugin-kit';
import { halParser, halSerializer } from '@links/serializer-hal';
import { halXmlParser, halXmlSerializer } from '@links/serializer-hal-xml';
import { htmlParser, htmlSerializer } from '@links/serializer-html';
import {
  linksetJsonParser,
  linksetJsonSerializer,
  linksetParser,
  linksetSerializer,
  parseLinkHeader,
  serializeLinkHeader,
} from '@links/serializer-link-header';

const formats = {
  linkset: [linksetParser, linksetSerializer],
  'linkset-json': [linksetJsonParser, linksetJsonSerializer],
  hal: [halParser, halSerializer],
  'hal-xml': [halXmlParser, halXmlSerializer],
  html: [htmlParser, htmlSerializer],
  'collection-hal': [collectionHalParser, collectionHalSerializer],
  gc: [gcParser, gcSerializer],
};

function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (!LinksError.is(error)) throw error;
  }
}

function withLowerCaseRels(link) {
  return new Link(
    link.getHref(),
    link.getRels().map((rel) => rel.toLowerCase()),
  );
}

/** Each relation's expanded name with each of its hrefs, as a header would carry them. */
function targetsOf(resource) {
  const { links } = parseLinkHeader(serializeLinkHeader(linksOf(resource).map(withLowerCaseRels)));
  return JSON.stringify(
    [
      ...new Set(links.flatMap(({ href, rels }) => rels.map((rel) => `${rel.toLowerCase()} ${href.trim()}`))),
    ].sort(),
  );
}

/** Whatever was read can be written in any format. That reads back, with the same links unless a loss was reported. */
function checkWritable(resource, choice) {
  const header = serializeLinkHeader(resource);
  if (/[^ -~]/.test(header)) throw new Error('The header is not printable ASCII');
  earlyHints(resource);
  for (const rel of Object.keys(resource.embedded)) embeddedSlots(resource, rel);
  for (const action of resource.actions)
    validate({ fields: action.fields.map((field) => ({ ...field, pattern: undefined })) }, resource.state);

  const [name, [parser, serializer]] = Object.entries(formats)[choice % 7];
  let isLossy = false;
  const options = {
    onWarning: () => {
      isLossy = true;
    },
  };
  const text = serializer.serialize(resource, options);
  const back = parser.parse(text, {
    headers: new Headers(serializer.headers?.(resource, options)),
    maxDepth: Infinity,
  });
  if (!isLossy && targetsOf(back) !== targetsOf(resource))
    throw new Error(`Links changed silently in ${name}`);
}

function reading(parse) {
  return (bytes, choice) => {
    const options = { onWarning() {}, base: choice % 3 ? undefined : 'https://example.com/a/b?c' };
    const resource = unlessRefused(() => parse(bytes, options));
    if (resource) checkWritable(resource, choice);
  };
}

/** The small grammars: URI templates, `Accept`, `_embed` and paging URLs. */
function strings(bytes) {
  const text = Buffer.from(bytes).toString();
  const template = unlessRefused(() => new UriTemplate(text));
  if (template && new Link(text).isTemplated() !== template.variables.length > 0)
    throw new Error('isTemplated disagrees with UriTemplate');
  const values = [text, [text, ''], { [text]: text }];
  const expanded = unlessRefused(() =>
    template?.expand(Object.fromEntries(template.variables.map((name, index) => [name, values[index % 3]]))),
  );
  if (/[^!-~]|[{}<>"]/.test(expanded ?? '')) throw new Error('An expansion is no URI');
  negotiate(text, [halSerializer, htmlSerializer]);
  parseEmbedQuery(text);
  if (pageLinks(text, { page: 2, perPage: 1, total: 3 }).links.some((link) => link.isTemplated()))
    throw new Error('A paging link is a template');
}

const { linkset, ...documents } = formats;
export const targets = {
  'link-header': reading((bytes, options) =>
    bytes.length % 2
      ? linkset[0].parse(bytes, options)
      : new Resource({ links: parseLinkHeader(Buffer.from(bytes).toString('latin1'), options) }),
  ),
  ...Object.fromEntries(Object.entries(documents).map(([name, [parser]]) => [name, reading(parser.parse)])),
  strings,
};
