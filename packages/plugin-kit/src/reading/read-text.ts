import type { ParseOptions } from '@links/core';
import { warn } from '../warn.ts';
import { charsetByHeader, decodeInput, knownCharset } from './decode.ts';

/** What a format knows about the encoding of its documents. */
export interface EncodingHints {
  /** Finds the charset that the document itself declares, as `<meta>` and `<?xml?>` do. */
  declared?: ((bytes: Uint8Array) => string | undefined) | undefined;
  /** The charset to assume when nothing is declared and the bytes are not UTF-8. */
  fallback?: string | undefined;
  /** Reports the use of `fallback` as `invalid`, for a format whose documents must declare such a charset. */
  warnsOfFallback?: boolean | undefined;
  /** Reads bytes that are valid UTF-8 as that, whatever is declared. */
  prefersUtf8?: boolean | undefined;
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

function charsetOf(bytes: Uint8Array, hints: EncodingHints, options?: ParseOptions): string | undefined {
  if (hints.prefersUtf8 && isUtf8(bytes)) return;
  const named = charsetByHeader(options);
  if (named) return named;
  const declared = knownCharset(hints.declared?.(bytes), options);
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  if (declared) return declared.startsWith('utf-16') ? 'utf-8' : declared;
  if (!hints.fallback || isUtf8(bytes)) return;
  if (hints.warnsOfFallback)
    warn(options, 'invalid', `The input is not UTF-8 and declares no charset: read as ${hints.fallback}`);
  return hints.fallback;
}

/**
 * A document's text, within `maxBytes` and without a BOM. Bytes are decoded by their BOM, else by the charset
 * in `headers`, else by the document's own declaration, else as UTF-8.
 */
export function readText(input: string | Uint8Array, options?: ParseOptions, hints?: EncodingHints): string {
  return decodeInput(input, options, (_, bytes) => charsetOf(bytes, hints ?? {}, options));
}
