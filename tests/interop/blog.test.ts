// One service, on three servers, read by clients that we did not write.
import { readFileSync } from 'node:fs';
import Ajv from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import { Client } from 'ketting';
import Kitsu from 'kitsu';
import { describe, expect, test, vi } from 'vitest';
import { articles } from '../../examples/blog/store.ts';
import { blogServers, resetBlog } from '../support/blog.ts';
import { sharedPath } from '../support/shared.ts';

const [JSON_API, HAL] = ['application/vnd.api+json', 'application/hal+json'];
const schema = JSON.parse(readFileSync(sharedPath('documents/apis/json-api-schema/schema.json'), 'utf8'));
const isValid = addFormats(new Ajv({ strict: false })).compile(schema);

function expectJsonApi(type, document) {
  isValid(document);
  expect([type, isValid.errors]).toEqual([JSON_API, null]);
}

describe.each(Object.entries(blogServers))('the blog on %s', (_, start) => {
  /** Both `kitsu` and `ask` check each JSON:API reply against the official schema, which wants absolute links. */
  async function open() {
    const { url } = await start();
    resetBlog(url);
    const kitsu = new Kitsu({ baseURL: url, axiosOptions: { proxy: false } });
    kitsu.interceptors.response.use(
      (response) => {
        if (response.status !== 204) expectJsonApi(response.headers['content-type'], response.data);
        return response;
      },
      (error) => {
        expectJsonApi(error.response.headers['content-type'], error.response.data);
        throw error;
      },
    );
    async function ask(line, given, body) {
      const [method, path] = line.split(' ');
      const headers = { accept: JSON_API, ...(body && { 'content-type': JSON_API }), ...given };
      const text = typeof body === 'string' ? body : JSON.stringify(body);
      const response = await fetch(url + path, { method, headers, body: text });
      const document = response.headers.has('content-type') ? await response.json() : undefined;
      if (document && headers.accept === JSON_API)
        expectJsonApi(response.headers.get('content-type'), document);
      return { status: response.status, etag: response.headers.get('etag'), document };
    }
    return { url, kitsu, ask };
  }

  test('kitsu lists with include, fields and sort, page by page', async () => {
    const { kitsu, ask, url } = await open();
    const params = { include: 'author', fields: { articles: 'title,author' }, sort: '-title' };
    const { data, links } = await kitsu.get('articles', { params });
    expect(
      data.map(({ title, body, comments, author }) => [title, body, comments, author.data.name]),
    ).toEqual([
      ['Tides', undefined, undefined, 'Ida'],
      ['Knots', undefined, undefined, 'Ida'],
    ]);
    const { document } = await ask(`GET ${links.next.slice(url.length)}`);
    expect([document.data[0].attributes, document.included[0].attributes]).toEqual([
      { title: 'Anchors' },
      { name: 'Noor' },
    ]);
  });

  test('kitsu creates, updates and deletes', async () => {
    const { kitsu } = await open();
    const by = (id) => ({ author: { data: { type: 'people', id } } });
    const { data, status } = await kitsu.create('articles', { title: 'Fog', body: 'Slow down', ...by('1') });
    expect([status, data.id]).toEqual([201, '4']);
    await kitsu.update('articles', { id: data.id, title: 'Mist', ...by('2') });
    expect(articles.get('4')).toEqual({ id: '4', title: 'Mist', body: 'Slow down', author: '2', version: 2 });
    await kitsu.remove('articles', data.id);
    expect([...articles.keys()]).toEqual(['1', '2', '3']);
  });

  test('kitsu reads errors', async () => {
    const { kitsu } = await open();
    await expect(kitsu.create('articles', { title: '' })).rejects.toMatchObject({
      errors: [
        { status: '422', source: { pointer: '/data/attributes/title' } },
        { status: '422', code: 'required', source: { pointer: '/data/relationships/author' } },
      ],
    });
    await expect(kitsu.get('articles', { params: { sort: 'body' } })).rejects.toMatchObject({
      errors: [{ status: '400', source: { parameter: 'sort' } }],
    });
  });

  test('ketting reads the same as HAL', async () => {
    const client = new Client(`${(await open()).url}/articles`);
    client.use((request, next) => next(new Request(request, { headers: { accept: HAL } })));
    const items = [
      ...(await client.go().followAll('item')),
      ...(await client.follow('next').followAll('item')),
    ];
    const states = await Promise.all(items.map((item) => item.refresh()));
    expect(states.map(({ data }) => data.title)).toEqual(['Tides', 'Anchors', 'Knots']);
    expect(states[0].headers.get('content-type')).toBe(HAL);
    expect((await (await items[0].follow('author')).get()).data).toEqual({ id: '1', name: 'Ida' });
    const comments = await Promise.all((await items[0].followAll('comments')).map((each) => each.get()));
    expect(comments.map(({ data }) => data.body)).toEqual(['Well put', 'And neap tides?']);
  });

  const titled = (title, rest) => ({ data: { type: 'articles', id: '1', attributes: { title }, ...rest } });

  test.each([
    [JSON_API, JSON_API],
    [JSON_API, HAL],
    [HAL, HAL],
  ])('of two writers who read %s and %s, one gets 412', async (first, second) => {
    const { ask } = await open();
    const reads = [
      await ask('GET /articles/1?include=author', { accept: first }),
      await ask('GET /articles/1', { accept: second }),
    ];
    const writes = await Promise.all([
      ask('PATCH /articles/1', { 'if-match': reads[0].etag }, titled('Ebb')),
      ask(
        'PATCH /articles/1',
        { 'if-match': reads[1].etag, 'content-type': 'application/json' },
        { title: 'Flow' },
      ),
    ]);
    const [won, lost] = writes.toSorted((left, right) => left.status - right.status);
    expect([won.status, lost.status, lost.document.errors[0].source]).toEqual([
      200,
      412,
      { header: 'If-Match' },
    ]);
    expect(articles.get('1')).toMatchObject({ title: won.document.data.attributes.title, version: 2 });
    expect((await ask('DELETE /articles/1', { 'if-match': reads[0].etag })).status).toBe(412);
    expect((await ask('DELETE /articles/1', { 'if-match': won.etag })).status).toBe(204);
  });

  test('a read that has the tag gets 304, but not for other fields', async () => {
    const { ask } = await open();
    const headers = { 'if-none-match': (await ask('GET /articles/1')).etag };
    expect((await ask('GET /articles/1', headers)).status).toBe(304);
    expect((await ask('GET /articles/1?fields%5Barticles%5D=title', headers)).status).toBe(200);
  });

  test('each fault of a request gets its status and its place, and changes nothing', async () => {
    const { ask } = await open();
    const before = structuredClone(articles);
    const byAuthor = (data) => titled('a', { relationships: { author: { data } } });
    const author = '/data/relationships/author/data';
    for (const [status, source, ...request] of [
      [400, { parameter: 'include' }, 'GET /articles?include=__proto__'],
      [400, { parameter: 'include' }, 'GET /people/1?include=a..b'],
      [400, { parameter: 'include' }, 'PATCH /articles/1?include=editor', {}, titled('a')],
      [404, undefined, 'GET /articles/9'],
      [400, undefined, 'PATCH /articles/1', {}, '{'],
      [400, { pointer: author }, 'PATCH /articles/1', {}, byAuthor('2')],
      [404, undefined, 'PATCH /articles/1', {}, byAuthor({ type: 'people', id: '9' })],
      [409, { pointer: `${author}/type` }, 'PATCH /articles/1', {}, byAuthor({ type: 'comments', id: '2' })],
      [422, { pointer: '/data/relationships/author' }, 'PATCH /articles/1', {}, byAuthor(null)],
      [409, { pointer: '/data/id' }, 'PATCH /articles/2', {}, titled('a')],
      [403, { pointer: '/data/id' }, 'POST /articles', {}, titled('a')],
      [413, undefined, 'PATCH /articles/1', {}, titled('a'.repeat(2 ** 20))],
      [
        415,
        { header: 'Content-Type' },
        'POST /articles',
        { 'content-type': `${JSON_API}; ext="urn:x"` },
        '{}',
      ],
      [415, { header: 'Content-Type' }, 'POST /articles', { 'content-type': 'text/xml' }, '<a/>'],
    ]) {
      const reply = await ask(...request);
      expect([reply.status, reply.document.errors[0].source], request[0]).toEqual([status, source]);
    }
    expect((await ask('GET /articles', { accept: `${JSON_API}; ext="urn:x"` })).status).toBe(406);
    expect(articles).toEqual(before);
  });

  test("the server's own error goes to the log, and not to the caller", async () => {
    const { ask } = await open();
    const failure = new Error('The password is hunter2');
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const find = vi.spyOn(articles, 'get').mockImplementation(() => {
      throw failure;
    });
    const reply = await ask('GET /articles/1').finally(() => find.mockRestore());
    const logged = [...log.mock.calls];
    log.mockRestore();
    expect([reply.document, logged]).toEqual([
      { errors: [{ status: '500', title: 'Internal Server Error' }] },
      [[failure]],
    ]);
  });
});
