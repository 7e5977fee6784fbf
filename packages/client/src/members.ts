// Where a page's members are.
import { type Link, Resource } from '@links/core';
import { isRecord, ownValue, writeJson } from '@links/plugin-kit';
import { isPagingName, onlyListIn, pagingOf } from '@links/plugin-kit/paging';
import { failure, quoteOf } from './errors.ts';
import { checkReachable, noRelation } from './follow.ts';
import { arraysIn, has, idOf, isAboutPaging, listNamesOf } from './lists.ts';
import { sourceOf, unread, type VisitData } from './open.ts';
import { listLinkOf, relationOf, type Target, targetsOf } from './relations.ts';

/** A map of records has a list in each. */
const MOST_CURES = 5;

/** What a page holds of a list. */
export interface Members {
  /** The relation or the array that holds them. */
  name?: string | undefined;
  /** The members that the page gives or links to. */
  targets: Target[];
  /** How many it has. Where they were not found, as many as its longest array. */
  size: number;
  /** Leads to the list that has the others or, where `mayBeMember`, to the only one. */
  rest?: Target | undefined;
  mayBeMember?: boolean;
}

interface Search {
  rel: string | undefined;
  /** Whether the caller wants the members, rather than the pages. */
  needsItems: boolean;
  /** Whether the link of `rel` led to this list, which may then keep its members anywhere. */
  isLinked: boolean | undefined;
}

/** The first case that fits counts. */
function holding(visit: VisitData, rel: string): Omit<Members, 'size'> {
  const { links, children, slots, absent } = relationOf(visit, rel);
  const array = !slots && ownValue(visit.resource.state, rel);
  const toItem = (value: unknown): Target => ({
    resource: new Resource({ state: isRecord(value) ? value : { value } }),
  });
  let targets = children;
  if (links.length) targets = [...targetsOf(visit, rel, {})];
  else if (Array.isArray(array)) targets = array.filter((value) => value !== null).map(toItem);
  const list = Array.isArray(slots) ? slots : undefined;
  const linking = (link?: Link): Target | undefined => link && { link };

  // Part of a list: all are paged from the list's own link, else the rest from the next part.
  const next = visit.resource.getLink(`${rel}.next`);
  const isUnread = visit.resource.shape?.unread?.includes(`${rel}.next`);
  if (next || isUnread || (list && absent.length)) {
    const whole = listLinkOf(visit, rel);
    if (isUnread && !whole)
      throw failure('incomplete', `The next of "${rel}" at ${visit.url} could not be read`);
    return { targets: whole ? [] : targets, rest: linking(whole ?? next) };
  }

  // A whole list, whose links add nothing: there is one for all, or one for each. WordPress embeds a list's first
  // page as the one collection in a list. A lone resource may have its URL from the link that it stands in for.
  const embedded = targets.length === 1 ? targets.filter(({ resource }) => resource) : children;
  const wrapsList = rel !== 'item' && list?.length === 1 && list[0].isCollection;
  const linksAddNothing =
    links.length < 2 || (links.length === children.length && children.every(({ link }) => !link));
  if (list?.length === children.length && linksAddNothing && !wrapsList) return { targets: embedded };

  // One link or one resource, which may turn out to be a list.
  const one = embedded[0] ?? targets[0] ?? (slots ? undefined : linking(listLinkOf(visit, rel)));
  const isOne =
    rel !== 'item' && links.length < 2 && children.length < 2 && (links.length || !Array.isArray(array));
  return one && isOne ? { targets: [], rest: one, mayBeMember: true } : { targets };
}

/** The relation that was asked for, else `item`, else the page's one list. Later pages use the same place. */
function listNameOf(
  visit: VisitData,
  { rel, isLinked }: Search,
  before?: Members & { visit: VisitData },
): string | undefined {
  const isNamed = rel && (has(visit, rel) || visit.resource.getLink(`${rel}.related`));
  // A list's own link of that name may lead anywhere, even back.
  if (isNamed && !(isLinked && !relationOf(visit, rel).slots && has(visit, 'item'))) return rel;
  if (rel && rel !== 'item' && !isLinked) return;
  const known = ['item', before?.name].find((name) => name && has(visit, name));
  if (known || idOf(visit) !== undefined) return known;
  const only = onlyListIn({ ...visit.resource.state, ...visit.resource.embedded });
  if (!only || !before?.name) return only;
  // A parser knows a page by its paging members, which the last may lack. It then leaves the list in the state.
  const { reply, resource } = before.visit;
  if (Array.isArray(ownValue(sourceOf(reply, resource), only)) && !(only in resource.state)) return only;
}

/** A page without its list is empty only if it has nothing but links, paging, and what the page before had too. */
function isEmptyPage(visit: VisitData, rel: string | undefined, before?: VisitData): boolean {
  const { resource, reply } = visit;
  const { state, embedded } = resource;
  const isOtherFormat = before && reply.parser && reply.parser !== before.reply.parser;
  if (unread(reply) || isOtherFormat || ![200, 204, 304].includes(reply.status)) return false;
  if (!before && pagingOf(state).total === 0 && idOf(visit) === undefined) return true;
  // Go writes an empty list as null.
  const addsNothing = ([name, value]: [string, unknown]): boolean =>
    value === null ||
    (!rel && Object(value).length === 0) ||
    isAboutPaging([name, value], rel) ||
    writeJson([value]) === writeJson([ownValue(before?.resource.state, name)]);
  const embedsNothing = Object.entries(embedded).every(
    ([name, slots]) => before?.resource.embedded[name] || (!rel && Object(slots).length === 0),
  );
  // A first page with nothing but links to other things is more likely the wrong document, or `rel` is misspelt.
  const rels = resource
    .getLinks()
    .flatMap((link) => link.rels)
    .filter((own) => own !== 'curies');
  const others = rels.filter((own) => !isPagingName(own));
  const isPage =
    before || Object.keys(state).length || !others.length || (!rel && others.length < rels.length);
  return !!isPage && embedsNothing && Object.entries(state).every(addsNothing);
}

function noList(visit: VisitData, rel = 'item'): string {
  const { resource, reply } = visit;
  // A parser that is told where the items are can also count them, to find the next page.
  const isForParser = ([path]: [string, unknown]): boolean =>
    path.includes('.') || !!reply.parser?.inferredNextOf;
  const paths = arraysIn(resource.state)
    .filter(isForParser)
    .map(([path]) => path);
  const rels = [...listNamesOf(resource), ...resource.arrayRels].filter(
    (name) => name !== 'curies' && !paths.includes(name),
  );
  const cures = [
    ...rels.map((name) => `{ rel: '${name}' }`),
    ...paths.map((path) => `the parser createJsonParser({ items: '${path}' })`),
  ];
  return (
    noRelation(visit, rel) +
    (cures.length ? ` (for a list that it has, pass ${cures.slice(0, MOST_CURES).join(' or ')})` : '')
  );
}

/** A page's members. Throws `missing` for a page that lacks the list, and is not plainly empty. */
export function membersOf(
  visit: VisitData,
  search: Search,
  before?: Members & { visit: VisitData },
): Members {
  const name = listNameOf(visit, search, before);
  if (name && search.needsItems) checkReachable(visit, name);
  const held = name ? holding(visit, name) : { targets: [] };
  const found = held.targets.length + (held.rest ? 1 : 0);
  if (search.needsItems && !found && visit.resource.shape?.unread?.includes('item'))
    throw failure('incomplete', `The items at ${visit.url} could not be read`);
  if (name) return { name, size: found, ...held };
  const rel = search.isLinked || search.rel === 'item' ? undefined : search.rel;
  if ((search.needsItems || before?.name) && !isEmptyPage(visit, rel, before?.visit))
    throw failure('missing', noList(visit, rel) + (before ? quoteOf(visit.resource.state) : ''));
  const { state, embedded } = visit.resource;
  const lists = [
    ...arraysIn(state).map(([, list]) => list),
    ...Object.values(embedded).filter(Array.isArray),
  ];
  const size = search.needsItems ? 0 : lists.reduce((most, { length }) => Math.max(most, length), 0);
  return { name: before?.name, targets: [], size };
}
