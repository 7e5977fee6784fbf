import { route } from '@links/http';
import express from 'express';
import fastify from 'fastify';
import { Hono } from 'hono';
import { expect, test } from 'vitest';
import { serve, serveFetch } from '../../../tests/support/server.ts';

const routers = {
  Hono: (pattern) => serveFetch(new Hono().get(pattern, (c) => c.text(`${c.req.param('id')}`)).fetch),
  Express: (pattern) => serve(express().get(pattern, (request, response) => response.end(request.params.id))),
  Fastify: async (pattern) =>
    serve(
      (
        await fastify()
          .get(pattern, async ({ params }) => params.id)
          .ready()
      ).routing,
    ),
};

test.each([
  ['/orders/{id}.json', ['Express', 'Fastify']],
  ['/café/{id}', ['Hono', 'Fastify']],
])('the pattern of %s is read by %j, as the README says', async (template, expected) => {
  const { pattern, href } = route(template);
  const readers = [];
  for (const [name, start] of Object.entries(routers)) {
    const response = await fetch((await start(pattern)).url + href({ id: 7 }));
    if ((await response.text()) === '7') readers.push(name);
  }
  expect(readers).toEqual(expected);
});
