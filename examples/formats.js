// Every document format, once. The examples, the tests, the fuzzer and the benchmarks all read this list.
import { collectionHalParser, collectionHalSerializer } from '@links/collection-hal';
import { gcParser, gcSerializer } from '@links/gc-embed';
import { halFormsParser, halFormsSerializer } from '@links/hal-forms';
import { atomParser, atomSerializer } from '@links/serializer-atom';
import { collectionJsonParser, collectionJsonSerializer } from '@links/serializer-collection-json';
import { halParser, halSerializer } from '@links/serializer-hal';
import { halXmlParser, halXmlSerializer } from '@links/serializer-hal-xml';
import { htmlParser, htmlSerializer } from '@links/serializer-html';
import { jsonParser, jsonSerializer } from '@links/serializer-json';
import { createJsonApiSerializer, jsonApiParser, jsonApiSerializer } from '@links/serializer-json-api';
import {
  linksetJsonParser,
  linksetJsonSerializer,
  linksetParser,
  linksetSerializer,
} from '@links/serializer-link-header';
import { sirenParser, sirenSerializer } from '@links/serializer-siren';

const resources = { templates: true, state: true, embedded: true };
const forms = { ...resources, actions: true };
const items = { state: true, embedded: 'partly' };
const shown = { templates: 'shown', state: 'shown', embedded: 'shown', actions: 'shown' };

/** `id` names it on a command line. `carries` is what `formatChecks` takes. */
function format(id, name, parser, serializer, carries = {}) {
  return { id, name, parser, serializer, carries };
}

export const formats = [
  format('linkset-text', 'linkset', linksetParser, linksetSerializer),
  format('linkset', 'Linkset JSON', linksetJsonParser, linksetJsonSerializer),
  format('hal', 'HAL', halParser, halSerializer, resources),
  format('xml', 'HAL+XML', halXmlParser, halXmlSerializer, resources),
  format('page', 'HTML', htmlParser, htmlSerializer, shown),
  format('collection', 'Collection.HAL', collectionHalParser, collectionHalSerializer, forms),
  format('gc', 'GC (WordPress)', gcParser, gcSerializer, resources),
  format('json', 'plain JSON', jsonParser, jsonSerializer, { ...items, templates: true, actions: 'partly' }),
  format('json-api', 'JSON:API', jsonApiParser, jsonApiSerializer, { ...resources, templates: false }),
  format('hal-forms', 'HAL-FORMS', halFormsParser, halFormsSerializer, forms),
  format('siren', 'Siren', sirenParser, sirenSerializer, { ...forms, templates: false }),
  format('collection-json', 'Collection+JSON', collectionJsonParser, collectionJsonSerializer, {
    ...items,
    actions: true,
  }),
  format('atom', 'Atom', atomParser, atomSerializer, { ...items, state: 'partly' }),
];

/** What a server offers. The first is the default, and JSON:API's applies a request's `include` and `fields`. */
export const serializers = [...new Set([halSerializer, ...formats.map(({ serializer }) => serializer)])].map(
  (serializer) => (serializer === jsonApiSerializer ? createJsonApiSerializer() : serializer),
);

/** What a server reads. */
export const parsers = formats.map(({ parser }) => parser);
