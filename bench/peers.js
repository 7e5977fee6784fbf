// Each race: the same work by us and by a peer. Readers visit every link; writers' strings are flattened.
import { Link, Resource } from '@links/core';
import { parseHal, serializeHal } from '@links/serializer-hal';
import { parseHtmlLinks } from '@links/serializer-html';
import { parseLinkHeader, serializeLinkHeader } from '@links/serializer-link-header';
import halson from 'halson';
import { Parser } from 'htmlparser2';
import LinkHeader from 'http-link-header';
import { flatten } from './race.js';
import { halText, headerLinks, headerText, orders, pageText } from './workloads.js';

function visitLinks(provider) {
  const links = provider.getLinks();
  let sum = 0;
  for (let index = 0; index < links.length; index++)
    sum += links[index].href.length + links[index].rels[0].length;
  return sum;
}

export function visitResource(resource, rel) {
  let sum = visitLinks(resource);
  for (const child of resource.getEmbedded(rel)) sum += visitLinks(child);
  return sum;
}

function visitHalson(resource) {
  let sum = 0;
  for (const rel of resource.listLinkRels())
    for (const link of resource.getLinks(rel)) sum += link.href.length + rel.length;
  return sum;
}

export function buildOrders() {
  return orders.map(
    ({ state, links }) => new Resource({ state, links: links.map(([rel, href]) => new Link(href, rel)) }),
  );
}

const headerRaces = Object.entries(headerLinks).flatMap(([name, links]) => {
  // As it comes off the wire: one flat string.
  const text = Buffer.from(headerText(links)).toString();
  const references = links.map(({ href, rel, attributes }) => ({ uri: href, rel, ...attributes }));
  const values = links.map(({ href, rel, attributes }) => new Link(href, rel, attributes));
  const theirValues = new LinkHeader();
  for (const reference of references) theirValues.set(reference);
  return [
    {
      name: `read a Link header, ${name}`,
      peer: 'http-link-header',
      ours: () => visitLinks(parseLinkHeader(text)),
      theirs: () =>
        LinkHeader.parse(text).refs.reduce((sum, { uri, rel }) => sum + uri.length + rel.length, 0),
    },
    {
      name: `write a Link header, ${name}`,
      peer: 'http-link-header',
      ours: () => flatten(serializeLinkHeader(values)),
      theirs: () => flatten(theirValues.toString()),
    },
    {
      name: `build and write a Link header, ${name}`,
      peer: 'http-link-header',
      ours: () =>
        flatten(
          serializeLinkHeader(links.map(({ href, rel, attributes }) => new Link(href, rel, attributes))),
        ),
      theirs() {
        const header = new LinkHeader();
        for (const reference of references) header.set(reference);
        return flatten(header.toString());
      },
    },
  ];
});

export const peerRaces = [
  ...headerRaces,
  {
    name: 'read HAL, 100 items of 4 links',
    peer: 'halson',
    ours: () => visitResource(parseHal(halText), 'orders'),
    theirs() {
      const page = halson(halText);
      return page.getEmbeds('orders').reduce((sum, order) => sum + visitHalson(order), visitHalson(page));
    },
  },
  {
    name: 'build and write that HAL',
    peer: 'halson',
    ours() {
      const links = [new Link('/orders', 'self'), new Link('/orders?page=2', 'next')];
      return flatten(
        serializeHal(new Resource({ state: { count: 100 }, links, embedded: { orders: buildOrders() } })),
      );
    },
    theirs() {
      const page = halson({ count: 100 }).addLink('self', '/orders').addLink('next', '/orders?page=2');
      const children = orders.map(({ state, links }) => {
        const order = halson(state);
        for (const [rel, href] of links) order.addLink(rel, href);
        return order;
      });
      return flatten(JSON.stringify(page.addEmbed('orders', children)));
    },
  },
  {
    name: 'links of a 200 KB page',
    peer: "htmlparser2's Parser",
    ours: () => visitLinks(parseHtmlLinks(pageText)),
    theirs() {
      const links = [];
      const onopentag = (name, attributes) => {
        if ((name === 'link' || name === 'a' || name === 'area') && attributes.rel && attributes.href)
          links.push(attributes);
      };
      new Parser({ onopentag }).end(pageText);
      return links.reduce((sum, { href, rel }) => sum + href.length + rel.length, 0);
    },
  },
];
