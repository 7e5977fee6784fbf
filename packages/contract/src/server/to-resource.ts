import { Link, LinkSet, type LinkSource, LinksError, Resource } from '@links/core';
import { setOwn } from '@links/plugin-kit';
import type { Members } from '../href.ts';
import type { Actions, Names, RecordOf } from '../inference.ts';
import { canExpand, expand, titleOf } from './addresses.ts';
import { embeds, graphOf, isNode, type Node, type Related } from './graph.ts';
import { memberOf } from './members.ts';
import { type KindPlan, planOf, type RelationPlan } from './plan.ts';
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
  /** The address of this reply, such as a page's with its query. Default: the kind's `href`. */
  self?: string | undefined;
  /** More links, such as those of `pageLinks`. */
  links?: LinkSource | undefined;
}

type MayTake = (offer: { action: string; kind: string; record: object }) => boolean;

function selfLink(record: object, plan: KindPlan, href: string): Link {
  const title = titleOf(record, plan);
  return new Link(href, 'self', title === undefined ? undefined : { title });
}

/** JSON:API reads it. No other format shows it. */
function shapeOf(record: object, { key, type }: KindPlan): Members {
  const id = key ? memberOf(record, key) : undefined;
  return { identity: id == null ? { type } : { type, id: `${id}` } };
}

function referenceTo(record: object, plan: KindPlan): Resource {
  const self = plan.href && canExpand(plan.href, record) ? expand(plan.href, record, plan) : undefined;
  if (self === undefined && !(plan.key && memberOf(record, plan.key) != null))
    throw new LinksError(
      'missing',
      `A reference to the kind "${plan.name}" needs an id in its state, or an href`,
    );
  const links = self === undefined ? undefined : selfLink(record, plan, self);
  return new Resource({ isPlaceholder: true, links, shape: shapeOf(record, plan) });
}

/** A link of a relation, with the title of what it leads to unless the relation has its own. */
function linkTo(href: string, title: string | undefined, { link }: RelationPlan): Link {
  return new Link(href, link, title === undefined ? link.attributes : { title, ...link.attributes });
}

/** The relation's own link, which does not depend on what is related. */
function ownLink({ record, plan }: Node, relation: RelationPlan, isGiven: boolean): Link | undefined {
  const { href, target } = relation;
  if (relation.isTemplated) return relation.link;
  const title = relation.isMany ? undefined : titleOf({}, target);
  if (href) {
    // A member that may be absent, such as a foreign key, leaves no link. Any other is a mistake, which throws.
    const lacks = (name: string): boolean =>
      memberOf(record, name) === null || (memberOf(record, name) === undefined && plan.names(name));
    return href.required.some(lacks) ? undefined : linkTo(expand(href, record, plan), title, relation);
  }
  // A kind with one address, such as a list or the home page. One page's `next` is not such a link.
  if (!isGiven && !relation.isMany && target !== plan && target.href?.required.length === 0)
    return linkTo(target.href.expand({}), title, relation);
}

function slotOf(related: Related, parent: Node, { target }: RelationPlan, mayTake: MayTake): Resource {
  if (!isNode(related)) return referenceTo({ [target.key]: related }, target);
  if (embeds(parent, related)) return resourceOf(related, mayTake);
  related.reference ??= referenceTo(related.record, target);
  return related.reference;
}

/** Formats that cannot embed, or cannot hold a reference, still have these. */
function memberLink(slot: Resource, relation: RelationPlan): Link {
  // A resource that is made here has its `self` first.
  const [self] = slot.links.links;
  if (self) return linkTo(self.href, self.title, relation);
  const cure = `give "${relation.rel}" an href, or pass a record`;
  throw new LinksError(
    'missing',
    `An id is too little for a link to the kind "${relation.target.name}": ${cure}`,
  );
}

/** What the relations add to a resource. */
interface Parts {
  links: Link[];
  arrayRels: string[];
  embedded: Record<string, Resource | Resource[]>;
}

function addRelation(parts: Parts, node: Node, index: number, mayTake: MayTake): void {
  const relation = node.plan.relations[index] as RelationPlan;
  const { rel, isMany, target } = relation;
  const related = node.related[index];
  if (related === null) setOwn(parts.embedded, rel, new Resource({ isPlaceholder: true }));
  const own = related !== null && ownLink(node, relation, !!related);
  if (own) parts.links.push(own);
  if (!related) return;
  const slots = related.map((each) => slotOf(each, node, relation, mayTake));
  setOwn(parts.embedded, rel, isMany ? slots : (slots[0] as Resource));
  if (own || !target.href) return;
  for (const slot of slots) parts.links.push(memberLink(slot, relation));
  if (isMany) parts.arrayRels.push(rel);
}

function build(node: Node, mayTake: MayTake, self: string | undefined, more: readonly Link[] = []): Resource {
  const { plan, record } = node;
  const state = plan.state.pick(record);
  const links = self === undefined ? [] : [selfLink(record, plan, self)];
  const parts: Parts = { links, arrayRels: [], embedded: {} };
  for (const index of node.related.keys()) addRelation(parts, node, index, mayTake);
  for (const link of more) links.push(link);
  const items = node.items?.map((item) =>
    embeds(node, item) ? resourceOf(item, mayTake) : referenceTo(item.record, item.plan),
  );
  const actions = plan.actionNames
    .filter((action) => mayTake({ action, kind: plan.name, record }))
    .map((action) => actionFor(action, record, state, plan));
  return plan.blank.with({
    state,
    links,
    arrayRels: parts.arrayRels,
    embedded: parts.embedded,
    items,
    actions,
    shape: items ? undefined : shapeOf(record, plan),
  });
}

function addressOf({ plan, record }: Node): string | undefined {
  return plan.href && expand(plan.href, record, plan);
}

function resourceOf(node: Node, mayTake: MayTake): Resource {
  node.resource ??= build(node, mayTake, addressOf(node));
  return node.resource;
}

/**
 * A record as a resource, for any format. It has only the members that the state's schema names. Under a relation's
 * name, a record is embedded and an id is a reference; a cycle ends in references. A list's record has `items`.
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
  const { actions = () => true, self, links } = options;
  if (typeof actions !== 'function' && !Array.isArray(actions))
    throw new LinksError('invalid', 'actions must be a list of names, or a function');
  const mayTake: MayTake =
    typeof actions === 'function'
      ? (actions as MayTake)
      : ({ action }) => (actions as readonly string[]).includes(action);
  const root = graphOf(record, planOf(api, kind));
  return build(root, mayTake, self ?? addressOf(root), links && new LinkSet(links).links);
}
