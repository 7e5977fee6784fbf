import { createClient } from '@links/client';
import { defineApi, typedClient } from '@links/contract';
import { halFormsParser, halFormsSerializer } from '@links/hal-forms';
import { halParser, halSerializer } from '@links/serializer-hal';
import { htmlSerializer } from '@links/serializer-html';
import { jsonParser, jsonSerializer } from '@links/serializer-json';
import { jsonApiParser, jsonApiSerializer } from '@links/serializer-json-api';
import { sirenParser, sirenSerializer } from '@links/serializer-siren';
import { implement, memoryStore } from '@links/server';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

const state = z.object({ title: z.string(), place: z.object({ city: z.string() }) });
const input = state.extend({ lead: z.int().nullable().optional(), team: z.array(z.int()).optional() });
const api = defineApi({
  jobs: { href: '/jobs', items: 'job', include: ['lead', 'team'] },
  job: {
    href: '/jobs/{id}',
    id: 'integer',
    state,
    relations: { lead: { to: 'person', nullable: true }, team: ['person'] },
    actions: {
      edit: { method: 'PATCH', input: input.partial() },
      move: { method: 'PATCH', href: '/jobs/{id}/move', input: state },
      replace: { method: 'PUT', input },
    },
  },
  person: { href: '/people/{id}', id: 'integer' },
});

describe.each([
  ['plain JSON', jsonSerializer, jsonParser],
  ['HAL', halSerializer, halParser],
  ['HAL-FORMS', halFormsSerializer, halFormsParser],
  ['JSON:API', jsonApiSerializer, jsonApiParser],
  ['Siren', sirenSerializer, sirenParser],
])('in %s', (_name, serializer, parser) => {
  function open(leadId = 1) {
    const row = { id: 1, title: 'Cook', place: { city: 'Oslo' }, leadId };
    const edit = {
      can: () => true,
      run: ({ input: { lead = row.leadId, ...rest } }) => Object.assign(row, rest, { leadId: lead }),
    };
    const server = implement(api, { serializers: [serializer], parsers: [parser] })({
      job: {
        store: memoryStore(() => [row]),
        relations: { lead: 'leadId', team: { by: 'jobId' } },
        actions: { edit, move: edit, replace: edit },
      },
      person: { store: memoryStore(() => [1, 2, 3].map((id) => ({ id, jobId: 1 }))) },
    });
    const client = createClient({
      parsers: [parser],
      fetch: (url, init) => server.fetch(new Request(url, init)),
    });
    const board = typedClient(api, client, { base: 'http://127.0.0.1' });
    const copy = async (include) => (await board.items('jobs', {}, { include }).next()).value;
    return { row, board, copy };
  }

  test('a PATCH leaves an object that it does not name', async () => {
    const { row, board } = open();
    const job = await board.get('job', { id: 1 });
    row.place = { city: 'Rome' };
    await job.submit('edit', { title: 'Chef' });
    expect(row).toMatchObject({ title: 'Chef', place: { city: 'Rome' } });
  });

  test('a PATCH that requires an object does not send back the one that was read', async () => {
    const { row, board } = open();
    const job = await board.get('job', { id: 1 });
    row.place = { city: 'Rome' };
    await expect(job.submit('move', { title: 'Chef' } as never)).rejects.toMatchObject({ status: 422 });
    expect(row).toMatchObject({ title: 'Cook', place: { city: 'Rome' } });
    await job.submit('move', { title: 'Chef', place: { city: 'Bern' } });
    expect(row.place).toEqual({ city: 'Bern' });
  });

  test.each([
    [1, undefined],
    [1, ['lead']],
    [null, undefined],
  ])(
    "a PUT from a list's item changes a to-one (%s, %s) only if nobody else has",
    async (leadId, include) => {
      const { row, copy } = open(leadId);
      const stale = await copy(include);
      row.leadId = 2;
      await expect(stale.submit('replace', { ...stale.state, lead: leadId })).rejects.toThrow(
        'what "lead" is now',
      );
      const fresh = await copy(include);
      await fresh.submit('replace', { ...fresh.state, lead: 3 });
      expect(row.leadId).toBe(3);
    },
  );

  test("a PUT from a list's item replaces a to-many only with `ifMatch: false`", async () => {
    const { row, copy } = open();
    const job = await copy(['team']);
    const values = { ...job.state, team: [1] };
    await expect(job.submit('replace', values)).rejects.toThrow('what "team" is now');
    await job.submit('replace', values, { ifMatch: false });
    expect(row.team).toEqual([1]);
  });
});

test("a page's PATCH carries an object that it requires, under the record's version", async () => {
  const job = { href: '/jobs/{id}', state, actions: { move: { method: 'PATCH', input: state } } } as const;
  const { fetch } = implement(defineApi({ job }), { serializers: [htmlSerializer] })({
    job: {
      store: memoryStore(() => [{ id: 1, title: 'Cook', place: { city: 'Oslo' } }]),
      actions: { move: { can: () => true, run() {} } },
    },
  });
  const page = await (await fetch(new Request('http://127.0.0.1/jobs/1'))).text();
  expect(page).toMatch(/<form[^>]*\?ifVersion=.*<input[^>]*name="place"[^>]*Oslo/s);
});
