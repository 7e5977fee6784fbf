import { type LinkSource, LinksError } from '@links/core';
import { type LinkHeaderOptions, serializeLinkHeader } from '@links/serializer-link-header';

/**
 * A response like this one, with links appended to its `Link` header. It works on immutable responses too, such
 * as those of `fetch`. The new response takes over the body.
 */
export function withLinkHeader(
  response: Response,
  source: LinkSource,
  options?: LinkHeaderOptions,
): Response {
  const value = serializeLinkHeader(source, options);
  if (!value) return response;
  try {
    const headers = new Headers(response.headers);
    headers.append('link', value);
    return new Response(response.body, { status: response.status, statusText: response.statusText, headers });
  } catch (cause) {
    throw new LinksError('invalid', `Cannot add links to this response: ${cause}`, { cause });
  }
}
