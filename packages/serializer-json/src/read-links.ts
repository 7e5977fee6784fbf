import type { ParseOptions } from '@links/core';
import { countExpansion, placeOf, readList, readMember } from '@links/plugin-kit';
import { ActionNames } from './actions.ts';
import { type Holder, hrefOfUrl, isBlank } from './layout/holders.ts';
import { type JsonObject, valueAt } from './layout/paths.ts';
import { type EntryContext, readEntry } from './read-entry.ts';
import type { Entry, FilledHolder } from './shape.ts';

function readEntries(source: unknown, rel: string | undefined, at: string, context: EntryContext): Entry[] {
  if (isBlank(source)) return [];
  if (typeof source === 'string')
    return [{ value: readEntry({ href: hrefOfUrl(source, rel) }, rel, at, context), source }];
  const read = (member: JsonObject, place: string): Entry => ({
    value: readEntry(member, rel, place, context),
    source: member,
  });
  if (Array.isArray(source)) {
    countExpansion(source.length * (rel?.length ?? 0), 'Repeated relations', context.options, at);
    return readList(source, at, read, context.options);
  }
  const entry = readMember(source, at, read, context.options);
  return entry ? [entry] : [];
}

/**
 * OData JSON 4.01, 4.3: a URL is relative to the context URL. A bare query is left to the request's URL, as
 * no page is at `$metadata`.
 */
function underContext({ context }: Holder, url: unknown, options?: ParseOptions): ParseOptions | undefined {
  const isContextUrl = typeof context === 'string' && context.includes('$metadata');
  if (!isContextUrl || options?.base === undefined || typeof url !== 'string' || url.startsWith('?'))
    return options;
  const [metadata = ''] = context.split('#');
  return URL.canParse(metadata, options.base)
    ? { ...options, base: new URL(metadata, options.base) }
    : options;
}

/** The links and actions in each holder of the object at the pointer `at`. */
export function readLinks(
  object: JsonObject,
  holders: readonly Holder[],
  at: string,
  options?: ParseOptions,
): FilledHolder[] {
  const names = new ActionNames();
  return holders.map((holder) => {
    const { path, kind, rel } = holder;
    const source = valueAt(object, path);
    const place = path.reduce((parent, key) => placeOf(parent, key, options), at);
    const entries = readEntries(source, rel, place, {
      names,
      options: underContext(holder, source, options),
    });
    return { path, kind, rel, source, entries };
  });
}
