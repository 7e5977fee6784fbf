import type { Action } from './action.ts';
import { type Branded, KIND } from './brand.ts';
import { invalid, isPlainObject } from './checks.ts';
import { linksByRel, meaningOf } from './curie-scope.ts';
import { Curies } from './curies.ts';
import { copyField, type Field } from './field.ts';
import { frozenList, frozenRecord, listOf, NO_ITEMS, sameContent } from './frozen.ts';
import type { EvolvableLinkProviderInterface, LinkInterface, LinkSource } from './interfaces.ts';
import type { Link } from './link.ts';
import { LinkSet } from './link-set.ts';
import type { Rel } from './rel.ts';
import { checkRel } from './relations.ts';
import { checkAction, copyRelation, copyState } from './resource-parts.ts';
import { curiesInScope, viewFinder } from './resource-views.ts';

const NO_CURIES = /* @__PURE__ */ new Curies();

/** What one relation embeds: a resource, or a list of them. */
export type Embedded = Resource<object> | Iterable<Resource<object>>;

/** The parts of a `Resource`. */
export interface ResourceInit<State extends object = Record<string, unknown>> {
  /** A plain object, or one whose `toJSON()` gives one. */
  state?: State | { toJSON(): State } | undefined;
  links?: LinkSource | undefined;
  /** The link relations that stay arrays, even with one link or none. */
  arrayRels?: Iterable<Rel> | undefined;
  embedded?: Readonly<Record<string, Embedded | undefined>> | undefined;
  /** Makes the resource a collection, and embeds these under `item`. */
  items?: Iterable<Resource<object>> | undefined;
  actions?: Iterable<Action> | undefined;
  /** Describe the state, for display. */
  fields?: Iterable<Field> | undefined;
  /** Marks an error body that fills the slot of an embedded resource. */
  isError?: boolean | undefined;
  /** Marks an empty slot. */
  isPlaceholder?: boolean | undefined;
  /** The CURIEs of the resources around this one. `getEmbedded` sets it on the views that it gives. */
  inheritedCuries?: Curies | undefined;
}

/**
 * An immutable resource: state, links, embedded resources and actions.
 *
 * @example
 * const order = new Resource({ state: { total: 30 }, links: [new Link('/orders/1', 'self')] });
 */
export class Resource<State extends object = Record<string, unknown>>
  implements EvolvableLinkProviderInterface
{
  /** Copied and frozen one level deep. */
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
  /** Set on a view only, and not enumerable, so that a view equals the resource that it shows. */
  declare readonly inheritedCuries?: Curies;
  /** @internal */
  declare readonly findViews?: ReturnType<typeof viewFinder>;

  constructor(init: ResourceInit<State> = {}) {
    // `constructor` settles a literal sooner than its prototype does.
    if (init?.constructor !== Object && !isPlainObject(init as unknown))
      invalid("A resource's parts", 'a plain object');
    const { links, embedded, items, inheritedCuries } = init;
    this.state = copyState(init.state) as State;
    this.links = LinkSet.is(links) ? links : new LinkSet(links);
    this.arrayRels = frozenList(init.arrayRels, checkRel);
    this.embedded = frozenRecord(
      items ? { ...embedded, item: listOf(items) } : embedded,
      'Embedded',
      copyRelation,
    );
    this.actions = frozenList(init.actions, checkAction);
    this.fields = frozenList(init.fields, copyField);
    this.isCollection = !!items;
    this.isError = !!init.isError;
    this.isPlaceholder = !!init.isPlaceholder;
    if (inheritedCuries) Object.defineProperty(this, 'inheritedCuries', { value: inheritedCuries });
    if (items || embedded) Object.defineProperty(this, 'findViews', { value: viewFinder(this) });
    Object.freeze(this);
  }

  /** Like `instanceof`, but true across copies of this package. */
  static is(value: unknown): value is Resource {
    return (value as Branded)?.[KIND] === 'Resource';
  }

  /** The CURIEs that its `curies` links declare, and those that it inherits. */
  get curies(): Curies {
    return curiesInScope(this) ?? NO_CURIES;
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
    return linksByRel(this.links.links, rel, curiesInScope(this)?.scope);
  }

  /** The first link of a relation, or its first with that `name` attribute. */
  getLink(rel: Rel, name?: string): Link | undefined {
    return this.getLinksByRel(rel).find((link) => name === undefined || link.getText('name') === name);
  }

  /** The resources embedded under a relation, without errors and placeholders. They know this one's CURIEs. */
  getEmbedded<Item extends object = Record<string, unknown>>(rel: Rel): readonly Resource<Item>[] {
    return (this.findViews?.(rel) ?? NO_ITEMS) as readonly Resource<Item>[];
  }

  getAction(name: string): Action | undefined {
    return this.actions.find((action) => action.name === name);
  }

  /** Replaces each part that `changes` has. A part given as `undefined` is emptied. */
  with<Next extends object = State>(changes: ResourceInit<Next>): Resource<Next> {
    const changed = new Resource<object>({
      ...this,
      items: this.isCollection ? ((changes?.embedded?.item ?? this.embedded.item) as Resource[]) : undefined,
      inheritedCuries: this.inheritedCuries,
      ...changes,
    });
    // Two levels reach each link and embedded resource, which count by identity; so do the state's values.
    const isSame =
      changed.inheritedCuries === this.inheritedCuries &&
      Object.entries(changed).every(([part, value]) =>
        sameContent(value, this[part as keyof this], part === 'state' ? 1 : 2),
      );
    return (isSame ? this : changed) as Resource<Next>;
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
    const { scope } = this.curies;
    const spellings = Object.keys(this.embedded).filter(
      (own) => meaningOf(own, scope) === meaningOf(rel, scope),
    );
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
