import { LocalizedText } from '@links/core';

/** RFC 8187 3.2.1, with the ISO-8859-1 that RFC 5987 allowed too. */
const EXTENDED_VALUE = /^(utf-8|iso-8859-1)'([\w-]*)'(.*)/is;

/** `undefined` for a malformed escape. */
function percentDecode(text: string, charset: string): string | undefined {
  try {
    // `unescape` takes each byte as the Latin-1 character of its number.
    return charset === 'utf-8' ? decodeURIComponent(text) : unescape(text);
  } catch {
    return undefined;
  }
}

/** Decodes the value of a starred parameter, or gives `undefined` when it is malformed. */
export function decodeExtendedValue(value: string): string | LocalizedText | undefined {
  const [, charset, language, encoded = ''] = EXTENDED_VALUE.exec(value) ?? [];
  const text = charset && percentDecode(encoded, charset.toLowerCase());
  return text !== undefined && language ? new LocalizedText(text, language) : text;
}
