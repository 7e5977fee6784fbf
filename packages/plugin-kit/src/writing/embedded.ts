import { type Curies, Link, LinksError, type Resource, relKey, type SerializeOptions } from '@links/core';
import { hasKeys, setOwn } from '../records.ts';
import { warn } from '../warn.ts';
import { hasCuriesLink, plainHrefOf } from './links-of.ts';
import { checkResource } from './resource-parts.ts';
import { checkUnfolded, type Unfolding } from './unfolded-size.ts';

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

/** The CURIEs in scope at a resource, if there are any. Few have, and `resource.curies` would index the links of each. */
export function curiesOf(resource: Resource<object>): Curies | undefined {
  return resource.inheritedCuries || hasCuriesLink(resource.links.links) ? resource.curies : undefined;
}

function isSlot({ isError, isPlaceholder }: Resource): boolean {
  return isError || isPlaceholder;
}

/** True for a placeholder that names a resource, by its state, a link or `shape.identity`. A bare one names none. */
export function isReference({ isPlaceholder, state, links, shape }: Resource): boolean {
  return isPlaceholder && (Object.keys(state).length > 0 || links.size > 0 || !!shape?.identity);
}

/**
 * What a format without slots writes for a relation that has errors or placeholders, or `undefined` for nothing.
 * A reader would take part of a list for the whole, so none of it is written.
 */
function withoutSlots(
  parent: Resource<object>,
  rel: string,
  members: readonly Resource[],
  options?: SerializeOptions,
): Resource[] | undefined {
  const lose = (what: string): void => warn(options, 'lossy', `Left out ${what}`);
  const isLinked = !!parent.getLink(rel);
  for (const member of members) {
    if (member.isError) lose(`an error that is embedded under "${rel}"`);
    else if (!isLinked && isReference(member))
      lose(`a reference under "${rel}" to a resource that is not embedded`);
  }
  const resources = members.filter((member) => !isSlot(member));
  if (members.some((member) => member.isError || isReference(member))) {
    // A collection without its items would read as an empty one.
    if (!isLinked && parent.isCollection && rel === 'item')
      throw new LinksError(
        'incomplete',
        'This format cannot name an item that it lacks: embed each, or link to them',
      );
    if (!resources.length) return;
    lose(
      `the part of "${rel}" that is embedded: ${isLinked ? 'its link leads to' : 'it would pass for'} the whole`,
    );
    return;
  }
  if (Array.isArray(parent.embedded[rel])) return resources;
  if (!isLinked) lose(`the empty relation "${rel}"`);
}

/** What `write` gives for each resource of `embeddedOf`, by relation. `undefined` where nothing is embedded. */
export function mapEmbedded<Written>(
  resource: Resource<object>,
  write: (child: Resource, outer: Curies | undefined) => Written,
  options?: SerializeOptions,
): Record<string, Written | Written[]> | undefined {
  const { embedded } = resource;
  if (!hasKeys(embedded)) return;
  const curies = curiesOf(resource);
  let byRel: Record<string, Written | Written[]> | undefined;
  for (const rel of Object.keys(embedded)) {
    const value = embedded[rel] as Resource | readonly Resource[];
    let written: Written | Written[] | undefined;
    if (Array.isArray(value)) {
      // A copy, because V8 walks a frozen array several times more slowly.
      const members: Resource[] = [...value];
      const resources = members.some(isSlot) ? withoutSlots(resource, rel, members, options) : members;
      written = resources?.map((child) => write(child, curies));
    } else if (isSlot(value as Resource)) withoutSlots(resource, rel, [value as Resource], options);
    else written = write(value as Resource, curies);
    if (written === undefined) continue;
    byRel ??= {};
    setOwn(byRel, rel, written);
  }
  return byRel;
}

/**
 * What a format without slots embeds, by relation and in its remembered shape, each `withCuriesInScope`. Errors and
 * placeholders are left out, and so is a list that names members it lacks.
 *
 * `depth` counts the resources around this one. At 0 the whole tree is checked against `maxExpansion`, so call it
 * before you write anything else.
 */
export function embeddedOf(
  resource: Resource<object>,
  depth: number,
  options?: SerializeOptions,
  format?: Unfolding,
): [rel: string, resources: Resource | Resource[]][] {
  if (!depth) checkUnfolded(resource, options, format);
  return Object.entries(mapEmbedded(resource, withCuriesInScope, options) ?? {});
}

/**
 * `embeddedOf` for a format that embeds only the root's items: other relations are `lossy`. `undefined` where there
 * is no list of items, or it is left out.
 */
export function itemsOf(
  root: Resource<object>,
  options?: SerializeOptions,
  format?: Unfolding,
): Resource[] | undefined {
  let items: Resource[] | undefined;
  for (const [rel, resources] of embeddedOf(root, 0, options, format)) {
    if (relKey(rel) === 'item') items = (items ?? []).concat(resources);
    else warn(options, 'lossy', `Left out what is embedded under "${rel}": only items can be`);
  }
  return items;
}

/**
 * A resource for a format that embeds nothing, in which its list would read as an empty one: each item's `self` becomes
 * an `item` link (RFC 6573). A list that is linked already stays as it is, and so does one that would be linked in part.
 */
export function withItemLinks<State extends object>(resource: Resource<State>): Resource<State> {
  checkResource(resource);
  const selves = [resource.embedded.item ?? []].flat().map((item) => item.getLink('self'));
  const hrefs = selves.flatMap((self) => (self && plainHrefOf(self)) ?? []);
  if (!hrefs.length || hrefs.length < selves.length) return resource;
  // A template for any item links none.
  const isLinked =
    resource.getLink('item') && resource.getLinksByRel('item').some((link) => !link.isTemplated());
  if (isLinked) return resource;
  return resource.with({ links: [...resource.links, ...hrefs.map((href) => new Link(href, 'item'))] });
}
