import { type Client, createClient, type Visit } from '@links/client';
import { LinksError, type ParseOptions, type Parser, Resource } from '@links/core';
import { mediaTypeOf } from '@links/plugin-kit/internal';
import { parseLinkHeader } from '@links/serializer-link-header';
import type { Job } from './arguments.ts';
import { type Detected, formatOfContent, formatOfReply } from './detect.ts';
import { ACCEPT, FORMAT_IDS, FORMATS, type Format, type FormatId } from './formats.ts';
import { type Document, joinJsonLines, readAll, readFile } from './input.ts';

/** The client starts from a URL, so a file is given one. It is never requested (RFC 2606). */
export const FILE_URL = 'http://file.invalid/the-file';

/** The client picks a parser by media type, and several formats share one. So a reply is given its format's own. */
const OWN_TYPE = 'application/x.links.';

export function formatOf({ headers }: Visit): Format | undefined {
  const type = typeOf(headers);
  return type.startsWith(OWN_TYPE) ? FORMATS[type.slice(OWN_TYPE.length) as FormatId] : undefined;
}

function typeOf(headers: Headers): string {
  return mediaTypeOf(headers.get('content-type'));
}

/** Holds a parser's place in the client, until a reply needs it and it is loaded. */
function standIn(id: FormatId): Parser {
  return { mediaTypes: [OWN_TYPE + id], parse: () => new Resource() };
}

/** A client that reads every format, from a URL or from a file. */
export class Reader {
  readonly client: Client;
  /** For each call of the client. */
  readonly call: { headers: Headers };
  readonly #job: Job;
  readonly #onWarning: (warning: LinksError) => void;
  readonly #parsers = new Map(FORMAT_IDS.map((id) => [id, standIn(id)]));
  /** The pages of one list have one format, even an empty one that does not show which. */
  #latest: { source: string; format: Detected | undefined } | undefined;
  #linkHeaderOfFile: string | null = null;

  constructor(job: Job, onWarning: (warning: LinksError) => void) {
    this.#job = job;
    this.#onWarning = onWarning;
    this.call = { headers: new Headers(job.headers) };
    if (!job.headers.has('accept')) this.call.headers.set('accept', ACCEPT);
    this.client = createClient({
      ...job.limits,
      parsers: [...this.#parsers.values()],
      trustedOrigins: job.trustedOrigins,
      fetch: (url, init) => (url === FILE_URL ? this.#openFile() : this.#fetch(url, init)),
      onWarning,
    });
  }

  /** Reads the source, and follows the relations from there. */
  async visit(): Promise<Visit> {
    const { source, isUrl, rels, variables } = this.#job;
    let visit = await this.client.get(isUrl ? source : FILE_URL, this.call);
    for (const rel of rels) {
      const { resource } = visit;
      const count = Math.max(resource.getLinksByRel(rel).length, resource.getEmbedded(rel).length);
      const advice = `"${rel}" has ${count} targets, and one is taken: list them with --items --rel ${rel}`;
      if (count > 1) this.#onWarning(new LinksError('usage', advice));
      visit = await visit.follow(rel, { ...this.call, variables });
    }
    return visit;
  }

  async #fetch(url: string, init: RequestInit): Promise<Response> {
    const { origin, pathname } = new URL(url);
    if (origin === new URL(FILE_URL).origin)
      throw new LinksError('missing', 'A relative href leads nowhere from a file: start from its URL');
    const response = await fetch(url, init);
    if (!response.ok) return response;
    const bytes = await readAll(response.body, this.#job.limits);
    const type = typeOf(response.headers);
    const source = `${origin}${pathname} ${type}`;
    return this.#respond({ bytes, status: response.status, headers: response.headers }, (options) => {
      if (!bytes.length) return;
      if (this.#latest?.source !== source)
        this.#latest = { source, format: formatOfReply(bytes, type, options) };
      return this.#latest.format;
    });
  }

  async #openFile(): Promise<Response> {
    const { source, limits, headers: given, trustedOrigins } = this.#job;
    const file = await readFile(source, limits);
    const { bytes, status, headers } = file;
    if ([...given].length && !trustedOrigins.length)
      this.#onWarning(
        new LinksError('usage', 'A file has no origin to send headers to: name one with --trust'),
      );
    if (status >= 400) return new Response(bytes as BodyInit, file);
    if (status < 200 || status >= 300)
      throw new LinksError('missing', `The saved reply is a ${status}, and no document: run curl with -L`);
    const type = typeOf(headers);
    // The client would resolve these against the stand-in URL.
    const link = headers.get('link');
    headers.delete('link');
    const format = (options: ParseOptions): Detected | undefined =>
      type ? formatOfReply(bytes, type, options) : formatOfContent(bytes, source, options);
    if (link && !(bytes.length && format({ ...limits, headers })))
      return this.#respond({ bytes: Buffer.from(link, 'latin1'), status: 200, headers }, () => 'header');
    this.#linkHeaderOfFile = link;
    return this.#respond({ bytes, status: 200, headers }, format);
  }

  /** The document as the client gets it: under the type of a parser that is loaded. */
  async #respond(
    document: Document,
    detect: (options: ParseOptions) => Detected | undefined,
  ): Promise<Response> {
    const { from, charset, limits } = this.#job;
    const headers = new Headers(document.headers);
    const parameters = charset
      ? `;charset=${charset}`
      : (/;.*/.exec(headers.get('content-type') ?? '')?.[0] ?? '');
    headers.set('content-type', typeOf(headers) + parameters);
    const options = { ...limits, headers };
    const format = from ?? detect(options);
    const body = format === 'lines' ? joinJsonLines(document.bytes, options) : document.bytes;
    if (format) {
      const id = format === 'lines' ? 'json' : format;
      await this.#load(id);
      headers.set('content-type', OWN_TYPE + id + (format === 'lines' ? '' : parameters));
    }
    return new Response(body.length ? (body as BodyInit) : null, { status: document.status, headers });
  }

  async #load(id: FormatId): Promise<void> {
    const { path } = this.#job;
    const parser = path
      ? (await import('@links/serializer-json')).createJsonParser({ items: path })
      : await FORMATS[id].loadParser();
    const parse: Parser['parse'] = (input, options) => {
      if (options?.base !== FILE_URL) return parser.parse(input, options);
      // A file is parsed with no base, so its hrefs stay as written.
      const asWritten = { ...options, base: undefined };
      const resource = parser.parse(input, asWritten);
      return resource.with({
        links: [...resource.links, ...parseLinkHeader(this.#linkHeaderOfFile, asWritten)],
      });
    };
    Object.assign(this.#parsers.get(id) as object, parser, { mediaTypes: [OWN_TYPE + id], parse });
  }
}
