import { LinksError } from '@links/core';
import { setOwn } from '@links/plugin-kit';
import { checkNames, isMemberName, QUERY_FAMILIES } from '../names.ts';
import {
  groupFamily,
  type Parameter,
  parametersOf,
  readFields,
  readInclude,
  readNames,
  refuse,
} from './parameters.ts';

/** What a request's query asks for. All of it is the sender's text. */
export interface JsonApiQuery<Field extends string = string> {
  /** Relationship paths, such as `comments.author`. */
  include: string[];
  /** By type, the only fields to send. */
  fields: Record<string, string[]>;
  sort: { field: Field; descending: boolean }[];
  /** `page[size]` is under `size`, and a bare `page` under `''`. */
  page: Record<string, string>;
  /** `filter[price][max]` is under `price.max`. The values of a repeated parameter are joined by commas. */
  filter: Record<string, string>;
}

/** What an endpoint offers. A request for anything else is at fault. */
export interface JsonApiQueryOptions<Field extends string = string> {
  /** The paths that may be included, each with its beginnings. Default: any. */
  include?: readonly string[] | undefined;
  /** The fields to sort by, in either direction. Default: any. */
  sort?: readonly Field[] | undefined;
  /** Parameters of your own whose names JSON:API does not allow, such as those with only the letters a to z. */
  parameters?: readonly string[] | undefined;
}

/** JSON:API 1.1, "Implementation-Specific Query Parameters". */
function checkName(parameter: Parameter, offered: readonly string[] = []): void {
  const { name, family, keys } = parameter;
  if (QUERY_FAMILIES.includes(family) || offered.includes(family) || offered.includes(name)) return;
  if (!keys || !isMemberName(family) || /^[a-z]+$/.test(family)) refuse(parameter, 'is not supported');
}

/** An endpoint that offers nothing refuses even an empty list. */
function checkOffer(name: string, asked: string[] | undefined, offered: readonly string[] | undefined): void {
  if (!asked || !offered) return;
  if (!offered.length) refuse({ name }, 'is not supported');
  if (!asked.every((each) => offered.includes(each)))
    refuse({ name }, `takes only these: ${offered.join(', ')}`);
}

function withBeginnings(paths: readonly string[]): string[] {
  const beginningsOf = (path: string): string[] =>
    path.split('.').map((_, index, names) => names.slice(0, index + 1).join('.'));
  return [...new Set(paths.flatMap(beginningsOf))];
}

function sortKeyOf(text: string): JsonApiQuery['sort'][number] {
  const descending = text.startsWith('-');
  const field = descending ? text.slice(1) : text;
  return field ? { field, descending } : refuse({ name: 'sort' }, 'has an empty name in its list');
}

function readFamily(parameters: Parameter[], family: string): Record<string, string> {
  const values: Record<string, string> = {};
  for (const [key, own] of groupFamily(parameters, family))
    setOwn(values, key, own.map(({ value }) => value).join(','));
  return values;
}

/**
 * Reads the query of a request's URL or path. One that is malformed, too large or asks for what is not offered
 * throws an error with a `fault`, which `refusalOf` makes a 400. Loading, sorting and filtering are yours.
 *
 * @example
 * const { include, sort, page } = parseJsonApiQuery(request.url, { include: ['author'], sort: ['title'] });
 */
export function parseJsonApiQuery<Field extends string = string>(
  url: string | URL,
  options?: JsonApiQueryOptions<Field>,
): JsonApiQuery<Field> {
  if (typeof url !== 'string' && typeof url?.href !== 'string')
    throw new LinksError('invalid', "parseJsonApiQuery takes a URL or a path: pass the request's url");
  for (const name of ['include', 'sort', 'parameters'] as const) checkNames(options?.[name], name);

  const parameters = parametersOf(url);
  for (const parameter of parameters) checkName(parameter, options?.parameters);
  const include = readInclude(parameters);
  checkOffer('include', include, options?.include && withBeginnings(options.include));
  const sort = readNames(parameters, 'sort')?.map(sortKeyOf);
  const sortFields = sort?.map(({ field }) => field);
  checkOffer('sort', sortFields, options?.sort);
  return {
    include: include ?? [],
    fields: readFields(parameters),
    sort: (sort ?? []) as JsonApiQuery<Field>['sort'],
    page: readFamily(parameters, 'page'),
    filter: readFamily(parameters, 'filter'),
  };
}
