import type { SerializeOptions } from '@links/core';
import { isRecord, setOwn, toJsonData, warn } from '@links/plugin-kit';
import { type JsonObject, memberOf, type Path, pointerOf } from './layout/paths.ts';

/** A value, and where it goes in the document. */
export interface Member {
  readonly path: Path;
  readonly value: unknown;
}

const DISPLACED = 'is left out: the links or the items go there';

export function warnState(path: Path, loss: string, options?: SerializeOptions): void {
  warn(options, 'lossy', `State key "${path.join('.')}" ${loss}`);
}

/** The object that holds a member. Each object on the way is the state's, so it is copied, and only once. */
function parentIn(
  root: JsonObject,
  path: Path,
  copies: Set<unknown>,
  options?: SerializeOptions,
): JsonObject {
  let parent = root;
  for (const [depth, key] of path.slice(0, -1).entries()) {
    const own = memberOf(parent, key);
    if (!copies.has(own)) {
      const at = path.slice(0, depth + 1);
      const data = toJsonData(own, pointerOf(at));
      if (own !== undefined && !isRecord(data)) warnState(at, DISPLACED, options);
      setOwn(parent, key, isRecord(data) ? data : {});
      copies.add(parent[key]);
    }
    parent = parent[key] as JsonObject;
  }
  return parent;
}

/** A copy of the state with these members set. What it had in their places is `lossy`. */
export function withMembers(
  state: object,
  members: readonly Member[],
  options?: SerializeOptions,
): JsonObject {
  const root: JsonObject = { ...state };
  let copies: Set<unknown> | undefined;
  for (const { path, value } of members) {
    if (value === undefined) continue;
    let parent = root;
    if (path.length > 1) {
      copies ??= new Set();
      parent = parentIn(root, path, copies, options);
    }
    const key = path[path.length - 1] as string;
    if (Object.hasOwn(parent, key) && parent[key] !== undefined) warnState(path, DISPLACED, options);
    setOwn(parent, key, value);
  }
  return root;
}
