import { LinksError, type LinksErrorCode, type LinksErrorDetails } from '@links/core';

const USERINFO = /\/\/[^/?#\s]*@/g;
/** The punctuation after a URL is the sentence's. */
const PARAMETER = /([?&#][^?&#=\s]*)=[^&\s]*?(?=&|[:,")]?(?:\s|$))/g;

/** Every error and warning of the client is made here, so that no URL in it keeps its userinfo or query values. */
export function failure(code: LinksErrorCode, message: string, details?: LinksErrorDetails): LinksError {
  return new LinksError(code, message.replace(USERINFO, '//').replace(PARAMETER, '$1'), details);
}

/** Gives an error that came up over a reply that reply's status and headers. */
export function aboutReply(error: unknown, reply?: Pick<Response, 'status' | 'headers'>): unknown {
  if (!reply || !LinksError.is(error)) return error;
  return Object.assign(error, { status: reply.status, headers: reply.headers });
}

/** The message for something that a resource lacks. `names` are what there is instead. */
export function lacking(what: string, url: string, names: string[]): string {
  const others = names.length ? `: there are ${[...new Set(names)].join(', ')}` : '';
  return `No ${what} at ${url}${others}`;
}
