import type { SerializeOptions } from '@links/core';
import { countExpansion, writtenSize } from '@links/plugin-kit';

/** A text up to this long costs less than the link or the identifier that repeats it. */
const SHORT = 96;

/** Counts one more use of a name, a type or an id, which the input may have held only once. */
export function countRepeated(text: string | undefined, options: SerializeOptions | undefined): void {
  if (text && text.length > SHORT) countExpansion(writtenSize(text), 'Repeated names and ids', options);
}
