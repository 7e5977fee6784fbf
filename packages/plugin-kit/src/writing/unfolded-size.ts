import { type Action, type Link, LinksError, LocalizedText, type Resource } from '@links/core';
import {
  checkExpansion,
  checkLongTexts,
  DEEPEST,
  DEFAULT_SIZE,
  type ExpansionOptions,
  SHORT,
} from '../limits.ts';
import { hasKeys } from '../records.ts';
import { isCuriesRel } from './links-of.ts';
import type { ResourcePart } from './resource-parts.ts';

/** How a format writes resources, as far as their size goes. */
export interface Unfolding {
  /** The parts that it writes, as `warnParts` takes them. Default: all. */
  carries?: readonly ResourcePart[] | undefined;
}

/** About what a format puts around a value, and around a resource. */
const VALUE_SIZE = 8;
const RESOURCE_SIZE = 48;

/**
 * Sums about how many characters resources take when written out. What is met for the first time is the input; each
 * later time, it counts against `maxExpansion`. Short values are not remembered, so they never count alone.
 */
export class Meter {
  readonly #options: ExpansionOptions | undefined;
  readonly #writesActions: boolean;
  readonly #writesFields: boolean;
  readonly #sizes = new Map<unknown, number>();
  readonly #ancestors: object[] = [];
  #added = 0;
  #equalTexts = 0;
  #longestPrefix = 0;
  /** How much may still pass unremembered. It spares a usual document the map, for an error of 2% of the limit. */
  #slack: number;

  constructor(root: Resource<object>, options: ExpansionOptions | undefined, format: Unfolding | undefined) {
    this.#options = options;
    this.#writesActions = format?.carries?.includes('actions') ?? true;
    this.#writesFields = format?.carries?.includes('fields') ?? true;
    this.#slack = Math.min(options?.maxExpansion ?? DEFAULT_SIZE, DEFAULT_SIZE) / 64;
    for (const template of Object.values(root.inheritedCuries?.prefixes ?? {})) this.#declarePrefix(template);
  }

  /** A resource with all that it embeds. */
  tree(resource: Resource<object>, depth: number): number {
    const known = this.#known(resource);
    if (known) return this.#add(known);
    if (depth > DEEPEST / 2)
      throw new LinksError('limit', `Resources are embedded deeper than ${DEEPEST / 2} levels`);
    let size = this.alone(resource);
    const { embedded } = resource;
    for (const rel in embedded) {
      const value = embedded[rel] as Resource | readonly Resource[];
      if (!Array.isArray(value)) size += this.rel(rel, 1) + this.tree(value as Resource, depth + 1);
      else {
        size += this.rel(rel, value.length);
        for (let index = 0; index < value.length; index++) size += this.tree(value[index], depth + 1);
      }
    }
    return this.#remember(resource, size);
  }

  /** A resource without what it embeds, for a format that writes each once. */
  alone(resource: Resource<object>): number {
    const { state, links, actions, fields, arrayRels, title, attributes } = resource;
    let size = RESOURCE_SIZE + this.#links(links.links) + this.#object(state, 0);
    for (let index = 0; index < arrayRels.length; index++) size += this.text(arrayRels[index] as string);
    if (this.#writesFields && fields.length) size += this.#value(fields, 0);
    if (title || attributes) size += this.#value(title, 0) + this.#value(attributes, 0);
    if (this.#writesActions && actions.length) {
      const self = resource.getLink('self')?.href ?? '';
      for (const action of actions) size += this.#action(action, self);
    }
    return size;
  }

  /** A relation that embeds so many resources. */
  rel(rel: string, members: number): number {
    return this.#beside(rel, members) + this.#prefix(rel, members);
  }

  text(text: string): number {
    return text.length > SHORT ? this.#longText(text) : text.length;
  }

  #longText(text: string): number {
    if (!this.#known(text)) return this.#remember(text, text.length);
    this.#equalTexts += text.length;
    checkLongTexts(this.#equalTexts, this.#options);
    return text.length;
  }

  /** A text that is written once for each of some members, such as a relation in a format without lists. */
  #beside(text: string, members: number): number {
    return (
      this.text(text) + (text.length > SHORT && members > 1 ? this.#add(text.length * (members - 1)) : 0)
    );
  }

  /** What a long CURIE could add to a relation. */
  #prefix(rel: string, members: number): number {
    return this.#longestPrefix > SHORT && rel.includes(':') ? this.#add(this.#longestPrefix * members) : 0;
  }

  /** Many formats write a link once under each of its relations. Indexed, because V8 iterates a frozen array slowly. */
  #links(links: readonly Link[]): number {
    let size = 0;
    for (let index = 0; index < links.length; index++) {
      const { href, rels, attributes } = links[index] as Link;
      if (href.length > SHORT && rels.some(isCuriesRel)) this.#declarePrefix(href);
      const copy = this.text(href) + (hasKeys(attributes) ? this.#object(attributes, 0) : 0);
      size += copy + (rels.length > 1 ? this.#add(copy * (rels.length - 1)) : 0);
      for (let at = 0; at < rels.length; at++) size += this.text(rels[at] as string);
    }
    if (this.#longestPrefix > SHORT)
      for (const { rels } of links) for (const rel of rels) size += this.#prefix(rel, 1);
    return size;
  }

  /** An action with no href is written with its resource's. */
  #action(action: Action, self: string): number {
    let size = this.#object(action, 0);
    if (action.href === undefined) size += self.length > SHORT ? this.#add(self.length) : self.length;
    // A form has a control for each choice or value, and each has the field's name.
    for (const { name, choices, value } of action.fields)
      size += this.#beside(name, (choices?.items?.length ?? 0) + (Array.isArray(value) ? value.length : 0));
    return size;
  }

  #value(value: unknown, depth: number): number {
    if (typeof value === 'string') return VALUE_SIZE + this.text(value);
    if (typeof value === 'bigint') return VALUE_SIZE + this.text(`${value}`);
    if (typeof value !== 'object' || !value) return VALUE_SIZE;
    // What has a `toJSON` may hide much else, and calling it is for the writer.
    if (typeof (value as Date).toJSON !== 'function') return this.#object(value, depth);
    return VALUE_SIZE + (LocalizedText.is(value) ? this.text(value.value) : 0);
  }

  #object(value: object, depth: number): number {
    const known = this.#known(value);
    if (known) return this.#add(known);
    if (depth > DEEPEST) {
      if (this.#ancestors.includes(value))
        throw new LinksError('invalid', 'Cannot write a value with a cycle');
      throw new LinksError('limit', `A value is deeper than ${DEEPEST} levels`);
    }
    this.#ancestors[depth] = value;
    let size = VALUE_SIZE;
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) size += this.#value(value[index], depth + 1);
    } else {
      for (const key in value) {
        const member: unknown = value[key as keyof object];
        size += this.#beside(key, Array.isArray(member) ? member.length : 1) + this.#value(member, depth + 1);
      }
    }
    return size > SHORT ? this.#remember(value, size) : size;
  }

  /** Counts characters that the input does not have, and gives their number back. */
  #add(size: number): number {
    this.#added += size;
    checkExpansion(this.#added, 'The repeated parts of the document', this.#options);
    return size;
  }

  #known(part: unknown): number | undefined {
    return this.#slack > 0 ? undefined : this.#sizes.get(part);
  }

  #remember(part: unknown, size: number): number {
    this.#slack -= size;
    if (this.#slack <= 0) this.#sizes.set(part, size);
    return size;
  }

  #declarePrefix(template: string): void {
    this.#longestPrefix = Math.max(this.#longestPrefix, template.length);
  }
}

/**
 * Throws `limit` if writing a resource out would add more than `maxExpansion` to it: by shared resources, actions and
 * values, links under many relations, CURIEs and implied targets. `embeddedOf` calls it at depth 0.
 */
export function checkUnfolded(root: Resource<object>, options?: ExpansionOptions, format?: Unfolding): void {
  new Meter(root, options, format).tree(root, 0);
}
