import { Link, LocalizedText, Resource } from '@links/core';
import {
  linksetJsonParser,
  linksetJsonSerializer,
  linksetParser,
  linksetSerializer,
} from '@links/serializer-link-header';
import { expect, test } from 'vitest';
import { listen, strict, thrown } from '../../../tests/support/index.ts';

const links = [
  new Link('/2', 'next', {
    type: 'text/html',
    hreflang: ['en', 'de'],
    title: new LocalizedText('Weiter', 'de'),
    anchor: '/1',
  }),
  new Link('/a', '__proto__', { title: 'A', size: '3' }),
];
const resource = new Resource({ links });

test('the text form has a link to a line, and reads back', () => {
  const text = linksetSerializer.serialize(resource, strict);
  expect(text.split('\n')).toHaveLength(2);
  expect(linksetParser.parse(Buffer.from(text), strict)).toEqual(resource);
});

test('the JSON form groups by anchor and relation, and reads back', () => {
  const text = linksetJsonSerializer.serialize(resource, strict);
  const next = {
    href: '/2',
    type: 'text/html',
    hreflang: ['en', 'de'],
    'title*': [{ value: 'Weiter', language: 'de' }],
  };
  expect(JSON.parse(text)).toEqual({
    linkset: [{ anchor: '/1', next: [next] }, { ['__proto__']: [{ href: '/a', title: 'A', size: ['3'] }] }],
  });
  expect(linksetJsonParser.parse(text, strict)).toEqual(resource);
});

test('the JSON form has only text, and reports what clashes with its keys', () => {
  const options = listen();
  const link = new Link('', ['anchor', 'a', 'b'], {
    on: true,
    off: false,
    n: 0,
    title: ['x', 'y'],
    'z*': 'z',
  });
  const target = [{ href: '', on: [''], n: ['0'], title: 'x' }];
  expect(JSON.parse(linksetJsonSerializer.serialize(new Resource({ links: link }), options))).toEqual({
    linkset: [{ a: target, b: target }],
  });
  expect(options.codes).toEqual(['lossy', 'lossy', 'lossy']);
});

test('the JSON reader skips malformed parts, and names each place', () => {
  const options = listen({ base: 'https://example.com' });
  const good = {
    href: '/a',
    title: 'plain',
    'title*': [{ value: 'star' }, { value: 'late' }],
    x: [{}],
    'y*': [1, { value: 'y', language: '?' }],
  };
  const linkset = [null, { anchor: 1, a: [good] }, { 'a/b': [{}, good], lone: { href: '/b' } }];
  expect(linksetJsonParser.parse(JSON.stringify({ linkset }), options).getLinks()).toEqual([
    new Link('https://example.com/a', 'a/b', { title: 'star' }),
    new Link('https://example.com/b', 'lone'),
  ]);
  expect(options.warnings.map(({ at }) => at.replace('/linkset', ''))).toEqual([
    '/0',
    '/1',
    '/2/a~1b/0',
    '/2/a~1b/1/title*',
    '/2/a~1b/1/x',
    '/2/a~1b/1/y*',
  ]);
  for (const text of ['[]', '{}']) thrown('invalid', () => linksetJsonParser.parse(text));
});
