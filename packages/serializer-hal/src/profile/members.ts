import type { ParseOptions } from '@links/core';
import { isRecord, pointerTo, warn } from '@links/plugin-kit';

type JsonObject = Record<string, unknown>;

export function skip(at: string, reason: string, options?: ParseOptions): void {
  warn(options, 'invalid', `Skipped ${at}. ${reason}`, at);
}

/**
 * Walks `_links` or `_embedded`: an object that maps each relation to one object or to an array of them.
 * Places are worked out only when someone listens for warnings.
 */
export function forEachMember(
  value: unknown,
  at: string,
  options: ParseOptions | undefined,
  visit: (member: JsonObject, rel: string, at: string) => void,
  startArray: (rel: string) => void,
): void {
  const visitObject = (member: unknown, rel: string, place: string): void => {
    if (isRecord(member)) visit(member, rel, place);
    else if (member !== undefined) skip(place, 'It must be an object', options);
  };
  if (!isRecord(value)) {
    // Serializers write `null` for none, and PHP writes an empty map as `[]`.
    if (value != null && !(Array.isArray(value) && !value.length)) visitObject(value, '', at);
    return;
  }
  for (const rel of Object.keys(value)) {
    const members = value[rel];
    const place = options?.onWarning ? pointerTo(at, rel) : at;
    if (Array.isArray(members)) {
      startArray(rel);
      for (const [index, member] of members.entries()) visitObject(member, rel, `${place}/${index}`);
    } else {
      visitObject(members, rel, place);
    }
  }
}
