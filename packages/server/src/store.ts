import type { Operator } from '@links/contract/description';

/** One condition on a field. A null field meets none. */
export interface Condition {
  field: string;
  /** `in` has a list as its value. `contains` is literal, and ignores case. */
  op: Operator;
  value: unknown;
}

/** Whether a condition puts numbers in order, which a column of text would do by their characters. */
export function isNumberRange({ op, value }: Condition): boolean {
  return /^[lg]t/.test(op) && /number|bigint/.test(typeof value);
}

/** Which rows to find. */
export interface Query {
  /** A row must meet them all. */
  where: Condition[];
  /** Null counts as greater than every value. A list's order ends in the id, which is never null. */
  sort: { field: string; descending: boolean }[];
  /** With no `sort`, rows come in the store's own order. This field settles what a database would leave open. */
  thenBy?: string | undefined;
  /** Only the rows that sort after this position, which has a value for each field of `sort`. */
  after?: unknown[] | undefined;
  offset?: number | undefined;
  limit: number;
  /** Keeps other writers from the rows until the transaction ends. */
  lock?: boolean | undefined;
  /** With `lock`, for a store that `needsTransaction`: what writers take turns at, since some rows have no lock. */
  turn?: Turn | undefined;
}

/** Writers wait for each other by this name, and by a row's value of the `field`, if there is one. */
export interface Turn {
  name: string;
  field?: string;
}

/** Where the records of one kind are. What it does not give a context does not exist for that caller. */
export interface Store<Row, Context> {
  find: (query: Query, context: Context) => Row[] | Promise<Row[]>;
  /** How many rows meet `where`. Paging by number needs it. */
  count?: (query: Query, context: Context) => number | Promise<number>;
  /** The `after` of a row that `find` gave, where its fields are too coarse, as a `Date` is for microseconds. */
  positionOf?(row: Row): unknown[] | undefined;
  /**
   * A time, list or JSON value of a locked row as text, with the digits that its driver has dropped. A time is in
   * ISO 8601, and ends in `Z` unless it is local.
   */
  exactOf?(value: object): string | undefined;
  /** Whether a row's `Date` was stored with no zone, and read in one that is not UTC. It is sent only as a day. */
  isLocal?(date: Date): boolean;
  /** Makes `implement` demand a `transaction`, for a store that several processes can share. */
  readonly needsTransaction?: boolean;
}

export type Row = Record<string, unknown>;

/** A value that `<` can order. */
function plain(value: unknown): string | number {
  return (value instanceof Date ? value.toISOString() : value) as string | number;
}

/** Equal for the same value, also where one side has it as text, as a URL and some drivers do. */
export function textOf(value: unknown): string {
  return `${plain(value)}`;
}

export function turnAt(row: Row, { name, field }: Turn): string {
  return field ? `${name} ${textOf(row[field])}` : name;
}

const TESTS: Record<Operator, (wanted: unknown) => (value: unknown) => boolean> = {
  eq: (wanted) => TESTS.in([wanted]),
  in(wanted) {
    const texts = new Set((wanted as unknown[]).map(textOf));
    return (value) => texts.has(textOf(value));
  },
  lt: (wanted) => (value) => plain(value) < plain(wanted),
  lte: (wanted) => (value) => plain(value) <= plain(wanted),
  gt: (wanted) => (value) => plain(value) > plain(wanted),
  gte: (wanted) => (value) => plain(value) >= plain(wanted),
  contains: (wanted) => (value) => textOf(value).toLowerCase().includes(textOf(wanted).toLowerCase()),
};

/** A time that a row has as text may be in any zone, and lack its milliseconds. */
function testOf(op: Operator, wanted: unknown): (value: unknown) => boolean {
  const test = TESTS[op](wanted);
  return [wanted].flat()[0] instanceof Date ? (value) => test(new Date(value as string)) : test;
}

function comparePositions(left: unknown[], right: unknown[], sort: Query['sort']): number {
  for (const [index, { descending }] of sort.entries()) {
    const [a, b] = [left[index], right[index]];
    const order =
      a == null || b == null ? Number(a == null) - Number(b == null) : Number(a > b) - Number(a < b);
    if (order) return descending ? -order : order;
  }
  return 0;
}

/**
 * A store over rows in memory, for tests and small sets: each `find` goes through them all.
 *
 * @example
 * memoryStore(({ me }) => notes.filter((note) => note.ownerId === me.id));
 */
export function memoryStore<Item extends object, Context = unknown>(
  rowsOf: (context: Context) => Iterable<Item> | Promise<Iterable<Item>>,
): Store<NoInfer<Item>, Context> {
  async function matching({ where }: Query, context: Context): Promise<Item[]> {
    const tests = where.map(({ field, op, value }) => ({
      field: field as keyof Item,
      test: testOf(op, value),
    }));
    const rows = [...(await rowsOf(context))];
    return rows.filter((row) => tests.every(({ field, test }) => row[field] != null && test(row[field])));
  }

  return {
    async find(query, context) {
      const { sort, offset = 0, limit } = query;
      const after = query.after?.map(plain);
      return (await matching(query, context))
        .map((row) => ({ row, position: sort.map(({ field }) => plain(row[field as keyof Item])) }))
        .filter(({ position }) => !after || comparePositions(position, after, sort) > 0)
        .sort((left, right) => comparePositions(left.position, right.position, sort))
        .slice(offset, offset + limit)
        .map(({ row }) => row);
    },
    count: async (query, context) => (await matching(query, context)).length,
  };
}
