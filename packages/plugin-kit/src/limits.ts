import { LinksError, type ParseOptions } from '@links/core';

export type ExpansionOptions = Pick<ParseOptions, 'maxExpansion'>;

/** Recursive readers and writers stay well inside the stack at this depth, whatever `maxDepth` says. */
export const DEEPEST = 1024;

/** Text up to this length may repeat freely: it takes about the memory of the link or record that holds it. */
export const SHORT = 128;

export const DEFAULT_SIZE: number = 2 ** 26;

/** What `base` has added in the read that these options are serving. */
const addedByBase = /* @__PURE__ */ new WeakMap<object, number>();

/** What counts the relations of that read, if `startDocument` began it. */
const relCounters = /* @__PURE__ */ new WeakMap<object, (rels: readonly string[]) => void>();

/** Starts a read. Throws `limit` when the input's size, in bytes or characters, is past `maxBytes`. */
export function checkSize(size: number, options?: Pick<ParseOptions, 'maxBytes'>): void {
  // Callers reuse their options, and each document has the whole allowance.
  if (options) {
    addedByBase.delete(options);
    relCounters.delete(options);
  }
  const maxBytes = options?.maxBytes ?? DEFAULT_SIZE;
  if (size > maxBytes) throw new LinksError('limit', `The input is past maxBytes (${maxBytes})`);
}

/** Throws `limit` when a nesting level is past `maxDepth`. The root is level 1. */
export function checkDepth(
  depth: number,
  options?: Pick<ParseOptions, 'maxDepth'>,
  at?: number | string,
): void {
  const maxDepth = Math.min(options?.maxDepth ?? 256, DEEPEST);
  if (depth > maxDepth) throw new LinksError('limit', `The input is past maxDepth (${maxDepth})`, { at });
}

/**
 * Throws `limit` when a number of characters is past `maxExpansion`. It remembers nothing, and is only for a product
 * that the model does not show, such as the cells of a table.
 *
 * @example
 * checkExpansion(rows.length * heading.length, 'Repeated headings', options);
 */
export function checkExpansion(size: number, cause: string, options?: ExpansionOptions): void {
  const maxExpansion = options?.maxExpansion ?? DEFAULT_SIZE;
  if (size > maxExpansion) throw new LinksError('limit', `${cause} are past maxExpansion (${maxExpansion})`);
}

/**
 * Throws `limit` when a document has more records than a sixteenth of `maxExpansion`. `readJson`, `readXml` and
 * `readData` call it; any other reader does so itself.
 */
export function checkCount(records: number, options?: ExpansionOptions): void {
  checkExpansion(records * 16, 'The lists of the input', options);
}

/**
 * `checkExpansion` for long texts that may be copies of one. A string has no identity, so they may as well be the
 * input's own: they are allowed what an input can hold, however low `maxExpansion` is.
 */
export function checkLongTexts(size: number, options?: ExpansionOptions): void {
  if (size > DEFAULT_SIZE) checkExpansion(size, 'The repeated texts of the document', options);
}

/** Adds what a base put before one href to the sum for this read. */
export function countBase(added: number, options: ExpansionOptions): void {
  if (added <= SHORT) return;
  const sum = (addedByBase.get(options) ?? 0) + added;
  addedByBase.set(options, sum);
  checkExpansion(sum, 'Resolved hrefs', options);
}

/**
 * `checkSize`, for a document whose reader may be a plugin that puts a long prefix before each relation. What its long
 * relations have beyond the input's size counts against `maxExpansion`.
 */
export function startDocument(size: number, options?: ParseOptions): void {
  checkSize(size, options);
  let added = -size;
  function countRels(rels: readonly string[]): void {
    // Indexed, because V8 iterates a frozen array several times more slowly.
    for (let index = 0; index < rels.length; index++) {
      const { length } = rels[index] as string;
      if (length <= SHORT) continue;
      added += length;
      checkExpansion(added, 'Expanded relations', options);
    }
  }
  if (options) relCounters.set(options, countRels);
}

/** Adds a link's relations to the sum that `startDocument` began, if it did. */
export function countRels(rels: readonly string[], options: ExpansionOptions): void {
  relCounters.get(options)?.(rels);
}

/** True for what V8, SpiderMonkey and JavaScriptCore throw when a string or the stack runs out. */
export function isOverflow(error: unknown): boolean {
  return /string length|size overflow|out of memory|call stack|much recursion/i.test(`${error}`);
}
