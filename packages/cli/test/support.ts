import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

export const BIN = resolve('packages/cli/bin.js');

/** Runs a program to its end, without blocking the servers of this process. */
export async function run(command, args, { input = '', env, cwd } = {}) {
  const child = spawn(command, args, { cwd, env: { ...process.env, NO_COLOR: '', TERM: 'xterm', ...env } });
  child.stdin.on('error', () => {}).end(input);
  const [stdout, stderr, [status]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { status, stdout, stderr };
}

export const links = (...args) => run(process.execPath, [BIN, ...args]);

/** The command on a document from standard input. */
export function linksOn(document, ...args) {
  const input = typeof document === 'string' ? document : JSON.stringify(document);
  return run(process.execPath, [BIN, '-', ...args], { input });
}

export function fileOf(name, content) {
  const folder = mkdtempSync(join(tmpdir(), 'links-cli-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const statesOf = ({ stdout }) =>
  stdout
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
