import type { Curies, LinkSource, Resource } from '@links/core';
import {
  checkUnfolded,
  type ResourcePart,
  resourceOf,
  setOwn,
  warn,
  warnParts,
  withCuriesInScope,
} from '@links/plugin-kit';
import { hasKeys, mapEmbedded } from '@links/plugin-kit/internal';
import { type HalSerializeOptions, writeLinks } from './write-links.ts';

type Members = Record<string, unknown>;

/** What a profile of HAL writes beside `_links` and `_embedded`. */
export interface ProfileWriter {
  /** Its own keys. State of these names is `lossy`. */
  reserved: readonly string[];
  /** The parts that it carries beside state and embedded resources. The others are `lossy`. */
  carries: readonly ResourcePart[];
  /** The further members of a resource, if it has any. `depth` is 0 for the root. */
  write(resource: Resource<object>, depth: number): Record<string, unknown> | undefined;
}

/** HAL writes relations as they are spelled, so most resources never ask what a prefix means, and need no view. */
function inScope(child: Resource, outer: Curies | undefined, options?: HalSerializeOptions): Resource {
  if (!outer && !child.inheritedCuries) return child;
  const asks =
    child.inheritedCuries || child.arrayRels.length || options?.arrayRels || hasKeys(child.embedded);
  return asks ? withCuriesInScope(child, outer) : child;
}

/**
 * A whole HAL document, with a profile's own members at every level. It still holds the resources' own values:
 * pass it to the kit's `writeJson` or `toJsonData`.
 */
export function writeHalResource(
  source: Resource<object> | LinkSource,
  options?: HalSerializeOptions,
  profile?: ProfileWriter,
): Record<string, unknown> {
  const reserved = ['_links', '_embedded', ...(profile?.reserved ?? [])];
  const carried = { except: ['state', 'embedded', ...(profile?.carries ?? [])] as const };

  function writeResource(resource: Resource, depth: number): Members {
    const { state } = resource;
    const members: Members = { _links: writeLinks(resource, options) };
    for (const key in state) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 makes this form free in a `for…in`, but not `hasOwn`
      if (!Object.prototype.hasOwnProperty.call(state, key)) continue;
      if (reserved.includes(key)) warn(options, 'lossy', `Left out the reserved state key "${key}"`);
      else setOwn(members, key, state[key]);
    }
    warnParts(resource, carried, options);
    const embedded = mapEmbedded(
      resource,
      (child, outer) => writeResource(inScope(child, outer, options), depth + 1),
      options,
    );
    if (embedded) members._embedded = embedded;
    return profile ? Object.assign(members, profile.write(resource, depth)) : members;
  }

  const root = withCuriesInScope(resourceOf(source)) as Resource;
  checkUnfolded(root, options, { carries: carried.except });
  return writeResource(root, 0);
}
