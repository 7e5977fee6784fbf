import { LinksError, type ParseOptions } from '@links/core';
import { checkSize } from '../limits.ts';
import { warn } from '../warn.ts';
import { readHeader } from './read-header.ts';

/** Finds the charset of bytes that have no BOM. `undefined` means UTF-8. */
type CharsetFinder = (options: ParseOptions | undefined, bytes: Uint8Array) => string | undefined;

/** The standard name of a charset. An unknown one is reported. */
export function knownCharset(label: string | undefined, options?: ParseOptions): string | undefined {
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    warn(options, 'invalid', `Unknown charset "${label}"`);
  }
}

/** With no BOM, UTF-16 shows by the zero byte beside the ASCII character that every format starts with. */
function charsetByStart([first, second]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb) return 'utf-8';
  if (second === 0 || (first === 0xff && second === 0xfe)) return 'utf-16le';
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
}

export function charsetByHeader(options?: ParseOptions): string | undefined {
  const contentType = readHeader('content-type', options) ?? '';
  return knownCharset(/charset\s*=\s*"?([^\s";,]+)/i.exec(contentType)?.[1], options);
}

function decodeBytes(
  bytes: Uint8Array,
  options: ParseOptions | undefined,
  findCharset: CharsetFinder,
): string {
  const charset = charsetByStart(bytes) || findCharset(options, bytes) || 'utf-8';
  const decode = (fatal: boolean): string => {
    const decoder = new TextDecoder(charset, { fatal });
    // Without `stream`, Node 20 decodes windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: charset !== 'utf-8' }) + decoder.decode();
  };
  try {
    return decode(true);
  } catch (cause) {
    const at = decode(false).indexOf('\ufffd');
    const message = `The input is not valid ${charset} at offset ${at}: check its charset`;
    throw new LinksError('syntax', message, { at, cause });
  }
}

function isBytes(input: unknown): input is Uint8Array {
  return ArrayBuffer.isView(input) && (input as Uint8Array).length === input.byteLength;
}

/** The text of an input, within `maxBytes` and without a BOM. */
export function decodeInput(
  input: unknown,
  options?: ParseOptions,
  findCharset: CharsetFinder = charsetByHeader,
): string {
  if (typeof input !== 'string' && !isBytes(input))
    throw new LinksError(
      'invalid',
      'The input must be a string or a Uint8Array, such as `await response.text()`',
    );
  checkSize(input.length, options);
  const text = typeof input === 'string' ? input : decodeBytes(input, options, findCharset);
  return text[0] === '\ufeff' ? text.slice(1) : text;
}
