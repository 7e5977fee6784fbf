import { execFile } from 'node:child_process';
import { describe, test } from 'vitest';
import { formats } from '../support/formats.ts';
import { inputs } from './inputs/index.js';

const BASE = 'https://example.com/api/v1/';
const LONG_BASE = `https://example.com/${'a'.repeat(2000)}/`;

/**
 * Inputs of sheer number take seconds in each writer, and give the writers only a few shapes of resource. One of each
 * shape goes to every writer, and the others to their own format's.
 */
const isDense = (name) => /\b(?:most|millions?)\b/.test(name);
const SHAPES = [
  'hal: millions of lists',
  'hal: the most items',
  'hal: the most links',
  'hal: the most relations',
  'hal-forms: the most fields',
  'hal-forms: the most actions',
];

/** A base only adds to the work, so one input of each reader is enough without. `LIMITS=all` leaves nothing out. */
function runsOf(reader, name) {
  const first = Object.keys(inputs[reader]).find((each) => !isDense(each));
  // biome-ignore lint/suspicious/noUndeclaredEnvVars: turbo does not run the tests
  if (name === first || process.env.LIMITS === 'all') return [{ base: '' }, { base: BASE }];
  if (!isDense(name) || SHAPES.includes(`${reader}: ${name}`)) return [{ base: BASE }];
  return [{ base: name.includes('links') ? LONG_BASE : BASE, writers: [reader] }];
}

/** Gives the child's steps, and how it ended if not by itself. */
function convert(reader, name, { base, writers = [] }) {
  const args = ['--max-old-space-size=512', 'tests/limits/convert.js', reader, name, base, ...writers];
  return new Promise((resolve) => {
    execFile(process.execPath, args, { timeout: 120_000 }, (error, stdout, stderr) => {
      const ending = error?.killed
        ? 'too slow'
        : (/^.*(?:heap|Error).*$/m.exec(stderr)?.[0] ?? error?.message);
      resolve(`${stdout}${error ? ending : ''}`.trim().split('\n'));
    });
  });
}

test('every reader has inputs', ({ expect }) => {
  expect(Object.keys(inputs)).toEqual(expect.arrayContaining(formats.map(({ id }) => id)));
});

describe.concurrent.each(Object.keys(inputs))('%s, in a 512 MB heap', (reader) => {
  for (const name of Object.keys(inputs[reader]))
    for (const run of runsOf(reader, name))
      test(`${name}, with a base of ${run.base.length} characters`, async ({ expect }) => {
        const steps = await convert(reader, name, run);
        expect(steps.filter((step) => !/^[\w-]+: (?:done|limit)$/.test(step))).toEqual([]);
        expect(steps.length > 1).toBe(steps[0] === 'read: done');
      });
});
