import { LinksError, type ParseOptions } from '@links/core';
import { checkSize } from '../limits.ts';

/** What a format knows about the encoding of its documents. */
export interface EncodingHints {
  /** Finds the charset that the document itself declares, as `<meta>` and `<?xml?>` do. */
  declared?: ((bytes: Uint8Array) => string | undefined) | undefined;
}

/**
 * A header of the `headers` option, which is a `Headers` or a plain object with names in any case. `name` is lower
 * case. A list of values is joined with commas.
 *
 * @example
 * const total = readHeader('x-total-count', options);
 */
export function readHeader(name: string, options?: ParseOptions): string | undefined {
  const headers = options?.headers;
  if (typeof headers?.get === 'function') return headers.get(name) ?? undefined;
  return Object.entries<unknown>(headers ?? {})
    .find(([key]) => key.toLowerCase() === name)?.[1]
    ?.toString();
}

/** The relations in a `rel` parameter or attribute. Keywords are lower-cased; URIs keep their case. */
export function splitRels(text: string): string[] {
  return (text.match(/[^ \t-\r]+/g) ?? []).map((rel) => (rel.includes(':') ? rel : rel.toLowerCase()));
}

function failToDecode(fault: string, cause: unknown): never {
  const cure = 'use UTF-8, or name its charset in the Content-Type (in `headers`, or decode it yourself)';
  throw new LinksError('syntax', `The input ${fault}: ${cure}`, { cause });
}

/** The standard name of a charset. */
function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch (cause) {
    failToDecode(`has the unknown charset "${label.slice(0, 40)}"`, cause);
  }
}

function encodingOf(bytes: Uint8Array, options?: ParseOptions, hints?: EncodingHints): string {
  const [first, second, third] = bytes;
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  const charset = /charset\s*=\s*["']?([^\s"';,]+)/i.exec(readHeader('content-type', options) ?? '')?.[1];
  if (charset) return encodingNamed(charset);
  const declared = encodingNamed(hints?.declared?.(bytes) || 'utf-8');
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return declared.startsWith('utf-16') ? 'utf-8' : declared;
}

function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    // Without `stream`, Node 20 decodes windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: encoding !== 'utf-8' }) + decoder.decode();
  } catch (cause) {
    failToDecode(`is not valid ${encoding}`, cause);
  }
}

function isBytes(input: unknown): input is Uint8Array {
  return ArrayBuffer.isView(input) && (input as Uint8Array).length === input.byteLength;
}

/**
 * A document's text, within `maxBytes` and without a BOM. Bytes are decoded by their BOM, else by the charset
 * in `headers`, else by the document's own declaration, else as UTF-8. Bytes that do not fit, and an unknown
 * charset, throw `syntax`.
 */
export function readText(input: string | Uint8Array, options?: ParseOptions, hints?: EncodingHints): string {
  if (typeof input !== 'string' && !isBytes(input))
    throw new LinksError(
      'invalid',
      'The input must be a string or a Uint8Array, such as `await response.text()`',
    );
  checkSize(input.length, options);
  const text = typeof input === 'string' ? input : decode(input, encodingOf(input, options, hints));
  return text[0] === '\ufeff' ? text.slice(1) : text;
}

/** A `Content-Type` without its parameters, in lower case. Of a header that was repeated, the first counts. */
export function mediaTypeOf(contentType?: string | null): string {
  return (contentType ?? '')
    .trim()
    .replace(/[\s;,].*/s, '')
    .toLowerCase();
}
