// A description in its long spelling: defaults are filled in, and a kind's name is replaced by the kind.
import { LinksError } from '@links/core';
import { type RecordTemplate, recordTemplate } from '@links/plugin-kit/urls';
import {
  editsRecord,
  type Kind,
  type Kinds,
  named,
  type Operator,
  type Paging,
  relationOf,
  subjectOf,
} from '../kinds.ts';
import { type DescribedSchema, describeSchema, type ValueType } from './described-schema.ts';

export interface Href extends RecordTemplate {
  readonly template: string;
}

export interface DescribedRelation {
  readonly name: string;
  readonly target: DescribedKind;
  readonly isMany: boolean;
  readonly isNullable: boolean;
  /** Only the one that the description gives. */
  readonly href: Href | undefined;
  readonly isTemplated: boolean;
  readonly title: string | undefined;
  readonly attributes: object | undefined;
}

export interface DescribedAction {
  readonly name: string;
  /** In upper case. */
  readonly method: string;
  /** With none, it goes to the kind's own. */
  readonly href: Href | undefined;
  readonly title: string | undefined;
  readonly input: DescribedSchema | undefined;
  readonly gives: DescribedKind | undefined;
  /** The kind whose members and relations its input names: a POST makes one of a list's items, or what it gives. */
  readonly subject: DescribedKind;
  /** Whether it changes the record itself, so that its form starts with the record's values. */
  readonly edits: boolean;
}

export interface DescribedKind {
  readonly name: string;
  /** Its name on the wire, where a format has types. */
  readonly type: string;
  readonly href: Href | undefined;
  readonly title: string | undefined;
  readonly state: DescribedSchema | undefined;
  /** The kind that it is a list of. */
  readonly items: DescribedKind | undefined;
  /** The member that is a record's id: `id` if the description names it, or else the one variable of its path. */
  readonly key: string | undefined;
  readonly relations: ReadonlyMap<string, DescribedRelation>;
  readonly actions: ReadonlyMap<string, DescribedAction>;
  readonly include: readonly string[];
  readonly sort: readonly string[];
  readonly filter: Readonly<Record<string, readonly Operator[]>>;
  readonly page: Required<Paging>;
  /** The type that the state's schema or `id` gives a member, and for a to-one, that of its id. Otherwise text. */
  typeOf(member: string): ValueType;
}

const OPERATORS: readonly string[] = ['eq', 'in', 'lt', 'lte', 'gt', 'gte', 'contains'];

/** JSON Schema is made on first use, so a schema that no call reaches needs none. */
export function once<Value>(make: () => Value): () => Value {
  let made: [Value] | undefined;
  return () => {
    made ??= [make()];
    return made[0];
  };
}

function hrefOf({ href }: { href?: string }): Href | undefined {
  return href === undefined ? undefined : { ...recordTemplate(href), template: href };
}

function describeRelation(api: Kinds, kind: Kind, name: string): DescribedRelation {
  const relation = relationOf(kind, name);
  const { to, isMany, nullable = false, templated = false, title, attributes } = relation;
  const [target, href] = [describeKind(api, to), hrefOf(relation)];
  return { name, target, isMany, isNullable: nullable, href, isTemplated: templated, title, attributes };
}

function describeAction(api: Kinds, kind: string, name: string): DescribedAction {
  const operation = named(api[kind]?.actions, name, 'action');
  const { method, title, input, gives } = operation;

  const inputOf = once(() => input && describeSchema(input, `${kind}.actions.${name}.input`));
  return {
    name,
    method: method.toUpperCase(),
    href: hrefOf(operation),
    title,
    get input() {
      return inputOf();
    },
    gives: gives === undefined ? undefined : describeKind(api, gives),
    subject: describeKind(api, subjectOf(api, kind, operation)),
    edits: editsRecord(api, kind, operation),
  };
}

function newKind(api: Kinds, name: string): DescribedKind {
  const kind = named(api, name, 'kind');
  const { type = name, title, id, items, include = [], sort = [], filter = {}, page = {} } = kind;
  const { size = Math.min(20, page.max ?? 20), max = Math.max(100, size), by = 'cursor' } = page;
  const href = hrefOf(kind);
  const each = <Part>(parts: object = {}, describe: (name: string) => Part) =>
    once(() => new Map(Object.keys(parts).map((part) => [part, describe(part)])));
  const state = once(() => kind.state && describeSchema(kind.state, `${name}.state`));
  const relations = each(kind.relations, (rel) => describeRelation(api, kind, rel));
  const actions = each(kind.actions, (action) => describeAction(api, name, action));
  const key = once(() => {
    const path = href?.required ?? [];
    if (path.includes('id') || state()?.members.has('id')) return 'id';
    return path.length === 1 ? path[0] : id && 'id';
  });
  return {
    name,
    type,
    href,
    title,
    include,
    sort,
    filter,
    page: { size, max, by },
    get state() {
      return state();
    },
    get items() {
      return items === undefined ? undefined : describeKind(api, items);
    },
    get key() {
      return key();
    },
    get relations() {
      return relations();
    },
    get actions() {
      return actions();
    },
    typeOf(member) {
      const target = relations().get(member)?.target;
      if (target) return target.typeOf(target.key ?? 'id');
      return (member === key() && id) || (state()?.members.get(member)?.type ?? 'string');
    },
  };
}

/** What is worked out for a description lives as long as it does, and says nothing that it does not. */
const described = /* @__PURE__ */ new WeakMap<object, Map<string, DescribedKind>>();

export function describeKind(api: object, name: string): DescribedKind {
  if (typeof api !== 'object' || !api)
    throw new LinksError('invalid', 'The first argument must be what defineApi gave');
  const known = described.get(api)?.get(name);
  if (known) return known;
  const kind = newKind(api as Kinds, name);
  described.set(api, (described.get(api) ?? new Map()).set(name, kind));
  return kind;
}

/** The compiler checks these too, but not for JavaScript. `defineApi` does not, to spare frontends the bytes. */
function checkOffer(kind: DescribedKind): void {
  function expect(key: string, given: unknown, allowed: readonly unknown[]): void {
    if (allowed.includes(given)) return;
    const at = `${kind.name}.${key}`;
    const message = `The API is wrong at "${at}": "${given}" is none of ${[...new Set(allowed)].join(', ') || 'what it has'}`;
    throw new LinksError('invalid', message, { at });
  }
  for (const path of kind.include)
    path.split('.').reduce((from, step) => {
      const { relations } = from.items ?? from;
      expect('include', step, [...relations.keys()]);
      return (relations.get(step) as DescribedRelation).target;
    }, kind);
  const { items, href, sort, filter, page } = kind;
  const members = items
    ? ['id', ...(items.state?.members.keys() ?? []), ...(items.href?.required ?? [])]
    : [];
  const toOnes = [...(items?.relations.values() ?? [])]
    .filter(({ isMany }) => !isMany)
    .map(({ name }) => name);
  for (const member of sort) expect('sort', member, members);
  for (const [member, operators] of Object.entries(filter)) {
    expect('filter', member, [...members, ...toOnes, ...(href?.variables ?? [])]);
    for (const operator of operators) expect(`filter.${member}`, operator, OPERATORS);
  }
  expect('page.by', page.by, ['cursor', 'number']);
  if (!(Number.isInteger(page.size) && page.size > 0 && page.size <= page.max)) {
    const at = `${kind.name}.page`;
    throw new LinksError('invalid', `The API is wrong at "${at}": size must be from 1 to max`, { at });
  }
}

/** Every kind of a description, by its name. Throws `invalid` for an `include`, `sort`, `filter` or `page` that is wrong. */
export function describeKinds(api: object): ReadonlyMap<string, DescribedKind> {
  const kinds = Object.keys(api).map((name) => describeKind(api, name));
  kinds.forEach(checkOffer);
  return new Map(kinds.map((kind) => [kind.name, kind]));
}
