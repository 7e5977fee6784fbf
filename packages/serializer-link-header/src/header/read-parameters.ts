import { isKeyword, isSingleValued } from '../parameters.ts';
import { decodeExtendedValue } from './extended-value.ts';
import { type Cursor, peek, readBare, readQuoted, warnExpected } from './tokens.ts';

type Attributes = Record<string, unknown>;

/** One link as it is written (RFC 8288 3), as far as it is read. */
export interface LinkValue {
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

/** A prototype with no keys: `__proto__` and `constructor` are plain names under it, and V8 keeps its heirs fast. */
const NO_KEYS: object = /* @__PURE__ */ Object.create(null);

/** A repeated name gives an array, unless only its first value counts. */
function add(attributes: Attributes = Object.create(NO_KEYS), name: string, value: unknown): Attributes {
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
export function readParameter(cursor: Cursor, link: LinkValue): void {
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
