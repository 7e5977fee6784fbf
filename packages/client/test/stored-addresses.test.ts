import { readFileSync } from 'node:fs';
import { halParser } from '@links/serializer-hal';
import { jsonParser } from '@links/serializer-json';
import { jsonApiParser } from '@links/serializer-json-api';
import { expect, test } from 'vitest';
import { deletedBy } from './deleting.js';
import { stubbed } from './support.js';

// Release 0.2.0 took these snapshots, which do not say how their visits came about. Never change them.
const stored = JSON.parse(readFileSync(new URL('snapshots-0.2.0.json', import.meta.url), 'utf8'));

test.each(stored)(
  '$name opens whole, and its DELETE gives $address',
  async ({ snapshot, state, address }) => {
    const stub = stubbed({}, { parsers: [halParser, jsonParser, jsonApiParser] });
    const visit = stub.client.restore(snapshot);
    expect([visit.url, visit.resource.state]).toEqual([snapshot.url, state]);
    for (const each of [visit, stub.client.restore(visit.snapshot())])
      expect(await deletedBy(stub, each)).toBe(address);
  },
);
