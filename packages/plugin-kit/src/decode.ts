import { LinksError, type ParseOptions } from '@links/core';
import { checkSize } from './limits.ts';
import { warn } from './warn.ts';

/** Finds the charset of bytes that have none in a BOM or a header. */
type Guess = (bytes: Uint8Array) => string | undefined;

/** The standard name of a charset. An unknown one is reported. */
export function knownCharset(label: string | undefined, options?: ParseOptions): string | undefined {
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    warn(options, 'invalid', `Unknown charset "${label}"`);
  }
}

function decodeBytes(bytes: Uint8Array, options?: ParseOptions, guess?: Guess): string {
  const [first, second] = bytes;
  const header = /charset\s*=\s*"?([^\s";,]+)/i.exec(options?.headers?.get('content-type') ?? '')?.[1];
  const charset =
    (first === 0xef && second === 0xbb && 'utf-8') ||
    // With no BOM, UTF-16 shows by the zero byte beside the ASCII character that every format starts with.
    ((second === 0 || (first === 0xff && second === 0xfe)) && 'utf-16le') ||
    ((first === 0 || (first === 0xfe && second === 0xff)) && 'utf-16be') ||
    knownCharset(header, options) ||
    guess?.(bytes) ||
    'utf-8';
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

/** The text of an input, within `maxBytes` and without a BOM. */
export function decodeInput(input: string | Uint8Array, options?: ParseOptions, guess?: Guess): string {
  if (typeof input !== 'string' && !(ArrayBuffer.isView(input) && input.length === input.byteLength)) {
    throw new LinksError('invalid', 'The input must be a string or a Uint8Array');
  }
  checkSize(input.length, options);
  return (typeof input === 'string' ? input : decodeBytes(input, options, guess)).replace(/^\ufeff/, '');
}
