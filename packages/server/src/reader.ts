// The one way to rows: whatever a request learns of a record, it learns through its kind's store.
import { LinksError } from '@links/core';
import { groupBy } from '@links/plugin-kit/internal';
import {
  type AnyStore,
  checkUnique,
  idOrderOf,
  type Join,
  joinNamed,
  type Model,
  type Rule,
  turnOf,
} from './model.ts';
import type { Listing } from './paging.ts';
import { type Condition, type Query, type Row, textOf } from './store.ts';
import { described } from './values.ts';

const MOST_RECORDS = 10_000;
const LARGE_REPLY = `The reply would have over ${MOST_RECORDS} records: include less, ask for a smaller page, or page through the relation's own link`;

/** What a relation leads to from some rows: every row, and those of each. */
interface Related {
  rows: Row[];
  of(owner: Row): Row[];
}

function tooMany(reason: string): never {
  throw new LinksError('limit', reason, { fault: { status: 400 } });
}

/** A field that a store left out would make a relation or a member look empty. */
function fieldOf(row: Row, field: string): unknown {
  if (field in row) return row[field];
  throw new LinksError(
    'missing',
    `A store gave a row with no field "${field}": select it, as null if it is empty`,
  );
}

function distinct(rows: Row[], field: string): unknown[] {
  const values = rows.map((row) => fieldOf(row, field)).filter((value) => value != null);
  return [...new Set(values)];
}

/** A database may take `Ida` for `ida`, as citext does. Such a row would be found, and then belong to no one. */
function checkMatches(rows: Row[], field: string, asked: unknown[]): void {
  const texts = new Set(asked.map(textOf));
  if (rows.every((row) => texts.has(textOf(fieldOf(row, field))))) return;
  const cure = 'select both sides of the relation in one spelling, such as lower case';
  throw new LinksError('invalid', `A store gave a row whose "${field}" is not as it was asked for: ${cure}`);
}

/** A key without what a database may ignore in it: case, accents, spaces, and a uuid's hyphens. */
function looseTextOf(value: unknown): string {
  return textOf(value)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}

/** Gives a function that finds those of `rows` whose field has one of the values that were `asked` for. */
function groupsOf(rows: Row[], field: string, asked: unknown[]): (value: unknown) => Row[] {
  checkMatches(rows, field, asked);
  const groups = groupBy(rows, (row) => textOf(fieldOf(row, field)));
  return (value) => (value == null ? [] : (groups.get(textOf(value)) ?? []));
}

function isUnfit(error: unknown): boolean {
  return LinksError.is(error) && error.code === 'unfit';
}

/** Gives `undefined` where a database cannot hold a value, since no row has it. */
export function unlessUnfit<Result>(finding: Promise<Result>): Promise<Result | undefined> {
  return finding.catch((error) => (isUnfit(error) ? undefined : Promise.reject(error)));
}

/** Reads for one caller, and counts what goes into one reply. */
export class Reader {
  readonly context: unknown;
  /** The row that each record of the reply was made from. */
  readonly rows = new Map<object, Row | undefined>();

  readonly isForPage: boolean;

  constructor(context: unknown, isForPage = false) {
    this.context = context;
    this.isForPage = isForPage;
  }

  /** What a `can` or a `show` says. A promise would count as true. */
  allows(rule: Rule | undefined, record: unknown, at: string): boolean {
    const answer = rule?.({ record, context: this.context });
    if (typeof answer === 'boolean') return answer;
    throw new LinksError(
      'invalid',
      `${at} must give true or false, at once: load what it needs in the context or the store`,
      { at },
    );
  }

  /** Whether `show` keeps a member of a row from the caller. */
  hides({ kind, show }: Model, row: Row | undefined, member: string): boolean {
    return (
      !!show && Object.hasOwn(show, member) && !this.allows(show[member], row, `${kind.name}.show.${member}`)
    );
  }

  /** The row that the conditions name. */
  one(model: Model, where: Condition[], lock = false): Promise<Row | undefined> {
    return unlessUnfit(this.#only(model, where, lock));
  }

  /** `one`, after a write. A statement that fails makes PostgreSQL roll back at the commit, which older Kyselys let pass. */
  written(model: Model, where: Condition[]): Promise<Row | undefined> {
    return this.#only(model, where, false).catch((cause) => {
      if (!isUnfit(cause)) throw cause;
      throw new LinksError('invalid', `An action gave an id that no "${model.kind.name}" can have`, {
        cause,
      });
    });
  }

  async #only(model: Model, where: Condition[], lock: boolean): Promise<Row | undefined> {
    const { store, kind } = model;
    const query: Query = { where, sort: [], limit: 2, lock };
    if (lock && store?.needsTransaction) query.turn = turnOf(model);
    const [row, other] = (await store?.find(query, this.context)) ?? [];
    if (other)
      throw new LinksError(
        'invalid',
        `Several rows of "${kind.name}" have one address: its variables must name one`,
      );
    return row;
  }

  /** Those of the records with these ids that the caller may see. */
  async withIds(model: Model, ids: unknown[]): Promise<Row[]> {
    return checkUnique(model, await this.#whereIn(model.store as AnyStore, model.key, ids));
  }

  /** Conditions on fields. A hidden record's id matches nothing, so that no filter tells of it. */
  async conditions(model: Model, where: Condition[]): Promise<Condition[]> {
    const conditions: Condition[] = [];
    for (const condition of where) {
      const join = joinNamed(model, condition.field);
      const field = join?.key ?? condition.field;
      if (join && !join.public) {
        const visible = await this.withIds(join.target, [condition.value].flat());
        conditions.push({ field, op: 'in', value: distinct(visible, join.target.key) });
      } else conditions.push({ ...condition, field });
    }
    return conditions;
  }

  /** The ids that a store of pairs has for one record, in its order, with repeats and those of hidden records. */
  async pairedIds(join: Join, id: unknown): Promise<unknown[]> {
    const pairs = await this.#pairs(join, [id]);
    return pairs.map((pair) => fieldOf(pair, join.to as string)).filter((each) => each != null);
  }

  /** The members of one record's to-many, as a list. */
  async listing(model: Model, join: Join, owner: Row): Promise<Listing> {
    const { target, by } = join;
    const [id] = await this.#ownerIds(model, [owner]);
    const condition: Condition = by
      ? { field: by, op: 'eq', value: id }
      : { field: target.key, op: 'in', value: await this.pairedIds(join, id) };
    return { store: this.#storeOf(join), model: target, where: [condition], context: this.context };
  }

  /**
   * Rows as `toResource` takes them, with only what the caller may see. It costs one `find` for each relation,
   * however many rows there are. `forForms` loads the to-manys that an input names too.
   */
  async records(model: Model, rows: Row[], include: readonly string[], forForms = false): Promise<Row[]> {
    if (this.rows.size + rows.length > MOST_RECORDS) tooMany(LARGE_REPLY);
    const records = rows.map((row) => this.#shown(model, row));
    for (const join of model.joins) {
      const { name, key, isInput } = join;
      const paths = include.filter((path) => path === name || path.startsWith(`${name}.`));
      if (!paths.length && !key && !(forForms && isInput)) continue;
      const values = await this.#valuesOf(model, join, rows, paths);
      records.forEach((record, index) => {
        record[name] = values[index];
        // The state may name the key, which would give a hidden record's id away.
        if (key && values[index] === null && !model.kind.href?.required.includes(key)) record[key] = null;
      });
    }
    return records;
  }

  #shown(model: Model, row: Row): Row {
    const { show, joins, conversions, required } = model;
    // V8 is several times slower to add members after a spread.
    const record: Row = Object.assign({}, typeof row.toJSON === 'function' ? row.toJSON() : row);
    for (const name of required) fieldOf(record, name);
    for (const [name, convert] of conversions) if (record[name] != null) record[name] = convert(record[name]);
    // What a row itself has under a relation's name has not been through the target's store.
    for (const { name } of joins) record[name] = undefined;
    for (const member in show) if (this.hides(model, row, member)) delete record[member];
    this.rows.set(record, row);
    return record;
  }

  /** For each row, what stands under a relation's name: records if one of `paths` includes it, and otherwise ids. */
  async #valuesOf(model: Model, join: Join, rows: Row[], paths: string[]): Promise<unknown[]> {
    const { name, key, target } = join;
    const type = model.kind.typeOf(name);
    if (key && join.public && !paths.length)
      return rows.map((row) => described(fieldOf(row, key) ?? null, type));
    const related = await this.#related(model, join, rows);
    const below = paths.map((path) => path.slice(name.length + 1));
    const values = paths.length
      ? await this.records(target, related.rows, below)
      : related.rows.map((row) => described(row[target.key], type));
    const byRow = new Map(related.rows.map((row, index) => [row, values[index]]));
    return rows.map((row) => {
      const own = related.of(row).map((each) => byRow.get(each));
      return key ? (own[0] ?? null) : own;
    });
  }

  async #related(model: Model, join: Join, owners: Row[]): Promise<Related> {
    const { key, by, from = '', to = '', target } = join;
    if (key) {
      const ids = distinct(owners, key);
      const rows = await this.#withKeys(target, ids);
      const withId = groupsOf(rows, target.key, ids);
      return { rows, of: (owner) => withId(owner[key]) };
    }
    const ids = await this.#ownerIds(model, owners);
    if (by) {
      const rows = await this.#whereIn(this.#storeOf(join), by, ids, { sort: idOrderOf(target) });
      const ofOwner = groupsOf(checkUnique(target, rows, join.store && by), by, ids);
      return { rows, of: (owner) => ofOwner(owner[model.key]) };
    }
    const pairs = await this.#pairs(join, ids);
    const paired = distinct(pairs, to);
    const rows = await this.#withKeys(target, paired);
    const withId = groupsOf(rows, target.key, paired);
    // The order of the pairs may be data, as in a playlist, so a form and a version must have it.
    const pairsOf = groupsOf(pairs, from, ids);
    return {
      rows,
      of: (owner) => [...new Set(pairsOf(owner[model.key]).flatMap((pair) => withId(pair[to])))],
    };
  }

  /** The records that keys name. Where `Ida` is asked for beside `ida`, only a find without the latter shows a match. */
  async #withKeys(model: Model, keys: unknown[]): Promise<Row[]> {
    const rows = await this.withIds(model, keys);
    checkMatches(rows, model.key, keys);
    if (rows.length === keys.length) return rows;
    const found = new Set(rows.map((row) => textOf(row[model.key])));
    const alike = new Set([...found].map(looseTextOf));
    const doubtful = keys.filter(
      (key) => typeof key === 'string' && !found.has(key) && alike.has(looseTextOf(key)),
    );
    checkMatches(await this.withIds(model, doubtful), model.key, doubtful);
    return rows;
  }

  /** An id that is unique only under its parent, as in `/repos/{repo}/issues/{id}`, would find another's members too. */
  async #ownerIds(model: Model, owners: Row[]): Promise<unknown[]> {
    const ids = distinct(owners, model.key);
    if (model.kind.href?.required.some((name) => name !== model.key)) await this.withIds(model, ids);
    return ids;
  }

  async #whereIn(
    store: AnyStore,
    field: string,
    value: unknown[],
    order?: Partial<Query>,
    excess = LARGE_REPLY,
  ): Promise<Row[]> {
    if (!value.length) return [];
    const query: Query = { where: [{ field, op: 'in', value }], sort: [], limit: MOST_RECORDS + 1, ...order };
    const rows = await store.find(query, this.context);
    return rows.length > MOST_RECORDS ? tooMany(excess) : rows;
  }

  #pairs({ name, through, from, to }: Join, ids: unknown[]): Promise<Row[]> {
    const cure = 'ask for a smaller page, or have the server give that relation as { store, by }';
    const excess = `"${name}" has over ${MOST_RECORDS} members here: ${cure}`;
    return this.#whereIn(through as AnyStore, from as string, ids, { thenBy: to }, excess);
  }

  /** A store that joins must hide what the target's does. To drop such rows would leave them in cursors and totals. */
  #storeOf({ name, store, target }: Join): AnyStore {
    if (!store) return target.store as AnyStore;
    const find = async (query: Query): Promise<Row[]> => {
      const rows = await store.find(query, this.context);
      const ids = distinct(rows.slice(0, MOST_RECORDS), target.key);
      if ((await this.withIds(target, ids)).length >= ids.length) return rows;
      const reason = `The store of the relation "${name}" gives a row that the store of "${target.kind.name}" hides`;
      throw new LinksError('invalid', `${reason}: build both on one select`);
    };
    return { find, count: store.count?.bind(store), positionOf: store.positionOf?.bind(store) };
  }
}
