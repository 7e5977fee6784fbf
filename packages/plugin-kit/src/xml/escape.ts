import type { SerializeOptions } from '@links/core';
import { excerptOf, warn } from '../warn.ts';

/** XML 1.0 section 2.3, without the colon, which would name a namespace. */
const NAME_START =
  'A-Z_a-z\\xc0-\\xd6\\xd8-\\xf6\\xf8-\\u02ff\\u0370-\\u037d\\u037f-\\u1fff\\u200c-\\u200d\\u2070-\\u218f\\u2c00-\\u2fef\\u3001-\\ud7ff\\uf900-\\ufdcf\\ufdf0-\\ufffd';
const NAME = /* @__PURE__ */ new RegExp(
  `^[${NAME_START}][${NAME_START}\\d.\\xb7\\u0300-\\u036f\\u203f\\u2040-]*$`,
);
const MARKUP_OR_NON_TEXT = /[&<>"]|[^ -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const PLAIN_ASCII = /^[ !#-%'-;=?-~]*$/;

const REFERENCES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
  '\n': '&#10;',
  '\r': '&#13;',
};

/** True for what can name an element or an attribute, with no prefix. */
export function isXmlName(name: string): boolean {
  return NAME.test(name) && name !== 'xmlns';
}

/** Text for an element or a quoted attribute. What XML 1.0 cannot hold, even as a reference, is `lossy`. */
export function escapeXml(text: string, options?: SerializeOptions): string {
  // Most text needs nothing, and a test costs a third of a `replace`.
  if (PLAIN_ASCII.test(text)) return text;
  return text.replace(MARKUP_OR_NON_TEXT, (char) => {
    const reference = REFERENCES[char];
    if (reference) return reference;
    warn(options, 'lossy', `Replaced a character in ${JSON.stringify(excerptOf(text))}`);
    return '\ufffd';
  });
}
