import { LinksError } from '@links/core';
import { httpUrl, type Session } from './session.ts';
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

  async function get(href: string | URL, { signal }: CallOptions = {}): Promise<Visit> {
    const url = httpUrl(href);
    const session: Session = { ...options, trusted: [url.origin, ...alsoTrusted] };
    return request(session, { url, method: 'GET' }, signal);
  }

  async function* pages(href: string | URL, { signal }: CallOptions = {}): AsyncGenerator<Visit, void> {
    const seen = new Set<string>();
    for (
      let page = await get(href, { signal });
      ;
      page = await page.follow('next', { signal, fresh: true })
    ) {
      if (seen.has(page.url)) throw new LinksError('loop', `Paging came back to ${page.url}`);
      seen.add(page.url);
      yield page;
      if (!page.resource.getLink('next')) return;
    }
  }

  async function* items(
    href: string | URL,
    { rel = 'item', signal }: ItemsOptions = {},
  ): AsyncGenerator<Visit, void> {
    for await (const page of pages(href, { signal })) {
      for (const item of await page.followAll(rel, { signal })) {
        signal?.throwIfAborted();
        yield item;
      }
    }
  }

  return { get, pages, items } as Client;
}
