import { type Link, LinksError, type ParseOptions, type Parser, Resource } from '@links/core';
import {
  checkCount,
  isRecord,
  placeOf,
  readHeader,
  readJson,
  readObject,
  setOwn,
  warn,
  warnSkipped,
} from '@links/plugin-kit';
import { isScalar } from '@links/plugin-kit/internal';
import { readLinks } from '@links/serializer-hal/profile';
import { parseLinkHeader } from '@links/serializer-link-header';
import { declaredPrefixes, impliedCuries } from './known-prefixes.ts';
import { isErrorBody, isErrorSlot } from './slots.ts';

type JsonObject = Record<string, unknown>;

/** What holds for a part of one document. */
interface Reading {
  options: ParseOptions | undefined;
  /** True when the document came parsed, and so must stay as it is. */
  isCallers: boolean;
  /** What `readLinks` keeps for the whole document. */
  firstByRel: Map<string, Link>;
  /** The nested lists so far. Each becomes a resource, and `readJson` counts only objects. */
  lists: { count: number };
  /** Fills each empty slot. */
  placeholder: Resource;
  /** The known prefixes that the resources around this part declare. */
  declared: readonly string[];
}

function readItems(list: unknown[], at: string, reading: Reading): Resource[] {
  const items: Resource[] = [];
  for (const [index, item] of list.entries()) {
    const place = placeOf(at, index, reading.options);
    if (isRecord(item)) items.push(readResource(item, place, reading));
    else if (Array.isArray(item)) items.push(readCollection(item, place, reading));
    else if (item !== undefined) warnSkipped(place, 'it is not an object', reading.options);
  }
  return items;
}

function readCollection(list: unknown[], at: string, reading: Reading): Resource {
  checkCount(++reading.lists.count, reading.options);
  return new Resource({ items: readItems(list, at, reading) });
}

/** Every slot gives a resource, so that the later ones keep their index. */
function readSlot(slot: unknown, at: string, reading: Reading): Resource {
  if (isErrorSlot(slot)) return new Resource({ state: slot, isError: true });
  if (isRecord(slot)) return readResource(slot, at, reading);
  if (!Array.isArray(slot)) warnSkipped(at, 'it is not an object', reading.options);
  else if (slot.length) return readCollection(slot, at, reading);
  return reading.placeholder;
}

function readEmbedded(
  value: unknown,
  at: string,
  reading: Reading,
): Record<string, Resource | Resource[]> | undefined {
  const { options } = reading;
  const byRel = readObject(value, at, options);
  if (!byRel) return;
  const embedded: Record<string, Resource | Resource[]> = {};
  for (const [rel, slots] of Object.entries(byRel)) {
    if (slots === undefined) continue;
    const place = placeOf(at, rel, options);
    const readAt = (slot: unknown, index: number): Resource =>
      readSlot(slot, placeOf(place, index, options), reading);
    setOwn(embedded, rel, Array.isArray(slots) ? [...slots].map(readAt) : readSlot(slots, place, reading));
  }
  return embedded;
}

function readResource(body: JsonObject, at: string, reading: Reading): Resource {
  const { options, firstByRel } = reading;
  const { links, arrayRels } = readLinks(body._links, placeOf(at, '_links', options), options, firstByRel);
  const declared = declaredPrefixes(links, reading.declared);
  const inner = declared === reading.declared ? reading : { ...reading, declared };
  const embedded = readEmbedded(body._embedded, placeOf(at, '_embedded', options), inner);
  // `Resource` copies the state without its `undefined` values, so only the caller's own value is copied here.
  const state = reading.isCallers ? { ...body } : body;
  state._links = undefined;
  if (body._embedded !== undefined) state._embedded = undefined;
  const parts = { state, links, arrayRels, embedded };
  const implied = impliedCuries(links, embedded, declared);
  return new Resource(implied ? { ...parts, ...implied } : parts);
}

type HeaderReader = (name: string) => string | null | undefined;

function readTotal(name: string, header: HeaderReader, options?: ParseOptions): number | undefined {
  const text = header(`x-gc-${name}`) ?? header(`x-wp-${name}`);
  if (text == null) return;
  if (/^\s*\d{1,15}\s*$/.test(text)) return Number(text);
  warn(options, 'invalid', `Ignored the ${name} header: it is not a count`);
}

/** A link whose `anchor` names another resource is not the collection's (RFC 8288 3.2). Only `base` can tell. */
function readOwnLinks(header: HeaderReader, options?: ParseOptions): Link[] {
  const links = [...parseLinkHeader(header('link'), options)];
  return options?.base === undefined ? links : links.filter(({ attributes }) => !attributes.anchor);
}

function readBody(body: unknown, at: string, header: HeaderReader, reading: Reading): Resource {
  const { options } = reading;
  if (isRecord(body)) return readResource(body, at, reading);
  if (!Array.isArray(body))
    throw new LinksError('invalid', 'A GC body must be an object or an array', { at });
  if (body.length && body.every(isScalar))
    throw new LinksError('invalid', 'A GC collection holds objects (`jsonParser` reads a list of values)', {
      at,
    });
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
    options,
    isCallers: root === input,
    firstByRel: new Map(),
    placeholder: new Resource({ isPlaceholder: true }),
    declared: [],
    lists: { count: 0 },
  };
  return (
    isEnvelope(root) ? readEnvelope(root, header, reading) : readBody(root, '', header, reading)
  ) as Resource<State>;
}

/** Reads `application/json` by the GC conventions. */
export const gcParser: Parser = { mediaTypes: ['application/json'], parse: parseGc };
