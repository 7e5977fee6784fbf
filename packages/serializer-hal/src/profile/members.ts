import type { ParseOptions } from '@links/core';
import { isRecord, pointerTo, warn } from '@links/plugin-kit';

export function skip(at: string, reason: string, options?: ParseOptions): void {
  warn(options, 'invalid', `Skipped ${at}. ${reason}`, at);
}

/** The pointer of a member. It is worked out only when someone listens for warnings. */
export function placeOf(parent: string, key: string | number, options?: ParseOptions): string {
  return options?.onWarning ? pointerTo(parent, key) : parent;
}

/** True for an object. Anything else that is present is reported. */
export function acceptObject(
  value: unknown,
  at: string,
  options?: ParseOptions,
): value is Record<string, unknown> {
  const isObject = isRecord(value);
  if (!isObject && value !== undefined) skip(at, 'It must be an object', options);
  return isObject;
}

/** The relations in `_links` or `_embedded`. Serializers write `null` for none, and PHP writes `[]`. */
export function relsIn(value: unknown, at: string, options?: ParseOptions): string[] {
  if (value === null || (Array.isArray(value) && !value.length)) return [];
  return acceptObject(value, at, options) ? Object.keys(value) : [];
}
