// From a page to the next, to the end of the list.

import { type Action, Link, LinksError } from '@links/core';
import { isRecord, writeJson } from '@links/plugin-kit';
import { kindOf } from '@links/plugin-kit/internal';
import { segmentsOf } from '@links/plugin-kit/urls';
import { addressOfReply, ownUrl } from './address.ts';
import { checkAborted, failure, httpUrl, jsonOrText } from './errors.ts';
import { mergeHeaders } from './headers.ts';
import { idOf } from './lists.ts';
import { membersOf } from './members.ts';
import { open, preferencesOf, requestFrom, unread, type VisitData } from './open.ts';
import { type Target, urlOf } from './relations.ts';
import { entriesOf, isFormType, isWrite, type Outgoing } from './request.ts';
import {
  areCounted,
  checkInferred,
  checkMovedOn,
  checkOwnList,
  fallsShort,
  hasShrunk,
  incomplete,
  isSilent,
  keysOf,
  limitOf,
  linkChecker,
  type Page,
  repeats,
  toldBy,
  wayOn,
} from './signs.ts';
import { isTrusted } from './transport.ts';
import type { CallOptions, ItemsOptions, NextPage } from './types.ts';
import { visitOf } from './visit.ts';
import { submission } from './write.ts';

const MOST_EMPTY_PAGES = 1000;

/** The options of the requests after the first: with no query, and with the preferences that chose the first page. */
export function callAfter(first: VisitData, { signal, headers }: CallOptions): CallOptions {
  return { signal, headers: mergeHeaders(preferencesOf(first.reply), headers) };
}

/** Throws `loop` when a page comes round again. Pages that share their URL differ by what was `sent` for them. */
export function checkNew(seen: Set<string>, { url }: VisitData, sent = ''): void {
  if (seen.has(url + sent)) throw failure('loop', `Paging came back to ${url}`);
  seen.add(url + sent);
}

/** The request for what the `next` option gave. An object is laid over the page's own body. */
function requestFor(visit: VisitData, next: NextPage, call: CallOptions): Outgoing {
  const { request, url } = visit.reply;
  if (typeof next === 'string' || next instanceof URL) return requestFrom(visit, httpUrl(next, url), call);
  if (!isRecord(next)) throw failure('invalid', `next must give a URL, { query } or { body }, not ${next}`);
  if (visit.isEmbedded || !isWrite(request.method))
    return requestFrom(visit, visit.isEmbedded ? ownUrl(visit, 'GET') : httpUrl(url), { ...call, ...next });
  const { method, defaults, headers, isRestored } = request;
  if (isRestored)
    throw failure('missing', `A snapshot does not hold the ${method} to ${url} that next builds on`);
  let body: unknown = next.body ?? request.body;
  const isMultipart = kindOf(request.body) === 'FormData';
  const contentType = isMultipart ? 'multipart/form-data' : { ...defaults, ...headers }['content-type'];
  if (kindOf(next.body) === 'Object') {
    const sent = request.body ?? '{}';
    const earlier = isFormType(contentType)
      ? entriesOf(isMultipart ? (sent as FormData) : new URLSearchParams(`${request.body ?? ''}`))
      : jsonOrText(`${sent}`);
    if (!isRecord(earlier))
      throw failure('invalid', "The page's request has no members: give next's body as text");
    body = { ...earlier, ...(next.body as object) };
  }
  return requestFrom(visit, request.url, {
    ...call,
    query: next.query,
    method,
    body: body as object,
    contentType,
  });
}

/** Whether a URL may be that of a member of a page: its own, one under the list's name, or one that ends in its key. */
function isMember({ visit, targets }: Page, url: URL): boolean {
  const ending = (each: string | URL): string[] =>
    segmentsOf(each)
      .slice(-2)
      .map((text) => text.replace(/\.json$/, ''));
  const last = ending(url).pop();
  const isOwn = ({ href, resource }: Target): boolean =>
    href === url.href ||
    (!!resource && [idOf({ ...visit, resource }), ...Object.values(resource.state)].includes(last));
  return ending(url).includes(`${ending(visit.url).pop()}`) || targets.some(isOwn);
}

function deletesFrom(page: Page, writes: Outgoing[]): boolean {
  return writes.some(({ method, url }) => method === 'DELETE' && isMember(page, url));
}

function shifted({ visit }: Page, cause?: unknown): LinksError {
  const message = `An item has left ${visit.url}, so paging skips another: collect the items before they change`;
  return failure('incomplete', message, { cause });
}

/** A callback finds a page's members in `resource.items`, wherever the document has them. */
function withItems({ visit, targets }: Page): VisitData {
  const items = targets.flatMap(({ resource }) => resource ?? []);
  return items.length && !visit.resource.isCollection
    ? { ...visit, resource: visit.resource.with({ items }) }
    : visit;
}

/** A 408 or a 429 says nothing about the request. */
function isRefusal(error: unknown): boolean {
  return LinksError.is(error) && /^4(?!08|29)/.test(`${error.status}`);
}

function mayReadAgain({ visit }: Page): boolean {
  return !visit.isEmbedded && !isWrite(visit.reply.request.method);
}

/** Each page, with its members. With `needsItems`, a page throws where they cannot be found. */
export async function* pagesFrom(
  start: VisitData,
  options: ItemsOptions,
  needsItems: boolean,
  isLinked?: boolean,
): AsyncGenerator<Page, void> {
  const { signal, until, next, ahead, rel } = options;
  const { session } = start.reply;
  const call = callAfter(start, options);
  const seen = new Set([start.url]);
  const writes: Outgoing[] = [];
  /** The members of the pages around each write. */
  const met = new Set<string | undefined>();
  let emptyPages = 0;

  function pageOf(visit: VisitData, before?: Page, wasLinked = false): Page {
    const members = membersOf(visit, { rel, needsItems, isLinked }, before);
    const count = (before?.count ?? 0) + 1;
    const given = (before?.given ?? 0) + members.size;
    return { visit, told: toldBy(visit, members), wasLinked, count, given, ...members };
  }
  const first = pageOf(start);
  const checkLinked = linkChecker(first);
  // A record's `next` may be more of the same record, or another one, whose relation is its own.
  const recordId = rel && rel !== 'item' && !next ? idOf(start) : undefined;

  async function keysAt(url: string): Promise<unknown[] | undefined> {
    try {
      return keysOf(pageOf(await open(session, requestFrom(start, httpUrl(url), call), signal)));
    } catch (error) {
      // If the list's own URL is refused too, as when a token has expired, the refusals said nothing of a parameter.
      if (Object(error).code === 'missing' || (isRefusal(error) && url !== start.reply.url)) return;
      throw error;
    }
  }

  /** The way on from a page that says nothing about the rest of its list. */
  async function wayFromSilence(page: Page): Promise<string | false> {
    const { visit, size } = page;
    const isFirst = page === first;
    const isAtLimit = size > 0 && (isFirst ? size === limitOf(page) : size >= first.size);
    const { parser, url } = visit.reply;
    const fault = !size && unread(visit.reply);
    if (fault)
      throw failure('missing', `${fault}, so its next page is unknown: pass the next option, or next: false`);
    const probe = !visit.isEmbedded && page.name && parser?.probe;
    const silent = { url, isFirst, isAtLimit, keysAt: mayReadAgain(page) ? keysAt : undefined };
    const found = probe ? await probe({ ...silent, size, keys: () => keysOf(page) }) : isFirst && isAtLimit;
    if (found === true) throw incomplete(url, `has just ${size} items, so it may be cut there`);
    return found;
  }

  async function pageAfter(page: Page): Promise<Page | undefined> {
    const { visit } = page;
    if (until && (await until(visitOf(withItems(page))))) return;
    const heedsSigns = next === undefined && recordId === undefined;
    const shown = next ? await next(visitOf(withItems(page))) : wayOn(first, page, heedsSigns);
    const way = shown || (heedsSigns && isSilent(first, page) && (await wayFromSilence(page)));
    if (!way && rel && recordId !== undefined && next !== false) checkOwnList(visit, rel);
    if (!way) return;
    const isInferred = !next && (visit.hasInferredNext || !shown);
    let request: Outgoing;
    if (next || !shown) request = requestFor(visit, way as NextPage, call);
    else if (Link.is(way)) request = requestFrom(visit, urlOf(visit, way), call);
    else [request] = submission(visit, way as Action, undefined, call);
    request.needsCredentials = isTrusted(start.reply.request);
    const reached = await open(session, request, signal).catch((error) => {
      throw isInferred && isRefusal(error)
        ? incomplete(request.url, `was inferred as the next page, but gave ${error.status}`, error)
        : error;
    });
    reached.address = addressOfReply(reached, request.url);
    if (recordId !== undefined && idOf(reached) !== recordId) return;
    const following = pageOf(reached, page, !next && !isInferred);
    if (isInferred) checkInferred(first, page, following);
    // Some servers give the whole list at first, and still link to a second page of it.
    else if (fallsShort(first, page) === false && repeats(following, first)) return;
    else if (next || reached.resource.getLink('next')?.href === reached.url)
      checkMovedOn(page, following, needsItems);
    if (following.wasLinked) checkLinked(page, following);
    const { body, fields } = Object(way);
    checkNew(seen, reached, isWrite(request.method) ? writeJson([body, fields, request.defaults]) : '');
    return following;
  }

  async function readAgain({ visit, wasLinked }: Page, before: Page): Promise<Page> {
    const fresh = await open(session, visit.reply.request, signal);
    return pageOf({ ...fresh, address: visit.address }, before, wasLinked);
  }

  /** Whether an item has moved up past the start of `page`, because an earlier one has left the list. */
  async function hasSkipped(before: Page, page: Page, written: Outgoing[]): Promise<boolean> {
    const hasLost = deletesFrom(before, written) || (next !== false && hasShrunk(before, page));
    if (hasLost && areCounted(before, page)) return true;
    // A cursor may hide an offset, and any write may take an item out of a filter. The page then ends in a stranger.
    if (!written.length || !mayReadAgain(before)) return false;
    for (const key of [...keysOf(before), ...keysOf(page)]) met.add(key);
    const last = keysOf(await readAgain(before, before)).pop();
    return last !== undefined && !met.has(last);
  }

  session.writes.add(writes);
  try {
    for (let page: Page | undefined = first; page; ) {
      const early: Promise<Page | undefined> | undefined = ahead ? pageAfter(page) : undefined;
      early?.catch(() => {});
      yield page;
      checkAborted(signal);
      const before: Page = page;
      const { url, reply } = before.visit;
      page = await (early ?? pageAfter(page)).catch((error) => {
        throw Object(error).code === 'incomplete' && deletesFrom(before, writes)
          ? shifted(before, error)
          : error;
      });
      const written = writes.splice(0).filter((write) => write.url.origin === reply.request.url.origin);
      if (page && early && written.length && mayReadAgain(page)) page = await readAgain(page, before);
      if (page && (await hasSkipped(before, page, written))) throw shifted(before);
      emptyPages = before.size ? 0 : emptyPages + 1;
      if (emptyPages > MOST_EMPTY_PAGES)
        throw failure('loop', `Paging gave ${MOST_EMPTY_PAGES} empty pages in a row, up to ${url}`);
    }
  } finally {
    session.writes.delete(writes);
  }
}
