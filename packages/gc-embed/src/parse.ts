import { Link, LinksError, type ParseOptions, type Parser, Resource } from '@links/core';
import { applyBase, isRecord, readHeader, readJson, warn, withCeiling } from '@links/plugin-kit';
import { parseLinkHeader } from '@links/serializer-link-header';
import { isErrorBody } from './error-body.ts';
import { type Reading, readItems, readResource } from './read-resource.ts';

type HeaderReader = (name: string) => string | null | undefined;

function readTotal(name: string, header: HeaderReader, options?: ParseOptions): number | undefined {
  const text = header(`x-gc-${name}`) ?? header(`x-wp-${name}`);
  if (text == null) return;
  if (/^\s*\d{1,15}\s*$/.test(text)) return Number(text);
  warn(options, 'invalid', `Ignored the ${name} header: "${text}" is not a count`);
}

/** A link whose `anchor` names another resource is not the collection's (RFC 8288 3.2). Only `base` can tell. */
function readOwnLinks(header: HeaderReader, options?: ParseOptions): Link[] {
  const links = [...parseLinkHeader(header('link'), options)];
  if (options?.base === undefined) return links;
  const isOwn = (anchor: string | undefined): boolean =>
    anchor === undefined || anchor === applyBase(new Link(''), options).href;
  return links.filter((link) => isOwn(link.getText('anchor')));
}

function readBody(body: unknown, at: string, header: HeaderReader, reading: Reading): Resource {
  const { options } = reading;
  if (isRecord(body)) return readResource(body, at, reading);
  if (!Array.isArray(body))
    throw new LinksError('invalid', 'A GC body must be an object or an array', { at });
  return new Resource({
    state: {
      total: readTotal('total', header, options),
      totalPages: readTotal('totalpages', header, options),
    },
    links: readOwnLinks(header, options),
    items: readItems(body, at, reading),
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
  const status = value.status as number;
  return Object.keys(value).length === 3 && Number.isInteger(status) && status >= 100 && status < 600;
}

function readEnvelope({ body, status, headers }: Envelope, outer: HeaderReader, reading: Reading): Resource {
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
  return readBody(body ?? {}, '/body', (name) => inner.get(name) ?? outer(name), reading);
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
  const header: HeaderReader = (name) => readHeader(name, options);
  const reading: Reading = {
    options: withCeiling(options),
    isCallers: root === input,
    firstByRel: new Map(),
    placeholder: new Resource({ isPlaceholder: true }),
    declared: [],
  };
  return (
    isEnvelope(root) ? readEnvelope(root, header, reading) : readBody(root, '', header, reading)
  ) as Resource<State>;
}

/** Reads `application/json` by the GC conventions. */
export const gcParser: Parser = { mediaTypes: ['application/json'], parse: parseGc };
