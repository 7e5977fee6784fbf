// Pages through 100,000 items, and prints the heap's size after 20,000 and at the end. Needs --expose-gc.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createClient } from '@links/client';
import { halParser } from '@links/serializer-hal';

const server = createServer((request, response) => {
  const page = Number(request.url.slice(1));
  const item = Array.from({ length: 200 }, (_, index) => ({
    _links: { self: { href: `/items/${page}-${index}` } },
    text: 'x'.repeat(500),
  }));
  const _links = page < 500 ? { next: { href: `/${page + 1}` } } : {};
  response
    .setHeader('content-type', 'application/hal+json')
    .end(JSON.stringify({ _links, _embedded: { item } }));
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const readings = [];
let count = 0;
for await (const _ of createClient({ parsers: [halParser] }).items(
  `http://127.0.0.1:${server.address().port}/1`,
)) {
  if (++count !== 20_000 && count !== 100_000) continue;
  globalThis.gc();
  readings.push(process.memoryUsage().heapUsed);
}
console.log(JSON.stringify({ count, early: readings[0], late: readings[1] }));
server.close().closeAllConnections();
