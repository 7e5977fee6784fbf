import type { LinkSource, Resource, SerializeOptions, Serializer } from '@links/core';
import { itemsOf, type ResourcePart, resourceOf, warn, warnParts } from '@links/plugin-kit';
import { groupBy } from '@links/plugin-kit/internal';
import { writeXml } from '@links/plugin-kit/xml';
import type { AtomSerializeOptions } from './types.ts';
import { ATOM_NAMESPACE } from './vocabulary.ts';
import { writeLinks } from './writing/write-links.ts';
import { type Defaults, type Draft, defaultsOf, linkOf, writeRequired } from './writing/write-required.ts';
import { labelOf, writeState } from './writing/write-state.ts';

function draftOf(
  resource: Resource<object>,
  kind: 'feed' | 'entry',
  isRoot: boolean,
  options?: SerializeOptions,
): Draft {
  const state = writeState(resource, kind, options);
  const { links, elements } = writeLinks(resource, options);
  const draft = { resource, state, links, elements: [...elements, ...state.elements] };
  // RFC 4287 4.1.2: an entry has content or an alternate link.
  if (kind === 'entry' && !state.hasContent && !linkOf(draft, 'alternate')) draft.elements.push('<content/>');

  const carried: ResourcePart[] = ['state', 'attributes', 'unread'];
  // What the root embeds is reported with its items.
  if (isRoot) carried.push('embedded');
  if (resource.title !== undefined && state.title === undefined) {
    carried.push('title');
    warn(options, 'lossy', `The title of ${labelOf(resource)} reads back as its state's title`);
  }
  warnParts(resource, { except: carried }, options);
  return draft;
}

function latestDateOf(entries: Draft[]): string | undefined {
  let latest: string | undefined;
  for (const date of entries.map(({ state }) => state.updated ?? state.published))
    if (date && (!latest || Date.parse(date) > Date.parse(latest))) latest = date;
  return latest;
}

/** Once for each name: a feed has the same extensions in every entry. */
function warnUnread(resources: Resource<object>[], options?: SerializeOptions): void {
  if (!options?.onWarning) return;
  for (const name of new Set(resources.flatMap(({ shape }) => shape?.unread ?? [])))
    warn(options, 'lossy', `Left out ${name}, which was not read from the original document`);
}

/** The elements of a feed or an entry, each on a line. */
function bodyOf(draft: Draft, defaults: Defaults, indent: string, options?: SerializeOptions): string {
  return indent + [...writeRequired(draft, defaults, options), ...draft.elements].join(`\n${indent}`);
}

function writeFeed(
  resource: Resource<object>,
  items: Resource[],
  lines: string[],
  options?: AtomSerializeOptions,
): void {
  const defaults = defaultsOf(options);
  const feed = draftOf(resource, 'feed', true, options);
  const standIns = new Map<string, number>();
  const entries = items.map((item) => ({ ...draftOf(item, 'entry', false, options), standIns }));
  const updated = feed.state.updated ?? defaults.updated ?? latestDateOf(entries);
  // RFC 4287 4.1.1: the feed needs an author unless each entry has one. An entry with none has the feed's.
  const authors =
    feed.state.authors ??
    defaults.authors ??
    (entries.length && entries.every(({ state }) => state.authors) ? [] : undefined);

  lines.push(
    `<feed xmlns="${ATOM_NAMESPACE}">`,
    bodyOf(feed, { ...defaults, updated, authors }, '  ', options),
  );
  const bySelf = groupBy(entries, (entry) => linkOf(entry, 'self')?.href ?? '');
  for (const entry of entries) {
    // Readers merge entries of one id, so a `self` that several share cannot replace their own ids.
    const self = linkOf(entry, 'self')?.href;
    const isShared = self && entry.state.id !== undefined && bySelf.get(self)?.[1];
    const id = isShared ? `${self}#${entry.state.id}`.replace(/\s/g, encodeURIComponent) : undefined;
    lines.push('  <entry>', bodyOf(entry, { id, updated, authors: [] }, '    ', options), '  </entry>');
  }
  lines.push('</feed>');
}

function writeEntryDocument(
  resource: Resource<object>,
  lines: string[],
  options?: AtomSerializeOptions,
): void {
  const isOnlyLinks = !Object.keys(resource.state).length && resource.title === undefined;
  const entry = { ...draftOf(resource, 'entry', true, options), isOnlyLinks };
  lines.push(
    `<entry xmlns="${ATOM_NAMESPACE}">`,
    bodyOf(entry, defaultsOf(options), '  ', options),
    '</entry>',
  );
}

function writeRoot(resource: Resource<object>, lines: string[], options?: AtomSerializeOptions): void {
  const items = itemsOf(resource, options, { carries: ['state', 'attributes'] });
  warnUnread([resource, ...(items ?? [])], options);
  if (items) writeFeed(resource, items, lines, options);
  else writeEntryDocument(resource, lines, options);
}

/**
 * Writes a resource with items as an Atom feed, and any other, or bare links, as an entry document. Where state and
 * options lack what Atom requires, it writes a stand-in and warns `missing`. It never reads the clock.
 */
export function serializeAtom(source: Resource<object> | LinkSource, options?: AtomSerializeOptions): string {
  const resource = resourceOf(source);
  return writeXml((lines) => writeRoot(resource, lines, options));
}

/** Writes `application/atom+xml`. */
export const atomSerializer: Serializer = { mediaTypes: ['application/atom+xml'], serialize: serializeAtom };
