import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

function compile(project) {
  const command = ['node_modules/typescript/bin/tsc', '-p', project, '--pretty', 'false'];
  return spawnSync(process.execPath, command, { encoding: 'utf8' }).stdout;
}

test('the shop and the React app are strict TypeScript', () => expect(compile('examples')).toBe(''));

test('every misspelt name fails to compile, with the valid names in its message, and nothing else does', () => {
  const file = 'tests/contract-types/wrong.ts';
  const messages = new Map();
  for (const error of compile('tests/contract-types').split(/^(?=\S)/m)) {
    const [, place, message] = /^(.*?),\d+\)(.*)/s.exec(error);
    messages.set(place, (messages.get(place) ?? '') + message);
  }
  const expected = readFileSync(file, 'utf8')
    .split('\n')
    .map((line, index) => [`${file}(${index + 1}`, line.split('; // ')[1]?.split(' ')])
    .filter(([, words]) => words);
  expect([...messages.keys()]).toEqual(expected.map(([place]) => place));
  for (const [place, words] of expected)
    for (const word of words) expect(messages.get(place), place).toMatch(new RegExp(`\\b${word}\\b`));
});
