import { meaningOf, scopeOf } from './curie-scope.ts';
import { Curies } from './curies.ts';
import { listOf } from './frozen.ts';
import type { Resource } from './resource.ts';

/** A resource's own and inherited CURIEs, or `undefined` when it has none. */
export function curiesInScope({ links, inheritedCuries }: Resource<object>): Curies | undefined {
  const declared = scopeOf(links.links);
  return declared ? new Curies(declared, inheritedCuries) : inheritedCuries;
}

function viewOf(child: Resource, curies: Curies): Resource {
  // A view that was embedded again keeps the meaning of its relations.
  const earlier = child.inheritedCuries;
  return child.with({ inheritedCuries: earlier ? new Curies(earlier.prefixes, curies) : curies });
}

/**
 * Finds a resource's views by relation. They are made on first use and kept, or `page.items[index]` in a loop would
 * be quadratic. A closure holds them: a WeakMap would carry each whole document into V8's old generation.
 */
export function viewFinder(resource: Resource<object>): (rel: string) => readonly Resource[] | undefined {
  let byRel: Record<string, Resource[]> | undefined;
  let curies: Curies | undefined;
  return (rel) => {
    if (!byRel) {
      byRel = Object.create(null) as Record<string, Resource[]>;
      curies = curiesInScope(resource);
      for (const [own, children] of Object.entries(resource.embedded)) {
        const key = meaningOf(own, curies?.scope);
        byRel[key] ??= [];
        for (const child of listOf(children) as Resource[]) {
          if (!child.isError && !child.isPlaceholder) byRel[key].push(curies ? viewOf(child, curies) : child);
        }
      }
    }
    return Object.freeze(byRel[meaningOf(rel, curies?.scope)]);
  };
}
