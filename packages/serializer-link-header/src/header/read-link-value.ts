import { LocalizedText } from '@links/core';
import { splitRels } from '@links/plugin-kit';
import { bareRecord } from '@links/plugin-kit/internal';
import { isKeyword, isSingleValued } from '../parameters.ts';
import { type Cursor, peek, readBare, readQuoted, readTarget, warnExpected } from './tokens.ts';

/** RFC 8187 3.2.1, with the ISO-8859-1 that RFC 5987 allowed too. */
const EXTENDED_VALUE = /^(?:(utf-8)|iso-8859-1)'([\w-]*)'(.*)/is;

/** Decodes the value of a starred parameter, or gives `undefined` when it is malformed. */
function decodeExtendedValue(value: string): string | LocalizedText | undefined {
  const [, isUtf8, language, encoded] = EXTENDED_VALUE.exec(value) ?? [];
  if (encoded === undefined) return;
  try {
    // Any byte is Latin-1, where a malformed escape stays as it is.
    const text = isUtf8
      ? decodeURIComponent(encoded)
      : encoded.replace(/%([\da-f]{2})/gi, (_, byte) => String.fromCharCode(Number.parseInt(byte, 16)));
    return language ? new LocalizedText(text, language) : text;
  } catch {
    return undefined;
  }
}

type Attributes = Record<string, unknown>;

/** One link as it is written (RFC 8288 3), as far as it is read. */
interface LinkValue {
  href: string | undefined;
  /** Its offset in the line. */
  at: number;
  rel: string | undefined;
  plain: Attributes | undefined;
  /** Each `name*` as it was written. They are decoded last, since a plain value may stand in for one. */
  starred: { name: string; value: string; at: number }[] | undefined;
}

/** Printable ASCII but for `"`, `*`, `<`, `=` and `>`: wider than a token, as real headers are. */
const PLAIN_NAME = /^[!#-)+-;?-~]+$/;

/** A repeated name gives an array, unless only its first value counts. */
function add(attributes: Attributes = bareRecord(), name: string, value: unknown): Attributes {
  const earlier = attributes[name];
  if (earlier === undefined) attributes[name] = value;
  else if (Array.isArray(earlier)) earlier.push(value);
  else if (!isSingleValued(name)) attributes[name] = [earlier, value];
  return attributes;
}

/** What follows a parameter's name, or `undefined` when it has no value. */
function readValue(cursor: Cursor): string | undefined {
  if (cursor.text[cursor.at] !== '=') return;
  cursor.at++;
  return peek(cursor) === '"' ? readQuoted(cursor) : readBare(cursor).trim();
}

/** Reads the parameter whose `;` comes next. */
function readParameter(cursor: Cursor, link: LinkValue): void {
  const at = cursor.at++;
  peek(cursor);
  const written = readBare(cursor, '=');
  const isPlain = isKeyword(written);
  const name = isPlain ? written : written.trim().toLowerCase();
  const value = readValue(cursor);
  if (name === 'rel') {
    link.rel ??= value ?? '';
  } else if (isPlain || PLAIN_NAME.test(name)) {
    link.plain = add(link.plain, name, value ?? true);
  } else if (name.endsWith('*')) {
    link.starred ??= [];
    link.starred.push({ name: name.slice(0, -1), value: value ?? '', at });
  } else if (name || value) {
    warnExpected(cursor, 'a parameter', at);
  }
}

/** `x*` replaces `x`. An undecodable one loses nothing if `x` stands in (RFC 8187 3.2.1). */
export function attributesOf({ plain, starred }: LinkValue, cursor: Cursor): Attributes | undefined {
  if (!starred) return plain;
  let decoded: Attributes | undefined;
  for (const { name, value, at } of starred) {
    const text = decodeExtendedValue(value);
    if (text !== undefined) decoded = add(decoded, name, text);
    else if (plain?.[name] === undefined) warnExpected(cursor, `UTF-8 in ${name}*`, at);
  }
  return { ...plain, ...decoded };
}

/** The BOM or the name of a header that was pasted in. Like a comma, it ends a link. */
const PASTED = /^(?:\ufeff|link:)/i;

/** Reads the link whose first character comes next, and passes over junk with a warning. Junk alone has no `href`. */
export function readLinkValue(cursor: Cursor): LinkValue {
  const { text, at } = cursor;
  if (text[at] === ';') warnExpected(cursor, '<target>');
  const href = text[at] === '<' ? readTarget(cursor) : undefined;
  const link: LinkValue = { href, at, rel: undefined, plain: undefined, starred: undefined };
  for (let char = peek(cursor); char; char = peek(cursor)) {
    if (char === ';') {
      readParameter(cursor, link);
      continue;
    }
    const separator = char === ',' ? char : PASTED.exec(text.slice(cursor.at))?.[0];
    if (separator) {
      cursor.at += separator.length;
      break;
    }
    warnExpected(cursor, href === undefined ? '<target>' : '"," or ";"');
    // After a missing comma, the next link is still read.
    if (href !== undefined && char === '<') break;
    readBare(cursor);
  }
  return link;
}

/** The one relation, or the several, that a `rel` parameter names. */
export function relsIn(rel = ''): string | string[] {
  return isKeyword(rel) ? rel : splitRels(rel);
}
