import { LinksError, type LinksErrorCode, type LinksErrorDetails } from '@links/core';
import { readJson } from '@links/plugin-kit';
import { withoutSecrets } from '@links/plugin-kit/internal';

/** The paths in an error's body that hold the server's own words, or name the field that they are about. */
const TELLING =
  /(?:error|message|msg|detail|title|description|reason|field|pointer)s?$|message\.value$|^\.message\.errors\.\w+$/i;
const LONGEST_QUOTE = 300;

/** Every error of the client is made here, so that no URL in it keeps its userinfo or query values. */
export function failure(code: LinksErrorCode, message: string, details?: LinksErrorDetails): LinksError {
  return new LinksError(code, withoutSecrets(message), details);
}

/** The words for something that a resource lacks. `names` are what there is instead. */
export function lacking(what: string, url: string, names: string[]): string {
  return `No ${what} at ${url}${names.length ? `: there are ${[...new Set(names)].join(', ')}` : ''}`;
}

/** Gives an error that came up over a reply that reply's status and headers. */
export function aboutReply(error: unknown, reply?: Pick<Response, 'status' | 'headers'>): unknown {
  if (!reply || !LinksError.is(error)) return error;
  return Object.assign(error, { status: reply.status, headers: reply.headers });
}

/** An error page stays text, whatever type it claims. */
export function jsonOrText(text: string): unknown {
  try {
    return readJson(text);
  } catch {
    return text;
  }
}

/** What an error's body says. Of a list of faults only the first counts, and markup says nothing. */
function sentencesIn(value: unknown, path = '.message'): string[] {
  if (typeof value === 'string') return TELLING.test(path) && /^\s*[^\s<]/.test(value) ? [value.trim()] : [];
  if (Array.isArray(value)) return sentencesIn(value[0], path);
  return Object.entries(Object(value)).flatMap(([name, member]) => sentencesIn(member, `${path}.${name}`));
}

/** The server's own words in an error's body, each after a colon. */
export function quoteOf(body: unknown): string {
  return withoutSecrets(['', ...new Set(sentencesIn(body))].join(': ')).slice(0, LONGEST_QUOTE);
}

/** A URL that may be requested. In a page, a relative one resolves against the page's own. */
export function httpUrl(href: string | URL, base: string | URL | undefined = globalThis.location?.href): URL {
  try {
    const url = new URL(href, base);
    if (/^https?:$/.test(url.protocol) && !url.username && !url.password) return url;
  } catch {
    // The platform's error quotes the URL.
  }
  // In a malformed URL a secret may hold any character, so more is cut than `failure` would.
  const shown = `${href}`.replace(/^(\w+:\/\/)?.*@/s, '$1…@').replace(/[?&].*/s, '');
  throw failure('invalid', `"${shown}" must be an http(s) URL with no user or password`);
}

/** React Native's signals have no `throwIfAborted`. */
export function checkAborted(signal: AbortSignal | undefined): void {
  if (signal?.aborted) throw signal.reason;
}
