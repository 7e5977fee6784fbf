import { LinksError } from '@links/core';
import { type AnyRequest, headerOf, isFetchRequest, refuse } from '../request.ts';

type Chunks = AsyncIterable<Uint8Array | string>;
export type Bytes = Uint8Array<ArrayBuffer>;

/** What we need of node:http's request, as a stream. */
interface NodeStream {
  readonly readableDidRead: boolean;
  iterator(options: { destroyOnReturn: boolean }): Chunks;
  resume(): unknown;
}

export const MAX_BYTES: number = 2 ** 20;

export function toBytes(body: Uint8Array | string): Bytes {
  return typeof body === 'string' ? new TextEncoder().encode(body) : (body as Bytes);
}

/** Whether a body is as it was sent, and not parsed. */
export function isRaw(body: unknown): body is Bytes | string {
  return typeof body === 'string' || ArrayBuffer.isView(body);
}

function checkLength(length: number, maxBytes: number): void {
  if (length > maxBytes) refuse(`The body of the request is past maxBytes (${maxBytes})`, { status: 413 });
}

/** Not through a `Blob`: under jsdom, the global one is foreign to `Request` and `Response`. */
function concat(chunks: Uint8Array[], length: number): Bytes {
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Stops as soon as the body is past `maxBytes`. */
async function collect(request: AnyRequest, chunks: Chunks, maxBytes: number): Promise<Bytes> {
  const all: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of chunks) {
      const bytes = toBytes(chunk);
      all.push(bytes);
      length += bytes.length;
      if (length > maxBytes) break;
    }
  } catch (cause) {
    throw new LinksError('network', 'The body of the request was cut short', {
      cause,
      fault: { status: 400 },
    });
  }
  checkLength(length, maxBytes);
  if (length && !/^(?:identity)?$/i.test(headerOf(request, 'content-encoding') ?? ''))
    refuse('Send the body without a Content-Encoding', { status: 415, header: 'Content-Encoding' });
  return concat(all, length);
}

/** Neither kind of stream is cancelled early: that would close the connection, on which a 413 must still go. */
async function* chunksOfFetch({ body }: Request): Chunks {
  const reader = body?.getReader();
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) yield chunk.value;
}

async function* chunksOfNode(stream: NodeStream): Chunks {
  try {
    yield* stream.iterator({ destroyOnReturn: false });
  } finally {
    stream.resume();
  }
}

function failAsRead(): never {
  throw new LinksError(
    'invalid',
    'The body of the request was read already: mount this before any body parser, or give what it held to parseValues',
  );
}

/** An adapter from node:http gives an empty stream for a body that middleware has read, and keeps its headers. */
function promisesBody({ method, headers }: Request): boolean {
  // Some clients send a bare POST in chunks too.
  const isDue = method === 'PUT' || method === 'PATCH' || headers.has('content-type');
  return Number(headers.get('content-length')) > 0 || (isDue && headers.has('transfer-encoding'));
}

export async function readFetchBytes(request: Request, maxBytes: number): Promise<Bytes> {
  if (request.bodyUsed || request.body?.locked) failAsRead();
  const bytes = await collect(request, chunksOfFetch(request), maxBytes);
  return !bytes.length && promisesBody(request) ? failAsRead() : bytes;
}

/** A request's body: its bytes, or what middleware made of them, which may be text or a parsed value too. */
export async function readContent(request: AnyRequest, maxBytes: number): Promise<unknown> {
  if (isFetchRequest(request)) return readFetchBytes(request, maxBytes);
  // Fastify keeps the stream in `raw`. `body` is no sign that it was read: Express 4 starts with `{}`.
  const { raw, body } = request as { raw?: NodeStream; body?: unknown };
  const stream = raw ?? (request as unknown as NodeStream);
  if (stream.readableDidRead === false) return collect(request, chunksOfNode(stream), maxBytes);
  if (body === undefined && stream.readableDidRead) failAsRead();
  checkLength(isRaw(body) ? body.length : Number(headerOf(request, 'content-length')), maxBytes);
  return body === undefined ? '' : body;
}
