import { splitRels } from '@links/plugin-kit';
import { isKeyword } from '../parameters.ts';
import { type LinkValue, readParameter } from './read-parameters.ts';
import { type Cursor, peek, readBare, readTarget, warnExpected } from './tokens.ts';

/** What ends a link: a comma, or the BOM or the name of a header that was pasted in. */
function separatorAt({ text, at }: Cursor, char: string): string | undefined {
  return char === ',' ? char : /^(?:\ufeff|link:)/i.exec(text.slice(at))?.[0];
}

/** Reads up to the end of a link-value, and passes over junk with a warning. */
function readParameters(cursor: Cursor, link: LinkValue): void {
  const hasTarget = link.href !== undefined;
  for (let char = peek(cursor); char; char = peek(cursor)) {
    if (char === ';') {
      readParameter(cursor, link);
      continue;
    }
    const separator = separatorAt(cursor, char);
    if (separator) {
      cursor.at += separator.length;
      break;
    }
    warnExpected(cursor, hasTarget ? '"," or ";"' : '<target>');
    // After a missing comma, the next link is still read.
    if (hasTarget && char === '<') break;
    readBare(cursor);
  }
}

/** Reads the link whose first character comes next. Junk gives one with no `href`. */
export function readLinkValue(cursor: Cursor): LinkValue {
  const { text, at } = cursor;
  const char = text[at];
  if (char === ';') warnExpected(cursor, '<target>');
  const href = char === '<' ? readTarget(cursor) : undefined;
  const link: LinkValue = { href, at, rel: undefined, plain: undefined, starred: undefined };
  readParameters(cursor, link);
  return link;
}

/** The one relation, or the several, that a `rel` parameter names. */
export function relsIn(rel = ''): string | string[] {
  return isKeyword(rel) ? rel : splitRels(rel);
}
