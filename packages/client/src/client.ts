import { LinksError } from '@links/core';
import { addressOfReply } from './address.ts';
import { checkAborted, failure, httpUrl } from './errors.ts';
import { type Reached, refresh } from './follow.ts';
import { acceptOf } from './headers.ts';
import { itemsFrom } from './items.ts';
import { open, type VisitData } from './open.ts';
import { pagesFrom } from './paging.ts';
import { outgoing } from './request.ts';
import { cancellable } from './retry.ts';
import { restoreReply, restoreVersion2, type Stored, type Version2 } from './snapshot.ts';
import { restoreVersion1, type Version1 } from './snapshot-v1.ts';
import type { Session } from './transport.ts';
import type {
  CallOptions,
  Client,
  ClientOptions,
  ItemsOptions,
  RequestOptions,
  Snapshot,
  Visit,
} from './types.ts';
import { dataOf, visitOf } from './visit.ts';
import { unseenIn } from './write.ts';

type Batches = (start: VisitData, options: ItemsOptions) => AsyncIterable<Iterable<Reached>>;

/** Only a browser's `fetch` forbids a `Cookie` header. Globals prove nothing: jsdom and workerd have them too. */
function hasBrowserFetch(): boolean {
  if (!globalThis.Request) return false;
  return !new Request('http://localhost', { headers: { cookie: 'a' } }).headers.has('cookie');
}

async function* eachPage(start: VisitData, options: ItemsOptions): ReturnType<Batches> {
  const first = options.query ? await refresh(start, options) : start;
  for await (const { visit } of pagesFrom(first, options, false)) yield [visit];
}

function restore(session: Session, snapshot: Snapshot): VisitData {
  const version = snapshot?.version;
  if (version !== 1 && version !== 2)
    throw failure('invalid', `A snapshot must have version 1 or 2, not ${version}`);
  try {
    const reply = restoreReply(session, snapshot as Stored);
    return version === 1
      ? restoreVersion1(reply, snapshot as Version1)
      : restoreVersion2(reply, snapshot as Version2);
  } catch (cause) {
    // A snapshot's members are not for its holder to mend, so one error serves for any damage to them.
    throw LinksError.is(cause) ? cause : failure('invalid', `The snapshot is malformed: ${cause}`, { cause });
  }
}

/**
 * A client that follows links in the formats that you give it, on the platform's `fetch`.
 *
 * @example
 * const client = createClient({ parsers: [halParser] });
 * const customer = await (await client.get('https://example.com/orders/1')).follow('customer');
 */
export function createClient(options: ClientOptions): Client {
  if (!options?.parsers?.every?.((parser) => parser?.mediaTypes && parser.parse))
    throw failure('invalid', 'parsers must be a list of Parsers');
  const { parsers, trustedOrigins = [], timeout = 30_000 } = options;
  const alsoTrusted = trustedOrigins.map((origin) => httpUrl(origin).origin);
  const session: Session = {
    ...options,
    timeout,
    accept: acceptOf(parsers),
    inBrowser: hasBrowserFetch(),
    renewal: {},
    writes: new Set(),
  };

  async function request(href: string | URL, call: RequestOptions = {}): Promise<VisitData> {
    const url = httpUrl(href);
    const visit = await open(
      session,
      outgoing(session, [url.origin, ...alsoTrusted], url, call),
      call.signal,
    );
    visit.address = addressOfReply(visit, url);
    if (call.body) visit.unseen = unseenIn(visit, call.body);
    return visit;
  }

  function get(href: string | URL, { signal, headers, query }: CallOptions = {}): Promise<VisitData> {
    return request(href, { signal, headers, query });
  }

  async function* list(
    batchesOf: Batches,
    start: string | URL | Visit<object>,
    call: ItemsOptions = {},
  ): AsyncGenerator<Visit, void> {
    const [signal, end] = cancellable(call.signal);
    let isDone = false;
    try {
      const known = dataOf(start);
      const first = known ?? (await get(start as string | URL, call));
      for await (const batch of batchesOf(first, { ...call, signal, query: known && call.query })) {
        for (const reached of batch) {
          checkAborted(call.signal);
          yield visitOf('then' in reached ? await reached : reached);
        }
      }
      isDone = true;
    } finally {
      end(isDone && !call.ahead);
    }
  }

  return {
    get: (url, call) => get(url, call).then(visitOf),
    request: (url, call) => request(url, call).then(visitOf),
    pages: (start, call) => list(eachPage, start, call as ItemsOptions),
    items: (start, call) => list(itemsFrom, start, call),
    restore: (snapshot) => visitOf(restore(session, snapshot)),
  } as Client;
}
