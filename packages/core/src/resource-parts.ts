import type { Action } from './action.ts';
import { type Branded, KIND } from './brand.ts';
import { invalid } from './checks.ts';
import { frozenList, frozenRecord } from './frozen.ts';
import type { Resource } from './resource.ts';

/** `{ ...this }` in a `toJSON` hands the method on, and it would then stand in for a whole document. */
function dropToJson(value: unknown, key: string): unknown {
  return key === 'toJSON' && typeof value === 'function' ? undefined : value;
}

export function copyState(state: { toJSON?: unknown } | undefined): object {
  return typeof state?.toJSON === 'function'
    ? frozenRecord(state.toJSON() ?? null, 'State', dropToJson)
    : frozenRecord(state, 'State');
}

export function checkAction(action: unknown): Action {
  return (action as Branded)?.[KIND] === 'Action' ? (action as Action) : invalid('An action', 'an Action');
}

/** Keeps a relation's shape: one resource, or a list. */
export function copyRelation(value: unknown, rel: string): Resource | readonly Resource[] {
  const check = (child: unknown): Resource =>
    (child as Branded)?.[KIND] === 'Resource'
      ? (child as Resource)
      : invalid(`Embedded "${rel}"`, 'Resources');
  return (value as Branded)?.[KIND] === 'Resource' ? (value as Resource) : frozenList(value, check);
}
