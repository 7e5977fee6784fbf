import type { ParseOptions } from '@links/core';
import { checkDensity } from '@links/plugin-kit';
import type { Linker } from './derived/linker.ts';
import type { JsonPaths } from './layout/page.ts';

/** A holder is remembered for the writer, so with its link it takes the memory of this many parts. */
const HOLDER_PARTS = 2;

/** One call of the reader. */
export class Reading {
  readonly options: ParseOptions & JsonPaths;
  readonly linker: Linker | undefined;
  readonly #length: number;
  #holders = 0;

  constructor(input: unknown, options: ParseOptions & JsonPaths, linker?: Linker) {
    this.options = options;
    this.linker = linker;
    this.#length =
      typeof input === 'string' ? input.length : ArrayBuffer.isView(input) ? input.byteLength : Infinity;
  }

  /** Throws `limit` for text that is little else than holders, such as `"a":"b"` in a `links` object. */
  countHolders(count: number): void {
    this.#holders += count;
    checkDensity(this.#holders * HOLDER_PARTS, this.#length, this.options);
  }
}
