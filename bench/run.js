// Races the built packages. Usage: npm run bench -- [PATTERN] [--goals] [--against CHECKOUT] [--cpu]
//   PATTERN             only the jobs whose names match
//   --goals             only the jobs that have a goal: the table in docs/performance.md
//   --against CHECKOUT  race each job against the job of that name in another built checkout, in place of its peer
//   --cpu               count CPU time, which a busy machine disturbs less
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { SHARED } from './documents.js';
import { cpuTime, describeMachine, race, wallTime } from './race.js';

/** Each exports `races`: `{ name, peer, ours, theirs, must?, aim? }`. A job that changes its work changes its name. */
const RACE_FILES = [
  'hal',
  'links',
  'json',
  'json-api',
  'contract',
  'feeds',
  'forms',
  'gc',
  'route',
  'formats',
];

async function racesIn(checkout) {
  const files = RACE_FILES.map((name) => join(checkout, 'bench', `${name}.js`)).filter(existsSync);
  if (!files.length) throw new Error(`${checkout} has no benchmark`);
  const modules = await Promise.all(files.map((file) => import(pathToFileURL(file))));
  return modules.flatMap(({ races }) => races);
}

async function pairedWith(checkout, races) {
  // The other checkout reads the same documents, wherever it is.
  process.env.LINKS_SHARED = SHARED;
  const others = new Map((await racesIn(resolve(checkout))).map(({ name, ours }) => [name, ours]));
  return races
    .filter(({ name }) => others.has(name))
    .map(({ name, ours }) => ({ name, peer: checkout, ours, theirs: others.get(name) }));
}

async function printRaces(races, clock) {
  console.log('\n| job | against | ratio | middle half | must, aim | our µs |\n|---|---|---|---|---|---|');
  for (const { name, peer, ours, theirs, must, aim } of races) {
    const { ratio, spread, microseconds } = await race(ours, theirs, clock);
    const figures = [
      ratio > must ? `**${ratio.toFixed(2)}**` : ratio.toFixed(2),
      spread.map((value) => value.toFixed(2)).join('–'),
      [must, aim].filter(Boolean).join(', '),
      microseconds.toFixed(microseconds < 100 ? 1 : 0),
    ];
    console.log(`| ${[name, peer, ...figures].join(' | ')} |`);
  }
}

const { values: options, positionals } = parseArgs({
  options: { goals: { type: 'boolean' }, against: { type: 'string' }, cpu: { type: 'boolean' } },
  allowPositionals: true,
});
const pattern = new RegExp(positionals[0] ?? '', 'i');
const all = await racesIn(resolve(import.meta.dirname, '..'));
const chosen = all.filter(({ name, must }) => pattern.test(name) && (must || !options.goals));
const races = options.against ? await pairedWith(options.against, chosen) : chosen;
if (!races.length) throw new Error('No job matches');

console.log(describeMachine());
await printRaces(races, options.cpu ? cpuTime : wallTime);
if (races.length === all.length && !options.against) {
  const { printHeap, printSlowLoads } = await import('./other-figures.js');
  await printSlowLoads();
  await printHeap();
}
