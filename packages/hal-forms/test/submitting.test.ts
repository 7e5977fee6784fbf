import { createClient } from '@links/client';
import { halFormsParser } from '@links/hal-forms';
import { expect, test } from 'vitest';

/** The request that the client makes for a template. */
async function sent(template, values) {
  let request: Request | undefined;
  const fetch = async (url, init) => {
    request = new Request(url, init);
    return Response.json({ _templates: { go: { method: 'PUT', target: '/a?b=1', ...template } } });
  };
  const visit = await createClient({ parsers: [halFormsParser], fetch }).get('http://127.0.0.1/');
  await visit.submit('go', values);
  return [request.url, request.headers.get('content-type'), await request.text()];
}
const TARGET = 'http://127.0.0.1/a?b=1';

test('a DELETE with no values has no body', async () => {
  expect(await sent({ method: 'DELETE' }, {})).toEqual([TARGET, null, '']);
});

test.each([
  ['application/json, application/hal+json', 'application/json', '{"a":1}'],
  ['application/xml, application/hal+json;charset=UTF-8', 'application/hal+json;charset=UTF-8', '{"a":1}'],
  ['application/x-www-form-urlencoded, multipart/form-data', 'application/x-www-form-urlencoded', 'a=1'],
  ['application/merge-patch+json', 'application/merge-patch+json', '{"a":1}'],
  ['application/xml', 'application/json', '{"a":1}'],
])('a template of %s is sent as %s', async (contentType, type, body) => {
  expect(await sent({ contentType }, { a: 1 })).toEqual([TARGET, type, body]);
});

test('text/uri-list has a URI on each line, and nothing else', async () => {
  const template = { contentType: 'text/uri-list' };
  const values = { boss: new URL('http://127.0.0.1/1'), staff: ['/2', '/3'], none: null, blank: '' };
  expect(await sent(template, values)).toEqual([TARGET, 'text/uri-list', 'http://127.0.0.1/1\r\n/2\r\n/3']);
  for (const boss of [1, '/1\n/2']) await expect(sent(template, { boss })).rejects.toThrow('"boss"');
});

test("a DELETE's values join its target's query, which may name the record", async () => {
  expect(await sent({ method: 'DELETE' }, { why: 'a b' })).toEqual([`${TARGET}&why=a%20b`, null, '']);
});
