// Frozen values cannot form a cycle, so a resource on one has up to three copies, each built once and shared. A path
// goes through `whole` ones until it turns back towards the primary data, then through `detour` ones, and its second
// turn ends at a `leaf`, which embeds only placeholders. Stored snapshots name paths, so none may stop resolving.
import { Link, Resource } from '@links/core';
import { setOwn } from '@links/plugin-kit';
import { SHAPE } from '../shape.ts';
import { remember, spellingsOf } from './links.ts';
import type { Node, Reading, Relationship } from './reading.ts';

type Form = 'whole' | 'detour' | 'leaf';

/**
 * Sets each node's `level`, breadth-first. The walk starts anew at each stray: a resource that it has not reached.
 * Of an identity that comes twice only the first copy leads on, since snapshots name a stray by its index.
 */
function numberLevels(primary: Node[], included: Node[]): { nodes: Node[]; strays: Node[] } {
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
        nodes.push(target);
      }
    }
  }

  walkFrom(primary);
  // Once the unreferenced ones have been walked from, only cycles of their own are left.
  for (const node of included.filter(({ isReferenced }) => !isReferenced).concat(included)) {
    if (node.level >= 0) continue;
    strays.push(node);
    walkFrom([node]);
  }
  return { nodes, strays };
}

function reachesCycle(node: Node): boolean {
  return node.reachesCycle;
}

/** Builds the nodes that reach no cycle, each after its targets. A long chain must not overflow the stack. */
function buildAcyclic(nodes: Node[], reading: Reading): void {
  const path: Node[] = [];
  function enter(node: Node): void {
    if (node.searched >= 0) return;
    node.searched = 0;
    path.push(node);
  }
  for (const start of nodes) {
    enter(start);
    while (path.length) {
      const node = path[path.length - 1] as Node;
      if (node.searched < node.targets.length) {
        enter(node.targets[node.searched++] as Node);
        continue;
      }
      path.pop();
      // A target that is still on the path has kept its first `true`.
      node.reachesCycle = node.targets.some(reachesCycle);
      if (!node.reachesCycle) node.whole = resourceOf(node, 'whole', reading);
    }
  }
}

function turnsBack(node: Node, target: Node): boolean {
  return !!target.object && target.reachesCycle && target.level <= node.level;
}

/** Which copy of `target` one copy of `node` embeds. */
function formOf(node: Node, form: Form, target: Node, { hasJoinedLinkage }: Reading): Form {
  if (!target.reachesCycle) return 'whole';
  if (!turnsBack(node, target)) return form;
  // The caller has the primary data already. But a cycle that only joined copies close was none to earlier snapshots.
  const isBackAtStart = target.level === 0 && node.level > 0 && !hasJoinedLinkage;
  return form === 'detour' || isBackAtStart ? 'leaf' : 'detour';
}

/** Its identity has only the type, so that a copy with another id in its state refers to that. */
function placeholderOf(node: Node): Resource {
  const { key } = node;
  node.placeholder ??= new Resource({
    state: { ...key },
    isPlaceholder: true,
    shape: { identity: { type: key.type as string } },
  });
  return node.placeholder;
}

function childOf(node: Node, form: Form, target: Node, reading: Reading): Resource {
  if (form === 'leaf' || !target.object) return placeholderOf(target);
  const own = formOf(node, form, target, reading);
  if (own === 'leaf') target.leaf ??= resourceOf(target, own, reading);
  return target[own] as Resource;
}

function childrenOf(node: Node, form: Form, { linkage, memberLinks }: Relationship, reading: Reading) {
  if (!Array.isArray(linkage))
    return linkage ? childOf(node, form, linkage, reading) : new Resource({ isPlaceholder: true });
  // A list that turns back again would multiply the size of the tree, for a format that writes each repeat out.
  const isCut = form === 'detour' && linkage.some((target) => turnsBack(node, target));
  return linkage.map((target, index) => {
    const child = childOf(node, isCut ? 'leaf' : form, target, reading);
    const link = memberLinks?.[index];
    return link && child.isPlaceholder ? child.withLink(new Link(link.href, 'self')) : child;
  });
}

function isPlaceholder(resource: Resource): boolean {
  return resource.isPlaceholder;
}

/** `name.related` as `name`, for a copy in which its targets need a request. */
function unresolved(related: Link, name: string, reading: Reading): Link {
  const link = new Link(related.href, reading.lenderOf(name, ''), related.attributes);
  const { object } = reading.spellings.get(related) ?? { object: reading.hasLinkObjects ? {} : undefined };
  remember(link, { relationship: name }, 'related', object, reading);
  return link;
}

function resourceOf(node: Node, form: Form, reading: Reading): Resource {
  let embedded: Record<string, Resource | Resource[]> | undefined;
  let replaced: Map<Link, Link> | undefined;
  for (const relationship of node.relationships) {
    const { name, rel, linkage, related } = relationship;
    const children = childrenOf(node, form, relationship, reading);
    embedded ??= {};
    setOwn(embedded, rel, children);
    if (form === 'whole' || !related || !linkage) continue;
    if (!(Array.isArray(children) ? children.some(isPlaceholder) : children.isPlaceholder)) continue;
    replaced = (replaced ?? new Map<Link, Link>()).set(related, unresolved(related, name, reading));
  }
  const links = replaced ? node.links.map((link) => replaced.get(link) ?? link) : node.links;
  const spellings = spellingsOf(links, reading);
  const remembered = spellings ? { ...node.remembered, spellings } : node.remembered;
  const fieldset = reading.fieldsets.get(node.key.type);
  const { parts: partial, unread } = remembered ?? {};
  const shape = remembered || fieldset ? { [SHAPE]: remembered, fieldset, partial, unread } : undefined;
  return new Resource({ state: node.state, links, embedded, shape });
}

/** Gives each node its `whole` resource. Returns the included ones that the primary data does not lead to. */
export function buildGraph(primary: Node[], included: Node[], reading: Reading): Node[] {
  const { nodes, strays } = numberLevels(primary, included);
  buildAcyclic(nodes, reading);

  const cyclic = nodes.filter(reachesCycle);
  function markDetours(node: Node, form: Form): void {
    for (const target of node.targets)
      target.needsDetour ||= formOf(node, form, target, reading) === 'detour';
  }
  for (const node of cyclic) markDetours(node, 'whole');
  for (const node of cyclic) if (node.needsDetour) markDetours(node, 'detour');
  // Among copies of one form, each embeds only deeper ones.
  cyclic.reverse();
  for (const node of cyclic) if (node.needsDetour) node.detour = resourceOf(node, 'detour', reading);
  for (const node of cyclic) node.whole = resourceOf(node, 'whole', reading);
  return strays;
}
