import type { Visit } from '@links/client';
import { LinksError, type Resource } from '@links/core';
import { writeJson } from '@links/plugin-kit';
import type { Job } from './arguments.ts';
import { escapeDocument, escapeLine } from './escape.ts';
import { FORMATS, type Format } from './formats.ts';
import { reworded } from './messages.ts';
import { overviewOf } from './overview.ts';
import { isUrl, Reader } from './reader.ts';
import { print, reportWarning, showProgress } from './terminal.ts';

type Listener = (warning: LinksError) => void;

/** Warnings wait until there is data, so that a failure is one line. */
interface Warnings {
  waiting: LinksError[];
  flush(): void;
}

function convert(
  resource: Resource,
  { serializer }: Format,
  { maxExpansion }: Job,
  onWarning: Listener,
): string {
  const [mediaType = ''] = serializer.mediaTypes;
  const text = serializer.serialize(resource, { onWarning, maxExpansion });
  const names = Object.keys(serializer.headers?.(resource, { onWarning }) ?? {});
  if (names.length)
    onWarning(new LinksError('lossy', `Left out what the format carries in headers: ${names.join(', ')}`));
  // HTML reads a reference to one of these as a character of windows-1252 (HTML 13.2.5.80).
  if (mediaType === 'text/html' && /[\x80-\x9f]/.test(text))
    onWarning(new LinksError('lossy', 'Replaced control characters, which HTML cannot escape'));
  return escapeDocument(text, mediaType).replace(/\n$/, '');
}

async function listItems(
  reader: Reader,
  start: Visit,
  rel: string | undefined,
  warnings: Warnings,
): Promise<void> {
  let count = 0;
  for await (const { resource } of reader.client.items(start, { ...reader.call, rel })) {
    warnings.flush();
    await print(escapeLine(writeJson(resource.state)));
    showProgress(`Listed ${++count}`);
  }
  // A script would take no output and no failure for an empty list.
  const doubt = count ? undefined : warnings.waiting.findLast(({ code }) => code === 'missing');
  if (doubt) throw doubt;
}

async function perform(job: Job, warnings: Warnings): Promise<void> {
  const onWarning: Listener = (warning) => warnings.waiting.push(warning);
  const reader = new Reader(job, onWarning);
  showProgress('Reading');
  const visit = await reader.visit();
  showProgress();
  const { resource, headers, status } = visit;
  if (!reader.format && !resource.links.size) {
    const cause =
      headers.has('content-type') && visit.bytes().length ? 'is in no known format' : 'has no typed body';
    throw new LinksError('missing', `The reply (${status}) ${cause}, and has no Link header`);
  }
  if (job.items) return listItems(reader, visit, job.rel, warnings);
  if (job.to) return print(convert(resource, FORMATS[job.to], job, onWarning));
  return print(overviewOf(resource, reader.format).join('\n'));
}

/** Does what the arguments ask. */
export async function runJob(job: Job): Promise<void> {
  const waiting: LinksError[] = [];
  function flush(): void {
    for (const warning of waiting.splice(0)) reportWarning(reworded(warning, job));
  }
  try {
    await perform(job, { waiting, flush });
  } catch (error) {
    if (!LinksError.is(error)) throw error;
    const { code, message } = reworded(error, job);
    // The client's messages name their URL, but a parser does not know its file. That may be a URL with no scheme.
    const isPlaced = isUrl(job.source) || error.message.includes('://');
    throw new LinksError(
      code,
      isPlaced ? message : `${job.source.replace(/\?.*=.*|^.*:.*@/gs, '')}: ${message}`,
    );
  }
  flush();
}
