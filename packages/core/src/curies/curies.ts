import { type Branded, KIND } from '../data/brand.ts';
import { hrefText } from '../data/checks.ts';
import { frozenRecord } from '../data/frozen.ts';
import { Link } from '../link/link.ts';
import { checkRel, foldCase, type KeyOf } from '../link/relations.ts';
import { LinksError } from '../links-error.ts';
import { type CurieScope, expandRel, LONGEST_TEMPLATE, templateOf } from './scope.ts';

/** A document has few distinct relations. The limit keeps a long-lived value from growing with each lookup. */
const MOST_REMEMBERED = 256;

/** A relation URI as a CURIE of a prefix, if that fits it. It takes no longer than the URI is. */
function compactRel(uri: string, scope: CurieScope, prefix: string): string | undefined {
  const template = scope[prefix] as string;
  if (checkRel(uri).length + '{rel}'.length <= template.length) return;
  const [before = '', after = ''] = template.split('{rel}');
  const reference = uri.slice(before.length, uri.length - after.length);
  const curie = `${prefix}:${reference}`;
  if (reference && foldCase(expandRel(curie, scope)) === foldCase(uri)) return curie;
}

/** A spelling that all those of a relation share: its URI, or under a long template, its CURIE. */
function sharedSpelling(rel: string, { scope, longPrefix }: Curies): string {
  if (!longPrefix) return expandRel(rel, scope);
  const template = templateOf(rel, scope) ?? '';
  if (template.length > LONGEST_TEMPLATE) {
    const isLongOne = foldCase(rel.slice(0, rel.indexOf(':'))) === foldCase(longPrefix);
    if (isLongOne && template === scope[longPrefix]) return rel;
    throw new LinksError('limit', `Only one CURIE may be over ${LONGEST_TEMPLATE} characters`);
  }
  const uri = expandRel(rel, scope);
  return compactRel(uri, scope, longPrefix) ?? uri;
}

/** Each item of a page has the same few relations, so their keys are worked out once. */
function rememberingKeys(curies: Curies): KeyOf {
  const keys = new Map<string, string>();
  return (rel) => {
    let key = keys.get(rel);
    if (key === undefined) {
      key = foldCase(sharedSpelling(rel, curies));
      if (keys.size < MOST_REMEMBERED) keys.set(rel, key);
    }
    return key;
  };
}

/**
 * Prefixes that abbreviate relation URIs.
 *
 * @example
 * new Curies({ shop: 'https://example.com/rels/{rel}' }).expand('shop:order');
 */
export class Curies {
  /** Templates by prefix, the inherited ones included. */
  declare readonly prefixes: Readonly<Record<string, string>>;
  /** @internal */
  declare readonly scope: CurieScope;
  /** @internal */
  declare readonly longPrefix: string | undefined;
  /** @internal */
  declare readonly keyOf: KeyOf;

  /** A prefix in `prefixes` hides the same one in `inherited`. */
  constructor(prefixes?: Readonly<Record<string, string>>, inherited?: Curies) {
    const own = frozenRecord(prefixes, 'Prefixes', hrefText);
    const scope: CurieScope = Object.assign(Object.create(null), own);
    if (inherited) {
      // Set afterwards: a frozen prototype would refuse the assignment of a prefix that it has.
      Object.setPrototypeOf(scope, inherited.scope);
      let all: CurieScope | undefined;
      // Merged on first use: a document may have many resources under many prefixes.
      const merge = (): CurieScope => (all ??= Object.freeze({ ...inherited.prefixes, ...own }));
      Object.defineProperty(this, 'prefixes', { get: merge, enumerable: true });
    } else {
      this.prefixes = own;
    }
    Object.defineProperty(this, 'scope', { value: Object.freeze(scope) });
    const long = Object.keys(own).find((prefix) => (own[prefix] as string).length > LONGEST_TEMPLATE);
    Object.defineProperty(this, 'longPrefix', { value: long ?? inherited?.longPrefix });
    Object.defineProperty(this, 'keyOf', { value: rememberingKeys(this) });
    Object.freeze(this);
  }

  /** Like `instanceof`, but true across copies of this package. */
  static is(value: unknown): value is Curies {
    return (value as Branded)?.[KIND] === 'Curies';
  }

  /** The URI of a compact relation. Any other relation is given back. */
  expand(rel: string): string {
    return expandRel(rel, this.scope);
  }

  /** A relation URI under the first prefix that fits it. Any other relation is given back. */
  compact(rel: string): string {
    for (const prefix of Object.keys(this.prefixes)) {
      const curie = compactRel(rel, this.scope, prefix);
      if (curie) return curie;
    }
    return rel;
  }

  /** The `curies` links that declare these prefixes. */
  getLinks(): Link[] {
    return Object.entries(this.prefixes).map(([name, template]) => new Link(template, 'curies', { name }));
  }

  /** @internal */
  get [KIND](): string {
    return 'Curies';
  }
}

/**
 * The same string for all the spellings of one relation, as lookups compare them: without case, and with a CURIE
 * expanded.
 *
 * @example
 * relKey('shop:Order', resource.curies) === relKey('https://example.com/rels/order');
 */
export function relKey(rel: string, curies?: Curies): string {
  return (curies?.keyOf ?? foldCase)(rel);
}
