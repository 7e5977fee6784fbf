import { type Action, Link, LinkSet, type LinkSource, LinksError, Resource, type Shape } from '@links/core';
import { adoptParts } from '@links/core/internal';
import { setOwn } from '@links/plugin-kit';
import { describeKind } from '../description/described-kind.ts';
import type { Actions, Names, RecordOf } from '../inference.ts';
import { memberOf } from '../values.ts';
import { embeds, graphOf, type Node, type Related, SMALL } from './graph.ts';
import { canExpand, type KindPlan, planOf, type RelationPlan } from './plan.ts';
import { actionFor } from './to-action.ts';

type ActionNames<Api> = Names<{ [Name in keyof Api as keyof Actions<Api[Name]>]: 0 }>;

/** One action of one record. */
type Offer<Api> = {
  [Name in keyof Api]: { action: Names<Actions<Api[Name]>>; kind: Name; record: RecordOf<Api, Name> };
}[keyof Api];

/** Options of `toResource`. */
export interface ToResourceOptions<Api> {
  /** The actions that this caller may take, on embedded records too: their names, or a test of each. Default: all. */
  actions?: readonly ActionNames<Api>[] | ((offer: Offer<Api>) => boolean) | undefined;
  /** Replaces each action that is offered, such as by one whose fields have choices. */
  mapAction?: ((action: Action, offer: Offer<Api>) => Action) | undefined;
  /** The address of this reply, such as a page's with its query. Default: the kind's `href`. */
  self?: string | undefined;
  /** More links, such as those of `pageLinks`. */
  links?: LinkSource | undefined;
}

type AnyOffer = { action: string; kind: string; record: object };

/** Most formats write a shared resource out at each of its places. So many may be added by repeating large ones. */
const MOST_REPEATED = 20_000;

function selfLink(href: string, record: object, plan: KindPlan): Link {
  const title = plan.titleOf(record);
  return new Link(href, 'self', title === undefined ? undefined : { title });
}

/** A link of a relation, with the title of what it leads to unless the relation has its own. */
function linkTo(href: string, title: unknown, { link, title: own, attributes }: RelationPlan): Link {
  const isBare = title === undefined && own === undefined && !attributes;
  return new Link(href, link, isBare ? undefined : { title, ...link.attributes });
}

/** The link that a relation has whatever its members are: by its own `href`, or to a kind with one address. */
function relationLink(relation: RelationPlan, { view, plan }: Node, isLoaded: boolean): Link | undefined {
  const { href, isMany, target } = relation;
  if (relation.isTemplated) return relation.link;
  if (!href) {
    // One page's `next` is no link to its kind's one address.
    if (isLoaded || isMany || target === plan.kind || target.href?.required.length !== 0) return;
    return linkTo(target.href.expand(), relation.plan.titleOf({}), relation);
  }
  // A member that may be absent, such as a foreign key, leaves no link. Any other is a mistake, which throws.
  const lacks = (name: string): boolean => {
    const value = memberOf(view, name);
    return value === null || (value === undefined && !!plan.kind.state?.members.has(name));
  };
  if (href.required.some(lacks)) return;
  return linkTo(plan.expand(href, view), isMany ? undefined : relation.plan.titleOf({}), relation);
}

/** The link to one related resource. Formats that cannot embed it, or cannot hold a reference, still have this. */
function memberLink(relation: RelationPlan, member: Resource): Link {
  // A resource that is made here has its `self` first.
  const self = member.links.links[0];
  if (self) return linkTo(self.href, self.attributes.title, relation);
  const cure = `give "${relation.name}" an href, or pass a record`;
  throw new LinksError(
    'missing',
    `An id is too little for a link to the kind "${relation.target.name}": ${cure}`,
  );
}

function shapeOf(record: object, plan: KindPlan): Shape {
  const { key, type } = plan;
  const id = key && plan.variableOf(record, key);
  return { identity: id == null ? { type } : { type, id: `${id}` } };
}

function referenceTo(record: object, plan: KindPlan): Resource {
  const { href, kind } = plan;
  const self =
    href && canExpand(href, record) ? selfLink(plan.expand(href, record), record, plan) : undefined;
  const shape = shapeOf(record, plan);
  if (!self && shape.identity?.id === undefined)
    throw new LinksError(
      'missing',
      `A reference to the kind "${kind.name}" needs an id in its state, or an href`,
    );
  return adoptParts({ links: self ? [self] : [], shape, isPlaceholder: true });
}

/** Makes the resources of one graph, each record's once. */
class Maker {
  readonly #mayTake: (offer: AnyOffer) => boolean;
  readonly #mapAction: ((action: Action, offer: AnyOffer) => Action) | undefined;
  /** How many resources have been added by repeating large ones. */
  #repeated = 0;

  constructor({ actions = () => true, mapAction }: ToResourceOptions<never>) {
    if (typeof actions !== 'function' && !Array.isArray(actions))
      throw new LinksError('invalid', 'actions must be a list of names, or a function');
    const isListed = ({ action }: AnyOffer): boolean => (actions as readonly string[]).includes(action);
    this.#mayTake = typeof actions === 'function' ? (actions as typeof isListed) : isListed;
    this.#mapAction = mapAction as never;
  }

  /** `self` is its address, where that is not the kind's. `more` are links of the caller's. */
  make(node: Node, self?: string, more?: LinkSource): Resource {
    const { plan, view } = node;
    const { relations, fields } = plan;
    const state = plan.stateOf(view);
    const href = self ?? (plan.href && plan.expand(plan.href, view));
    const links = href === undefined ? [] : [selfLink(href, view, plan)];
    let embedded: Record<string, Resource | Resource[]> | undefined;
    let arrayRels: readonly string[] | undefined;
    for (let index = 0; index < relations.length; index++) {
      const relation = relations[index] as RelationPlan;
      const related = node.related?.[index];
      const link = related !== null && relationLink(relation, node, related !== undefined);
      if (link) links.push(link);
      if (related === undefined) continue;

      embedded ??= {};
      const linksEach = !link && relation.plan.href;
      if (related === null) setOwn(embedded, relation.name, new Resource({ isPlaceholder: true }));
      else if (Array.isArray(related)) {
        const slots = this.#slotsOf(related, node, relation.plan);
        setOwn(embedded, relation.name, slots);
        if (!linksEach) continue;
        for (const slot of slots) links.push(memberLink(relation, slot));
        arrayRels = arrayRels ? Object.freeze([...arrayRels, relation.name]) : relation.link.rels;
      } else {
        const slot = this.#slotOf(related, node, relation.plan);
        setOwn(embedded, relation.name, slot);
        if (linksEach) links.push(memberLink(relation, slot));
      }
    }
    if (more) for (const link of new LinkSet(more)) links.push(link);
    const items = plan.items && this.#slotsOf(node.items ?? [], node, planOf(plan.items));
    const actions = plan.actions.length ? this.#actionsOf(node, state) : undefined;
    const own = { state, links, embedded, shape: items ? undefined : shapeOf(view, plan), arrayRels, fields };
    return adoptParts(own, items ? { items, actions } : actions && { actions });
  }

  #slotsOf(related: Related[], parent: Node, plan: KindPlan): Resource[] {
    return related.map((each) => this.#slotOf(each, parent, plan));
  }

  #slotOf(related: Related, parent: Node, plan: KindPlan): Resource {
    if (typeof related === 'object' && embeds(parent, related) && this.#mayRepeat(related)) {
      related.resource ??= this.make(related);
      parent.weight += related.weight;
      return related.resource;
    }
    parent.weight++;
    if (typeof related === 'object') return referenceTo(related.view, plan);
    const record = {};
    if (plan.key) setOwn<unknown>(record, plan.key, related);
    return referenceTo(record, plan);
  }

  #mayRepeat({ resource, weight }: Node): boolean {
    if (!resource || weight <= SMALL) return true;
    this.#repeated += weight;
    return this.#repeated <= MOST_REPEATED;
  }

  #actionsOf({ plan, record, view }: Node, state: object): Action[] {
    const actions: Action[] = [];
    for (const described of plan.actions) {
      const offer = { action: described.name, kind: plan.kind.name, record };
      if (!this.#mayTake(offer)) continue;
      const action = actionFor(described, view, state, plan);
      actions.push(this.#mapAction ? this.#mapAction(action, offer) : action);
    }
    return actions;
  }
}

/**
 * A record as a resource, for any format. It has only the members that the state's schema names and its parse keeps.
 * Under a relation's name, a record is embedded and an id is a reference; a cycle ends in references. A list's record
 * has `items`.
 *
 * @example
 * toResource(api, 'book', { id: '7', title: 'Tides', author: ida, reviews: ['1', '2'] });
 * toResource(api, 'books', { items: books }, { actions: isStaff ? ['create', 'update'] : [] });
 */
export function toResource<
  Api extends object,
  Name extends Names<Api>,
  Given extends RecordOf<Api, Name & keyof Api>,
>(api: Api, kind: Name, record: Given, options: ToResourceOptions<Api> = {}): Resource {
  const maker = new Maker(options as ToResourceOptions<never>);
  return maker.make(graphOf(record, planOf(describeKind(api, kind))), options.self, options.links);
}
