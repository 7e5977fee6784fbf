import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

test("a third party's classes and interfaces fit the public types", () => {
  const { status, stdout } = spawnSync('npx --no -- tsc -p tests/types', { shell: true, encoding: 'utf8' });
  expect({ status, stdout }).toEqual({ status: 0, stdout: '' });
});
