import { fill, long, MOST, name, nested, times } from './text.js';

const rels = (count) => times(count, (index) => `"${name(index)}"`);
const action = (fields) => `{"actions":[{"name":"a","href":"a","method":"POST","fields":[${fields}]}]}`;

export const siren = {
  'two relations at every depth': () =>
    `{"entities":[${nested(100, '{"rel":["a","b"],"entities":[', '', ']}')}]}`,
  'one large entity under many relations': () =>
    `{"entities":[{"rel":[${rels(100)}],"properties":{"a":"茶${long(7e6, '&')}"}}]}`,
  'many entities under many relations': () =>
    `{"entities":[${fill(`{"rel":[${times(26, (index) => `"${(index + 10).toString(36)}"`)}]}`)}]}`,
  'a long link with many relations': () => `{"links":[{"href":"${long(1e6)}","rel":[${rels(200_000)}]}]}`,
  'a million relations': () => `{"links":[{"href":"a","rel":[${rels(990_000)}]}]}`,
  'the most entities': () => `{"entities":[${times(MOST, '{"rel":["a"]}')}]}`,
  'the most fields': () => action(times(450_000, (index) => `{"name":"${name(index)}"}`)),
  'the most choices': () => action(`{"name":"a","type":"radio","value":[${times(MOST, '{"value":0}')}]}`),
  'the most actions': () => `{"actions":[${fill((index) => `{"name":"${name(index)}","href":"a"}`)}]}`,
};

const collection = (members) => `{"collection":{"href":"/a",${members}}}`;
const items = (count) => `"items":[${times(count, (index) => `{"href":"${index}"}`)}]`;
const template = (data) => `"template":{"data":[${data}]}`;

export const collectionJson = {
  'many items and a large template': () =>
    collection(`${items(3000)},${template(times(3000, (index) => `{"name":"${name(index)}"}`))}`),
  'many items with a value for a large template': () =>
    collection(
      `"items":[${times(50_000, (index) => `{"href":"${index}","data":[{"name":"k0","value":${index}}]}`)}],${template(times(50_000, (index) => `{"name":"${name(index)}"}`))}`,
    ),
  'many items and a long prompt': () =>
    collection(`${items(50_000)},${template(`{"name":"a","prompt":"${long(1e6)}"}`)}`),
  'the most items with implied actions': () =>
    collection(`"items":[${times(MOST, '{"href":"a"}')}],${template('{"name":"a"}')}`),
  'millions of empty items': () => collection(`"items":[${fill('{}')}]`),
  'the most data': () => collection(`"items":[{"data":[${times(MOST, '{"name":"a"}')}]}]`),
  'a long link with many relations': () =>
    collection(`"links":[{"href":"${long(1e6)}","rel":"${times(200_000, name, ' ')}"}]`),
  'the most queries': () => collection(`"queries":[${fill('{"rel":"a","href":"a"}')}]`),
};
