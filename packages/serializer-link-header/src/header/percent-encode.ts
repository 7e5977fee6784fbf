import type { SerializeOptions } from '@links/core';
import { warn } from '@links/plugin-kit';

/** Percent-encodes, as UTF-8, what `unsafe` matches. */
export function percentEncode(text: string, unsafe: RegExp, options?: SerializeOptions): string {
  return text.replace(unsafe, (run) => {
    if (/\p{Cs}/u.test(run))
      warn(options, 'lossy', `Replaced a lone surrogate in ${JSON.stringify(text.slice(0, 80))}`);
    let escapes = '';
    for (const byte of new TextEncoder().encode(run))
      escapes += `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    return escapes;
  });
}

/** Printable ASCII but for the space, `<` and `>`. V8 is slower with a fourth range, so `"` is looked for apart. */
const URI = /^[!-;=?-~]*$/;
const NOT_IN_URI_OR_BRACES = /[^!#-;=?-z|~]+/g;

/** RFC 3987 3.1. Existing escapes stay. Braces go with the rest, or `{"a":1}` would come out as a template. */
export function toUri(text: string, options?: SerializeOptions): string {
  return URI.test(text) && !text.includes('"') ? text : percentEncode(text, NOT_IN_URI_OR_BRACES, options);
}
