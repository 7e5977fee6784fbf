import { Action, Resource } from '@links/core';
import { parseValues } from '@links/plugin-kit';
import { renderPage } from '@links/serializer-html';
import { JSDOM } from 'jsdom';
import { expect, test } from 'vitest';

/** The values that a server gets from the form of one field, after `edit`. */
function submitted(field, edit = () => {}) {
  const action = new Action({ name: 'save', method: 'POST', href: '/', fields: [field] });
  const { window } = new JSDOM(renderPage(new Resource({ actions: [action] })));
  const [form] = window.document.forms;
  edit(form.elements);
  return parseValues(action, new URLSearchParams([...new window.FormData(form)])).values;
}

test.each([
  ['text', ['green, loose', 'black']],
  ['text', ['green']],
  ['number', [1, 2, 3]],
  ['hidden', ['a', 'b']],
])('a list of %s, %j, is saved as it was shown', (type, value) => {
  expect(submitted({ name: 'a', type, value, required: true, attributes: { multiple: true } })).toEqual({
    a: value,
  });
});

test('a checkbox whose value is "false" gives true when it is ticked', () => {
  const field = { name: 'a', type: 'checkbox', value: 'false' };
  expect([submitted(field), submitted(field, ({ a }) => a.setAttribute('checked', ''))]).toEqual([
    { a: false },
    { a: true },
  ]);
});
