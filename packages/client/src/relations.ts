// Where a relation leads: its links, and the embedded resources that stand in for them.
import { type Link, type Resource, relKey } from '@links/core';
import { isReference } from '@links/plugin-kit';
import { groupBy, mediaTypeOf } from '@links/plugin-kit/internal';
import { hrefTemplate } from '@links/plugin-kit/urls';
import { httpUrl } from './errors.ts';
import { headerText } from './headers.ts';
import type { VisitData } from './open.ts';
import type { FollowOptions } from './types.ts';

/** A link, an embedded resource, or a link with the resource that stands in for it. */
export interface Target {
  link?: Link | undefined;
  href?: string | undefined;
  resource?: Resource;
}

/** A relation as the document has it. */
export interface Relation {
  links: Link[];
  /** The embedded resources, each with its `self` link. */
  children: Target[];
  /** What is embedded, as it was given: placeholders too. */
  slots: Resource | readonly Resource[] | undefined;
  /** The members that are named but not embedded. */
  absent: Resource[];
  childrenByHref?: Map<string | undefined, Target[]>;
}

/** A link's URL. Throws where a variable has no value; with `isExact`, also that of an optional segment. */
export function urlOf({ reply }: VisitData, link: Link, variables?: object, isExact?: boolean): URL {
  const { href } = link;
  if (!link.isTemplated()) return httpUrl(href, reply.url);
  // A `Link` header has no templates, but APIs put both there: `{?page}`, and text such as `comments{message}`.
  if (!variables && headerText(reply.headers, 'link')?.includes(`<${href}>`))
    return httpUrl(href.replace(/\{[+#./;?&][^{}]*\}/g, ''), reply.url);
  return httpUrl(hrefTemplate(href, { optionalSegments: !isExact }).expand(variables), reply.url);
}

/** What links and embedded resources are matched by. A template with a gap matches itself alone. */
function hrefOf(visit: VisitData, link: Link, variables?: object): string {
  try {
    return link.isTemplated() ? urlOf(visit, link, variables).href : link.href;
  } catch {
    return link.href;
  }
}

function readRelation(visit: VisitData, rel: string): Relation {
  const { embedded, curies } = visit.resource;
  const links = visit.resource.getLinksByRel(rel);
  const slots = Object.entries(embedded).find(([own]) => relKey(own, curies) === relKey(rel, curies))?.[1];
  const children: Target[] = [];
  // A loop over a frozen array is slow, and one over its copy is not.
  for (const resource of [...visit.resource.getEmbedded(rel)]) {
    const self = resource.links.size ? resource.getLink('self') : undefined;
    if (self) children.push({ link: self, href: hrefOf(visit, self), resource });
    // An embedded collection may be cut short, so without a `self` of its own it stands in for no link.
    else if (!resource.isCollection || !links.length) children.push({ resource });
  }
  const isAllHere = Object(slots).length === children.length;
  const absent = isAllHere ? [] : [slots ?? []].flat().filter(isReference);
  return { links, children, slots, absent };
}

export function relationOf(visit: VisitData, rel: string): Relation {
  visit.relations ??= new Map();
  const relation = visit.relations.get(rel) ?? readRelation(visit, rel);
  visit.relations.set(rel, relation);
  return relation;
}

/** A type's parameters count only when some are asked for. */
function fits(link: Link | undefined, { type, hreflang }: FollowOptions): boolean {
  const plain = (text: unknown): string => `${text}`.replace(/[\s"]/g, '').toLowerCase();
  const ownType = link?.getText('type');
  if (type && ![plain(ownType), mediaTypeOf(ownType)].includes(plain(type))) return false;
  return !hreflang || [link?.attributes.hreflang].flat().map(plain).includes(plain(hreflang));
}

/** A link of a relation, with the embedded resource that may stand in for it. */
export function withStandIn(visit: VisitData, rel: string, link: Link, options: FollowOptions): Target {
  const relation = relationOf(visit, rel);
  const { links, children, slots, absent } = relation;
  const href = hrefOf(visit, link, options.variables);
  relation.childrenByHref ??= groupBy(children, (child) => child.href);
  let standIns = relation.childrenByHref.get(href);
  // The others are known only as what the relation's one link leads to, which variables would change.
  const isOnlyLink = links.length === 1 && links[0]?.href === link.href && !absent.length;
  if (!standIns && isOnlyLink && !(options.variables && link.isTemplated())) {
    const isToOne = visit.reply.parser?.isRelated?.(link) && !Array.isArray(slots);
    standIns = isToOne ? children : relation.childrenByHref.get(undefined);
  }
  return { href, ...standIns?.find((child) => fits(child.link, options)), link };
}

/** A relation's links, each with the embedded resource that may stand in for it, then the resources with no link. */
export function* targetsOf(
  visit: VisitData,
  rel: string,
  options: FollowOptions,
): Generator<Target, undefined> {
  const relation = relationOf(visit, rel);
  const { name } = options;
  const isChosen = (link?: Link): boolean =>
    (name === undefined || link?.getText('name') === name) && fits(link, options);
  const matched = new Set<Resource | undefined>();
  for (const link of relation.links) {
    if (!isChosen(link)) continue;
    const target = withStandIn(visit, rel, link, options);
    matched.add(target.resource);
    yield target;
  }
  for (const child of relation.children)
    if (!matched.has(child.resource) && isChosen(child.link)) yield child;
}

/** The link to the relation's whole list: its only link, unless that is a member's, else its `related`. */
export function listLinkOf(visit: VisitData, rel: string): Link | undefined {
  const { links, children, absent } = relationOf(visit, rel);
  const href = links.length === 1 && hrefOf(visit, links[0] as Link);
  const isMember =
    children.some((child) => child.href === href) ||
    absent.some((member) => member.getLink('self')?.href === href);
  return href && !isMember ? links[0] : visit.resource.getLink(`${rel}.related`);
}
