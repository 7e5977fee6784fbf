import { parseArgs } from 'node:util';
import { LinksError } from '@links/core';
import { FORMAT_IDS, type FormatId, isFormatId } from './formats.ts';

export const HELP = `Usage: links FILE | URL | - [REL ...] [options]

Shows the format, state, relations and actions of a document, or of what its
relations lead to. It only reads.

  --to FORMAT        convert it; losses go to stderr
  --items            list every page, one state a line, as JSON
  --rel REL          with --items: list this relation's members
  --path PATH        where plain JSON keeps its items, such as data or hits.hits
  --max-expansion N  let shared parts add N characters to a document
  -H 'Name: value'   send a header to the URL's origin; may be repeated
  -h, --help
  -v, --version

Formats: ${FORMAT_IDS.join(' ').replace(/(.{60}\S*) /, '$1\n         ')}

Exit codes: 0 done, 1 failed, 2 wrong usage.`;

const OPTIONS = {
  to: { type: 'string' },
  items: { type: 'boolean' },
  rel: { type: 'string' },
  path: { type: 'string' },
  'max-expansion': { type: 'string' },
  header: { type: 'string', short: 'H', multiple: true },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

/** What to read, and what to do with it. */
export interface Job {
  source: string;
  rels: string[];
  to: FormatId | undefined;
  items: boolean;
  rel: string | undefined;
  path: string | undefined;
  maxExpansion: number | undefined;
  headers: Headers;
}

function wrongUsage(message: string): never {
  throw new LinksError('usage', message);
}

/** Node's own messages run over several lines, and quote what may be a header's value. */
function checkOptions(args: string[]): void {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(OPTIONS, name))
      wrongUsage(`Unknown option ${rawName.replace(/[\s:].*/s, '')}: see --help`);
    const takesValue = OPTIONS[name as keyof typeof OPTIONS].type === 'string';
    if (takesValue && (!value || (!inlineValue && value.startsWith('-'))))
      wrongUsage(`${rawName} needs a value`);
    if (!takesValue && value !== undefined) wrongUsage(`${rawName} takes no value`);
  }
}

function headersOf(lines: string[]): Headers {
  const headers = new Headers();
  for (const [index, line] of lines.entries()) {
    const [, name = '', value = ''] = /^([^:]*):\s*(\S.*)$/s.exec(line) ?? [];
    try {
      headers.append(name, value);
    } catch {
      wrongUsage(`Header ${index + 1} is malformed: pass -H 'Name: value', in quotes and on one line`);
    }
  }
  return headers;
}

function expansionOf(text: string | undefined): number | undefined {
  if (text === undefined) return;
  return Number(text) >= 0 ? Number(text) : wrongUsage('--max-expansion takes a number, such as 2e8');
}

export function readArguments(args: string[]): Job | 'help' | 'version' {
  checkOptions(args);
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (values.help) return 'help';
  if (values.version) return 'version';
  const { to, items = false, rel, path, header = [] } = values;
  const headers = headersOf(header);
  const [source, ...rels] = positionals;
  if (!source) wrongUsage('Name a FILE, a URL, or - for standard input: see --help');
  if (to !== undefined && !isFormatId(to))
    wrongUsage(`No format "${to}": there are ${FORMAT_IDS.join(', ')}`);
  if (to && items) wrongUsage('Pass either --to or --items');
  if (rel && !items) wrongUsage('--rel goes with --items: to follow a relation, name it after the source');
  return { source, rels, to, items, rel, path, headers, maxExpansion: expansionOf(values['max-expansion']) };
}
