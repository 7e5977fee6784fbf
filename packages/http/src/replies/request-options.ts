import { headerOf, type NodeRequest } from '../request.ts';
import { requestHref } from '../urls/request-href.ts';
import type { RepresentOptions, RespondOptions } from './types.ts';

/** What `represent` must be told of a request. */
export function requestOptions(request: Request | NodeRequest): Omit<RepresentOptions, keyof RespondOptions> {
  return {
    method: request.method,
    url: request.url && requestHref(request),
    accept: headerOf(request, 'accept'),
    ifMatch: headerOf(request, 'if-match'),
    ifNoneMatch: headerOf(request, 'if-none-match'),
  };
}
