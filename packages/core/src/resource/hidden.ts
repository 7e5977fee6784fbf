import type { Shape } from './init.ts';
import { Lookup } from './lookup.ts';
import type { Resource } from './resource.ts';

/** A constructor's result becomes `this` in its subclass, which lets that add private fields to any object. */
class Adopter {
  constructor(target: object) {
    // biome-ignore lint/correctness/noConstructorReturn: see above
    return target;
  }
}

/**
 * What a resource keeps out of sight of `toEqual`, spreading and JSON. Private fields of its own class would make the
 * types of two copies of this package incompatible, and a WeakMap or `defineProperty` costs more than all the rest of
 * making it. A clone or a Proxy of a resource has no such fields.
 */
export class Hidden extends Adopter {
  readonly #shape: Shape | undefined;
  #lookup: Lookup | undefined;

  /** Call it before the resource is frozen. */
  constructor(resource: Resource<object>, shape: Shape | undefined) {
    super(resource);
    this.#shape = shape;
  }

  static shapeOf(resource: Resource<object>): Shape | undefined {
    return #shape in resource ? resource.#shape : undefined;
  }

  /** Made on first use. */
  static lookupOf(resource: Resource<object>): Lookup {
    if (!(#lookup in resource)) return new Lookup(resource);
    resource.#lookup ??= new Lookup(resource);
    return resource.#lookup;
  }
}
