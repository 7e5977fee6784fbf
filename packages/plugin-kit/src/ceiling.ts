import { LinksError, type SerializeOptions } from '@links/core';

/** The part of `ParseOptions` and `SerializeOptions` that the ceiling reads. */
export type CeilingOptions = Pick<SerializeOptions, 'maxExpansion'>;

/** What one call of a reader or a writer has added to its input. It travels in that call's own copy of the options. */
export interface Tally {
  size: number;
  /** The parts that were written so far, and the sizes of those that were written again. */
  written?: Set<object>;
  sizes?: Map<object, number>;
}

/** What a resource or a link counts for beside its text. */
const PART_SIZE = 128;

/** Ordinary documents spend more characters than this on each of their parts. */
const DENSE = 15;

export function tallyOf(options: CeilingOptions | undefined): Tally | undefined {
  return (options as { tally?: Tally } | undefined)?.tally;
}

/**
 * The options for one call of a reader or a writer. All that is counted with them, by you or by the kit, adds up
 * against `maxExpansion`. Options that count already are given back.
 *
 * @example
 * const parse = (input, given) => readDocument(input, withCeiling(given));
 */
export function withCeiling<Options extends CeilingOptions>(options: Options | undefined): Options {
  if (tallyOf(options)) return options as Options;
  // With their prototype, for an `onWarning` that is a method of a class.
  return { __proto__: Object.getPrototypeOf(options ?? {}), tally: { size: 0 }, ...options } as never;
}

/**
 * Counts characters that are made by repeating a part of the input, and throws `limit` past `maxExpansion`. Call it
 * before making them. Without `withCeiling`, `size` is judged alone.
 *
 * @example
 * countExpansion(rows.length * heading.length, 'Repeated headings', options);
 */
export function countExpansion(
  size: number,
  cause: string,
  options?: CeilingOptions,
  at?: number | string,
): void {
  const tally = tallyOf(options) ?? { size: 0 };
  const maxExpansion = options?.maxExpansion ?? 2 ** 26;
  tally.size += size;
  if (tally.size > maxExpansion)
    throw new LinksError('limit', `${cause} are too large for maxExpansion (${maxExpansion})`, {
      at,
    });
}

/**
 * Throws `limit` for input such as `[{},{},…]`, whose parts take far more memory than their text. `parts` is how
 * many resources, links or relations a text of this `length` has given so far.
 */
export function checkDensity(parts: number, length: number, options?: CeilingOptions): void {
  // Judged alone, so that it can be called again with each part.
  if (parts * DENSE > length)
    countExpansion(parts * PART_SIZE, 'Dense parts', { maxExpansion: options?.maxExpansion });
}
