import { send } from '@links/http';
import express, { type ErrorRequestHandler } from 'express';
import methodOverride from 'method-override';
import { options, refuse, routes } from './routes.ts';

export const app = express().use(express.urlencoded());
app.use(methodOverride((request) => request.body?._method));
for (const [method, path, handler] of routes)
  app[method]<{ id: string }>(path, (req, res) =>
    handler(req, (body, more) => send(req, res, body, { ...options, ...more }), req.params.id),
  );
app.use(((error, req, res, _next) => send(req, res, refuse(error), options)) as ErrorRequestHandler);
