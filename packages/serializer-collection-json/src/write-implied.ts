import type { Action, SerializeOptions } from '@links/core';
import { warn } from '@links/plugin-kit';
import { targetsSelf } from './write-actions.ts';

const DETAILS = ['title', 'contentType', 'fields', 'attributes'] as const;

/** The actions that a reader will infer from the template, which are therefore never written. */
export class ImpliedActions {
  /** Each with its `DETAILS` as JSON, once they are needed. */
  readonly #implied: Map<Action, string[] | undefined>;
  /** Items that were read share their actions, and each is compared once. */
  readonly #compared = new Set<Action>();

  constructor(implied: readonly Action[]) {
    this.#implied = new Map(implied.map((action) => [action, undefined]));
  }

  /** The actions that will not be inferred. What the others say beyond the inferred ones is `lossy`. */
  without(actions: readonly Action[], self: string | undefined, options?: SerializeOptions): Action[] {
    const unmatched = new Set(this.#implied.keys());
    return actions.filter((action) => {
      const match = [...unmatched].find(
        ({ name, method }) => name === action.name && method === action.method,
      );
      if (!match || !targetsSelf(action, self)) return true;
      unmatched.delete(match);
      this.#warnDetails(action, match, options);
      return false;
    });
  }

  #warnDetails(action: Action, match: Action, options?: SerializeOptions): void {
    if (!options?.onWarning || this.#compared.has(action)) return;
    this.#compared.add(action);
    const details = this.#implied.get(match) ?? DETAILS.map((key) => JSON.stringify(match[key]));
    this.#implied.set(match, details);
    for (const [index, key] of DETAILS.entries()) {
      if (action[key] !== undefined && JSON.stringify(action[key]) !== details[index])
        warn(options, 'lossy', `Left out the ${key} of action "${action.name}": it is only implied`);
    }
  }
}
