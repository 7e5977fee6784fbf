import { readdirSync, readFileSync } from 'node:fs';
import { Link, Resource } from '@links/core';
import { parseAtom, serializeAtom } from '@links/serializer-atom';
import { parseFeed } from 'feedsmith';
import { describe, expect, test } from 'vitest';
import { listen, strict } from '../support/index.ts';
import { sharedPath } from '../support/shared.ts';
import { readWithSaxes } from '../support/xml.ts';

const files = readdirSync(sharedPath('documents'), { recursive: true }).filter((file) =>
  file.endsWith('.atom.xml'),
);

const instant = (date) => date && new Date(date).toJSON();
const describeLinks = (links) =>
  links
    .map(({ rel = 'alternate', href, type, title, hreflang, length }) =>
      [rel, href, type, title, hreflang, length].join(' '),
    )
    .sort();

function ours({ state, links }) {
  return {
    id: state.id,
    title: state.title,
    published: instant(state.published),
    updated: instant(state.updated),
    summary: state.summary,
    content: state.content,
    authors: [state.author ?? []].flat().map(({ name }) => name),
    links: describeLinks(
      links.links.map(({ href, rels, attributes }) => ({ ...attributes, href, rel: rels[0] })),
    ),
  };
}

function theirAtom(part, isFeed) {
  return {
    id: part.id,
    title: part.title?.value,
    published: isFeed ? undefined : instant(part.published),
    updated: instant(part.updated),
    summary: part.summary?.value,
    content: part.content?.value,
    authors: (part.authors ?? []).map(({ name }) => name),
    links: describeLinks(part.links ?? []),
  };
}

function theirRss(part, isFeed) {
  const enclosures = (part.enclosures ?? []).map(({ url, ...rest }) => ({
    ...rest,
    href: url,
    rel: 'enclosure',
  }));
  return {
    id: part.guid?.value,
    title: part.title,
    published: isFeed ? undefined : instant(part.pubDate),
    updated: isFeed ? instant(part.lastBuildDate ?? part.pubDate) : undefined,
    summary: isFeed ? undefined : part.description,
    content: part.content?.encoded,
    authors: part.dc?.creators ?? [part.itunes?.author ?? []].flat(),
    links: describeLinks([
      ...(part.link ? [{ href: part.link }] : []),
      ...enclosures,
      ...(part.atom?.links ?? []),
    ]),
  };
}

/** The feed, then its entries. feedsmith takes no entry document, so it gets one inside a feed. */
function byFeedsmith(xml, isFeed) {
  const wrapped = `<feed xmlns="http://www.w3.org/2005/Atom">${xml.replace(/^<\?xml.*?>/, '')}</feed>`;
  const { format, feed } = parseFeed(isFeed ? xml : wrapped);
  const read = format === 'atom' ? theirAtom : theirRss;
  const entries = (feed.entries ?? feed.items ?? []).map((entry) => read(entry, false));
  return isFeed ? [read(feed, true), ...entries] : entries;
}

const byUs = (resource) => [resource, ...resource.items].map(ours);

test('there are feeds to read', () => expect(files.length).toBeGreaterThanOrEqual(11));

describe.each(files)('%s', (file) => {
  const bytes = readFileSync(sharedPath('documents', file));
  const resource = parseAtom(bytes, strict);

  test('has the entries and links that feedsmith finds', () => {
    expect(byUs(resource)).toEqual(byFeedsmith(`${bytes}`, resource.isCollection));
  });

  test('loses only what was not read, and feedsmith reads that', () => {
    const options = listen({ updated: '2030-01-02T03:04:05Z' });
    const xml = serializeAtom(resource, options);
    readWithSaxes(xml);
    const losses = options.warnings.filter(({ code }) => code === 'lossy');
    expect(losses.filter(({ message }) => !message.includes('was not read'))).toEqual([]);
    const back = parseAtom(xml, strict);
    const parts = (each) => [each, ...each.items].map(({ state, links }) => ({ state, links }));
    expect(parts(back)).toMatchObject(parts(resource));
    expect(byFeedsmith(xml, resource.isCollection)).toEqual(byUs(back));
  });
});

test('feedsmith reads text as text, and a feed of stand-ins', () => {
  const title = '"a" <b> &amp; ]]> 茶🌱';
  const items = [
    new Resource({ state: { title }, links: new Link('/?a&b', 'alternate', { title }) }),
    new Resource(),
  ];
  const { entries } = parseFeed(serializeAtom(new Resource({ items }))).feed;
  expect(entries).toMatchObject([
    { title: { value: title }, links: [{ href: '/?a&b', title }] },
    { id: expect.any(String) },
  ]);
});
