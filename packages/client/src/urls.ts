import { failure } from './messages.ts';

function parseUrl(href: string | URL, base?: string | URL): URL | undefined {
  try {
    return new URL(href, base);
  } catch {
    return;
  }
}

/** A URL that may be requested. In a page, a relative one resolves against the page's own. */
export function httpUrl(href: string | URL, base: string | URL | undefined = globalThis.location?.href): URL {
  const url = parseUrl(href, base);
  if (url && /^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  // In a malformed URL a secret may hold any character, so more is cut than `failure` would.
  const shown = `${href}`.replace(/^(\w+:\/\/)?.*@/s, '$1…@').replace(/[?&].*/s, '');
  throw failure('invalid', `"${shown}" must be an http(s) URL with no user or password`);
}

/** The last segment of a URL's path, whether or not a slash follows it. */
export function lastSegmentOf(url: string | URL): string {
  return new URL(url).pathname.split('/').filter(Boolean).pop() ?? '';
}
