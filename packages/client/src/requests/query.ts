import { failure } from '../messages.ts';
import type { Session } from '../session.ts';
import { fillForm } from './data.ts';
import { isDataRecord, isSearchParams } from './kinds.ts';

/** The URL's query with `added` in place of the parameters in `names`. The others keep their bytes, UTF-8 or not. */
export function overlaidQuery({ search }: URL, added: string, names: string[]): string {
  const replaced = new Set(names);
  const isKept = (pair: string): boolean =>
    [...new URLSearchParams(pair)].some(([name]) => !replaced.has(name));
  return [...search.slice(1).split('&').filter(isKept), added].filter(Boolean).join('&');
}

/** A URL with the `query` option laid over it. */
export function withQuery(session: Session, url: URL, query?: object): URL {
  if (!query) return url;
  const isParams = isSearchParams(query);
  if (!isParams && !isDataRecord(query))
    throw failure('invalid', 'query must be an object or URLSearchParams');
  const added = isParams ? query : fillForm(session, new URLSearchParams(), query);
  const names = isParams ? [...query.keys()] : Object.keys(query).filter((name) => query[name] !== undefined);
  const result = new URL(url);
  // Only forms write a space as `+`. OData servers take that for a plus sign.
  result.search = overlaidQuery(url, `${added}`.replaceAll('+', '%20'), names);
  return result;
}
