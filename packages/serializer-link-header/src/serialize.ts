import type { LinkInterface, LinkSource, SerializeOptions } from '@links/core';
import { attributeValues, concreteLinksOf, type TextValue, warn, warnAttribute } from '@links/plugin-kit';
import { isKeyword, isSingleValued, TOKEN } from './parameters.ts';

/** Options of `serializeLinkHeader`. */
export interface LinkHeaderOptions extends SerializeOptions {
  /** The most bytes to write. Whole links are dropped from the end to fit, as `lossy`. */
  budget?: number | undefined;
}

const PRINTABLE = /^[ -~]*$/;
/** One range, eight characters to a turn: V8 takes twice as long over a class with gaps, or over one at a time. */
const ABOVE_QUOTE = /^(?:[#-~][#-~][#-~][#-~][#-~][#-~][#-~][#-~])*[#-~]{0,7}$/;
const PLAIN_TEXT = /^[ !#-[\]-~]*$/;
const PLAIN_NAME = /^(?!(?:href|rel|templated|anchor)$)[a-z-]+$/;

/** Percent-encodes, as UTF-8, what `unsafe` matches. */
function encode(text: string, unsafe: RegExp, options?: SerializeOptions): string {
  return text.replace(unsafe, (run) => {
    if (/\p{Cs}/u.test(run))
      warn(options, 'lossy', `Replaced a lone surrogate in ${JSON.stringify(text.slice(0, 80))}`);
    let escapes = '';
    for (const byte of new TextEncoder().encode(run))
      escapes += `%${byte.toString(16).toUpperCase().padStart(2, '0')}`;
    return escapes;
  });
}

/** RFC 3987 3.1. Existing escapes stay. Braces go too, or `{"a":1}` would come out as a template. */
function toUri(text: string, options?: SerializeOptions): string {
  const isUri = ABOVE_QUOTE.test(text) && !text.includes('<') && !text.includes('>');
  return isUri || /^[!#-;=?-~]*$/.test(text) ? text : encode(text, /[^!#-;=?-z|~]+/g, options);
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&')}"`;
}

function writeRel(link: LinkInterface, rel: string, options?: SerializeOptions): string {
  if (/^[!-~]+$/.test(rel)) return rel;
  warn(options, 'lossy', `Relation "${rel}" of the link to ${link.getHref()} will not read back as it is`);
  return encode(rel, /[^ -~]+/g);
}

function writeAttribute(
  link: LinkInterface,
  name: string,
  value: unknown,
  options?: SerializeOptions,
): string {
  let values = attributeValues(link, name, value, options);
  if (values.length && (!TOKEN.test(name) || name.endsWith('*'))) {
    warnAttribute(link, name, 'has a name that a header cannot carry', options);
    return '';
  }
  const key = name.toLowerCase();
  if (values.length && key !== name && Object.hasOwn(link.getAttributes(), key)) {
    warnAttribute(link, name, `is the same as "${key}" in a header`, options);
    return '';
  }
  if (values.length > 1 && isSingleValued(key)) {
    warnAttribute(link, name, 'keeps only its first value', options);
    values = values.slice(0, 1);
  }
  // These hold URIs, which are percent-encoded rather than starred.
  if (key === 'anchor' || key === 'imagesrcset') {
    const toUris = (text: string): string =>
      key === 'anchor' ? toUri(text, options) : encode(text.replace(/[\t\n\r]/g, ' '), /[^ -~]+/g, options);
    values = values.map((text) => text === true || toUris(`${text}`));
  }

  // A starred parameter replaces the plain ones of its name, so either all values are starred or none.
  const isStarred = values.some(
    (text) => text !== true && (typeof text !== 'string' || !PRINTABLE.test(text)),
  );
  let written = '';
  for (const text of values) {
    if (!isStarred) written += `; ${name}${plainValue(key, text)}`;
    else if (text === true) warnAttribute(link, name, 'loses its true among text', options);
    else
      written += `; ${name}*=UTF-8'${typeof text === 'string' ? '' : text.language}'${encode(`${text}`, /[^\w!#$&+.^`|~-]+/g, options)}`;
  }
  return written;
}

/** Old readers want `title` quoted and `hreflang` bare. */
function plainValue(name: string, text: TextValue): string {
  if (text === true) return '';
  return `=${name !== 'title' && TOKEN.test(text as string) ? text : quote(text as string)}`;
}

/** One link-value. `opening` may put a separator before the `<`, which spares joining one more string. */
export function writeLinkValue(link: LinkInterface, options?: SerializeOptions, opening = '<'): string {
  const rels = link.getRels();
  // The usual link has one plain relation, and attributes that need no escaping: one test settles each.
  const target = toUri(`${link.getHref()}`, options);
  const first = `${rels[0]}`;
  let written =
    rels.length === 1 && isKeyword(first)
      ? `${opening}${target}>; rel="${first}"`
      : `${opening}${target}>; rel=${quote(rels.map((rel) => writeRel(link, rel, options)).join(' '))}`;
  const attributes = link.getAttributes();
  // Not `Object.keys`, which would make an array for each link.
  for (const name in attributes) {
    if (!Object.hasOwn(attributes, name)) continue;
    const value: unknown = attributes[name];
    const isPlain = typeof value === 'string' && PLAIN_NAME.test(name);
    if (isPlain && name !== 'title' && TOKEN.test(value)) written += `; ${name}=${value}`;
    else if (isPlain && PLAIN_TEXT.test(value)) written += `; ${name}="${value}"`;
    else written += writeAttribute(link, name, value, options);
  }
  return written;
}

/**
 * Writes links as the value of a `Link` header (RFC 8288), in printable ASCII. No links give `""`.
 * Templates are skipped, as `lossy`.
 *
 * @example
 * response.setHeader('link', serializeLinkHeader(new Link('/orders?page=2', 'next')));
 */
export function serializeLinkHeader(source: LinkSource, options?: LinkHeaderOptions): string {
  const budget = options?.budget ?? Infinity;
  let header = '';
  let room = budget;
  for (const link of concreteLinksOf(source, options)) {
    const value = room < 0 ? '' : writeLinkValue(link, options, header ? ', <' : '<');
    room -= value.length;
    if (room < 0)
      warn(options, 'lossy', `Left out the link to ${link.getHref()}: past the budget of ${budget} bytes`);
    else header += value;
  }
  return header;
}
