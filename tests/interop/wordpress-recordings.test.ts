import { readdirSync, readFileSync } from 'node:fs';
import { embed, parseEmbedQuery, parseGc, toGc } from '@links/gc-embed';
import { expect, test } from 'vitest';
import { strict } from '../support/index.ts';
import { sharedPath } from '../support/shared.ts';

const read = (...parts) => JSON.parse(readFileSync(sharedPath('wordpress', ...parts), 'utf8'));
const embedCases = read('embed-cases.json');
const captures = readdirSync(sharedPath('wordpress/captures'))
  .filter((name) => name.endsWith('.json'))
  .map((name) => ({ name, ...read('captures', name) }))
  .filter(({ body }) => typeof body === 'object' && body);

test('the recordings are whole', () => {
  expect(embedCases.length).toBeGreaterThanOrEqual(46);
  expect(captures.length).toBeGreaterThanOrEqual(80);
});

test.each(embedCases)('embed gives the recorded $name', async ({ query, input, responses, expected }) => {
  const result = await embed(input, { rels: parseEmbedQuery(query), load: (href) => responses[href]?.body });
  expect(JSON.stringify(result)).toBe(JSON.stringify(expected));
});

test.each(captures.filter(({ name }) => name !== 'edge-embed.json'))(
  '$name makes the round trip',
  ({ name, body, headers }) => {
    const roundTrip = () =>
      toGc(parseGc(JSON.stringify(body), { ...strict, headers: new Headers(headers) }), strict);
    if (!name.startsWith('envelope')) expect(roundTrip()).toEqual(body);
    else if (body.status < 400) expect(roundTrip()).toEqual(body.body);
    else expect(roundTrip).toThrow(expect.objectContaining({ code: 'http', status: body.status }));
  },
);

test('edge-embed makes it too, with its scalar slots as placeholders', () => {
  const { body } = read('captures', 'edge-embed.json');
  const slots = Object.entries(body._embedded).map(([rel, list]) => [
    rel,
    list.map((slot) => (typeof slot === 'object' && slot) || []),
  ]);
  expect(toGc(parseGc(body))).toEqual({ ...body, _embedded: Object.fromEntries(slots) });
});
