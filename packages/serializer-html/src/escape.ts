import type { SerializeOptions } from '@links/core';
import { warn } from '@links/plugin-kit';
import { excerptOf } from '@links/plugin-kit/internal';

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '"': '&quot;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '&#13;',
};

/** Text for an element or a double-quoted attribute. HTML cannot hold NUL or a lone surrogate: they are `lossy`. */
export function escapeHtml(text: string, options?: SerializeOptions): string {
  // Most text needs nothing, and a test is far cheaper than a replacement.
  if (!/[&"<>\r\0\ud800-\udfff]/.test(text)) return text;
  // A surrogate pair is matched whole. The `u` flag would say that more simply, in nearly twice the time.
  return text.replace(/[\ud800-\udbff][\udc00-\udfff]|[&"<>\r\0\ud800-\udfff]/g, (char) => {
    if (char.length > 1) return char;
    if (!REFERENCES[char])
      warn(options, 'lossy', `Replaced a character in ${JSON.stringify(excerptOf(text))}`);
    return REFERENCES[char] ?? '\ufffd';
  });
}

/** True for a target that runs code. Browsers ignore leading controls, and tabs and line breaks anywhere. */
export function isScriptUrl(href: string): boolean {
  return /^[\0- ]*(?:java|vb)script:/i.test(href.replace(/[\t\n\r]/g, ''));
}
