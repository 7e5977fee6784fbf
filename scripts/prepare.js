// Builds the packages during `npm install git+…`, where neither pnpm nor turbo can run.
import { execSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';

const built = new Set();

function build(name) {
  if (built.has(name)) return;
  built.add(name);
  const { peerDependencies = {} } = JSON.parse(readFileSync(`packages/${name}/package.json`, 'utf8'));
  for (const peer of Object.keys(peerDependencies)) build(peer.replace('@links/', ''));
  execSync(`tsc -p packages/${name}`, { stdio: 'inherit' });
}

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) readdirSync('packages').forEach(build);
