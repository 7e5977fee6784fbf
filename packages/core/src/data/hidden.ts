/** A constructor's result becomes `this` in its subclass, which lets that add a private field to any object. */
class Adopter {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: see above
    return target;
  }
}

/**
 * What a frozen value works out on first use, out of sight of `toEqual`, spreading and JSON. A private field of the
 * value's own class would make the types of two copies of this package incompatible, and both a WeakMap and
 * `defineProperty` cost more than all the rest of making a resource. Make one for `target` before freezing it.
 */
export class Hidden extends Adopter {
  #value: unknown;

  /** An object with no such field, such as a Proxy, has it worked out each time. */
  static of<Target extends object, Value>(target: Target, make: (target: Target) => Value): Value {
    if (!(#value in target)) return make(target);
    target.#value ??= make(target);
    return target.#value as Value;
  }
}
