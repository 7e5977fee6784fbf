import { Action } from '@links/core';
import { parseValues, validate } from '@links/plugin-kit';
import { describe, expect, test } from 'vitest';
import { thrown } from '../../../tests/support/index.ts';

const actionOf = (...fields) => new Action({ name: 'create', method: 'POST', fields });
const choicesOf = (values, limits) => ({ items: values.map((value) => ({ value })), ...limits });

/** The value of the field `f`, and the rules that it breaks. Text is a form; anything else is `[the JSON value]`. */
function outcome(fields, input) {
  const action = actionOf(...[fields].flat().map((field) => ({ name: 'f', ...field })));
  const given = typeof input === 'string' ? new URLSearchParams(input) : { f: input[0] };
  const { values, violations } = parseValues(action, given);
  expect(validate(action, given)).toEqual(violations);
  return [values.f, ...violations.map(({ rule }) => rule)];
}
const check = (fields, input, expected) => expect(outcome(fields, input)).toEqual(expected);

test('only the writable fields come back', () => {
  const action = actionOf({ name: 'id', readOnly: true }, { name: '__proto__' }, { name: 'absent' });
  const { values } = parseValues(action, JSON.parse('{"id":9,"admin":true,"__proto__":"a"}'));
  expect(Object.entries(values)).toEqual([['__proto__', 'a']]);
  expect(parseValues(action)).toEqual({ values: {}, violations: [] });
  thrown('invalid', () => parseValues({}, {}));
  thrown('invalid', () => parseValues(action, 'a=1'));
});

test.each([
  [{ type: 'number' }, ['2'], [2]],
  [{ type: 'RANGE' }, 'f=1e1', [10]],
  [{ type: 'number' }, 'f=', [undefined]],
  [{ type: 'number', nullable: true }, 'f=', [null]],
  [{ type: 'date' }, 'f=2027-02-30', ['2027-02-30', 'type']],
  [{ type: 'datetime-local' }, ['2027-02-03T10:00:00+02:00'], ['2027-02-03T10:00:00+02:00']],
  [{ type: 'datetime-local', step: 'any' }, ['2027-02-03T10:00:00.123456'], ['2027-02-03T10:00:00.123456']],
  [{ type: 'time', step: 'any' }, ['10:00:00.123456789'], ['10:00:00.123456789']],
  [{ pattern: '[a-z0-9_-]+' }, 'f=A!', ['A!', 'pattern']],
  [{ attributes: { multiple: true } }, 'f[]=a&f[]=b', [['a', 'b']]],
  [{ type: 'number' }, [null], [null]],
  [{ type: 'number', required: true }, [null], [null, 'required']],
  [{ type: 'number' }, 'f=0x10', ['0x10', 'type']],
  [{ type: 'number', max: 1 }, 'f=2', [2, 'max']],
  [{ type: 'number' }, 'f=1&f=2', [[1, 2], 'type']],
  [{ type: 'number', attributes: { multiple: true } }, 'f=1&f=', [[1]]],
  [{ attributes: { multiple: true } }, '', [[]]],
  [{ attributes: { multiple: true } }, [undefined], [undefined]],
  [{}, [12], ['12']],
  [{}, 'f=', ['']],
  [{}, [{ a: 1 }], [{ a: 1 }, 'type']],
  [{ type: 'hidden' }, [3], [3]],
  [[{ maxLength: 1 }, { pattern: 'a' }], 'f=bb', ['bb', 'maxLength', 'pattern']],
])('%j converts %j to %j', check);

test.each([
  [{ pattern: '[a-z]+', maxLength: 5 }, ['ab\r\n\r\ncd'], ['ab\r\n\r\ncd', 'maxLength']],
  [{ maxLength: 2 }, ['\n\n\n'], ['\n\n\n', 'maxLength']],
  [{ type: 'textarea', maxLength: 3 }, ['a\r\nb'], ['a\r\nb']],
  [{ type: 'textarea', required: true }, ['\n'], ['\n']],
  [{ type: 'number' }, ['\n'], ['\n', 'type']],
  [{ type: 'email' }, ['a@b\r\n'], ['a@b\r\n', 'type']],
  [{ type: 'email', attributes: { multiple: true } }, ['a@b,\nc@d'], [['a@b,\nc@d'], 'type']],
  [{ type: 'url' }, ['https://a/\r\nb'], ['https://a/\r\nb', 'type']],
  [{ type: 'email' }, [' a@b '], ['a@b']],
  [{ type: 'email', minLength: 4 }, [' a@b '], ['a@b', 'minLength']],
  [{ type: 'email', maxLength: 4 }, [' a@b '], ['a@b', 'maxLength']],
])('%j judges the line breaks and spaces of %j', check);

test.each(['email', 'url', 'color'])(
  'empty text is no %s to store, unless the field has it already',
  (type) => {
    const rulesOf = (given, value) => {
      const action = new Action({ name: 'edit', method: 'PUT', fields: [{ name: 'f', type, value }] });
      return parseValues(action, given).violations.map(({ rule }) => rule);
    };
    expect(rulesOf({ f: '' })).toEqual(['type']);
    expect(rulesOf({ f: '' }, '')).toEqual([]);
    expect(rulesOf(new URLSearchParams('f='))).toEqual([]);
  },
);

test('a million line breaks are too long', () => {
  expect(outcome({ required: true, maxLength: 60 }, [`${'\n'.repeat(1e6)}a`]).slice(1)).toEqual([
    'maxLength',
  ]);
});

describe('checkboxes and radios', () => {
  const box = { type: 'checkbox' };
  const radios = [1, 2].map((value) => ({ type: 'radio', value, required: true }));
  const boxes = ['a', 'b'].map((value) => ({ ...box, value }));

  test.each([
    ...['f=false', 'f=OFF', 'f=0', 'f=no', 'f=', '', [false]].map((input) => [box, input, [false]]),
    ...['f=true', 'f=on', 'f=0&f=1', [true]].map((input) => [box, input, [true]]),
    [box, [undefined], [undefined]],
    [box, [{}], [{}, 'type']],
    [box, ['null'], ['null', 'type']],
    [box, 'f=maybe', ['maybe', 'type']],
    [{ ...box, value: 0 }, 'f=0', [true]],
    [{ ...box, required: true }, 'f=false', [false, 'required']],
    [{ ...box, value: 'yes' }, [true], ['yes']],
    [{ ...box, value: 'yes' }, [false], [undefined]],
    [{ ...box, value: 'yes', required: true }, 'f=false', [undefined, 'required']],
    [{ type: 'radio', value: 1 }, 'f=1', [1]],
    [{ type: 'radio' }, [true], [true]],
    [radios, 'f=2', [2]],
    [[true, false].map((value) => ({ type: 'radio', value, required: true })), 'f=false', [false]],
    [radios, 'f=3', ['3', 'type']],
    [radios, '', [undefined, 'required']],
    [boxes, 'f=b', ['b']],
    [boxes, 'f=a&f=b', [['a', 'b']]],
    [boxes, '', [undefined]],
  ])('%j converts %j to %j', check);
});

test('a file input left empty has no value', () => {
  const file = new File(['a'], 'a.txt');
  const form = new FormData();
  for (const name of ['one', 'many']) form.append(name, new File([], ''));
  form.append('text', '');
  form.append('chosen', file);
  const fields = ['one', 'text', 'chosen'].map((name) => ({ name, type: 'file' }));
  const action = actionOf(...fields, { name: 'many', type: 'file', attributes: { multiple: true } });
  expect(parseValues(action, form)).toEqual({ values: { chosen: file, many: [] }, violations: [] });
});

describe('choices', () => {
  const one = { choices: choicesOf([1, '2', false, { id: 3 }, [4, 5], null]) };
  const many = { choices: choicesOf([1, 2, 3, 4], { minItems: 2, maxItems: 3 }) };
  const linked = { type: 'number', choices: { link: { href: '/sizes' } } };

  test.each([
    [one, 'f=1', [1]],
    [one, [2], ['2']],
    [one, [['1']], [1]],
    [{ ...one, type: 'radio', required: true }, 'f=false', [false]],
    [one, 'f={"id":3}', [{ id: 3 }]],
    [one, [{ id: 3 }], [{ id: 3 }]],
    [one, [[4, 5]], [[4, 5]]],
    [one, 'f=', [undefined]],
    [{ ...one, required: true }, [[]], [undefined, 'required']],
    [one, 'f=9', ['9', 'type']],
    [one, [[['1']]], [[['1']], 'type']],
    [one, 'f=1&f=2', [[1, '2'], 'type']],
    [{ ...one, type: 'hidden' }, 'f=9', ['9', 'type']],
    [{ choices: choicesOf([1, '1']) }, [1], [1]],
    [{ choices: choicesOf([]) }, 'f=1', ['1', 'type']],
    [{ type: 'number', choices: choicesOf([0.5, 'none']) }, 'f=0.5', [0.5]],
    [{ type: 'number', choices: choicesOf([0.5, 'none']) }, 'f=none', ['none']],
    [{ type: 'number', max: 5, choices: choicesOf([1, 9]) }, 'f=9', [9, 'max']],
    [{ type: 'checkbox', choices: choicesOf([0, 1]) }, 'f=0', [[0]]],
    [{ choices: choicesOf([1, 2], { minItems: 2 }) }, 'f=1&f=2', [[1, 2]]],
    [many, 'f=1&f=3', [[1, 3]]],
    [many, 'f=1&f=1', [[1], 'min']],
    [many, '', [[], 'min']],
    [many, [[1, 2, 3, 4]], [[1, 2, 3, 4], 'max']],
    [linked, [['7']], [7]],
    [linked, 'f=x', ['x', 'type']],
    [{ choices: { ...linked.choices, items: [{ value: 1 }] } }, 'f=7', ['7', 'type']],
  ])('%j converts %j to %j', check);

  test('a value that JSON cannot write is no choice', () => {
    const cycle = {};
    cycle.self = cycle;
    expect(outcome(one, [cycle])).toEqual([cycle, 'type']);
  });
});

test('a pattern that is no regular expression is not passed over', () => {
  thrown('invalid', () => outcome({ pattern: 'a)(b' }, 'f=x'));
});

test('an integer past 2^53 keeps its digits', () => {
  check({ type: 'number' }, 'f=9007199254740993', [9007199254740993n]);
});
