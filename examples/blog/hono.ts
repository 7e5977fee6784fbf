import { respond, withMethodOverride } from '@links/http';
import { Hono } from 'hono';
import { options, refuse, routes } from './routes.ts';

export const app = new Hono().onError((error, c) => respond(c.req.raw, refuse(error), options));
for (const [method, path, handler] of routes)
  app.on(method, path, ({ req }) =>
    handler(req.raw, (body, more) => respond(req.raw, body, { ...options, ...more }), `${req.param('id')}`),
  );
export default { fetch: withMethodOverride(app.fetch) };
