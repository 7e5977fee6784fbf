import { LinksError } from '@links/core';
import { isRecord, ownValue, setOwn, writeJson } from '@links/plugin-kit';
import { type Part, restrictCaching, restrictEnvelope, restrictRenewal } from './caching.ts';
import { embed, parseEmbedQuery } from './embed.ts';
import { type GcError, isErrorSlot } from './slots.ts';
import { inheritedHeaders, isJson, readJsonBody, slotOf, subRequestUrl } from './sub-request.ts';

/** The headers that browsers and caches act on stay on the real reply. A cookie must never reach a script. */
const STAYS_OUTSIDE =
  /^(?:content-|access-control-|cross-origin-|x-(?:content-type|frame)-options$|(?:set-cookie|vary|date|age|expires|pragma|(?:[\w-]+-)?cache-control|surrogate-control|connection|keep-alive|referrer-policy|permissions-policy|strict-transport-security)$)/;

/** Fetch lower-cases names, and clients of the real server look for `X-WP-TotalPages` and `Link`. */
function usualCase(name: string): string {
  return name
    .replace(/\b(?:gc|wp|www)\b|\b[a-z]/g, (part) => part.toUpperCase())
    .replace('Totalpages', 'TotalPages');
}

/** Wraps a body as `_envelope` does, and moves the route's own headers out of `headers` into it. */
function envelop(body: unknown, status: number, headers: Headers): unknown {
  const moved: Record<string, string | number> = {};
  for (const [name, value] of [...headers]) {
    if (STAYS_OUTSIDE.test(name)) continue;
    const isCount = /^x-(?:gc|wp)-total(?:pages)?$/.test(name) && /^\d{1,15}$/.test(value);
    setOwn(moved, usualCase(name), isCount ? Number(value) : value);
    headers.delete(name);
  }
  headers.set('content-type', 'application/json');
  // PHP writes an empty map as `[]`.
  return { body, status, headers: Object.keys(moved).length ? moved : [] };
}

/** HAL has no slots. Its readers would take the resources beside one for the whole list, so the links stand alone. */
function withoutSlots(filled: unknown, original: unknown): unknown {
  if (!isRecord(filled) || !isRecord(original)) return filled;
  const isResource = (slot: unknown): boolean => isRecord(slot) && !isErrorSlot(slot);
  const entries = Object.entries(filled._embedded as object).flatMap(([rel, slots]) => {
    const kept = [slots].flat().every(isResource) ? slots : ownValue(original._embedded, rel);
    return kept === undefined ? [] : [[rel, kept]];
  });
  return entries.length ? { ...filled, _embedded: Object.fromEntries(entries) } : original;
}

/** Another origin may read the whole only if it may read each part. `*` lets in no request that has credentials. */
function restrictCors(headers: Headers, parts: Part[]): void {
  const [ORIGIN, CREDENTIALS] = ['access-control-allow-origin', 'access-control-allow-credentials'];
  const allowed = headers.get(ORIGIN);
  for (const part of parts) {
    const origin = part.headers.get(ORIGIN);
    if (origin !== allowed && origin !== '*') headers.delete(ORIGIN);
    if (origin !== allowed || part.headers.get(CREDENTIALS) !== 'true') headers.delete(CREDENTIALS);
  }
}

/** Options of `withEmbedding`. */
export interface EmbeddingOptions {
  /** Only hrefs under it are embedded: a path on the request's origin, or a URL. */
  root: string | URL;
  /** The most sub-requests for one reply. Later slots hold an error. Default: 5,000. */
  maxSubRequests?: number | undefined;
  /** The most sub-requests under way at once for one reply. Default: 8. */
  concurrency?: number | undefined;
  /** How many characters the slots may add to one reply, past which it rejects with `limit`. Default: 64 Mi. */
  maxExpansion?: number | undefined;
  /** Writes a lone slot as an object. */
  unwrap?: boolean | undefined;
}

/** These describe the bytes that the handler wrote. */
const STALE = [
  'content-length',
  'etag',
  'last-modified',
  'content-md5',
  'content-digest',
  'repr-digest',
  'digest',
];

function limitBody(): GcError {
  return {
    code: 'rest_embed_limit',
    message: 'The reply links to too many resources to embed.',
    data: { status: 400 },
  };
}

/** The body of a reply that can be rewritten, else `undefined`. The reply itself stays unread. */
async function bodyOf(request: Request, response: Response): Promise<unknown> {
  const { status } = response;
  if (request.method === 'HEAD' || status === 206 || (status >= 300 && status < 400)) return;
  if (status === 204) return null;
  return isJson(response) ? readJsonBody(response.clone()).catch(() => {}) : undefined;
}

/** A HEAD's reply must not describe other bytes than a GET would get (RFC 9110 8.6). */
function withoutStaleHeaders(response: Response): Response {
  if (!isJson(response) || !STALE.some((name) => response.headers.has(name))) return response;
  const copy = new Response(response.body, response);
  for (const name of STALE) copy.headers.delete(name);
  return copy;
}

/** Each sub-request's reply joins `parts`. */
function loaderFor(
  request: Request,
  send: (subRequest: Request) => Response | Promise<Response>,
  parts: Part[],
  { root, maxSubRequests = 5000 }: EmbeddingOptions,
): (href: string) => Promise<unknown> {
  const headers = inheritedHeaders(request);
  let sent = 0;
  return async (href) => {
    const url = subRequestUrl(href, request, root);
    if (!url) return;
    if (++sent > maxSubRequests) return limitBody();
    try {
      // A dependent signal: thousands of listeners on the request's own would make Node warn of a leak.
      const response = await send(new Request(url, { headers, signal: AbortSignal.any([request.signal]) }));
      parts.push({ status: response.status, headers: response.headers });
      return await slotOf(response);
    } catch (error) {
      // The slot will hold a 500.
      parts.push({ status: 500, headers: new Headers() });
      throw error;
    }
  };
}

/**
 * Adds `_embed` and `_envelope` to a Fetch handler. Sub-requests are calls of `handler` itself, with the caller's
 * credentials, `context=embed` and the same further arguments: nothing goes over the network. Wrap the handler
 * that checks credentials and sets CORS headers, not one inside it.
 *
 * @example
 * export default { fetch: withEmbedding(app.fetch, { root: '/api' }) };
 */
export function withEmbedding<Rest extends unknown[]>(
  handler: (request: Request, ...rest: Rest) => Response | Promise<Response>,
  options: EmbeddingOptions,
): (request: Request, ...rest: Rest) => Promise<Response> {
  if (!/^(?:\/|https?:\/\/)/i.test(`${options?.root}`) || !URL.canParse(options.root, 'http://localhost')) {
    throw new LinksError('invalid', 'root must be a path that starts with "/", or an http(s) URL');
  }
  return async (request, ...rest) => {
    const query = new URL(request.url).searchParams;
    const rels = parseEmbedQuery(query);
    const isEnveloped = query.has('_envelope');
    const response = await handler(request, ...rest);
    if (!rels && !isEnveloped) return response;
    const original = await bodyOf(request, response);
    if (original === undefined) {
      const passed = request.method === 'HEAD' ? withoutStaleHeaders(response) : response;
      return rels ? restrictRenewal(passed, request) : passed;
    }

    const parts: Part[] = [];
    const load = loaderFor(request, (subRequest) => handler(subRequest, ...rest), parts, options);
    const filled = await embed(original, { ...options, rels, load, signal: request.signal });
    const headers = restrictCaching(response.headers, parts, request);
    restrictCors(headers, parts);
    const isHal = /hal(?:-forms)?\+json/i.test(`${headers.get('content-type')}`);
    const body = isHal && filled !== original ? withoutSlots(filled, original) : filled;
    // A part that is empty adds nothing to the body, but may not be empty next time, so it outdates the validators.
    if (body === original && !isEnveloped && !parts.length) return response;

    response.body?.cancel().catch(() => {});
    for (const name of STALE) headers.delete(name);
    const { status, statusText } = response;
    if (isEnveloped) {
      const envelope = envelop(body, status, headers);
      restrictEnvelope(status, headers);
      return new Response(writeJson(envelope), { headers });
    }
    // The new body is UTF-8, whatever the old one was.
    headers.set(
      'content-type',
      `${headers.get('content-type')}`.replace(/(charset=)(?!"?utf-8)[^;]*/i, '$1utf-8'),
    );
    return new Response(writeJson(body), { status, statusText, headers });
  };
}
