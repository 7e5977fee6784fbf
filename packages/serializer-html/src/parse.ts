import { type LinkSet, type ParseOptions, type Parser, Resource } from '@links/core';
import { readText } from '@links/plugin-kit';
import { LINK_ELEMENTS, linksOfElements } from './element-links.ts';
import { scanElements } from './scan-elements.ts';

/** The charset of the first `<meta>` that names one, in the first 1,024 bytes (HTML 13.2.3.2). */
function declaredCharset(bytes: Uint8Array): string | undefined {
  // Markup is ASCII in each encoding that a `<meta>` can name, so any other byte may be replaced.
  const head = new TextDecoder().decode(bytes.subarray(0, 1024));
  for (const { attributes } of scanElements(head, ['meta'])) {
    const content =
      attributes.get('http-equiv')?.toLowerCase() === 'content-type' && attributes.get('content');
    const charset = attributes.get('charset') ?? /charset\s*=\s*["']?([^\s"';]+)/i.exec(content || '')?.[1];
    if (charset?.trim()) return charset;
  }
}

/**
 * Reads each `<link>`, `<a>` and `<area>` that has an href and a relation, and honours `<base>`.
 * In a browser, `linksFromDom` does the same with no tokenizer in the bundle.
 */
export function parseHtmlLinks(input: string | Uint8Array, options?: ParseOptions): LinkSet {
  const html = readText(input, options, { declared: declaredCharset });
  return linksOfElements(scanElements(html, LINK_ELEMENTS, options), options);
}

/** Reads the links of a `text/html` page. */
export const htmlParser: Parser = {
  mediaTypes: ['text/html'],
  parse: (input, options) => new Resource({ links: parseHtmlLinks(input, options) }),
};
