import { Link, Resource } from '@links/core';
import { setOwn } from '@links/plugin-kit';
import type { Reading } from '../reading/reading.ts';
import { SHAPE } from '../shape.ts';
import type { Copy, Node, Relationship } from './node.ts';
import type { Plan } from './unfolding.ts';

/** Gives what stands for a target that the document has. */
type Embed = (target: Node) => Resource;

function placeholderOf(node: Node): Resource {
  node.placeholder ??= new Resource({ state: { ...node.identity }, isPlaceholder: true });
  return node.placeholder;
}

function isPlaceholder(resource: Resource): boolean {
  return resource.isPlaceholder;
}

function childOf(target: Node, embed: Embed): Resource {
  return target.object ? embed(target) : placeholderOf(target);
}

/** A placeholder has the address of its member, where the relationship gives that. */
function membersOf(targets: Node[], { memberLinks }: Relationship, embed: Embed): Resource[] {
  return targets.map((target, index) => {
    const child = childOf(target, embed);
    const link = memberLinks?.[index];
    return link && child.isPlaceholder ? child.withLink(new Link(link.href, 'self')) : child;
  });
}

/** `fieldset` is what the request's `fields[…]` named, so that a reader can tell a member that is only left out. */
function shapeFor({ shape, identity }: Node, { fieldsets }: Reading): Record<string, unknown> | undefined {
  const fieldset = fieldsets?.get(identity.type);
  if (fieldset) return { [SHAPE]: shape, fieldset };
  return shape && { [SHAPE]: shape };
}

function resourceOf(node: Node, embedIn: (relationship: Relationship) => Embed, reading: Reading): Resource {
  const { state, relationships } = node;
  const shape = shapeFor(node, reading);
  if (!relationships.length) return new Resource({ state, links: node.links, shape });

  const embedded: Record<string, Resource | Resource[]> = {};
  let unresolved: Map<Link, Link> | undefined;
  for (const relationship of relationships) {
    const { name, rel, linkage, related } = relationship;
    if (!linkage) {
      setOwn(embedded, rel, new Resource({ isPlaceholder: true }));
      continue;
    }
    const embed = embedIn(relationship);
    const children = Array.isArray(linkage)
      ? membersOf(linkage, relationship, embed)
      : childOf(linkage, embed);
    setOwn(embedded, rel, children);
    if (related && (Array.isArray(children) ? children.some(isPlaceholder) : children.isPlaceholder)) {
      const link = new Link(related.link.href, name, related.link.attributes);
      unresolved ??= new Map();
      unresolved.set(related.link, link);
      // The target is elsewhere in the document, so the writer must not state this relation.
      reading.spellings.push({ ...related, link });
    }
  }
  const links = unresolved ? node.links.map((link) => unresolved.get(link) ?? link) : node.links;
  return new Resource({ state, links, embedded, shape });
}

function buildCopy(copy: Copy, plan: Plan, reading: Reading): Resource {
  const embed: Embed = (target) => {
    const form = plan.formOf(copy, target);
    if (form === 'placeholder') return placeholderOf(target);
    if (form !== 'leaf') return form.resource as Resource;
    target.leaf ??= resourceOf(target, () => placeholderOf, reading);
    return target.leaf;
  };
  return resourceOf(copy.node, (each) => (plan.cuts?.(copy, each) ? placeholderOf : embed), reading);
}

/** Gives its `resource` to each copy that the plan has a use for. Children come first, so nothing recurses. */
export function buildResources(plan: Plan, reading: Reading): void {
  for (const copy of plan.order)
    if (copy.count || copy === copy.node.whole) copy.resource = buildCopy(copy, plan, reading);
}
