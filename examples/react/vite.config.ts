// Start the shop with `PORT=3000 npm run example:server`, then this app with `npx vite examples/react`.
import { defineConfig } from 'vite';

export default defineConfig({
  // A bare prefix would also take the module /orders.tsx.
  server: { proxy: { '^/orders([/?]|$)': 'http://127.0.0.1:3000' } },
});
