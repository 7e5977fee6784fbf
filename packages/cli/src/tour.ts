// What `npm start` shows: one resource, or a file's, written in some formats and read back from each.
import { Action, Link, type LinksError, Resource } from '@links/core';
import { formatOfContent } from './detect.ts';
import { escapeDocument, escapeLine } from './escape.ts';
import { FORMAT_IDS, FORMATS, type Format, type FormatId, isFormatId } from './formats.ts';
import { actionSection, stateSection } from './overview.ts';
import { readFile } from './read-file.ts';
import { print, runCommand, styled } from './terminal.ts';

const MAIN_FORMATS: FormatId[] = ['hal', 'header', 'html'];

function sampleOrder(): Resource {
  return new Resource<Record<string, unknown>>({
    state: { id: 7, status: 'open' },
    links: [
      new Link('/orders/7', 'self'),
      new Link('/orders/8', 'next', { title: 'Next order' }),
      new Link('/orders{?status}', 'search'),
    ],
    actions: [new Action({ name: 'delete', method: 'DELETE' })],
  });
}

/** What a reading gave: its warnings, then its links. */
function readingLines(label: string, { links }: Resource, warnings: LinksError[]): string[] {
  return [
    ...warnings.map(({ code, message }) => `  ${code === 'lossy' ? 'lost' : 'skipped'}: ${message}`),
    `  ${label} ${links.size} link(s)`,
    ...links.links.map(
      ({ rels, href, title }) =>
        `    ${rels.join(' ')} → ${href}${title === undefined ? '' : ` ${JSON.stringify(title)}`}`,
    ),
  ].map(escapeLine);
}

async function showFile(name: string): Promise<Resource> {
  const bytes = await readFile(name);
  const format = FORMATS[formatOfContent(bytes, name)];
  const warnings: LinksError[] = [];
  const resource = format.parser.parse(bytes, { onWarning: (warning) => warnings.push(warning) });
  const lines = [
    styled('bold', `── ${name}, as ${format.name}`),
    ...readingLines('read', resource, warnings),
    `  ${format.importLine}`,
    ...stateSection(resource),
    ...actionSection(resource),
  ];
  await print(lines.join('\n'));
  return resource;
}

function roundTrip(resource: Resource, format: Format): string[] {
  const { name, serializer, parser } = format;
  const warnings: LinksError[] = [];
  const options = { onWarning: (warning: LinksError) => warnings.push(warning) };
  const text = serializer.serialize(resource, options);
  const headers = new Headers(serializer.headers?.(resource, options));
  const back = parser.parse(text, { ...options, headers });
  return [
    '',
    styled('bold', `── ${name}`),
    ...[...headers].map(([header, value]) => escapeLine(`${header}: ${value}`)),
    format === FORMATS.page
      ? `(${text.length} characters: \`npm run example:server\` shows pages like it)`
      : escapeDocument(text, serializer.mediaTypes[0] ?? ''),
    ...readingLines('read back', back, warnings),
  ];
}

/** Whether a word of `npm start` names formats. */
export function namesFormats(word: string): boolean {
  return word === 'all' || isFormatId(word);
}

/** `words` are files, and the names of formats or `all`. */
export async function tour(words: string[]): Promise<void> {
  const asked = words.includes('all') ? FORMAT_IDS : words.filter(isFormatId);
  const files = words.filter((word) => !namesFormats(word));
  for (const file of files.length ? files : [undefined]) {
    await runCommand(file ?? 'links', async () => {
      const resource = file === undefined ? sampleOrder() : await showFile(file);
      for (const id of asked.length ? asked : MAIN_FORMATS)
        await print(roundTrip(resource, FORMATS[id]).join('\n'));
    });
  }
  if (asked.length || process.exitCode) return;
  const others = FORMAT_IDS.filter((id) => !MAIN_FORMATS.includes(id)).join(' ');
  const hints = `\nOther formats: npm start -- [FILE] all, or any of\n  ${others}\nAn API: npm start -- URL, or --help`;
  await runCommand('links', () => print(hints));
}
