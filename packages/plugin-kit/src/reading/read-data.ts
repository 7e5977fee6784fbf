import { LinksError, type ParseOptions } from '@links/core';
import { isPlainObject } from '@links/core/internal';
import { checkCount, checkDepth } from '../limits.ts';
import { isRecord, isScalar, pointerTo, setOwn } from '../records.ts';

/**
 * What the parser of another syntax gave, as `readJson` would give it: a copy within the limits, whose only bigints are
 * those outside ±(2^53−1). Throws `invalid` for what JSON lacks, such as `NaN`, a `Date`, a `Set` or bytes, since
 * other formats would change it.
 *
 * @example
 * const root = readData(YAML.parse(readText(input, options), { intAsBigInt: true }), options);
 */
export function readData(root: unknown, options?: ParseOptions): unknown {
  const seen = new Set<unknown>();
  let records = 0;

  function copy(value: unknown, at: string, depth: number, isCounted: boolean): unknown {
    if (isCounted) checkCount(++records, options);
    if (typeof value === 'bigint' && Number.isSafeInteger(Number(value))) return Number(value);
    if (value === null || isScalar(value)) return value;
    if (!Array.isArray(value) && !(isRecord(value) && isPlainObject(value))) {
      const what = typeof value === 'object' ? `an instance of ${value.constructor?.name}` : String(value);
      const message = `The input has ${what}, which is not JSON data: write it as text, a list or an object`;
      throw new LinksError('invalid', message, { at });
    }
    checkDepth(depth, options, at);
    // The input's size does not bound what an alias repeats, so there each value counts as a record.
    const isRepeat = seen.has(value);
    seen.add(value);
    const copyOf = (member: unknown, key: string | number): unknown => {
      const isListed = typeof key === 'number' && typeof member === 'object' && !!member;
      return copy(member, pointerTo(at, key), depth + 1, isRepeat || isListed);
    };
    if (Array.isArray(value)) return Array.from(value, copyOf);
    const members: Record<string, unknown> = {};
    for (const [key, member] of Object.entries(value)) setOwn(members, key, copyOf(member, key));
    return members;
  }

  return copy(root, '', 1, false);
}
