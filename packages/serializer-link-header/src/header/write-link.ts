import type { LinkInterface, SerializeOptions } from '@links/core';
import { attributeValues, type TextValue, warn, warnAttribute } from '@links/plugin-kit';
import { excerptOf, hasKeys } from '@links/plugin-kit/internal';
import { isKeyword, isSingleValued, TOKEN } from '../parameters.ts';

/** Percent-encodes, as UTF-8, what `unsafe` matches. */
function percentEncode(text: string, unsafe: RegExp, options?: SerializeOptions): string {
  return text.replace(unsafe, (run) => {
    if (/\p{Cs}/u.test(run))
      warn(options, 'lossy', `Replaced a lone surrogate in ${JSON.stringify(excerptOf(text))}`);
    let escapes = '';
    for (const byte of new TextEncoder().encode(run))
      escapes += `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    return escapes;
  });
}

/** Printable ASCII but for the space, `<` and `>`. V8 is slower with a fourth range, so `"` is looked for apart. */
const URI = /^[!-;=?-~]*$/;
const NOT_IN_URI_OR_BRACES = /[^!#-;=?-z|~]+/g;

/** RFC 3987 3.1. Existing escapes stay. Braces go with the rest, or `{"a":1}` would come out as a template. */
function toUri(text: string, options?: SerializeOptions): string {
  return URI.test(text) && !text.includes('"') ? text : percentEncode(text, NOT_IN_URI_OR_BRACES, options);
}

const PRINTABLE = /^[ -~]*$/;
const UNPRINTABLE = /[^ -~]+/g;
/** RFC 8187 3.2.1: all but `attr-char`. */
const NOT_IN_EXTENDED_VALUE = /[^\w!#$&+.^`|~-]+/g;
/** A name to which none of the rules in `valuesOf` applies. */
const ORDINARY_NAME = /^(?!(?:href|rel|templated|anchor|imagesrcset)$)[a-z-]+$/;

function escapeQuotes(text: string): string {
  const needsEscapes = text.includes('"') || text.includes('\\');
  return needsEscapes ? text.replace(/["\\]/g, '\\$&') : text;
}

/** The text of the quoted `rel` parameter. */
function writeRels(link: LinkInterface, options?: SerializeOptions): string {
  const rels = link.getRels();
  const first = `${rels[0]}`;
  if (rels.length === 1 && isKeyword(first)) return first;
  const written = rels.map((rel) => {
    if (/^[!-~]+$/.test(rel)) return rel;
    warn(options, 'lossy', `Relation "${rel}" of the link to ${link.getHref()} will not read back as it is`);
    // With its spaces, it would read back as several other relations.
    return percentEncode(rel, /[^!-~]+/g);
  });
  return escapeQuotes(written.join(' '));
}

function faultOfName(link: LinkInterface, name: string, key: string): string | undefined {
  if (!TOKEN.test(name) || name.endsWith('*')) return 'has a name that a header cannot carry';
  if (key !== name && Object.hasOwn(link.getAttributes(), key)) return `is the same as "${key}" in a header`;
}

/** The values of an attribute that a header can carry. */
function valuesOf(
  link: LinkInterface,
  name: string,
  value: unknown,
  options?: SerializeOptions,
): TextValue[] {
  const values = attributeValues(link, name, value, options);
  const key = name.toLowerCase();
  const fault = values.length && faultOfName(link, name, key);
  if (fault) {
    warnAttribute(link, name, fault, options);
    return [];
  }
  if (isSingleValued(key) && values.splice(1).length)
    warnAttribute(link, name, 'keeps only its first value', options);
  // These hold URIs, which are percent-encoded rather than starred.
  if (key === 'anchor') return values.map((text) => text === true || toUri(`${text}`, options));
  if (key !== 'imagesrcset') return values;
  return values.map(
    (text) => text === true || percentEncode(`${text}`.replace(/[\t\n\r]/g, ' '), UNPRINTABLE, options),
  );
}

function isPlain(value: unknown): value is string | true {
  return value === true || (typeof value === 'string' && PRINTABLE.test(value));
}

/** Old readers want `title` quoted and `hreflang` bare. */
function writePlain(name: string, value: string | true): string {
  if (value === true) return `; ${name}`;
  return `; ${name}=${TOKEN.test(value) && name.toLowerCase() !== 'title' ? value : `"${escapeQuotes(value)}"`}`;
}

function writeAttribute(
  link: LinkInterface,
  name: string,
  value: unknown,
  options?: SerializeOptions,
): string {
  if (isPlain(value) && ORDINARY_NAME.test(name)) return writePlain(name, value);
  const values = valuesOf(link, name, value, options);
  // A starred parameter replaces the plain ones of its name, so either all values are starred or none.
  if (values.every(isPlain)) return values.map((text) => writePlain(name, text)).join('');
  let written = '';
  for (const text of values) {
    if (text === true) {
      warnAttribute(link, name, 'loses its true among text', options);
    } else {
      const language = typeof text === 'string' ? '' : text.language;
      written += `; ${name}*=UTF-8'${language}'${percentEncode(`${text}`, NOT_IN_EXTENDED_VALUE, options)}`;
    }
  }
  return written;
}

/** One link-value (RFC 8288 3), in printable ASCII. */
export function writeLink(link: LinkInterface, options?: SerializeOptions): string {
  let written = `<${toUri(`${link.getHref()}`, options)}>; rel="${writeRels(link, options)}"`;
  const attributes = link.getAttributes();
  if (!hasKeys(attributes)) return written;
  for (const name of Object.keys(attributes))
    written += writeAttribute(link, name, attributes[name], options);
  return written;
}
