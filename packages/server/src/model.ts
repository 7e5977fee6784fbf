// Joins a description with its implementation, and refuses a pair that does not fit.
import {
  type DescribedAction,
  type DescribedKind,
  type DescribedRelation,
  type DescribedRoute,
  describeKinds,
  hasRecords,
  relationHref,
} from '@links/contract/description';
import { LinksError } from '@links/core';
import type { Version } from '@links/http';
import { ownValue } from '@links/plugin-kit';
import { type Query, type Row, type Store, type Turn, textOf } from './store.ts';
import type { Handler, Subject } from './types.ts';
import { type Demands, demandsOf } from './values.ts';

export type AnyStore = Store<Row, unknown>;
export type Rule = (subject: Subject<unknown, unknown>) => boolean;

/** How to find what a relation leads to: by `key`, by `by`, or `through` a store of pairs. */
export interface Join {
  name: string;
  target: Model;
  key?: string;
  public?: boolean;
  by?: string;
  store?: AnyStore;
  through?: AnyStore;
  from?: string;
  to?: string;
  /** Whether the input of one of the kind's own actions names it. */
  isInput: boolean;
}

/** A kind's implementation, as the code sees it. */
export interface Given {
  store?: AnyStore;
  show?: Record<string, Rule>;
  version?: (record: Row) => Version;
  relations?: Record<string, string | Partial<Join>>;
  actions?: Record<string, Handler<unknown, unknown, unknown>>;
}

export interface Model extends Omit<Given, 'relations'>, Demands {
  kind: DescribedKind;
  /** The field that has a record's id. */
  key: string;
  joins: Join[];
}

export type Models = ReadonlyMap<string, Model>;

function fail(at: string, reason: string): never {
  throw new LinksError('invalid', `The implementation is wrong at "${at}": ${reason}`, { at });
}

function checkNames(at: string, given: object | undefined, known: Iterable<string>): void {
  const names = [...known];
  for (const name of Object.keys(given ?? {}))
    if (!names.includes(name)) fail(`${at}${name}`, `expected ${names.join(', ') || 'nothing here'}`);
}

function checkStore(at: string, store: AnyStore | undefined, method: 'find' | 'count' = 'find'): void {
  if (typeof store?.[method] !== 'function')
    fail(at, `it needs a store with ${method}, such as a memoryStore`);
}

/** Whether the application must say how to find what a relation leads to. */
function isStored(kind: DescribedKind, { href, target, isTemplated }: DescribedRelation): boolean {
  return !kind.items && !isTemplated && hasRecords(target) && (!href || href.template.startsWith('/'));
}

/** A kind at `/clinics/{slug}` goes by its slug, which a field such as `clinicId` would never match. */
function checkHoldsKey(at: string, field: string | undefined, { name, key = 'id' }: DescribedKind): void {
  if (/(?:Id|ID|_id)$/.test(`${field}`) && !/id$/i.test(key))
    fail(at, `"${field}" would be matched with the "${key}" of "${name}": name \`id\` in that kind's state`);
}

function joinOf({ kind }: Model, relation: DescribedRelation, given: Given, models: Models): Join {
  const { name, isMany } = relation;
  const at = `${kind.name}.relations.${name}`;
  const source = given.relations?.[name];
  const spelt = typeof source === 'object' ? source : ({ key: source } as Partial<Join>);
  const { key, by, store, through, from, to } = spelt;
  if (!isMany && !key) fail(at, "name the field that has the related id, as in 'authorId'");
  if (isMany && !by && !(through && from && to))
    fail(at, 'give { by }, { store, by } or { through, from, to }');
  const target = models.get(relation.target.name) as Model;
  checkStore(`${target.kind.name}.store`, target.store);
  if (!target.kind.key) fail(at, `the kind "${target.kind.name}" has no id: describe it with \`id\``);
  checkHoldsKey(at, isMany ? to : key, target.kind);
  checkHoldsKey(at, by ?? from, kind);
  const isInput = [...kind.actions.values()].some(
    ({ subject, input }) => subject === kind && input?.members.has(name),
  );
  const way = isMany ? { by, store, through, from, to } : { key, public: spelt.public };
  return { name, target, isInput, ...way };
}

function complete(model: Model, given: Given, models: Models): void {
  const { kind, key } = model;
  const { name, state, href, items, actions } = kind;
  const stored = [...kind.relations.values()].filter((relation) => isStored(kind, relation));
  const mayHide = [...(state?.members.values() ?? [])]
    .filter((member) => !member.isRequired && member.name !== key && !href?.variables.includes(member.name))
    .map((member) => member.name);
  checkNames(`${name}.`, given, items ? ['actions'] : ['store', 'show', 'version', 'relations', 'actions']);
  checkNames(
    `${name}.relations.`,
    given.relations,
    stored.map((relation) => relation.name),
  );
  checkNames(`${name}.actions.`, given.actions, actions.keys());
  for (const member of Object.keys(given.show ?? {}))
    if (!mayHide.includes(member))
      fail(
        `${name}.show.${member}`,
        'only an optional member of the state, and none of the address, can be hidden',
      );
  for (const action of actions.keys()) {
    const { can, run } = given.actions?.[action] ?? {};
    if (typeof can !== 'function' || typeof run !== 'function')
      fail(`${name}.actions.${action}`, 'give { can, run }. `can: () => true` lets everyone');
  }
  if (stored.length) checkStore(`${name}.store`, model.store);
  model.joins = stored.map((relation) => joinOf(model, relation, given, models));
}

/** Each kind with its implementation, by its name. */
export function modelsOf(api: object, implementation: Record<string, Given | undefined>): Models {
  const kinds = describeKinds(api);
  checkNames('', implementation, kinds.keys());
  const models = new Map<string, Model>();
  for (const [name, kind] of kinds) {
    const given = implementation[name];
    models.set(name, { ...given, ...demandsOf(kind, given?.store), kind, key: kind.key ?? 'id', joins: [] });
  }
  for (const [name, model] of models) complete(model, implementation[name] ?? {}, models);
  return models;
}

/** The relation that a name in an input, a path or a filter stands for: its own name, or a to-one's key. */
export function joinNamed({ joins }: Model, name: string): Join | undefined {
  return joins.find((join) => join.name === name) ?? joins.find((join) => join.key === name);
}

/** Writers take turns at a record. But no one record guards pairs that are edited from both sides. */
export function turnOf(model: Model): Turn {
  const edited = ({ joins }: Model) => joins.filter(({ through, isInput }) => through && isInput);
  const isTwoSided = edited(model).some((join) =>
    edited(join.target).some((back) => back.target === model && back.from === join.to),
  );
  return isTwoSided ? { name: 'pairs' } : { name: model.kind.name, field: model.key };
}

export function idOrderOf({ key }: Model): Query['sort'] {
  return [{ field: key, descending: false }];
}

/** What stands under a relation's name, as ids. */
export function idsOf(related: unknown, join: Join): unknown {
  if (Array.isArray(related)) return related.map((each) => idsOf(each, join));
  return ownValue(related, join.target.key) ?? related;
}

/** Links, relations and cursors all tell records apart by their ids. Within `scope`, rows of one owner must differ. */
export function checkUnique({ kind, key }: Model, rows: Row[], scope?: string): Row[] {
  const ids = rows
    .filter((row) => row[key] != null)
    .map((row) => textOf(row[key]) + (scope ? `\0${textOf(row[scope])}` : ''));
  if (new Set(ids).size === ids.length) return rows;
  const cure = 'select each record once, and give it an id that no other of its kind has';
  throw new LinksError('invalid', `Several rows of "${kind.name}" have one "${key}": ${cure}`);
}

/** An order or a condition must compare single values, and tell nothing of what is hidden. */
function checkOffer({ kind, query, pathVariables, relation }: DescribedRoute, item: Model): void {
  const at = relation ? `${kind.name}.relations.${relation.name}` : kind.name;
  const variables = relation ? [] : [...pathVariables, ...Object.keys(query.variables)];
  for (const name of [...query.sort, ...Object.keys(query.filter), ...variables]) {
    if (item.show?.[name])
      fail(`${item.kind.name}.show.${name}`, `"${at}" is sorted or filtered by it, which would reveal it`);
    // A database would compare its text, so that a list with `golang` contains `go`.
    if (
      item.kind.state?.members.get(name)?.branches.some(({ type }) => type === 'array' || type === 'object')
    )
      fail(at, `"${name}" is a list or an object, which nothing can be sorted or filtered by`);
    const join = joinNamed(item, name);
    const isCompared =
      query.sort.includes(name) || query.filter[name]?.some((op) => op !== 'eq' && op !== 'in');
    if (join && !join.public && isCompared)
      fail(
        at,
        `"${name}" may hold a hidden record's id: filter it by eq and in only, or make the relation public`,
      );
  }
}

/** Ids are checked under a relation's name or key. Under one such as `tagIds`, a hidden record's would pass. */
function checkIdNames(at: string, { input }: DescribedAction, subject: Model): void {
  const plain = (name: string): string => name.toLowerCase().replace(/[_-]|s$/g, '');
  for (const name of input?.members.keys() ?? []) {
    const join = subject.joins.find(
      (each) => plain(name) === `${plain(each.name)}id` || name === `${each.to}s`,
    );
    if (join && !joinNamed(subject, name))
      fail(at, `its input's "${name}" would not be checked as the relation's ids: name it "${join.name}"`);
  }
}

/** Without its variables an address would match every row, and so whichever is the only one. */
function checkAddress({ kind, action, query }: DescribedRoute): void {
  const at = action?.href ? `${kind.name}.actions.${action.name}` : kind.name;
  const required = (action?.href ?? kind.href)?.required ?? [];
  const optional = Object.keys(query.variables).find((name) => !required.includes(name));
  if (optional && !required.includes('id'))
    fail(
      at,
      `without "${optional}" its href names no one record: write ?${optional}={${optional}}, or drop it`,
    );
  if (hasRecords(kind) && !required.length) fail(at, 'its href needs a variable that names the record');
}

/** A query name that a route does not take would make each link to it a 400. `passing` are the application's names. */
export function checkQueryNames(
  { kind, action, relation }: DescribedRoute,
  passing: readonly string[],
): void {
  const { template = '' } = (action ?? relation ?? kind).href ?? {};
  for (const [, name = '', value] of template.matchAll(/[?&]([\w.-]+)=([^&#]*)/g)) {
    const isTaken =
      /^(?:include|sort|page)$/.test(name) || passing.includes(name) || action?.input?.members.has(name);
    if (!isTaken && !value?.startsWith(`{${name}}`))
      fail(
        kind.name,
        `"${template}" would be refused for its "${name}": write ${name}={${name}}, or list it in \`parameters\``,
      );
  }
}

/** Whether the implementation has what a route needs. */
export function checkRoute(route: DescribedRoute, models: Models, hasTransaction: boolean): void {
  const { kind, action, relation, gives, items, query, status } = route;
  const modelOf = ({ name }: DescribedKind): Model => models.get(name) as Model;
  const own = modelOf(kind.items ?? kind);
  const needsState = [...(kind.state?.members.values() ?? [])].some(({ isRequired }) => isRequired);
  if (kind.items || needsState || hasRecords(kind)) checkStore(`${own.kind.name}.store`, own.store);
  if (own.store && !kind.items && !relation) checkAddress(route);
  if (items) checkOffer(route, modelOf(items));
  if (items && query.page?.by === 'number') {
    const joined = relation && joinNamed(own, relation.name)?.store;
    checkStore(
      joined ? `${kind.name}.relations.${relation.name}` : `${items.name}.store`,
      joined ?? modelOf(items).store,
      'count',
    );
  }
  for (const path of query.include)
    path
      .split('.')
      .reduce(
        (from, step) =>
          joinNamed(from, step)?.target ??
          fail(kind.name, `"${path}" leads to no records, so it cannot be included`),
        modelOf(items ?? gives ?? kind),
      );
  if (!action) return;
  const at = `${kind.name}.actions.${action.name}`;
  checkIdNames(at, action, modelOf(action.subject));
  if (!hasTransaction && (own.store?.needsTransaction || modelOf(action.subject).store?.needsTransaction))
    fail(at, 'a write to a database needs the option `transaction`, or updates would be lost');
  if (status === 201) checkStore(`${gives?.name}.store`, gives && modelOf(gives).store);
  else if (gives && gives !== kind && (hasRecords(gives) || !gives.href?.template.startsWith('/')))
    fail(at, `nothing says which "${gives.name}" it gives: only a POST can give a record of another kind`);
}

/** The name, in the served description, of the list that a to-many's URL gives. */
export function pageKindOf(kind: DescribedKind, relation: string): string {
  return `${kind.name}.${relation}`;
}

/** The description as it is served. A to-many links to its URL, and so does a to-one whose id is too little for a link. */
export function servedApi(api: object, models: Models): Record<string, object> {
  const served = { ...api } as Record<
    string,
    { relations?: object; items?: string; title?: string | undefined }
  >;
  for (const { kind, joins } of models.values())
    for (const { name, target } of joins) {
      const relation = kind.relations.get(name) as DescribedRelation;
      const { isMany, isNullable, title, attributes } = relation;
      if (isMany) served[pageKindOf(kind, name)] = { items: target.kind.name, title };
      else if (target.kind.href?.required.every((variable) => variable === target.key)) continue;
      const to = isMany ? [target.kind.name] : target.kind.name;
      const linked = { to, href: relationHref(kind, relation), nullable: isNullable, title, attributes };
      served[kind.name] = {
        ...served[kind.name],
        relations: { ...served[kind.name]?.relations, [name]: linked },
      };
    }
  return served;
}
