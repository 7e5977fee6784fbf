import { checkString } from '../data/checks.ts';
import { listOf } from '../data/frozen.ts';
import type { Link } from './link.ts';

/** Gives the same string for all the spellings of one relation. */
export type KeyOf = (rel: string) => string;

export function checkRel(rel: unknown): string {
  return checkString(rel, 'A relation');
}

/** A longer relation is compared as it is spelled: a document can give one huge name to each of its links. */
const LONGEST_FOLDED = 2000;

/** RFC 8288 2.1: relation types compare without case. */
export function foldCase(rel: string): string {
  return checkRel(rel).length > LONGEST_FOLDED ? rel : rel.toLowerCase();
}

/** Nearly every resource has a `self` link, and freezing a list for each would be half the cost of making it. */
const SELF: readonly string[] = /* @__PURE__ */ Object.freeze(['self']);

/** A frozen list of distinct relations, each in its first spelling. */
export function copyRels(rels: unknown): readonly string[] {
  if (typeof rels === 'string') return rels === 'self' ? SELF : Object.freeze([rels]);
  const spellings = new Map<string, string>();
  for (const rel of listOf(rels ?? []) as string[]) {
    const key = foldCase(rel);
    if (!spellings.has(key)) spellings.set(key, rel);
  }
  return Object.freeze([...spellings.values()]);
}

/** Whether a link has the relation of this key. Indexed, because V8 runs a frozen array's methods slowly. */
export function hasRel({ rels }: Link, key: string, keyOf: KeyOf): boolean {
  for (let index = 0; index < rels.length; index++) if (keyOf(rels[index] as string) === key) return true;
  return false;
}

/** The first of a provider's links whose `anchor` does not say that it is about another resource (RFC 8288 3.2). */
export function firstOwn(links: Link[], provider: { getLinksByRel(rel: string): Link[] }): Link | undefined {
  if (!links[0]?.attributes.anchor) return links[0];
  const isAbout = (self: string | undefined, { attributes: { anchor } }: Link) => !anchor || anchor === self;
  const self = provider.getLinksByRel('self').find((link) => isAbout(link.href, link))?.href;
  return links.find((link) => isAbout(self, link));
}
