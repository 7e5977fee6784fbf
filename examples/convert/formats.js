import { collectionHalParser, collectionHalSerializer } from '@links/collection-hal';
import { LinksError } from '@links/core';
import { gcParser, gcSerializer } from '@links/gc-embed';
import { readJson, readText } from '@links/plugin-kit';
import { halParser, halSerializer } from '@links/serializer-hal';
import { halXmlParser, halXmlSerializer } from '@links/serializer-hal-xml';
import { htmlParser, htmlSerializer, serializeHtmlLinks } from '@links/serializer-html';
import {
  linksetJsonParser,
  linksetJsonSerializer,
  linksetParser,
  serializeLinkHeader,
} from '@links/serializer-link-header';

export const formats = {
  hal: { name: 'HAL', parser: halParser, serializer: halSerializer },
  // A linkset is the header's syntax as a document, so its parser takes a file's bytes.
  header: { name: 'Link header', parser: linksetParser, serializer: { serialize: serializeLinkHeader } },
  html: { name: 'HTML <link> tags', parser: htmlParser, serializer: { serialize: serializeHtmlLinks } },
  xml: { name: 'HAL+XML', parser: halXmlParser, serializer: halXmlSerializer },
  collection: { name: 'Collection.HAL', parser: collectionHalParser, serializer: collectionHalSerializer },
  gc: { name: 'GC (WordPress)', parser: gcParser, serializer: gcSerializer },
  linkset: { name: 'Linkset JSON', parser: linksetJsonParser, serializer: linksetJsonSerializer },
  page: { name: 'HTML page', parser: htmlParser, serializer: htmlSerializer },
};

function jsonFormat(document, text) {
  if (Array.isArray(document?.linkset)) return formats.linkset;
  if (document?._schema || document?._properties || document?._actions || document?._embedded?._items)
    return formats.collection;
  const isEnvelope = document?.body && document.status && document.headers;
  return Array.isArray(document) || isEnvelope || /"embeddable"|api\.w\.org/.test(text)
    ? formats.gc
    : formats.hal;
}

/** A file has no Content-Type, so its format is told by its name and how it starts. */
export function detectFormat(fileName, bytes) {
  const text = readText(bytes, {}, { fallback: 'windows-1252' }).trimStart();
  if (!text) throw new LinksError('syntax', 'The file is empty');
  if (/\.json$/i.test(fileName) || /^[[{]/.test(text)) return jsonFormat(readJson(bytes), text);
  if (/\.x?html?$/i.test(fileName)) return formats.html;
  if (/^(?:link:|<[^<>]*>\s*;)/i.test(text)) return formats.header;
  const isXml = /\.xml$/i.test(fileName) || /^<(?:\?xml|(?:\w+:)?resource\b)/i.test(text);
  return isXml && !/<html[\s>]/i.test(text.slice(0, 500)) ? formats.xml : formats.html;
}
