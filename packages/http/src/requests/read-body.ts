import { LinksError, type ParseOptions } from '@links/core';
import { checkSize } from '@links/plugin-kit';
import { headerOf, isFetchRequest, type NodeRequest } from '../request.ts';
import { blameRequest } from './fault.ts';

type Limit = Pick<ParseOptions, 'maxBytes'>;
type Chunks = AsyncIterable<Uint8Array | string>;
export type Bytes = Uint8Array<ArrayBuffer>;

/** What we need of node:http's request, as a stream. */
interface NodeStream {
  readonly readableDidRead: boolean;
  iterator(options: { destroyOnReturn: boolean }): Chunks;
  resume(): unknown;
}

/** Not through a `Blob`: under jsdom, the global one is foreign to `Request` and `Response`. */
function concat(chunks: Uint8Array[], size: number): Bytes {
  const bytes = new Uint8Array(size);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** Stops as soon as the body is past `maxBytes`. */
async function collect(chunks: Chunks, options?: Limit): Promise<Bytes> {
  const all: Uint8Array[] = [];
  let size = 0;
  try {
    for await (const chunk of chunks) {
      const bytes = typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk;
      size += bytes.length;
      checkSize(size, options);
      all.push(bytes);
    }
  } catch (cause) {
    blameRequest(
      LinksError.is(cause)
        ? cause
        : new LinksError('network', 'The body of the request was cut short', { cause }),
    );
  }
  return concat(all, size);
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
    'The body of the request was read already: give what it held to parseValues',
  );
}

export function readFetchBody(request: Request, options?: Limit): Promise<Bytes> {
  if (request.bodyUsed || request.body?.locked) failAsRead();
  return collect(chunksOfFetch(request), options);
}

/** A request's body: its bytes, or what middleware made of them, which may be text or a parsed value too. */
export async function readBody(request: Request | NodeRequest, options?: Limit): Promise<unknown> {
  if (isFetchRequest(request)) return readFetchBody(request, options);
  // Fastify keeps the stream in `raw`. `body` is no sign that it was read: Express 4 starts with `{}`.
  const { raw, body } = request as { raw?: NodeStream; body?: unknown };
  const stream = raw ?? (request as unknown as NodeStream);
  if (stream.readableDidRead === false) return collect(chunksOfNode(stream), options);
  if (body === undefined && stream.readableDidRead) failAsRead();
  try {
    checkSize(Number(headerOf(request, 'content-length')), options);
  } catch (error) {
    blameRequest(error);
  }
  return body === undefined ? '' : body;
}

/** Whether a body is as it was sent, and not parsed. */
export function isRaw(body: unknown): body is Bytes | string {
  return typeof body === 'string' || ArrayBuffer.isView(body);
}
