import { meaningOf, scopeOf } from './curie-scope.ts';
import { Curies } from './curies.ts';
import { listOf, NO_ITEMS } from './frozen.ts';
import type { Resource } from './resource.ts';

/** What a frozen resource works out on first use. Loops such as `page.items[index]` would be quadratic without it. */
interface Derived {
  curies: Curies | undefined;
  views?: Map<string, Resource[]>;
}

const cache = /* @__PURE__ */ new WeakMap<object, Derived>();

function derive(resource: Resource<object>): Derived {
  if (!cache.has(resource)) {
    const declared = scopeOf(resource.links.links);
    cache.set(resource, {
      curies: declared ? new Curies(declared, resource.inheritedCuries) : resource.inheritedCuries,
    });
  }
  return cache.get(resource) as Derived;
}

/** A resource's own and inherited CURIEs, or `undefined` when it has none. */
export function curiesInScope(resource: Resource<object>): Curies | undefined {
  return derive(resource).curies;
}

function viewOf(child: Resource, curies: Curies): Resource {
  // A view that was embedded again keeps the meaning of its relations.
  const earlier = child.inheritedCuries;
  return child.with({ inheritedCuries: earlier ? new Curies(earlier.prefixes, curies) : curies });
}

export function viewsByRel(resource: Resource<object>, rel: string): readonly Resource[] {
  const derived = derive(resource);
  const { curies } = derived;
  if (!derived.views) {
    derived.views = new Map();
    for (const [own, children] of Object.entries(resource.embedded)) {
      const key = meaningOf(own, curies?.scope);
      const views = derived.views.get(key) ?? [];
      derived.views.set(key, views);
      for (const child of listOf(children) as Resource[]) {
        if (!child.isError && !child.isPlaceholder) views.push(curies ? viewOf(child, curies) : child);
      }
    }
  }
  return Object.freeze(derived.views.get(meaningOf(rel, curies?.scope)) ?? NO_ITEMS);
}
