// What a whole run prints beside its races: embedding with slow loads, and the heap that links hold.
import { setTimeout } from 'node:timers/promises';
import { embed } from '@links/gc-embed';
import { parseHal } from '@links/serializer-hal';
import { parseLinkHeader } from '@links/serializer-link-header';
import halson from 'halson';
import LinkHeader from 'http-link-header';
import { halOf, headerLinks, headerText, pages, posts, received } from './documents.js';
import { loadAtOnce } from './gc.js';
import { bytesHeldBy } from './race.js';

const LOAD_MS = 10;

export async function printSlowLoads() {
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

export async function printHeap() {
  const header = received(headerText(headerLinks['1,000 mementos']));
  const halText = received(JSON.stringify(halOf(pages['50 orders with a CURIE'])));
  const perLink = async (read, links) =>
    ((await bytesHeldBy(() => Array.from({ length: 100 }, read))) / 100 / links).toFixed(0);
  console.log('\n| heap held, bytes a link | ours | peer |\n|---|---|---|');
  console.log(
    `| a header of 1,000 links (http-link-header) | ${await perLink(() => parseLinkHeader(header), 1000)} | ${await perLink(() => LinkHeader.parse(header), 1000)} |`,
  );
  console.log(
    `| HAL of 205 links, state included (halson) | ${await perLink(() => parseHal(halText), 205)} | ${await perLink(() => halson(halText), 205)} |`,
  );
}
