// Many servers cut a list at a default size, and say nothing. Only asking finds that out.
import type { SilentPage } from '@links/core';
import { pagingMembers } from '@links/plugin-kit/paging';
import { queryOf, withQuery } from '@links/plugin-kit/urls';
import { counted } from './read-next.ts';

const USUAL_SIZES = [10, 15, 20, 25, 30, 40, 50, 100, 200, 250, 500, 1000];
const OFFSETS = ['offset', 'skip'];
const PAGE_NUMBERS = ['page', '_page'];

/** A parameter leads on only once the server has shown that it heeds it. */
async function secondPage(
  page: SilentPage,
  ask: NonNullable<SilentPage['keysAt']>,
): Promise<string | boolean> {
  const { url, isAtLimit } = page;
  const keys = page.keys();
  const endings: unknown[] = [];
  const urlWith = (name: string, value: number): string => withQuery(url, { [name]: `${value}` });
  async function keysAt(other: string): Promise<readonly unknown[]> {
    const found = await ask(other);
    if (found) endings.push(found.slice(0, keys.length).at(-1));
    return found ?? [];
  }

  for (const name of OFFSETS) {
    const [opening, further] = await keysAt(urlWith(name, keys.length - 1));
    if (opening !== keys[0] && opening === keys.at(-1)) return !!further && urlWith(name, keys.length);
  }
  for (const name of PAGE_NUMBERS) {
    const [second] = await keysAt(urlWith(name, 2));
    if (keys.includes(second)) continue;
    if ((await keysAt(urlWith(name, 1)))[0] === keys[0]) return !!second && urlWith(name, 2);
    if ((await keysAt(urlWith(name, 0)))[0] === keys[0]) return urlWith(name, 1);
  }
  if (!endings.length) await keysAt(url);
  // A reply that ends in another item or in none shows that the list has shifted, or that the server took the
  // parameter for a filter. Equal items look the same on any page.
  return isAtLimit || keys[0] === keys.at(-1) || endings.some((key) => !keys.includes(key));
}

/** A page of a usual size may be cut. One whose request has a position goes on from that. */
export async function probe(page: SilentPage): Promise<string | boolean> {
  const { url, size, isFirst, isAtLimit, keysAt } = page;
  if (!isAtLimit && !(isFirst && USUAL_SIZES.includes(size))) return false;
  if (!keysAt) return isFirst;
  const asked = pagingMembers(Object.fromEntries(queryOf(url)));
  const offset = counted(asked, 'offset');
  const position = offset ?? counted(asked, 'page');
  if (!position) return isFirst && secondPage(page, keysAt);
  return withQuery(url, { [position.name]: `${Number(position.value) + (offset ? size : 1)}` });
}
