import { Link } from '@links/core';
import { readJson } from '@links/plugin-kit';
import { failureBody, isErrorSlot } from './slots.ts';

/** The outer request's headers that are about its body, its method, or one version or range of its own target. */
const NOT_INHERITED =
  /^(?:content-|if-|x-(?:http-)?method|(?:range|accept-encoding|transfer-encoding|trailer|expect|digest|repr-digest|idempotency-key)$)/;

function isUnder(url: URL, root: URL): boolean {
  const path = root.pathname.replace(/\/$/, '');
  // Parsing has resolved `..`, but a handler that decodes `%2F` could still be led out of the root.
  const hasHiddenDots = /(?:\/|%2f|%5c)(?:\.|%2e){2}(?:[/;]|%2f|%5c|$)/i.test(url.pathname);
  const isSameServer =
    url.origin === root.origin && url.protocol === root.protocol && !url.username && !url.password;
  return isSameServer && !hasHiddenDots && `${url.pathname}/`.startsWith(`${path}/`);
}

/** The URL at which to ask the handler for an href, or `undefined` for an href that is not under `root`. */
export function subRequestUrl(href: string, request: Request, rootOption: string | URL): URL | undefined {
  const root = new URL(rootOption, request.url);
  // Behind a proxy, `root` names the public origin and the request an inner one.
  const { pathname, search } = new URL(request.url);
  const base = root.origin + pathname + search;
  if (new Link(href).isTemplated() || !URL.canParse(href, base)) return;
  const url = new URL(href, base);
  if (!isUnder(url, root)) return;

  // The href's own query is kept byte for byte, but embedding goes one level deep.
  const pairs = url.search
    .slice(1)
    .split('&')
    .filter((pair) => pair && !/^_(?:embed|envelope)(?:$|[=[]|%5b)/i.test(pair));
  url.search = [...pairs, ...(url.searchParams.has('context') ? [] : ['context=embed'])].join('&');
  url.hash = '';
  return url;
}

export function inheritedHeaders(request: Request): Headers {
  return new Headers([...request.headers].filter(([name]) => !NOT_INHERITED.test(name)));
}

export function isJson({ headers }: Response): boolean {
  return /^\s*application\/(?:[^;]*\+)?json\s*(?:;|$)/i.test(headers.get('content-type') ?? '');
}

export async function readJsonBody(response: Response): Promise<unknown> {
  return readJson(new Uint8Array(await response.arrayBuffer()), { headers: response.headers });
}

/** What a sub-request's reply puts in its slot. Only an error that was written for clients is passed on. */
export async function slotOf(response: Response): Promise<unknown> {
  const { ok, status } = response;
  if (status === 204) return;
  if (!isJson(response) || status >= 500) {
    response.body?.cancel().catch(() => {});
    return failureBody(ok ? 500 : status);
  }
  if (ok) return readJsonBody(response);
  const body = await readJsonBody(response).catch(() => {});
  return isErrorSlot(body) ? body : failureBody(status);
}
