import { LinksError, type ParseOptions } from '@links/core';

export type ExpansionOptions = Pick<ParseOptions, 'maxExpansion'>;

/** Recursive readers and writers stay well inside the stack at this depth, whatever `maxDepth` says. */
export const DEEPEST = 1024;

/** Text up to this length may repeat freely: it takes about the memory of the link or record that holds it. */
export const SHORT = 128;

export const DEFAULT_SIZE: number = 2 ** 26;

/** What `base` has added in the read that these options are serving. */
const addedByBase = /* @__PURE__ */ new WeakMap<object, number>();

/** By how much the long relations of that read exceed its whole input. */
const addedByPrefixes = /* @__PURE__ */ new WeakMap<object, number>();

/** Starts a read. Throws `limit` when the input's size, in bytes or characters, is past `maxBytes`. */
export function checkSize(size: number, options?: Pick<ParseOptions, 'maxBytes'>): void {
  // Callers reuse their options, and each document has the whole allowance.
  if (options) {
    addedByBase.delete(options);
    addedByPrefixes.set(options, -size);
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

function count(sums: WeakMap<object, number>, added: number, cause: string, options: ExpansionOptions): void {
  if (added <= SHORT) return;
  const sum = (sums.get(options) ?? 0) + added;
  sums.set(options, sum);
  checkExpansion(sum, cause, options);
}

/** Adds what a base put before one href to the sum for this read. */
export function countBase(added: number, options: ExpansionOptions): void {
  count(addedByBase, added, 'Resolved hrefs', options);
}

/** Adds a relation to the sum for this read: its reader may have put a long prefix before it. */
export function countRel(rel: string, options: ExpansionOptions): void {
  if (rel.length > SHORT && addedByPrefixes.has(options))
    count(addedByPrefixes, rel.length, 'Expanded relations', options);
}

/** True for what V8, SpiderMonkey and JavaScriptCore throw when a string or the stack runs out. */
export function isOverflow(error: unknown): boolean {
  return /string length|size overflow|out of memory|call stack|much recursion/i.test(`${error}`);
}
