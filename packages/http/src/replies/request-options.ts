import { headerOf, type NodeRequest } from '../request.ts';
import { findRequestHref } from '../urls/request-href.ts';
import type { RepresentOptions, RespondOptions } from './types.ts';

/** The options of `represent`: the caller's, and what it must be told of the request. */
export function optionsFor(
  request: Request | NodeRequest<unknown>,
  options: RespondOptions<string | undefined, Headers>,
): RepresentOptions<string | undefined, Headers> {
  // V8 is several times slower to add members after a spread.
  return Object.assign({}, options, {
    method: request.method,
    url: findRequestHref(request),
    accept: headerOf(request, 'accept'),
    ifMatch: headerOf(request, 'if-match'),
    ifUnmodifiedSince: headerOf(request, 'if-unmodified-since'),
    ifNoneMatch: headerOf(request, 'if-none-match'),
  });
}
