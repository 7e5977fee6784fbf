import { fill, long, MOST, name, nested, times } from './text.js';

const embedding = (rel, members) => `{"_embedded":{"${rel}":[${members}]}}`;
const curie = (length) => `"curies":[{"name":"p","href":"http://a/${long(length)}/{rel}"}]`;

/** State that any JSON reader passes on to the writers. */
const state = {
  'millions of numbers': () => `{"a":[${fill('0')}]}`,
  'millions of lists': () => `{"a":[${fill('[]')}]}`,
  'a million keys': () => `{"茶":0,${fill((index) => `"${name(index)}":0`)}}`,
  'small records in state': () => `{"a":[${times(MOST, '{"a":0,"b":[]}')}]}`,
  'a long key over a list': () => `{"${long(100_000)}":[${times(100_000, '0')}]}`,
  'deep state with many lines': () =>
    nested(250, '{"a":', `{${times(500_000, (index) => `"${name(index)}":0`)}}`, '}'),
  'text that is all escapes': () => `{"a":"茶${fill('&', '')}"}`,
};

export const hal = {
  ...state,
  'millions of empty items': () => embedding('item', fill('{}')),
  'the most items': () => embedding('item', times(MOST, '{"a":0,"b":""}')),
  'the most relations': () =>
    embedding('item', times(20_000, `{"_embedded":{${times(24, (index) => `"${name(index)}":{}`)}}}`)),
  'the most relations of one resource': () =>
    `{"_embedded":{${times(MOST, (index) => `"${name(index)}":{}`)}}}`,
  'the most links': () => `{"_links":{"a":[${times(MOST, '{"href":"?a"}')}]}}`,
  'the most templates': () => `{"_links":{"a":[${times(460_000, '{"href":"{?a}"}')}]}}`,
  'a template with millions of variables': () => `{"_links":{"a":{"href":"{?${fill('a')}}"}}}`,
  'a long relation over many items': () => embedding(long(100_000), times(100_000, '{"a":0}')),
  'a long relation over many links': () =>
    `{"_links":{"${long(100_000)}":[${times(100_000, '{"href":"a"}')}]}}`,
  'a long prefix on many links': () =>
    `{"_links":{${curie(1e6)},${times(100_000, (index) => `"p:${index}":{"href":"a"}`)}}}`,
  'a long prefix on many embedded relations': () =>
    `{"_links":{${curie(1e6)}},"_embedded":{${times(100_000, (index) => `"p:${index}":{"a":0}`)}}}`,
  'a long prefix that many items inherit': () =>
    `{"_links":{${curie(100_000)}},"_embedded":{"item":[${times(50_000, '{"_links":{"p:a":{"href":"a"}}}')}]}}`,
  'many prefixes that fit many relations': () =>
    `{"_links":{"curies":[${times(50_000, (index) => `{"name":"${name(index)}","href":"a:{rel}${index}"}`)}],${times(50_000, (index) => `"a:${index}z":{"href":"a"}`)}}}`,
  'a long href with many attributes to report': () =>
    `{"_links":{"a":{"href":"${long(1e6)}",${times(200_000, (index) => `"${name(index)}":null`)}}}}`,
  'a long relation over many faults': () => `{"_links":{"${long(1e6)}":[${times(200_000, '0')}]}}`,
  'sparse rows under long headings': () =>
    embedding('item', `{${times(8, (index) => `"${index}${long(60, '&')}":0`)}},${times(400_000, '{}')}`),
  'many items deep down': () =>
    nested(80, '{"_embedded":{"item":[{},', embedding('item', times(200_000, '{"a":0}')), ']}}'),
};

const template = (members) =>
  `{"_links":{"self":{"href":"a"}},"_templates":{"default":{"method":"POST",${members}}}}`;

export const halForms = {
  'the most fields': () =>
    template(`"properties":[${times(450_000, (index) => `{"name":"${name(index)}"}`)}]`),
  'the most fields of one name': () => template(`"properties":[${times(MOST, '{"name":"a"}')}]`),
  'millions of choices': () => template(`"properties":[{"name":"a","options":{"inline":[${fill('0')}]}}]`),
  'a long name over many radios': () =>
    template(
      `"properties":[{"name":"${long(1e6)}","type":"radio","options":{"inline":[${times(100_000, String)}]}}]`,
    ),
  'a long name over many selected values': () =>
    template(
      `"properties":[{"name":"${long(1e6)}","type":"hidden","options":{"inline":[0],"selectedValues":[${times(100_000, String)}]}}]`,
    ),
  'the most actions': () =>
    `{"_links":{"self":{"href":"a"}},"_templates":{${times(MOST, (index) => `"${name(index)}":{}`)}}}`,
  'many actions under a long self': () =>
    `{"_links":{"self":{"href":"${long(1e6)}"}},"_templates":{${times(100_000, (index) => `"${name(index)}":{"method":"PUT"}`)}}}`,
  'a target with millions of parameters': () =>
    `{"_templates":{"default":{"method":"GET","target":"?${fill('a', '&')}"}}}`,
};

export const collectionHal = {
  'the most items': () => embedding('_items', times(MOST, '{"a":0,"b":""}')),
  'the most collections': () => embedding('_items', fill('{"_schema":"collection"}')),
  'the most actions': () => `{"_actions":{${fill((index) => `"${name(index)}":{"method":"A"}`)}}}`,
  'the most fields': () => `{"_fields":{"update":{${fill((index) => `"${name(index)}":[]`)}}}}`,
  'a long title of a choice in many rows': () =>
    `{"_fields":{"self":{"a":{"choices":{"items":[{"value":0,"title":"${long(1e6)}"}]}}}},"_embedded":{"_items":[${times(100_000, '{"a":0}')}]}}`,
};

export const gc = {
  'millions of empty items': () => `[${fill('{}')}]`,
  'a long relation over many slots': () => embedding(long(100_000), times(100_000, '[{}]')),
  'millions of empty lists': () => `[${fill('[]')}]`,
  'millions of empty slots': () => embedding('a', fill('[]')),
  'the most items and lists': () => `[${times(MOST, '{"a":0}')},${times(65_000, '[]')}]`,
  'the most implied prefixes': () => `[${times(260_000, '{"_links":{"wp:a":[]},"b":0}')}]`,
  'many items with implied prefixes': () => `[${times(50_000, '{"_links":{"wp:a":{"href":"a"}}}')}]`,
};

export const json = {
  'millions of empty items': () => `[${fill('{}')}]`,
  'millions of scalars': () => `[${fill('0')}]`,
  'the most scalars': () => `[${times(MOST, '0')}]`,
  'the most items': () => `[${times(MOST, '{"a":0,"b":""}')}]`,
  'the most links as members': () => `{${times(470_000, (index) => `"${name(index)}_url":"/"`)}}`,
  'the most links as text': () => `{"links":{${fill((index) => `"${name(index)}":"/"`)}}}`,
  'the most items with a link': () => `[${times(MOST, '{"url":"/a"}')}]`,
  'a long link with many relations': () =>
    `{"links":[{"href":"/${long(1e6)}","rel":"${times(200_000, name, ' ')}"}]}`,
  'a long name over many links': () => `{"${long(1e6)}_links":[${times(100_000, '{"rel":"a","href":"a"}')}]}`,
  'many actions': () => `{"links":[${times(200_000, '{"rel":"a","href":"a","method":"PUT"}')}]}`,
};
