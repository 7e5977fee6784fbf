import { defineApi } from '@links/contract';
import { halParser } from '@links/serializer-hal';
import { htmlSerializer } from '@links/serializer-html';
import { jsonApiParser, jsonApiSerializer } from '@links/serializer-json-api';
import { implement, memoryStore } from '@links/server';
import { expect, test } from 'vitest';
import { z } from 'zod';

const [FORM, JSON_API] = ['application/x-www-form-urlencoded', 'application/vnd.api+json'];
const contact = z.object({ phone: z.string() }).nullable();
const input = z.object({ name: z.string(), vet: contact, sitter: contact.default({ phone: '0' }) });
const api = defineApi({
  owner: { href: '/owners/{id}', id: 'integer' },
  pets: {
    href: '/owners/{ownerId}/pets',
    items: 'pet',
    actions: { create: { method: 'POST', input, gives: 'pet' } },
  },
  pet: {
    href: '/pets/{id}',
    id: 'integer',
    state: z.object({ name: z.string(), vet: contact, age: z.int().optional() }),
    relations: { owner: 'owner', young: ['pet'] },
    actions: {
      edit: { method: 'PUT', input },
      refer: { method: 'POST', href: '/pets/{id}/refer', input },
    },
  },
});

function open() {
  const pets = [{ id: 1, ownerId: 1, name: 'Rex', vet: { phone: '1' } }];
  const edit = { can: () => true, run: ({ record, input }) => Object.assign(record, input) };
  const create = { can: () => true, run: ({ input }) => pets.push({ id: 2, ownerId: 1, ...input }) };
  const { fetch } = implement(api, {
    serializers: [jsonApiSerializer, htmlSerializer],
    parsers: [jsonApiParser, halParser],
  })({
    owner: { store: memoryStore(() => [{ id: 1 }, { id: 2 }]) },
    pets: { actions: { create } },
    pet: {
      store: memoryStore(() => pets),
      relations: { owner: 'ownerId', young: { by: 'motherId' } },
      actions: { edit, refer: edit },
    },
  });
  function send(line, type, data, accept = JSON_API) {
    const [method, path] = line.split(' ');
    const body = type === FORM ? data : JSON.stringify(data);
    const headers = { accept, 'content-type': type };
    return fetch(new Request(`http://127.0.0.1${path}`, { method, headers, body }));
  }
  return { pets, send };
}

test("a create form's hidden blank is null where the member is required, and else its default", async () => {
  const { pets, send } = open();
  expect((await send('POST /owners/1/pets', FORM, 'name=Bun&vet=&sitter=', 'text/html')).status).toBe(303);
  expect(pets[1]).toMatchObject({ name: 'Bun', vet: null, sitter: { phone: '0' } });
});

test.each(['PUT /pets/1', 'POST /pets/1/refer'])('a hidden blank erases nothing in %s', async (line) => {
  const { pets, send } = open();
  expect((await send(line, FORM, 'name=Bun&vet=')).status).toBe(422);
  expect(pets[0].vet).toEqual({ phone: '1' });
});

test.each(['application/json', 'application/hal+json', JSON_API])(
  'a create in %s still requires a nullable object, and takes one',
  async (type) => {
    const { pets, send } = open();
    const create = (attributes) =>
      send(
        'POST /owners/1/pets',
        type,
        type === JSON_API ? { data: { type: 'pet', attributes } } : attributes,
      );
    expect((await create({ name: 'Bun' })).status).toBe(422);
    expect((await create({ name: 'Bun', vet: '' })).status).toBe(422);
    expect((await create({ name: 'Bun', vet: { phone: '2' } })).status).toBe(201);
    expect(pets[1].vet).toEqual({ phone: '2' });
  },
);

test.each([
  ['PUT /pets/1', '1', ['/data/attributes/age', '/data/relationships/owner', '/data/relationships/young']],
  ['POST /owners/1/pets', undefined, ['/data/relationships/owner']],
])('%s points at a relationship outside its input', async (line, id, pointers) => {
  const relationships = {
    owner: { data: { type: 'owner', id: '2' } },
    young: { data: [{ type: 'pet', id: '1' }] },
  };
  const data = { type: 'pet', id, attributes: { name: 'Rex', vet: null, age: 3 }, relationships };
  const reply = await open().send(line, JSON_API, { data });
  expect(reply.status).toBe(422);
  expect((await reply.json()).errors.map(({ source }) => source.pointer)).toEqual(pointers);
});
