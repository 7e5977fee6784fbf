import { warn } from '@links/plugin-kit';
import { failure } from '../messages.ts';
import { takesBody } from '../requests/body.ts';
import type { Outgoing, Progress, Session } from '../session.ts';
import { httpUrl, lastSegmentOf } from '../urls.ts';
import { discardBody } from './body.ts';
import { type Answer, refuseHiddenRedirect, sendInBrowser } from './browser.ts';
import { credentialsFor, headerText, holdsBack, omitHeaders } from './headers.ts';
import { send } from './send.ts';

/** As many as the Fetch standard follows. */
const MOST_REDIRECTS = 20;
const REDIRECTS = [301, 302, 303, 307, 308];

async function sendOnce(session: Session, request: Outgoing, signal: AbortSignal): Promise<Answer> {
  const credentials = await credentialsFor(session, request);
  if (session.inBrowser) return sendInBrowser(session, request, credentials, signal);
  const response = await send(session, request, credentials, { redirect: 'manual', signal });
  if (response.type !== 'opaqueredirect')
    return { response, request, wasAnonymous: holdsBack(session, request) };
  // This `fetch` hides redirects after all.
  refuseHiddenRedirect(request);
  return sendInBrowser(session, request, credentials, signal);
}

function redirected(request: Outgoing, status: number, url: URL): Outgoing {
  const { method, headers, revalidates } = request;
  const via = [...(request.via ?? []), request.url.origin];
  const becomesGet = status === 303 ? takesBody(method) : status < 303 && method === 'POST';
  // The write's precondition and body are not about the place that it leads to, and nor is the validator of a refresh.
  const rest = omitHeaders(headers, /^(?:if|content)-/);
  if (becomesGet) return { url, method: 'GET', headers: rest, via, after: request };
  return { ...request, url, headers: revalidates ? rest : headers, via };
}

/** A POST that is sent on to the same resource by another URL becomes a GET, so nothing is written. */
function reportLostPost(session: Session, { url }: Outgoing, status: number, target: URL): void {
  const plain = ({ host, pathname, search }: URL): string => host + pathname.replace(/\/$/, '') + search;
  const message = `POST ${url} gave ${status}, which drops the write: send it to ${target}`;
  if (status === 301 && lastSegmentOf(url) === lastSegmentOf(target)) throw failure('http', message);
  if (status === 302 && url.href !== target.href && plain(url) === plain(target))
    warn(session, 'lossy', message);
}

/** Sends a request and follows its redirects, deciding anew at each whether credentials go along. */
export async function sendFollowing(
  session: Session,
  progress: Progress,
  signal: AbortSignal,
): Promise<Answer> {
  const first = progress.request;
  for (let redirects = 0; ; redirects++) {
    const answer = await sendOnce(session, progress.request, signal);
    const { request, response } = Object.assign(progress, answer);
    const { status, headers } = response;
    const location = REDIRECTS.includes(status) && headerText(headers, 'location');
    if (!location) return answer;
    discardBody(response);
    if (redirects === MOST_REDIRECTS)
      throw failure('loop', `${first.url} redirects more than ${MOST_REDIRECTS} times`);
    const target = httpUrl(location, request.url);
    if (request.method === 'POST') reportLostPost(session, request, status, target);
    progress.request = redirected(request, status, target);
    progress.response = undefined;
  }
}
