import { Link, type ParseOptions } from '@links/core';
import { applyBase, splitRels, warn } from '@links/plugin-kit';
import { decodeExtendedValue } from './extended-value.ts';
import { isKeyword, isSingleValued } from './parameters.ts';

type Parameters = Record<string, unknown>;
/** A starred parameter as it was written: its plain name, its value and its offset. */
type Starred = [name: string, value: string, at: number];

/** A prototype with no keys: `__proto__` and `constructor` are plain names under it, and V8 keeps its heirs fast. */
const NO_KEYS: object = /* @__PURE__ */ Object.create(null);

function addParameter(
  parameters: Parameters = Object.create(NO_KEYS),
  name: string,
  value: unknown,
): Parameters {
  const earlier = parameters[name];
  if (earlier === undefined) parameters[name] = value;
  else if (Array.isArray(earlier)) earlier.push(value);
  else if (!isSingleValued(name)) parameters[name] = [earlier, value];
  return parameters;
}

/** The end of a name, a bare value or junk: the next separator, or `stop`. */
function endOfBare(text: string, at: number, stop: string): number {
  for (; at < text.length; at++) {
    const char = text[at] as string;
    if (char === stop || char === ';' || char === ',' || char === '\n') break;
  }
  return at;
}

function endOfSpace(text: string, at: number): number {
  for (; at < text.length; at++) {
    const char = text[at] as string;
    if (char > ' ') break;
  }
  return at;
}

/** Reads one field line in one pass (RFC 8288 appendix B), and adds its links to `links`. */
export function scanLinks(text: string, links: Link[], options?: ParseOptions): void {
  const warnExpected = (expected: string, at: number): void =>
    warn(options, 'syntax', `Expected ${expected} at offset ${at}`, at);
  // Most headers have neither, and their quoted values need no second look.
  const hasEscapes = text.includes('\\') || text.includes('\n');
  // With its quoted pairs blanked, the next quote in the text is a closing one.
  const blanked = hasEscapes ? text.replace(/\\./gs, '  ') : text;
  // The next `>`. It is kept between links, so that a run of unclosed targets is searched once.
  let close = 0;
  // A link mostly repeats the one before it. Its parameter names, kept by position, need no second check, and
  // V8 has them ready as keys; its relations are shared.
  const names: string[] = [];
  let previousRel: string | undefined;

  for (let at = 0; at < text.length; ) {
    at = endOfSpace(text, at);
    if (close >= 0 && close <= at) close = text.indexOf('>', at);
    const start = at;
    const href = text.slice(at + 1, close);
    const hasTarget = text[at] === '<' && close > 0 && !href.includes('<');
    if (hasTarget) at = close + 1;

    let rel: string | undefined;
    let position = 0;
    let plain: Parameters | undefined;
    const starred: Starred[] = [];
    while (at < text.length) {
      const offset = at;
      const char = text[at++] as string;
      if (char === ',' || char === '\ufeff') break;
      if (char === ';') {
        const nameStart = endOfSpace(text, at);
        at = endOfBare(text, nameStart, '=');
        let name = text.slice(nameStart, at);
        let value: string | undefined;
        if (text[at] === '=') {
          const valueStart = endOfSpace(text, at + 1);
          if (text[valueStart] === '"') {
            at = blanked.indexOf('"', valueStart + 1);
            if (at < 0) {
              at = text.length;
              warnExpected('a quote', at);
            }
            value = text.slice(valueStart + 1, at++);
            // Drops the backslash of each quoted pair, and unfolds lines.
            if (hasEscapes) value = value.replace(/\\(.)|\r?\n[ \t]*/gs, (_, escaped = ' ') => escaped);
          } else {
            at = endOfBare(text, valueStart, ',');
            value = text.slice(valueStart, at).trim();
          }
        }
        const isKnown = name === 'rel' || name === names[position];
        if (!isKnown) name = name.trim().toLowerCase();
        if (name === 'rel') {
          rel ??= value ?? '';
        } else if (isKnown || /^[!#-)+-;?-~]+$/.test(name)) {
          if (!isKnown) names[position] = name;
          plain = addParameter(plain, names[position++] as string, value ?? true);
        } else if (name.endsWith('*')) {
          starred.push([name.slice(0, -1), `${value}`, offset]);
        } else if (name || value) {
          warnExpected('a parameter', offset);
        }
      } else if (/^link:/i.test(text.slice(offset))) {
        // The name of a pasted header separates links as a comma does.
        at += 4;
        break;
      } else if (char > ' ') {
        warnExpected(hasTarget ? '"," or ";"' : '<target>', --at);
        // After a missing comma, the next link is still read.
        if (char === '<' && hasTarget) break;
        at = endOfBare(text, at, ',');
      }
    }

    // `x*` replaces `x`. An undecodable one loses nothing if `x` stands in (RFC 8187 3.2.1).
    let decoded: Parameters | undefined;
    for (const [name, value, offset] of starred) {
      const localized = decodeExtendedValue(value);
      if (localized !== undefined) decoded = addParameter(decoded, name, localized);
      else if (plain?.[name] === undefined) warnExpected(`UTF-8 in ${name}*`, offset);
    }
    if (hasTarget) {
      rel ??= '';
      const rels = rel === previousRel ? links.at(-1) : isKeyword(rel) ? rel : splitRels(rel);
      const link = new Link(href.trim(), rels, decoded ? { ...plain, ...decoded } : plain);
      previousRel = rel;
      links.push(applyBase(link, options, start));
    }
  }
}
