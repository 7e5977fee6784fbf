// Programs keep working and stored data opens: what 0.2.0 had runs, unchanged, on today's packages.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '@links/client';
import { collectionHalParser } from '@links/collection-hal';
import { describe, expect, test } from 'vitest';
import { formats } from './released/0.2.0/formats.js';
import { createShop } from './released/0.2.0/shop/app.js';
import { rejection } from './support/index.ts';
import { serveFetch } from './support/server.ts';

const folder = 'tests/released/0.2.0';

test('the files are unchanged', () => {
  const hash = createHash('sha256');
  for (const file of readdirSync(folder, { recursive: true })
    .filter((name) => /\.\w+$/.test(name))
    .sort())
    hash.update(readFileSync(join(folder, file), 'utf8').replaceAll('\r\n', '\n'));
  expect(hash.digest('hex').slice(0, 16)).toBe('26c77487e61cc0e6');
});

test('the JRD plugin passes its own tests', () => {
  const { stdout } = spawnSync(process.execPath, ['--test', '--test-reporter=tap'], {
    cwd: join(folder, 'jrd'),
    encoding: 'utf8',
  });
  expect(stdout).toMatch(/# pass [1-9]\d+\n# fail 0/);
});

test('the type-level consumers compile', () => {
  const { status, stdout } = spawnSync(`npx --no -- tsc -p ${folder}/types`, {
    shell: true,
    encoding: 'utf8',
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});

test('the converter writes every format, and reads each back', () => {
  const { stdout } = spawnSync(process.execPath, [join(folder, 'convert/main.js'), 'all'], {
    encoding: 'utf8',
  });
  expect(stdout.match(/next → \/orders\/8 "Next order"/g)).toHaveLength(formats.length + 2);
});

describe('the shop', () => {
  test.each(formats)('pages in $name', async ({ parser }) => {
    const { url } = await serveFetch(createShop());
    const pages = [];
    for await (const page of createClient({ parsers: [parser] }).pages(`${url}/orders`)) pages.push(page.url);
    expect(pages).toEqual(['', '?page=2', '?page=3'].map((query) => `${url}/orders${query}`));
  });

  test('validates, creates, updates under its own ETags, and deletes', async () => {
    const { url } = await serveFetch(createShop());
    const orders = await createClient({ parsers: [collectionHalParser] }).get(`${url}/orders`);
    const values = { product: 'Oar', quantity: 2, customerId: 1 };
    expect((await rejection('http', orders.submit('create', { ...values, quantity: 0 }))).status).toBe(422);
    const order = await (await orders.submit('create', values)).refresh();
    const headers = { 'if-match': order.headers.get('etag') };
    const updated = await order.submit('update', { ...values, quantity: 3 }, { headers });
    expect(updated.resource.state).toEqual({ ...values, id: 26, quantity: 3 });
    expect((await rejection('http', order.submit('update', values, { headers }))).status).toBe(412);
    expect((await updated.delete()).status).toBe(204);
  });
});

describe.each(formats)('snapshots of $name', ({ id, parser }) => {
  const lines = readFileSync(join(folder, `snapshots/${id}.jsonl`), 'utf8')
    .trim()
    .split('\n');

  test.each(lines.map((line) => JSON.parse(line)))(
    '$opened.url opens whole, and only a record is written to',
    async ({ snapshot, opened }) => {
      const requests = [];
      const fetch = (url, { method }) => {
        requests.push(`${method} ${url}`);
        return new Response(null, { status: 204 });
      };
      const visit = createClient({ parsers: [parser], fetch }).restore(snapshot);
      const { url, isEmbedded, resource } = visit;
      expect(JSON.parse(JSON.stringify({ url, isEmbedded, resource }))).toEqual(opened);
      // These snapshots do not tell a list that was asked for from one that a POST was redirected to.
      const isList = resource.items.length > 0;
      await (isList ? rejection('missing', visit.put({})) : visit.put({}));
      expect(requests).toEqual(isList ? [] : [`PUT ${opened.url}`]);
    },
  );
});
