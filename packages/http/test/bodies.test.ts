import { once } from 'node:events';
import { request as sendRequest } from 'node:http';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { Action } from '@links/core';
import { parseValues, readValues, refusalOf, withMethodOverride } from '@links/http';
import { halParser } from '@links/serializer-hal';
import { jsonApiParser } from '@links/serializer-json-api';
import express from 'express';
import fastify from 'fastify';
import { describe, expect, test } from 'vitest';
import { rejection } from '../../../tests/support/index.ts';
import { serve, serveFetch } from '../../../tests/support/server.ts';

const [JSON_TYPE, FORM] = ['application/json', 'application/x-www-form-urlencoded'];
const JSON_API = 'application/vnd.api+json';
const fields = [
  { name: 'title', required: true },
  { name: 'n', type: 'number' },
  { name: 'box', type: 'checkbox' },
  { name: 'tags', attributes: { multiple: true } },
  { name: 'at[city]' },
];
const action = new Action({ name: 'a', method: 'PUT', fields });
const reading = { parsers: [jsonApiParser], maxBytes: 1000 };
const outcomeOf = (request) =>
  readValues(request, action, reading).catch((error) => refusalOf(error).problem.status);
const answer = async (request, response) => response.end(JSON.stringify(await outcomeOf(request)));
const withExpress = (...middleware) => serve(express().use(...middleware, answer));

async function withFastify(configure) {
  const app = fastify().all('/', async (request) => JSON.stringify(await outcomeOf(request)));
  configure(app);
  return serve((await app.ready()).routing);
}

const servers = {
  Fetch: () => serveFetch(async (request) => Response.json(await outcomeOf(request))),
  'node:http': () => serve(answer),
  'node:http, as text': () => serve((request, response) => answer(request.setEncoding('utf8'), response)),
  Express: () => withExpress(),
  'Express with a body that is only a default': () =>
    withExpress((request, _, next) => {
      request.body = {};
      next();
    }),
  'Express with parsers': () =>
    withExpress(express.json({ type: [JSON_TYPE, JSON_API] }), express.urlencoded()),
  'Express with nested forms': () => withExpress(express.urlencoded({ extended: true })),
  'Express with bytes': () => withExpress(express.raw({ type: '*/*' })),
  'Express with text': () => withExpress(express.text({ type: '*/*' })),
  Fastify: () => withFastify((app) => app.addContentTypeParser('*', (_request, _body, done) => done(null))),
  'Fastify with bytes': () =>
    withFastify((app) => app.addContentTypeParser('*', { parseAs: 'buffer' }, async (_, body) => body)),
};

const identifier = (id) => ({ type: 'tags', id });
const tagged = (data) =>
  JSON.stringify({ data: { type: 'books', attributes: { title: '茶' }, relationships: { tags: { data } } } });
const multipart = '--b\r\nContent-Disposition: form-data; name="n"\r\n\r\n2\r\n--b--';
const requests = [
  ['PUT /', JSON_TYPE, '{"title":"茶","n":"2","admin":true}', { title: '茶', n: '2' }],
  ['PATCH /', JSON_TYPE, '{"title":{"a":[1]},"n":null}', { title: { a: [1] }, n: null }],
  [
    'PUT /',
    FORM,
    'title=a+%2B&tags=a&tags=b&at[city]=c',
    { title: 'a +', box: false, tags: ['a', 'b'], 'at[city]': 'c' },
  ],
  ['PUT /', 'multipart/form-data; boundary=b', multipart, { n: 2, box: false, tags: [] }],
  ['PATCH /', FORM, 'n=', { n: null }],
  ['PATCH /', FORM, '_method=PATCH&n=1', { n: 1, box: false }],
  ['PUT /', FORM, 'tags[]=a&tags[]=b', { box: false, tags: ['a', 'b'] }],
  ['PUT /', JSON_API, tagged([identifier('1')]), { title: '茶', tags: ['1'] }],
  ['PUT /', JSON_API, tagged(['1', '2']), 400],
  ['PUT /', `${JSON_API}; ext="urn:x"`, tagged([]), 415],
  ['PUT /', `${JSON_API}; charset=utf-8; profile="urn:x"`, tagged([]), { title: '茶', tags: [] }],
  ['PUT /', 'text/csv', '{"n":1}', 415],
  ['PUT /', 'text/plain', '{"n":1}', { n: 1 }],
  ['PUT /', 'text/csv', 'n\n1', 415],
  ['PUT /', 'application/merge-patch+json', '{', 400],
  ['PUT /', JSON_TYPE, '[1]', 400],
  ['PUT /', JSON_TYPE, JSON.stringify({ title: 'a'.repeat(1000) }), 413],
  ['PUT /?n=1', undefined, undefined, {}],
  ['DELETE /?n=1&box=true', undefined, undefined, { n: 1, box: true, tags: [] }],
  ['DELETE /?n=1', JSON_TYPE, '{"n":2}', { n: 2 }],
  ['GET /?title=a?b', undefined, undefined, { title: 'a?b', box: false, tags: [] }],
];

test.each(Object.entries(servers))('%s reads each request alike', async (_, start) => {
  const { url } = await start();
  for (const [line, type, body, expected] of requests) {
    const [method, path] = line.split(' ');
    const response = await fetch(url + path, { method, body, headers: type && { 'content-type': type } });
    expect(await response.json(), `${line} ${type} ${body}`).toEqual(expected);
  }
});

test.each(['Fetch', 'node:http', 'Fastify'])('%s takes 1 MiB by default', async (name) => {
  const read = (request) =>
    readValues(request, action).then(
      () => 200,
      (error) => error.fault.status,
    );
  const reply = async (request, response) => response.end(`${await read(request)}`);
  const app = fastify().put('/', read);
  app.addContentTypeParser('*', (_request, _body, done) => done(null));
  const { url } = await (name === 'Fetch'
    ? serveFetch(async (request) => Response.json(await read(request)))
    : serve(name === 'Fastify' ? (await app.ready()).routing : reply));
  for (const [length, status] of [
    [2 ** 20, 200],
    [2 ** 20 + 1, 413],
  ]) {
    const body = '{"n":1}'.padEnd(length);
    const response = await fetch(url, {
      method: 'PUT',
      body,
      headers: { 'content-type': 'application/hal+json' },
    });
    expect(await response.json()).toBe(status);
  }
});

test('a body is refused if it is compressed, or if middleware has rounded an integer of it', async () => {
  const { url } = await withExpress(express.json());
  const put = async (body, type, more) =>
    (await fetch(url, { method: 'PUT', body, headers: { 'content-type': type, ...more } })).json();
  const gzip = { 'content-encoding': 'gzip' };
  expect(await put(gzipSync('{"n":1}'), JSON_API, gzip)).toBe(415);
  expect(await put(gzipSync('{"n":1}'), JSON_TYPE, gzip)).toEqual({ n: 1 });
  expect(await put('{"n":9007199254740993}', JSON_TYPE)).toBe(400);
  expect(await put('{"n":1000000000000000000001}', JSON_TYPE)).toBe(400);
  expect(await readValues(requestWith(JSON_TYPE, '{"n":9007199254740993}'), action)).toEqual({
    n: 9007199254740993n,
  });
});

test('multipart text that is not UTF-8 is refused, and a replacement character that was sent is not', async () => {
  const bodyOf = (text, encoding) =>
    Buffer.from(multipart.replace('"n"\r\n\r\n2', `"title"\r\n\r\n${text}`), encoding);
  const read = (body) => outcomeOf(requestWith('multipart/form-data; boundary=b', body));
  expect(await read(bodyOf('café', 'latin1'))).toBe(400);
  expect(await read(bodyOf('caf\ufffd', 'utf8'))).toMatchObject({ title: 'caf\ufffd' });
});

test("Fastify's inject is read as a request is", async () => {
  const app = fastify().put('/', outcomeOf);
  app.addContentTypeParser('*', (_request, body, done) => done(null, body));
  const response = await app.inject({
    method: 'PUT',
    url: '/',
    headers: { 'content-type': JSON_API },
    body: tagged([]),
  });
  expect(response.json()).toEqual({ title: '茶', tags: [] });
});

describe('a stream', () => {
  test('past maxBytes is refused on a connection that lives on', async () => {
    const { url } = await serve(answer);
    const request = sendRequest(url, { method: 'PUT' });
    request.write('x'.repeat(2000));
    const [response] = await once(request, 'response');
    await once(request.end('x'.repeat(2 ** 23)), 'finish');
    expect(await text(response)).toBe('413');
  });

  test('that was read and not kept is the fault of the server', async () => {
    const { url } = await serve((request, response) => text(request).then(() => answer(request, response)));
    expect(await (await fetch(url, { method: 'PUT', body: '{}' })).json()).toBe(500);
  });

  test("that breaks is the request's fault, also behind withMethodOverride", async () => {
    const body = new ReadableStream({ pull: (controller) => controller.error(new Error('Reset')) });
    const init = { method: 'POST', body, duplex: 'half', headers: { 'content-type': FORM } };
    const handler = withMethodOverride(outcomeOf);
    expect((await handler(new Request('https://example.com/', init))).status).toBe(400);
  });
});

const requestWith = (type, body, method = 'PATCH') =>
  new Request('https://example.com/', { method, body, headers: { 'content-type': type } });

test.each([
  [FORM, 'a=1&'],
  ['multipart/form-data; boundary="b"', '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n'],
])('%s has a limit on its entries', async (type, entry) => {
  const error = await rejection(
    'limit',
    readValues(requestWith(type, entry.repeat(100_002)), action, { maxBytes: 2 ** 24 }),
  );
  expect(error.fault).toEqual({ status: 413 });
});

test("a form that middleware gives as URLSearchParams is read, and a parser's own failure is no fault", async () => {
  const headers = { 'content-type': FORM };
  const body = new URLSearchParams('n=1');
  expect(await readValues({ method: 'PATCH', headers, body }, action)).toEqual({ n: 1 });
  const parsers = [{ mediaTypes: ['a/b'], parse: () => null.state }];
  await expect(readValues(requestWith('a/b', 'x'), action, { parsers })).rejects.toThrow(TypeError);
});

test('a PATCH clears what was emptied, and cannot empty what is required', async () => {
  const parse = async (body) =>
    parseValues(action, await readValues(requestWith(FORM, body), action), { partial: true });
  expect(await parse('n=')).toEqual({ values: { n: null }, violations: [] });
  expect((await parse('title=')).violations).toMatchObject([{ field: 'title', rule: 'required' }]);
});

describe("a format's own document", () => {
  const order = new Action({
    name: 'edit',
    method: 'PATCH',
    isOpen: true,
    fields: [{ name: 'tags', relation: { type: 'tags', isMany: true } }, { name: 'lines' }],
  });
  const send = (body) =>
    readValues(requestWith('application/hal+json', body), order, { parsers: [halParser] });
  const read = (document) => send(JSON.stringify(document));

  test('gives no shorter list for one with a malformed member', async () => {
    const error = await rejection('invalid', read({ title: 'a', _embedded: { tags: [{ id: 1 }, '2'] } }));
    expect(error.fault).toEqual({ status: 400, pointer: '/_embedded/tags/1' });
    expect(error.message).toMatch(/^Cannot accept \/_embedded\/tags\/1: /);
  });

  test('gives ids for a relation, and the whole of what else it embeds', async () => {
    const line = { id: 1, quantity: 5 };
    const _embedded = { tags: [line], lines: [{ ...line, _embedded: { tags: [line] } }], gift: line };
    expect(await read({ _embedded })).toEqual({ tags: [1], lines: [{ ...line, tags: [line] }], gift: line });
  });

  test('is refused in words that its sender can act on', async () => {
    expect((await rejection('syntax', send(Buffer.from('{"a":"Ü"}', 'latin1')))).message).toBe(
      'The input is not valid utf-8: use UTF-8, or name its charset in the Content-Type',
    );
    expect((await rejection('invalid', read([]))).message).toBe('A HAL document must be a JSON object');
  });
});
