import { LinksError } from '@links/core';
import type { ClientOptions } from './types.ts';

/** What holds for every request that follows from one `get`, `pages` or `items`. */
export interface Session extends ClientOptions {
  /** The origins that get `headers`. */
  trusted: string[];
}

/** One request, before its headers are chosen. */
export interface Outgoing {
  url: URL;
  method: string;
  body?: BodyInit | undefined;
  contentType?: string | undefined;
}

/** In a page, a relative URL resolves against the page's own. */
export function httpUrl(href: string | URL, base: string | URL | undefined = globalThis.location?.href): URL {
  const url = URL.canParse(href, base) && new URL(href, base);
  if (url && /^https?:$/.test(url.protocol)) return url;
  throw new LinksError('invalid', `"${href}" must be an http(s) URL`);
}
