import { serve } from '@hono/node-server';
import { tsImport } from 'tsx/esm/api';

// Node 20 cannot run TypeScript by itself.
const { createShop } = await tsImport('./app.ts', import.meta.url);

// With no PORT, the system picks a free one.
serve({ fetch: createShop(), hostname: '127.0.0.1', port: Number(process.env.PORT ?? 0) }, ({ port }) => {
  console.log(`http://127.0.0.1:${port}/`);
});
