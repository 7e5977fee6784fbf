import { Action, Link, Resource } from '@links/core';
import { parseValues, readValues } from '@links/http';
import { readJsonObject, readList } from '@links/plugin-kit';
import { describe, expect, test } from 'vitest';

const TYPE = 'application/notes+json';
const edit = new Action({
  name: 'edit',
  method: 'PATCH',
  fields: ['title', 'note', 'tags'].map((name) => ({ name })),
});

const patch = (body, headers = {}) =>
  new Request('http://127.0.0.1/', { method: 'PATCH', body, headers: { 'content-type': TYPE, ...headers } });
const valuesOf = (json, members) =>
  readValues(patch(JSON.stringify(json)), edit, { parsers: [{ mediaTypes: [TYPE], parse, ...members }] });

function parse(input) {
  const { title, properties, ...others } = readJsonObject(input, 'Notes');
  return new Resource({ title, state: properties ?? others });
}

test("a flat body keeps a field whose name is also the format's own", async () => {
  expect(await valuesOf({ title: 'a', note: 'b' })).toEqual({ title: 'a', note: 'b' });
});

test("a document's own title is no value", async () => {
  expect(await valuesOf({ title: 'a', properties: { note: 'b' } })).toEqual({ note: 'b' });
});

describe('a format with an envelope', () => {
  function parse(input) {
    const { data, links } = readJsonObject(input, 'Notes');
    const linksOf = ([rel, hrefs]) => [hrefs].flat().map((href) => new Link(href, rel));
    const arrayRels = Object.keys(links).filter((rel) => Array.isArray(links[rel]));
    return new Resource({ state: data, links: Object.entries(links).flatMap(linksOf), arrayRels });
  }
  const owner = { name: 'owner', relation: { type: 'people' } };
  const fields = [owner, ...['data', 'links', 'note'].map((name) => ({ name }))];
  const read = (json, action = { fields }, links = undefined) =>
    readValues(patch(JSON.stringify(json)), new Action({ name: 'edit', method: 'PATCH', ...action }), {
      parsers: [{ mediaTypes: [TYPE], parse }],
      links,
    });

  test.each([{ links: ['a'], note: 'b' }, { data: { x: 1 } }, { note: 'b' }])(
    'gives only the state %j, though fields are named as its members',
    async (data) => {
      for (const links of [{}, { self: '/1' }]) expect(await read({ data, links })).toEqual(data);
    },
  );

  test('refuses an emptied list of links, unless there was none', async () => {
    const body = { data: { note: 'a' }, links: { owner: [] } };
    const action = { fields: [owner, { name: 'note' }] };
    await expect(read(body, action, [new Link('/people/1', 'owner')])).rejects.toThrow('only as a link');
    expect(await read(body, action, [])).toEqual({ note: 'a' });
  });
});

test('a member that decode would skip refuses the body, so that no shorter list is stored', async () => {
  const decode = (body, _, options) => ({
    tags: readList(readJsonObject(body, 'Notes').tags, '/tags', ({ id }) => id, options),
  });
  await expect(valuesOf({ tags: [{ id: 1 }, 2] }, { decode })).rejects.toMatchObject({
    at: '/tags/1',
    fault: { status: 400 },
  });
});

test.each([{ 'content-length': '12' }, { 'transfer-encoding': 'chunked' }])(
  'a body that a framework took before its adapter is no empty one: %j',
  async (headers) => {
    await expect(readValues(patch('', headers), edit)).rejects.toThrow('before any body parser');
  },
);

test('a POST in chunks that has a type and no content was taken too, and a bare one was not', async () => {
  const post = (headers) =>
    new Request('http://127.0.0.1/', {
      method: 'POST',
      headers: { 'transfer-encoding': 'chunked', ...headers },
    });
  await expect(readValues(post({ 'content-type': 'application/json' }), edit)).rejects.toThrow('body parser');
  expect(await readValues(post(), edit)).toEqual({});
});

test('a merge patch has an object only for an action that asks for that type', async () => {
  const contentType = 'application/merge-patch+json';
  const read = (values, own) =>
    readValues(
      patch(JSON.stringify(values), { 'content-type': contentType }),
      new Action({ ...edit, contentType: own, fields: [{ name: 'size' }] }),
    );
  await expect(read({ size: { width: 1 } })).rejects.toMatchObject({ fault: { status: 415 } });
  expect(await read({ size: [1], other: {} })).toEqual({ size: [1] });
  expect(await read({ size: { width: 1 } }, contentType)).toEqual({ size: { width: 1 } });
});

test('a hidden id takes another id, but no object', () => {
  const action = new Action({ ...edit, fields: [{ name: 'id', type: 'hidden', value: 7 }] });
  expect(parseValues(action, { id: 8 }).violations).toEqual([]);
  expect(parseValues(action, { id: { $ne: 7 } }).violations).toMatchObject([{ field: 'id', rule: 'type' }]);
});

const relate = new Action({
  name: 'relate',
  method: 'PATCH',
  fields: [
    { name: 'note' },
    { name: 'author', relation: { type: 'people' } },
    { name: 'tags', relation: { type: 'tags', isMany: true } },
  ],
});
const record = (id) => new Resource({ state: { id } });
const relating = (embedded, json = {}) =>
  readValues(patch(JSON.stringify(json)), relate, {
    parsers: [{ mediaTypes: [TYPE], parse: () => new Resource({ state: { note: 'a' }, embedded }) }],
  });

test.each([
  [{ Tags: [record(1), record(2)] }, { tags: [1, 2] }],
  [{ tags: record(1) }, { tags: [1] }],
  [{ author: [record(1)] }, { author: 1 }],
  [{ author: [record(1), record(2)] }, { author: [1, 2] }],
])("a relation is read in any spelling, and in its field's number: %#", async (embedded, ids) => {
  expect(await relating(embedded)).toEqual({ note: 'a', ...ids });
});

test.each([
  [{ tags: [record(1)], Tags: [record(2)] }, {}],
  [{}, { links: [{ rel: 'Author', href: '/people/2' }] }],
  [{}, { links: { Author: { href: '/people/2' } } }],
])('a spelling of a relation that would go unread refuses the body: %#', async (embedded, json) => {
  await expect(relating(embedded, json)).rejects.toMatchObject({ fault: { status: 400 } });
});
