import { onTestFinished } from 'vitest';
import { app as onExpress } from '../../examples/blog/express.ts';
import { app as onFastify } from '../../examples/blog/fastify.ts';
import onHono from '../../examples/blog/hono.ts';
import { options } from '../../examples/blog/routes.ts';
import { seed } from '../../examples/blog/store.ts';
import { serve, serveFetch } from './server.ts';

/** Starts the example blog on each server. */
export const blogServers = {
  Hono: () => serveFetch(onHono.fetch),
  Express: () => serve(onExpress),
  Fastify: async () => serve((await onFastify.ready()).routing),
};

/** Gives the blog its first records, and this `base`, until the test ends. */
export function resetBlog(base) {
  seed();
  options.base = base;
  onTestFinished(() => delete options.base);
}
