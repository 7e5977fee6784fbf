// A body of which nothing is read would pass for a request to change nothing.
import type { Action, ParseOptions } from '@links/core';
import { warn } from '@links/plugin-kit';

export function hasValues(record: object, { fields }: Action): boolean {
  return fields.some(({ name }) => Object.hasOwn(record, name));
}

/** For a body that is not empty. `cure` says what may be wrong with it. */
export function warnIfNoValues(values: object, action: Action, options: ParseOptions, cure?: string): void {
  if (!action.fields.length || hasValues(values, action)) return;
  warn(options, 'missing', `The body has none of the action's fields${cure ? `: ${cure}` : ''}`);
}
