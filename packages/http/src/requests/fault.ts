import { LinksError, type LinksErrorCode, type RequestFault } from '@links/core';

/** An error whose message is for the request's sender. */
export function faultOf(
  code: LinksErrorCode,
  message: string,
  fault: RequestFault,
  cause?: unknown,
): LinksError {
  return new LinksError(code, message, {
    at: (cause as LinksError | undefined)?.at ?? fault.pointer,
    cause,
    fault,
  });
}

/** What a reader found wrong with a body is the request's fault. A reader's own failure is not. */
export function blameRequest(error: unknown): never {
  if (!LinksError.is(error) || error.fault) throw error;
  const { code, message, at } = error;
  const place = typeof at === 'string' && { pointer: at };
  throw faultOf(code, message, { status: code === 'limit' ? 413 : 400, ...place }, error);
}
