import { isRecord, pointerTo } from '@links/plugin-kit';

export type JsonObject = Record<string, unknown>;

/** The keys that lead from an object to one of its members. */
export type Path = readonly string[];

export function memberOf(value: unknown, key: string): unknown {
  return value && Object.hasOwn(value, key) && isRecord(value) ? value[key] : undefined;
}

/** What a path leads to through objects alone. Only such a member can be taken out of the state, and put back. */
export function valueAt(root: unknown, path: Path): unknown {
  let value = root;
  for (const key of path) value = memberOf(value, key);
  return value;
}

/** A key may have dots of its own, as `@odata.nextLink` has. */
export function pathIn(root: unknown, given: string | Path): Path {
  if (typeof given !== 'string') return [...given];
  return memberOf(root, given) === undefined ? given.split('.') : [given];
}

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

/**
 * Visits all that a path leads to through arrays too: a number picks one member, and any other key goes into each.
 * A way that ends early gives `undefined`.
 */
export function visitPath(
  value: unknown,
  path: Path,
  visit: (end: unknown, at: string) => void,
  at = '',
): void {
  const [key, ...rest] = path;
  if (key === undefined) visit(value, at);
  else if (!Array.isArray(value)) visitPath(memberOf(value, key), rest, visit, pointerTo(at, key));
  else if (isIndex(key)) visitPath(value[Number(key)], rest, visit, pointerTo(at, key));
  else for (const [index, member] of value.entries()) visitPath(member, path, visit, pointerTo(at, index));
}

/** Whether a path leads to a value, or into an empty array, whose members might have had it. */
export function leadsAnywhere(root: unknown, path: Path): boolean {
  let isFound = false;
  let isMissed = false;
  visitPath(root, path, (end) => {
    if (end === undefined) isMissed = true;
    else isFound = true;
  });
  return isFound || !isMissed;
}

/** The JSON pointer of a path that starts at the pointer `at`. */
export function pointerOf(path: Path, at = ''): string {
  return path.reduce<string>(pointerTo, at);
}

/** Things at paths, by their key at one depth. Each object on the way is then copied once. */
export function byKeyAt<Thing extends { path: Path }>(
  things: readonly Thing[],
  depth: number,
): Map<string, Thing[]> {
  const groups = new Map<string, Thing[]>();
  for (const thing of things) {
    const key = thing.path[depth] as string;
    const group = groups.get(key);
    if (group) group.push(thing);
    else groups.set(key, [thing]);
  }
  return groups;
}
