import { parseValues, validate } from '@links/client';
import { Action, Resource } from '@links/core';
import { readJson } from '@links/plugin-kit';
import { halParser } from '@links/serializer-hal';
import { jsonParser } from '@links/serializer-json';
import { describe, expect, test } from 'vitest';
import { rejection } from '../../../tests/support/index.ts';
import { redirect } from '../../../tests/support/server.ts';
import { API, at, json, stubbed } from './support.js';

const FORM = 'application/x-www-form-urlencoded';

function formOf(...entries) {
  const form = new FormData();
  for (const [name, value] of entries) form.append(name, value);
  return form;
}

describe('request', () => {
  test.each([
    [{ a: new Date(0) }, undefined, 'application/json', '{"a":"1970-01-01T00:00:00.000Z"}'],
    [[{ op: 'add' }], 'application/json-patch+json', 'application/json-patch+json', '[{"op":"add"}]'],
    ['a,b', 'text/csv', 'text/csv', 'a,b'],
    ['', 'text/csv', 'text/csv', ''],
    [new Uint8Array([97]), undefined, undefined, 'a'],
    [new Uint8Array([97]).buffer, 'image/png', 'image/png', 'a'],
    [new Blob(['a'], { type: 'image/png' }), undefined, 'image/png', 'a'],
    [new URLSearchParams('a=1'), undefined, FORM, 'a=1'],
    [{ a: [1, 2] }, FORM, FORM, 'a=1&a=2'],
    [
      formOf(['a', 'b']),
      'multipart/form-data',
      expect.stringContaining('boundary'),
      expect.stringContaining('name="a"'),
    ],
    [undefined, 'text/csv', undefined, ''],
  ])('sends body %#', async (body, contentType, type, text) => {
    const { client, requests } = stubbed({});
    await client.request(API, { method: 'patch', body, contentType });
    expect(requests.map((sent) => [sent.method, sent.headers['content-type'], sent.body])).toEqual([
      ['PATCH', type, text],
    ]);
  });

  test('refuses what would arrive as something else', async () => {
    const { client, requests } = stubbed({});
    for (const body of [new Map(), new ReadableStream(), { deep: [new Blob([])] }, { id: Number.NaN }])
      await rejection('invalid', client.request(API, { method: 'POST', body }));
    await rejection('invalid', client.request(API, { body: {} }));
    expect(requests).toEqual([]);
  });

  test('HEAD reads no body, whatever length it announces', async () => {
    const { client } = stubbed(() => json({}, { 'content-length': 2 ** 30 }));
    expect((await client.request(API, { method: 'HEAD' })).bytes()).toHaveLength(0);
  });
});

describe("a visit's writes", () => {
  test('go to its own URL, also when destructured', async () => {
    const { client, requests } = stubbed({ _embedded: { a: at('/a{?fields}') } });
    const { put, patch, post, delete: remove } = await (await client.get(API)).follow('a');
    await put({ n: 1 }, { headers: { 'if-match': '"1"' } });
    await patch({ n: 2 }, { contentType: 'application/merge-patch+json' });
    await post('3');
    await remove();
    expect(requests.slice(1)).toMatchObject([
      { url: `${API}/a`, method: 'PUT', body: '{"n":1}', headers: { 'if-match': '"1"' } },
      { method: 'PATCH', headers: { 'content-type': 'application/merge-patch+json' } },
      { method: 'POST', body: '3' },
      { url: `${API}/a`, method: 'DELETE', body: '' },
    ]);
  });

  test.each([
    ['no self', { _embedded: { a: {} } }],
    ['a fragment', { _embedded: { a: at('#a') } }],
    ['a template', { _embedded: { a: at('/orders/{id}') } }],
    ["its list's link", { _links: { a: { href: '/list' } }, _embedded: { a: [{}, {}] } }],
  ])('never reach the parent of an embedded resource with %s', async (_, document) => {
    const { client, requests } = stubbed(document);
    const child = await (await client.get(API)).follow('a');
    const remove = new Action({ name: 'remove', method: 'DELETE' });
    for (const visit of [child, client.restore(child.snapshot())])
      for (const call of [() => visit.put({}), visit.delete, visit.refresh, () => visit.submit(remove)])
        await rejection('missing', call());
    expect(requests).toHaveLength(1);
  });

  test("take the resource's own type only after a 415 to the default", async () => {
    const type = 'application/vnd.api+json';
    const { client, requests } = stubbed(({ headers }) =>
      json({}, { 'content-type': type }, [null, type].includes(headers.get('content-type')) ? 200 : 415),
    );
    const visit = await client.get(API);
    await visit.patch({ data: {} });
    await rejection('http', visit.patch({}, { contentType: 'application/json' }));
    await rejection('http', visit.patch('text'));
    expect(requests.slice(1).map(({ headers }) => headers['content-type'])).toEqual([
      'application/json',
      type,
      'application/json',
      'text/plain;charset=UTF-8',
    ]);
  });

  test.each([
    ['put', { name: 'b' }, false],
    ['patch', { name: 'b', properties: { age: 1 } }, false],
    ['post', { other: 'b' }, false],
    ['put', { properties: { name: 'b' } }, true],
  ])('after a 415, %s of %j is sent again only if the format reads it: %s', async (method, body, isSent) => {
    const type = 'application/notes+json';
    const parse = (input) => new Resource({ state: readJson(input).properties });
    const { client, requests } = stubbed(
      ({ headers }) =>
        json(
          { properties: { name: 'a' } },
          { 'content-type': type },
          headers.get('content-type') === 'application/json' ? 415 : 200,
        ),
      { parsers: [{ mediaTypes: [type], parse }] },
    );
    const writing = (await client.get(API))[method](body);
    await (isSent ? writing : rejection('lossy', writing));
    expect(requests).toHaveLength(isSent ? 3 : 2);
  });

  test('keep their precondition through a 307, and drop it after a 303', async () => {
    const { client, requests } = stubbed(
      (_, count) => [redirect('https://other.example', 307), redirect('/done', 303), {}][count - 1],
    );
    await client.request(API, { method: 'PUT', body: {}, headers: { 'if-match': '"1"', 'x-key': 'k' } });
    expect(requests.map(({ method, headers }) => [method, headers['if-match'], headers['x-key']])).toEqual([
      ['PUT', '"1"', 'k'],
      ['PUT', '"1"', undefined],
      ['GET', undefined, undefined],
    ]);
  });
});

describe('refresh', () => {
  test.each([
    ['etag', '"1"', 'if-none-match'],
    ['last-modified', 'Tue, 01 Jan 2030 00:00:00 GMT', 'if-modified-since'],
  ])('by %s keeps the resource after each 304', async (name, value, condition) => {
    const { client, requests } = stubbed(({ headers }) =>
      headers.get(condition) === value
        ? new Response(null, { status: 304, headers: { age: '5', 'content-type': 'text/plain' } })
        : json({ a: 1 }, { [name]: value }),
    );
    const first = await client.get(API);
    const third = await (await first.refresh()).refresh();
    expect(third.resource).toBe(first.resource);
    expect([third.status, third.headers.get('age'), third.text()]).toEqual([304, '5', '{"a":1}']);
    expect(requests[2].headers['cache-control']).toBe('max-age=0');
    expect(client.restore(third.snapshot()).resource.state).toEqual({ a: 1 });
  });

  test("uses no validator of a parent or of a write's reply", async () => {
    const { client, requests } = stubbed(() => json({ _embedded: { a: at('/a') } }, { etag: '"1"' }));
    const root = await client.get(API);
    expect((await (await root.follow('a')).refresh()).isEmbedded).toBe(false);
    await (await root.put({})).refresh();
    expect(requests.map(({ headers }) => headers['if-none-match'])).toEqual(Array(4).fill(undefined));
  });
});

describe('submit', () => {
  const fields = [
    { name: 'token', type: 'hidden', value: 7 },
    { name: 'title', value: 'Untitled' },
    { name: 'count', type: 'number' },
    { name: 'size', type: 'number' },
    { name: 'agree', type: 'checkbox', value: true },
    { name: 'tags', type: 'checkbox', choices: { items: [{ value: 1 }, { value: 2 }], maxItems: 2 } },
    { name: 'photo', type: 'file' },
  ];

  async function sent(init, values, options, clientOptions) {
    const { client, requests } = stubbed({}, clientOptions);
    const action = new Action({ name: 'go', method: 'POST', href: '/go?old=1', fields, ...init });
    await (await client.get(API)).submit(action, values, options);
    return requests[1];
  }

  test("sends the visible fields' defaults only when asked", async () => {
    expect((await sent({}, { count: 1 })).body).toBe('{"token":7,"count":1}');
    expect(JSON.parse((await sent({}, { agree: false }, { defaults: true })).body)).toEqual({
      token: 7,
      title: 'Untitled',
      agree: false,
    });
  });

  test("gives a FormData its fields' types for JSON, and leaves it text for a form", async () => {
    const form = formOf(
      ['token', '7'],
      ['count', '02'],
      ['size', ''],
      ['tags', '2'],
      ['photo', new File([], '')],
      ['x', 'a'],
      ['x', 'b'],
    );
    expect(JSON.parse((await sent({}, form, { defaults: true })).body)).toEqual({
      token: 7,
      title: 'Untitled',
      count: 2,
      agree: false,
      tags: [2],
      x: ['a', 'b'],
    });
    expect((await sent({ contentType: FORM }, form)).body).toBe('token=7&count=02&size=&tags=2&x=a&x=b');
    expect(JSON.parse((await sent({}, formOf(['agree', 'on'], ['count', 'many']))).body)).toMatchObject({
      agree: true,
      count: 'many',
    });
    expect(JSON.parse((await sent({}, formOf(['agree', 'off']))).body).agree).toBe(false);
    const upload = await sent(
      { contentType: 'multipart/form-data' },
      formOf(['photo', new File(['pixels'], 'a.png')]),
    );
    expect(upload.body).toMatch(/filename="a.png".*pixels/s);
  });

  test('what a FormData emptied stays empty in a PUT', async () => {
    const fields = [
      { name: 'size', type: 'number', value: 3 },
      { name: 'gift', type: 'checkbox', value: 'yes', attributes: { checked: true } },
      { name: 'note', value: 'kept' },
    ];
    expect((await sent({ method: 'PUT', fields }, formOf(['size', '']))).body).toBe('{"note":"kept"}');
  });

  test('asks the parser of the action’s type to encode, else the one that read the resource', async () => {
    const reader = { ...halParser, encode: (_, values) => ({ body: { template: values } }) };
    const other = {
      mediaTypes: ['text/x-other'],
      parse: () => new Resource(),
      encode: () => ({ method: 'put', query: 'new=1', body: 'text', contentType: 'text/plain' }),
    };
    const parsers = [reader, other];
    expect(await sent({}, { a: 1 }, {}, { parsers })).toMatchObject({
      url: `${API}/go?old=1`,
      body: '{"template":{"token":7,"a":1}}',
    });
    expect(await sent({ contentType: 'Text/X-Other; v=1' }, {}, {}, { parsers })).toMatchObject({
      url: `${API}/go?old=1&new=1`,
      method: 'PUT',
      body: 'text',
      headers: { 'content-type': 'text/plain' },
    });
    expect((await sent({}, {}, {}, { parsers: [{ ...halParser, encode: () => undefined }] })).body).toBe(
      '{"token":7}',
    );
  });

  test("an action's headers never replace the caller's", async () => {
    const attributes = { headers: { Authorization: 'theirs', 'X-Call': 'theirs', 'X-Page': 2 } };
    const options = { parsers: [jsonParser], headers: { authorization: 'mine' } };
    expect(
      (await sent({ attributes }, {}, { headers: { 'x-call': 'mine' } }, options)).headers,
    ).toMatchObject({
      authorization: 'mine',
      'x-call': 'mine',
      'x-page': '2',
    });
  });

  test('refuses what is no action, and offers the checks of values', async () => {
    await rejection('invalid', (await stubbed({}).client.get(API)).submit(undefined));
    const action = new Action({
      name: 'go',
      method: 'POST',
      fields: [{ name: 'n', type: 'number', max: 1 }],
    });
    expect(parseValues(action, { n: '1' }).values).toEqual({ n: 1 });
    expect(validate(action, { n: 2 })).toMatchObject([{ rule: 'max' }]);
  });
});
