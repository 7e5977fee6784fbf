// Many servers cut a list at a default size, and say nothing. Only asking finds that out.
import { Link, type LinksError } from '@links/core';
import { pagingMembers } from '@links/plugin-kit/paging';
import { literalHref, queryOf, withQuery } from '@links/plugin-kit/urls';
import { incomplete, keysOf, limitOf, type Page } from './signs.ts';

/** Gives the page at a URL, or nothing if the server refuses it. */
type Ask = (url: string) => Promise<Page | undefined>;

const USUAL_SIZES = [10, 15, 20, 25, 30, 40, 50, 100, 200, 250, 500, 1000];

function urlWith({ visit }: Page, name: string, value: number): string {
  return withQuery(visit.url, { [name]: `${value}` });
}

function mayBeCut({ visit, size }: Page): LinksError {
  return incomplete(visit.url, `has just ${size} items, so it may be cut there`);
}

/**
 * The URL of the second page, by a parameter that the server shows that it heeds. `false` where there is none. It
 * throws where no parameter leads on, and yet a reply had another item: the list has shifted, or its order is not fixed.
 */
async function probe(first: Page, ask: Ask): Promise<string | false | undefined> {
  const keys = keysOf(first);
  const seen = new Set<string | undefined>();
  async function keysAt(name?: string, value = 0): Promise<typeof keys> {
    const page = await ask(name ? urlWith(first, name, value) : first.visit.url);
    const found = page ? keysOf(page) : [];
    for (const key of found.slice(0, keys.length)) seen.add(key);
    return found;
  }

  for (const name of ['offset', 'skip']) {
    const [opening, further] = await keysAt(name, keys.length - 1);
    if (opening !== keys[0] && opening === keys.at(-1)) return !!further && urlWith(first, name, keys.length);
  }
  for (const name of ['page', '_page']) {
    const [second] = await keysAt(name, 2);
    if (keys.includes(second)) continue;
    if ((await keysAt(name, 1))[0] === keys[0]) return !!second && urlWith(first, name, 2);
    if ((await keysAt(name, 0))[0] === keys[0]) return urlWith(first, name, 1);
  }
  if (!seen.size) await keysAt();
  // Equal items look the same on any page.
  if (keys[0] === keys.at(-1) || new Set([...keys, ...seen]).size > new Set(keys).size) throw mayBeCut(first);
}

/**
 * The way on from a full page that says nothing about the rest of its list. With none, it throws if the page fills a
 * stated limit, or came from a POST, which is not ours to repeat.
 */
export async function wayFromSilence(first: Page, page: Page, ask: Ask): Promise<Link | undefined> {
  const { visit, size, targets } = page;
  const fillsLimit = size === limitOf(page);
  const isFull = page === first ? fillsLimit || USUAL_SIZES.includes(size) : size >= first.size;
  // Where the first page showed its way on, a later one would have too.
  if (!size || !isFull || first.visit.hasInferredNext) return;
  // A format that has links of its own would have used them.
  const isPlain = visit.reply.parser?.inferredNextOf && !visit.isEmbedded;
  const mayAsk = visit.reply.request.method === 'GET';
  let url: string | false | undefined;
  if (isPlain && mayAsk) {
    const asked = pagingMembers(Object.fromEntries(queryOf(visit.url))).find(
      ({ role, value }) => /^(?:offset|page)$/.test(role) && /^\d+$/.test(`${value}`),
    );
    if (asked) url = urlWith(page, asked.name, Number(asked.value) + (asked.role === 'page' ? 1 : size));
    else if (page === first && targets.length) url = await probe(first, ask);
  }
  if (url === undefined && page === first && (fillsLimit || (isPlain && !mayAsk))) throw mayBeCut(page);
  return url ? new Link(literalHref(url)) : undefined;
}
