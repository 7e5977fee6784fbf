// Races the jobs of one file, and prints a row for each. bench/run.js starts it, with the file's name and its own options.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { SHARED } from './documents.js';
import { cpuTime, race, wallTime } from './race.js';

async function racesIn(checkout, name) {
  const file = join(checkout, 'bench', `${name}.js`);
  return existsSync(file) ? (await import(pathToFileURL(file))).races : [];
}

async function pairedWith(checkout, group, races) {
  // The other checkout reads the same documents, wherever it is.
  process.env.LINKS_SHARED = SHARED;
  const others = new Map((await racesIn(resolve(checkout), group)).map(({ name, ours }) => [name, ours]));
  return races
    .filter(({ name }) => others.has(name))
    .map(({ name, ours }) => ({ name, peer: checkout, ours, theirs: others.get(name) }));
}

const { group, pattern, goals, against, cpu } = JSON.parse(process.argv[2]);
const all = await racesIn(resolve(import.meta.dirname, '..'), group);
const chosen = all.filter(({ name, must }) => new RegExp(pattern ?? '', 'i').test(name) && (must || !goals));

for (const { name, peer, ours, theirs, must, aim } of against
  ? await pairedWith(against, group, chosen)
  : chosen) {
  const { ratio, spread, microseconds } = await race(ours, theirs, cpu ? cpuTime : wallTime);
  const figures = [
    ratio > must ? `**${ratio.toFixed(2)}**` : ratio.toFixed(2),
    spread.map((value) => value.toFixed(2)).join('–'),
    [must, aim].filter(Boolean).join(', '),
    microseconds.toFixed(microseconds < 100 ? 1 : 0),
  ];
  console.log(`| ${[name, peer, ...figures].join(' | ')} |`);
}
