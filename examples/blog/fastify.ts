import { send } from '@links/http';
import fastify from 'fastify';
import { options, refuse, routes } from './routes.ts';

export const app = fastify().setErrorHandler((error, req, res) => send(req, res, refuse(error), options));
app.addContentTypeParser('*', (_request, _body, done) => done(null)); // leaves the body to readValues
for (const [method, path, handler] of routes)
  app[method]<{ Params: { id: string } }>(path, async (req, res) => {
    await handler(req, (body, more) => send(req, res, body, { ...options, ...more }), req.params.id);
    return res; // Fastify asks this of an async handler that sends
  });
