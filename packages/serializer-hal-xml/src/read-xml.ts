import { LinksError, type ParseOptions } from '@links/core';
import { checkDepth, readText } from '@links/plugin-kit';
import { parseXml, type XmlElement, type XmlError } from '@rgrove/parse-xml';

function declaredCharset(bytes: Uint8Array): string | undefined {
  const head = new TextDecoder().decode(bytes.subarray(0, 1024));
  return /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/i.exec(head)?.[1];
}

/** The parser recurses, so the depth is checked before it runs. */
function checkNesting(xml: string, options?: ParseOptions): void {
  const markup = /<(?:!--.*?(?:-->|$)|!\[CDATA\[.*?(?:\]\]>|$)|\?.*?(?:\?>|$)|(.))/gs;
  // Quoted values and a doctype's internal subset may hold a `>`.
  const tagPart = /"[^"]*"?|'[^']*'?|\[.*?(?:\](?=\s*>)|$)|(\/?>|$)/gs;
  let depth = 0;
  for (let tag = markup.exec(xml); tag; tag = markup.exec(xml)) {
    if (tag[1] === '/') depth--;
    if (tag[1] === '/' || tag[1] === undefined) continue;
    tagPart.lastIndex = markup.lastIndex;
    let end: string | undefined;
    while (end === undefined) end = tagPart.exec(xml)?.[1];
    markup.lastIndex = tagPart.lastIndex;
    if (tag[1] === '!') continue;
    checkDepth(depth + 1, options, tag.index);
    if (end === '>') depth++;
  }
}

function otherKind(text: string): string | undefined {
  if (!text) return 'is empty';
  if (/^(?:<br ?\/?>\s*<b>|PHP )?(?:Notice|Warning|Deprecated|\w+ error)\b/.test(text))
    return 'has a PHP notice';
  if (/^(?:<\?xml[^>]*>\s*)?<(?:!doctype\s+)?html[\s>]/i.test(text)) return 'looks like HTML';
  return /^[[{]/.test(text) ? 'looks like JSON' : undefined;
}

/** The root element of a document. Offsets count each line break as one character. */
export function readXml(input: string | Uint8Array, options?: ParseOptions): XmlElement {
  // XML 2.11. The parser would do it too, but in quadratic time.
  const text = readText(input, options, { declared: declaredCharset }).replace(/\r\n?/g, '\n');
  const start = text.length - text.trimStart().length;
  const kind = otherKind(text.slice(start, start + 400));
  if (kind)
    throw new LinksError('syntax', `Not HAL+XML: the input ${kind} at offset ${start}`, { at: start });
  checkNesting(text, options);

  // Nothing may precede the declaration, but blank lines often do. Moved after it, they keep every position.
  const xml = start ? text.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1') : text;
  try {
    return parseXml(xml, { includeOffsets: true }).root as XmlElement;
  } catch (cause) {
    const { message, pos } = cause as XmlError;
    // The parser counts code points.
    let at = 0;
    for (let count = 0; count < pos; count++) at += (xml.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
    const hint = !xml.includes('>', at) ? ': the input is truncated' : '';
    throw new LinksError('syntax', `Not XML: ${message.split('\n', 1)[0]}${hint}`, { at, cause });
  }
}
