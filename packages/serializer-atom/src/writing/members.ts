import { toJsonData } from '@links/plugin-kit';

/** A resource's state or attributes as JSON sees them, from which each member that is written is taken. */
export class Members {
  readonly #left: Map<string, unknown>;

  constructor(members: object | undefined) {
    this.#left = new Map(members && Object.entries(toJsonData(members) as object));
  }

  /** Removes a member and gives it, if `convert` accepts it. */
  take<Value>(key: string, convert: (value: unknown) => Value | undefined): Value | undefined {
    const value = this.#left.has(key) ? convert(this.#left.get(key)) : undefined;
    if (value !== undefined) this.#left.delete(key);
    return value;
  }

  /** The keys that were not taken. */
  get left(): string[] {
    return [...this.#left.keys()];
  }
}
