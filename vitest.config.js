import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('packages', import.meta.url));
/** Huge inputs for every format. They take as long as most other tests together, so they have their own command. */
const LIMITS = ['tests/limits.test.ts', 'tests/limits/*.test.ts'];

export default defineConfig({
  resolve: {
    // Tests import the public entry points, resolved to their source so that coverage can see it.
    alias: [{ find: /^@links\/([\w-]+)(\/\w+)?$/, replacement: `${packages}/$1/src$2/index.ts` }],
  },
  test: {
    testTimeout: 60_000,
    coverage: {
      include: ['packages/*/src/**'],
      // The command is tested as a child process, which coverage does not see.
      exclude: ['packages/cli/**'],
      reporter: ['text'],
      thresholds: { branches: 95 },
    },
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['packages/*/test/*.test.ts', 'tests/*.test.ts'],
          exclude: LIMITS,
          // The packages hold no state, so a worker loads them once. A test must restore what it stubs.
          isolate: false,
        },
      },
      {
        extends: true,
        test: {
          name: 'limits',
          include: LIMITS,
          maxConcurrency: availableParallelism(),
          testTimeout: 150_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'interop',
          include: ['tests/interop/*.test.ts'],
          testTimeout: 120_000,
          hookTimeout: 900_000,
        },
      },
      {
        extends: true,
        test: {
          name: 'install',
          include: ['tests/install/*.test.ts'],
          testTimeout: 600_000,
          hookTimeout: 600_000,
        },
      },
    ],
  },
});
