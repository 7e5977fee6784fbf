import { type Curies, Link, LinksError, Resource, type SerializeOptions } from '@links/core';
import { tallyOf } from '../ceiling.ts';
import { DEEPEST } from '../limits.ts';
import { countLinkCopies } from './link-copies.ts';
import { countAhead, countEmbedded } from './repeats.ts';
import { checkResource } from './resource-of.ts';
import { isSlot, withoutSlots } from './slots.ts';

/** The prefixes in the relations of a resource and of all that it embeds. */
function prefixesUsedIn(root: Resource<object>): Set<string> {
  const prefixes = new Set<string>();
  // A Set's iterator reaches the members that are added on the way.
  const resources = new Set([root]);
  for (const { links, arrayRels, embedded } of resources) {
    for (const rel of [...links.links.flatMap((link) => link.rels), ...arrayRels, ...Object.keys(embedded)]) {
      const prefix = /^[^:]+(?=:(?!\/\/))/.exec(rel)?.[0];
      if (prefix) prefixes.add(prefix).add(prefix.toLowerCase());
    }
    for (const child of Object.values(embedded).flat()) resources.add(child);
  }
  return prefixes;
}

/**
 * A resource as it stands in the document being written, for a format with CURIEs. `outer` holds those of the
 * resources around it; leave it out for the root. A view gains `curies` links for the prefixes that it
 * inherited elsewhere and uses. `.curies` of the result holds all that are in scope.
 */
export function withCuriesInScope<State extends object>(
  resource: Resource<State>,
  outer?: Curies,
): Resource<State> {
  checkResource(resource);
  const inherited = resource.inheritedCuries;
  if (inherited === outer) return resource;
  if (!inherited) return resource.with({ inheritedCuries: outer });
  const declared = new Set(resource.getLinksByRel('curies').map((link) => link.getText('name')));
  const missing = [...prefixesUsedIn(resource)]
    .filter((name) => Object.hasOwn(inherited.prefixes, name) && !declared.has(name))
    .filter((name) => inherited.prefixes[name] !== outer?.prefixes[name])
    .map((name) => new Link(inherited.prefixes[name] as string, 'curies', { name }));
  return resource.with({ links: [...resource.links, ...missing], inheritedCuries: outer });
}

/**
 * What a format without slots embeds, by relation and in its remembered shape, each `withCuriesInScope`. Errors and
 * placeholders are left out, and so is a list that names members it lacks, where the relation has a link.
 *
 * Call it once for each resource that you write: shared resources, and links with many relations, count against
 * `maxExpansion`. `depth` counts the resources around this one: it stops a recursive writer before the stack runs out.
 */
export function embeddedOf(
  resource: Resource<object>,
  depth: number,
  options?: SerializeOptions,
): [rel: string, resources: Resource | Resource[]][] {
  if (tallyOf(options)) countLinkCopies(resource.links.links, options);
  else if (!depth) countAhead(resource, options);
  const entries: [string, Resource | Resource[]][] = [];
  const rels = Object.keys(resource.embedded);
  if (!rels.length) return entries;
  if (depth >= DEEPEST / 2)
    throw new LinksError('limit', `Resources are embedded deeper than ${depth} levels`);
  const curies = resource.inheritedCuries || resource.getLink('curies') ? resource.curies : undefined;
  for (const rel of rels) {
    const value = resource.embedded[rel] as Resource | readonly Resource[];
    const members = Resource.is(value) ? [value] : [...value];
    const resources = members.some(isSlot) ? withoutSlots(resource, rel, members, options) : members;
    if (!resources) continue;
    countEmbedded(rel, resources, options);
    const children = resources.map((child) => withCuriesInScope(child, curies));
    entries.push([rel, Resource.is(value) ? (children[0] as Resource) : children]);
  }
  return entries;
}
