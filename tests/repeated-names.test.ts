import { collectionHalParser, collectionHalSerializer } from '@links/collection-hal';
import { Action, Resource } from '@links/core';
import { collectionJsonParser } from '@links/serializer-collection-json';
import { parseSiren, sirenParser, sirenSerializer, toSiren } from '@links/serializer-siren';
import { describe, expect, test } from 'vitest';
import { listen, strict } from './support/index.ts';

const action = (parts) => new Action({ name: 'edit', method: 'PUT', href: '/', ...parts });
const field = (type, value, attributes) => ({ name: 'a', type, value, attributes });
const checked = { checked: true };
const choices = { items: [{ value: 'S' }, { value: 'L' }] };

describe.each([
  ['Siren', sirenParser, sirenSerializer],
  ['Collection.HAL', collectionHalParser, collectionHalSerializer],
])('%s has one field of a name', (_, parser, serializer) => {
  test.each([
    [[field('radio', 'S', checked), field('radio', 'L')], { type: 'radio', value: 'S', choices }, []],
    [
      [field('radio', 'S'), { ...field('radio', 'L'), required: true }],
      { type: 'radio', required: true, choices },
      [],
    ],
    [
      [field('checkbox', 'S'), field('checkbox', 'L', checked)],
      { type: 'checkbox', value: ['L'], choices },
      [],
    ],
    [
      [field('hidden', 'x'), field('hidden'), field('hidden', 'y')],
      { type: 'hidden', value: ['x', 'y'] },
      [],
    ],
    [[field('hidden', 'no'), field('checkbox', 'yes')], { type: 'checkbox', value: 'yes' }, ['lossy']],
    [[field('hidden', ''), field('radio', 'S'), field('radio', 'L')], { type: 'radio', choices }, ['lossy']],
    [[field('text', 'x'), field('text', 'y')], { type: 'text', value: 'x' }, ['lossy']],
  ])('for %j', (fields, expected, codes) => {
    const options = listen();
    const text = serializer.serialize(new Resource({ actions: [action({ fields })] }), options);
    expect(parser.parse(text, strict).actions[0].fields).toEqual([{ name: 'a', ...expected }]);
    expect(options.codes).toEqual(codes);
  });

  test('and a flag that says no is not set', () => {
    const text = serializer.serialize(
      new Resource({ actions: [action({ fields: [{ name: 'a', required: true }] })] }),
    );
    for (const no of ['"no"', '"False"', '"0"', '"off"'])
      expect(parser.parse(text.replace('true', no)).actions[0].fields[0].required).toBe(false);
  });
});

test('a second action of one name is lossy in Siren, unless a Siren document had it', () => {
  const options = listen();
  const { actions } = toSiren(new Resource({ actions: [action(), action({ href: '/2' })] }), options);
  expect([actions.map(({ href }) => href), options.codes]).toEqual([['/'], ['lossy']]);
  const twice = { actions: [actions[0], actions[0]] };
  expect(toSiren(parseSiren(twice), strict)).toEqual(twice);
});

test('a Collection+JSON template that repeats a name is filled in with an entry for each value', () => {
  const fields = [field('hidden', 'x'), field('hidden', 'y'), { name: 'b' }];
  const template = action({ fields, contentType: collectionJsonParser.mediaTypes[0] });
  expect(collectionJsonParser.encode(template, { a: ['x', 'y'], b: [1] }).body.template.data).toEqual([
    { name: 'a', value: 'x' },
    { name: 'a', value: 'y' },
    { name: 'b', array: [1] },
  ]);
});
