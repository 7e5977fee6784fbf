import { LinksError } from '@links/core';
import { isRecord, toJsonData } from '@links/plugin-kit';

type Scalar = string | number | boolean | Date;

/** A list is joined by commas, and each level of an object takes a pair of brackets. */
type QueryValue = Scalar | readonly Scalar[] | { readonly [key: string]: QueryValue | undefined };

/** What to ask a JSON:API server for. What `parseJsonApiQuery` gives is one too. */
export interface JsonApiQueryInit {
  /** Relationship paths. An empty list asks for nothing to be included. */
  include?: readonly string[] | undefined;
  /** By type, the only fields to send. */
  fields?: Readonly<Record<string, readonly string[] | undefined>> | undefined;
  /** Fields, with `-` before those that descend. */
  sort?: readonly (string | { readonly field: string; readonly descending?: boolean })[] | undefined;
  page?: QueryValue | undefined;
  filter?: QueryValue | undefined;
}

function textOf(value: unknown, name: string): string {
  if (typeof value !== 'object') return `${value}`;
  throw new LinksError('invalid', `The query parameter "${name}" takes text, numbers, booleans and dates`);
}

function append(query: URLSearchParams, name: string, value: unknown): void {
  if (isRecord(value))
    for (const [key, member] of Object.entries(value)) append(query, key ? `${name}[${key}]` : name, member);
  else query.append(name, Array.from([value].flat(), (each) => textOf(each, name)).join(','));
}

function sortTextOf(key: unknown): unknown {
  return isRecord(key) && typeof key.field === 'string' ? `${key.descending ? '-' : ''}${key.field}` : key;
}

/**
 * A JSON:API query, for a URL or for the client's `query` option.
 *
 * @example
 * client.items('/articles', { query: toJsonApiQuery({ include: ['author'], sort: ['-created'] }) });
 */
export function toJsonApiQuery(init: JsonApiQueryInit): URLSearchParams {
  if (!isRecord(init))
    throw new LinksError('invalid', 'toJsonApiQuery takes { include, fields, sort, page, filter }');
  const query = new URLSearchParams();
  const sort = [init.sort ?? []].flat().map(sortTextOf);
  const parameters = toJsonData({ ...init, sort: sort.length ? sort : undefined }) as object;
  for (const [name, value] of Object.entries(parameters)) append(query, name, value);
  return query;
}
