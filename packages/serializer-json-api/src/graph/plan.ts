import type { ParseOptions } from '@links/core';
import { warn } from '@links/plugin-kit';
import { type Copy, copyOf, type Node } from './node.ts';
import { type Plan, staysSmall } from './unfolding.ts';
import { findAcyclic, type Levels, numberLevels } from './walks.ts';

/** Writers refuse resources that are embedded 512 deep. */
const DEEPEST = 500;

function wholeOf({ whole }: Node): Copy {
  return whole;
}

/** Whether a reference could be a step in a cycle that leads no further from the primary data. */
function turnsBack({ node }: Copy, target: Node): boolean {
  return target.reachesCycle && target.level <= node.level;
}

/** Resolves every path that reaches no cycle, and every shortest one that does. */
function everyPath({ strays }: Levels, acyclic: Node[], cyclic: Node[]): Plan {
  return {
    order: [...acyclic, ...cyclic].map(wholeOf),
    strays,
    formOf: (referrer, target) => (turnsBack(referrer, target) ? 'leaf' : target.whole),
  };
}

/**
 * Also resolves a path that leaves the shortest ones once, as `comments.author.company` does beside `author`. That
 * step may not lead back to the primary data, and after it a list that turns back is not embedded again.
 */
function withDetours({ strays }: Levels, acyclic: Node[], cyclic: Node[]): Plan {
  const detourOf = (node: Node): Copy => {
    node.detour ??= copyOf(node);
    return node.detour;
  };
  const isDetour = (copy: Copy): boolean => copy !== copy.node.whole;
  return {
    order: [...acyclic.map(wholeOf), ...cyclic.map(detourOf), ...cyclic.map(wholeOf)],
    strays,
    formOf(referrer, target) {
      if (!turnsBack(referrer, target))
        return target.reachesCycle && isDetour(referrer) ? detourOf(target) : target.whole;
      return isDetour(referrer) || (!target.level && referrer.node.level) ? 'leaf' : detourOf(target);
    },
    cuts: (referrer, { linkage }) =>
      isDetour(referrer) && Array.isArray(linkage) && linkage.some((target) => turnsBack(referrer, target)),
  };
}

/** Resolves every shortest path, and one step beyond. */
function shortestPaths({ nodes, strays }: Levels): Plan {
  return {
    order: nodes.map(wholeOf).reverse(),
    strays,
    formOf: ({ node }, target) => (target.level > node.level ? target.whole : 'leaf'),
  };
}

/** Embeds each resource once. A path is cut every `height` levels, and goes on among the strays. */
function eachOnce({ nodes, strays }: Levels, height: number): Plan {
  const depths = new Map<Node | undefined, number>();
  for (const node of nodes) depths.set(node, ((depths.get(node.parent) ?? -1) + 1) % height);
  const waiting = new Set(nodes.filter((node) => depths.get(node)));
  return {
    order: nodes.map(wholeOf).reverse(),
    strays: [...strays, ...nodes.filter((node) => node.parent && !waiting.has(node))],
    formOf: ({ node }, target) =>
      target.parent === node && waiting.delete(target) ? target.whole : 'placeholder',
  };
}

/**
 * The fullest plan that stays small. Sharing costs nothing here, but a tree format writes each repeat out: a few
 * kilobytes of JSON:API could become gigabytes of HAL.
 */
export function planEmbedding(primary: Node[], included: Node[], options?: ParseOptions): Plan {
  const maxDepth = Math.min(options?.maxDepth ?? 256, DEEPEST);
  const levels = numberLevels(primary, included);
  const acyclic = findAcyclic(levels.nodes);
  const cyclic = levels.nodes.filter(({ reachesCycle }) => reachesCycle).reverse();
  const ifSmall = (plan: Plan) => (staysSmall(plan, levels.nodes, primary, maxDepth) ? plan : undefined);
  const full = ifSmall(withDetours(levels, acyclic, cyclic)) ?? ifSmall(everyPath(levels, acyclic, cyclic));
  if (full) return full;

  const cause = 'The relationships are too deep or too repetitive to embed in full';
  const shortest = ifSmall(shortestPaths(levels));
  if (shortest) {
    warn(options, 'limit', `${cause}: paths other than the shortest end in placeholders`, '');
    return shortest;
  }
  warn(options, 'limit', `${cause}: each resource is embedded once, and is a placeholder elsewhere`, '');
  // A resource takes up to three levels of JSON, so pieces of this height can be read back from a tree format.
  return eachOnce(levels, Math.ceil(maxDepth / 4));
}
