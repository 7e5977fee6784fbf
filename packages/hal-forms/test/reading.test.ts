import { Action, Resource } from '@links/core';
import { halFormsParser, parseHalForms, toHalForms } from '@links/hal-forms';
import { parseValues } from '@links/plugin-kit';
import { parseHal } from '@links/serializer-hal';
import { describe, expect, test } from 'vitest';
import { listen, strict, thrown } from '../../../tests/support/index.ts';

const withProperty = (property) => ({
  _templates: { default: { properties: [{ name: 'a', ...property }] } },
});
const fieldOf = (property, options = strict) =>
  parseHalForms(withProperty(property), options).actions[0].fields[0];
const places = ({ warnings }) => warnings.map(({ at }) => at);

test('a document with no templates reads as HAL', () => {
  const document = { total: 1, _links: { self: { href: '/' } }, _embedded: { item: [{ id: 1 }] } };
  expect(parseHalForms(document, strict)).toEqual(parseHal(document));
  expect(halFormsParser.mediaTypes).toEqual(['application/prs.hal-forms+json', 'application/hal+json']);
  expect(thrown('invalid', () => parseHalForms('[]')).message).toContain('HAL-FORMS');
});

test('templates are actions, at every depth, and never state', () => {
  const send = { method: 'post', target: 'send', title: 'Send', contentType: 'text/plain', hint: 1 };
  const document = { id: 1, _templates: { search: {} }, _embedded: { parcel: { _templates: { send } } } };
  const before = structuredClone(document);
  const read = parseHalForms(document, { ...strict, base: 'https://example.com/a/' });
  expect([read.state, read.actions]).toEqual([{ id: 1 }, [new Action({ name: 'search', method: 'GET' })]]);
  expect(read.getEmbedded('parcel')[0].actions).toEqual([
    new Action({
      name: 'send',
      method: 'POST',
      href: 'https://example.com/a/send',
      title: 'Send',
      contentType: 'text/plain',
      attributes: { hint: 1 },
    }),
  ]);
  expect(document).toEqual(before);
});

test('null and empty members are absent, as older Spring writes them', () => {
  const properties = [
    { name: 'a', regex: '', prompt: '', type: null, value: null, required: '', options: null },
  ];
  const edit = { method: '', target: null, title: null, contentType: '', properties };
  expect(parseHalForms({ _templates: { edit } }, strict).actions).toEqual([
    new Action({ name: 'edit', method: 'GET', fields: [{ name: 'a' }] }),
  ]);
  expect(parseHalForms({ _templates: null }, strict).state).toEqual({});
});

const items = [{ value: 's' }, { value: 'm' }];
const multiple = { multiple: true };

describe.each([
  [
    'constraints',
    {
      prompt: 'A',
      regex: '\\d+',
      type: 'range',
      min: 0,
      max: 9,
      step: 3,
      minLength: 1,
      maxLength: '2',
      value: '',
    },
    {
      title: 'A',
      pattern: '\\d+',
      type: 'range',
      min: 0,
      max: 9,
      step: 3,
      minLength: 1,
      maxLength: 2,
      value: '',
    },
  ],
  [
    'booleans as text',
    { required: 'true', readOnly: 'false', templated: 'false' },
    { required: true, readOnly: false, attributes: { templated: false } },
  ],
  [
    'other members',
    { placeholder: 'A', rows: 2, title: 'B' },
    { attributes: { placeholder: 'A', rows: 2, title: 'B' } },
  ],
  [
    'several choices',
    { options: { inline: ['s', 'm'], selectedValues: ['m'] } },
    { value: ['m'], choices: { items }, attributes: multiple },
  ],
  [
    'none of several',
    { options: { inline: ['s', 'm'], selectedValues: [] } },
    { value: [], choices: { items }, attributes: multiple },
  ],
  [
    'one choice',
    { options: { inline: ['s', 'm'], selectedValues: ['m'], minItems: '0', maxItems: '1' } },
    { value: 'm', choices: { items, minItems: 0, maxItems: 1 } },
  ],
  [
    'none of one',
    { options: { inline: [], selectedValues: [], maxItems: 1 } },
    { choices: { items: [], maxItems: 1 } },
  ],
  [
    "Spring's selection",
    { value: 'm', options: { inline: ['s', 'm'], maxItems: 1 } },
    { value: 'm', choices: { items, maxItems: 1 } },
  ],
  [
    "Spring's selection as a list of one",
    { value: ['m'], options: { inline: ['s', 'm'], maxItems: 1 } },
    { value: 'm', choices: { items, maxItems: 1 } },
  ],
  [
    'a lone value among several choices',
    { value: 'm', options: { inline: ['s', 'm'] } },
    { value: 'm', choices: { items }, attributes: multiple },
  ],
  [
    "Spring's selection of several",
    { value: ['s', 'm'], options: { inline: ['s', 'm'], maxItems: null } },
    { value: ['s', 'm'], choices: { items }, attributes: multiple },
  ],
  [
    'an empty value beside a selection',
    { value: '', options: { inline: ['s', 'm'], selectedValues: 's', maxItems: 1 } },
    { value: 's', choices: { items, maxItems: 1 } },
  ],
  [
    'prompted values',
    {
      options: {
        inline: [
          { prompt: 'One', value: 1, icon: 'i' },
          { prompt: null, value: false },
          { prompt: 3, value: 3 },
          4,
        ],
        maxItems: 1,
      },
    },
    {
      choices: {
        items: [
          { value: 1, title: 'One', attributes: { icon: 'i' } },
          { value: false },
          { value: 3, attributes: { prompt: 3 } },
          { value: 4 },
        ],
        maxItems: 1,
      },
    },
  ],
  [
    'named keys',
    { options: { inline: [{ id: 1, name: 'One' }], valueField: 'id', promptField: 'name', maxItems: 1 } },
    { choices: { items: [{ value: 1, title: 'One' }], valueKey: 'id', titleKey: 'name', maxItems: 1 } },
  ],
  [
    'one key for both',
    { options: { inline: [{ id: 'a' }], valueField: 'id', promptField: 'id', maxItems: 1 } },
    { choices: { items: [{ value: 'a', title: 'a' }], valueKey: 'id', titleKey: 'id', maxItems: 1 } },
  ],
  [
    'linked choices',
    { options: { link: { href: '/sizes{?q}', templated: 'true', type: 'text/csv' }, maxItems: 2 } },
    { choices: { link: { href: '/sizes{?q}', type: 'text/csv' }, maxItems: 2 }, attributes: multiple },
  ],
  [
    'unknown members of options',
    { options: { link: { href: '/sizes', profile: '/p' }, sorted: true, maxItems: 1 } },
    {
      choices: { link: { href: '/sizes' }, maxItems: 1 },
      attributes: { options: { sorted: true, link: { profile: '/p' } } },
    },
  ],
])('a property with %s', (_, property, field) => {
  test('is read', () => expect(fieldOf(property)).toStrictEqual({ name: 'a', ...field }));

  test('is the same after a round trip', () => {
    const read = parseHalForms(withProperty(property));
    expect(parseHalForms(toHalForms(read, strict), strict)).toEqual(read);
  });
});

test('malformed templates and properties are skipped, and each place is named', () => {
  const options = listen();
  const kept = { title: 1, properties: [{}, 'b', { name: 'c', regex: 1, options: 'all' }] };
  const _templates = { a: 1, b: { method: 'g t' }, c: { target: 1 }, 'd/e': kept, f: { properties: {} } };
  expect(parseHalForms({ _templates }, options).actions).toEqual([
    new Action({ name: 'd/e', method: 'GET', fields: [{ name: 'c' }] }),
    new Action({ name: 'f', method: 'GET' }),
  ]);
  expect(places(options).map((at) => at.replace('/_templates', ''))).toEqual([
    '/a',
    '/b',
    '/c',
    '/d~1e/title',
    '/d~1e/properties/0',
    '/d~1e/properties/1',
    '/d~1e/properties/2/regex',
    '/d~1e/properties/2/options',
    '/f/properties',
  ]);
  expect(thrown('invalid', () => parseHalForms({ _templates: 'all' }, strict)).at).toBe('/_templates');
});

test.each([
  [
    { inline: ['s', null, { prompt: 'M' }, ['l']] },
    { items: [{ value: 's' }] },
    ['inline/1', 'inline/2', 'inline/3'],
  ],
  [{ inline: [{}], valueField: 'constructor' }, { items: [], valueKey: 'constructor' }, ['inline/0']],
  [
    { inline: 's', link: { name: 'x' }, minItems: -1, maxItems: [1] },
    {},
    ['inline', 'link', 'minItems', 'maxItems'],
  ],
])('what is malformed in the options %j is skipped', (offered, choices, skipped) => {
  const options = listen();
  expect(fieldOf({ options: offered }, options).choices).toEqual(choices);
  expect(places(options)).toEqual(skipped.map((at) => `/_templates/default/properties/0/options/${at}`));
});

describe('what Spring leaves unsaid', () => {
  const parsed = (property, a) => parseValues(parseHalForms(withProperty(property)).actions[0], { a });

  test.each([
    [{ type: 'range', min: 5, max: 5 }, '01234'],
    [{ type: 'range', min: 0, max: 2147483647 }, 'Frodo'],
    [{ type: 'number', min: 0 }, 9.99],
    [{ type: 'time' }, '10:11:12'],
    [{ type: 'datetime-local' }, '2030-01-02T10:11:12'],
  ])('%j takes %j as it is, and is written back as it was', (property, a) => {
    expect(parsed(property, a)).toEqual({ values: { a }, violations: [] });
    const written = toHalForms(parseHalForms(withProperty(property)), strict);
    expect(written._templates.default.properties).toEqual([{ name: 'a', ...property }]);
  });

  test.each([{ step: 1 }, { value: 2 }, { min: -1 }])('a range with %j is a number', (sign) => {
    const { violations } = parsed({ type: 'range', min: 1, max: 5, ...sign }, '6');
    expect(violations).toMatchObject([{ rule: 'max' }]);
  });

  test.each([
    [{ type: 'number' }, 1.5, ['step']],
    [{ type: 'time' }, '10:11:12', ['step']],
    [{ type: 'range', min: 1, max: 5 }, 6, ['max']],
    [{ type: 'range', min: 1, max: 5, step: 'any' }, 5.5, ['max']],
  ])('a field of %j keeps its rules when it is written and read', (field, a, rules) => {
    const actions = [new Action({ name: 'go', method: 'POST', fields: [{ name: 'a', ...field }] })];
    const [read] = parseHalForms(toHalForms(new Resource({ actions }))).actions;
    expect(parseValues(read, { a }).violations.map(({ rule }) => rule)).toEqual(rules);
  });
});
