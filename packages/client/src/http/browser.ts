import { takesBody } from '../requests/body.ts';
import type { Outgoing, Session } from '../session.ts';
import { discardBody } from './body.ts';
import { credentialsFor, holdsBack, omitHeaders, type Pairs, pickHeaders } from './headers.ts';
import { networkError, send } from './send.ts';

/** A response, and the request that it answers in the end. */
export interface Answer {
  response: Response;
  request: Outgoing;
  /** Whether credentials were held back from it. */
  wasAnonymous?: boolean;
}

/** Only a browser's `fetch` forbids a `Cookie` header. Globals prove nothing: jsdom and workerd have them too. */
export function hasBrowserFetch(): boolean {
  if (!globalThis.Request) return false;
  return !new Request('http://localhost', { headers: { cookie: 'a' } }).headers.has('cookie');
}

/** A browser drops `Authorization` when a redirect leaves the origin, but would take any other secret along. */
const SAFE_IN_REDIRECT = /^(?:authorization$|accept)/;

/** Only a GET may be made again to learn where it leads: the server may have acted on any other request. */
export function refuseHiddenRedirect(request: Outgoing): void {
  if (request.method !== 'GET') throw networkError(request, 'a hidden redirect must not get the headers');
}

/** Follows redirects only within the page's own origin. Gives nothing for a GET that is redirected otherwise. */
async function sendConfined(
  session: Session,
  request: Outgoing,
  credentials: Pairs,
  signal: AbortSignal,
): Promise<Response | undefined> {
  if (request.url.origin === globalThis.location?.origin) {
    try {
      return await send(session, request, credentials, { mode: 'same-origin', signal });
    } catch (error) {
      // A redirect and a network fault look the same here. The next request tells them apart.
      if (request.method !== 'GET') throw error;
    }
  }
  const response = await send(session, request, credentials, { redirect: 'manual', signal });
  if (response.type !== 'opaqueredirect') return response;
  refuseHiddenRedirect(request);
}

/** A browser hides a redirect's target. To learn it, a GET is made again without the secrets that would leak. */
export async function sendInBrowser(
  session: Session,
  request: Outgoing,
  credentials: Pairs,
  signal: AbortSignal,
): Promise<Answer> {
  const hasSecrets = omitHeaders(credentials, SAFE_IN_REDIRECT).length > 0;
  const confined = hasSecrets && (await sendConfined(session, request, credentials, signal));
  if (confined) return { response: confined, request };

  const response = await send(session, request, pickHeaders(credentials, SAFE_IN_REDIRECT), { signal });
  if (hasSecrets && response.ok && !response.redirected)
    throw networkError(request, 'it redirects only with the headers, which a hidden redirect must not get');
  const after = takesBody(request.method) ? request : undefined;
  const final = response.redirected ? { ...request, url: new URL(response.url), after } : request;
  const lostSome = hasSecrets || final.url.origin !== request.url.origin;

  // The redirect may have ended at a trusted origin, which is then asked again with all that it is due.
  const mayAskAgain = request.method === 'GET' && response.redirected && lostSome;
  const due = mayAskAgain ? await credentialsFor(session, final) : [];
  if (!due.length) return { response, request: final, wasAnonymous: hasSecrets || holdsBack(session, final) };
  discardBody(response);
  return { response: await send(session, final, due, { redirect: 'error', signal }), request: final };
}
