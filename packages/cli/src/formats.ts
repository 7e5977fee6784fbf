import { collectionHalParser, collectionHalSerializer } from '@links/collection-hal';
import type { Parser, Serializer } from '@links/core';
import { gcParser, gcSerializer } from '@links/gc-embed';
import { halFormsParser, halFormsSerializer } from '@links/hal-forms';
import { atomParser, atomSerializer } from '@links/serializer-atom';
import { collectionJsonParser, collectionJsonSerializer } from '@links/serializer-collection-json';
import { halParser, halSerializer } from '@links/serializer-hal';
import { halXmlParser, halXmlSerializer } from '@links/serializer-hal-xml';
import { htmlParser, htmlSerializer, serializeHtmlLinks } from '@links/serializer-html';
import { jsonParser, jsonSerializer } from '@links/serializer-json';
import { jsonApiParser, jsonApiSerializer } from '@links/serializer-json-api';
import {
  linksetJsonParser,
  linksetJsonSerializer,
  linksetParser,
  linksetSerializer,
  serializeLinkHeader,
} from '@links/serializer-link-header';
import { sirenParser, sirenSerializer } from '@links/serializer-siren';

export interface Format {
  name: string;
  parser: Parser;
  serializer: Serializer;
  /** The line that gives a program the parser. */
  importLine: string;
}

/** `exported` has one member: the parser, under the name that its package gives it. */
function format(
  name: string,
  from: string,
  exported: Record<string, Parser>,
  serializer: Serializer,
): Format {
  const [[member, parser]] = Object.entries(exported) as [[string, Parser]];
  const specifier = `'@links/${from}'`;
  return { name, parser, serializer, importLine: `import { ${member} } from ${specifier};` };
}

const headerSerializer: Serializer = { ...linksetSerializer, serialize: serializeLinkHeader };
const tagSerializer: Serializer = { ...htmlSerializer, serialize: serializeHtmlLinks };

/** Each format by its name on the command line. */
export const FORMATS = {
  // A linkset is the header's syntax as a document, so its parser takes a file's bytes.
  header: format('Link header', 'serializer-link-header', { linksetParser }, headerSerializer),
  html: format('HTML <link> tags', 'serializer-html', { htmlParser }, tagSerializer),
  'linkset-text': format('linkset', 'serializer-link-header', { linksetParser }, linksetSerializer),
  linkset: format('Linkset JSON', 'serializer-link-header', { linksetJsonParser }, linksetJsonSerializer),
  hal: format('HAL', 'serializer-hal', { halParser }, halSerializer),
  xml: format('HAL+XML', 'serializer-hal-xml', { halXmlParser }, halXmlSerializer),
  page: format('HTML', 'serializer-html', { htmlParser }, htmlSerializer),
  collection: format('Collection.HAL', 'collection-hal', { collectionHalParser }, collectionHalSerializer),
  gc: format('GC (WordPress)', 'gc-embed', { gcParser }, gcSerializer),
  json: format('plain JSON', 'serializer-json', { jsonParser }, jsonSerializer),
  'json-api': format('JSON:API', 'serializer-json-api', { jsonApiParser }, jsonApiSerializer),
  'hal-forms': format('HAL-FORMS', 'hal-forms', { halFormsParser }, halFormsSerializer),
  siren: format('Siren', 'serializer-siren', { sirenParser }, sirenSerializer),
  'collection-json': format(
    'Collection+JSON',
    'serializer-collection-json',
    { collectionJsonParser },
    collectionJsonSerializer,
  ),
  atom: format('Atom', 'serializer-atom', { atomParser }, atomSerializer),
} satisfies Record<string, Format>;

export type FormatId = keyof typeof FORMATS;

export const FORMAT_IDS = Object.keys(FORMATS) as FormatId[];

export function isFormatId(word: string): word is FormatId {
  return Object.hasOwn(FORMATS, word);
}
