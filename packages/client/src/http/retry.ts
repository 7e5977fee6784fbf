import { LinksError } from '@links/core';
import type { Outgoing, Progress, Reply, Session } from '../session.ts';
import { exchange } from './exchange.ts';
import { isTrusted } from './headers.ts';
import { renewOnce } from './renewal.ts';
import { timeoutOf, waitUpTo } from './time.ts';

const IDEMPOTENT = ['GET', 'HEAD', 'PUT', 'DELETE'];
const PASSING_FAULTS = [408, 429, 502, 503, 504];
const FIRST_PAUSE = 250;
const LONGEST_PAUSE = 10_000;

/** Doubles with each attempt. The jitter keeps many clients from coming back at once. */
function backOff(attempt: number): number {
  return (Math.min(FIRST_PAUSE * 2 ** attempt, LONGEST_PAUSE) * (1 + Math.random())) / 2;
}

/** RFC 9110 5.6.7: the asctime form names no zone, and is in GMT too. */
function timeOf(date: string | null): number {
  return Date.parse(`${date}`.replace(/:\d\d \d{4}$/, '$& GMT'));
}

/** `Retry-After` in milliseconds, from seconds or a date by the server's clock. `NaN` when it is absent or malformed. */
function askedPause({ headers }: Reply): number {
  const text = headers.get('retry-after') ?? '';
  if (/^[\d.]+$/.test(text)) return Number(text) * 1000;
  return timeOf(text) - (timeOf(headers.get('date')) || Date.now());
}

/**
 * What to send in order to try again. A write that was redirected has been done, so only the GET that it led to is
 * made again. A browser does not tell whether there was one.
 */
function repeatOf(first: Outgoing, { request }: Progress): Outgoing | undefined {
  if (!request.after) return first;
  if (request.method === 'GET') return request;
}

/** An exchange, repeated as `retry` allows. Gives the last reply, whatever its status. */
async function exchangeRetrying(session: Session, first: Outgoing, signal?: AbortSignal): Promise<Reply> {
  for (let request = first, attempt = 0; ; attempt++) {
    const progress = { request };
    const mayRetry = (): boolean =>
      attempt < (session.retry ?? 0) && IDEMPOTENT.includes(`${repeatOf(first, progress)?.method}`);
    let pause = backOff(attempt);
    try {
      const reply = await exchange(session, progress, signal);
      if (!PASSING_FAULTS.includes(reply.status) || !mayRetry()) return reply;
      const asked = askedPause(reply);
      if (asked > timeoutOf(session)) return reply;
      if (asked >= 0) pause = asked;
    } catch (error) {
      if (!LinksError.is(error) || error.code !== 'network' || !mayRetry()) throw error;
    }
    await waitUpTo(pause, signal);
    request = repeatOf(first, progress) as Outgoing;
  }
}

/** The reply to a request, after the further tries that `retry` and `renew` allow. */
export async function replyTo(session: Session, first: Outgoing, signal?: AbortSignal): Promise<Reply> {
  const { renew, renewal } = session;
  const { term } = renewal;
  // A request that begins during a renewal may be that renewal's own, which must not wait for itself for ever.
  const patience = term.renewed ? timeoutOf(session) : Number.POSITIVE_INFINITY;
  const reply = await exchangeRetrying(session, first, signal);
  const request = reply.request as Outgoing;
  const again = repeatOf(first, { request });
  if (reply.status !== 401 || !renew || !again || !isTrusted(session, request)) return reply;
  const isRenewed = await waitUpTo(patience, signal, () => renewOnce(renewal, term, renew));
  return isRenewed ? exchangeRetrying(session, again, signal) : reply;
}
