import { readFileSync } from 'node:fs';
import { HELP, readArguments } from './arguments.ts';
import { runJob } from './jobs.ts';
import { print, runCommand } from './terminal.ts';

function ownVersion(): string {
  return JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')).version;
}

/** The `links` command. */
export function main(args: string[]): Promise<void> {
  return runCommand('links', () => {
    const job = readArguments(args);
    if (job === 'help') return print(HELP);
    return job === 'version' ? print(ownVersion()) : runJob(job);
  });
}
