// From a route's rows to its resource.
import { toResource } from '@links/contract';
import type { DescribedKind, DescribedRoute } from '@links/contract/description';
import { Action, type Field, LinksError, type Resource } from '@links/core';
import { refusal, type Version } from '@links/http';
import { ownValue, writeJson } from '@links/plugin-kit';
import { withChoices } from './choices.ts';
import { idsOf, type Join, joinNamed, type Model, type Models, pageKindOf } from './model.ts';
import { findPage, type Listing, type Page } from './paging.ts';
import { type Asked, typeOf } from './query.ts';
import { type Reader, unlessUnfit } from './reader.ts';
import type { Condition, Row } from './store.ts';
import { typedValue } from './values.ts';

/** What `implement` worked out. */
export interface Site {
  /** The served description. Its types were checked where the application gave it. */
  api: Record<string, { href: '' }>;
  models: Models;
  routes: readonly DescribedRoute[];
}

/** One request, as far as it can be read without a store. */
export interface Call {
  site: Site;
  route: DescribedRoute;
  /** Its path and query. */
  href: string;
  /** Those of its path, in their types. */
  variables: Row;
  asked: Asked;
  /** Whether the reply is a page for a person. */
  isForPage: boolean;
}

export interface Reply {
  resource: Resource;
  version: Version;
}

/** The same for a record that is hidden as for one that never was. */
export function notFound(): never {
  throw refusal({ status: 404 });
}

/** The model whose rows a kind's variables are conditions on: a list's is its items'. */
export function modelOf({ models }: Site, kind: DescribedKind): Model {
  return models.get((kind.items ?? kind).name) as Model;
}

export function typedVariables(model: Model, names: readonly string[], texts: Row): Row {
  const typed = (name: string) => typedValue(`${texts[name]}`, typeOf(model, name)) ?? notFound();
  return Object.fromEntries(names.map((name) => [name, typed(name)]));
}

export function pathConditions(model: Model, variables: Row): Condition[] {
  return Object.entries(variables).map(([name, value]) => ({
    field: joinNamed(model, name)?.key ?? name,
    op: 'eq',
    value,
  }));
}

export function withId({ key }: Model, value: unknown): Condition[] {
  return [{ field: key, op: 'eq', value }];
}

/** The row that a route's path names, with its model: a record, or a list's last parent. Throws the 404. */
export async function targetOf(
  call: Call,
  reader: Reader,
  lock = false,
): Promise<{ model: Model; row: Row } | undefined> {
  const { site, route, variables, asked } = call;
  const model = modelOf(site, route.kind);
  if (!route.kind.items) {
    if (!model.store) return;
    // Without the id of `/notes?id={id}`, any row would match.
    const given = asked.variables.map(({ field }) => field);
    const href = route.action?.href ?? route.kind.href;
    const needed = href?.required.filter((name) => Object.hasOwn(route.query.variables, name));
    if (needed?.some((name) => !given.includes(name))) notFound();
    const where = [...pathConditions(model, variables), ...(await reader.conditions(model, asked.variables))];
    return { model, row: (await reader.one(model, where, lock)) ?? notFound() };
  }
  let parent: { model: Model; row: Row } | undefined;
  for (const [name, id] of Object.entries(variables)) {
    const target = joinNamed(model, name)?.target;
    if (target)
      parent = { model: target, row: (await reader.one(target, withId(target, id), lock)) ?? notFound() };
  }
  return parent;
}

/**
 * An edit has no field for a member that its caller may not see. Nor has a PATCH a hidden value, which a client would
 * send back over a later change, except on a page, whose form has the record's version.
 */
function asOffered(action: Action, model: Model, record: object, reader: Reader): Action {
  if (!model.kind.actions.get(action.name)?.edits) return action;
  const isOld = ({ type, value }: Field) =>
    type === 'hidden' && value !== undefined && action.method === 'PATCH' && !reader.isForPage;
  if (!model.show && !action.fields.some(isOld)) return action;
  const fields = action.fields
    .filter(({ name }) => !reader.hides(model, reader.rows.get(record), name))
    .map((field) => (isOld(field) ? { ...field, value: undefined } : field));
  return new Action({ ...action, fields });
}

export function resourceOf(
  site: Site,
  reader: Reader,
  name: string,
  root: Row,
  more?: { self: string; links: Page['links'] },
): Resource {
  function isOffered({ kind, action, record }: { kind: string; action: string; record: object }): boolean {
    const { actions, joins, kind: described } = site.models.get(kind) as Model;
    const { edits, input } = described.actions.get(action) ?? {};
    // Only the root's to-manys are loaded for its forms, and a form that lacks one would empty it.
    const lacksMembers =
      record !== root && edits && joins.some(({ name, key }) => !key && input?.members.has(name));
    return (
      !lacksMembers &&
      reader.allows(actions?.[action]?.can, reader.rows.get(record), `${kind}.actions.${action}.can`)
    );
  }
  return toResource(site.api, name, root, {
    ...more,
    actions: isOffered,
    mapAction(action, { kind, record }) {
      const model = site.models.get(kind) as Model;
      return withChoices(site, asOffered(action, model, record, reader), model.kind, record);
    },
  });
}

/** A resource with only the state that `fields[…]` names, and the id. */
export function narrowed(root: Resource, fields: Asked['fields']): Resource {
  const known = new Map<Resource, Resource>();
  function narrow(resource: Resource): Resource {
    if (known.has(resource) || resource.isPlaceholder) return known.get(resource) ?? resource;
    const names = ownValue(fields, resource.shape?.identity?.type ?? '') as string[] | undefined;
    const state = Object.entries(resource.state).filter(
      ([name]) => !names || name === 'id' || names.includes(name),
    );
    const embedded = Object.entries(resource.embedded).map(([rel, slots]) => [
      rel,
      Array.isArray(slots) ? slots.map(narrow) : narrow(slots as Resource),
    ]);
    known.set(
      resource,
      resource.with({ state: Object.fromEntries(state), embedded: Object.fromEntries(embedded) }),
    );
    return known.get(resource) as Resource;
  }
  return Object.keys(fields).length ? narrow(root) : root;
}

/** One record. Its version does not depend on what is included, so that a tag from any query fits a write. */
export async function readRecord(
  site: Site,
  reader: Reader,
  model: Model,
  row: Row | undefined,
  include: readonly string[],
): Promise<Reply & { record: Row }> {
  const [record = {}] = await reader.records(model, row ? [row] : [], include, true);
  const resource = resourceOf(site, reader, model.kind.name, record);
  const related = model.joins
    .filter(({ key, isInput }) => key || isInput)
    .map((join) => idsOf(record[join.name], join));
  const version = row && model.version ? model.version(row) : writeJson([resource.state, related]);
  if (version == null)
    throw new LinksError('invalid', `${model.kind.name}.version must give text, a number or a Date`);
  return { record, resource, version };
}

async function readList(
  call: Call,
  reader: Reader,
  name: string,
  listing: Listing,
  parent?: Row,
): Promise<Reply> {
  const { site, route, href, asked } = call;
  const model = modelOf(site, route.items as DescribedKind);
  const filters = route.relation ? asked.where : [...asked.variables, ...asked.where];
  const where = [...listing.where, ...(await reader.conditions(model, filters))];
  const finding = findPage({ ...listing, where }, route.query.page as DescribedKind['page'], asked, href);
  // With nothing else to blame, a value that the database cannot hold is the path's.
  const page =
    filters.length || asked.page.after ? await finding : ((await unlessUnfit(finding)) ?? notFound());
  const items = await reader.records(model, page.rows, asked.include);
  const list = { ...call.variables, ...page.totals, items };
  reader.rows.set(list, parent);
  const resource = resourceOf(site, reader, name, list, { self: href, links: page.links });
  // A list's tag changes with its bytes. No write can name its version, as no store knows when a list last changed.
  return {
    resource: page.totals ? resource.withState({ ...resource.state, ...page.totals }) : resource,
    version: '',
  };
}

/** The reply to a GET. */
export async function read(call: Call, reader: Reader): Promise<Reply> {
  const { site, route, variables, asked } = call;
  const { kind, relation } = route;
  const model = modelOf(site, kind);
  const row = (await targetOf(call, reader))?.row;
  if (kind.items) {
    const listing = {
      store: model.store,
      model,
      where: pathConditions(model, variables),
      context: reader.context,
    };
    return readList(call, reader, kind.name, listing as Listing, row);
  }
  if (!relation || !row) return readRecord(site, reader, model, row, asked.include);
  const join = joinNamed(model, relation.name) as Join;
  if (!join.key)
    return readList(call, reader, pageKindOf(kind, join.name), await reader.listing(model, join, row));
  const related =
    row[join.key] == null ? undefined : await reader.one(join.target, withId(join.target, row[join.key]));
  return readRecord(site, reader, join.target, related ?? notFound(), asked.include);
}
