import { type Client, createClient, type Visit } from '@links/client';
import { LinksError, type ParseOptions, type Parser, type Resource } from '@links/core';
import { createJsonParser } from '@links/serializer-json';
import type { Job } from './arguments.ts';
import { formatOfContent, formatOfReply } from './detect.ts';
import { FORMAT_IDS, FORMATS, type Format, type FormatId } from './formats.ts';
import { readFile } from './read-file.ts';

/** The client starts from a URL, so a file is given one. It is never requested (RFC 2606). */
export const FILE_URL = 'http://file.invalid/the-file';

/** The formats that show the most come first. Some servers give HTML whenever it is named, so it is not. */
const PREFERRED: FormatId[] = [
  'hal-forms',
  'siren',
  'hal',
  'json-api',
  'collection',
  'collection-json',
  'json',
  'atom',
  'xml',
];

function acceptHeader(): string {
  const types = [...PREFERRED.map((id) => FORMATS[id].parser.mediaTypes[0]), '*/*'];
  return types.map((type, rank) => (rank ? `${type};q=${(10 - rank) / 10}` : type)).join(', ');
}

export function isUrl(source: string): boolean {
  return /^[a-z][a-z\d+.-]+:\/\//i.test(source);
}

/** A client that reads every format, from a URL or from a file. */
export class Reader {
  readonly client: Client;
  /** For each call of the client. */
  readonly call: { headers: Headers };
  /** The format of the latest reply, if it had a body that could be read. */
  format: Format | undefined;
  readonly #job: Job;
  readonly #onWarning: (warning: LinksError) => void;
  #file: Resource | undefined;

  constructor(job: Job, onWarning: (warning: LinksError) => void) {
    this.#job = job;
    this.#onWarning = onWarning;
    this.call = { headers: new Headers(job.headers) };
    if (!job.headers.has('accept')) this.call.headers.set('accept', acceptHeader());
    const anyFormat: Parser = {
      mediaTypes: FORMAT_IDS.flatMap((id) => FORMATS[id].parser.mediaTypes),
      parse: (input, options = {}) =>
        (options.base === FILE_URL && this.#file) ||
        this.#parse(formatOfReply(input, options), input, options),
    };
    this.client = createClient({
      parsers: [anyFormat],
      fetch: (url, init) => this.#fetch(url, init),
      onWarning,
    });
  }

  /** Reads the source, and follows the relations from there. */
  async visit(): Promise<Visit> {
    const { source, rels } = this.#job;
    if (!isUrl(source)) await this.#openFile(source);
    let visit = await this.client.get(this.#file ? FILE_URL : source, this.call);
    for (const rel of rels) visit = await this.#follow(visit, rel);
    return visit;
  }

  #follow(visit: Visit, rel: string): Promise<Visit> {
    const { resource } = visit;
    const count = Math.max(resource.getLinksByRel(rel).length, resource.getEmbedded(rel).length);
    if (count > 1)
      this.#onWarning(
        new LinksError(
          'incomplete',
          `"${rel}" has ${count} targets, and one is taken: list them with --items --rel ${rel}`,
        ),
      );
    return visit.follow(rel, this.call);
  }

  /** A file is parsed with no base, so its hrefs stay as written. */
  async #openFile(name: string): Promise<void> {
    const onWarning = this.#onWarning;
    const bytes = await readFile(name);
    this.#file = this.#parse(formatOfContent(bytes, name), bytes, { onWarning });
    if ([...this.#job.headers].length)
      onWarning(new LinksError('usage', "Headers go only to a URL's origin, and a file has none"));
  }

  #parse(id: FormatId, input: string | Uint8Array, options: ParseOptions): Resource {
    const { path, maxExpansion } = this.#job;
    this.format = FORMATS[path ? 'json' : id];
    return (path ? createJsonParser({ items: path }) : this.format.parser).parse(input, {
      ...options,
      maxExpansion,
    });
  }

  #fetch(url: string, init: RequestInit): Response | Promise<Response> {
    if (url === FILE_URL) return Response.json({});
    if (new URL(url).origin === new URL(FILE_URL).origin)
      throw new LinksError('missing', 'A relative href leads nowhere from a file: start from its URL');
    this.format = undefined;
    return fetch(url, init);
  }
}
