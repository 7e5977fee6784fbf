import { createClient } from '@links/client';
import { jsonApiParser, toJsonApiRequest } from '@links/serializer-json-api';
import Kitsu from 'kitsu';
import { describe, expect, test } from 'vitest';
import { articles } from '../../examples/blog/store.ts';
import { blogServers, resetBlog } from '../support/blog.ts';

describe.each(Object.entries(blogServers))('the blog on %s', (_, start) => {
  async function open() {
    const { url } = await start();
    resetBlog(url);
    return url;
  }

  test.each([{}, { include: 'author,comments' }])('takes back what kitsu read with %j', async (params) => {
    const kitsu = new Kitsu({ baseURL: await open(), axiosOptions: { proxy: false } });
    const { data } = await kitsu.get('articles/1', { params });
    await kitsu.update('articles', { ...data, title: 'Ebb' });
    expect(articles.get('1')).toMatchObject({ title: 'Ebb', author: '1', version: 2 });
  });

  test("takes our client's JSON:API request that names no type", async () => {
    const visit = await createClient({ parsers: [jsonApiParser] }).get(`${await open()}/articles/1`);
    await visit.patch(toJsonApiRequest({ type: 'articles', id: '1', title: 'Ebb' }));
    const other = visit.patch(toJsonApiRequest({ type: 'articles', id: '2', title: 'Flow' }));
    await expect(other).rejects.toMatchObject({ status: 409 });
    expect(articles.get('1')).toMatchObject({ title: 'Ebb', version: 2 });
  });

  test('writes nothing for a client that accepts only an unknown extension', async () => {
    const type = 'application/vnd.api+json';
    const headers = { accept: `${type}; ext="urn:a"`, 'content-type': type };
    const body = JSON.stringify(toJsonApiRequest({ type: 'articles', id: '1', title: 'Ebb' }));
    const { status } = await fetch(`${await open()}/articles/1`, { method: 'PATCH', headers, body });
    expect([status, articles.get('1').version]).toEqual([406, 1]);
  });
});
