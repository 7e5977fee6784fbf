import { LinksError } from '@links/core';
import { checkSize } from '@links/plugin-kit';
import { LONGEST_TIMEOUT } from './limits.ts';
import { sendFollowing } from './redirects.ts';
import type { Outgoing, Session } from './session.ts';

/** A reply that has been read to its end. */
export interface Reply {
  url: string;
  method: string;
  status: number;
  headers: Headers;
  bytes: Uint8Array;
}

async function receive(session: Session, first: Outgoing, signal: AbortSignal): Promise<Reply> {
  const [{ url, status, headers, body }, request] = await sendFollowing(session, first, signal);
  const chunks: BlobPart[] = [];
  let size = 0;
  // The signal cancels the body, also one from a `fetch` that knows no signals.
  const write = (chunk: Uint8Array<ArrayBuffer>): void => {
    size += chunk.length;
    checkSize(size, session);
    chunks.push(chunk);
  };
  if (body) checkSize(Number(headers.get('content-length')), session);
  await body?.pipeTo(new WritableStream({ write }), { signal });
  const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
  return { url: url || request.url.href, method: request.method, status, headers, bytes };
}

/** One request, within the time and size limits. However it ends, its connection and its timer are let go. */
export async function exchange(session: Session, request: Outgoing, signal?: AbortSignal): Promise<Reply> {
  signal?.throwIfAborted();
  const { timeout = 30_000 } = session;
  const subject = `${request.method} ${request.url}`;
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  try {
    return await new Promise((resolve, reject) => {
      const expire = (): void => reject(new LinksError('timeout', `${subject} took more than ${timeout} ms`));
      timer = setTimeout(expire, Math.min(timeout, LONGEST_TIMEOUT));
      signal?.addEventListener('abort', reject, { signal: controller.signal });
      receive(session, request, controller.signal).then(resolve, reject);
    });
  } catch (cause) {
    signal?.throwIfAborted();
    if (LinksError.is(cause)) throw cause;
    throw new LinksError('network', `${subject} failed: ${(cause as Error)?.cause ?? cause}`, { cause });
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}
