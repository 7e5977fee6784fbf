import { Action, Link, Resource } from '@links/core';
import {
  parseValues,
  precondition,
  readValues,
  refusal,
  requestHref,
  respond,
  withMethodOverride,
} from '@links/http';
import { htmlSerializer, renderPage } from '@links/serializer-html';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { formIn, requestOf } from '../../../tests/support/forms.ts';
import { listen } from '../../../tests/support/index.ts';

const URL_OF_NOTE = 'https://example.com/notes/1';
const self = new Link('/notes/1', 'self');
const pageOf = (action, options) => renderPage(new Resource({ links: self, actions: [action] }), options);
const actionOf = (method, fields) => new Action({ name: 'save', method, fields });

/** What the server reads from an action's form. It has the action without the record's values. */
async function saved(action, edit = () => {}) {
  const form = formIn(pageOf(action), URL_OF_NOTE);
  edit(form.elements);
  const blank = new Action({
    ...action,
    fields: action.fields.map((field) => ({ ...field, value: undefined })),
  });
  return readValues(requestOf(form), blank);
}

describe('an untouched form', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a ,"<é🌱\r\n\t\0', '\ud800') });
  const scalar = fc.oneof(
    text,
    fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((n) => n + 0),
    fc.boolean(),
  );
  const time = fc.constantFrom(
    '2030-01-02',
    '2030-01-02T10:00:00',
    '2030-01-02T10:00:30.123456+02:00',
    '10:00:00',
  );
  const value = fc.oneof(
    scalar,
    time,
    fc.constantFrom(null, undefined, 2n ** 60n, ' a@b ', '#AABBCC', { a: [1, null] }, [{ a: 'b\n' }]),
    fc.array(scalar, { maxLength: 3 }),
  );
  const types = 'text textarea hidden email url number range color date month week time datetime-local'.split(
    ' ',
  );
  const items = [1, 'a', true].map((each) => ({ value: each }));
  const field = fc.oneof(
    fc.record({ type: fc.constantFrom(...types), value, attributes: fc.record({ multiple: fc.boolean() }) }),
    fc.record({ type: fc.constant('checkbox'), value: fc.constantFrom(true, false, null, undefined) }),
    fc.record({
      type: fc.constantFrom('select', 'radio', 'checkbox'),
      value,
      choices: fc.constantFrom({ items }, { items, maxItems: 3 }),
    }),
  );
  const fields = fc
    .array(field, { minLength: 1, maxLength: 8 })
    .map((all) => all.map((each, index) => ({ ...each, name: `f${index}` })));

  test('gives a PUT each value exactly, and a PATCH none but the hidden ones', async () => {
    const check = async (all) => {
      const valuesOf = (some) => Object.fromEntries(some.map(({ name, value }) => [name, value]));
      expect(await saved(actionOf('PUT', all))).toEqual(valuesOf(all));
      const tokens = all.filter(({ type, value }) => type === 'hidden' && typeof value !== 'object');
      expect(await saved(actionOf('PATCH', all))).toEqual(valuesOf(tokens));
    };
    await fc.assert(fc.asyncProperty(fields, check), { seed: 31, numRuns: 100 });
  });
});

test.each([
  [{ value: 'a\nb' }, 'a\nc', 'a\nc'],
  [{ value: 'a' }, '', ''],
  [{ value: 'a', nullable: true }, '', null],
  [{ value: null }, 'a', 'a'],
  [{ type: 'number', value: 1 }, '', null],
  [{ type: 'number', value: 9007199254740992n }, '9007199254740993', 9007199254740993n],
  [{ value: 'a', maxLength: 2 }, 'pasted', 'pasted'],
])('a PATCH has only what was changed (%#)', async (field, typed, f) => {
  const action = actionOf('PATCH', [
    { name: 'f', ...field },
    { name: 'other', value: 'b' },
  ]);
  const edit = (controls) => {
    expect(controls.f.hasAttribute('maxlength')).toBe(false);
    controls.f.value = typed;
  };
  expect(await saved(action, edit)).toEqual({ f });
});

test('a PATCH unticks a box, and keeps a selection that is not among the choices', async () => {
  const choices = { items: [{ value: 'a' }, { value: 'b' }], maxItems: 9 };
  const action = actionOf('PATCH', [
    { name: 'box', type: 'checkbox', value: true },
    { name: 'tags', choices, value: ['a', 'z'] },
  ]);
  const edit = ({ box, tags }) => {
    box.checked = false;
    tags.options[1].selected = true;
  };
  expect(await saved(action, edit)).toEqual({ box: false, tags: ['a', 'b', 'z'] });
});

test.each([{ alwaysSent: true }, { type: 'hidden', required: true }])(
  'a form that lacks the value of %j is not offered',
  (field) => {
    const heard = listen();
    expect(pageOf(actionOf('PUT', [{ name: 'f', ...field }]), heard)).not.toContain('<form');
    expect(heard.codes).toEqual(['lossy']);
  },
);

test('an embedded record, which has no version, offers no form that sends its values back', () => {
  const embedded = (method) => {
    const note = new Resource({ links: self, actions: [actionOf(method, [{ name: 'f', value: 'a' }])] });
    return renderPage(new Resource({ embedded: { note } }), { versionTag: '1' }).includes('<form');
  };
  expect([embedded('PUT'), embedded('PATCH')]).toEqual([false, false]);
});

describe.each(['PUT', 'PATCH'])('a page whose form is a %s', (method) => {
  function server() {
    const store = { note: { title: 'Tides', text: 'a\nb', at: '2030-01-02T10:00:00+02:00' }, version: 1 };
    const fields = [
      { name: 'title', maxLength: 8 },
      { name: 'text' },
      { name: 'at', type: 'datetime-local' },
    ];
    const blank = actionOf(method, fields);
    const handler = withMethodOverride(async (request) => {
      const reply = (content, more) => respond(request, content, { serializers: [htmlSerializer], ...more });
      if (request.method === 'GET') {
        const filled = fields.map((field) => ({ ...field, value: store.note[field.name] }));
        const others = [
          { method: 'DELETE' },
          { method: 'POST', href: '/notes/1/comments' },
          { method: 'PUT', href: '/notes/1/title' },
        ];
        const actions = [
          actionOf(method, filled),
          ...others.map((each) => new Action({ name: 'b', ...each })),
        ];
        return reply(new Resource({ links: self, actions }), { version: store.version });
      }
      const { values, violations } = parseValues(blank, await readValues(request, blank), { partial: true });
      const refused = precondition(request, { version: store.version, required: true });
      if (refused || violations.length)
        return reply(refused ?? refusal({ action: blank, values, violations }));
      Object.assign(store, { note: { ...store.note, ...values }, version: store.version + 1 });
      return reply(null, { status: 204, location: requestHref(request) });
    });
    async function open(request = new Request(URL_OF_NOTE, { headers: { accept: 'text/html' } })) {
      const response = await handler(request);
      return { response, form: formIn(await response.text(), request.url) };
    }
    function save({ form }, changes) {
      for (const [name, value] of Object.entries(changes)) form.elements[name].value = value;
      return open(requestOf(form));
    }
    return { store, open, save };
  }

  test('has its version on the forms that go to itself', async () => {
    const { form } = await server().open();
    const hasVersion = [...form.ownerDocument.forms].map(({ action }) => action.includes('?ifVersion='));
    expect(hasVersion).toEqual([true, true, false, true]);
  });

  test("does not undo another tab's save, and comes back as it was typed", async () => {
    const { store, open, save } = server();
    const [first, second] = [await open(), await open()];
    expect((await save(first, { text: 'First' })).response.headers.get('location')).toBe('/notes/1');
    const refused = await save(second, { title: 'Second' });
    expect([refused.response.status, refused.form.elements.title.value]).toEqual([412, 'Second']);
    expect(refused.form.ownerDocument.querySelector('a[href="/notes/1"]')).not.toBeNull();
    expect((await save(refused, {})).response.status).toBe(412);
    expect(store.note).toMatchObject({ title: 'Tides', text: 'First' });
  });

  test('keeps what was changed, and what was not, through a refusal', async () => {
    const { store, open, save } = server();
    const { at } = store.note;
    const refused = await save(await open(), { title: 'Far too long', text: 'c\nd' });
    expect([refused.response.status, refused.form.elements.at.value]).toEqual([422, '2030-01-02T10:00']);
    expect((await save(refused, { title: 'Short' })).response.status).toBe(303);
    expect(store.note).toEqual({ title: 'Short', text: 'c\nd', at });
  });
});

test('a refusal that no person can mend does not show the form that the server read by', async () => {
  const action = actionOf('PUT', [{ name: 'a' }, { name: 'b', readOnly: true, value: 'secret' }]);
  const init = { method: 'PUT', body: new URLSearchParams('a=1'), headers: { accept: 'text/html' } };
  const request = new Request(URL_OF_NOTE, init);
  await readValues(request, action);
  const response = respond(request, refusal({ status: 403 }), { serializers: [htmlSerializer] });
  expect(await response.text()).not.toContain('secret');
});

test('a search form shows the query of the page that it led to', () => {
  const links = [new Link('/notes{?q}', 'search'), new Link('/people{?q}', 'search')];
  const { forms } = formIn(renderPage(new Resource({ links }), { url: '/notes?q=a+b' })).ownerDocument;
  expect([...forms].map(({ elements }) => elements.q.value)).toEqual(['a b', '']);
});
