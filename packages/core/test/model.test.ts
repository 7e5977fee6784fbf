import {
  Action,
  Curies,
  Link,
  LinkSet,
  LinksError,
  Resource,
  relExpander,
  relKey,
  resolveLink,
} from '@links/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { foreignLink, hrefsOf, thrown } from '../../../tests/support/index.ts';

const curie = new Link('urn:g:{rel}', 'curies', { name: 'g' });

describe("a resource's title, attributes and shape", () => {
  const parts = { title: 'Order', attributes: { class: ['order'] }, shape: { json: { items: 'rows' } } };

  test('are properties only when given', () => {
    expect(['title', 'attributes', 'shape'].filter((name) => name in new Resource())).toEqual([]);
    expect(new Resource({ title: undefined, attributes: undefined })).toStrictEqual(new Resource());
    expect(new Resource({ title: '' }).title).toBe('');
  });

  test('are frozen copies that survive a change and a view', () => {
    const resource = new Resource(parts);
    const [view] = new Resource({ links: curie, items: [resource] }).items;
    for (const { title, attributes, shape } of [resource, resource.withState({ a: 1 }), view]) {
      expect({ title, attributes, shape }).toEqual(parts);
      expect([attributes, attributes.class, shape].every(Object.isFrozen)).toBe(true);
    }
  });

  test('the shape counts in no comparison', () => {
    const shaped = new Resource({ shape: parts.shape });
    expect(shaped).toStrictEqual(new Resource());
    expect(JSON.stringify(shaped)).toBe(JSON.stringify(new Resource()));
  });

  test('are replaced and removed by with', () => {
    const resource = new Resource(parts);
    expect(resource.with({ title: 'Order', shape: parts.shape })).toBe(resource);
    expect(resource.with({ shape: { hal: 1 } }).shape).toEqual({ hal: 1 });
    const bare = resource.with({ title: undefined, attributes: undefined, shape: undefined });
    expect([bare, bare.shape]).toStrictEqual([new Resource(), undefined]);
  });

  test.each([{ title: 5 }, { attributes: [] }, { attributes: { a: NaN } }, { shape: 'x' }])(
    'refuse %o',
    (given) => thrown('invalid', () => new Resource(given)),
  );
});

describe('a field', () => {
  const fieldOf = (field) =>
    new Action({ name: 'a', method: 'POST', fields: [{ name: 'size', ...field }] }).fields[0];

  test('keeps its choices, deeply frozen', () => {
    const choices = { items: [{ value: 1, title: 'Small' }], link: { href: '/sizes' }, maxItems: 1 };
    expect(fieldOf({ choices }).choices).toEqual(choices);
    expect(Object.isFrozen(fieldOf({ choices }).choices.items[0])).toBe(true);
  });

  test.each([[['a']], [null], [{ items: ['a'] }], [{ items: {} }], [{ link: '/sizes' }], [{ link: null }]])(
    'refuses the choices %j',
    (choices) => expect(thrown('invalid', () => fieldOf({ choices })).message).toContain('"size"'),
  );

  test("of a resource takes a RegExp's source as its pattern", () => {
    expect(new Resource({ fields: [{ name: 'zip', pattern: /\d{5}/ }] }).fields).toEqual([
      { name: 'zip', pattern: '\\d{5}' },
    ]);
  });
});

test('a change shares the parts that it leaves', () => {
  const resource = new Resource({ state: { a: 1 }, items: [new Resource()], fields: [{ name: 'a' }] });
  const changed = resource.withLink(new Link('/', 'self'));
  for (const part of ['state', 'embedded', 'fields']) expect(changed[part]).toBe(resource[part]);
});

test('wide state is copied like any other', () => {
  const state = Object.fromEntries(['__proto__', ...'abcdefghijklmnopqrstuvwxyz'].map((key) => [key, 1]));
  const { state: copy } = new Resource({ state: { ...state, gone: undefined } });
  expect([Object.entries(copy), Object.isFrozen(copy)]).toEqual([Object.entries(state), true]);
});

test('a long list of links is searched as a short one is', () => {
  const links = [
    curie,
    new Link('/1', ['g:a', 'urn:g:A']),
    new Link('/2', 'Next'),
    new Link('/3', 'G:a', { name: 'n' }),
  ];
  const padding = Array.from({ length: 300 }, (_, index) => new Link('/', `g:r${index}`));
  for (const resource of [new Resource({ links }), new Resource({ links: [...links, ...padding] })]) {
    resource.getLinksByRel('g:a').pop();
    expect(hrefsOf(resource.getLinksByRel('urn:g:a'))).toEqual(['/1', '/3']);
    expect([resource.getLink('next'), resource.getLink('g:a', 'n'), resource.getLink('none')]).toEqual([
      links[2],
      links[3],
      undefined,
    ]);
  }
});

test('a clone that kept only its public data still finds its links and items', () => {
  const resource = new Resource({ links: [curie, new Link('/a', 'g:a')], items: [new Resource()] });
  const clone = Object.assign(Object.create(Resource.prototype), resource);
  expect([clone.getLink('urn:g:a').href, clone.items.length]).toEqual(['/a', 1]);
});

test('relKey and relExpander follow the lookups', () => {
  const curies = new Curies({ g: 'urn:outer:', h: 'urn:h:{rel}' });
  expect([relKey('Next'), relKey('H:A', curies)]).toEqual(['next', 'urn:h:a']);
  const expand = relExpander([foreignLink('urn:g:{rel}', ['CURIES'], { name: 'g' })], curies);
  expect(['g:a', 'h:a', 'i:a'].map(expand)).toEqual(['urn:g:a', 'urn:h:a', 'i:a']);
  expect(new LinkSet([curie, new Link('/', 'g:a')]).getLink('urn:g:a').href).toBe('/');
});

test('an absolute href resolves as URL has it', () => {
  const pick = (...texts) => fc.constantFrom(...texts);
  const host = pick(
    'a.example',
    'A.example',
    'xn--a.example',
    'a..b',
    '1.2.3',
    'a.0x1',
    'a.b:443',
    'u@a.b',
    'a.b.',
    '-.a',
  );
  const rest = fc.string({ unit: pick(...'a/./?#%\'"^|\\ é[~&=\n', '%2e', '%2E', '..'), maxLength: 6 });
  const property = fc.property(
    pick('https://', 'http://', 'HTTP://', 'http:'),
    host,
    rest,
    (scheme, name, path) => {
      const href = `${scheme}${name}/${path}`;
      const resolve = () => resolveLink(new Link(href), 'https://example.com/a').href;
      if (URL.canParse(href, 'https://example.com/a'))
        expect(resolve()).toBe(new URL(href, 'https://example.com/a').href);
      else thrown('invalid', resolve);
    },
  );
  fc.assert(property, { seed: 3986, numRuns: 5000 });
});

test("an http error has its reply's headers", () => {
  const headers = new Headers({ 'retry-after': '1' });
  expect(new LinksError('http', 'Busy', { headers }).headers).toBe(headers);
});
