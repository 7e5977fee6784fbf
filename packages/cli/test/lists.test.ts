import { describe, expect, test } from 'vitest';
import { serveFetch, serveRoutes } from '../../../tests/support/server.ts';
import { links, linksOn, statesOf } from './support.ts';

const ROWS = Array.from({ length: 7 }, (_, id) => ({ id }));

/** A server of `ROWS`, three to a page. `startOf` reads the request's query, and `bodyOf` wraps a page. */
function servePages(startOf, bodyOf) {
  return serveFetch((request) => {
    const start = startOf(new URL(request.url).searchParams);
    return Response.json(bodyOf(ROWS.slice(start, start + 3), start));
  });
}

const byOffset = () =>
  servePages(
    (query) => Number(query.get('offset')),
    (rows, offset) => ({ issues: rows, offset, limit: 3, total_count: 7 }),
  );

test('it finds the list and its pages with no option', async () => {
  const result = await links((await byOffset()).url, '--items');
  expect([statesOf(result), result.stderr, result.status]).toEqual([ROWS, '', 0]);
});

test('--limit stops early, and asks for no more', async () => {
  const { url, requests } = await byOffset();
  const result = await links(url, '--items', '--limit', '6');
  expect([statesOf(result), result.status, requests.length]).toEqual([ROWS.slice(0, 6), 0, 2]);
});

describe('a short list exits 1, and --next or --links-only does what the error advises', () => {
  const flagged = (rows, start) => ({
    data: rows,
    has_more: start < 4,
    meta: { go: start < 4 ? `?at=${start + 3}` : null },
  });

  test.each([
    ['meta.go', (query) => Number(query.get('at'))],
    ['at=+items', (query) => Number(query.get('at'))],
    ['p=+1', (query) => (Number(query.get('p') ?? 1) - 1) * 3],
    ['behind=data.-1.id', (query) => Number(query.get('behind') ?? -1) + 1],
  ])('%s', async (rule, startOf) => {
    const { url } = await servePages(startOf, flagged);
    const short = await links(url, '--items');
    expect([statesOf(short).length, short.status]).toEqual([3, 1]);
    expect(short.stderr).toContain('--next');
    const whole = await links(url, '--items', '--next', rule);
    expect([statesOf(whole), whole.stderr, whole.status]).toEqual([ROWS, '', 0]);
  });

  test('a rule that the server ignores, or a misspelt path, fails', async () => {
    const { url } = await servePages(() => 0, flagged);
    expect(await links(url, '--items', '--next', 'p=+1')).toMatchObject({ status: 1 });
    expect(await links(url, '--items', '--next', 'meta.og')).toMatchObject({ status: 1 });
    expect(await links(url, '--items', '--links-only')).toMatchObject({ status: 0 });
  });
});

test('headers go to another origin only by --trust, and without it the list is not whole', async () => {
  const other = await serveRoutes({ '/2': { _embedded: { item: [{ id: 2 }] } } });
  const { url } = await serveRoutes({
    '/1': { _embedded: { item: [{ id: 1 }] }, _links: { next: { href: `${other.url}/2` } } },
  });
  const args = [`${url}/1`, '--items', '-H', 'X-Key: s3cret'];
  expect(await links(...args)).toMatchObject({ status: 1, stderr: expect.stringContaining('--trust') });
  expect(other.requests).toEqual([]);
  expect(statesOf(await links(...args, '--trust', other.url))).toEqual([{ id: 1 }, { id: 2 }]);
  expect(other.requests[0].headers['x-key']).toBe('s3cret');
  // With no credentials to lose, it goes on.
  expect(statesOf(await links(`${url}/1`, '--items'))).toHaveLength(2);
});

test('where the items are elsewhere, it names the option that lists them', async () => {
  const hal = { _embedded: { lines: [{ sku: 'a' }], notes: [] } };
  expect((await linksOn(hal, '--items')).stderr).toContain('--rel lines');
  expect(statesOf(await linksOn(hal, '--items', '--rel', 'lines'))).toEqual([{ sku: 'a' }]);
  const search = { took: 1, hits: { hits: [{ id: 1 }] } };
  expect((await linksOn(search, '--items')).stderr).toContain('--path hits.hits');
  expect(statesOf(await linksOn(search, '--items', '--path', 'hits.hits'))).toEqual([{ id: 1 }]);
});

test("a file's list that goes on at a relative href fails after its items", async () => {
  const result = await linksOn(
    { _embedded: { item: [{ id: 1 }] }, _links: { next: { href: '/' } } },
    '--items',
  );
  expect([statesOf(result), result.status]).toEqual([[{ id: 1 }], 1]);
  expect(result.stderr).toBe('links: -: A relative href leads nowhere from a file: start from its URL\n');
});

test.each(['at=nope', 'at=0', 'at=length.x'])(
  '--next %s on a bare array finds no cursor, and exits 1',
  async (rule) => {
    const { url } = await servePages(
      () => 0,
      (rows) => rows,
    );
    const result = await links(url, '--items', '--next', rule);
    expect([result.status, result.stderr]).toEqual([1, expect.stringContaining(`at ${rule.slice(3)}`)]);
  },
);

test('a next that gives the same page again repeats no item, even under --limit', async () => {
  const { url } = await servePages(
    () => 0,
    (rows) => ({ rows, next: '?marker=2' }),
  );
  const result = await links(url, '--items', '--limit', '5');
  expect([statesOf(result), result.status]).toEqual([ROWS.slice(0, 3), 1]);
});
