import type { Session } from '../session.ts';

/** Timers overflow above this many milliseconds, which is 24 days. */
const LONGEST_TIMEOUT = 0x7fff_ffff;

export function timeoutOf({ timeout = 30_000 }: Session): number {
  return timeout;
}

/** Gives what `work` does, or nothing when the time is up first. An abort rejects with its reason. */
export async function waitUpTo<Result>(
  milliseconds: number,
  signal: AbortSignal | undefined,
  work?: () => Promise<Result>,
): Promise<Result | undefined> {
  signal?.throwIfAborted();
  let cancel!: () => void;
  return new Promise<Result | undefined>((resolve, reject) => {
    const timer = setTimeout(() => resolve(undefined), Math.min(milliseconds, LONGEST_TIMEOUT));
    const abort = (): void => reject(signal?.reason);
    signal?.addEventListener('abort', abort);
    cancel = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', abort);
    };
    work?.().then(resolve, reject);
  }).finally(cancel);
}
