// A file has no Content-Type, so its format is told by its name and by what it holds.
import { LinksError } from '@links/core';
import { readJson, readText } from '@links/plugin-kit';
import { formats } from './formats.js';

const hasOnly = (object, names) => Object.keys(Object(object)).every((key) => names.test(key));

function isCollectionJson(document) {
  const { collection, template } = document;
  const isCollection = ['version', 'href', 'items', 'error'].some((name) => collection?.[name]);
  return hasOnly(document, /^(?:collection|template)$/) && (isCollection || Array.isArray(template?.data));
}

/** Other APIs have `data` too, but not with a `type` beside only JSON:API's members. */
function isJsonApi(document) {
  const { jsonapi, data, errors, meta } = document;
  const isResource = (object) =>
    typeof object?.type === 'string' &&
    hasOnly(object, /^(?:type|l?id|attributes|relationships|links|meta)$/);
  if (jsonapi) return true;
  if (!hasOnly(document, /^(?:data|included|errors|links|meta)$/)) return false;
  return data === undefined ? Array.isArray(errors) || meta : [data ?? []].flat().every(isResource);
}

/** Other formats have `links` and `properties` too, but Siren lists its relations. */
function isSiren(document) {
  const { links, entities, actions, properties } = document;
  if (!hasOnly(document, /^(?:class|title|properties|links|entities|actions|rel)$/)) return false;
  const first = links?.[0] ?? entities?.[0];
  return first ? Array.isArray(first.rel) : Array.isArray(document.class) || actions?.[0]?.href || properties;
}

function isGc(document, text) {
  const isEnvelope = document.body && document.status && document.headers;
  const isHalList = Array.isArray(document) && document[0]?._links;
  return isEnvelope || isHalList || /"embeddable"|api\.w\.org/.test(text);
}

/** The marks of the JSON formats, by id. The first that fits counts. */
const JSON_MARKS = {
  linkset: ({ linkset }) => Array.isArray(linkset),
  'collection-json': isCollectionJson,
  'json-api': isJsonApi,
  siren: isSiren,
  'hal-forms': (_, text) => /"_templates"\s*:/.test(text),
  collection: ({ _schema, _properties, _actions, _embedded }) =>
    _schema || _properties || _actions || _embedded?._items,
  gc: isGc,
  hal: ({ _links, _embedded }) => _links || _embedded,
};

function jsonFormat(document, text) {
  const id = Object.keys(JSON_MARKS).find((each) => JSON_MARKS[each](Object(document), text));
  return formats[id ?? 'json'];
}

/** Whether the first element, after any declaration, stylesheet, doctype or comment, is a feed's. */
function isFeed(text) {
  const [firstTag = ''] = /<[^!?].{0,80}/s.exec(text.replace(/<!--.*?(?:-->|$)/gs, '')) ?? [];
  return /^<(?:[\w.-]+:)?(?:feed|entry|rss|RDF)(?:\s|\/?>(?!\s*;))/.test(firstTag);
}

export function detectFormat(fileName, bytes) {
  const text = readText(bytes, {}, { fallback: 'windows-1252' }).trimStart();
  if (!text) throw new LinksError('syntax', 'The file is empty');
  if (/\.json$/i.test(fileName) || /^[[{]/.test(text)) return jsonFormat(readJson(bytes), text);
  if (/\.(?:atom|rss)$/i.test(fileName) || isFeed(text)) return formats.atom;
  if (/\.x?html?$/i.test(fileName)) return formats.html;
  if (/^(?:link:|<[^<>]*>\s*;)/i.test(text)) return formats.header;
  const isXml = /\.xml$/i.test(fileName) || /^<(?:\?xml|(?:\w+:)?resource\b)/i.test(text);
  return isXml && !/<html[\s>]/i.test(text.slice(0, 500)) ? formats.xml : formats.html;
}
