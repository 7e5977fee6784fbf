import { type LinkInterface, LocalizedText, type SerializeOptions } from '@links/core';
import { excerptOf, warn } from '../warn.ts';

/** One value of an attribute in a format that has only text. `true` takes the short form (PSR-13 1.2). */
export type TextValue = string | true | LocalizedText;

/** Reports as `lossy` that an attribute, or a part of it, was not written. */
export function warnAttribute(
  link: LinkInterface,
  name: string,
  loss: string,
  options?: SerializeOptions,
): void {
  if (!options?.onWarning) return;
  // A link may have many attributes, and an href may be a whole `data:` URL.
  const href = excerptOf(`${link.getHref()}`);
  warn(options, 'lossy', `Attribute "${name}" of the link to ${href} ${loss}`);
}

function textValue(value: unknown): TextValue | undefined {
  if (typeof value === 'string' || value === true || LocalizedText.is(value)) return value;
  if (Number.isFinite(value) || typeof value === 'bigint') return `${value}`;
  if (typeof value !== 'object' || typeof value?.toString !== 'function' || Array.isArray(value)) return;
  // A third party's link may hold a Date, or another Stringable (PSR-13 errata 7.2).
  const text = typeof (value as Date).toISOString === 'function' ? (value as Date).toJSON() : `${value}`;
  return text === null || text === Object.prototype.toString.call(value) ? undefined : text;
}

/**
 * The values to write for one attribute, in a format that has only text. `false` gives none. `null`, objects,
 * and the names `href`, `rel` and `templated` are `lossy`.
 */
export function attributeValues(
  link: LinkInterface,
  name: string,
  value: unknown,
  options?: SerializeOptions,
): TextValue[] {
  const isReserved = /^(?:href|rel|templated)$/i.test(name);
  const values: TextValue[] = [];
  for (const member of Array.isArray(value) ? value : [value]) {
    if (member === false || member === undefined) continue;
    const text = isReserved ? undefined : textValue(member);
    if (text !== undefined) values.push(text);
    else
      warnAttribute(link, name, isReserved ? 'has a reserved name' : 'has a value that is not text', options);
  }
  return values;
}

/** `attributeValues`, for a place that holds one plain text: later values and a language are `lossy`. */
export function attributeText(
  link: LinkInterface,
  name: string,
  value: unknown,
  options?: SerializeOptions,
): string | true | undefined {
  const [first, ...later] = attributeValues(link, name, value, options);
  if (later.length) warnAttribute(link, name, 'keeps only its first value', options);
  if (typeof first !== 'object') return first;
  if (first.language) warnAttribute(link, name, 'loses its language', options);
  return `${first}`;
}

/** The relations of a link that are one word each. Any other is `lossy`: readers would split it into several. */
export function wordRels(link: LinkInterface, options?: SerializeOptions): string[] {
  return [...link.getRels()].filter((rel) => {
    if (/^[^ \t-\r]+$/.test(rel)) return true;
    warn(options, 'lossy', `Left out relation "${rel}" of the link to ${link.getHref()}: it is not one word`);
    return false;
  });
}
