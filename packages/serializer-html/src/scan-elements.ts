import type { ParseOptions } from '@links/core';
import { checkCount } from '@links/plugin-kit';
import { decodeHTMLAttribute } from 'entities/decode';
import { Tokenizer } from 'htmlparser2';
import type { LinkElement } from './element-links.ts';
import { ForeignContent } from './foreign-content.ts';

function ignore(): void {}

/** HTML 13.2.3.5 and 13.2.5.36: line breaks become LF, NUL is replaced, and references are decoded. */
function decodeValue(raw: string): string {
  if (!/[&\r\0]/.test(raw)) return raw;
  return decodeHTMLAttribute(raw.replace(/\r\n?/g, '\n').replaceAll('\0', '\ufffd'));
}

/** HTML 13.2.5.15 to 31: after `<!--` and another `<script>`, the next `</script>` is still the script's text. */
function endOfScript(html: string, start: number): number {
  const marks = /<!(?=--)|-->|<\/?script(?=[\t\n\f\r />])/gi;
  marks.lastIndex = start;
  let state: 'plain' | 'escaped' | 'nested' = 'plain';
  for (let match = marks.exec(html); match; match = marks.exec(html)) {
    const mark = match[0].toLowerCase();
    if (mark === '</script' && state !== 'nested') return match.index;
    if (mark === '-->') state = 'plain';
    else if (mark === '</script' || (mark === '<!' && state === 'plain')) state = 'escaped';
    else if (mark === '<script' && state === 'escaped') state = 'nested';
  }
  return html.length;
}

/** The `wanted` elements with attributes that are part of the document, in source order. */
export function scanElements(html: string, wanted: readonly string[], options?: ParseOptions): LinkElement[] {
  const elements: LinkElement[] = [];
  const foreign = new ForeignContent();
  let openTemplates = 0;
  let tag = '';
  let at = 0;
  let scriptEnd = 0;
  // Only the attributes of wanted elements are cut out and decoded.
  let attributes: Map<string, string> | undefined;
  let name = '';
  let value = '';

  function finishTag(end: number, isSelfClosing: boolean): void {
    const namespace = foreign.start(tag, isSelfClosing, attributes?.get('encoding'));
    if (tag === 'template' && namespace === 'html') openTemplates++;
    if (tag === 'script' && namespace === 'html') scriptEnd = endOfScript(html, end + 1);
    const isDocumentElement =
      !openTemplates && (namespace === 'html' || (namespace === 'svg' && tag === 'a'));
    if (attributes?.size && isDocumentElement && wanted.includes(tag))
      checkCount(elements.push({ name: tag, attributes, at }), options);
  }

  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      onopentagname(start, end) {
        tag = html.slice(start, end).toLowerCase();
        at = start - 1;
        attributes = wanted.includes(tag) || tag === 'annotation-xml' ? new Map() : undefined;
      },
      onattribname(start, end) {
        if (!attributes) return;
        name = html.slice(start, end).toLowerCase();
        value = '';
      },
      onattribdata(start, end) {
        if (attributes) value += html.slice(start, end);
      },
      onattribend() {
        if (attributes && !attributes.has(name)) attributes.set(name, decodeValue(value));
      },
      onopentagend: (end) => finishTag(end, false),
      onselfclosingtag: (end) => finishTag(end, true),
      onclosetag(start, end) {
        if (!openTemplates && !foreign.isOpen) return;
        const closed = html.slice(start, end).toLowerCase();
        foreign.end(closed);
        if (closed === 'template' && openTemplates) openTemplates--;
      },
      isInForeignContext: () => foreign.namespace !== 'html',
      onattribentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onend: ignore,
      onprocessinginstruction: ignore,
      ontext: ignore,
      ontextentity: ignore,
    },
  );
  // The tokenizer heeds these two marks where a browser does not. There it gets a stand-in of the same length.
  let written = 0;
  for (const { 0: mark, index } of html.matchAll(/<!\[(?=CDATA\[)|<\/s(?=cript)/gi)) {
    tokenizer.write(html.slice(written, index));
    const isInert = mark === '<![' ? foreign.namespace === 'html' : index < scriptEnd;
    tokenizer.write(isInert ? `${mark.slice(0, 2)}_` : mark);
    written = index + mark.length;
  }
  tokenizer.write(html.slice(written));
  tokenizer.end();
  return elements;
}
