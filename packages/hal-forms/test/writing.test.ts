import { Action, Link, Resource } from '@links/core';
import { halFormsParser, parseHalForms, serializeHalForms, toHalForms } from '@links/hal-forms';
import { toHal } from '@links/serializer-hal';
import { describe, expect, test } from 'vitest';
import { listen, strict } from '../../../tests/support/index.ts';

const action = (parts) => new Action({ name: 'edit', method: 'PUT', ...parts });
const withField = (field) => ({ actions: [action({ fields: [{ name: 'a', ...field }] })] });
const items = [{ value: 's' }, { value: 'm' }];
const inline = ['s', 'm'];

test('with no actions it writes HAL', () => {
  const resource = new Resource({ state: { at: new Date(0) }, links: new Link('/', 'self'), items: [] });
  expect(toHalForms(resource, { arrayRels: true })).toEqual(toHal(resource, { arrayRels: true }));
  expect(serializeHalForms(new Link('/', 'self'))).toBe('{"_links":{"self":{"href":"/"}}}');
});

test('actions are templates, at every depth, with self as the default target', () => {
  const child = new Resource({ links: new Link('/1', 'self'), actions: [action()] });
  const create = action({
    name: '__proto__',
    method: 'POST',
    href: '/{id}',
    title: 'New',
    contentType: 'text/csv',
  });
  const document = toHalForms(new Resource({ items: [child], actions: [create, action()] }), strict);
  expect(Object.entries(document._templates)).toStrictEqual([
    ['__proto__', { method: 'POST', target: '/{id}', title: 'New', contentType: 'text/csv', properties: [] }],
    ['edit', { method: 'PUT', properties: [] }],
  ]);
  expect(document._embedded.item[0]._templates).toEqual({
    edit: { method: 'PUT', target: '/1', properties: [] },
  });
});

test('a template that was read with no target gains none, since self may name a relation', () => {
  const document = {
    _links: { self: { href: '/rels/edit' } },
    _templates: { default: { method: 'PUT', properties: [] } },
  };
  expect(toHalForms(parseHalForms(document), strict)).toEqual(document);
});

test.each([
  [
    { title: 'A', pattern: 'x', required: false, value: 0 },
    { prompt: 'A', regex: 'x', required: false, value: 0 },
  ],
  [
    { choices: { items }, value: 's' },
    { value: 's', options: { inline, maxItems: 1, selectedValues: ['s'] } },
  ],
  [
    { choices: { items }, value: '' },
    { value: '', options: { inline, maxItems: 1 } },
  ],
  [{ choices: { items }, value: ['s', 'm'] }, { options: { inline, selectedValues: ['s', 'm'] } }],
  [
    { choices: { items }, type: 'checkbox' },
    { type: 'checkbox', options: { inline } },
  ],
  [{ choices: { items, minItems: 2 } }, { options: { inline, minItems: 2 } }],
  [{ choices: { items }, attributes: { multiple: true } }, { options: { inline } }],
  [
    { choices: { items, maxItems: 1 }, attributes: { multiple: true } },
    { multiple: true, options: { inline, maxItems: 1 } },
  ],
  [{ choices: { items: [{ value: 1 }] } }, { options: { inline: [{ value: 1 }], maxItems: 1 } }],
  [
    { choices: { link: { href: '/{?q}' } } },
    { options: { link: { href: '/{?q}', templated: true }, maxItems: 1 } },
  ],
])('writes the field %j', (field, property) => {
  const document = toHalForms(new Resource(withField(field)), strict);
  expect(document._templates.edit.properties).toStrictEqual([{ name: 'a', ...property }]);
});

test.each([
  [{ title: 'A' }, 'title'],
  [{ attributes: { class: ['a'] } }, 'attributes'],
  [{ fields: [{ name: 'a' }] }, 'fields'],
  [{ state: { _templates: {} } }, '"_templates"'],
  [{ actions: [action(), action()] }, 'a second action named "edit"'],
  [{ actions: [action({ title: '' })] }, 'the empty title'],
  [{ actions: [action({ attributes: { target: '_blank' } })] }, 'attribute "target"'],
  [withField({ pattern: '' }), 'the empty regex'],
  [withField({ value: null }), 'the empty value'],
  [withField({ attributes: { options: { inline } } }), 'attribute "options"'],
  [withField({ choices: { items }, attributes: { options: { inline } } }), 'attribute "inline"'],
  [withField({ choices: { items }, attributes: { options: { link: 1 } } }), 'attribute "link"'],
  [withField({ choices: { items: [{ value: 1, attributes: { prompt: 'A' } }] } }), 'attribute "prompt"'],
  [
    withField({ choices: { items: [{ value: 1, title: 'A' }], valueKey: 'id', titleKey: 'id' } }),
    'the title "A"',
  ],
])('reports the loss in %j', (parts, subject) => {
  const options = listen();
  parseHalForms(serializeHalForms(new Resource(parts), options), strict);
  expect([options.codes, options.messages]).toEqual([['lossy'], [expect.stringContaining(subject)]]);
});

describe('encode', () => {
  const fields = [
    { name: 'one', choices: { items, maxItems: 1 } },
    { name: 'many', choices: { items }, attributes: { multiple: true } },
    { name: 'box', type: 'checkbox' },
  ];
  const encode = (method, values, href = '/?old=1') =>
    halFormsParser.encode(action({ method, href, fields }), values);

  test.each(['GET', 'HEAD', 'DELETE'])('%s sends its values as a query', (method) => {
    const values = { many: ['s', 'm'], at: new Date(0), n: 0, no: false, box: false, none: null, q: 'a&b' };
    const { query, ...others } = encode(method, values);
    expect([`${query}`, others]).toEqual([
      'many=s&many=m&at=1970-01-01T00%3A00%3A00.000Z&n=0&no=false&q=a%26b',
      {},
    ]);
  });

  test('a query stays when there are no values, or when variables fill it in', () => {
    expect(encode('GET', {})).toBeUndefined();
    expect(encode('DELETE', {})).toEqual({});
    for (const href of ['/{?page}', '/?a=1{&page}', '/?page={page}'])
      expect(encode('GET', { q: 1 }, href)).toBeUndefined();
    expect(`${encode('GET', { q: 1 }, '/{id}?a=1').query}`).toBe('q=1');
    expect(`${halFormsParser.encode(action({ method: 'GET' }), { q: 1 }).query}`).toBe('q=1');
  });

  test('a choice among several is sent as a list, and a single one as it is', () => {
    expect(encode('POST', { one: 's', many: 'm' })).toEqual({ body: { one: 's', many: ['m'] } });
    for (const values of [{ one: 's' }, { many: ['m'] }, { many: null }])
      expect(encode('POST', values)).toBeUndefined();
  });
});

test('an embedded action with no target is left out, since clients would send it to the parent', () => {
  const child = new Resource({ actions: [new Action({ name: 'remove', method: 'DELETE' })] });
  const options = listen();
  expect(serializeHalForms(new Resource({ embedded: { child } }), options)).not.toContain('DELETE');
  expect(options.codes).toEqual(['lossy']);
  expect(serializeHalForms(child)).toContain('DELETE');
});
