import { readdirSync, readFileSync } from 'node:fs';
import { Action, Link, Resource } from '@links/core';
import { refusal, refusalOf, represent } from '@links/http';
import { createJsonApiSerializer, parseJsonApi, parseJsonApiQuery } from '@links/serializer-json-api';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { expect, test } from 'vitest';
import { thrown } from '../support/index.ts';
import { sharedPath } from '../support/shared.ts';

const load = (path) => JSON.parse(readFileSync(sharedPath('documents/apis', path), 'utf8'));
const isValid = addFormats(new Ajv({ strict: false })).compile(load('json-api-schema/schema.json'));
const serializer = createJsonApiSerializer();

function expectValid(text) {
  const document = JSON.parse(text);
  isValid(document);
  expect(isValid.errors).toBeNull();
  return document;
}

const keyOf = ({ type, id }) => `${type} ${id}`;
const compound = readdirSync(sharedPath('documents/apis'), { recursive: true }).filter(
  (file) =>
    file.endsWith('.jsonapi.json') && isValid(load(file)) && [load(file).data].flat()[0]?.relationships,
);

test('there are documents to try', () => expect(compound.length).toBeGreaterThan(5));

test.each(compound)(
  '%s, served with each include and a sparse fieldset, is valid and has just that',
  (file) => {
    const given = load(file);
    const primary = [given.data].flat();
    const [{ type, relationships }] = primary;
    for (const name of Object.keys(relationships)) {
      const url = `/?${new URLSearchParams({ include: name, [`fields[${type}]`]: name, 'filter[a]': '"<{ é' })}`;
      const { data, included } = expectValid(serializer.serialize(parseJsonApi(given), { url }));
      const linked = primary.flatMap((object) => object.relationships?.[name]?.data ?? []).map(keyOf);
      const expected = (given.included ?? []).map(keyOf).filter((key) => linked.includes(key));
      expect(included.map(keyOf).sort()).toEqual([...new Set(expected)].sort());
      const [first] = [data].flat();
      expect([first.attributes, Object.keys(first.relationships)]).toEqual([undefined, [name]]);
    }
  },
);

const violation = { field: 'a/b.c~', rule: 'type', message: 'Wrong' };
const tag = new Resource({
  shape: { identity: { type: 'tags', id: '1' } },
  links: new Link('https://example.com/tags/1', 'self'),
  isPlaceholder: true,
});

test.each([
  refusal({ status: 404, type: 'https://example.com/gone' }),
  refusal({
    action: new Action({ name: 'a', method: 'POST' }),
    violations: [violation, violation],
    detail: 'No',
  }),
  refusalOf(thrown('invalid', () => parseJsonApiQuery('/?__proto__=1'))),
  refusalOf(new Error('secret')),
  new Resource({
    shape: { identity: { type: 'books', id: '1' } },
    state: { type: 'novel' },
    links: new Link('https://example.com/tags/1', 'tags'),
    embedded: { tags: [tag] },
  }),
])('a refusal, or a resource with references, is valid (%#)', (content) => {
  const { body, headers } = represent(content, {
    accept: 'application/vnd.api+json',
    serializers: [serializer],
  });
  expect(headers['content-type']).toBe('application/vnd.api+json');
  expectValid(body);
});
