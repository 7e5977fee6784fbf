import { type LinkSet, type ParseOptions, type Parser, Resource } from '@links/core';
import { checkDensity, readText } from '@links/plugin-kit';
import { linksOfElements } from './element-links.ts';
import { scanElements } from './scan-elements.ts';

/** HTML asks for the declaration in the first 1,024 bytes; browsers also honour one later in a long head. */
const HEAD_BYTES = 2 ** 16;

function declaredCharset(bytes: Uint8Array): string | undefined {
  const head = new TextDecoder().decode(bytes.subarray(0, HEAD_BYTES));
  for (const { attributes } of scanElements(head, ['meta'])) {
    const content =
      attributes.get('http-equiv')?.toLowerCase() === 'content-type' ? attributes.get('content') : '';
    const charset = attributes.get('charset') ?? /charset\s*=\s*["']?([^\s"';]+)/i.exec(content ?? '')?.[1];
    if (charset) return charset;
  }
  return /^<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(head)?.[1];
}

/**
 * Reads each `<link>`, `<a>` and `<area>` that has an href and a relation, and honours `<base>`.
 * In a browser, `linksFromDom` does the same with no tokenizer in the bundle.
 */
export function parseHtmlLinks(input: string | Uint8Array, options?: ParseOptions): LinkSet {
  const html = readText(input, options, { declared: declaredCharset, fallback: 'windows-1252' });
  const found = linksOfElements(scanElements(html, ['link', 'a', 'area', 'base'], options), options);
  // Most formats write a link once for each of its relations.
  const copies = found.links.reduce((sum, { rels }) => sum + rels.length, 0);
  checkDensity(copies, html.length, options);
  return found;
}

/** Reads the links of a `text/html` page. */
export const htmlParser: Parser = {
  mediaTypes: ['text/html'],
  parse: (input, options) => new Resource({ links: parseHtmlLinks(input, options) }),
};
