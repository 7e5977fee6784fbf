import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Action, Resource } from '@links/core';
import { readValues, requestHref, send } from '@links/http';
import { expect, onTestFinished, test } from 'vitest';

const url = new URL('https://example.com/a?b=1');

test.each([
  [{ url }, '/a?b=1'],
  [{ url: '/', originalUrl: url }, '/a?b=1'],
  [{ url: null }, 'undefined'],
  [{ url: { path: '/a' } }, 'undefined'],
  [{ url: () => '/a' }, 'undefined'],
  [{}, 'undefined'],
])('send answers a request with %o', (members, body) => {
  const sent = [];
  const response = { statusCode: 200, getHeader() {}, setHeader() {}, end: (text) => sent.push(text) };
  const serializers = [{ mediaTypes: ['text/plain'], serialize: (_, options) => `${options.url}` }];
  send({ headers: {}, ...members }, response, new Resource(), { serializers });
  expect(sent).toEqual([body]);
});

test('requestHref and readValues read a URL', async () => {
  const request = { method: 'GET', url, headers: {} };
  const action = new Action({ name: 'find', method: 'GET', fields: [{ name: 'b' }] });
  expect([requestHref(request), await readValues(request, action)]).toEqual(['/a?b=1', { b: '1' }]);
});

test("send's type takes any request that has headers", () => {
  const folder = mkdtempSync(join(import.meta.dirname, '.types-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const program = `
    import { send } from '@links/http';
    type Given = Parameters<typeof send>[0];
    interface Own { accept?: string; count: number }
    declare const requests: [{ url: URL; headers: Own }, { url: null; headers: {} }, { url(): string; headers: Own }];
    export const given: Given[] = [...requests, { url: '/', headers: { 'if-match': '*' } }];
    export const accept: string | undefined = given[0]?.headers.accept;`;
  writeFileSync(join(folder, 'program.ts'), program);
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', target: 'esnext', types: [] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  const tsc = ['node_modules/typescript/bin/tsc', '-p', folder];
  expect(spawnSync(process.execPath, tsc, { encoding: 'utf8' })).toMatchObject({ stdout: '', status: 0 });
}, 60_000);
