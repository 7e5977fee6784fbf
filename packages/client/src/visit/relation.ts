import { type Link, type Resource, relKey } from '@links/core';
import { isReference } from '@links/plugin-kit';
import { groupBy } from '../group-by.ts';
import { hrefOf } from './expand.ts';
import type { Place, Step } from './place.ts';

type Slots = Resource | readonly Resource[];

/** One place that a relation leads to: a link, an embedded resource, or a link with the resource that stands in. */
export interface Target {
  link?: Link | undefined;
  href?: string | undefined;
  resource?: Resource;
  step?: Step;
}

/** A relation as the document has it. */
export interface Relation {
  links: Link[];
  /** The embedded resources, each with its `self` link. */
  children: Target[];
  /** What is embedded, as it was given: placeholders too. */
  slots: Slots | undefined;
  /** The members that are named but not embedded. */
  absent: Resource[];
  /** Made on first use: most relations are only read through. */
  indexes?: Indexes;
}

interface Indexes {
  childrenByHref: Map<string | undefined, Target[]>;
  childrenByName: Map<string | undefined, Target[]>;
  linksByName: Map<string | undefined, Link[]>;
}

export function slotsOf({ embedded, curies }: Resource, rel: string): Slots | undefined {
  return Object.entries(embedded).find(([own]) => relKey(own, curies) === relKey(rel, curies))?.[1];
}

function readRelation(place: Place, rel: string): Relation {
  const links = place.resource.getLinksByRel(rel);
  const slots = slotsOf(place.resource, rel);
  const children: Target[] = [];
  for (const [index, resource] of place.resource.getEmbedded(rel).entries()) {
    const link = resource.links.size ? resource.getLink('self') : undefined;
    // An embedded collection may be cut short, so without a `self` of its own it stands in for no link.
    if (link || !resource.isCollection || !links.length)
      children.push({ link, href: link && hrefOf(place, link), resource, step: [rel, index] });
  }
  const absent = ([] as Resource[]).concat(slots ?? []).filter(isReference);
  return { links, children, slots, absent };
}

export function relationOf(place: Place, rel: string): Relation {
  place.relations ??= new Map();
  const relation = place.relations.get(rel) ?? readRelation(place, rel);
  place.relations.set(rel, relation);
  return relation;
}

export function indexesOf(relation: Relation): Indexes {
  const { links, children } = relation;
  relation.indexes ??= {
    childrenByHref: groupBy(children, ({ href }) => href),
    childrenByName: groupBy(children, ({ link }) => link?.getText('name')),
    linksByName: groupBy(links, (link) => link.getText('name')),
  };
  return relation.indexes;
}
