import type { Link } from './link.ts';
import { checkRel, relKey } from './relations.ts';

/**
 * Templates by prefix. An inner scope has the outer one as its prototype, so the nearest declaration wins and
 * nothing is copied. The outermost has none, so `constructor` is no prefix.
 */
export type CurieScope = Readonly<Record<string, string>>;

/** The prefixes that the `curies` links among `links` declare, if there are any. The first of a name counts. */
export function scopeOf(links: readonly Link[]): CurieScope | undefined {
  let declared: Record<string, string> | undefined;
  for (const link of links) {
    const prefix = link.getText('name');
    if (!prefix || !link.rels.map(relKey).includes('curies')) continue;
    declared ??= Object.create(null) as Record<string, string>;
    declared[prefix] ??= link.href;
  }
  return declared;
}

/** Puts the reference in place of `{rel}`, or after a template that has none. A URI such as `a://b` stays. */
export function expandRel(rel: string, scope: CurieScope | undefined): string {
  if (!scope) return rel;
  return checkRel(rel).replace(
    /^([^:]+):(?!\/\/)(.*)/s,
    (_, prefix: string, reference: string) =>
      (scope[prefix] ?? scope[relKey(prefix)])?.replace(/\{rel\}|$/, () => reference) ?? rel,
  );
}

/** The same string for all the spellings of one relation. */
export function meaningOf(rel: string, scope: CurieScope | undefined): string {
  return relKey(expandRel(rel, scope));
}

export function linksByRel(links: readonly Link[], rel: string, scope: CurieScope | undefined): Link[] {
  const wanted = meaningOf(rel, scope);
  return links.filter((link) => link.rels.some((own) => meaningOf(own, scope) === wanted));
}
