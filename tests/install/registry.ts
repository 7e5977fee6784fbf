import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { vi } from 'vitest';
import { NPM_INSTALL, run } from './support.ts';

/** The last that runs on Node 20. */
const VERDACCIO = 'verdaccio@6.8.0';

async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts an empty registry on loopback. It has no uplink, and takes only our scope. */
export async function startRegistry(folder) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  await run(folder, ...NPM_INSTALL, VERDACCIO);
  const host = `127.0.0.1:${await freePort()}`;
  const config = {
    storage: './storage',
    auth: { htpasswd: { file: './htpasswd' } },
    uplinks: {},
    packages: { '@links/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
  };
  // JSON is YAML too.
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const command = ['node_modules/verdaccio/bin/verdaccio', '--config', 'config.yaml', '--listen', host];
  const server = spawn(process.execPath, command, { cwd: folder, stdio: 'ignore' });
  const url = `http://${host}/`;
  await vi.waitFor(() => fetch(`${url}-/ping`), { timeout: 60_000, interval: 250 });
  return { url, host, stop: () => server.kill() };
}
