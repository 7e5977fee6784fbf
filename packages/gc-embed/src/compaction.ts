import { Curies, Link, type LinkSet, Resource, relKey, type SerializeOptions } from '@links/core';
import { countExpansion } from '@links/plugin-kit';

type Compact = (rel: string) => string;

/** `curies.compact`, with the prefixes indexed by their URI's start, so that many of them cost little. */
function compactorOf(curies: Curies, options: SerializeOptions): Compact {
  const byStart = new Map<string, [order: number, prefix: string, template: string][]>();
  for (const [order, [prefix, template]] of Object.entries(curies.prefixes).entries()) {
    const start = template.split('{rel}', 1).join().toLowerCase();
    const alike = byStart.get(start) ?? [];
    alike.push([order, prefix, template]);
    byStart.set(start, alike);
  }
  const lengths = [...new Set([...byStart.keys()].map((start) => start.length))];
  return (rel) => {
    const candidates = lengths.flatMap((length) => byStart.get(rel.slice(0, length).toLowerCase()) ?? []);
    // Trying them takes time in proportion to their text, and far more where many start alike.
    const text = candidates.reduce((size, [, , template]) => size + template.length, lengths.length);
    countExpansion(text * Math.max(candidates.length, 1), 'CURIEs', options);
    const entries = candidates
      .sort(([left], [right]) => left - right)
      .map(([, prefix, template]) => [prefix, template]);
    return entries.length ? new Curies(Object.fromEntries(entries)).compact(rel) : rel;
  };
}

/** Shortens relations for one document. */
export class Compaction {
  /** For each scope, its own prefixes and the scope around it: merging them for each resource would be quadratic. */
  readonly #scopes = new Map<Curies, { links?: LinkSet; outer?: Curies | undefined; compact?: Compact }>();
  readonly #options: SerializeOptions;

  constructor(options: SerializeOptions) {
    this.#options = options;
  }

  #expand(rel: string, curies: Curies): string {
    const uri = curies.expand(rel);
    countExpansion(uri.length - rel.length, 'CURIEs', this.#options);
    return uri;
  }

  /** The CURIEs in scope, or `undefined` when there are none, which spares most resources all work on them. */
  enter(resource: Resource<object>): Curies | undefined {
    const outer = resource.inheritedCuries;
    const { curies } = resource;
    if (curies === outer || (!outer && !Object.keys(curies.prefixes).length)) return outer;
    this.#scopes.set(curies, { links: resource.links, outer });
    return curies;
  }

  /** A relation under the nearest CURIE that fits it. One that is compact already stays. */
  compact(rel: string, curies: Curies): string {
    if (!rel.includes(':') || this.#expand(rel, curies) !== rel) return rel;
    for (let level: Curies | undefined = curies; level; level = this.#scopes.get(level)?.outer) {
      const scope: { links?: LinkSet; compact?: Compact } = this.#scopes.get(level) ?? {};
      this.#scopes.set(level, scope);
      scope.compact ??= compactorOf(
        scope.links ? new Resource({ links: scope.links }).curies : level,
        this.#options,
      );
      const compact = scope.compact(rel);
      // A nearer declaration may have given the prefix another meaning.
      if (compact !== rel && relKey(compact, curies) === relKey(rel)) return compact;
    }
    return rel;
  }

  /** A resource's links with compact relations. As on the real server, it declares each CURIE that it uses. */
  linksOf(resource: Resource<object>, curies: Curies): Link[] {
    const links = resource.links.links.map((link) => {
      const rels = link.rels.map((rel) => this.compact(rel, curies));
      return rels.every((rel, index) => rel === link.rels[index])
        ? link
        : new Link(link.href, rels, link.attributes);
    });
    const inherited = resource.inheritedCuries;
    if (!inherited) return links;

    const declared = new Set(
      links.filter(({ rels }) => rels.includes('curies')).map((link) => link.getText('name')),
    );
    const embeddedRels = Object.keys(resource.embedded).map((rel) => this.compact(rel, curies));
    for (const rel of [...links.flatMap(({ rels }) => rels), ...embeddedRels]) {
      const name = rel.split(':', 1).join();
      if (declared.has(name) || inherited.expand(rel) === rel) continue;
      declared.add(name);
      links.push(new Link(inherited.expand(`${name}:{rel}`), 'curies', { name }));
    }
    return links;
  }
}
