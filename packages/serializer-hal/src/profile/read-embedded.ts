import type { ParseOptions, Resource } from '@links/core';
import { acceptObject, placeOf, relsIn } from './members.ts';

/**
 * Reads the value of `_embedded`, which is at the JSON pointer `at`, and keeps each relation's shape.
 * `readResource` reads one member. Members that are not objects are skipped with a warning.
 */
export function readEmbedded(
  value: unknown,
  at: string,
  readResource: (member: Record<string, unknown>, at: string) => Resource<object>,
  options?: ParseOptions,
): Record<string, Resource<object> | Resource<object>[] | undefined> | undefined {
  if (value === undefined) return;
  const read = (member: unknown, place: string): Resource<object> | undefined =>
    acceptObject(member, place, options) ? readResource(member, place) : undefined;
  const embedded = Object.create(null);
  for (const rel of relsIn(value, at, options)) {
    const members = (value as Record<string, unknown>)[rel];
    const place = placeOf(at, rel, options);
    embedded[rel] = Array.isArray(members)
      ? members.map((member, index) => read(member, placeOf(place, index, options))).filter(Boolean)
      : read(members, place);
  }
  return embedded;
}
