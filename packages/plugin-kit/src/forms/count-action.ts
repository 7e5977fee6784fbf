import type { Action, SerializeOptions } from '@links/core';
import { countExpansion } from '../ceiling.ts';
import { countRepeat } from '../writing/repeats.ts';
import { writtenSize } from '../written-size.ts';

/**
 * Counts an action against `maxExpansion` as it is written: resources may share it, and the `target` of one with no
 * href of its own repeats its resource's.
 */
export function countAction(action: Action, target: string | undefined, options?: SerializeOptions): void {
  countRepeat(action, options);
  if (target !== action.href) countExpansion(writtenSize(target), 'Implied targets', options);
}
