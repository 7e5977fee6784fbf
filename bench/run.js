// Races the built packages. Usage: npm run bench -- [PATTERN] [--goals] [--against CHECKOUT] [--cpu]
//   PATTERN             only the jobs whose names match
//   --goals             only the jobs that have a goal: the table in docs/performance.md
//   --against CHECKOUT  race each job against the job of that name in another built checkout, in place of its peer
//   --cpu               count CPU time, which a busy machine disturbs less
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { describeMachine } from './race.js';

/** Each exports `races`: `{ name, peer, ours, theirs, must?, aim? }`. A job that changes its work changes its name. */
const RACE_FILES = [
  'hal',
  'links',
  'json',
  'json-api',
  'contract',
  'typed',
  'feeds',
  'forms',
  'gc',
  'route',
  'server',
  'formats',
];

const { values: options, positionals } = parseArgs({
  options: { goals: { type: 'boolean' }, against: { type: 'string' }, cpu: { type: 'boolean' } },
  allowPositionals: true,
});
const [pattern] = positionals;
if (options.against && !existsSync(join(options.against, 'bench')))
  throw new Error(`${options.against} has no benchmark`);

console.log(describeMachine());
console.log('\n| job | against | ratio | middle half | must, aim | our µs |\n|---|---|---|---|---|---|');
let hasRows = false;
// A process for each file, so that a figure does not depend on what else was loaded, in this checkout or the other.
for (const group of RACE_FILES) {
  const args = [join(import.meta.dirname, 'group.js'), JSON.stringify({ ...options, group, pattern })];
  const rows = execFileSync(process.execPath, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.stdout.write(rows);
  hasRows ||= rows !== '';
}
if (!hasRows) throw new Error('No job matches');

if (!pattern && !options.goals && !options.against) {
  const { printHeap, printSlowLoads } = await import('./other-figures.js');
  await printSlowLoads();
  await printHeap();
  await (await import('./server.js')).printHeapUnderLoad();
}
