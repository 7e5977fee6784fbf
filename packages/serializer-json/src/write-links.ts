import { Action, type LinkInterface, type Resource, type SerializeOptions } from '@links/core';
import { countRepeat, warn } from '@links/plugin-kit';
import { ActionNames, relsOf } from './actions.ts';
import { LINKS } from './layout/holders.ts';
import type { JsonObject } from './layout/paths.ts';
import { shapeOf } from './shape.ts';
import { Slots } from './slots.ts';
import { writeAction, writeLink } from './write-entry.ts';
import type { Member } from './write-members.ts';

/** Merges the two lists, each in its own order, as they were mixed in the document. */
function* inDocumentOrder(
  links: readonly LinkInterface[],
  actions: readonly Action[],
  slots: Slots,
): Generator<LinkInterface | Action> {
  let next = 0;
  for (const link of links) {
    while (next < actions.length && slots.indexOf(actions[next] as Action) < slots.indexOf(link))
      yield actions[next++] as Action;
    yield link;
  }
  yield* actions.slice(next);
}

/** The members that hold a resource's actions and these links of it. */
export function writeLinks(
  resource: Resource<object>,
  links: readonly LinkInterface[],
  options?: SerializeOptions,
): Member[] {
  const holders = shapeOf(resource)?.holders ?? [];
  // With no layout to keep and no actions to name, there is only the list.
  if (!holders.length && !resource.actions.length)
    return links.length ? [{ path: LINKS.path, value: links.map((link) => writeLink(link, options)) }] : [];

  const slots = new Slots(holders);
  const names = new ActionNames();
  const self = resource.actions.length ? resource.getLink('self')?.href : undefined;

  function place(entry: JsonObject): void {
    if (!slots.add(entry))
      warn(options, 'lossy', `Left out the link to ${entry.href}: a links object needs a relation`);
  }

  function addAction(action: Action): void {
    countRepeat(action, options);
    if (!slots.restore(action)) {
      const entry = writeAction(action, self, options);
      if (!entry) return;
      place(entry);
    }
    const name = names.take(relsOf(action)[0], action.method);
    if (name !== action.name) warn(options, 'lossy', `Action "${action.name}" will be read as "${name}"`);
  }

  for (const value of inDocumentOrder(links, resource.actions, slots)) {
    if (Action.is(value)) addAction(value);
    else if (!slots.restore(value)) place(writeLink(value, options));
  }
  return slots.members();
}
