import type { ParseOptions, Resource } from '@links/core';
import { forEachMember } from './members.ts';

/**
 * Reads the value of `_embedded`, which is at the JSON pointer `at`, and keeps each relation's shape.
 * `readResource` reads one member. Members that are not objects are skipped with a warning.
 */
export function readEmbedded(
  value: unknown,
  at: string,
  readResource: (member: Record<string, unknown>, at: string) => Resource<object>,
  options?: ParseOptions,
): Record<string, Resource<object> | Resource<object>[]> | undefined {
  if (value === undefined) return;
  const embedded: Record<string, Resource<object> | Resource<object>[]> = Object.create(null);
  const add = (member: Record<string, unknown>, rel: string, place: string): void => {
    const resource = readResource(member, place);
    if (embedded[rel]) (embedded[rel] as Resource<object>[]).push(resource);
    else embedded[rel] = resource;
  };
  forEachMember(value, at, options, add, (rel) => {
    embedded[rel] = [];
  });
  return embedded;
}
