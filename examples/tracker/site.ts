// The tracker, with its OpenAPI document at /openapi.json and a viewer of that at /docs. /as/ida signs a browser in.
import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { toOpenApi } from '@links/openapi';
import { Hono } from 'hono';
import { setCookie } from 'hono/cookie';
import { api } from './api.ts';
import { createTracker } from './app.ts';
import { serializers } from './formats.ts';
import type { Database } from './tables.ts';

const document = toOpenApi(api, {
  info: { title: 'Tracker', version: '1.0.0', description: 'To write, authorize with the token `ida`.' },
  formats: serializers.flatMap(({ mediaTypes }) => mediaTypes),
  security: { token: { type: 'http', scheme: 'bearer' } },
});

const viewer = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Tracker API</title>
<link rel="stylesheet" href="/docs/swagger-ui.css">
<div id="viewer"></div>
<script src="/docs/swagger-ui-bundle.js"></script>
<script>SwaggerUIBundle({ url: '/openapi.json', dom_id: '#viewer', validatorUrl: null });</script>`;

/** The viewer's files come from its package, so it works offline. */
async function viewerFile(name: string, type: string) {
  const text = await readFile(createRequire(import.meta.url).resolve(`swagger-ui-dist/${name}`), 'utf8');
  return new Response(text, { headers: { 'content-type': `${type}; charset=utf-8` } });
}

export function createSite(database: Database) {
  return new Hono()
    .get('/openapi.json', ({ json }) => json(document))
    .get('/docs', ({ html }) => html(viewer))
    .get('/docs/swagger-ui.css', () => viewerFile('swagger-ui.css', 'text/css'))
    .get('/docs/swagger-ui-bundle.js', () => viewerFile('swagger-ui-bundle.js', 'text/javascript'))
    .get('/as/:user{[a-z]+}', (context) => {
      // For the made-up users only: a real service asks for a password.
      setCookie(context, 'tracker', context.req.param('user'), { httpOnly: true, sameSite: 'Lax' });
      return context.redirect('/');
    })
    .mount('/', createTracker(database).fetch);
}
