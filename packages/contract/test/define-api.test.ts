import { defineApi, parseInput, toAction, toResource } from '@links/contract';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { rejection, thrown } from '../../../tests/support/index.ts';

test('a description is given back, and each part of a kind is optional', () => {
  const description = { bare: {} };
  expect(defineApi(description)).toBe(description);
});

test.each([
  ['a', { items: 'b' }, 'No kind "b": there are a'],
  ['a', { items: 'constructor' }, 'No kind "constructor"'],
  ['a', { href: '/a/{id' }, 'offset 3'],
  ['a', { state: { title: 'string' } }, 'Standard Schema'],
  ['a.relations.r', { relations: { r: 'b' } }, 'No kind "b"'],
  ['a.relations.r', { relations: { r: ['b'] } }, 'No kind "b"'],
  ['a.relations.r', { relations: { r: ['a', 'a'] } }, 'No kind "a,a"'],
  ['a.relations.r', { relations: { r: { to: ['b'] } } }, 'No kind "b"'],
  ['a.relations.r', { relations: { r: { href: '/b' } } }, 'No kind'],
  ['a.relations.r', { relations: { r: null } }, 'No kind'],
  ['a.relations.r', { relations: { r: { to: 'a', href: '{' } } }, '{'],
  ['a.actions.go', { actions: { go: { method: 'POST', gives: 'b' } } }, 'No kind "b"'],
  ['a.actions.go', { actions: { go: { method: 'POST', input: {} } } }, 'Standard Schema'],
])('a fault at %s is named: %j', (at, a, cause) => {
  const error = thrown('invalid', () => defineApi({ a }));
  expect([error.at, error.message]).toEqual([at, expect.stringContaining(at)]);
  expect(error.message).toContain(cause);
});

test('a name that is not described is an error that lists those that are', async () => {
  const api = defineApi({ a: { actions: { go: { method: 'POST' } } }, b: {} });
  expect(thrown('missing', () => toResource(api, 'c', {})).message).toBe('No kind "c": there are a, b');
  expect(thrown('missing', () => toAction(api, 'b', 'go')).message).toBe('No action "go": there are none');
  await rejection('missing', parseInput(api, 'a', 'toString', {}));
  thrown('invalid', () => toResource('a', {}));
});

test("the server's functions name the cure for a schema with no JSON Schema", async () => {
  const schema = v.object({ name: v.string() });
  const api = defineApi({ a: { state: schema }, b: { actions: { go: { method: 'POST', input: schema } } } });
  const errors = [
    thrown('invalid', () => toResource(api, 'a', { name: 'Ida' })),
    thrown('invalid', () => toAction(api, 'b', 'go')),
    await rejection('invalid', parseInput(api, 'b', 'go', {})),
  ];
  expect(errors.map(({ at }) => at)).toEqual(['a.state', 'b.actions.go.input', 'b.actions.go.input']);
  for (const { message } of errors) expect(message).toContain('toStandardJsonSchema');
});

test.each([
  [z.any(), 'that of an object'],
  [z.array(z.string()), 'that of an object'],
  [{ '~standard': { jsonSchema: { input: () => JSON.parse('') } } }, 'gives no JSON Schema'],
  [{ '~standard': { jsonSchema: { input: () => ({ $ref: 'urn:other' }) } } }, 'refers to urn:other'],
])('a state whose members cannot be known sends nothing', (state, cause) => {
  const api = defineApi({ a: { state } });
  expect(thrown('invalid', () => toResource(api, 'a', { secret: 1 })).message).toContain(cause);
});
