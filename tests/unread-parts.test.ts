import { parseCollectionHal, serializeCollectionHal } from '@links/collection-hal';
import { parseCollectionJson, serializeCollectionJson } from '@links/serializer-collection-json';
import { serializeSiren } from '@links/serializer-siren';
import { expect, test } from 'vitest';
import { listen, strict } from './support/index.ts';

test.each([
  [{ collection: {}, meta: { a: 1 }, none: null }, parseCollectionJson, serializeCollectionJson, 'meta'],
  [
    { template: { data: [], prompt: 'a' }, meta: 1 },
    parseCollectionJson,
    serializeCollectionJson,
    'meta, prompt',
  ],
  [
    { _actions: {}, _fields: { ship: { a: {} }, none: null } },
    parseCollectionHal,
    serializeCollectionHal,
    '_fields.ship',
  ],
])('what a resource cannot hold of %j is lossy when it is written', (document, parse, serialize, names) => {
  for (const write of [serialize, serializeSiren]) {
    const options = listen();
    write(parse(document, strict), options);
    expect([options.codes, options.messages]).toEqual([['lossy'], [expect.stringContaining(`: ${names}`)]]);
  }
});
