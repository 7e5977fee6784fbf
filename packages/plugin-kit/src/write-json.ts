import { LinksError } from '@links/core';
import { DEEPEST } from './deepest.ts';
import { pointerTo } from './records.ts';

/** Writes the value again, slowly, to throw an error that names the place where `JSON.stringify` gave up. */
function explainFailure(root: unknown, rootAt: string): never {
  const ancestors: { value: unknown; at: string }[] = [];
  let at = rootAt;
  try {
    JSON.stringify(root, function (this: unknown, key: string, value: unknown): unknown {
      while (ancestors.length && ancestors.at(-1)?.value !== this) ancestors.pop();
      const parent = ancestors.at(-1);
      at = parent ? pointerTo(parent.at, key) : rootAt;
      if (typeof value === 'bigint')
        throw new LinksError('invalid', `JSON cannot hold the bigint at ${at}`, { at });
      if (typeof value !== 'object' || !value) return value;
      if (ancestors.some((ancestor) => ancestor.value === value)) {
        throw new LinksError('invalid', `JSON cannot hold the cycle at ${at}`, { at });
      }
      if (ancestors.push({ value, at }) > DEEPEST) {
        throw new LinksError('limit', `The value is deeper than ${DEEPEST} levels`, { at });
      }
      return value;
    });
  } catch (cause) {
    if (LinksError.is(cause)) throw cause;
    throw new LinksError('invalid', `Cannot write JSON after "${at}": ${cause}`, { at, cause });
  }
  throw new LinksError('invalid', 'The value has no JSON form');
}

/**
 * `JSON.stringify`, but a bigint, a cycle or a failing `toJSON` is a `LinksError` that names the place.
 * For a part of a document, `at` is that part's JSON pointer.
 */
export function writeJson(value: unknown, at = ''): string {
  try {
    const text: string | undefined = JSON.stringify(value);
    if (text !== undefined) return text;
  } catch {
    // Explained below.
  }
  return explainFailure(value, at);
}
