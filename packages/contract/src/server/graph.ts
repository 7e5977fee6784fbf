// Which records a resource embeds, however they refer to each other.
import { LinksError, type Resource } from '@links/core';
import { isObject, type Members, memberOf, viewOf } from '../values.ts';
import { type KindPlan, planOf, type RelationPlan } from './plan.ts';

/**
 * A record, once for all the places that have it. A class, because after one large reply V8 would make each later
 * object literal in its old generation, where it would keep that whole reply alive.
 */
export class Node {
  readonly plan: KindPlan;
  readonly record: object;
  /** The record as its `toJSON` shows it. */
  readonly view: Members;
  /** How far it is from the root, by the shortest way. */
  readonly level: number;
  /** The same record, where the graph also has it as another kind. */
  readonly asOtherKind: Node | undefined;
  items: Node[] | undefined;
  /** What it has under each of its kind's relations: nodes and ids. */
  related: (Related | Related[] | null | undefined)[] | undefined;
  /** How many resources it would be with everything embedded. */
  size: number | undefined;
  resource: Resource | undefined;
  /** How many resources and references `resource` is, once it is written out. */
  weight = 1;

  constructor(record: unknown, plan: KindPlan, level: number, asOtherKind: Node | undefined) {
    this.plan = plan;
    this.record = record as object;
    this.view = plan.viewOf(record);
    this.level = level;
    this.asOtherKind = asOtherKind;
  }
}

export type Related = Node | string | number | bigint;

/** Records further from the root are references, so that the readers' default `maxDepth` takes every reply. */
const DEEPEST = 32;
/** So many resources, with all that they embed, cost little to repeat. */
export const SMALL = 32;

function refuse({ name, isMany }: RelationPlan, { kind }: KindPlan): never {
  const expected = isMany ? 'a list of records or ids' : 'a record, an id or null';
  throw new LinksError('invalid', `"${name}" of a record of the kind "${kind.name}" must be ${expected}`);
}

/** Finds the records of a graph breadth-first, which gives each its level. */
class Search {
  readonly #known = new Map<unknown, Node>();
  readonly #queue: Node[] = [];

  from(root: unknown, plan: KindPlan): Node {
    const first = this.#nodeOf(root, plan, 0);
    // An array's iterator reaches the nodes that are added on the way.
    for (const node of this.#queue) {
      const { relations, items } = node.plan;
      if (items) node.items = this.#itemsOf(node, planOf(items));
      if (relations.length) node.related = relations.map((relation) => this.#relatedOf(node, relation));
    }
    return first;
  }

  #nodeOf(record: unknown, plan: KindPlan, level: number): Node {
    const latest = this.#known.get(record);
    for (let node = latest; node; node = node.asOtherKind) if (node.plan === plan) return node;
    const node = new Node(record, plan, level, latest);
    this.#known.set(record, node);
    if (level <= DEEPEST && (plan.relations.length || plan.items)) this.#queue.push(node);
    return node;
  }

  #itemsOf({ view, level, plan: { kind } }: Node, plan: KindPlan): Node[] {
    const items = memberOf(view, 'items');
    if (Array.isArray(items)) return items.map((each) => this.#nodeOf(each, plan, level + 1));
    throw new LinksError('invalid', `A record of the kind "${kind.name}" must have a list as its "items"`);
  }

  #relatedOf(node: Node, relation: RelationPlan): Related | Related[] | null | undefined {
    const value = memberOf(node.view, relation.name);
    if (value == null) return relation.isMany ? undefined : value;
    if (!relation.isMany) return this.#memberOf(value, relation, node);
    if (!Array.isArray(value)) refuse(relation, node.plan);
    return value.map((each) => this.#memberOf(each, relation, node));
  }

  #memberOf(value: unknown, relation: RelationPlan, { plan, level }: Node): Related {
    // An id may be an object that JSON writes as text, such as MongoDB's.
    const view = viewOf(value);
    if (isObject(view) && !Array.isArray(view)) return this.#nodeOf(value, relation.plan, level + 1);
    const isId = typeof view === 'string' || typeof view === 'number' || typeof view === 'bigint';
    return isId ? view : refuse(relation, plan);
  }
}

/** The root's node. */
export function graphOf(root: unknown, plan: KindPlan): Node {
  return new Search().from(root, plan);
}

function sizeOf(node: Node, depth = 0): number {
  if (!node.items && !node.related) return 1;
  if (node.size !== undefined) return node.size;
  // This is what a way that comes back here finds.
  node.size = Infinity;
  if (depth > SMALL) return Infinity;
  node.size = 1 + sizeOfAll(node.items, depth + 1) + sizeOfAll(node.related, depth + 1);
  return node.size;
}

function sizeOfAll(related: unknown, depth: number): number {
  if (Array.isArray(related)) return related.reduce((sum, each) => sum + sizeOfAll(each, depth), 0);
  return related instanceof Node ? sizeOf(related, depth) : 0;
}

/**
 * A record is embedded where it is nearest the root, which keeps a densely linked graph as shallow as it can be.
 * Elsewhere it is embedded if it is small, and so leads to no cycle.
 */
export function embeds(parent: Node, child: Node): boolean {
  return child.level <= DEEPEST && (child.level > parent.level || sizeOf(child) <= SMALL);
}
