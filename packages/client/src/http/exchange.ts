import { aboutReply, failure } from '../messages.ts';
import type { Progress, Reply, Session } from '../session.ts';
import { readBody } from './body.ts';
import { sendFollowing } from './redirects.ts';
import { networkError } from './send.ts';
import { timeoutOf, waitUpTo } from './time.ts';

async function receive(session: Session, progress: Progress, signal: AbortSignal): Promise<Reply> {
  const { response, request, wasAnonymous } = await sendFollowing(session, progress, signal);
  const { url, status, headers } = response;
  const { method, body } = request;
  try {
    const bytes = method === 'HEAD' ? new Uint8Array() : await readBody(session, response, signal);
    const sent = typeof body === 'string' ? body : undefined;
    return { url: url || request.url.href, method, status, headers, bytes, sent, request, wasAnonymous };
  } catch (cause) {
    throw networkError(request, cause);
  }
}

/** One request, within the time and size limits. However it ends, its connection and its timer are let go. */
export async function exchange(session: Session, progress: Progress, signal?: AbortSignal): Promise<Reply> {
  const { method, url } = progress.request;
  const timeout = timeoutOf(session);
  const controller = new AbortController();
  try {
    const reply = await waitUpTo(timeout, signal, () => receive(session, progress, controller.signal));
    if (reply) return reply;
    throw failure('timeout', `${method} ${url} took more than ${timeout} ms`);
  } catch (error) {
    controller.abort();
    throw aboutReply(error, progress.response);
  }
}
