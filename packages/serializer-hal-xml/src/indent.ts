import type { SerializeOptions } from '@links/core';
import { countExpansion } from '@links/plugin-kit';

/** Ordinary documents are no deeper. Past it, depth times lines could be far more than the document itself. */
const ORDINARY_DEPTH = 8;

/** The white space before one line at this depth. */
export function indentAt(depth: number, options?: SerializeOptions): string {
  if (depth > ORDINARY_DEPTH) countExpansion(depth * 2, 'Deeply indented lines', options);
  return '  '.repeat(depth);
}
