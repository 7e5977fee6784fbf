import { Curies } from '../curies/curies.ts';
import { type Branded, KIND } from '../data/brand.ts';
import { invalid, isPlainObject } from '../data/checks.ts';
import { Hidden } from '../data/hidden.ts';
import type { Attributes } from '../link/attributes.ts';
import type { EvolvableLinkProviderInterface, LinkInterface } from '../link/interfaces.ts';
import type { Link } from '../link/link.ts';
import type { LinkSet } from '../link/link-set.ts';
import type { Rel } from '../link/rel.ts';
import { firstOwn } from '../link/relations.ts';
import type { Action } from './action.ts';
import type { Field } from './field.ts';
import type { Embedded, ResourceInit, Shape } from './init.ts';
import { Lookup } from './lookup.ts';
import { copyParts, type Parts, partsOf, sameParts } from './parts.ts';

const NO_CURIES = /* @__PURE__ */ new Curies();

/**
 * An immutable resource: state, links, embedded resources and actions.
 *
 * @example
 * const order = new Resource({ state: { total: 30 }, links: [new Link('/orders/1', 'self')] });
 */
export class Resource<State extends object = Record<string, unknown>>
  implements EvolvableLinkProviderInterface
{
  /** Frozen one level deep: a copy, unless it was given frozen. */
  declare readonly state: Readonly<State>;
  declare readonly links: LinkSet;
  declare readonly arrayRels: readonly string[];
  /** Each relation as it was given, errors and placeholders included. */
  declare readonly embedded: Readonly<Record<string, Resource | readonly Resource[]>>;
  declare readonly actions: readonly Action[];
  declare readonly fields: readonly Field[];
  declare readonly isCollection: boolean;
  declare readonly isError: boolean;
  declare readonly isPlaceholder: boolean;
  /** A property only when it was given. */
  declare readonly title?: string;
  /** A property only when they were given. */
  declare readonly attributes?: Attributes;
  /** A document's own spelling, keyed by format. Not enumerable, so it counts in no comparison. */
  declare readonly shape?: Shape;
  /** Set on a view only, and not enumerable, so that a view equals the resource that it shows. */
  declare readonly inheritedCuries?: Curies;

  constructor(init?: ResourceInit<State>);
  /** @internal Takes parts that are checked and frozen already. */
  constructor(init: undefined, parts: Parts);
  constructor(init?: ResourceInit<State>, parts: Parts = checkedParts(init)) {
    this.state = parts.state as State;
    this.links = parts.links;
    this.arrayRels = parts.arrayRels;
    this.embedded = parts.embedded;
    this.actions = parts.actions;
    this.fields = parts.fields;
    this.isCollection = parts.isCollection;
    this.isError = parts.isError;
    this.isPlaceholder = parts.isPlaceholder;
    new Hidden(this);
    if (parts.title !== undefined) this.title = parts.title;
    if (parts.attributes) this.attributes = parts.attributes;
    if (parts.shape) Object.defineProperty(this, 'shape', { value: parts.shape });
    if (parts.inheritedCuries)
      Object.defineProperty(this, 'inheritedCuries', { value: parts.inheritedCuries });
    Object.freeze(this);
  }

  /** Like `instanceof`, but true across copies of this package. */
  static is(value: unknown): value is Resource {
    return (value as Branded)?.[KIND] === 'Resource';
  }

  /** The CURIEs that its `curies` links declare, and those that it inherits. */
  get curies(): Curies {
    return lookupOf(this).curies ?? NO_CURIES;
  }

  /** The same as `getEmbedded('item')`. */
  get items(): readonly Resource[] {
    return this.getEmbedded('item');
  }

  getLinks(): readonly Link[] {
    return this.links.links;
  }

  /** The links of a relation, compared without case and by its expanded CURIE. */
  getLinksByRel(rel: Rel): Link[] {
    return lookupOf(this).linksOf(rel);
  }

  /** The first link of a relation, or its first with that `name`. One whose `anchor` names another resource is passed over. */
  getLink(rel: Rel, name?: string): Link | undefined {
    const first = lookupOf(this).firstLinkOf(rel);
    if (name === undefined && !first?.attributes.anchor) return first;
    const links = this.getLinksByRel(rel).filter(
      (link) => name === undefined || link.getText('name') === name,
    );
    return firstOwn(links, this);
  }

  /** The resources embedded under a relation, without errors and placeholders. They know this one's CURIEs. */
  getEmbedded<Item extends object = Record<string, unknown>>(rel: Rel): readonly Resource<Item>[] {
    return lookupOf(this).viewsOf(rel, this.embedded, viewOf) as readonly Resource<Item>[];
  }

  getAction(name: string): Action | undefined {
    return this.actions.find((action) => action.name === name);
  }

  /** Replaces each part that `changes` has. A part given as `undefined` is emptied. */
  with<Next extends object = State>(changes: ResourceInit<Next>): Resource<Next> {
    const parts = copyParts(changes, this);
    return (sameParts(parts, this) ? this : new Resource(undefined, parts)) as Resource<Next>;
  }

  /** Replaces the whole state. */
  withState<Next extends object>(state: Next | { toJSON(): Next }): Resource<Next> {
    return this.with({ state });
  }

  /** Adds a link at the end, unless that very object is present. */
  withLink(link: LinkInterface): Resource<State> {
    return this.with({ links: this.links.withLink(link) });
  }

  /** Removes that very object, such as `getLink` gives. An equal link stays. */
  withoutLink(link: LinkInterface | undefined): Resource<State> {
    return this.with({ links: this.links.withoutLink(link) });
  }

  /** Replaces what a relation embeds, in any spelling of it. */
  withEmbedded(rel: Rel, resources: Embedded): Resource<State> {
    const { keyOf } = lookupOf(this);
    const spellings = Object.keys(this.embedded).filter((own) => keyOf(own) === keyOf(rel));
    const embedded: Record<string, Embedded | undefined> = {
      ...this.embedded,
      [spellings.shift() ?? rel]: resources,
    };
    for (const spelling of spellings) embedded[spelling] = undefined;
    return this.with(embedded.item ? { embedded } : { embedded, items: undefined });
  }

  /** Removes what a relation embeds. Without `item`, a collection is one no more. */
  withoutEmbedded(rel: Rel): Resource<State> {
    return this.withEmbedded(rel, undefined as never);
  }

  /** Adds an action, or replaces the one of the same name. */
  withAction(action: Action): Resource<State> {
    const earlier = this.getAction(action?.name);
    return this.with({
      actions: earlier
        ? this.actions.map((own) => (own === earlier ? action : own))
        : [...this.actions, action],
    });
  }

  withoutAction(name: string): Resource<State> {
    return this.with({ actions: this.actions.filter((action) => action.name !== name) });
  }

  /** @internal */
  get [KIND](): string {
    return 'Resource';
  }
}

function checkedParts(init: ResourceInit<object> = {}): Parts {
  return isPlainObject(init) ? copyParts(init) : invalid("A resource's parts", 'a plain object');
}

/** A child as it stands under `curies`. A view that was embedded again keeps the meaning of its relations. */
function viewOf(child: Resource, curies: Curies): Resource {
  const earlier = child.inheritedCuries;
  const parts = partsOf(child);
  parts.inheritedCuries = earlier ? new Curies(earlier.prefixes, curies) : curies;
  return new Resource(undefined, parts);
}

function lookupOf(resource: Resource<object>): Lookup {
  return Hidden.of(resource, (own) => new Lookup(own));
}
