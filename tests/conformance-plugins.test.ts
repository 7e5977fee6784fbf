import { Action, LinksError, Resource } from '@links/core';
import { embeddedOf, isRecord, linksOf, readJson, writeJson } from '@links/plugin-kit';
import { formatChecks } from '@links/plugin-kit/conformance';
import { describe, expect, test } from 'vitest';
import { formats } from './support/formats.ts';

const hal = formats.find(({ id }) => id === 'hal');
const siren = formats.find(({ id }) => id === 'siren');
const xml = formats.find(({ id }) => id === 'xml');

/** The breaches of the rules whose names match, by a format with these members in its serializer. */
function breaches(rule, members, format = hal) {
  const checks = formatChecks({ ...format, serializer: { ...format.serializer, ...members } });
  const chosen = checks.filter(({ name }) => rule.test(name));
  expect(chosen).not.toEqual([]);
  return chosen.flatMap(({ run }) => {
    try {
      run();
      return [];
    } catch (error) {
      expect(error.code).toBe('conformance');
      return error.message;
    }
  });
}

const containing = (...texts) => texts.map((text) => expect.stringContaining(text));

/** A HAL writer that takes its embedded resources from `entriesOf`. */
function writerOf(entriesOf) {
  const write = (resource, depth, options) => ({
    ...resource.state,
    _links: Object.fromEntries(
      linksOf(resource).map((link) => [link.getRels()[0], { href: link.getHref() }]),
    ),
    _actions: resource.actions,
    _embedded: Object.fromEntries(
      entriesOf(resource, depth, options).map(([rel, value]) => [
        rel,
        [value].flat().map((child) => write(child, depth + 1, options)),
      ]),
    ),
  });
  return { serialize: (resource, options) => writeJson(write(resource, 0, options)) };
}

const byHand = (resource) => Object.keys(resource.embedded).map((rel) => [rel, resource.getEmbedded(rel)]);

describe('lists', () => {
  test('a writer that drops placeholders in silence is caught', () => {
    expect(breaches(/part of a list/, writerOf(byHand))).toEqual(
      containing('a whole list of 2', 'as a list of 2'),
    );
  });

  test('a warning excuses no shorter list', () => {
    const warning = (resource, _, options) => {
      options?.onWarning?.(new LinksError('lossy', 'Left out the placeholders'));
      return byHand(resource);
    };
    expect(breaches(/part of a list/, writerOf(warning))).toEqual(
      containing('a whole list of 2', 'as a list of 2'),
    );
  });
});

describe('shared resources', () => {
  test('a writer that unfolds them is caught', () => {
    expect(breaches(/shared/, writerOf(byHand))).toEqual(containing('under a maxExpansion of 20000'));
  });

  test('so is one that fails in another way', () => {
    const serialize = () => 'a'.repeat(2 ** 32);
    expect(breaches(/shared/, { serialize })).toEqual(containing('threw RangeError'));
  });
});

test('a writer that only calls embeddedOf keeps both rules', () => {
  expect(breaches(/part of a list|shared/, writerOf(embeddedOf))).toEqual([]);
});

describe('url', () => {
  const using = (use) => ({
    serialize: (resource, options) =>
      hal.serializer.serialize(resource.withState({ used: options.url && use(options.url) })),
  });
  const refuse = (details) => (url) => {
    if (`${url}`.includes('?')) throw new LinksError('invalid', 'No query is taken', details);
  };

  test.each([
    ['needs an absolute one', (url) => new URL(url).search, 'may be a path'],
    ['needs text', (url) => url.split('?')[1], 'may be a path'],
    ['ignores a URL object', (url) => typeof url, 'the document for a URL'],
    ['lets a URIError escape', (url) => decodeURIComponent(url), 'threw URIError'],
    ['blames the server', refuse(), 'no fault with a 4xx status'],
  ])('a writer that %s is caught', (_, use, breach) => {
    expect(breaches(/\burl\b/, using(use))).toContainEqual(expect.stringContaining(breach));
  });

  test("a writer may refuse a query as the request's fault", () => {
    expect(breaches(/\burl\b/, using(refuse({ fault: { status: 400 } })))).toEqual([]);
  });
});

describe('serializeRefusal', () => {
  const reasonOf = ({ title, detail, errors }) => errors?.[0].message ?? detail ?? title;

  test.each([
    ['gives an object', hal, ({ problem }) => problem, 'should give a string'],
    [
      'drops the errors',
      hal,
      ({ problem }) => writeJson({ ...problem, errors: [] }),
      '"message-marker" is not',
    ],
    ['needs errors', hal, ({ problem }) => writeJson(problem.errors.map(String)), 'threw TypeError'],
    ['does not escape JSON', hal, ({ problem }) => `{"error":"${reasonOf(problem)}"}`, 'it is not JSON'],
    [
      'does not escape XML',
      xml,
      ({ problem }) => `<resource>${reasonOf(problem)}</resource>`,
      'reads differently',
    ],
  ])('one that %s is caught', (_, format, serializeRefusal, breach) => {
    expect(breaches(/refusal/, { serializeRefusal }, format)).toContainEqual(expect.stringContaining(breach));
  });

  test.each([hal, xml])('a sound one passes, in $name', (format) => {
    const serializeRefusal = ({ problem }) => format.serializer.serialize(new Resource({ state: problem }));
    expect(breaches(/refusal/, { serializeRefusal }, format)).toEqual([]);
  });
});

test.each([
  ['refuses the bare media type', ({ version }) => version === '2', ['no parameters is accepted']],
  ['needs a parameter', ({ ext }) => ext.split(' ').length > 0, ['threw TypeError', 'threw TypeError']],
  ['gives no boolean', ({ ext }) => (ext ? undefined : true), ['should be "boolean"']],
  ['is sound', ({ ext }) => !ext, []],
])('an acceptsParameters that %s', (_, acceptsParameters, expected) => {
  expect(breaches(/parameters/, { acceptsParameters })).toEqual(containing(...expected));
});

/** Applies `change` to each value in a value, innermost first. `undefined` drops an object's member. */
function deeply(change, value) {
  if (Array.isArray(value)) return change(value.map((member) => deeply(change, member)));
  if (!isRecord(value)) return change(value);
  const entries = Object.entries(value).map(([key, member]) => [key, deeply(change, member)]);
  return change(Object.fromEntries(entries.filter(([, member]) => member !== undefined)));
}

/** Applies `change` to a resource and to all that it embeds, with each one's depth and its index in its list. */
function throughout(change, resource, depth = 0, index = 0) {
  const inside = (child, at) => throughout(change, child, depth + 1, at);
  const entries = Object.entries(resource.embedded).map(([rel, value]) => [
    rel,
    Array.isArray(value) ? value.map(inside) : inside(value, 0),
  ]);
  return change(resource.with({ embedded: Object.fromEntries(entries) }), depth, index);
}

/** The breaches of a format whose reader, or whose writer, changes each resource. */
function breachesOfChange(rule, direction, change, format = hal) {
  const changed = (resource, options) => throughout((...given) => change(...given, options), resource);
  const { parse } = format.parser;
  if (direction === 'writer')
    return breaches(
      rule,
      { serialize: (resource, options) => format.serializer.serialize(changed(resource, options), options) },
      format,
    );
  return breachesOfParser(
    rule,
    { parse: (input, options) => changed(parse(input, options), options) },
    format,
  );
}

function breachesOfParser(rule, members, format = hal) {
  return breaches(rule, {}, { ...format, parser: { ...format.parser, ...members } });
}

const dropping = (isDropped) => (value) => (isDropped(value) ? undefined : value);
const onText = (change) => (value) => (typeof value === 'string' ? change(value) : value);
const onList = (change) => (value) => (Array.isArray(value) ? change(value) : value);
const rounding = (value) => (typeof value === 'bigint' ? Number(value) : value);
const inState = (change) => (resource) =>
  resource.with({ state: deeply(change, { ...resource.state }) ?? {} });

const CHANGES = [
  ['drops ""', dropping((value) => value === '')],
  ['drops []', dropping((value) => Array.isArray(value) && !value.length)],
  ['drops null', dropping((value) => value === null)],
  ['rounds a bigint', rounding],
  ['turns a bigint into text', (value) => (typeof value === 'bigint' ? `${value}` : value)],
  ['rounds a fraction', (value) => (typeof value === 'number' ? Number(value.toFixed(6)) : value)],
  ['turns digits into a number', onText((text) => (/^\d+$/.test(text) ? Number(text) : text))],
  ['trims text', onText((text) => text.trim())],
  ['cuts long text', onText((text) => text.slice(0, 1000))],
  ['unwraps a list of one', onList((list) => (list.length === 1 ? list[0] : list))],
  ["drops a list's repeats", onList((list) => [...new Set(list)])],
];

describe.each(['reader', 'writer'])('a %s', (direction) => {
  const caught = (rule, change, format) =>
    expect(breachesOfChange(rule, direction, change, format)).toHaveLength(1);
  const onlyIf =
    (isPlace, change) =>
    (resource, ...place) =>
      isPlace(resource, ...place) ? change(resource) : resource;

  test.each(CHANGES)('that %s below the root is caught', (_, change) =>
    caught(
      /^state reads back/,
      onlyIf((_, depth) => depth > 0, inState(change)),
    ),
  );

  test.each([
    ['four levels down', (_, depth) => depth > 3],
    ['after the first member', (_, __, index) => index > 0],
    ['in a record with no links', ({ links }) => !links.size],
    ["in a collection's own state", ({ embedded }) => embedded.item],
    ['when it has a URL', (_, __, ___, options) => options?.url ?? options?.base],
    ['when nobody listens', (_, __, ___, options) => options && !options.onWarning],
  ])('that rounds only %s is caught', (_, isPlace) =>
    caught(/^state reads back/, onlyIf(isPlace, inState(rounding))),
  );

  test('that takes an object with one of its own keys for a link is caught', () =>
    caught(
      /object in state with any key/,
      inState((value) => value?.href ?? value),
    ));

  test("that rounds an embedded field's value is caught", () => {
    const round = (action) =>
      new Action({
        ...action,
        fields: action.fields.map((field) => ({ ...field, value: rounding(field.value) })),
      });
    const change = (resource) => resource.with({ actions: resource.actions.map(round) });
    caught(
      /field's value reads back/,
      onlyIf((_, depth) => depth > 0, change),
      siren,
    );
  });

  const inLists = (change) => (resource) => {
    const entries = Object.entries(resource.embedded).map(([rel, value]) => [rel, onList(change)(value)]);
    return resource.with({ embedded: Object.fromEntries(entries) });
  };

  test.each([
    [
      'joins equal members',
      (list) => [...new Map(list.map((member) => [writeJson(member), member])).values()],
    ],
    [
      'drops empty members',
      (list) => list.filter(({ state, links }) => links.size || Object.keys(state).length),
    ],
    ['keeps a hundred members', (list) => list.slice(0, 100)],
  ])('that %s is caught', (_, change) => caught(/keeps each member/, inLists(change)));

  test("that fills a record's gaps from its neighbours is caught", () => {
    const fill = (list) =>
      list.map((member) => member.with({ state: { ...list[0].state, ...member.state } }));
    caught(/neighbour/, inLists(fill));
  });
});

test('a warning excuses a value that is left out, but not one that is changed', () => {
  const reporting = (change) => (resource, _, __, options) => {
    const changed = inState(change)(resource);
    if (writeJson(changed.state) !== writeJson(resource.state))
      options?.onWarning?.(new LinksError('lossy', 'Changed the state'));
    return changed;
  };
  const withoutLists = dropping(Array.isArray);
  expect(breachesOfChange(/^state reads back/, 'writer', reporting(withoutLists))).toEqual([]);
  expect(breachesOfChange(/^state reads back/, 'writer', reporting(rounding))).toEqual(
    containing('keep it, or leave it out'),
  );
});

const same = (values) => values;

/** The breaches of a format that wraps what is submitted, with these steps on each side. */
function breachesOfCodec(sending, reading) {
  const [contentType] = hal.parser.mediaTypes;
  const encode = ({ method }, values) =>
    method === 'GET' ? undefined : { body: { values: sending(values) }, contentType };
  return breachesOfParser(/is submitted/, { encode, decode: (body) => reading(readJson(body).values) });
}

test('an encode and a decode that change nothing pass', () =>
  expect(breachesOfCodec(same, same)).toEqual([]));

describe.each(CHANGES)('a parser that %s', (_, change) => {
  const faulty = (values) => deeply(change, values);

  test('in recordOf is caught', () =>
    expect(breachesOfParser(/recordOf/, { recordOf: ({ state }) => faulty({ ...state }) })).toHaveLength(1));

  test.each([
    ['encode', faulty, same],
    ['decode', same, faulty],
  ])('in %s is caught', (_, sending, reading) => expect(breachesOfCodec(sending, reading)).toHaveLength(1));
});

test('a decode that clears the fields which were not sent is caught', () => {
  const decode = (body, { fields }) => ({
    ...Object.fromEntries(fields.map(({ name }) => [name, null])),
    ...readJson(body),
  });
  expect(breachesOfParser(/is submitted/, { decode })).toEqual(containing('was not given is read as null'));
});

test('a links-only writer whose lists read as empty is caught', () => {
  const [linkset] = formats;
  const serialize = (resource, options) =>
    linkset.serializer.serialize(new Resource({ links: resource.links }), options);
  expect(breaches(/never reads as empty/, { serialize }, linkset)).toEqual(containing('withItemLinks'));
});
