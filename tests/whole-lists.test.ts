import { createClient } from '@links/client';
import { Link, Resource } from '@links/core';
import { respond } from '@links/http';
import { concreteLinksOf, embeddedOf, isReference, warnParts, withItemLinks } from '@links/plugin-kit';
import { parseJsonApi } from '@links/serializer-json-api';
import { serializeSiren, sirenParser } from '@links/serializer-siren';
import { describe, expect, test } from 'vitest';
import { formats } from './support/formats.ts';
import { hrefsOf, listen, thrown } from './support/index.ts';

const member = new Resource({ links: new Link('/comments/1', 'self') });
const bare = new Resource({ isPlaceholder: true });
const named = bare.withState({ type: 'comments', id: '2' });
const link = new Link('/a/comments', 'comments');

test('a reference names its resource by state, by a link or by its identity', () => {
  const others = [bare.withLink(new Link('/2', 'self')), bare.with({ shape: { identity: { type: 'a' } } })];
  expect([named, ...others].every(isReference)).toBe(true);
  expect([bare, member].some(isReference)).toBe(false);
});

test.each([
  ['only references, and a link', [named, named], link, undefined, 0],
  ['a part, and a link', [member, named], link, undefined, 1],
  ['one reference, and a link', named, link, undefined, 0],
  ['only references', [named, named], [], undefined, 2],
  ['a part', [member, named], [], undefined, 2],
  ['a part with a next of its own', [member], new Link('/a/comments?page=2', 'comments.next'), [member], 0],
  ['empty slots', [member, bare], [], [member], 0],
  ['an empty slot for its link', bare, link, undefined, 0],
  ['nothing, as a to-one', bare, [], undefined, 1],
  ['an error', new Resource({ isError: true }), [], undefined, 1],
  ['no members', [], link, [], 0],
])('embeddedOf, for a relation with %s', (_, comments, links, expected, losses) => {
  const options = listen();
  const entries = embeddedOf(new Resource({ links, embedded: { comments } }), 0, options);
  expect(Object.fromEntries(entries).comments).toEqual(expected);
  expect(options.codes).toEqual(Array(losses).fill('lossy'));
});

test("a collection's items give way to their links", () => {
  const links = ['/comments/1', '/comments/2'].map((href) => new Link(href, 'item'));
  expect(embeddedOf(new Resource({ links, items: [member, named] }), 0)).toEqual([]);
});

test('a collection that lacks an item, and has no link to it, is refused', () => {
  thrown('incomplete', () => embeddedOf(new Resource({ items: [member, named] }), 0));
});

test('what a reader could not hold is lossy, unless the format takes care of it', () => {
  const resource = new Resource({ shape: { unread: ['media:content'] } });
  const options = listen();
  for (const parts of [[], { except: [] }, { except: ['unread'] }]) warnParts(resource, parts, options);
  expect(options.messages).toEqual(Array(2).fill('Left out the unread parts of a resource: media:content'));
});

describe.each(formats.filter(({ id, carries }) => carries.embedded === true && id !== 'json-api'))(
  'JSON:API as $name',
  ({ parser, serializer }) => {
    const identifier = (id) => ({ type: 'comments', id });
    function convert(relationships, included) {
      const options = listen();
      const article = parseJsonApi({ data: { type: 'articles', id: '1', relationships }, included });
      return [parser.parse(serializer.serialize(article, options)), options.messages];
    }
    const comments = { links: { related: '/a/comments' }, data: ['1', '2'].map(identifier) };

    test.each([
      ['none', [], 0],
      ['some', [{ ...identifier('1'), attributes: { text: 'a' } }], 1],
    ])('a list with %s of its members included is its link alone', (_, included, losses) => {
      const [article, messages] = convert({ comments }, included);
      expect([article.embedded, hrefsOf(article.getLinksByRel('comments'))]).toEqual([{}, ['/a/comments']]);
      expect(messages).toHaveLength(losses);
    });

    test('a list of names with no link is lossy, and never empty', () => {
      const [article, messages] = convert({ comments: { data: comments.data } });
      expect(article.embedded).toEqual({});
      expect(messages).toEqual(Array(2).fill(expect.stringContaining('a reference')));
    });

    test('a page of a list keeps its next', () => {
      const paged = { data: [identifier('1')], links: { next: '/a/comments?page=2' } };
      const [article] = convert({ comments: paged }, [{ ...identifier('1'), attributes: { text: 'a' } }]);
      expect(article.getEmbedded('comments')).toHaveLength(1);
      expect(article.getLink('comments.next').href).toBe('/a/comments?page=2');
    });

    test('an empty to-one is lossy', () => {
      expect(convert({ owner: { data: null } })[1]).toEqual([expect.stringContaining('"owner"')]);
    });
  },
);

test.each(formats)(
  'a list that is served as $name has each item for the client',
  async ({ parser, serializer }) => {
    const items = ['/a/1', '/a/2'].map((href) => new Resource({ links: new Link(href, 'self') }));
    const list = new Resource({ links: new Link('/a', 'self'), items });
    const fetch = (url, init) => {
      const item = items.find((each) => url.endsWith(each.getLink('self').href));
      return respond(new Request(url, init), item ?? list, { serializers: [serializer] });
    };
    const paths = [];
    for await (const item of createClient({ parsers: [parser], fetch }).items('http://127.0.0.1/a'))
      paths.push(new URL(item.address).pathname);
    expect(paths).toEqual(['/a/1', '/a/2']);
  },
);

test('withItemLinks links no part of a list, and none twice', () => {
  const partly = new Resource({ items: [member, new Resource()] });
  const linked = new Resource({ items: [member], links: new Link('/1', 'item') });
  for (const list of [partly, linked]) expect(withItemLinks(list)).toBe(list);
});

test('a collection that Siren embeds gives its members, also those of later pages', async () => {
  const page = (id: number, links: Link[]) =>
    new Resource({ items: [new Resource({ state: { id } })], links });
  const comments = page(1, [new Link('/a/comments', 'self'), new Link('/more', 'next')]);
  const fetch = (url: string) =>
    new Response(
      serializeSiren(url.endsWith('/more') ? page(2, []) : new Resource({ embedded: { comments } })),
      {
        headers: { 'content-type': 'application/vnd.siren+json' },
      },
    );
  const client = createClient({ parsers: [sirenParser], fetch });
  const ids = [];
  for await (const { resource } of client.items('https://example.com/a', { rel: 'comments' }))
    ids.push(resource.state.id);
  expect(ids).toEqual([1, 2]);
});

describe.each(formats)(
  'a list with optional variables in its links, served as $name,',
  ({ parser, serializer }) => {
    async function pathsIn(pages: Record<string, Resource>) {
      const fetch = (url, init) => {
        const { pathname, search } = new URL(url);
        const resource = pages[pathname + search] ?? new Resource({ links: new Link(pathname, 'self') });
        return respond(new Request(url, init), resource, { serializers: [serializer] });
      };
      const paths = [];
      for await (const item of createClient({ parsers: [parser], fetch }).items('http://127.0.0.1/a'))
        paths.push(new URL(item.address).pathname);
      return paths;
    }
    const page = (href: string, links: Link[] = []) =>
      new Resource({ links, items: [new Resource({ links: new Link(href, 'self') })] });

    test('goes on at its next page', async () => {
      const first = page('/a/1', [new Link('/a?page=2{&sort,size}', 'next')]);
      expect(await pathsIn({ '/a': first, '/a?page=2': page('/a/2') })).toEqual(['/a/1', '/a/2']);
    });
  },
);

describe('where a format has no templates', () => {
  const next = new Link('/a?page=2{&sort}{#part}', 'Next', { title: 'More' });
  const written = (source, options?) => concreteLinksOf(source, options).map((each) => each.getHref());

  test.each([
    ['a collection', { items: [], links: next }],
    ['an embedded list', { embedded: { orders: [member] }, links: next }],
    [
      "a relation's list",
      { embedded: { c: [member] }, links: new Link(next.href, 'c.next', next.attributes) },
    ],
    ['a list of links', { links: [next, new Link('/1', 'item')] }],
  ])('the next page of %s loses only its optional variables', (_, parts) => {
    const options = listen();
    const [first] = concreteLinksOf(new Resource(parts), options);
    expect([first.getHref(), first.isTemplated()]).toEqual(['/a?page=2', false]);
    expect(first.getAttributes()).toEqual({ title: 'More' });
    expect(options.codes).toEqual(['lossy']);
  });

  test('any other template is skipped, as PSR-13 says', () => {
    const others = [new Link('/a{?q}', 'search'), new Link('/a/{page}{?sort}', 'next')];
    for (const source of [next, new Resource({ links: next }), new Resource({ items: [], links: others })])
      expect(written(source)).toEqual([]);
  });

  test('items are linked by a self that has optional variables, and beside a template for any item', () => {
    const items = [member, new Resource({ links: new Link('/comments/2{?projection}', 'self') })];
    const list = new Resource({ items, links: new Link('/comments/{id}', 'item') });
    expect(written(withItemLinks(list))).toEqual(['/comments/1', '/comments/2']);
  });
});
