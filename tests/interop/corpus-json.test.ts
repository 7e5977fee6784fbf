import { readFileSync } from 'node:fs';
import { LinksError, UriTemplate } from '@links/core';
import { parseHal, toHal } from '@links/serializer-hal';
import { describe, expect, test } from 'vitest';
import { corpusFiles, sharedPath } from '../support/shared.ts';

const readJson = (file) =>
  JSON.parse(readFileSync(sharedPath('corpus', file), 'utf8').replace(/^\ufeff/, ''));
const mapShape = (value, change) => (Array.isArray(value) ? value.map(change) : change(value));
const mapValues = (record, change) =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, change(value, key)]));

/** A document after the changes that a round trip is allowed to make. */
function normalised({ _links = {}, _embedded = {}, ...document }) {
  const link = ({ templated, rel, ...rest }) =>
    rest.href.includes('{') ? { ...rest, templated: true } : rest;
  if (Object.keys(_links).length) {
    document._links = mapValues(_links, (value, rel) =>
      mapShape(rel === 'curies' ? [value].flat() : value, link),
    );
  }
  if (Object.keys(_embedded).length)
    document._embedded = mapValues(_embedded, (value) => mapShape(value, normalised));
  return document;
}

describe('HAL JSON', () => {
  const files = corpusFiles('.json');
  test('the corpus is whole', () => expect(files.length).toBeGreaterThanOrEqual(43));
  test.each(files)('%s makes the round trip', (file) => {
    expect(toHal(parseHal(readFileSync(sharedPath('corpus', file))))).toEqual(normalised(readJson(file)));
  });
});

describe('URI templates', () => {
  const cases = ['spec-examples', 'spec-examples-by-section', 'extended-tests', 'negative-tests']
    .flatMap((name) => Object.values(readJson(`uritemplate-test/${name}.json`)))
    .flatMap(({ variables, testcases }) =>
      testcases.map(([text, expected]) => ({ text, expected, variables })),
    );

  test('the suite is whole', () => expect(cases).toHaveLength(270));
  test.each(cases)('$text', ({ text, expected, variables }) => {
    const expand = () => new UriTemplate(text).expand(variables);
    if (expected !== false) expect([expected].flat()).toContain(expand());
    // The suite refuses hyphens in names; real servers send them.
    else if (/\{\??[\w,]*default-graph-uri\}/.test(text)) expect(expand()).toContain('www.example');
    else expect(expand).toThrow(LinksError);
  });
});
