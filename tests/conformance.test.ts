import { Link, LinkSet, Resource } from '@links/core';
import { formatChecks, linkChecks, providerChecks } from '@links/plugin-kit/conformance';
import { describe, expect, test } from 'vitest';
import { formats } from './support/formats.ts';

describe.each([
  ...formats.map((format) => [format.name, formatChecks(format)]),
  ['Link', linkChecks((href) => new Link(href))],
  ['LinkSet', providerChecks(() => new LinkSet())],
  ['Resource', providerChecks(() => new Resource())],
])('%s', (_, checks) => {
  for (const { name, run } of checks) test(name, run);
});

/** The messages of the checks that fail. */
function failures(checks) {
  return checks.flatMap(({ name, run }) => {
    try {
      run();
      return [];
    } catch (error) {
      expect(error.code).toBe('conformance');
      expect(error.message).toContain(`Rule: ${name}\nBreach: `);
      expect(error.message).toMatch(/\nInput: ./);
      return error.message;
    }
  });
}

describe('a format that is broken in one way is caught', () => {
  const [linkset, , hal, xml, html, collectionHal] = formats;
  const writing = (format, serialize) => ({ ...format, serializer: { ...format.serializer, serialize } });
  const reading = (format, parse) => ({ ...format, parser: { ...format.parser, parse } });
  const given = (format, change) =>
    writing(format, (resource, options) => format.serializer.serialize(change(resource), options));
  const altered = (format, change) =>
    writing(format, (resource, options) => change(format.serializer.serialize(resource, options)));
  const eachLink = (format, change) =>
    given(format, (resource) => resource.with({ links: resource.getLinks().map(change) }));
  const eachValue = (format, change) =>
    eachLink(
      format,
      ({ href, rels, attributes }) =>
        new Link(
          href,
          rels,
          Object.fromEntries(Object.entries(attributes).map(([name, value]) => [name, change(value)])),
        ),
    );
  const ignoring = (option) =>
    reading(hal, (input, options) => hal.parser.parse(input, { ...options, [option]: undefined }));

  test.each([
    [
      'keeps one rel',
      eachLink(hal, (link) => new Link(link.href, link.rels[0], link.attributes)),
      'each of its relations',
    ],
    ['drops titles', eachLink(hal, (link) => link.withoutAttribute('title')), 'a title arrives'],
    ['mangles non-ASCII', altered(hal, (text) => text.replace(/[^ -~]/g, '?')), 'a title arrives'],
    ['does not escape JSON', altered(hal, (text) => text.replaceAll('\\"', '"')), 'a title arrives'],
    [
      'does not escape markup',
      altered(html, (text) => text.replaceAll('&quot;', '"').replaceAll('&gt;', '>').replaceAll('&lt;', '<')),
      'text in state',
    ],
    ['loses line breaks', altered(xml, (text) => text.replaceAll('&#13;', '\r')), 'a title arrives'],
    ['ignores maxBytes', ignoring('maxBytes'), 'maxBytes'],
    ['ignores maxDepth', ignoring('maxDepth'), 'maxDepth'],
    ['ignores base', ignoring('base'), 'resolve against base'],
    [
      'writes templates that it cannot carry',
      eachLink(linkset, (link) => link.withHref(link.href.replace('{', '%7B'))),
      'a template is carried',
    ],
    ['claims actions that it drops', { ...hal, carries: collectionHal.carries }, 'actions are carried'],
    ['claims to show state that it drops', { ...linkset, carries: { state: 'shown' } }, 'state is carried'],
    [
      'loses things silently',
      writing(linkset, (resource) => linkset.serializer.serialize(resource)),
      'reported as lossy',
    ],
    [
      'keeps the last link of a relation',
      given(hal, (resource) =>
        resource.with({ links: new Map(resource.getLinks().map((link) => [link.rels[0], link])).values() }),
      ),
      'in order',
    ],
    [
      'forgets inherited CURIEs',
      given(hal, (resource) => resource.with({ inheritedCuries: undefined })),
      'CURIE',
    ],
    ['drops falsy values', eachValue(hal, (value) => value || undefined), '0 and ""'],
    ['writes false as present', eachValue(linkset, (value) => value === false || value), 'false never'],
    [
      "takes an array's last value",
      eachValue(hal, (value) => (Array.isArray(value) ? value.at(-1) : value)),
      'an array gives',
    ],
    [
      'normalises hrefs',
      eachLink(hal, (link) => link.withHref(link.href.toLowerCase())),
      'stays as it was written',
    ],
    [
      'writes errors as resources',
      given(hal, (resource) =>
        resource.embedded.author?.[0]?.isError ? resource.withEmbedded('author', new Resource()) : resource,
      ),
      'an error in a slot',
    ],
    [
      'reads only UTF-8',
      reading(hal, (input, options) =>
        hal.parser.parse(input instanceof Uint8Array ? Buffer.from(input).toString() : input, options),
      ),
      'bytes and a BOM',
    ],
    [
      'lets a SyntaxError escape',
      reading(hal, (input, options) => hal.parser.parse(input === '{' ? JSON.parse(input) : input, options)),
      'only a LinksError',
    ],
    [
      'swallows what onWarning throws',
      writing(hal, (resource, options) =>
        hal.serializer.serialize(resource, {
          onWarning: (warning) => {
            try {
              options?.onWarning?.(warning);
            } catch {}
          },
        }),
      ),
      'swallowed',
    ],
    [
      'drops the CURIEs of embedded relations',
      given(hal, (resource) => (resource.embedded['shop:order'] ? resource.with({ links: [] }) : resource)),
      'on and in embedded',
    ],
    ['gives no Resource', reading(hal, () => ({})), 'should give a Resource'],
  ])('%s', (_, format, rule) => {
    expect(failures(formatChecks(format))).toContainEqual(expect.stringContaining(rule));
  });
});

/** A value, and the values that it evolves into, with one method replaced. */
function overriding(value, method, replacement) {
  return new Proxy(
    {},
    {
      get:
        (_, name) =>
        (...args) => {
          const result = name === method ? replacement(value, ...args) : value[name](...args);
          return name.startsWith('with') ? overriding(result, method, replacement) : result;
        },
    },
  );
}

test.each([
  ['isTemplated', () => false, 'isTemplated follows'],
  ['withRel', (link, rel) => new Link(link.href, rel, link.attributes), 'adds a relation once'],
  [
    'withAttribute',
    (link, name, value) => link.withAttribute(name, link.attributes[name] ?? value),
    'overrides',
  ],
  ['withoutRel', (link) => link, 'removes a relation'],
])('a link with a broken %s is caught', (method, replacement, rule) => {
  expect(failures(linkChecks((href) => overriding(new Link(href), method, replacement)))).toContainEqual(
    expect.stringContaining(rule),
  );
});

test.each([
  ['withLink', (links, link) => new LinkSet([...links, link]), 'that very object'],
  [
    'withoutLink',
    (links, link) => new LinkSet(links.links.filter((own) => !own.equals(link))),
    'that very object',
  ],
  ['getLinksByRel', (links, rel) => links.links.find(({ rels }) => rels[0] === rel), 'empty iterable'],
])('a provider with a broken %s is caught', (method, replacement, rule) => {
  expect(failures(providerChecks(() => overriding(new LinkSet(), method, replacement)))).toContainEqual(
    expect.stringContaining(rule),
  );
});
