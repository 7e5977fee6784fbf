import { Resource } from '@links/core';
import { type CeilingOptions, countExpansion, tallyOf, withCeiling } from '../ceiling.ts';
import { writtenSize } from '../written-size.ts';
import { countLinkCopies } from './link-copies.ts';
import { isSlot } from './slots.ts';

/** What a part counts for beside its values. A placeholder too: it is not written, but is reported each time. */
const FRAME_SIZE = 48;

/** Without what it embeds and its actions, which are counted as they are written. */
function ownSize(resource: Resource): number {
  const { state, links, arrayRels, embedded, actions, fields, title, attributes } = resource;
  const names = [...Object.keys(embedded), ...arrayRels, ...actions.map(({ name }) => name)];
  const targets = links.links.map((link) => [link.href, `${link.rels}`, link.attributes]);
  const slots = Object.values(embedded).flat().filter(isSlot);
  return slots.length * FRAME_SIZE + writtenSize([state, targets, names, fields, title, attributes]);
}

function sizeOf(part: object): number {
  return FRAME_SIZE + (Resource.is(part) ? ownSize(part) : writtenSize(part));
}

/**
 * Call it, with options from `withCeiling`, each time that you write out a part that may be shared: an action, or a
 * resource that `embeddedOf` did not give you. From the second time on, its size counts against `maxExpansion`.
 */
export function countRepeat(part: object, options?: CeilingOptions): void {
  const tally = tallyOf(options);
  if (!tally) return;
  tally.written ??= new Set();
  const before = tally.written.size;
  // Most parts are written once, and are never measured.
  if (tally.written.add(part).size > before) return;
  tally.sizes ??= new Map();
  const size = tally.sizes.get(part) ?? sizeOf(part);
  tally.sizes.set(part, size);
  countExpansion(size, 'Shared resources and actions', options);
}

/** Counts the resources of one relation. Formats without lists write the relation beside each. */
export function countEmbedded(rel: string, children: readonly Resource[], options?: CeilingOptions): void {
  if (children.length > 1) countExpansion((children.length - 1) * rel.length, 'Repeated relations', options);
  for (const child of children) countRepeat(child, options);
}

/** For a writer that keeps no count: counts beforehand all that it could write out. */
export function countAhead(root: Resource<object>, given?: CeilingOptions): void {
  const options = withCeiling(given);
  const pending = [root];
  for (let resource = pending.pop(); resource; resource = pending.pop()) {
    countLinkCopies(resource.links.links, options);
    for (const action of resource.actions) countRepeat(action, options);
    for (const [rel, value] of Object.entries(resource.embedded)) {
      const children = Resource.is(value) ? [value] : value.filter((child) => !child.isPlaceholder);
      countEmbedded(rel, children, options);
      for (const child of children) pending.push(child);
    }
  }
}
