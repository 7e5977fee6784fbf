/** What a terminal would act on: control characters, line separators, and the marks that reorder text. */
const UNSAFE = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

function hexOf(char: string): string {
  return char.charCodeAt(0).toString(16).padStart(4, '0');
}

function asJsonEscape(char: string): string {
  return `\\u${hexOf(char)}`;
}

function asCharacterReference(char: string): string {
  return `&#x${hexOf(char)};`;
}

/** Text for one line of a terminal. JSON keeps its meaning. */
export function escapeLine(text: string): string {
  return text.replace(UNSAFE, asJsonEscape);
}

/** A document for a terminal, escaped in its own syntax, so that it still says the same when it is read. */
export function escapeDocument(text: string, mediaType: string): string {
  const spell = /(?:xml|html)$/.test(mediaType) ? asCharacterReference : asJsonEscape;
  return text.replace(UNSAFE, (char) => (char === '\n' || char === '\t' ? char : spell(char)));
}
