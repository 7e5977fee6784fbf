import { LinksError } from '@links/core';
import { httpUrl } from './session.ts';
import type { CallOptions, Client, ClientOptions, ItemsOptions, Visit } from './types.ts';
import { request } from './visit.ts';

/**
 * A client that follows links in the formats that you give it, on the platform's `fetch`.
 *
 * @example
 * const client = createClient({ parsers: [halParser] });
 * const customer = await (await client.get('https://example.com/orders/1')).follow('customer');
 */
export function createClient(options: ClientOptions): Client {
  if (!options?.parsers?.every?.((parser) => parser?.parse))
    throw new LinksError('invalid', 'parsers must be a list of Parsers');
  const alsoTrusted = (options.trustedOrigins ?? []).map((origin) => httpUrl(origin).origin);

  async function get(href: string | URL, call?: CallOptions): Promise<Visit> {
    const url = httpUrl(href);
    return request(
      { ...options, trusted: [url.origin, ...alsoTrusted] },
      { url, method: 'GET' },
      call?.signal,
    );
  }

  async function* pages(href: string | URL, call?: CallOptions): AsyncGenerator<Visit, void> {
    const seen = new Set<string>();
    for (let page = await get(href, call); ; page = await page.follow('next', { ...call, fresh: true })) {
      if (seen.has(page.url)) throw new LinksError('loop', `Paging came back to ${page.url}`);
      seen.add(page.url);
      yield page;
      if (!page.resource.getLink('next')) return;
    }
  }

  async function* items(href: string | URL, call?: ItemsOptions): AsyncGenerator<Visit, void> {
    for await (const page of pages(href, call)) {
      for (const item of await page.followAll(call?.rel ?? 'item', call)) {
        call?.signal?.throwIfAborted();
        yield item;
      }
    }
  }

  return { get, pages, items } as Client;
}
