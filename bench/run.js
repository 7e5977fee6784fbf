// Races the built packages. Usage: npm run bench -- [pattern for the races' names]
import { setTimeout } from 'node:timers/promises';
import { embed } from '@links/gc-embed';
import { parseHal } from '@links/serializer-hal';
import { parseLinkHeader } from '@links/serializer-link-header';
import halson from 'halson';
import LinkHeader from 'http-link-header';
import { loadAtOnce, otherRaces } from './others.js';
import { peerRaces } from './peers.js';
import { bytesHeldBy, describeMachine, race } from './race.js';
import { halText, headerLinks, headerText, posts } from './workloads.js';

const LOAD_MS = 10;

async function printRaces(races) {
  console.log('\n| work | against | time ratio | middle half | our µs |\n|---|---|---|---|---|');
  for (const { name, peer, ours, theirs } of races) {
    const { ratio, spread, microseconds } = await race(ours, theirs);
    const figures = [
      ratio.toFixed(2),
      spread.map((value) => value.toFixed(2)).join(' to '),
      microseconds.toFixed(microseconds < 100 ? 1 : 0),
    ];
    console.log(`| ${[name, peer, ...figures].join(' | ')} |`);
  }
}

async function printSlowLoads() {
  console.log(`\n| embed 100 posts, ${LOAD_MS} ms a load | loads | ms |\n|---|---|---|`);
  for (const concurrency of [1, 8, 32]) {
    let loads = 0;
    const load = (href) => {
      loads++;
      return setTimeout(LOAD_MS, loadAtOnce(href));
    };
    const start = performance.now();
    await embed(posts, { rels: true, load, concurrency });
    console.log(`| concurrency ${concurrency} | ${loads} | ${(performance.now() - start).toFixed(0)} |`);
  }
}

async function printHeap() {
  const header = Buffer.from(headerText(headerLinks['1,000 mementos'])).toString();
  const perLink = async (read, links) =>
    ((await bytesHeldBy(() => Array.from({ length: 100 }, read))) / 100 / links).toFixed(0);
  console.log('\n| heap held, bytes a link | ours | peer |\n|---|---|---|');
  console.log(
    `| a header of 1,000 links (http-link-header) | ${await perLink(() => parseLinkHeader(header), 1000)} | ${await perLink(() => LinkHeader.parse(header), 1000)} |`,
  );
  console.log(
    `| HAL of 402 links, state included (halson) | ${await perLink(() => parseHal(halText), 402)} | ${await perLink(() => halson(halText), 402)} |`,
  );
}

const pattern = new RegExp(process.argv[2] ?? '', 'i');
console.log(describeMachine());
for (const races of [peerRaces, otherRaces]) await printRaces(races.filter(({ name }) => pattern.test(name)));
if (!process.argv[2]) {
  await printSlowLoads();
  await printHeap();
}
