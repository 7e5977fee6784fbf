// The tokens of a field line (RFC 8288 appendix B). Each step moves the cursor on, so reading is linear.

/** Hears what should have come at an offset. */
type FaultListener = (expected: string, at: number) => void;

export interface Cursor {
  readonly text: string;
  readonly onFault: FaultListener | undefined;
  /** The text with its quoted pairs blanked: in it, the next quote is a closing one. */
  readonly blanked: string;
  /** Most lines have no quoted pair and no folding, and their quoted values need no second look. */
  readonly hasEscapes: boolean;
  at: number;
  /** The next `>`. It is kept between links, so that a run of unclosed targets is searched once. */
  close: number;
}

export function cursorAtStart(text: string, onFault?: FaultListener): Cursor {
  const hasEscapes = text.includes('\\') || text.includes('\n');
  return {
    text,
    onFault,
    blanked: hasEscapes ? text.replace(/\\./gs, '  ') : text,
    hasEscapes,
    at: 0,
    close: 0,
  };
}

/** Passes white space, and gives the next character, or `''` at the end. */
export function peek(cursor: Cursor): string {
  const { text } = cursor;
  for (; cursor.at < text.length; cursor.at++) {
    const char = text[cursor.at] as string;
    if (char > ' ') return char;
  }
  return '';
}

export function warnExpected(cursor: Cursor, what: string, at = cursor.at): void {
  cursor.onFault?.(what, at);
}

/** A name, a bare value or junk: the text up to the next separator, or to `stop`. */
export function readBare(cursor: Cursor, stop = ','): string {
  const { text, at: start } = cursor;
  let end = start;
  for (; end < text.length; end++) {
    const char = text[end];
    if (char === stop || char === ';' || char === ',' || char === '\n') break;
  }
  cursor.at = end;
  return text.slice(start, end);
}

/** The text after the opening quote that comes next. */
export function readQuoted(cursor: Cursor): string {
  const { text, at: start } = cursor;
  let end = cursor.blanked.indexOf('"', start + 1);
  if (end < 0) {
    end = text.length;
    warnExpected(cursor, 'a quote', end);
  }
  cursor.at = end + 1;
  const value = text.slice(start + 1, end);
  // Drops the backslash of each quoted pair, and unfolds lines.
  return cursor.hasEscapes ? value.replace(/\\(.)|\r?\n[ \t]*/gs, (_, escaped = ' ') => escaped) : value;
}

/** The text after the `<` that comes next, if a `>` closes it before another `<` opens. */
export function readTarget(cursor: Cursor): string | undefined {
  const { text, at: start } = cursor;
  if (cursor.close >= 0 && cursor.close <= start) cursor.close = text.indexOf('>', start);
  const href = text.slice(start + 1, cursor.close);
  if (cursor.close < 0 || href.includes('<')) return;
  cursor.at = cursor.close + 1;
  return href.trim();
}
