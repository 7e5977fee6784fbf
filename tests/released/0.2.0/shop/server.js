import { serve } from '@hono/node-server';
import { createShop } from './app.js';

// With no PORT, the system picks a free one.
serve({ fetch: createShop(), hostname: '127.0.0.1', port: Number(process.env.PORT ?? 0) }, ({ port }) => {
  console.log(`http://127.0.0.1:${port}/`);
});
