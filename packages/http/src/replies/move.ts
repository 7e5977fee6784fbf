import { Action, type Field, Link, LinkSet, Resource, type SerializeOptions } from '@links/core';
import { checkDepth, countExpansion, withCeiling } from '@links/plugin-kit';
import { hrefUnder, linkUnder } from './base.ts';

/** Writers have their own, lower limits: this one only guards the stack. */
const DEPTH_LIMIT = { maxDepth: 1024 };

function isPlainObject(value: object): boolean {
  const prototype = Object.getPrototypeOf(value);
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Puts the parts of one reply under a prefix. A part that is shared is moved once, and stays shared. */
class Mover {
  readonly #prefix: string;
  readonly #options: SerializeOptions;
  readonly #moved = new Map<object, unknown>();

  constructor(prefix: string, options: SerializeOptions) {
    this.#prefix = prefix;
    this.#options = withCeiling(options);
  }

  /** A part with its hrefs moved, or the same part if it has none to move. */
  move<Part>(part: Part, depth: number): Part {
    if (typeof part !== 'object' || !part) return part;
    const known = this.#moved.get(part);
    if (known) return known as Part;
    const moved = this.#copy(part, depth);
    this.#moved.set(part, moved);
    return moved as Part;
  }

  readonly #href = (href: string): string => {
    const moved = hrefUnder(this.#prefix, href);
    countExpansion(moved.length - href.length, 'Hrefs under base', this.#options);
    return moved;
  };

  #copy(part: object, depth: number): unknown {
    if (Link.is(part)) return linkUnder(part, this.#href);
    if (Resource.is(part)) return this.#resource(part, depth);
    if (LinkSet.is(part)) return new LinkSet([...part.links].map((link) => this.move(link, depth)));
    if (Action.is(part)) return this.#action(part);
    return Array.isArray(part) || isPlainObject(part) ? this.#members(part, depth) : part;
  }

  #resource(resource: Resource, depth: number): Resource {
    const moved = resource.with({
      links: this.move(resource.links, depth),
      embedded: this.move(resource.embedded, depth),
      actions: this.move(resource.actions, depth),
      // A shape knows a link or an action by identity, so it must come to hold the moved one.
      shape: this.move(resource.shape, depth),
    });
    const fields = this.#fields(resource.fields);
    return fields === resource.fields ? moved : moved.with({ fields });
  }

  #action(action: Action): Action {
    const href = action.href && this.#href(action.href);
    const fields = this.#fields(action.fields);
    return href === action.href && fields === action.fields
      ? action
      : new Action({ ...action, href, fields });
  }

  #fields(fields: readonly Field[]): readonly Field[] {
    if (!fields.some(({ choices }) => choices?.link)) return fields;
    return fields.map((field) => {
      const link = field.choices?.link;
      if (!link) return field;
      const href = this.#href(link.href);
      return { ...field, choices: { ...field.choices, link: { ...link, href } } };
    });
  }

  #members(holder: object, depth: number): object {
    checkDepth(depth, DEPTH_LIMIT);
    // Where a shape leads back to itself, the walk ends.
    this.#moved.set(holder, holder);
    const members = Object.values(holder);
    const moved = members.map((member) => this.move(member, depth + 1));
    if (moved.every((member, index) => member === members[index])) return holder;
    if (Array.isArray(holder)) return moved;
    return Object.fromEntries(Object.keys(holder).map((key, index) => [key, moved[index]]));
  }
}

/** A resource with each of its root-relative hrefs under a prefix, at any depth. State is not looked at. */
export function resourceUnder(
  prefix: string,
  resource: Resource<object>,
  options: SerializeOptions,
): Resource<object> {
  return prefix ? new Mover(prefix, options).move(resource, 0) : resource;
}
