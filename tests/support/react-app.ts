import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, preview } from 'vite';
import { onTestFinished } from 'vitest';
import { launchChromium } from './browser.ts';

/** Builds the Vite app in `root`, serves it in front of a shop, and opens it in Chromium until the test ends. */
export async function openApp(root, shop) {
  const outDir = mkdtempSync(join(tmpdir(), 'links-react-'));
  const config = { root, logLevel: 'error', build: { outDir, emptyOutDir: true } };
  await build(config);
  const proxy = { '/orders': shop.url, '/customers': shop.url };
  const app = await preview({ ...config, preview: { host: '127.0.0.1', port: 0, proxy } });
  const browser = await launchChromium();
  onTestFinished(async () => {
    await browser.close();
    await app.close();
    rmSync(outDir, { recursive: true });
  });
  const page = await browser.newPage();
  await page.goto(app.resolvedUrls.local[0]);
  return page;
}
