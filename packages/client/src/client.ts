import type { LinksError } from '@links/core';
import { hasBrowserFetch } from './http/browser.ts';
import { acceptOf } from './media-types.ts';
import { failure } from './messages.ts';
import { outgoing } from './requests/body.ts';
import type { Session } from './session.ts';
import type {
  CallOptions,
  Client,
  ClientOptions,
  HeadersSource,
  ItemsOptions,
  PagesOptions,
  RequestOptions,
  Visit,
} from './types.ts';
import { httpUrl } from './urls.ts';
import { itemsFrom } from './visit/items.ts';
import { open } from './visit/open.ts';
import { pagesFrom } from './visit/paging.ts';
import type { Place } from './visit/place.ts';
import { refresh } from './visit/refresh.ts';
import { restore } from './visit/snapshot.ts';
import { placeBehind, visitOf } from './visit/visit.ts';

type Start = string | URL | Visit<object>;

/**
 * A client that follows links in the formats that you give it, on the platform's `fetch`.
 *
 * @example
 * const client = createClient({ parsers: [halParser] });
 * const customer = await (await client.get('https://example.com/orders/1')).follow('customer');
 */
export function createClient(options: ClientOptions<HeadersSource>): Client {
  if (!options?.parsers?.every?.((parser) => parser?.mediaTypes && parser.parse))
    throw failure('invalid', 'parsers must be a list of Parsers');
  const alsoTrusted = (options.trustedOrigins ?? []).map((origin) => httpUrl(origin).origin);
  const inBrowser = hasBrowserFetch();
  const renewal = { term: {} };

  function sessionFor(trusted: string[]): Session {
    const { parsers, onWarning } = options;
    // Parsers quote URLs too.
    const warnSafely = (warning: LinksError): void =>
      onWarning?.(failure(warning.code, warning.message, warning));
    const accept = acceptOf(parsers);
    return { ...options, onWarning: onWarning && warnSafely, trusted, accept, inBrowser, renewal };
  }

  async function request(href: string | URL, call: RequestOptions = {}): Promise<Place> {
    const url = httpUrl(href);
    const session = sessionFor([url.origin, ...alsoTrusted]);
    return open(session, outgoing(session, url, call), call);
  }

  function get(href: string | URL, call?: CallOptions): Promise<Place> {
    return request(href, { signal: call?.signal, headers: call?.headers, query: call?.query });
  }

  /** Where paging starts, and its options: without the query, once a request has had it. */
  async function begin(start: Start, call?: ItemsOptions): Promise<[Place, ItemsOptions]> {
    const place = placeBehind(start);
    return place
      ? [place, { ...call }]
      : [await get(start as string | URL, call), { ...call, query: undefined }];
  }

  return {
    get: (url, call) => get(url, call).then(visitOf),
    request: (url, call) => request(url, call).then(visitOf),
    async *pages(start: Start, call?: PagesOptions) {
      const [place, rest] = await begin(start, call);
      const first = rest.query ? await refresh(place, rest) : place;
      for await (const page of pagesFrom(first, rest)) yield visitOf(page);
    },
    async *items(start, call) {
      for await (const batch of itemsFrom(...(await begin(start, call)))) {
        for (const item of batch) {
          call?.signal?.throwIfAborted();
          yield 'then' in item ? item.then(visitOf) : visitOf(item);
        }
      }
    },
    restore: (snapshot) => visitOf(restore(sessionFor, snapshot)),
  } as Client;
}
