import type { LinkInterface } from '@links/core';
import { type CeilingOptions, countExpansion } from '../ceiling.ts';

/** Many formats write a link once under each of its relations. */
export function countLinkCopies(links: readonly LinkInterface[], options?: CeilingOptions): void {
  // An indexed loop: V8 iterates a frozen array several times more slowly.
  for (let index = 0; index < links.length; index++) {
    const link = links[index] as LinkInterface;
    const copies = link.getRels().length - 1;
    // Readers give a `Link`, which is frozen JSON data. A third party's link may hold anything.
    if (copies > 0 && Object.isFrozen(link.getAttributes()))
      countExpansion(
        copies * JSON.stringify([link.getHref(), link.getAttributes()]).length,
        'Copies of links',
        options,
      );
  }
}
