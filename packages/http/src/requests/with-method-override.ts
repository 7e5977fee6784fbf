import { LinksError, type ParseOptions } from '@links/core';
import { readFetchBody } from './read-body.ts';
import { isFormType, parseForm } from './read-form.ts';

const OVERRIDES = /^(?:PUT|PATCH|DELETE)$/i;

async function overridden(request: Request, options?: Pick<ParseOptions, 'maxBytes'>): Promise<Request> {
  const { url, headers, signal } = request;
  const contentType = headers.get('content-type') ?? '';
  if (request.method !== 'POST' || !isFormType(contentType)) return request;
  try {
    const body = await readFetchBody(request.clone(), options);
    const method = `${(await parseForm(body, contentType)).getAll('_method')[0]}`;
    return OVERRIDES.test(method)
      ? new Request(url, { method: method.toUpperCase(), headers, body, signal })
      : request;
  } catch (error) {
    // The handler meets the same fault when it reads the form, and can refuse it in its own way.
    if (LinksError.is(error)) return request;
    throw error;
  }
}

/**
 * Lets a Fetch handler receive the PUT, PATCH and DELETE of a page's forms, which arrive as POST with a `_method`
 * field. A form that is malformed or past `maxBytes` stays a POST.
 *
 * @example
 * export default { fetch: withMethodOverride(app.fetch) };
 */
export function withMethodOverride<Rest extends unknown[]>(
  handler: (request: Request, ...rest: Rest) => Response | Promise<Response>,
  options?: Pick<ParseOptions, 'maxBytes'>,
): (request: Request, ...rest: Rest) => Promise<Response> {
  return async (request, ...rest) => handler(await overridden(request, options), ...rest);
}
