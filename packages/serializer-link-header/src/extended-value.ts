import { LocalizedText } from '@links/core';

/** Decodes the value of a starred parameter (RFC 8187 3.2), or gives `undefined` when it is malformed. */
export function decodeExtendedValue(value: string): string | LocalizedText | undefined {
  try {
    const [, latin1, language, encoded] = /^(?:utf-8|(iso-8859-1))'([\w-]*)'(.*)/is.exec(value) as string[];
    const text = (latin1 ? unescape : decodeURIComponent)(encoded as string);
    return language ? new LocalizedText(text, language) : text;
  } catch {
    // No match, or a malformed escape.
  }
}
