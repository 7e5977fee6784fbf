// The next page of a document that has no `next` link where a convention keeps one.
import { Link, type ParseOptions } from '@links/core';
import { applyBase, isRecord, ownValue, readHeader } from '@links/plugin-kit';
import { hasCursor, type Paging, type PagingMember, pagingMembers, pagingOf } from '@links/plugin-kit/paging';
import { literalHref, queryOf, withQuery } from '@links/plugin-kit/urls';
import { hrefOfUrl, looksLikeUrl } from './holders.ts';
import { type JsonObject, valueAt } from './paths.ts';

/** A page's document, `{}` for a bare array, and its list with that list's name, where they can be told. */
export interface Listing {
  readonly root: JsonObject;
  readonly list: readonly unknown[] | undefined;
  readonly name: string | undefined;
}

/** What the rows look at: the page, what it says about paging, and what its request did. */
interface Page extends Listing {
  readonly paging: Paging;
  readonly members: readonly PagingMember[];
  readonly query: URLSearchParams;
  readonly asked: readonly PagingMember[];
  /** The number in `X-Next-Page`, or 0. */
  readonly nextInHeader: number;
}

/** The parameter that asks for the next page, its value, and the parameters that must not go with it. */
type Step = [name: string, value: unknown, ...dropped: string[]];

const LINKS_PAGES = /;\s*rel\s*=\s*(?:"[^"]*?\b|)(?:next|prev|last)/i;

function isParameter(value: unknown): boolean {
  return typeof value === 'string' ? value !== '' : typeof value === 'bigint' || Number.isSafeInteger(value);
}

export function counted(members: readonly PagingMember[], role: string): PagingMember | undefined {
  return members.find((member) => member.role === role && /^\d+$/.test(`${member.value}`));
}

function valueNamed({ members }: Page, term: string): unknown {
  return members.find((member) => member.term === term)?.value;
}

function pageParameter({ asked }: Page): string {
  return counted(asked, 'page')?.name ?? 'page';
}

/** Stripe's and OpenAI's lists go on from the id of an item. */
function byItemId({ root, query }: Page): Step | undefined {
  const { object, has_more, data, last_id } = root;
  if (object !== 'list' || has_more !== true || !Array.isArray(data)) return;
  if (last_id) return ['after', last_id];
  if (query.has('ending_before')) return ['ending_before', ownValue(data[0], 'id')];
  return ['starting_after', ownValue(data.at(-1), 'id')];
}

/** The parameter has the name that the request gave it, else the page's, but two servers take another than they say. */
function offsetParameter({ root, asked }: Page, said: string): string {
  const isCouchDb = 'total_rows' in root;
  const isFeathers = `${Object.keys(root)}` === 'total,limit,skip,data';
  return counted(asked, 'offset')?.name ?? (isCouchDb ? 'skip' : isFeathers ? '$skip' : said);
}

function byOffset(page: Page): Step | undefined {
  const { root, list, paging, members, asked } = page;
  const [said, sent] = [counted(members, 'offset'), counted(asked, 'offset')];
  const offset = said ?? sent;
  // A request for a numbered page goes on by numbers, though its reply gives an offset too.
  if (!offset || !list?.length || (!sent && counted(asked, 'page'))) return;
  const end = Number(offset.value) + list.length;
  if (!(paging.more || end < (paging.total ?? 0))) return;
  // CouchDB's `offset` counts from the start of the index, and its `skip` from the request's first key.
  const next = 'total_rows' in root ? Number(sent?.value ?? 0) + list.length : end;
  return [offsetParameter(page, offset.name), next];
}

/** SCIM counts its items from 1 (RFC 7644 3.4.2.4). */
function byStartIndex({ root, list, paging }: Page): Step | undefined {
  const next = Number(root.startIndex) + Number(list?.length);
  if (list?.length && next <= (paging.total ?? 0)) return ['startIndex', next];
}

/** Whether the list goes on after the page with this number, from 1. */
function hasPageAfter(number: number, { list, paging, asked }: Page): boolean {
  const { more, next, pages, total = 0, size = Number(counted(asked, 'size')?.value) } = paging;
  if (more || next === 'given') return true;
  if (pages !== undefined) return number < pages;
  // A server may give fewer items than the size that was asked for, so a short page is last only if the sum fits.
  return !!list?.length && number * list.length < total && (number - 1) * size + list.length !== total;
}

function byPageNumber(page: Page): Step | undefined {
  const { paging, members, asked } = page;
  // A count of pages alone shows that they have numbers.
  const number =
    (counted(asked, 'page') ?? counted(members, 'page'))?.value ?? paging.page ?? (paging.pages && 1);
  if (number === undefined || !hasPageAfter(Math.max(paging.page ?? Number(number), 1), page)) return;
  return [pageParameter(page), Number(number) + 1];
}

/** A page that gives its total and nothing else is the first, and `offset` is the commonest way to another. */
function byTotalAlone({ root, list, name, paging, members, asked, query }: Page): Step | undefined {
  if (!list?.length || hasCursor(query) || list.length >= (paging.total ?? 0) || paging.page) return;
  const isBare = [...members, ...asked].every(
    ({ role, term }) => role === 'total' || role === 'size' || term === 'sort',
  );
  const isOfPage = (key: string): boolean =>
    key === name || isRecord(root[key]) || members.some((member) => member.name === key);
  if (isBare && Object.keys(root).every(isOfPage)) return ['offset', list.length];
}

/** On its last page, Traefik names the first. */
function byHeader(page: Page): Step | undefined {
  const { asked, nextInHeader } = page;
  if (nextInHeader > Number(counted(asked, 'page')?.value ?? 1)) return [pageParameter(page), nextInHeader];
}

/** The first row that gives a value counts. The client checks the page that it leads to. */
const STEPS: readonly ((page: Page) => Step | undefined)[] = [
  // Google, Kubernetes
  ({ root }) => ['pageToken', root.nextPageToken],
  ({ root }) => ['page_token', root.next_page_token],
  ({ root }) => [
    'continue',
    valueAt(root, ['metadata', 'continue']),
    'resourceVersion',
    'resourceVersionMatch',
  ],
  // Notion; Slack and many others
  ({ root }) => (root.object === 'list' ? ['start_cursor', root.next_cursor] : undefined),
  (page) => ['cursor', valueNamed(page, 'nextcursor')],
  (page) => ['offset', valueNamed(page, 'nextoffset')],
  // A number, or the token of Stripe's search
  (page) => [pageParameter(page), valueNamed(page, 'nextpage')],
  byItemId,
  // Meilisearch's tasks, Airtable
  ({ root }) => ('from' in root && typeof root.next === 'number' ? ['from', root.next] : undefined),
  ({ root }) =>
    root.records && !Number.isInteger(Number(root.offset)) ? ['offset', root.offset] : undefined,
  byHeader,
  byStartIndex,
  byOffset,
  byPageNumber,
  byTotalAlone,
];

/** The URL that a page gives under a name such as `next_page`, `paging.next` or `Orders@odata.nextLink`. */
export function writtenNext({ root, name }: Listing, options: ParseOptions): Link | undefined {
  const url = pagingMembers(root, name).find(({ role, value }) => role === 'next' && looksLikeUrl(value));
  return url && applyBase(new Link(hrefOfUrl(url.value as string, 'next'), 'next'), options, '');
}

/** The next page of an API that gives a cursor, an offset or a number: the URL of this one, with that in its query. */
export function inferredNext(listing: Listing, options: ParseOptions): Link | undefined {
  // A server that links its pages would have linked the next.
  if (options.base === undefined || LINKS_PAGES.test(readHeader('link', options) ?? '')) return;
  const { root, name } = listing;
  const headers = { get: (name: string) => readHeader(name, options) ?? null };
  const paging = pagingOf(root, { list: name, headers });
  const members = pagingMembers(root, name);
  const saysItIsLast = paging.more === undefined ? paging.next === 'blank' && !paging.cursor : !paging.more;
  const nextInHeader = Number(headers.get('x-next-page')) || 0;
  if (saysItIsLast || !(members.length || paging.total || paging.pages || nextInHeader)) return;
  const query = queryOf(options.base);
  const asked = pagingMembers(Object.fromEntries(query));
  const page = { ...listing, paging, members, query, asked, nextInHeader };
  const step = STEPS.map((row) => row(page)).find((step) => step && isParameter(step[1]));
  if (!step) return;
  const [parameter, value, ...dropped] = step;
  const changes = {
    ...Object.fromEntries(dropped.map((name) => [name, undefined])),
    [parameter]: `${value}`,
  };
  const href = literalHref(withQuery(`${options.base}`.replace(/#.*/s, ''), changes));
  return applyBase(new Link(href, 'next'), options, '');
}
