import { LinksError } from '@links/core';
import { literalHref } from './query.ts';

/** A request of Fetch, Hono, node:http or Fastify; or of Express, whose routers cut their own path from `url`. */
interface RequestWithUrl {
  readonly url?: string | URL | undefined;
  readonly originalUrl?: string | undefined;
}

function hrefOf(url: string): string {
  const target = url.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i, '');
  const path = target.startsWith('/') ? target : `/${target}`;
  // As an href, a path that starts with two slashes would name another host.
  return literalHref(/^\/[/\\]/.test(path) ? `/.${path}` : path);
}

/** As `requestHref`, for a request that need not have a URL. */
export function findRequestHref(request: Partial<Record<keyof RequestWithUrl, unknown>>): string | undefined {
  const given = request?.originalUrl ?? request?.url;
  const url = (given as URL | undefined)?.href ?? given;
  return typeof url === 'string' ? hrefOf(url) : undefined;
}

/**
 * The path and query that a request asked for, as an href for its `self` and paging links. It leaves out the
 * scheme and the host, which behind a proxy are not the public ones.
 *
 * @example
 * pageLinks(requestHref(request), { page, perPage, total });
 */
export function requestHref(request: RequestWithUrl): string {
  const href = findRequestHref(request);
  if (href === undefined) throw new LinksError('invalid', 'requestHref takes a request that has a url');
  return href;
}
