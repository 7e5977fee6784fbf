import { type Curies, type Link, type Resource, relKey } from '@links/core';

/** As `getLink`, for a relation that is a lower-case keyword. That would build an index for each resource. */
export function keywordLink({ links: { links } }: Resource, keyword: string): Link | undefined {
  // Indexed loops: V8 iterates a frozen array several times more slowly.
  for (let index = 0; index < links.length; index++) {
    const link = links[index] as Link;
    for (let each = 0; each < link.rels.length; each++) {
      const rel = link.rels[each] as string;
      if (rel.length === keyword.length && relKey(rel) === keyword) return link;
    }
  }
}

export function selfOf(resource: Resource): string | undefined {
  const self = keywordLink(resource, 'self');
  return self?.isTemplated() ? undefined : self?.href;
}

/** The CURIEs in scope at a resource, if there are any. */
export function curiesOf(resource: Resource): Curies | undefined {
  return resource.inheritedCuries || keywordLink(resource, 'curies') ? resource.curies : undefined;
}
