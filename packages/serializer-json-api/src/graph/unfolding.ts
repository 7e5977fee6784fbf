import type { Copy, Node, Relationship } from './node.ts';

/** How many times larger than the document its resources may be, when a tree format writes each repeat out. */
const MAX_GROWTH = 100;

/** One way to turn the graph into embedded resources. */
export interface Plan {
  /** The copies that may be needed, each after those that it embeds. */
  order: Copy[];
  /** What the root must embed besides, for nothing to be lost. */
  strays: Node[];
  /**
   * What a reference embeds: a copy of its target with the resources below it, the target without them, or only its
   * identity. Asked once for each reference when the resources are built.
   */
  formOf(referrer: Copy, target: Node): Copy | 'leaf' | 'placeholder';
  /** Whether a copy has only placeholders for one of its relationships. */
  cuts?(referrer: Copy, relationship: Relationship): boolean;
}

/** About the length of a value as JSON. */
function sizeOf(value: unknown): number {
  if (typeof value === 'string') return value.length + 2;
  if (typeof value !== 'object' || !value) return 4;
  let size = 2;
  for (const [key, member] of Object.entries(value)) size += key.length + 2 + sizeOf(member);
  return size;
}

function countReference(referrer: Copy, target: Node, plan: Plan): void {
  if (!target.object) return;
  const form = plan.formOf(referrer, target);
  target.copies += referrer.count;
  if (typeof form === 'string') return;
  form.count += referrer.count;
  form.depth = Math.max(form.depth, referrer.depth + 1);
}

/** Whether a plan's tree is at most `maxDepth` resources deep, and within `MAX_GROWTH`. */
export function staysSmall(plan: Plan, nodes: Node[], primary: Node[], maxDepth: number): boolean {
  for (const copy of plan.order) copy.count = copy.depth = copy.node.copies = 0;
  for (const node of [...primary, ...plan.strays]) node.whole.count = node.copies = 1;

  for (const copy of plan.order.toReversed()) {
    if (!copy.count) continue;
    if (copy.depth >= maxDepth) return false;
    for (const relationship of copy.node.relationships) {
      const { linkage } = relationship;
      if (!linkage || plan.cuts?.(copy, relationship)) continue;
      if (Array.isArray(linkage)) for (const target of linkage) countReference(copy, target, plan);
      else countReference(copy, linkage, plan);
    }
  }

  if (nodes.every(({ copies }) => copies <= MAX_GROWTH)) return true;
  let spare = 0;
  for (const node of nodes) {
    node.size ||= sizeOf(node.object);
    spare += (MAX_GROWTH - node.copies) * node.size;
  }
  return spare >= 0;
}
