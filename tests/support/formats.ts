import { collectionHalParser, collectionHalSerializer } from '@links/collection-hal';
import { gcParser, gcSerializer } from '@links/gc-embed';
import { halParser, halSerializer } from '@links/serializer-hal';
import { halXmlParser, halXmlSerializer } from '@links/serializer-hal-xml';
import { htmlParser, htmlSerializer } from '@links/serializer-html';
import {
  linksetJsonParser,
  linksetJsonSerializer,
  linksetParser,
  linksetSerializer,
} from '@links/serializer-link-header';

const resources = { templates: true, state: true, embedded: true };
const shown = { templates: 'shown', state: 'shown', embedded: 'shown', actions: 'shown' };

export const formats = [
  { name: 'linkset', parser: linksetParser, serializer: linksetSerializer, carries: {} },
  { name: 'linkset JSON', parser: linksetJsonParser, serializer: linksetJsonSerializer, carries: {} },
  { name: 'HAL', parser: halParser, serializer: halSerializer, carries: resources },
  { name: 'HAL+XML', parser: halXmlParser, serializer: halXmlSerializer, carries: resources },
  { name: 'HTML', parser: htmlParser, serializer: htmlSerializer, carries: shown },
  {
    name: 'Collection.HAL',
    parser: collectionHalParser,
    serializer: collectionHalSerializer,
    carries: { ...resources, actions: true },
  },
  { name: 'GC', parser: gcParser, serializer: gcSerializer, carries: resources },
];
