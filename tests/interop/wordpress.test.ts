import { execFile } from 'node:child_process';
import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { createClient } from '@links/client';
import { embed, gcParser } from '@links/gc-embed';
import { htmlParser } from '@links/serializer-html';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { rejection } from '../support/index.ts';

describe.each(['pretty', 'plain'])('WordPress with %s permalinks', (permalinks) => {
  const env = {
    ...process.env,
    WORDPRESS_SITE_PERMALINKS: permalinks,
    WORDPRESS_SITE_DIR: mkdtempSync(join(tmpdir(), 'links-wp-')),
  };
  const site = (command) =>
    promisify(execFile)('scripts/wordpress-site', [command], { env, maxBuffer: 2 ** 26 });
  let home = '';
  let root = '';
  let requests = 0;

  /** Only the site is ever asked: its bodies also name other hosts. */
  function fetchFromSite(url, init) {
    expect(new URL(url).origin).toBe(home);
    requests++;
    return fetch(url, init);
  }
  const client = createClient({ parsers: [gcParser, htmlParser], fetch: fetchFromSite });
  const withQuery = (url, query) => `${url}${url.includes('?') ? '&' : '?'}${query}`;
  const route = (path, query = '') => withQuery(root + path, query);
  const json = async (url) => (await fetchFromSite(url)).json();

  beforeAll(async () => {
    home = (await site('start')).stdout.trim();
    root = (await (await client.get(home)).follow('https://api.w.org/')).url;
  });
  afterAll(() => site('stop'));

  test('the client finds the API from the home page', async () => {
    expect(root).toBe(home + (permalinks === 'pretty' ? '/wp-json/' : '/index.php?rest_route=/'));
    expect((await client.get(root)).resource.state.name).toBe('Harbour Notes');
  });

  test.each([
    'wp/v2/posts',
    'wp/v2/posts/1',
    'wp/v2/posts/2',
    'wp/v2/posts/4',
    'wp/v2/pages',
    'wp/v2/comments',
    'links/v1/mixed',
  ])('embed gives what the server gives for %s', async (path) => {
    const load = (href) => (href.startsWith(`${home}/`) ? json(withQuery(href, 'context=embed')) : undefined);
    const ours = await embed(await json(route(path)), { rels: true, load });
    expect(JSON.stringify(ours)).toContain('"_embedded"');
    expect(ours).toEqual(await json(route(path, '_embed')));
  });

  test.each(['', '_envelope'])('the client reads all 25 posts by next: ?%s', async (query) => {
    const before = requests;
    const ids = [];
    for await (const post of client.items(route('wp/v2/posts', query))) ids.push(post.resource.state.id);
    expect(ids).toEqual(Array.from({ length: 25 }, (_, index) => 25 - index));
    expect(requests - before).toBe(3);
  });

  test('an embedded author costs no request, and a private image gives 401', async () => {
    const post = await client.get(route('wp/v2/posts/2', '_embed'));
    const before = requests;
    expect((await post.follow('author')).resource.state.name).toBe('Zoë Marsh');
    expect(requests).toBe(before);
    expect(await rejection('http', post.follow('wp:featuredmedia'))).toMatchObject({
      status: 401,
      body: { code: 'rest_forbidden' },
    });
  });

  test('the client reaches all 13 comments, though 10 are embedded', async () => {
    const post = await client.get(route('wp/v2/posts/1', '_embed'));
    expect(post.resource.getEmbedded('replies')[0].items).toHaveLength(10);
    const ids = new Set();
    for await (const comment of client.items((await post.follow('replies')).url))
      ids.add(comment.resource.state.id);
    expect(ids.size).toBe(13);
  });
});
