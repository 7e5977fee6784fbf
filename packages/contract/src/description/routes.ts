// The requests that a description stands for. A server answers these, and a document lists the same.
import { LinksError } from '@links/core';
import { hrefTemplate, pathOf } from '@links/plugin-kit/urls';
import type { Operator } from '../kinds.ts';
import {
  type DescribedAction,
  type DescribedKind,
  type DescribedRelation,
  describeKinds,
} from './described-kind.ts';

/** What a route's query may ask for. */
export interface RouteQuery {
  /** The query variables of its href, each with the operator by which it is a condition on the field of its name. */
  readonly variables: Readonly<Record<string, Operator>>;
  /** Paths of relations, with their beginnings. */
  readonly include: readonly string[];
  /** For each type that a reply can hold, the names that `fields[type]` takes. */
  readonly fields: Readonly<Record<string, readonly string[]>>;
  readonly sort: readonly string[];
  readonly filter: DescribedKind['filter'];
  /** Only a list has it. It takes `page[size]`, and `page[after]` by cursor, or `page[number]` or `page` by number. */
  readonly page: DescribedKind['page'] | undefined;
}

/** One method at one path. */
export interface DescribedRoute {
  readonly method: string;
  /** A URI template with no query, such as `/issues/{id}/comments`. */
  readonly path: string;
  readonly pathVariables: readonly string[];
  /** The kind that it reads, or whose relation or action it is. */
  readonly kind: DescribedKind;
  readonly relation?: DescribedRelation;
  readonly action?: DescribedAction;
  /** The kind of the reply. A to-many's page has none, but only `items`; an action with no `gives` has neither. */
  readonly gives: DescribedKind | undefined;
  /** The kind of the reply's items, if it is a list. */
  readonly items: DescribedKind | undefined;
  /** That of a success. 201 marks a create: a POST that gives a record of another kind. */
  readonly status: 200 | 201 | 204;
  readonly query: RouteQuery;
}

type Address = Pick<DescribedRoute, 'path' | 'pathVariables'>;

/** Every route has these names, so a variable such as `{?page}` is no condition. */
const RESERVED = ['include', 'fields', 'sort', 'filter', 'page'];

function addressOf(template: string): Address {
  const path = pathOf(template);
  return { path, pathVariables: hrefTemplate(path).variables };
}

/** An href on another host, or one that a record supplies, is not this API's to answer. */
function isLocal(template: string | undefined): template is string {
  return /^\/(?!\/)/.test(template ?? '');
}

/** Whether this API has many records of a kind, unlike a list, a kind with one address, or another host's. */
export function hasRecords({ items, href }: DescribedKind): boolean {
  return !items && (!href || (isLocal(href.template) && href.required.length > 0));
}

function variablesOf(href: DescribedKind['href'], { filter }: DescribedKind): RouteQuery['variables'] {
  const inPath = href ? addressOf(href.template).pathVariables : [];
  const names = href?.variables.filter((name) => !inPath.includes(name) && !RESERVED.includes(name)) ?? [];
  return Object.fromEntries(names.map((name) => [name, filter[name]?.[0] ?? 'eq']));
}

/** What `offer` lets a request ask of a reply. With `items`, the reply is a list of them. */
function queryOf(offer: DescribedKind | undefined, items: DescribedKind | undefined): RouteQuery {
  const root = items ?? offer;
  const reached = new Map(root && [['', root]]);
  for (const steps of offer?.include.map((path) => path.split('.')) ?? [])
    steps.forEach((step, index) => {
      const relation = reached.get(steps.slice(0, index).join('.'))?.relations.get(step);
      reached.set(steps.slice(0, index + 1).join('.'), (relation as DescribedRelation).target);
    });
  const fields = new Map<string, string[]>();
  for (const { type, state, relations } of reached.values()) {
    const names = [...(fields.get(type) ?? []), ...(state?.members.keys() ?? []), ...relations.keys()];
    fields.set(type, [...new Set(names)]);
  }
  return {
    variables: {},
    include: [...reached.keys()].slice(1),
    fields: Object.fromEntries(fields),
    sort: offer?.sort ?? [],
    filter: offer?.filter ?? {},
    page: items && offer?.page,
  };
}

function kindRoute(kind: DescribedKind): DescribedRoute[] {
  const { href, items } = kind;
  if (!isLocal(href?.template)) return [];
  const query = { ...queryOf(kind, items), variables: variablesOf(href, kind) };
  return [{ method: 'GET', ...addressOf(href.template), kind, gives: kind, items, status: 200, query }];
}

function actionRoute(kind: DescribedKind, action: DescribedAction): DescribedRoute[] {
  const { method, href = kind.href, gives } = action;
  if (!isLocal(href?.template)) return [];
  const isCreate = method === 'POST' && gives && gives !== kind && hasRecords(gives);
  const status = isCreate ? 201 : gives ? 200 : 204;
  const items = gives?.items;
  const address = addressOf(href.template);
  const query = { ...queryOf(gives, items), variables: kind.items ? {} : variablesOf(href, kind) };
  // An action may be sent to the URL that its record was read from, so it takes that `include` and `fields`.
  const read = gives || kind.items ? undefined : kindRoute(kind).find(({ path }) => path === address.path);
  const { include, fields } = read?.query ?? query;
  return [{ method, ...address, kind, action, gives, items, status, query: { ...query, include, fields } }];
}

/** The URI template of a relation to records: its own `href`, or else its name under its kind's path. */
export function relationHref(kind: DescribedKind, relation: DescribedRelation): string | undefined {
  const { name, href, target, isTemplated } = relation;
  if (kind.items || isTemplated || !hasRecords(target)) return;
  if (href || !isLocal(kind.href?.template)) return href?.template;
  return `${addressOf(kind.href.template).path.replace(/\/$/, '')}/${encodeURIComponent(name)}`;
}

function relationRoute(
  kind: DescribedKind,
  relation: DescribedRelation,
  kinds: DescribedKind[],
): DescribedRoute[] {
  const { href, target, isMany } = relation;
  const template = relationHref(kind, relation);
  if (!isLocal(template)) return [];
  const address = addressOf(template);
  // An href of the relation's own is a route only where it tells whose relation it is.
  if (!kind.href?.required.every((each) => address.pathVariables.includes(each))) return [];
  const [gives, items] = isMany ? [undefined, target] : [target, undefined];
  const offer = (isMany && kinds.find((list) => list.items === target)) || target;
  const query = { ...queryOf(offer, items), variables: variablesOf(href, kind) };
  return [{ method: 'GET', ...address, kind, relation, gives, items, status: 200, query }];
}

function placeOf({ kind, relation, action }: DescribedRoute): string {
  if (relation) return `${kind.name}.relations.${relation.name}`;
  return action ? `${kind.name}.actions.${action.name}` : kind.name;
}

/**
 * Every route of a description: each `href` that starts with a slash, each action, and each relation to records, by
 * default under its kind's path. A relation whose URL is another kind's, which gives the same records, leaves it to
 * that kind. Throws `invalid` where any other two would answer one request.
 */
export function routesOf(api: object): DescribedRoute[] {
  const kinds = [...describeKinds(api).values()];
  const all = [
    ...kinds.flatMap(kindRoute),
    ...kinds.flatMap((kind) => [...kind.actions.values()].flatMap((action) => actionRoute(kind, action))),
    ...kinds.flatMap((kind) =>
      [...kind.relations.values()].flatMap((rel) => relationRoute(kind, rel, kinds)),
    ),
  ];
  const routes = new Map<string, DescribedRoute>();
  for (const route of all) {
    const request = `${route.method} ${route.path.replace(/\{([/.]?)[^}]*\}/g, '$1{}').replace(/\/$/, '')}`;
    const first = routes.get(request);
    if (!first) routes.set(request, route);
    else if (!route.relation || first.relation || (first.items ?? first.gives) !== route.relation.target) {
      const at = placeOf(route);
      const clash = `"${placeOf(first)}" has ${route.method} ${route.path} too: give one of them another href`;
      throw new LinksError('invalid', `The API is wrong at "${at}": ${clash}`, { at });
    }
  }
  return [...routes.values()];
}
