import type { Node } from './node.ts';

/** A document's nodes in breadth-first order. */
export interface Levels {
  nodes: Node[];
  /** Where the walk had to start anew, because the primary data does not lead there. */
  strays: Node[];
}

/**
 * Sets each node's `level` and `parent`. A later start lies below all that came before it. Of an identity that comes
 * twice only the first copy leads on, since stored snapshots name a stray by the index that it has so.
 */
export function numberLevels(primary: Node[], included: Node[]): Levels {
  const nodes: Node[] = [];
  const strays: Node[] = [];

  function walkFrom(starts: Node[]): void {
    let next = nodes.length;
    const level = (nodes.at(-1)?.level ?? -1) + 1;
    for (const start of starts) {
      start.level = level;
      nodes.push(start);
    }
    for (; next < nodes.length; next++) {
      const node = nodes[next] as Node;
      for (const target of (node.first ?? node).targets) {
        if (target.level >= 0) continue;
        target.level = node.level + 1;
        target.parent = node;
        nodes.push(target);
      }
    }
  }

  walkFrom(primary);
  // Once the unreferenced ones have been walked from, only cycles of their own are left.
  for (const node of [...included.filter(({ isReferenced }) => !isReferenced), ...included]) {
    if (node.level >= 0) continue;
    strays.push(node);
    walkFrom([node]);
  }
  return { nodes, strays };
}

/** Sets each node's `reachesCycle`, and gives those that reach none, each after all its targets. */
export function findAcyclic(nodes: Node[]): Node[] {
  const acyclic: Node[] = [];
  const entered = new Set<Node>();
  const path: { node: Node; next: number }[] = [];

  function enter(node: Node): void {
    if (entered.has(node)) return;
    entered.add(node);
    // True while it is on the path: whatever meets it there has closed a cycle.
    node.reachesCycle = true;
    path.push({ node, next: 0 });
  }

  for (const start of nodes) {
    enter(start);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const { node } = step;
      const target = node.targets[step.next++];
      if (target) {
        enter(target);
        continue;
      }
      path.pop();
      node.reachesCycle = node.targets.some(({ reachesCycle }) => reachesCycle);
      if (!node.reachesCycle) acyclic.push(node);
    }
  }
  return acyclic;
}
