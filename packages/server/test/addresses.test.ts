import { halSerializer } from '@links/serializer-hal';
import { implement, memoryStore } from '@links/server';
import { expect, test } from 'vitest';
import { z } from 'zod';

const state = z.object({ text: z.string() });
const input = z.object({ text: z.string(), repo: z.string() }).partial();
const can = () => true;

/** Serves issues at an href, and gives a function that sends a request to them. */
function serve(href, rows) {
  const api = {
    issues: {
      href: '/repos/{repo}/issues',
      items: 'issue',
      actions: { create: { method: 'POST', input, gives: 'issue' } },
    },
    issue: {
      href,
      id: 'integer',
      state,
      actions: {
        edit: { method: 'PATCH', input, gives: 'issue' },
        remove: { method: 'DELETE', gives: 'issue' },
      },
    },
  };
  function create({ input, variables }) {
    const id = rows.filter(({ repo }) => repo === variables.repo).length + 1;
    rows.push({ ...variables, ...input, id });
    return id;
  }
  const { fetch } = implement(api, { serializers: [halSerializer] })({
    issues: { actions: { create: { can, run: create } } },
    issue: {
      store: memoryStore(() => rows),
      actions: {
        edit: { can, run: ({ record, input }) => Object.assign(record, input) },
        remove: { can, run: ({ record }) => rows.splice(rows.indexOf(record), 1) },
      },
    },
  });
  return async (method, path, body) => {
    const headers = { 'content-type': 'application/json' };
    const init = { method, headers, body: JSON.stringify(body) };
    const response = await fetch(new Request(`http://localhost${path}`, init));
    return [response.status, JSON.parse((await response.text()) || '{}')._links?.self.href];
  };
}

const NESTED = '/repos/{repo}/issues/{id}';
const issueIn = (repo) => ({ repo, id: 1, text: 'Old' });

test.each([
  ['PATCH', '/repos/b/issues/1', { text: 'New' }, [200, '/repos/b/issues/1']],
  ['POST', '/repos/c/issues', { text: 'New' }, [201, '/repos/c/issues/1']],
  ['DELETE', '/repos/b/issues/1', undefined, [204, undefined]],
])(
  'where ids repeat under other parents, a %s answers for its own record',
  async (method, path, body, reply) => {
    expect(await serve(NESTED, [issueIn('a'), issueIn('b')])(method, path, body)).toEqual(reply);
  },
);

test('a record that an edit moved is found by its id', async () => {
  const reply = await serve(NESTED, [issueIn('a')])('PATCH', '/repos/a/issues/1', { repo: 'b' });
  expect(reply).toEqual([200, '/repos/b/issues/1']);
});

test.each(['/issue', '/issue?id='])(
  '%s, which lacks a variable of the address, is no record',
  async (path) => {
    const rows = [issueIn('a')];
    const send = serve('/issue?id={id}', rows);
    expect(await send('GET', '/issue?id=1')).toEqual([200, '/issue?id=1']);
    expect(await send('GET', path)).toEqual([404, undefined]);
    expect(await send('DELETE', path)).toEqual([404, undefined]);
    expect(rows).toHaveLength(1);
  },
);

test.each([
  ['/issue{?id}', {}, '?id={id}'],
  ['/repos/{repo}/issue{?number}', {}, '?number={number}'],
  ['/issues/{id}', { close: { method: 'POST', href: '/close' } }, 'needs a variable'],
])('%s with the actions %j could match any row, so it is not served', (href, actions, cure) => {
  const handlers = actions.close ? { close: { can, run() {} } } : {};
  const kinds = { issue: { store: memoryStore(() => []), actions: handlers } };
  expect(() => implement({ issue: { href, actions } }, { serializers: [halSerializer] })(kinds)).toThrow(
    cure,
  );
});

test.each([
  ['/f/{id}:cancel', '/f/1:cancel', '/f/1'],
  ['/f/{id}.json', '/f/1.json', '/f/1xjson'],
  ['/f/{id}th', '/f/1th', '/f/1'],
  ['/f:all/(x)*/{id}', '/f:all/(x)*/1', '/fun/(x)*/1'],
  ['/café/{id}', '/caf%c3%a9/1', '/cafe/1'],
  ['/caf%c3%a9/~{id}', '/%63af%C3%A9/%7e1', '/caf%C3%A9/1'],
  ['/a%2Fb/{id}', '/a%2fb/1', '/a/b/1'],
])('%s is served at %s, and not at %s', async (href, path, other) => {
  const send = serve(href, [issueIn('a')]);
  expect([(await send('GET', path))[0], (await send('GET', other))[0]]).toEqual([200, 404]);
});

test.each(['..', '.', '', 'a\ud800'])('no edit gives a record the address %j', async (repo) => {
  const rows = [issueIn('a')];
  const [status] = await serve(NESTED, rows)('PATCH', '/repos/a/issues/1', { repo });
  expect([status, rows]).toEqual([422, [issueIn('a')]]);
});

test("an action's suffix is no part of an id, and a record that an edit renamed is its reply", async () => {
  let rows = [{ name: 'a' }];
  const rename = { method: 'POST', href: '/f/{name}:rename', input: z.object({ name: z.string() }) };
  const actions = { rename, replace: { method: 'POST', input: rename.input, gives: 'file' } };
  const handler = (suffix) => ({ can, run: ({ input }) => (rows = [{ name: input.name + suffix }]) });
  const { fetch } = implement(
    { file: { href: '/f/{name}', actions } },
    { serializers: [halSerializer] },
  )({
    file: { store: memoryStore(() => rows), actions: { rename: handler('2'), replace: handler('') } },
  });
  const post = (path, name) =>
    fetch(new Request(`http://localhost${path}`, { method: 'POST', body: new URLSearchParams({ name }) }));
  expect([(await post('/f/a:rename', 'b')).status, rows]).toEqual([204, [{ name: 'b2' }]]);
  expect((await (await post('/f/b2', 'c')).json())._links.self.href).toBe('/f/c');
});

test('an href has no query name that its route would refuse', () => {
  const open = (href, parameters) => () =>
    implement(
      { things: { href: '/things', items: 'thing' }, thing: { href } },
      { serializers: [halSerializer], parameters },
    )({
      thing: { store: memoryStore(() => []) },
    });
  for (const href of ['/t?key={id}', '/t/{id}?n=a', '/t?id={id}&n=a'])
    expect(open(href)).toThrow('would be refused');
  expect(open('/t?id={id}')).not.toThrow();
  expect(open('/t/{id}?n=a', ['n'])).not.toThrow();
});
