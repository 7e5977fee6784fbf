import { LinksError } from '@links/core';
import { failure } from '../messages.ts';
import { isBlob } from '../requests/kinds.ts';
import type { Outgoing, Session } from '../session.ts';
import { headersFor, isTrusted, type Pairs } from './headers.ts';

export function networkError({ method, url }: Outgoing, cause: unknown): LinksError {
  if (LinksError.is(cause)) return cause;
  const reason = Object(cause).cause ?? cause;
  // For a host with several addresses, such as localhost, Node gives an `AggregateError` with no message.
  return failure('network', `${method} ${url} failed: ${Object(reason).errors ?? reason}`, { cause });
}

/** jsdom's `Blob` opens only to a `FileReader`. Node's `fetch` would send the words "[object Blob]". */
function bytesOf(blob: Blob): Promise<ArrayBuffer> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as ArrayBuffer);
    reader.onerror = () => reject(reader.error);
    reader.readAsArrayBuffer(blob);
  });
}

/** One call of `fetch`. */
export async function send(
  session: Session,
  request: Outgoing,
  credentials: Pairs,
  options: RequestInit,
): Promise<Response> {
  const { url, method, body } = request;
  const headers = headersFor(session, request, credentials);
  const init = { ...options, method, headers, body } as RequestInit;
  // Cookies are credentials too: a link must not make another site act as the user.
  if (session.credentials && (session.credentials !== 'include' || isTrusted(session, request)))
    init.credentials = session.credentials;
  // Left alone, `fetch` adds `Cache-Control: no-cache` to a conditional request, and Express then never gives 304.
  // A browser writes the header for us, which needs no leave from CORS.
  if (request.revalidates && session.inBrowser) init.cache = 'no-cache';
  else if (request.revalidates) headers.set('cache-control', 'max-age=0');
  try {
    if (isBlob(body) && !body.arrayBuffer) init.body = new Uint8Array(await bytesOf(body));
    return await (session.fetch ?? fetch)(url.href, init);
  } catch (cause) {
    throw networkError(request, cause);
  }
}
