import { LinksError, type Rel, Resource, type SerializeOptions, type Serializer } from '@links/core';
import { negotiate } from './negotiate.ts';
import { replyLinks } from './reply-links.ts';

/** Options of `respond`. */
export interface RespondOptions {
  /** The formats on offer, the preferred one first. */
  serializers: readonly Serializer[];
  /** Default: 200. */
  status?: number | undefined;
  /** The relations to repeat in the `Link` header. Default: those of paging and preloading. */
  headerRels?: readonly Rel[] | undefined;
  /** Further headers, such as `location` or `cache-control`. A `link` or a `vary` is merged with ours. */
  headers?: Readonly<Record<string, string>> | undefined;
  /** Hears of each thing that the chosen format cannot carry. */
  onWarning?: SerializeOptions['onWarning'];
}

/** Options of `represent`. */
export interface RepresentOptions extends RespondOptions {
  /** The request's `Accept` header. */
  accept?: string | null | undefined;
}

/** A reply as plain data. Header names are lower case. */
export interface Representation {
  status: number;
  headers: Record<string, string>;
  body: string;
}

/** RFC 9457. */
function notAcceptable(serializers: readonly Serializer[]): Representation {
  const available = serializers.flatMap(({ mediaTypes }) => mediaTypes);
  return {
    status: 406,
    headers: { 'content-type': 'application/problem+json', vary: 'Accept' },
    body: JSON.stringify({
      title: 'Not Acceptable',
      status: 406,
      detail: `Available: ${available.join(', ')}`,
      available,
    }),
  };
}

/**
 * A resource in the format that `accept` asks for, with its paging links in a `Link` header; else 406.
 * For Express, Fastify and node:http.
 *
 * @example
 * const { status, headers, body } = represent(order, { accept: request.headers.accept, serializers });
 * response.writeHead(status, headers).end(body);
 */
export function represent(resource: Resource<object>, options: RepresentOptions): Representation {
  if (!Resource.is(resource)) throw new LinksError('invalid', 'A reply is made from a Resource');
  const choice = negotiate(options?.accept, options?.serializers);
  if (!choice) return notAcceptable(options.serializers);

  const { serializer, mediaType } = choice;
  const writing = { onWarning: options.onWarning, mediaType };
  const body = serializer.serialize(resource, writing);
  // Only text types have a default charset other than UTF-8.
  const contentType = /^text\/(?!.*charset=)/i.test(mediaType) ? `${mediaType}; charset=utf-8` : mediaType;
  const headers = new Map([
    ['content-type', contentType],
    ['vary', 'Accept'],
  ]);
  for (const [given, value] of [serializer.headers?.(resource, writing), options.headers].flatMap((each) =>
    Object.entries(each ?? {}),
  )) {
    const name = given.toLowerCase();
    headers.set(
      name,
      (name === 'link' || name === 'vary') && headers.has(name) ? `${headers.get(name)}, ${value}` : value,
    );
  }
  const link = replyLinks(resource, headers.get('link'), options.headerRels, writing);
  if (link) headers.set('link', link);
  else headers.delete('link');
  return { status: options.status ?? 200, headers: Object.fromEntries(headers), body };
}

/**
 * `represent` as a Fetch `Response`. For Hono, Next, Bun, Deno and Workers.
 *
 * @example
 * app.get('/orders/:id', (c) => respond(c.req.raw, order, { serializers }));
 */
export function respond(request: Request, resource: Resource<object>, options: RespondOptions): Response {
  if (!request?.headers?.get)
    throw new LinksError('invalid', 'respond takes a Fetch Request: for others, use represent');
  const { status, headers, body } = represent(resource, {
    ...options,
    accept: request.headers.get('accept'),
  });
  const isBodiless = request.method === 'HEAD' || [204, 205, 304].includes(status);
  return new Response(isBodiless ? null : body, { status, headers });
}
