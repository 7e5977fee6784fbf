// The formats that have no peer, against the bare JSON work that they cannot avoid.
import { parseCollectionHal, serializeCollectionHal } from '@links/collection-hal';
import { Resource } from '@links/core';
import { embed, parseGc, serializeGc } from '@links/gc-embed';
import { parseHal, serializeHal } from '@links/serializer-hal';
import { parseHalXml, serializeHalXml } from '@links/serializer-hal-xml';
import { renderPage } from '@links/serializer-html';
import { linksetJsonParser, linksetJsonSerializer } from '@links/serializer-link-header';
import { buildOrders, visitResource } from './peers.js';
import { flatten } from './race.js';
import { posts } from './workloads.js';

const page = new Resource({ items: buildOrders() });
const allLinks = new Resource({ links: page.items.flatMap((item) => item.getLinks()) });
const parsed = (text) => Object.keys(JSON.parse(text)).length;

/** A format that is not JSON is set against the same resource as HAL. */
function racesFor(name, read, write, resource = page, isJson = true) {
  const text = Buffer.from(write(resource)).toString();
  const json = isJson ? text : serializeHal(resource);
  const data = JSON.parse(json);
  const reading = {
    name: `read ${name}`,
    peer: 'JSON.parse',
    ours: () => visitResource(read(text), 'item'),
    theirs: () => parsed(json),
  };
  const writing = {
    name: `write ${name}`,
    peer: 'JSON.stringify',
    ours: () => flatten(write(resource)),
    theirs: () => flatten(JSON.stringify(data)),
  };
  return read ? [reading, writing] : [writing];
}

export const loadAtOnce = (href) => ({ id: href.length, name: 'Harbour office' });
const postsText = JSON.stringify(posts);

export const otherRaces = [
  ...racesFor('HAL', parseHal, serializeHal),
  ...racesFor('Collection.HAL', parseCollectionHal, serializeCollectionHal),
  ...racesFor('GC', parseGc, serializeGc),
  ...racesFor('GC, 100 posts with CURIEs', parseGc, serializeGc, parseGc(postsText)),
  ...racesFor('linkset JSON', linksetJsonParser.parse, linksetJsonSerializer.serialize, allLinks),
  ...racesFor('HAL+XML', parseHalXml, serializeHalXml, page, false),
  ...racesFor('the HTML page', undefined, renderPage, page, false),
  {
    name: 'parse, embed and write 100 posts',
    peer: 'JSON.parse and JSON.stringify',
    ours: async () =>
      flatten(JSON.stringify(await embed(JSON.parse(postsText), { rels: true, load: loadAtOnce }))),
    theirs: () => flatten(JSON.stringify(JSON.parse(postsText))),
  },
];
