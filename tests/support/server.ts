import { once } from 'node:events';
import { createServer } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { onTestFinished } from 'vitest';

/** Serves a node:http listener on loopback until the test ends. `requests` and `sockets` show what it sees. */
export async function serve(listener) {
  const requests = [];
  const sockets = new Set();
  const server = createServer((request, response) => {
    requests.push({ method: request.method, url: request.url, headers: request.headers });
    sockets.add(request.socket);
    request.socket.once('close', () => sockets.delete(request.socket)).setMaxListeners(0);
    listener(request, response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests, sockets };
}

/** The same for a Fetch handler. */
export function serveFetch(handler) {
  return serve(getRequestListener(handler, { overrideGlobalObjects: false }));
}

export function halResponse(document, { headers, ...init } = {}) {
  return Response.json(document, {
    ...init,
    headers: { 'content-type': 'application/hal+json', ...headers },
  });
}

export function redirect(location, status = 302) {
  return new Response(null, { status, headers: { location } });
}

/** Serves a table of paths. An entry is a HAL document, or a function from a Request to a Response. */
export function serveRoutes(routes) {
  return serveFetch((request) => {
    const route = routes[new URL(request.url).pathname];
    if (!route) return new Response('Not found', { status: 404 });
    return typeof route === 'function' ? route(request) : halResponse(route);
  });
}
