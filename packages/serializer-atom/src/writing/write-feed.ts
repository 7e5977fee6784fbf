import { type Resource, relKey, type SerializeOptions } from '@links/core';
import { countExpansion, embeddedOf, type ResourcePart, warn, warnParts } from '@links/plugin-kit';
import { ATOM_NAMESPACE } from '../namespaces.ts';
import type { AtomSerializeOptions } from '../types.ts';
import { writeLinks } from './write-links.ts';
import { type Draft, defaultsOf, linkOf, writeRequired } from './write-required.ts';
import { labelOf, writeState } from './write-state.ts';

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

/** Nothing for a resource with no list of items, or whose list is left out: a feed with no entry says it is empty. */
function itemsOf(root: Resource<object>, options?: SerializeOptions): Resource[] | undefined {
  let items: Resource[] | undefined;
  for (const [rel, resources] of embeddedOf(root, 0, options)) {
    if (relKey(rel) === 'item') items = (items ?? []).concat(resources);
    else warn(options, 'lossy', `Left out what ${labelOf(root)} embeds under "${rel}": Atom has only items`);
  }
  return items;
}

function latestDateOf(entries: Draft[]): string | undefined {
  let latest: string | undefined;
  for (const { state } of entries) {
    const date = state.updated ?? state.published;
    if (date && (!latest || Date.parse(date) > Date.parse(latest))) latest = date;
  }
  return latest;
}

/** Once for each name: a feed has the same extensions in every entry. */
function warnUnread(drafts: Draft[], options?: SerializeOptions): void {
  if (!options?.onWarning) return;
  for (const name of new Set(
    drafts.flatMap(({ resource }) => (resource.shape?.unread as string[] | undefined) ?? []),
  ))
    warn(options, 'lossy', `Left out ${name}, which was not read from the original document`);
}

function addLines(lines: string[], indent: string, elements: string[]): void {
  for (const element of elements) lines.push(indent + element);
}

function writeFeed(
  resource: Resource<object>,
  items: Resource[],
  lines: string[],
  options?: AtomSerializeOptions,
): void {
  const defaults = defaultsOf(options);
  const feed = draftOf(resource, 'feed', true, options);
  const entries = items.map((item) => draftOf(item, 'entry', false, options));
  warnUnread([feed, ...entries], options);
  const updated = feed.state.updated ?? defaults.updated ?? latestDateOf(entries);
  // RFC 4287 4.1.1: the feed needs an author unless each entry has one. An entry with none has the feed's.
  const hasAuthorInEachEntry = entries.length > 0 && entries.every(({ state }) => state.authors);
  const authors = defaults.authors ?? (hasAuthorInEachEntry ? [] : undefined);

  lines.push(`<feed xmlns="${ATOM_NAMESPACE}">`);
  addLines(lines, '  ', [
    ...writeRequired(feed, { ...defaults, updated, authors }, options),
    ...feed.elements,
  ]);
  for (const entry of entries) {
    if (!(entry.state.updated ?? entry.state.published))
      countExpansion(updated?.length ?? 0, 'Inherited dates', options);
    lines.push('  <entry>');
    addLines(lines, '    ', [...writeRequired(entry, { updated, authors: [] }, options), ...entry.elements]);
    lines.push('  </entry>');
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
  warnUnread([entry], options);
  lines.push(`<entry xmlns="${ATOM_NAMESPACE}">`);
  addLines(lines, '  ', [...writeRequired(entry, defaultsOf(options), options), ...entry.elements]);
  lines.push('</entry>');
}

export function writeRoot(resource: Resource<object>, lines: string[], options?: AtomSerializeOptions): void {
  const items = itemsOf(resource, options);
  if (items) writeFeed(resource, items, lines, options);
  else writeEntryDocument(resource, lines, options);
}
