// What we write back, against the original text. Neither side is seen through our model, which cannot miss what it
// never held.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { formats } from '../../examples/formats.js';
import { jsonFacts, missingFrom, xmlFacts } from '../support/facts.ts';
import { listen, thrown } from '../support/index.ts';
import { sharedPath } from '../support/shared.ts';

/** By extension. JSON Schemas, which have none of these, are plain JSON. */
const FORMAT_IDS = {
  '.atom.xml': 'atom',
  '.collection.json': 'collection-json',
  '.hal-forms.json': 'hal-forms',
  '.jsonapi.json': 'json-api',
  '.siren.json': 'siren',
  '.json': 'json',
};
const REFUSED = /(?:data_can_not_be_a_string|invalid_root)\.jsonapi\.json$/;

/** The members that mean the same when they are absent. State is not among them. */
const OPTIONAL = {
  'collection-json': /^collection\/(?:links|items\/href)$/,
  'hal-forms': /^_templates\/[^/]+\/(?:title|contentType|properties\/options\/link\/templated)$/,
  'json-api': /(?:links\/\w+|data\/attributes|relationships\/\w+)$/,
  siren: /^(?:entities\/)*(?:entities|actions\/fields\/value\/selected)$/,
};

const RSS_AS_ATOM = {
  rss: 'feed',
  channel: 'feed',
  description: 'subtitle',
  summary: 'subtitle',
  copyright: 'rights',
  lastBuildDate: 'updated',
  author: 'author/name',
  item: 'entry',
  'item/title': 'entry/title',
  'item/guid': 'entry/id',
  'item/pubDate': 'entry/published',
  'item/description': 'entry/summary',
  'item/encoded': 'entry/content',
  'item/author': 'entry/author/name',
  'item/enclosure/@url': 'entry/link/@href',
};

/** Where Atom has what RSS has at this path. */
function atomPathOf({ path, value }) {
  const own = path.replace(/^rss\/channel\//, '');
  const renamed = RSS_AS_ATOM[own] ?? own.replace(/^item/, 'entry').replace('enclosure', 'link');
  const full = /^rss(?:\/channel)?$/.test(path) ? 'feed' : `feed/${renamed}`;
  return full.endsWith('/link') && value ? `${full}/@href` : full;
}

/** For each entry of the list in docs/formats.md: whether it accounts for a fact that was not written as it was. */
const UNREPORTED = {
  'Empty members': ({ path, value }, { id }) =>
    /^(?:null|""|\[\]|\{\}|false|"false")$/.test(JSON.stringify(value)) && OPTIONAL[id]?.test(path),

  Spelling: ({ path, value }, { has }) =>
    (path.endsWith('/method') && has(path, (own) => own === value.toUpperCase())) ||
    (/\/(?:id|type|required|readOnly)$/.test(path) && has(path, (own) => `${own}` === `${value}`)) ||
    (/\/(?:title|summary|content)\/@type$/.test(path) && value === 'text'),

  Repeats: ({ pointer }, { id, text }) => {
    const index = id === 'collection-json' && /^\/collection\/links\/(\d+)\//.exec(pointer)?.[1];
    const { href, links } = index ? JSON.parse(text).collection : {};
    return index && links[index].rel === 'self' && links[index].href === href;
  },

  RSS: (fact, { has }) => {
    const { path, value } = fact;
    if (!/^rss\b/.test(path)) return false;
    if (/^rss\/@version$|\/guid\/@isPermaLink$/.test(path)) return true;
    const isSame = (own) => own === value || (path.endsWith('Date') && Date.parse(own) === Date.parse(value));
    return has(atomPathOf(fact), isSame);
  },

  XML: ({ path, names, value }, { has }) => {
    if (path.endsWith('/content/@type')) return value === 'xhtml' && has(path, (own) => own === 'html');
    const [, content, inner] = /^(.*\/content)(\/div.*)?$/.exec(path) ?? [];
    const markup = /^\/div\//.test(inner) ? [`<${names.at(-1)}>`, value] : [value];
    return content && has(content, (own) => markup.every((part) => own.includes(part)));
  },
};

/** A warning has the place of a JSON member or of one around it, and the name of an XML element or attribute. */
function isReported({ pointer, names }, warnings) {
  return warnings.some(({ at, message }) =>
    names
      ? names.some(
          (name) => message.startsWith(`Left out <${name}>,`) || message.startsWith(`Left out ${name},`),
        )
      : at && `${pointer}/`.startsWith(`${at}/`),
  );
}

function formatOf(file) {
  const [, id] = Object.entries(FORMAT_IDS).find(([extension]) => file.endsWith(extension));
  return formats.find((format) => format.id === id);
}

/** Each fact that is neither written back nor reported, with the entry of the list that accounts for it. */
function silentChanges(file, spoil = (written) => written) {
  const { id, parser, serializer } = formatOf(file);
  const bytes = readFileSync(sharedPath('documents', file));
  const { onWarning, warnings } = listen();
  const factsOf = id === 'atom' ? xmlFacts : jsonFacts;
  const written = factsOf(spoil(serializer.serialize(parser.parse(bytes, { onWarning }), { onWarning })));
  const has = (path, fits) => written.some((own) => own.path === path && fits(own.value));
  const context = { id, text: `${bytes}`, has };
  return missingFrom(written, factsOf(context.text))
    .filter((fact) => !isReported(fact, warnings))
    .map((fact) => ({
      ...fact,
      entry: Object.keys(UNREPORTED).find((key) => UNREPORTED[key](fact, context)),
    }));
}

const unlisted = (changes) => changes.filter(({ entry }) => !entry).map(({ path, value }) => [path, value]);

const files = readdirSync(sharedPath('documents'), { recursive: true })
  .filter((file) => /\.(?:json|xml)$/.test(file))
  .sort();
const readable = files.filter((file) => !REFUSED.test(file));

test('the documents are there', () => expect(files.length).toBeGreaterThanOrEqual(230));

test.each(readable)('all of %s is written back, reported or listed', (file) =>
  expect(unlisted(silentChanges(file))).toEqual([]),
);

test.each(files.filter((file) => REFUSED.test(file)))('%s is refused', (file) => {
  thrown('invalid', () => silentChanges(file));
});

test('docs/formats.md lists what is dropped without a report, and each entry has a document', () => {
  const page = readFileSync(new URL('../../docs/formats.md', import.meta.url), 'utf8');
  const section = page.split('\n## ').find((each) => each.startsWith('Dropped without a report'));
  const listed = [...section.matchAll(/^- \*\*(.+?):\*\*/gm)].map(([, name]) => name);
  const needed = new Set(readable.flatMap((file) => silentChanges(file)).map(({ entry }) => entry));
  expect(listed.sort()).toEqual([...needed].sort());
});

describe('the comparison finds a planted loss', () => {
  test.each([
    ['apis/readium/opds1-entry.atom.xml', /<category.*/, 'entry/category/@term'],
    ['apis/feed-rs/xml-base.atom.xml', / xml:base="[^"]*"/, 'feed/entry/content/@base'],
    ['apis/rss-parser/rss-pagination.atom.xml', /<published>.*/, 'rss/channel/item/pubDate'],
    ['forms/siren-spec/order.siren.json', /"class":\["order"\],/, 'class'],
  ])('in %s', (file, part, path) => {
    const changes = unlisted(silentChanges(file, (written) => written.replace(part, '')));
    expect(changes.map(([own]) => own)).toContain(path);
  });
});
