import { attributeText } from '../link/attributes.ts';
import type { LinkInterface } from '../link/interfaces.ts';
import { checkRel, foldCase } from '../link/relations.ts';

/**
 * Templates by prefix. An inner scope has the outer one as its prototype, so the nearest declaration wins and
 * nothing is copied. The outermost has none, so `constructor` is no prefix.
 */
export type CurieScope = Readonly<Record<string, string>>;

/** A longer template costs too much to expand for each of a document's relations. */
export const LONGEST_TEMPLATE = 256;

/** The prefixes that the `curies` links among `links` declare, if there are any. The first of a name counts. */
export function scopeOf(links: readonly LinkInterface[]): CurieScope | undefined {
  let declared: Record<string, string> | undefined;
  for (let index = 0; index < links.length; index++) {
    const link = links[index] as LinkInterface;
    const { name } = link.getAttributes();
    const prefix = name !== undefined && attributeText(name);
    if (!prefix || !link.getRels().map(foldCase).includes('curies')) continue;
    declared ??= Object.create(null) as Record<string, string>;
    declared[prefix] ??= `${link.getHref()}`;
  }
  return declared;
}

/** The template of a CURIE's prefix, if the scope declares it. A URI such as `a://b` has no prefix. */
export function templateOf(rel: string, scope: CurieScope): string | undefined {
  const colon = checkRel(rel).indexOf(':');
  if (colon < 1 || rel.startsWith('//', colon + 1)) return;
  const prefix = rel.slice(0, colon);
  return scope[prefix] ?? scope[foldCase(prefix)];
}

/** Puts the reference in place of `{rel}`, or after a template that has none. */
export function expandRel(rel: string, scope: CurieScope): string {
  return templateOf(rel, scope)?.replace(/\{rel\}|$/, () => rel.slice(rel.indexOf(':') + 1)) ?? rel;
}

/**
 * `Curies.expand` for the prefixes that any PSR-13 links declare, over those that are `inherited`. It is for
 * writers of bare links, whose bundles then need neither `Link` nor `Curies`.
 */
export function relExpander(
  links: readonly LinkInterface[],
  inherited?: { expand(rel: string): string },
): (rel: string) => string {
  const scope = scopeOf(links);
  return (rel) => {
    const expanded = scope ? expandRel(rel, scope) : rel;
    return expanded === rel && inherited ? inherited.expand(rel) : expanded;
  };
}
