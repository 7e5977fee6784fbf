import { type Link, LinksError, type ParseOptions, type Parser, Resource } from '@links/core';
import { isRecord, pointerTo, readJson, setOwn, warn } from '@links/plugin-kit';
import { readLinks } from '@links/serializer-hal/profile';
import { parseLinkHeader } from '@links/serializer-link-header';
import { isErrorBody } from './error-body.ts';

type JsonObject = Record<string, unknown>;
type HeaderReader = (name: string) => string | null | undefined;

/** The caller's options, and what `readLinks` keeps for one document. */
interface Reading extends ParseOptions {
  firstByRel: Map<string, Link>;
}

function skip(at: string, options?: ParseOptions): void {
  warn(options, 'invalid', `Skipped ${at}: it is not an object`, at);
}

function readItems(list: unknown[], at: string, options: Reading): Resource[] {
  const items: Resource[] = [];
  for (const [index, item] of list.entries()) {
    const place = pointerTo(at, index);
    if (isRecord(item)) items.push(readResource(item, place, options));
    else if (Array.isArray(item)) items.push(new Resource({ items: readItems(item, place, options) }));
    else if (item !== undefined) skip(place, options);
  }
  return items;
}

/** Every slot gives a resource, so that the later ones keep their index. */
function readSlot(slot: unknown, at: string, options: Reading): Resource {
  if (isErrorBody(slot)) return new Resource({ state: slot, isError: true });
  if (isRecord(slot)) return readResource(slot, at, options);
  if (!Array.isArray(slot)) skip(at, options);
  else if (slot.length) return new Resource({ items: readItems(slot, at, options) });
  return new Resource({ isPlaceholder: true });
}

function readEmbedded(value: unknown, at: string, options: Reading): Record<string, Resource | Resource[]> {
  const embedded: Record<string, Resource | Resource[]> = {};
  if (!isRecord(value)) {
    if (value != null && !(Array.isArray(value) && !value.length)) skip(at, options);
    return embedded;
  }
  for (const [rel, slots] of Object.entries(value)) {
    const place = pointerTo(at, rel);
    const readAt = (slot: unknown, index: number): Resource =>
      readSlot(slot, pointerTo(place, index), options);
    if (slots !== undefined)
      setOwn(
        embedded,
        rel,
        Array.isArray(slots) ? Array.from(slots, readAt) : readSlot(slots, place, options),
      );
  }
  return embedded;
}

function readResource(body: JsonObject, at: string, options: Reading): Resource {
  const { _links, _embedded, ...state } = body;
  const { links, arrayRels } = readLinks(_links, `${at}/_links`, options, options.firstByRel);
  return new Resource({
    state,
    links,
    arrayRels,
    embedded: readEmbedded(_embedded, `${at}/_embedded`, options),
  });
}

function readTotal(name: string, header: HeaderReader, options?: ParseOptions): number | undefined {
  const text = header(`x-gc-${name}`) ?? header(`x-wp-${name}`);
  if (text == null) return;
  if (/^\s*\d{1,15}\s*$/.test(text)) return Number(text);
  warn(options, 'invalid', `Ignored the ${name} header: "${text}" is not a count`);
}

function readBody(body: unknown, at: string, header: HeaderReader, options: Reading): Resource {
  if (isRecord(body)) return readResource(body, at, options);
  if (!Array.isArray(body))
    throw new LinksError('invalid', 'A GC body must be an object or an array', { at });
  return new Resource({
    state: {
      total: readTotal('total', header, options),
      totalPages: readTotal('totalpages', header, options),
    },
    links: parseLinkHeader(header('link'), options),
    items: readItems(body, at, options),
  });
}

interface Envelope {
  body: unknown;
  status: number;
  /** With no headers, PHP writes `[]`. */
  headers: object;
}

function isEnvelope(value: unknown): value is Envelope {
  if (!isRecord(value) || value.body === undefined || typeof value.headers !== 'object' || !value.headers)
    return false;
  return (
    Object.keys(value).length === 3 &&
    /^[1-5]\d\d$/.test(typeof value.status === 'number' ? `${value.status}` : '')
  );
}

function readEnvelope({ body, status, headers }: Envelope, outer: HeaderReader, options: Reading): Resource {
  if (status >= 400) {
    const detail = isErrorBody(body) ? `: ${body.message}` : '';
    throw new LinksError('http', `The envelope holds status ${status}${detail}`, {
      status,
      body,
      at: '/status',
    });
  }
  const inner = new Map<string, string>();
  for (const [name, value] of Object.entries(headers)) {
    if (typeof value !== 'object') inner.set(name.toLowerCase(), `${value}`);
  }
  return readBody(body ?? {}, '/body', (name) => inner.get(name) ?? outer(name), options);
}

/**
 * Reads a reply of the GC or WordPress REST API, from text, bytes or an already parsed value. An array is a
 * collection: pass `headers` for its links and totals. An envelope is unwrapped, and throws `http` when it holds
 * an error. `State` is a claim: it is not checked.
 *
 * @example
 * const posts = parseGc(await response.text(), { headers: response.headers });
 */
export function parseGc<State extends object = Record<string, unknown>>(
  input: unknown,
  options?: ParseOptions,
): Resource<State> {
  const root = readJson(input, options);
  const header: HeaderReader = (name) => options?.headers?.get(name);
  const reading: Reading = { ...options, firstByRel: new Map() };
  return (
    isEnvelope(root) ? readEnvelope(root, header, reading) : readBody(root, '', header, reading)
  ) as Resource<State>;
}

/** Reads `application/json` by the GC conventions. */
export const gcParser: Parser = { mediaTypes: ['application/json'], parse: parseGc };
