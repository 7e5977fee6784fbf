import { Action, Link, LocalizedText, Resource } from '@links/core';
import { parseSiren, serializeSiren, toSiren } from '@links/serializer-siren';
import fc from 'fast-check';
import sirenParser from 'siren-parser';
import { describe, expect, test } from 'vitest';
import { foreignLink, listen, strict } from '../../../tests/support/index.ts';

const readByPeer = sirenParser.default ?? sirenParser;
const action = (parts) => new Action({ name: 'edit', method: 'PUT', ...parts });
const withField = (field) => ({ actions: [action({ fields: [{ name: 'a', ...field }] })] });
const withLink = (attributes) => ({ links: new Link('/', 'a', attributes) });
const items = [{ value: 1, title: 'One' }, { value: 2 }];

test('takes bare links, and writes nothing for nothing', () => {
  expect(serializeSiren(foreignLink('/', ['self']))).toBe('{"links":[{"rel":["self"],"href":"/"}]}');
  expect(serializeSiren(new Resource(), strict)).toBe('{}');
});

test.each([{ items: [] }, { embedded: { tags: [] } }])('the empty list in %j is lossy', (parts) => {
  const options = listen();
  expect([serializeSiren(new Resource(parts), options), options.codes]).toEqual(['{}', ['lossy']]);
});

test("spells out an action's href and JSON, which are not Siren's defaults", () => {
  const hrefAndType = (parts) => toSiren(new Resource({ ...parts, actions: [action()] }), strict).actions[0];
  expect(hrefAndType({ links: new Link('/1', 'self') })).toStrictEqual({
    name: 'edit',
    method: 'PUT',
    href: '/1',
    type: 'application/json',
  });
  expect(hrefAndType().href).toBe('');
});

test.each([
  [
    { class: 'wide', title: 7, type: ['text/csv'], hidden: false },
    { class: ['wide'], title: '7', type: 'text/csv' },
  ],
  [{ transclude: 'lazy', title: [] }, { transclude: 'lazy' }],
])('writes the link attributes %j as Siren requires', (attributes, members) => {
  expect(toSiren(new Resource(withLink(attributes)), strict).links).toStrictEqual([
    { rel: ['a'], href: '/', ...members },
  ]);
});

test.each([
  [
    { type: 'textarea', required: true },
    { htmlType: 'textarea', required: true },
  ],
  [
    { type: 'date', min: '2030-01-01', max: '2031-01-01' },
    { type: 'date', htmlMin: '2030-01-01', htmlMax: '2031-01-01' },
  ],
  [
    { value: '2', choices: { items } },
    {
      value: [
        { value: 1, title: 'One' },
        { value: 2, selected: true },
      ],
    },
  ],
  [{ choices: { items, minItems: 1 } }, { value: items, choices: { minItems: 1 } }],
  [
    { value: 1, choices: { link: { href: '/sizes' } } },
    { value: 1, choices: { link: { href: '/sizes' } } },
  ],
  [{ choices: { items: [] } }, { choices: { items: [] } }],
])('writes the field %j so that siren-parser reads it', (field, member) => {
  const document = toSiren(new Resource(withField(field)), strict);
  expect(document.actions[0].fields).toStrictEqual([{ name: 'a', ...member }]);
  expect(readByPeer(document).getActionByName('edit').hasFieldByName('a')).toBe(true);
});

test.each([
  [{ fields: [{ name: 'a' }] }, 'fields'],
  [{ attributes: { links: 1 } }, 'attribute "links"'],
  [{ attributes: { class: [1] } }, 'the class'],
  [{ items: [new Resource({ attributes: { href: '/' } })] }, 'attribute "href"'],
  [{ items: [new Resource({ actions: [action()] })] }, 'no self link'],
  [{ links: new Link('/') }, 'no relation'],
  [{ links: new Link('/{id}', 'item') }, 'template'],
  [withLink({ title: ['a', 'b'] }), 'first value'],
  [withLink({ title: {} }), 'not text'],
  [withLink({ title: new LocalizedText('Tee', 'de') }), 'language'],
  [{ actions: [action({ href: '/{id}' })] }, 'template'],
  [{ actions: [action({ attributes: { type: 'x' } })] }, 'attribute "type"'],
  [withField({ value: 3, choices: { items } }), 'to its choices'],
  [withField({ value: items }), 'would erase'],
  [{ actions: [action({ method: 'POST', fields: [{ name: 'a', value: items }] })] }, 'list of choices'],
  [withField({ choices: { items: [{ value: 1, attributes: { selected: true } }] } }), 'attribute "selected"'],
  [withField({ choices: { items, minItems: 1 }, attributes: { choices: 1 } }), 'attribute "choices"'],
])('reports the loss in %j, and stays valid', (parts, subject) => {
  const options = listen();
  const text = serializeSiren(new Resource(parts), options);
  expect([options.codes, options.messages]).toEqual([['lossy'], [expect.stringContaining(subject)]]);
  parseSiren(text, strict);
  readByPeer(text);
});

describe('a resource under several relations', () => {
  const children = [0, 1, 2, 3].map((id) => new Resource({ state: { id } }));
  const embedding = (lists) =>
    new Resource({
      embedded: Object.fromEntries(lists.map((ids, index) => [`r${index}`, ids.map((id) => children[id])])),
    });

  test('is written once', () => {
    const { entities } = toSiren(
      embedding([
        [0, 2],
        [1, 2, 3],
      ]),
      strict,
    );
    expect(entities.map(({ rel, properties }) => `${properties.id} ${rel.toSorted()}`)).toEqual([
      '0 r0',
      '1 r1',
      '2 r0,r1',
      '3 r1',
    ]);
  });

  test('keeps its place in each of them', () => {
    const lists = fc.array(fc.array(fc.nat(3), { minLength: 1, maxLength: 5 }), { maxLength: 4 });
    const keepsOrder = (given) => {
      expect(parseSiren(serializeSiren(embedding(given), strict)).embedded).toEqual(
        embedding(given).embedded,
      );
    };
    fc.assert(fc.property(lists, keepsOrder), { seed: 15, numRuns: 200 });
  });

  test('does not double at each level', () => {
    let [resource, entity] = [new Resource(), {}];
    for (let level = 0; level < 12; level++) {
      resource = new Resource({ embedded: { a: [resource], b: [resource] } });
      entity = { entities: [{ rel: ['a', 'b'], ...entity }] };
    }
    expect(toSiren(resource, strict)).toEqual(entity);
  });
});
