import { checkString } from './checks.ts';
import { listOf } from './frozen.ts';

export function checkRel(rel: unknown): string {
  return checkString(rel, 'A relation');
}

/** RFC 8288 2.1: relation types compare without case. */
export function relKey(rel: string): string {
  return checkRel(rel).toLowerCase();
}

/** A frozen list of distinct relations, each in its first spelling. */
export function copyRels(rels: unknown): readonly string[] {
  const seen = new Set<string>();
  const distinct = listOf(rels ?? []).filter((rel) => seen.size < seen.add(relKey(rel as string)).size);
  return Object.freeze(distinct as string[]);
}
