import type { ParseOptions } from '@links/core';
import { countExpansion, warn } from '@links/plugin-kit';
import { escapeXml, readXml, type XmlElement } from '@links/plugin-kit/xml';
import { parseXml } from '@rgrove/parse-xml';
import { createEntityResolver } from './read-entities.ts';

/** A surrogate pair, which is allowed; else what XML 1.0 section 2.2 forbids. The `u` flag would take longer. */
const PAIR_OR_FORBIDDEN = /[\ud800-\udbff][\udc00-\udfff]|[^\t\n\r -\ud7ff\ue000-\ufffd]/g;
/** CDATA, a comment or an instruction, whole; else a stray `]]>`, or an `&` that starts none of XML's five entities. */
const LITERAL_OR_REFERENCE =
  /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)|\]\]>|&(?!(?:amp|lt|gt|quot|apos);)(?:#\d+;|#x[\da-fA-F]+;|\w+;)?/gs;
/** CDATA or a comment, whole; else the end tag of a feed or an entry, with its name captured. */
const LITERAL_OR_END_TAG =
  /<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|<\/(?:[^\s<>:]+:)?(feed|rss|RDF|entry)\s*>/gs;
const COMMENT_OR_INSTRUCTION = /<!--.*?(?:-->|$)|<\?.*?(?:\?>|$)/gs;

/** What a repair counts for: one character becomes a reference, a piece of the parser's text and a warning. */
const REPAIR_SIZE = 64;

function warnMended(repair: string, at: number, options?: ParseOptions): void {
  countExpansion(REPAIR_SIZE, 'Repairs', options, at);
  warn(options, 'invalid', `The feed is not well-formed at offset ${at}: ${repair}`, at);
}

/** Hosts and plugins append scripts and notices to what they serve. */
function withoutTrailer(xml: string, options?: ParseOptions): string {
  let end = xml.length;
  for (const { 0: endTag, 1: name, index } of xml.matchAll(LITERAL_OR_END_TAG)) {
    // An entry document may hold a feed, as OData's do.
    if (name === 'entry') end = xml.length;
    else if (name) end = index + endTag.length;
  }
  if (!xml.slice(end).replace(COMMENT_OR_INSTRUCTION, '').trim()) return xml;
  warnMended('skipped what follows its end', end, options);
  return xml.slice(0, end);
}

function isCharacter(codePoint: number): boolean {
  return codePoint > 0xffff
    ? codePoint <= 0x10ffff
    : String.fromCharCode(codePoint).search(PAIR_OR_FORBIDDEN) < 0;
}

/** The root element of a feed, in spite of the faults that feeds made by joining strings have. */
export function readDocument(input: string | Uint8Array, options?: ParseOptions): XmlElement {
  const resolveEntity = createEntityResolver();

  function replaceCharacter(at: number): string {
    warnMended('replaced a character that XML forbids', at, options);
    return '\ufffd';
  }

  function mendReference(match: string, at: number): string {
    if (match.startsWith('<')) return match;
    // With a 0 before it, `x41` is a number to JavaScript too.
    if (match.startsWith('&#'))
      return isCharacter(Number(`0${match.slice(2, -1)}`)) ? match : replaceCharacter(at);
    if (resolveEntity(match)) return match;
    warnMended(`read "${match.slice(0, 40)}" as text`, at, options);
    return escapeXml(match);
  }

  const mend = (xml: string): string =>
    withoutTrailer(xml, options)
      .replace(PAIR_OR_FORBIDDEN, (match, at) => (match.length > 1 ? match : replaceCharacter(at)))
      .replace(LITERAL_OR_REFERENCE, mendReference);
  const parse = (xml: string, settings: object) =>
    parseXml(xml, { ...settings, resolveUndefinedEntity: resolveEntity });
  return readXml(input, { name: 'Atom or RSS', parse, mend, fallback: 'windows-1252' }, options);
}
