// Builds the packages during `npm install git+…`, where neither pnpm nor turbo can run.
import { execSync } from 'node:child_process';
import { packagesPeersFirst } from './packages.js';

if (!process.env.npm_config_user_agent?.startsWith('pnpm'))
  for (const { folder } of packagesPeersFirst()) execSync(`tsc -p ${folder}`, { stdio: 'inherit' });
