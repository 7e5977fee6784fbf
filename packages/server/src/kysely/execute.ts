// Runs a statement around the application's select. Kysely has no other way from a builder to its database, which may
// be a transaction, than to swap the builder's query for another.
import { LinksError } from '@links/core';
import {
  IdentifierNode,
  type OperationNode,
  type RawBuilder,
  RawNode,
  type SelectQueryBuilder,
  type SelectQueryNode,
  ValueNode,
} from 'kysely';
import { unreadParameterOf } from '../database-errors.ts';
import type { Row } from '../store.ts';
import { type Dialect, POSTGRES, SELECT_MARK, SQLITE } from './statements.ts';

// biome-ignore lint/suspicious/noExplicitAny: a builder is invariant in its tables, so no other type takes them all
export type Select<Selected = unknown> = SelectQueryBuilder<any, any, Selected>;

function inPlaceOf(select: Select, partsOf: (node: SelectQueryNode) => Partial<SelectQueryNode>): Select {
  return select.withPlugin({
    transformQuery: ({ node }) => ({ kind: 'SelectQueryNode', ...partsOf(node as SelectQueryNode) }),
    transformResult: async ({ result }) => result,
  });
}

/** A builder shows its dialect only by how it writes a name and a parameter. */
export function dialectOf(select: Select): Dialect {
  const selections = [IdentifierNode.create('a'), ValueNode.create(0)] as never;
  const probe = inPlaceOf(select, () => ({ selections })).compile().sql;
  if (probe === 'select "a", $1') return POSTGRES;
  if (probe === 'select "a", ?') return SQLITE;
  throw new LinksError(
    'invalid',
    'kyselyStore takes PostgreSQL and SQLite: for another database, write a Store',
  );
}

/** The select goes in after the plugins have run, since one that renames would rename it a second time. */
function filled(node: OperationNode, select: SelectQueryNode): OperationNode {
  if (!RawNode.is(node)) return node;
  if (node.sqlFragments[0] === SELECT_MARK) return select;
  return RawNode.create(
    node.sqlFragments,
    node.parameters.map((each) => filled(each, select)),
  );
}

/** One of PostgreSQL's errors, as what the caller or the application can do about it. */
function explained(cause: unknown, select: Select): unknown {
  const { code, message } = Object(cause);
  // The select's own parameters come first.
  if (unreadParameterOf(cause) > select.compile().parameters.length)
    return new LinksError('unfit', 'A value does not fit the type of its field', {
      cause,
      fault: { status: 400 },
    });
  if (code === '0A000' && /FOR UPDATE/.test(message))
    return new LinksError('invalid', `${message}: select from the table, and put the rest in a subquery`, {
      cause,
    });
  if (code === '42883' && /\+ interval/.test(message))
    return new LinksError('invalid', 'A time to filter by is no time to PostgreSQL: cast it to timestamptz', {
      cause,
    });
  return cause;
}

/** Of two columns with one name a driver gives the last, but SQLite's subquery the first, and the last as `name:1`. */
function checkNames(row: Row = {}): void {
  const name = Object.keys(row).find((each) => `${each}:1` in row);
  if (name) throw new LinksError('invalid', `A store's select has "${name}" twice: select each name once`);
}

/** The rows of `select` followed by `rest`, on the connection and with the plugins of the application's select. */
export async function execute(select: Select, rest: RawBuilder<unknown>): Promise<Row[]> {
  const statement = inPlaceOf(select.modifyEnd(rest), ({ endModifiers = [], ...own }) => {
    const last = endModifiers.at(-1)?.rawModifier as OperationNode;
    const rawModifier = filled(last, { ...own, endModifiers: endModifiers.slice(0, -1) });
    return { endModifiers: [{ kind: 'SelectModifierNode', rawModifier }] };
  });
  try {
    const rows = (await statement.execute()) as Row[];
    checkNames(rows[0]);
    return rows;
  } catch (cause) {
    throw explained(cause, select);
  }
}
