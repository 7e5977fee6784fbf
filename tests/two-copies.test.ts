import * as ours from '@links/core';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { formats } from './support/formats.ts';

const [bundle] = buildSync({
  entryPoints: ['packages/core/src/index.ts'],
  bundle: true,
  globalName: 'core',
  write: false,
}).outputFiles;
const theirs = new Function(`${bundle.text}; return core;`)();

function build({ Action, Link, LocalizedText, Resource }, child = { Link, Resource }) {
  const item = new child.Resource({ state: { id: 1 }, links: new child.Link('/1', 'g:x') });
  return new Resource({
    links: [
      new Link('urn:g:{rel}', 'curies', { name: 'g' }),
      new child.Link('/', 'self', { title: new LocalizedText('Haus', 'de') }),
    ],
    items: [item],
    actions: [new Action({ name: 'create', method: 'POST' })],
  });
}

test("each copy of core knows the other's values", () => {
  const resource = build(theirs);
  expect(theirs.Link).not.toBe(ours.Link);
  const values = {
    Resource: resource,
    LinkSet: resource.links,
    Link: resource.getLink('self'),
    LocalizedText: resource.getLink('self').attributes.title,
    Curies: resource.curies,
    Action: resource.actions[0],
    UriTemplate: new theirs.UriTemplate('/'),
    LinksError: new theirs.LinksError('syntax', ''),
  };
  const classes = Object.entries(ours).filter(([, exported]) => exported.is);
  for (const [kind, value] of Object.entries(values))
    expect(classes.flatMap(([name, { is }]) => (is(value) ? name : []))).toEqual([kind]);
  expect(build(ours, theirs).items[0].getLink('urn:g:x').href).toBe('/1');
});

test.each(formats)("$name writes another copy's values as its own", ({ serializer: { serialize } }) => {
  for (const resource of [build(theirs), build(ours, theirs), build(theirs, ours)]) {
    expect(serialize(resource)).toBe(serialize(build(ours)));
    expect(serialize(resource.items[0])).toBe(serialize(build(ours).items[0]));
  }
});
