import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { test } from 'node:test';
import { createClient } from '@links/client';
import { Link, LocalizedText, Resource } from '@links/core';
import { represent } from '@links/http';
import { jrdParser, jrdSerializer } from './index.js';

test('a JRD is served by negotiation, and the client follows its links', async (t) => {
  const title = new LocalizedText('Über Ida', 'de');
  const ida = new Resource({
    state: { subject: 'acct:ida@example.com' },
    links: new Link('/ida', 'me', { title }),
  });
  const server = createServer((request, response) => {
    const { status, headers, body } = represent(ida, {
      accept: request.headers.accept,
      serializers: [jrdSerializer],
    });
    response.writeHead(status, headers).end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  t.after(() => server.close());
  const origin = `http://127.0.0.1:${Object(server.address()).port}`;

  const visit = await createClient({ parsers: [jrdParser] }).get(`${origin}/.well-known/webfinger`);
  assert.equal(visit.resource.state.subject, 'acct:ida@example.com');
  assert.deepEqual(visit.resource.getLink('me')?.attributes.title, title);
  assert.equal((await visit.follow('me')).url, `${origin}/ida`);
});
