import { createClient } from '@links/client';
import { Action, Link, Resource } from '@links/core';
import { halFormsParser, parseHalForms, toHalForms } from '@links/hal-forms';
import { parseValues } from '@links/plugin-kit';
import { describe, expect, test } from 'vitest';
import { listen, strict } from '../../../tests/support/index.ts';
import { serveFetch } from '../../../tests/support/server.ts';

const withProperty = (property) => ({ _templates: { a: { properties: [{ name: 'a', ...property }] } } });
const actionOf = (property, options = strict) => parseHalForms(withProperty(property), options).actions[0];
const withField = (field) =>
  new Resource({ actions: [new Action({ name: 'a', method: 'PUT', fields: [{ name: 'a', ...field }] })] });

describe('a checkbox', () => {
  test.each(['false', 'true'])('whose value is "%s" is a switch in that state', (value) => {
    const action = actionOf({ type: 'Checkbox', value });
    expect(action.fields[0].value).toBe(value === 'true');
    for (const a of [true, false]) expect(parseValues(action, { a }).values).toEqual({ a });
  });

  test.each([{ value: 'all' }, { value: 'true', checked: true }, { value: 'true', type: 'radio' }])(
    'with %j keeps its text',
    (property) => expect(actionOf({ type: 'checkbox', ...property }).fields[0].value).toBe(property.value),
  );

  test('that sends "true" once it is ticked does not read back as ticked', () => {
    const [field] = parseHalForms(toHalForms(withField({ type: 'checkbox', value: 'true' }))).actions[0]
      .fields;
    expect(field).toMatchObject({ value: 'true', attributes: { checked: false } });
  });
});

test.each([
  ['no', false],
  ['maybe', false],
  ['FALSE', false],
  ['True', true],
])('the flag %j is %s', (text, flag) =>
  expect(actionOf({ required: text, readOnly: text, templated: text }).fields).toEqual([
    { name: 'a', required: flag, readOnly: flag, attributes: { templated: flag } },
  ]),
);

describe('options with neither inline nor link', () => {
  test.each([
    [{}, []],
    [[], []],
    [{ inline: null, link: null }, []],
    [{ selectedValues: ['b'], maxItems: 2 }, ['invalid']],
  ])('are ignored: %j', (offered, codes) => {
    const options = listen();
    expect(actionOf({ value: 'c', options: offered }, options).fields).toEqual([{ name: 'a', value: 'c' }]);
    expect(options.codes).toEqual(codes);
  });

  test('are not written', () => {
    const options = listen();
    const { _templates } = toHalForms(withField({ value: ['b'], choices: { minItems: 1 } }), options);
    expect([_templates.a.properties, options.codes]).toEqual([[{ name: 'a', value: ['b'] }], ['lossy']]);
  });
});

test.each([
  ['/parcels{?page,size}', '/parcels'],
  ['/parcels?open{&page}', '/parcels?open'],
  ['/parcels/{id}', undefined],
  ['/parcels{/id}{?page}', undefined],
  ['{?page}', undefined],
])('under the self link %s, an action with no href has the target %s', (href, target) =>
  expect(toHalForms(withField({}).withLink(new Link(href, 'self')), strict)._templates.a.target).toBe(target),
);

describe('_htarget', () => {
  const _templates = { default: { method: 'POST' }, own: { method: 'POST', target: '/own' } };
  const hrefsOf = ({ actions }) => actions.map(({ href }) => href);

  test("of the document's URL is for the root's templates that have no target", () => {
    const base = new URL('https://example.com/forms/add?a=1&_htarget=..%2Fjobs%3Fb%3D2#c');
    const form = parseHalForms({ _templates, _embedded: { item: { _templates } } }, { base });
    expect(hrefsOf(form)).toEqual(['https://example.com/jobs?b=2', 'https://example.com/own']);
    expect(hrefsOf(form.items[0])).toEqual([undefined, 'https://example.com/own']);
  });

  test.each([
    ['/add?_htarget=%2Fjobs', '/jobs'],
    ['/add?_htarget=', undefined],
    ['/add#?_htarget=%2Fjobs', undefined],
  ])('of the self link %s is %s', (href, target) =>
    expect(hrefsOf(parseHalForms({ _links: { self: { href } }, _templates }))).toEqual([target, '/own']),
  );

  test('is where a client submits', async () => {
    const seen = [];
    const { url } = await serveFetch((request) => {
      seen.push(`${request.method} ${new URL(request.url).pathname}`);
      const body = JSON.stringify({ _links: { self: { href: '/add' } }, _templates });
      return new Response(body, { headers: { 'content-type': halFormsParser.mediaTypes[0] } });
    });
    const form = await createClient({ parsers: [halFormsParser] }).get(new URL('/add?_htarget=%2Fjobs', url));
    await form.submit('default', { a: 1 });
    expect(seen).toEqual(['GET /add', 'POST /jobs']);
  });
});

describe('a property with no type', () => {
  const documentOf = (state, property = {}) => ({
    ...state,
    _templates: { a: { method: 'PUT', properties: [{ name: 'a', ...property }] } },
  });

  async function submitted(document, values) {
    let body: unknown;
    const fetch = (_, init) => {
      body = init?.body;
      return Response.json(document);
    };
    const visit = await createClient({ parsers: [halFormsParser], fetch }).get('http://127.0.0.1/1');
    await visit.submit('a', values);
    return JSON.parse(await new Response(body).text());
  }

  test.each([
    ['in the state', documentOf({ a: true })],
    ['its own', documentOf({}, { value: true })],
    ['in the state, and its own as text', documentOf({ a: true }, { value: 'true' })],
  ])('takes booleans where its value is one, %s', async (_, document) => {
    const [action] = parseHalForms(document, strict).actions;
    for (const a of [false, 'false']) expect(parseValues(action, { a }).values).toEqual({ a: false });
    expect(parseValues(action, new URLSearchParams('a=')).values).toEqual({});
    const form = new FormData();
    form.set('a', 'false');
    expect(await submitted(document, form)).toEqual({ a: false });
    expect(await submitted(document, {})).toEqual({ a: true });
    expect(toHalForms(parseHalForms(document))._templates.a.properties[0]).not.toHaveProperty('type');
  });

  test.each([
    documentOf({ a: 'true' }),
    documentOf({}, { value: 'true' }),
    documentOf({ a: true }, { type: 'text' }),
  ])('is otherwise text, as is one with that type (%#)', (document) => {
    expect(parseValues(parseHalForms(document).actions[0], { a: false }).values).toEqual({ a: 'false' });
  });
});
