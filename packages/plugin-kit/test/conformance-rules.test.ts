import { Action, LinksError } from '@links/core';
import { writeJson } from '@links/plugin-kit';
import { formatChecks } from '@links/plugin-kit/conformance';
import { describe, expect, test } from 'vitest';
import { formats } from '../../../tests/support/formats.ts';

const named = (id) => formats.find((format) => format.id === id);
const [hal, siren, linkset] = ['hal', 'siren', 'linkset'].map(named);

const writing = (format, serialize) => ({ ...format, serializer: { ...format.serializer, serialize } });
const withParser = (format, parts) => ({ ...format, parser: { ...format.parser, ...parts } });
const given = (format, change) =>
  writing(format, (resource, options) =>
    format.serializer.serialize(resource.with(change(resource)), options),
  );
const silent = (format) => writing(format, (resource) => format.serializer.serialize(resource));
const eachAction = (change) =>
  given(siren, ({ actions }) => ({
    actions: actions.map((action) => new Action({ ...action, ...change(action) })),
  }));
const keyedByName = (list) =>
  Object.values(list.reduce((all, each) => Object.assign(all, { [each.name]: each }), {}));
const encoding = (encode) =>
  withParser(siren, {
    encode: (action, values) => (action.method === 'GET' ? undefined : encode(action, values)),
  });

/** The failures of the checks whose names hold this text. */
function failures(format, rule) {
  const checks = formatChecks(format).filter(({ name }) => name.includes(rule));
  expect(checks).not.toEqual([]);
  return checks.flatMap(({ run }) => {
    try {
      run();
      return [];
    } catch (error) {
      return error.message;
    }
  });
}

function formOf(values) {
  const form = new FormData();
  form.set('note', values.note);
  return form;
}

describe('a fault is caught', () => {
  const recurse = (resource) =>
    Object.values(resource.embedded).flatMap((child) => [child].flat().map(recurse));
  const swallowing = (options) => (warning) => {
    try {
      options?.onWarning?.(warning);
    } catch {}
  };

  test.each([
    [
      'action named as one of its links',
      given(siren, (resource) => ({
        links: resource.getLinks().filter(({ rels }) => !resource.getAction(rels[0])),
      })),
      '"hasLink":false',
    ],
    [
      'state named as an embedded resource',
      given(hal, (resource) => (resource.embedded.edit ? { state: {} } : {})),
      'read back as {"hasEmbedded":true}',
    ],
    [
      'action named "__proto__"',
      given(siren, ({ actions }) => ({ actions: keyedByName(actions) })),
      'read back as []',
    ],
    [
      'field named "__proto__"',
      eachAction(({ fields }) => ({ fields: keyedByName(fields) })),
      'read back as []',
    ],
    [
      'second field of one name',
      eachAction(({ fields }) => ({ fields: keyedByName(fields) })),
      'read back as ["one-marker"]',
    ],
    [
      'lack of required',
      eachAction(({ fields }) => ({ fields: fields.map((field) => ({ ...field, required: true })) })),
      'false read back as true',
    ],
    ['link with no relation', silent(hal), 'from {"_links":{"self":{"href":"/root"}}}'],
    ['a title keeps its language', silent(hal), 'the language read back as nothing'],
    [
      'options may be left out',
      writing(hal, (resource, { onWarning }) => hal.serializer.serialize(resource, { onWarning })),
      'TypeError',
    ],
    ['nested past the stack', writing(hal, (resource) => `${recurse(resource)}`), 'RangeError'],
    [
      'only a LinksError',
      withParser(siren, {
        parse(input, options) {
          if (`${input}`.includes('"fields":null')) throw new TypeError('fields is null');
          return siren.parser.parse(input, options);
        },
      }),
      'fields is null',
    ],
    [
      'what onWarning throws',
      withParser(hal, {
        parse: (input, options) => hal.parser.parse(input, { onWarning: swallowing(options) }),
      }),
      'it was swallowed, reading {',
    ],
    [
      'an integer in state',
      given(hal, ({ state }) => ({ state: { count: Number(state.count) } })),
      'it is not in',
    ],
    [
      'an integer in state',
      withParser(hal, { parse: (text) => hal.parser.parse(JSON.parse(text)) }),
      'read back as 9007199254740992',
    ],
    [
      'not in their encoding',
      withParser(hal, { parse: (bytes) => hal.parser.parse(Buffer.from(bytes).toString()) }),
      'but threw nothing',
    ],
    ['is submitted', withParser(siren, { encode: (_, body) => ({ body }) }), 'a body for a GET'],
    ['is submitted', encoding(() => ({ body: {} })), 'a server reads "Plain" as nothing'],
    ['is submitted', encoding((_, values) => ({ body: formOf(values) })), 'sends ["[object Object]'],
    ['is submitted', encoding((_, values) => values.data.note), 'encode threw TypeError'],
  ])('%s', (rule, format, breach) =>
    expect(failures(format, rule)).toEqual([expect.stringContaining(breach)]),
  );
});

describe('a right format passes', () => {
  const asTexts = ({ note }) => ({ note: typeof note === 'string' ? note : writeJson(note) });
  const lines = {
    parser: {
      mediaTypes: ['application/x-ndjson'],
      parse: (input, options) => linkset.parser.parse(`${input}`.replace(/^\{\}\n/, ''), options),
    },
    serializer: {
      mediaTypes: ['application/x-ndjson'],
      serialize: (...given) => `{}\n${linkset.serializer.serialize(...given)}`,
    },
  };

  test.each([
    ['JSON lines', lines, 'only a LinksError'],
    [
      'a default attribute',
      given(hal, (resource) => ({
        links: resource.getLinks().map((link) => link.withAttribute('type', 'text/html')),
      })),
      'text in state',
    ],
  ])('with %s', (_, format, rule) => expect(failures(format, rule)).toEqual([]));

  test.each([
    ['a query', (_, values) => ({ query: new URLSearchParams(asTexts(values)) })],
    ['a form', (_, values) => ({ body: formOf(asTexts(values)) })],
    ['a Blob', (_, { note }) => ({ body: new Blob([note]) })],
    ['a buffer', (_, { note }) => ({ body: new TextEncoder().encode(writeJson([note])).buffer })],
    ['base64', (_, { note }) => ({ body: Buffer.from(writeJson(note)).toString('base64') })],
    [
      'a refusal',
      () => {
        throw new LinksError('invalid', 'It needs a type');
      },
    ],
  ])('when encode gives %s', (_, encode) => expect(failures(encoding(encode), 'is submitted')).toEqual([]));
});
