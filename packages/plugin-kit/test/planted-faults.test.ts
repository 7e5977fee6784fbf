import { Action, Link, Resource } from '@links/core';
import { applyBase, applyBaseToAction, readJson, warn, writeJson } from '@links/plugin-kit';
import { formatChecks } from '@links/plugin-kit/conformance';
import { describe, expect, test } from 'vitest';

/** Applies `change` to a resource and to all that it embeds. `depth` is 0 for the root. */
function everywhere(change) {
  const visit = (resource, options, depth = 0) => {
    const embedded = Object.entries(resource.embedded).map(([rel, value]) => [
      rel,
      Array.isArray(value)
        ? value.map((child) => visit(child, options, depth + 1))
        : visit(value, options, depth + 1),
    ]);
    return change(resource.with({ embedded: Object.fromEntries(embedded) }), depth, options);
  };
  return visit;
}

const fromDepth = (least, change) =>
  everywhere((resource, depth) => (depth >= least ? change(resource) : resource));
const emptying = (part, least = 0) => fromDepth(least, (resource) => resource.with({ [part]: undefined }));
const eachLink = (change, least = 0) =>
  fromDepth(least, (resource) => resource.with({ links: resource.getLinks().map(change) }));
const eachAction = (change, least = 0) =>
  fromDepth(least, (resource) =>
    resource.with({
      actions: resource.actions.map((action) => new Action({ ...action, ...change(action) })),
    }),
  );
const eachField = (change, least = 0) =>
  eachAction(({ fields }) => ({ fields: fields.map((field) => ({ ...field, ...change(field) })) }), least);
const eachChoices = (change) =>
  eachField(({ choices }) => ({ choices: choices && { ...choices, ...change(choices) } }));
const eachChoice = (change) =>
  eachChoices(({ items }) => ({ items: items?.map((choice) => ({ ...choice, ...change })) }));

function revive({ links, embedded, actions, isCollection, ...parts }) {
  const children = Object.entries(embedded).map(([rel, value]) => [rel, [value].flat().map(revive)]);
  const { item, ...others } = Object.fromEntries(children);
  return new Resource({
    ...parts,
    links: links.links.map(({ href, rels, attributes }) => new Link(href, rels, attributes)),
    actions: actions.map((action) => new Action(action)),
    embedded: others,
    items: item,
  });
}

const resolveLinks = (resource, options) =>
  resource.with({ links: resource.getLinks().map((link) => applyBase(link, options)) });
const resolveActions = (resource, options) =>
  resource.with({ actions: resource.actions.map((action) => applyBaseToAction(action, options)) });
const resolveAll = (resource, _, options) => resolveActions(resolveLinks(resource, options), options);
const same = (resource) => resource;

/** A format that holds the whole model, as its own JSON, but for what these steps do to it. */
function formatWith({ write = same, read = same, resolve = resolveAll, carries = {} } = {}) {
  const mediaTypes = ['application/model+json'];
  const parse = (text, options) => read(everywhere(resolve)(revive(readJson(text)), options));
  return {
    parser: { mediaTypes, parse },
    serializer: { mediaTypes, serialize: (resource, options) => writeJson(write(resource, options)) },
    carries,
  };
}

/** The failures of the checks whose names match. */
function failures(format, rule = /survives, or is reported|^base is applied/) {
  const checks = formatChecks(format).filter(({ name }) => name.match(rule));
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

const inTurn =
  (...steps) =>
  (resource, options) =>
    steps.reduce((result, step) => step(result, options), resource);

function complaining(resource, options) {
  warn(options, 'lossy', 'Left out something else');
  return resource;
}

/** Makes the change, and warns if it changed anything. */
const reporting = (change) => (resource, options) => {
  const changed = change(resource);
  const difference = writeJson(resource).length - writeJson(changed).length;
  if (writeJson(changed) !== writeJson(resource)) warn(options, 'lossy', `Left out ${difference} characters`);
  return changed;
};

const FIELD_PROPERTIES =
  'type title value required readOnly pattern min max step minLength maxLength nullable alwaysSent relation'.split(
    ' ',
  );

const FAULTS = [
  ['makes every method POST', eachAction(() => ({ method: 'POST' })), "action's method PUT"],
  ["drops an action's href", eachAction(() => ({ href: undefined })), "action's href survives"],
  ["drops an action's title", eachAction(() => ({ title: undefined })), "action's title"],
  ["drops an action's content type", eachAction(() => ({ contentType: undefined })), 'contentType multipart'],
  [
    'takes a missing content type for form encoding',
    eachAction(({ contentType }) => ({
      contentType: contentType === 'application/json' ? 'application/x-www-form-urlencoded' : contentType,
    })),
    'contentType application/json',
  ],
  ["drops an action's attributes", eachAction(() => ({ attributes: {} })), `action's attribute "class"`],
  [
    'offers to delete what can be updated',
    fromDepth(0, (resource) =>
      resource.getAction('update') && !resource.getAction('delete')
        ? resource.with({ actions: [...resource.actions, new Action({ name: 'delete', method: 'DELETE' })] })
        : resource,
    ),
    'lack of an action to delete',
  ],
  ['reverses fields', eachAction(({ fields }) => ({ fields: fields.toReversed() })), 'list of fields'],
  ...FIELD_PROPERTIES.map((key) => [
    `drops a field's ${key}`,
    eachField(() => ({ [key]: undefined })),
    `a field's ${key} survives`,
  ]),
  ['drops a value of 0', eachField(({ value }) => ({ value: value || undefined })), 'value 0'],
  ["drops a field's attributes", eachField(() => ({ attributes: undefined })), 'placeholder'],
  ["drops an embedded field's pattern", eachField(() => ({ pattern: undefined }), 2), "field's pattern"],
  ['drops choices', eachField(() => ({ choices: undefined })), 'list of choices'],
  ...['minItems', 'maxItems', 'valueKey', 'titleKey'].map((key) => [
    `drops ${key}`,
    eachChoices(() => ({ [key]: undefined })),
    key,
  ]),
  [
    "drops the type of choices' link",
    eachChoices(({ link }) => ({ link: link && { href: link.href } })),
    'media type survives',
  ],
  ["drops a choice's title", eachChoice({ title: undefined }), "choices' title survives"],
  ["drops a choice's attributes", eachChoice({ attributes: undefined }), "choices' attribute"],
  ["drops an embedded resource's actions", emptying('actions', 1), "resource's action survives"],
  [
    "drops an embedded resource's own embedded resources",
    emptying('embedded', 1),
    'list of embedded resources survives',
  ],
  ["drops an embedded resource's state", emptying('state', 1), 'state with text'],
  ['drops the title', emptying('title'), "resource's title"],
  ["drops an embedded resource's title", emptying('title', 2), "resource's title"],
  ['drops the attributes', emptying('attributes'), "resource's attribute"],
  ['drops display fields', emptying('fields'), "resource's display field"],
  ['drops items', fromDepth(0, (resource) => resource.withoutEmbedded('item')), 'list of items survives'],
  [
    "drops a collection's state",
    fromDepth(0, (resource) => (resource.isCollection ? resource.withState({}) : resource)),
    'state with text',
  ],
  [
    'keeps one action',
    fromDepth(0, (resource) => resource.with({ actions: resource.actions.slice(0, 1) })),
    'second action survives',
  ],
  ["drops a link's type", eachLink((link) => link.withoutAttribute('type')), `link's attribute "type"`],
  [
    "drops an embedded link's title",
    eachLink((link) => link.withoutAttribute('title'), 1),
    `link's attribute "title"`,
  ],
  [
    'drops the attributes of self',
    eachLink((link) => (link.rels[0] === 'self' ? new Link(link.href, 'self') : link)),
    `link's attribute "title"`,
  ],
];

test('the format with no fault passes', () => expect(failures(formatWith())).toEqual([]));

describe.each(FAULTS)('a format that %s', (_, change, rule) => {
  test.each([
    ['in its writer', { write: change }],
    ['in its reader', { read: change }],
    ['while it warns about something else', { write: inTurn(complaining, change) }],
  ])('is caught %s', (place, steps) => {
    expect(failures(formatWith(steps), rule), place).not.toEqual([]);
  });

  test('passes when it reports that', () =>
    expect(failures(formatWith({ write: reporting(change) }), rule)).toEqual([]));
});

test.each([
  [
    'in embedded resources',
    (resource, depth, options) => (depth ? resource : resolveAll(resource, depth, options)),
    "resource's link",
  ],
  [
    'two levels down',
    (resource, depth, options) => (depth > 1 ? resource : resolveAll(resource, depth, options)),
    "resource's link",
  ],
  ['to actions', (resource, _, options) => resolveLinks(resource, options), "an action's href"],
  [
    'to the link to choices',
    (resource, depth, options) => {
      const { links, actions } = resolveAll(resource, depth, options);
      const unresolved = actions.map(
        (action, index) => new Action({ ...action, fields: resource.actions[index].fields }),
      );
      return resource.with({ links, actions: unresolved });
    },
    'link to choices',
  ],
])('a reader that does not apply base %s is caught', (_, resolve, rule) => {
  expect(failures(formatWith({ resolve }), `^base .*${rule}`)).not.toEqual([]);
});

test('a failure names the part, the place and both values', () => {
  const [message] = failures(formatWith({ write: emptying('title', 1) }), "resource's title");
  expect(message).toMatch(
    /^Rule: a resource's title survives.*\nBreach: "title-marker" read back as nothing.*\nInput: "an item"$/,
  );
});

test('a format that only normalises passes', () => {
  const spelledOut = fromDepth(0, (resource) => {
    const self = resource.getLink('self')?.href;
    const actions = resource.actions.map(
      (action) =>
        new Action({
          ...action,
          method: action.method.toLowerCase(),
          href: action.href ?? self,
          contentType: action.contentType ?? 'application/json',
        }),
    );
    return resource.with({
      state: { type: 'things', id: '1', ...resource.state },
      actions,
    });
  });
  const read = inTurn(
    spelledOut,
    eachField(({ type = 'text', required = false, min, value, choices }) => ({
      type,
      required,
      min: min?.toString(),
      value: choices && value ? [value] : value,
    })),
    eachLink((link) =>
      link.attributes.hreflang ? link.withAttribute('hreflang', [link.attributes.hreflang]) : link,
    ),
  );
  expect(failures(formatWith({ read }))).toEqual([]);
});

describe('carries', () => {
  const onlyItems = fromDepth(0, (resource) => resource.withoutEmbedded('author'));

  test("'partly' lets each kind survive or be reported", () => {
    const check = (write) =>
      failures(formatWith({ write, carries: { embedded: 'partly' } }), 'embedded resources are carried');
    expect(check(reporting(onlyItems))).toEqual([]);
    expect(check(onlyItems)).toHaveLength(1);
  });

  test("'shown' demands each part in the output", () => {
    const page = { read: emptying('actions'), carries: { actions: 'shown', embedded: 'shown' } };
    const write = eachField(() => ({ required: undefined, title: undefined }));
    expect(failures(formatWith(page), "^a field's")).toEqual([]);
    expect(failures(formatWith({ ...page, write }), "^a field's")).toHaveLength(2);
  });
});

test('a format need not carry what only a server reads of an action', () => {
  const write = eachAction(() => ({ isOpen: undefined, identity: undefined }));
  expect(failures(formatWith({ write }))).toEqual([]);
});

test('an embedded action that comes to target the document is caught, with a warning too', () => {
  const retarget = eachAction(({ href = '' }) => ({ href }), 1);
  expect(failures(formatWith(), "its parent's")).toEqual([]);
  for (const write of [retarget, reporting(retarget)])
    expect(failures(formatWith({ write }), "its parent's")).toEqual([
      expect.stringContaining('goes to https://example.com/a'),
    ]);
  expect(failures(formatWith({ write: emptying('actions', 1) }), "its parent's")).toHaveLength(1);
});

describe("a format whose embedded resources are a record's own members", () => {
  const write = ({ state, embedded }) => ({
    ...state,
    ...Object.fromEntries(Object.entries(embedded).map(([rel, value]) => [rel, write([value].flat()[0])])),
  });
  function read(source) {
    const members = (type) => Object.entries(source).filter(([, value]) => typeof value === type);
    const { item, ...embedded } = Object.fromEntries(
      members('object')
        .filter(([rel]) => rel === 'item' || rel === 'author')
        .map(([rel, value]) => [rel, read(value)]),
    );
    const state = Object.fromEntries(members('string'));
    return new Resource({ state, embedded, items: item && [item], shape: { nested: source } });
  }
  const check = (sourceOf) => {
    const format = formatWith({ write });
    const parser = { ...format.parser, parse: (text) => read(readJson(text)), sourceOf };
    return failures({ ...format, parser }, 'sourceOf');
  };

  test('needs a sourceOf that gives them', () => {
    for (const sourceOf of [undefined, ({ state }) => state])
      expect(check(sourceOf)).toEqual([expect.stringContaining('would erase or change "author"')]);
    expect(check(({ shape }) => shape.nested)).toEqual([]);
  });
});
