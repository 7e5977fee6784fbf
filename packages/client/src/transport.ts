// One request and its redirects, and which of them get the caller's credentials.

import { LinksError } from '@links/core';
import { checkSize } from '@links/plugin-kit';
import { kindOf } from '@links/plugin-kit/internal';
import { checkAborted, failure, httpUrl } from './errors.ts';
import { type HeaderMap, headerText, mergeHeaders, splitHeaders } from './headers.ts';
import { isWrite, type Outgoing } from './request.ts';
import type { ClientOptions } from './types.ts';

/** A client's options, and what all its requests share. */
export interface Session extends ClientOptions {
  timeout: number;
  accept: string;
  /** Whether the platform's `fetch` is a browser's, which hides redirects. */
  inBrowser: boolean;
  /** Every request that is sent with one set of credentials shares the one call of `renew` that replaces them. */
  renewal: { done?: Promise<unknown> };
  /** For each list that is being paged, the writes since its last page. */
  writes: Set<Outgoing[]>;
}

/** A request under way. Each redirect replaces its members. */
export interface Exchange {
  session: Session;
  signal: AbortSignal;
  request: Outgoing;
  response?: Response | undefined;
  reader?: ReadableStreamDefaultReader | undefined;
}

/** A call's headers that go to every origin: a write must never lose its precondition. */
const ABOUT_THE_REQUEST = /^(?:if-|accept|content-|prefer$|range$)/;
/** A browser drops `Authorization` when a redirect leaves the origin, but would take any other secret along. */
const SAFE_IN_REDIRECT = /^(?:authorization$|accept)/;
/** As many as the Fetch standard follows. */
const MOST_REDIRECTS = 20;

export function isTrusted({ trusted, url }: Outgoing): boolean {
  return trusted.includes(url.origin);
}

/** The origins that get credentials where the reply to this request chooses the target. */
export function trustAfter(request: Outgoing): readonly string[] {
  return isTrusted(request) ? request.trusted : [];
}

/** Whether the caller has credentials, and the request does not get them. */
export function isAnonymous({ headers, credentials }: Session, request: Outgoing): boolean {
  if (isTrusted(request)) return false;
  if (typeof headers === 'function' || credentials === 'include') return true;
  return Object.keys(mergeHeaders(headers, splitHeaders(request.headers, ABOUT_THE_REQUEST)[1])).length > 0;
}

async function credentialsFor({ session, request }: Exchange): Promise<HeaderMap> {
  const { headers } = session;
  if (request.needsCredentials && isAnonymous(session, request))
    throw failure('incomplete', `${request.url} would lack the first page's credentials: see trustedOrigins`);
  if (!isTrusted(request)) return {};
  const ofCall = splitHeaders(request.headers, ABOUT_THE_REQUEST)[1];
  return { ...mergeHeaders(typeof headers === 'function' ? await headers() : headers), ...ofCall };
}

function networkError({ method, url }: Outgoing, cause: unknown): LinksError {
  if (LinksError.is(cause)) return cause;
  const reason = Object(cause).cause ?? cause;
  // For a host with several addresses, such as localhost, Node gives an `AggregateError` with no message.
  return failure('network', `${method} ${url} failed: ${Object(reason).errors ?? reason}`, { cause });
}

/** jsdom's `Blob` opens only to a `FileReader`. Node's `fetch` would send the words "[object Blob]". */
function bytesOfBlob(blob: Blob): Promise<BodyInit> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(new Uint8Array(reader.result as ArrayBuffer));
    reader.onerror = reject;
    reader.readAsArrayBuffer(blob);
  });
}

/** One call of `fetch`. */
async function send(
  { session, request, signal }: Exchange,
  credentials: HeaderMap,
  init: RequestInit,
): Promise<Response> {
  const { url, method, body, defaults } = request;
  const [about] = splitHeaders(request.headers, ABOUT_THE_REQUEST);
  const headers = new Headers({ ...defaults, accept: session.accept, ...credentials, ...about });
  // Only `fetch` knows the boundary of a multipart body.
  if (body === undefined || kindOf(body) === 'FormData') headers.delete('content-type');
  // Cookies are credentials too: a stranger's link must not make a site act as the user.
  const cookies = isTrusted(request) ? session.credentials : session.inBrowser && 'omit';
  if (cookies) init.credentials = cookies;
  // Left alone, `fetch` adds `Cache-Control: no-cache` to a conditional request, and Express then never gives 304.
  // A browser writes the header for us, which needs no leave from CORS.
  if (request.revalidates && session.inBrowser) init.cache = 'no-cache';
  else if (request.revalidates) headers.set('cache-control', 'max-age=0');
  try {
    const sent =
      kindOf(body) === 'Blob' && !(body as Blob).arrayBuffer ? await bytesOfBlob(body as Blob) : body;
    return await (session.fetch ?? fetch)(url.href, { method, headers, signal, body: sent ?? null, ...init });
  } catch (cause) {
    throw networkError(request, cause);
  }
}

/** Lets the connection of an unwanted reply go. */
function discard({ body }: Response): void {
  body?.cancel?.().catch(() => {});
}

/** A browser hides a redirect's target. To learn it, a GET is made again without the secrets that would leak. */
async function sendInBrowser(exchange: Exchange, credentials: HeaderMap): Promise<Response> {
  const { request } = exchange;
  const { url, method } = request;
  const [safe, secrets] = splitHeaders(credentials, SAFE_IN_REDIRECT);
  const hasSecrets = Object.keys(secrets).length > 0;
  const refusal = (): LinksError => networkError(request, 'a hidden redirect must not get the headers');
  if (hasSecrets && url.origin === globalThis.location?.origin) {
    try {
      return await send(exchange, credentials, { mode: 'same-origin' });
    } catch (error) {
      // A redirect and a network fault look the same here. The next request tells them apart.
      if (method !== 'GET') throw error;
    }
  }
  if (hasSecrets) {
    const direct = await send(exchange, credentials, { redirect: 'manual' });
    if (direct.type !== 'opaqueredirect') return direct;
    if (method !== 'GET') throw refusal();
  }
  const response = await send(exchange, safe, {});
  if (hasSecrets && response.ok && !response.redirected) throw refusal();
  if (!response.redirected) return response;

  exchange.request = { ...request, url: new URL(response.url), after: isWrite(method) ? request : undefined };
  // The redirect may have ended at a trusted origin, which is then asked again with all that it is due.
  const lostSome = hasSecrets || exchange.request.url.origin !== url.origin;
  const due = method === 'GET' && lostSome ? await credentialsFor(exchange) : {};
  if (!Object.keys(due).length) return response;
  discard(response);
  return send(exchange, due, { redirect: 'error' });
}

function redirected(request: Outgoing, status: number, url: URL): Outgoing {
  const { method } = request;
  const plain = ({ host, pathname, search }: URL): string => host + pathname.replace(/\/$/, '') + search;
  const isTwin = url.href !== request.url.href && plain(url) === plain(request.url);
  // Only a POST's 302 commonly means "done, see there". After the others, nobody knows whether the write was made.
  if (isWrite(method) && status < 303 && (method !== 'POST' || status === 301 || isTwin))
    throw failure('http', `${method} ${request.url} gave ${status}: if it has moved, send it to ${url}`);
  const trusted = trustAfter(request);
  // A write's precondition and body are not about the place that it leads to, and nor is the validator of a refresh.
  const [, headers] = splitHeaders(request.headers, /^(?:if|content)-/);
  if (isWrite(method) && status <= 303) return { url, method: 'GET', headers, trusted, after: request };
  return { ...request, url, trusted, headers: request.revalidates ? headers : request.headers };
}

/** A response's body, within `maxBytes`. */
async function readBody(exchange: Exchange, response: Response): Promise<Uint8Array> {
  const { session } = exchange;
  const reader = response.body?.getReader?.();
  exchange.reader = reader;
  checkSize(Number(response.headers.get('content-length')), session);
  if (!reader) {
    // React Native and node-fetch have no web streams.
    const bytes = new Uint8Array(await response.arrayBuffer());
    checkSize(bytes.length, session);
    return bytes;
  }
  const chunks: [chunk: Uint8Array, offset: number][] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push([next.value, size]);
    size += next.value.length;
    checkSize(size, session);
  }
  if (chunks.length === 1) return chunks[0]?.[0] as Uint8Array;
  const bytes = new Uint8Array(size);
  for (const [chunk, offset] of chunks) bytes.set(chunk, offset);
  return bytes;
}

/** Sends a request and follows its redirects, deciding anew at each whether credentials go along. Gives the body. */
export async function transfer(exchange: Exchange): Promise<Uint8Array> {
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const credentials = await credentialsFor(exchange);
    checkAborted(exchange.signal);
    exchange.response = undefined;
    const response = await (exchange.session.inBrowser
      ? sendInBrowser(exchange, credentials)
      : send(exchange, credentials, { redirect: 'manual' }));
    exchange.response = response;
    const { request } = exchange;
    if (response.type === 'opaqueredirect') throw networkError(request, 'this fetch hides its redirect');
    const location = /30[12378]/.test(`${response.status}`) && headerText(response.headers, 'location');
    if (!location) {
      if (request.method === 'HEAD' || response.status === 304) return new Uint8Array();
      return readBody(exchange, response).catch((cause) => Promise.reject(networkError(request, cause)));
    }
    discard(response);
    exchange.request = redirected(request, response.status, httpUrl(location, request.url));
  }
  throw failure('loop', `${exchange.request.url} redirects more than ${MOST_REDIRECTS} times`);
}
