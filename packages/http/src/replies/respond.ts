import { LinksError } from '@links/core';
import { toFetchHeaders } from './headers.ts';
import { represent } from './represent.ts';
import { optionsFor } from './request-options.ts';
import { hasBody } from './semantics.ts';
import type { ReplyContent, RespondOptions } from './types.ts';

/**
 * Answers a Fetch `Request` in the format that it asks for. For Hono, Next, Bun, Deno and Workers.
 *
 * @example
 * app.get('/orders/:id', (c) => respond(c.req.raw, order, { serializers }));
 */
export function respond(
  request: Request,
  content: ReplyContent,
  options: RespondOptions<string | undefined, Headers>,
): Response {
  if (!request?.headers?.get)
    throw new LinksError('invalid', 'respond takes a Fetch Request: for others, use send or represent');
  const { status, headers, body } = represent(content, optionsFor(request, options));
  // Given even empty text, a Response would add a type of its own.
  const isSent = hasBody(status, request.method) && 'content-type' in headers;
  return new Response(isSent ? body : null, { status, headers: toFetchHeaders(headers) });
}
