import type { ParseOptions } from '@links/core';

/**
 * A header of the `headers` option, which is a `Headers` or a plain object with names in any case. `name` is lower
 * case. Several values are joined with commas.
 *
 * @example
 * const total = readHeader('x-total-count', options);
 */
export function readHeader(name: string, options?: ParseOptions): string | undefined {
  const headers = options?.headers;
  if (typeof headers?.get === 'function') return headers.get(name) ?? undefined;
  const values = Object.entries<unknown>(headers ?? {}).flatMap(([key, value]) =>
    key.toLowerCase() === name ? (value ?? []) : [],
  );
  return values.length ? values.join(', ') : undefined;
}
