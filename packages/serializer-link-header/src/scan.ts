import { Link, type ParseOptions } from '@links/core';
import { applyBase, setOwn, splitRels, warn } from '@links/plugin-kit';
import { decodeExtendedValue } from './extended-value.ts';
import { isSingleValued } from './parameters.ts';

const LINE_FEED = 10;
const SPACE = 32;
const QUOTE = 34;
const COMMA = 44;
const SEMICOLON = 59;
const OPEN = 60;
const EQUALS = 61;
const BACKSLASH = 92;
const LOWER_A = 97;
const LOWER_Z = 122;
const BOM = 0xfeff;

type Parameters = Record<string, unknown>;
/** A starred parameter as it was written: its plain name, its value and its offset. */
type Starred = [name: string, value: string, at: number];

function addParameter(parameters: Parameters = {}, name: string, value: unknown): Parameters {
  const earlier = Object.hasOwn(parameters, name) && parameters[name];
  if (earlier === false) setOwn(parameters, name, value);
  else if (Array.isArray(earlier)) earlier.push(value);
  else if (!isSingleValued(name)) parameters[name] = [earlier, value];
  return parameters;
}

/** Reads one field line in one pass (RFC 8288 appendix B), and adds its links to `links`. */
export function scanLinks(text: string, links: Link[], options?: ParseOptions): void {
  let at = 0;
  // Whether the last value was only lower-case letters, as most names and relations are: they need no tidying.
  let isKeyword = false;
  // The next `>`. It is kept between links, so that a run of unclosed targets is searched once.
  let close = 0;

  const report = (fault: string, offset = at): void =>
    warn(options, 'syntax', `${fault} at offset ${offset}`, offset);

  /** Moves past white space, and gives the character there. The end of the text counts as a comma. */
  const peek = (): number => {
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code > SPACE && code !== BOM) return code;
    }
    return COMMA;
  };

  /** Reads a quoted string, or else up to the next separator or `stop`. */
  const readValue = (stop: number): string => {
    const isQuoted = peek() === QUOTE;
    const start = isQuoted ? at + 1 : at;
    let end = start;
    let hasEscapes = false;
    for (isKeyword = true; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code >= LOWER_A && code <= LOWER_Z) continue;
      if (
        isQuoted
          ? code === QUOTE
          : code === SEMICOLON || code === COMMA || code === LINE_FEED || code === stop
      )
        break;
      isKeyword = false;
      if (isQuoted && (code === LINE_FEED || (code === BACKSLASH && ++end))) hasEscapes = true;
    }
    const value = text.slice(start, end);
    at = isQuoted ? end + 1 : end;
    if (at > text.length) report('Unclosed quote', start);
    // Drops the backslash of each quoted pair, and unfolds lines.
    if (hasEscapes) return value.replace(/\\(.)|\r?\n[ \t]*/gs, (_, escaped = ' ') => escaped);
    return isQuoted || isKeyword ? value : value.trim();
  };

  /** `x*` replaces `x`. An undecodable one loses nothing if `x` stands in (RFC 8187 3.2.1). */
  const withStarred = (plain: Parameters = {}, starred: Starred[]): Parameters => {
    let decoded: Parameters | undefined;
    for (const [name, value, offset] of starred) {
      const text = decodeExtendedValue(value);
      if (text !== undefined) decoded = addParameter(decoded, name, text);
      else if (!Object.hasOwn(plain, name)) report(`Undecodable ${name}*`, offset);
    }
    return { ...plain, ...decoded };
  };

  while (at < text.length) {
    const start = at;
    let href: string | undefined;
    if (peek() === OPEN) {
      if (close >= 0 && close <= at) close = text.indexOf('>', at);
      const target = text.slice(at + 1, close);
      if (close > 0 && !target.includes('<')) {
        href = target.trim();
        at = close + 1;
      }
    }

    let rels: string | string[] | undefined;
    let plain: Parameters | undefined;
    let starred: Starred[] | undefined;
    for (let code = peek(); ; code = peek()) {
      const offset = at;
      if (code === SEMICOLON) {
        at++;
        let name = readValue(EQUALS);
        const isPlainName = isKeyword && name;
        if (!isPlainName) name = name.toLowerCase();
        const value = peek() === EQUALS && ++at ? readValue(COMMA) : undefined;
        if (name === 'rel') {
          rels ??= (isKeyword && value) || splitRels(value ?? '');
        } else if (!isPlainName && !/^[!#-;?-~]+$/.test(name)) {
          if (name || value) report('Skipped a malformed parameter', offset);
        } else if (isPlainName || !name.endsWith('*')) {
          plain = addParameter(plain, name, value ?? true);
        } else {
          starred ??= [];
          starred.push([name.slice(0, -1), `${value}`, offset]);
        }
      } else if (code === COMMA || /^link:/i.test(text.slice(at, at + 5))) {
        // The name of a pasted header separates links as a comma does.
        at += code === COMMA ? 1 : 5;
        break;
      } else if (code === OPEN && href !== undefined) {
        report('Missing comma');
        break;
      } else {
        report(href === undefined ? 'Skipped a link with no <target>' : 'Skipped stray text');
        readValue(COMMA);
      }
    }
    if (href !== undefined) {
      links.push(
        applyBase(new Link(href, rels, starred ? withStarred(plain, starred) : plain), options, start),
      );
    }
  }
}
