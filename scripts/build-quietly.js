// Installs and builds, and shows the tools' output only when they fail. Standard input is left for the next command.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';

if (process.stderr.isTTY && !existsSync('node_modules')) console.error('Installing and building, once…');
const { status, stdout, stderr } = spawnSync('npm run -s build', {
  shell: true,
  stdio: ['ignore', 'pipe', 'pipe'],
});
if (status !== 0) {
  process.stderr.write(`${stdout}${stderr}`);
  process.exitCode = 1;
}
