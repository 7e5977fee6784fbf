import { type Link, LinksError, type Resource, type SerializeOptions } from '@links/core';
import { toJsonData, warn } from '@links/plugin-kit';
import type { AtomSerializeOptions } from '../types.ts';
import { NO_DATE, NO_ID } from '../vocabulary.ts';
import { labelOf, type WrittenState } from './write-state.ts';
import { asDate, asId, asPeople, asText, writeAuthor, writeText } from './write-values.ts';

/** What to write where state has nothing. `authors` is empty where none is needed. */
export type Defaults = Partial<Pick<WrittenState, 'id' | 'title' | 'updated' | 'authors'>>;

/** A feed or an entry, written but for what Atom requires. */
export interface Draft {
  resource: Resource<object>;
  state: WrittenState;
  links: Link[];
  elements: string[];
  /** One who writes links alone has described no entry, and is told nothing of what an entry needs. */
  isOnlyLinks?: boolean;
  /** How many entries of its feed have had each stand-in id. */
  standIns?: Map<string, number>;
}

export function defaultsOf(options?: AtomSerializeOptions): Defaults {
  function read<Value>(
    name: keyof AtomSerializeOptions,
    convert: (value: unknown) => Value,
    expected: string,
  ): Value {
    const given = options?.[name];
    const value = convert(toJsonData(given));
    if (given !== undefined && value === undefined)
      throw new LinksError('invalid', `The option "${name}" must be ${expected}`);
    return value;
  }
  return {
    id: read('id', asId, 'text that is not empty'),
    title: read('title', asText, 'text'),
    updated: read('updated', asDate, 'a Date, or RFC 3339 text with a time zone'),
    authors: read('author', asPeople, 'a name, { name, email, uri }, or a list of those'),
  };
}

export function linkOf({ links }: Draft, rel: string): Link | undefined {
  return links.find(({ rels }) => rels.some((own) => own.toLowerCase() === rel));
}

function isAbsoluteIri(id: string | undefined): boolean {
  return /^[a-z][a-z\d+.-]*:\S+$/i.test(id ?? '');
}

/** An id must be an absolute IRI (RFC 4287 4.2.6), so a record's own `7` gives way to one. */
function idOf(draft: Draft, defaults: Defaults, options?: SerializeOptions): string | undefined {
  const own = draft.state.id;
  const candidates = [own, defaults.id, linkOf(draft, 'self')?.href];
  // Entries may share a page, so its address never replaces an id.
  if (own === undefined) candidates.push(linkOf(draft, 'alternate')?.href);
  const id = candidates.find(isAbsoluteIri) ?? candidates.find(Boolean);
  if (own !== undefined && id !== own)
    warn(options, 'lossy', `Wrote ${id} in place of the id "${own}": Atom requires an absolute IRI`);
  return id;
}

/**
 * Readers merge entries of one id, so a stand-in depends on what it names. The hash, FNV-1a, must never change:
 * subscribers would see each entry as new. Entries that differ only in what Atom drops are numbered.
 */
function standInId({ state, elements, standIns }: Draft): string {
  const text = JSON.stringify([state.title, state.updated, state.authors, elements]);
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  const id = NO_ID + (hash >>> 0).toString(16);
  const earlier = standIns?.get(id) ?? 0;
  standIns?.set(id, earlier + 1);
  return earlier ? `${id}-${earlier}` : id;
}

function warnOfGaps(resource: Resource<object>, values: Defaults, options?: SerializeOptions): void {
  const { id, title, updated, authors: author } = values;
  const label = labelOf(resource);
  const gaps = Object.entries({ id, title, updated, author }).filter(([, value]) => value === undefined);
  if (gaps.length) {
    const names = gaps.map(([name]) => name).join(', ');
    warn(
      options,
      'missing',
      `Wrote stand-ins for what Atom requires of ${label}. Add to its state: ${names}`,
    );
  }
  if (id !== undefined && !isAbsoluteIri(id))
    warn(options, 'invalid', `Atom requires an absolute IRI as the id of ${label}, but it is "${id}"`);
}

/** `id`, `title`, `updated` and the authors (RFC 4287 4.1.1 and 4.1.2). The clock is never read. */
export function writeRequired(draft: Draft, defaults: Defaults, options?: SerializeOptions): string[] {
  const { resource, state } = draft;
  const id = idOf(draft, defaults, options);
  const title = state.title ?? resource.title ?? defaults.title ?? linkOf(draft, 'self')?.title;
  const updated = state.updated ?? state.published ?? defaults.updated;
  const authors = state.authors ?? defaults.authors;
  if (options?.onWarning && !draft.isOnlyLinks)
    warnOfGaps(resource, { id, title, updated, authors }, options);
  return [
    writeText('id', id ?? standInId(draft), options),
    title === undefined ? '<title/>' : writeText('title', title, options, state.titleMarkup),
    writeText('updated', updated ?? NO_DATE),
    ...(authors ?? [{}]).map((author) => writeAuthor(author, options)),
  ];
}
