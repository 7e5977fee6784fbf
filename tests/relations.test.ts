import { createClient } from '@links/client';
import { Link, Resource } from '@links/core';
import { respond } from '@links/http';
import { describe, expect, test } from 'vitest';
import { formats } from '../examples/formats.js';
import { listen } from './support/index.ts';
import { serveFetch } from './support/server.ts';

const LIST = '/posts/1/comments';
const PAGE_SIZE = 2;

const stateOf = (type, id) => ({ type, id: `${id}`, title: `${type} ${id}` });
const comment = (id) =>
  new Resource({ state: stateOf('comments', id), links: [new Link(`/comments/${id}`, 'self')] });
const named = (id) => new Resource({ state: { type: 'comments', id: `${id}` }, isPlaceholder: true });

/** What the post embeds of its comments, and any further links. */
const HOLDINGS = {
  nothing: () => [undefined],
  'only names': (ids) => [ids.map(named)],
  'a part, and the names of the rest': (ids) => [ids.map((id, index) => (index ? named(id) : comment(id)))],
  'a part, and a next page': (ids) => [
    ids.slice(0, PAGE_SIZE).map(comment),
    ...(ids.length > PAGE_SIZE ? [new Link(`${LIST}?page=2`, 'comments.next')] : []),
  ],
  all: (ids) => [ids.map(comment)],
};

function contentAt({ pathname, searchParams, search }, ids, holding, { carries }) {
  const self = new Link(pathname + search, 'self');
  if (pathname === '/posts/1') {
    const [comments, ...more] = HOLDINGS[holding](ids);
    const links = [self, new Link(LIST, 'comments'), ...more];
    return new Resource({ state: stateOf('posts', 1), links, embedded: { comments } });
  }
  if (pathname !== LIST) return comment(pathname.split('/').pop());
  const page = Number(searchParams.get('page') ?? 1);
  const shown = ids.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE);
  const links = [
    self,
    ...(page * PAGE_SIZE < ids.length ? [new Link(`${LIST}?page=${page + 1}`, 'next')] : []),
  ];
  // A format that cannot be read back with what it embeds links to its items.
  if ([true, 'partly'].includes(carries.embedded)) return new Resource({ links, items: shown.map(comment) });
  return new Resource({ links: [...links, ...shown.map((id) => new Link(`/comments/${id}`, 'item'))] });
}

function neededFor(ids, holding, { id, carries }) {
  const [embedded, next] = HOLDINGS[holding](ids);
  const isWhole = embedded && !next && !embedded.some(({ isPlaceholder }) => isPlaceholder);
  // Siren has an entity for each member, and so nothing for an empty list.
  const isShown = ids.length > 0 || id !== 'siren';
  if (isWhole && isShown && carries.embedded === true) return [];
  const pages = ids.length > PAGE_SIZE ? [LIST, `${LIST}?page=2`] : [LIST];
  return [true, 'partly'].includes(carries.embedded)
    ? pages
    : [...pages, ...ids.map((own) => `/comments/${own}`)];
}

describe.each(formats)('a relation in $name', (format) => {
  const cases = Object.keys(HOLDINGS).flatMap((holding) => [0, 1, 2, 3].map((count) => [holding, count]));

  test.each(cases)('that holds %s gives its %i members', async (holding, count) => {
    const ids = Array.from({ length: count }, (_, index) => index + 1);
    const { url, requests } = await serveFetch((request) =>
      respond(request, contentAt(new URL(request.url), ids, holding, format), {
        serializers: [format.serializer],
      }),
    );
    const options = listen({ parsers: [format.parser] });
    const client = createClient(options);
    const post = await client.get(`${url}/posts/1`);
    // Collection+JSON holds a lone resource as the one item of a collection.
    const owner = post.resource.isCollection ? await post.follow('item') : post;

    const members = [];
    for await (const member of client.items(owner, { rel: 'comments' })) members.push(member.url);
    expect(members).toEqual(ids.map((id) => `${url}/comments/${id}`));
    expect(
      requests
        .slice(1)
        .map((request) => request.url)
        .sort(),
    ).toEqual(neededFor(ids, holding, format).sort());
    expect(options.messages).toEqual([]);
  });
});
