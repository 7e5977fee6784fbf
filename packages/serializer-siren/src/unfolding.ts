import type { ParseOptions } from '@links/core';
import { countExpansion, withCeiling, writtenSize } from '@links/plugin-kit';
import type { Members } from './vocabulary.ts';

/** An entity may stand in this many places, however large it is. */
const FREE_COPIES = 100;

/** Below the usual ceiling, since the caller's own code walks the result with none. */
const MAX_EXPANSION = 2 ** 23;

/**
 * Counts each sub-entity, without those below it, for all the places that it stands in. One under several relations
 * is a shared resource, so two relations at every depth double the tree with each level.
 */
export function unfoldingCounter(
  options?: ParseOptions,
): (entity: Members, copies: number, at: string) => void {
  const ceiling = withCeiling({ maxExpansion: options?.maxExpansion ?? MAX_EXPANSION });
  return (entity, copies, at) => {
    if (copies <= FREE_COPIES) return;
    const own = entity.href == null ? { ...entity, entities: undefined } : entity;
    countExpansion(copies * writtenSize(own), 'Sub-entities under several relations', ceiling, at);
  };
}
