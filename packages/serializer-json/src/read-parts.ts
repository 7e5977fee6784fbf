import { type Action, Link, relKey } from '@links/core';
import { setOwn } from '@links/plugin-kit';
import { relsOf } from './actions.ts';
import type { Holder } from './layout/holders.ts';
import { byKeyAt, type JsonObject, type Path } from './layout/paths.ts';
import { readLinks } from './read-links.ts';
import type { Reading } from './reading.ts';
import type { FilledHolder } from './shape.ts';

/** A document or an item, taken apart. */
export interface Parts {
  readonly state: JsonObject;
  readonly links: Link[];
  readonly actions: Action[];
  readonly holders: readonly FilledHolder[];
  readonly derivedLinks: Link[];
  readonly notInState: string[];
}

/**
 * A copy of an object without the members at these paths, nor the objects that they leave empty. `changed` hears of
 * each of its own members that is cut or gone.
 */
function without(
  object: JsonObject,
  members: readonly { path: Path }[],
  depth: number,
  changed?: string[],
): JsonObject {
  const groups = byKeyAt(members, depth);
  const rest: JsonObject = {};
  for (const key of Object.keys(object)) {
    const inner = groups.get(key);
    if (!inner) {
      setOwn(rest, key, object[key]);
      continue;
    }
    changed?.push(key);
    if (inner.some(({ path }) => path.length === depth + 1)) continue;
    const left = without(object[key] as JsonObject, inner, depth + 1);
    if (Object.keys(left).length) setOwn(rest, key, left);
  }
  return rest;
}

/** Takes the links and actions in these holders out of the object at the pointer `at`, and its items. */
export function readParts(
  object: JsonObject,
  found: readonly Holder[],
  items: Path | undefined,
  at: string,
  reading: Reading,
): Parts {
  reading.countHolders(found.length);
  const holders = readLinks(object, found, at, reading.options);
  const links: Link[] = [];
  const actions: Action[] = [];
  for (const { entries } of holders) {
    for (const { value } of entries) {
      if (Link.is(value)) links.push(value);
      else actions.push(value);
    }
  }
  const notInState: string[] = [];
  const state = without(object, items ? [...found, { path: items }] : found, 0, notInState);
  // Each item keeps this list, and a copy has none of the spare room that `push` leaves.
  return { state, links, actions, holders, derivedLinks: [], notInState: notInState.slice() };
}

/** Adds links that were worked out from the state, but for the relations that it has already. Gives those added. */
export function addDerived({ links, actions, derivedLinks }: Parts, derived: Link[]): Link[] {
  if (!derived.length) return derived;
  const own = [...links.flatMap(({ rels }) => rels), ...actions.flatMap(relsOf)];
  const taken = new Set(own.map((rel) => relKey(rel)));
  const added = derived.filter(({ rels }) => !taken.has(relKey(rels[0] as string)));
  for (const link of added) {
    links.push(link);
    derivedLinks.push(link);
  }
  return added;
}
