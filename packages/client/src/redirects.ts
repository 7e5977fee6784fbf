import { LinksError } from '@links/core';
import { MOST_REDIRECTS } from './limits.ts';
import { httpUrl, type Outgoing, type Session } from './session.ts';

/** A reply, and the request that it answers in the end. */
type Answer = [response: Response, request: Outgoing];

function credentialsFor(session: Session, url: URL): Headers {
  return new Headers(session.trusted.includes(url.origin) ? session.headers : {});
}

function send(
  session: Session,
  request: Outgoing,
  credentials: Headers,
  init: RequestInit,
): Response | Promise<Response> {
  const { url, method, body, contentType } = request;
  const headers = new Headers(credentials);
  if (!headers.has('accept'))
    headers.set('accept', session.parsers.flatMap(({ mediaTypes }) => mediaTypes).join(', ') || '*/*');
  if (contentType) headers.set('content-type', contentType);
  // A body of no stated type is multipart, whose boundary only `fetch` knows.
  else headers.delete('content-type');
  return (session.fetch ?? fetch)(url.href, { ...init, method, headers, body } as RequestInit);
}

/**
 * A browser hides a redirect's target, and would take every header but `Authorization` along to any origin.
 * So with other headers it may follow only within the page's own origin; failing that, a GET is made again
 * without them.
 */
async function sendInBrowser(session: Session, request: Outgoing, signal: AbortSignal): Promise<Response> {
  const credentials = credentialsFor(session, request.url);
  const exposed = [...credentials.keys()].filter((name) => !/^(?:authorization|accept.*)$/.test(name));
  if (exposed.length) {
    try {
      const confined: RequestInit =
        request.url.origin === location.origin ? { mode: 'same-origin' } : { redirect: 'manual' };
      const response = await send(session, request, credentials, { ...confined, signal });
      if (response.type !== 'opaqueredirect') return response;
      throw new Error(`a hidden redirect must not get ${exposed}`);
    } catch (error) {
      if (request.method !== 'GET') throw error;
    }
    for (const name of exposed) credentials.delete(name);
  }
  const response = await send(session, request, credentials, { signal });
  if (request.method !== 'GET' || !response.redirected) return response;

  // The redirect ended at a trusted origin, but not all the credentials may have got there.
  const url = new URL(response.url);
  const due = credentialsFor(session, url);
  if (![...due].length || (!exposed.length && url.origin === request.url.origin)) return response;
  response.body?.cancel();
  return send(session, { ...request, url }, due, { redirect: 'error', signal });
}

/** Sends a request and follows its redirects, deciding anew at each whether `headers` go along. */
export async function sendFollowing(session: Session, first: Outgoing, signal: AbortSignal): Promise<Answer> {
  const isBrowser = 'document' in globalThis || 'importScripts' in globalThis;
  let request = first;
  for (let redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
    const response = await (isBrowser
      ? sendInBrowser(session, request, signal)
      : send(session, request, credentialsFor(session, request.url), { redirect: 'manual', signal }));
    const { status } = response;
    const target = response.headers.get('location');
    if (!target || !/30[12378]/.test(`${status}`)) return [response, request];
    response.body?.cancel().catch(() => {});
    const url = httpUrl(target, request.url);
    const becomesGet = status === 303 || (status < 303 && request.method === 'POST');
    request = becomesGet ? { url, method: 'GET' } : { ...request, url };
  }
  throw new LinksError('loop', `${first.url} redirects more than ${MOST_REDIRECTS} times`);
}
