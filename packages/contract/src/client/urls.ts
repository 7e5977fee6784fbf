// The addresses that a description gives, for where a reply gives none.
import { LinksError } from '@links/core';
import { isRecord } from '@links/plugin-kit';
import {
  type HrefTemplate,
  hrefTemplate,
  pathOf,
  queryOf,
  segmentsOf,
  withQuery,
} from '@links/plugin-kit/urls';
import type { Kinds } from '../kinds.ts';
import { isSame, type Members, viewOf } from '../values.ts';
import type { AnyClient, CallOptions } from './types.ts';

/** An API, where it is, and the client that reaches it. */
export interface Site {
  api: Kinds;
  base: string;
  client: AnyClient;
  /** The hrefs that have been expanded, each prepared once. */
  templates: Map<string, HrefTemplate>;
}

/** What is known of a resource's address, apart from what its visit shows. */
export interface Whereabouts {
  address?: string | undefined;
  variables?: Members | undefined;
}

/** With no absolute base, the client resolves it, as a browser does against its page. */
export function resolve({ base }: Site, url: string | URL): string {
  return `${URL.canParse(url, base) ? new URL(url, base) : url}`;
}

export function expand(site: Site, href: string, values?: Members): string {
  const prefix = /^\{?\/(?!\/)/.test(href) ? site.base.replace(/\/$/, '') : '';
  const template = site.templates.get(href) ?? hrefTemplate(href);
  site.templates.set(href, template);
  return resolve(site, prefix + template.expand(values));
}

/** A template's path, with each `{/x}` as `/{x}`. */
export function pathOfHref(href = ''): string {
  return pathOf(href).replaceAll('{/', '/{');
}

/** The values that a path's variables have in a URL which ends in that path. There are none if it does not. */
export function variablesIn(path: string, url = ''): Members | undefined {
  // A host counts as a segment here, as it may have a variable too.
  const [parts = [], segments = []] = [path, url].map((each) => segmentsOf(each.replace('//', '/')));
  const variables: Members = {};
  for (const part of parts.reverse()) {
    const segment = segments.pop();
    const [, before = part, name, after = ''] = /^(.*)\{(\w+)\}(.*)$/.exec(part) ?? [];
    if (!(name ? segment?.startsWith(before) && segment.endsWith(after) : segment === part)) return;
    if (name) variables[name] = segment?.slice(before.length, segment.length - after.length);
  }
  return variables;
}

/**
 * Blanks each variable of a parent, so that the record's own member cannot fill it, as an issue's `id` would in
 * /projects/{id}/issues/{iid}. One that is named after its parent, such as `{projectId}`, is a foreign key.
 */
export function withoutParents(href: string | undefined): Members {
  const parents = pathOfHref(href).matchAll(/([^/]*)\/\{(\w+)\}(?=\/[^{]+\/\{)/g);
  const blanks: Members = {};
  for (const [, list = '', name = ''] of parents)
    if (!name.startsWith(list.replace(/(?:i?e)?s$/, ''))) blanks[name] = undefined;
  return blanks;
}

/** What a list's URL says of its items, whose href may begin with it, as /projects/{id}/issues/{iid} does. */
export function whereIn(itemHref: string | undefined, listUrl: string | undefined): Whereabouts {
  return { variables: variablesIn(pathOfHref(itemHref).replace(/\/[^/]*\/?$/, ''), listUrl) };
}

/** Where a record is after a write. It has moved if a member has changed whose old value is in its address. */
export function whereAfter(
  { address, variables }: Whereabouts,
  before: Members,
  after: Members,
): Whereabouts {
  const hasChanged = (value: unknown): boolean =>
    Object.keys(before).some((name) => isSame(before[name], value) && !isSame(after[name], value));
  const entries = Object.entries(variables ?? {}).map(([name, value]) => {
    if (isSame(before[name], value)) return [name, after[name]];
    return [name, hasChanged(value) ? undefined : value];
  });
  const hasMoved = address && segmentsOf(address).some(hasChanged);
  return { address: hasMoved ? undefined : address, variables: Object.fromEntries(entries) };
}

/** A list takes its actions at its own address, whichever page or filter is shown. */
export function wholeListUrl(url: string, href = ''): string {
  const { variables } = hrefTemplate(href);
  const picks = (name: string) =>
    variables.includes(name) || /^(?:filter|sort|include|fields|page)\b/.test(name);
  return withQuery(
    url,
    Object.fromEntries([...queryOf(url).keys()].filter(picks).map((name) => [name, undefined])),
  );
}

/** A call's options, with its `filter`, `sort` and `include` in its `query`. */
export function withOffer(options: CallOptions = {}): CallOptions {
  const { filter, sort, include, query, ...others } = options;
  if (!filter && !sort && !include) return options;
  const parameters: Members =
    query instanceof URLSearchParams
      ? Object.fromEntries([...query.keys()].map((name) => [name, query.getAll(name)]))
      : { ...query };
  if (sort?.length) parameters.sort = `${sort}`;
  if (include?.length) parameters.include = `${include}`;
  for (const [member, condition] of Object.entries(filter ?? {}))
    for (const [operator, value] of Object.entries(isRecord(condition) ? condition : { eq: condition })) {
      if (value === undefined) continue;
      const values = [value].flat().map(viewOf);
      // A query has no spelling for these, and without the condition the list would be longer.
      const isLost = (each: unknown) =>
        each == null || Number.isNaN(each) || (operator === 'in' && `${each}`.includes(','));
      if (!values.length || values.some(isLost))
        throw new LinksError(
          'invalid',
          `The filter "${member}" takes no null, empty list, or comma in a list`,
        );
      parameters[`filter[${member}]${operator === 'eq' ? '' : `[${operator}]`}`] =
        operator === 'in' ? `${values}` : value;
    }
  return { ...others, query: parameters };
}
