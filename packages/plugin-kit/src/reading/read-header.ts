import type { ParseOptions } from '@links/core';

/**
 * A header of the `headers` option, which is a `Headers` or a plain object with names in any case. `name` is lower
 * case. A list of values is joined with commas.
 *
 * @example
 * const total = readHeader('x-total-count', options);
 */
export function readHeader(name: string, options?: ParseOptions): string | undefined {
  const headers = options?.headers;
  if (typeof headers?.get === 'function') return headers.get(name) ?? undefined;
  return Object.entries<unknown>(headers ?? {})
    .find(([key]) => key.toLowerCase() === name)?.[1]
    ?.toString();
}
