import { LinksError, type Resource } from '@links/core';
import { isRecord, readList, warn, warnSkipped } from '@links/plugin-kit';
import { buildResources } from '../graph/build.ts';
import { type Node, nodeOf } from '../graph/node.ts';
import { planEmbedding } from '../graph/plan.ts';
import { Merger } from '../merge.ts';
import { readIdentity } from './read-identity.ts';
import { readResource } from './read-resource.ts';
import type { Reading } from './reading.ts';

type Members = Record<string, unknown>;

/** A document's resources, each with those that it refers to embedded. */
export interface Graph {
  primary: Resource[];
  /** The included resources that no other embeds. */
  strays: Resource[];
  /** Whether the primary data only identifies resources in `included`, as at a relationship's `self`. */
  isLinkage: boolean;
}

function isIdentifier({ attributes, relationships, links }: Members): boolean {
  return !attributes && !relationships && !links;
}

function readPrimary(
  data: unknown,
  read: (object: Members, at: string) => Node | undefined,
  reading: Reading,
) {
  if (isRecord(data)) return [read(data, '/data') as Node];
  if (data == null || Array.isArray(data)) return readList(data, '/data', read, reading.options);
  throw new LinksError('invalid', '/data must be a resource object, an array of them or null', {
    at: '/data',
  });
}

/** A document may have each identity only once. Of one that it has twice, as much as possible is kept. */
function addRepeat(node: Node, object: Members, at: string, merger: Merger, { options }: Reading): void {
  const first = node.object as Members;
  node.first ??= { object: first, targets: [] };
  // One may have its id as a number.
  const other = { ...object, type: first.type, id: first.id };
  node.object = merger.merge(first, other) ?? merger.fullerOf(first, other);
  if (node.object === first) warnSkipped(at, `${node.at} has the same type and id`, options);
  else warn(options, 'invalid', `Read ${at} as the rest of ${node.at}, which has the same type and id`, at);
}

export function readGraph(document: Members, reading: Reading): Graph {
  const { options } = reading;
  const merger = new Merger();
  const unfilled = new Set<Node>();
  let isLinkage = false;

  function add(object: Members, at: string, isIncluded: boolean): Node | undefined {
    const node = nodeOf(readIdentity(object, at, reading), reading.nodes);
    const isKnown = !!node.object;
    if (isKnown && !(isIncluded && unfilled.delete(node)))
      return void addRepeat(node, object, at, merger, reading);
    node.object = object;
    node.first = undefined;
    node.at = at;
    if (!isIncluded && isIdentifier(object)) unfilled.add(node);
    isLinkage ||= isKnown;
    return isKnown ? undefined : node;
  }

  const primary = readPrimary(document.data, (object, at) => add(object, at, false), reading);
  const included = readList(document.included, '/included', (object, at) => add(object, at, true), options);
  for (const node of primary) readResource(node, reading);
  for (const node of included) readResource(node, reading);

  const plan = planEmbedding(primary, included, options);
  buildResources(plan, reading);
  const wholeOf = ({ whole }: Node): Resource => whole.resource as Resource;
  return { primary: primary.map(wholeOf), strays: plan.strays.map(wholeOf), isLinkage };
}
