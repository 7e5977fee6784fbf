import { LinksError, type ParseOptions } from '@links/core';
import { checkSize } from './limits.ts';
import { warn } from './warn.ts';

/** What a format knows about the encoding of its documents. */
export interface EncodingHints {
  /** Finds the charset that the document itself declares, as `<meta>` and `<?xml?>` do. */
  declared?: ((bytes: Uint8Array) => string | undefined) | undefined;
  /** The charset to assume when nothing is declared and the bytes are not UTF-8. */
  fallback?: string | undefined;
}

function knownCharset(label: string | undefined, options?: ParseOptions): string | undefined {
  try {
    return label && new TextDecoder(label).encoding;
  } catch {
    warn(options, 'invalid', `Unknown charset "${label}"`);
  }
}

function decode(bytes: Uint8Array, charset: string, fatal?: boolean): string {
  const decoder = new TextDecoder(charset, { fatal: !!fatal });
  // Without `stream`, Node 20 decodes windows-1252 as Latin-1.
  return decoder.decode(bytes, { stream: charset !== 'utf-8' }) + decoder.decode();
}

function decodeBytes(bytes: Uint8Array, options?: ParseOptions, hints?: EncodingHints): string {
  const [first, second] = bytes;
  const header = /charset\s*=\s*"?([^\s";,]+)/i.exec(options?.headers?.get('content-type') ?? '')?.[1];
  const charset =
    (first === 0xef && second === 0xbb && 'utf-8') ||
    // With no BOM, UTF-16 shows by the zero byte beside the ASCII character that every format starts with.
    ((second === 0 || (first === 0xff && second === 0xfe)) && 'utf-16le') ||
    ((first === 0 || (first === 0xfe && second === 0xff)) && 'utf-16be') ||
    knownCharset(header, options) ||
    // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
    knownCharset(hints?.declared?.(bytes), options)?.replace(/16.e/, '8');
  const used = charset || 'utf-8';
  try {
    return decode(bytes, used, true);
  } catch (cause) {
    if (!charset && hints?.fallback) return decode(bytes, hints.fallback);
    const at = decode(bytes, used).indexOf('\ufffd');
    throw new LinksError('syntax', `The input is not valid ${used} at offset ${at}: check its charset`, {
      at,
      cause,
    });
  }
}

/**
 * A document's text, within `maxBytes` and without a BOM. Bytes are decoded by their BOM, else by the charset
 * in `headers`, else by the document's own declaration, else as UTF-8.
 */
export function readText(input: string | Uint8Array, options?: ParseOptions, hints?: EncodingHints): string {
  if (typeof input !== 'string' && !(ArrayBuffer.isView(input) && input.BYTES_PER_ELEMENT === 1)) {
    throw new LinksError('invalid', 'The input must be a string or a Uint8Array');
  }
  checkSize(input.length, options);
  const text = typeof input === 'string' ? input : decodeBytes(input, options, hints);
  return text[0] === '\ufeff' ? text.slice(1) : text;
}
