// A visit as plain JSON data. It holds the resource itself, so what later parsers do cannot change it.

import { Action, Curies, Link, LocalizedText, Resource, type ResourceInit } from '@links/core';
import { isRecord, setOwn } from '@links/plugin-kit';
import { kindOf } from '@links/plugin-kit/internal';
import { PAGING_HEADERS } from '@links/plugin-kit/paging';
import { addressOf } from './address.ts';
import { failure, httpUrl } from './errors.ts';
import { bytesOfBinary, type HeaderMap, mergeHeaders, parserFor } from './headers.ts';
import { type Received, sourceOf, type VisitData } from './open.ts';
import type { Reply } from './retry.ts';
import { CURSOR_HEADER } from './signs.ts';
import { type Session, trustAfter } from './transport.ts';
import type { Snapshot } from './types.ts';

/** What every version has. Stored copies exist, so a version only gains members. */
export interface Stored extends Snapshot {
  url: string;
  /** `null` for none. */
  address?: string | null;
  trusted: string[];
  reply: {
    url: string;
    method: string;
    status: number;
    headers: HeaderMap;
    body: string;
    /** For a body that is not UTF-8. */
    isBase64: boolean;
    /** The request's body, only where an action builds on it. */
    sent?: string;
    /** The body's text, where only the migration of version 1 could decode it. */
    text?: string;
  };
}

export interface Version2 extends Stored {
  flags: Pick<VisitData, 'isEmbedded' | 'hasInferredNext' | 'unseen' | 'keys'>;
  /** Each resource once, after those that it embeds. The last is the visit's. */
  resources: unknown[];
}

const KEPT_HEADERS = ['content-type', 'content-location', 'location', 'link', 'etag', 'last-modified'];
/** A multiple of three, so that no piece of base64 but the last is padded. */
const BASE64_PIECE = 3 * 1024;

function mapValues(record: object, change: (value: unknown) => unknown): Record<string, unknown> {
  const changed: Record<string, unknown> = {};
  for (const key of Object.keys(record)) {
    const value = change((record as Record<string, unknown>)[key]);
    if (value !== undefined) setOwn(changed, key, value);
  }
  return changed;
}

/** In the result, each array begins with what it stands for, since JSON has no bigint, infinity, link or shared resource. */
function packResources({ reply, resource: root, isEmbedded }: VisitData): unknown[] {
  const indexes = new Map<Resource, number>();
  // Not by recursion: a chain of related resources may be longer than the stack is deep.
  for (const stack = [root]; stack.length; ) {
    const resource = stack.pop() as Resource;
    if (indexes.has(resource)) continue;
    const pending = Object.values(resource.embedded)
      .flat()
      .filter((child) => !indexes.has(child));
    if (!pending.length) indexes.set(resource, indexes.size);
    else for (const each of [resource, ...pending]) stack.push(each);
  }

  function pack(value: unknown): unknown {
    if (typeof value === 'bigint') return ['bigint', `${value}`];
    if (typeof value === 'number' && !Number.isFinite(value)) return ['number', `${value}`];
    if (typeof value !== 'object' || !value) return value;
    if (Array.isArray(value)) return ['list', value.map(pack)];
    if (Resource.is(value)) return ['resource', indexes.get(value)];
    if (Link.is(value)) return ['link', mapValues(value, pack)];
    if (Action.is(value)) return ['action', mapValues(value, pack)];
    if (LocalizedText.is(value)) return ['text', { ...value }];
    if (value instanceof Date) return value.toJSON();
    if (isRecord(value)) return mapValues(value, pack);
    throw failure('invalid', `Cannot store a ${kindOf(value)}: a parser must give JSON data`);
  }

  return [...indexes.keys()].map((resource) => {
    const { state, links, inheritedCuries } = resource;
    const { identity, fieldset, unread, partial } = resource.shape ?? {};
    // What a PUT must put back. That of the reply's own resource is in the body.
    const source = (isEmbedded || resource !== root) && sourceOf(reply, resource);
    const changed = Object.entries(source || {}).filter(([key, value]) => state[key] !== value);
    const shape = { identity, fieldset, unread, partial, client: changed[0] && Object.fromEntries(changed) };
    const parts = { ...resource, links: links.links, shape, curies: inheritedCuries?.prefixes };
    return mapValues(parts, (part) =>
      part === false || (Array.isArray(part) && !part.length) ? undefined : pack(part),
    );
  });
}

function unpackResources(packed: unknown[]): Resource {
  const resources: Resource[] = [];
  const makers: Record<string, (data: never) => unknown> = {
    bigint: BigInt,
    number: Number,
    link: ({ href, rels, attributes }: Link) => new Link(href, rels, attributes),
    action: (parts: Action) => new Action(parts),
    text: ({ value, language }: LocalizedText) => new LocalizedText(value, language),
    resource: (index: number) => resources[index],
  };

  function unpack(value: unknown): unknown {
    if (typeof value !== 'object' || !value) return value;
    if (!Array.isArray(value)) return mapValues(value, unpack);
    const [kind, data] = value;
    return kind === 'list' ? data.map(unpack) : (makers[kind] as (data: unknown) => unknown)(unpack(data));
  }

  for (const each of packed) {
    const parts = unpack(each) as ResourceInit & { isCollection: boolean; curies?: Record<string, string> };
    const items = parts.isCollection ? (parts.embedded?.item as Resource[]) : undefined;
    resources.push(
      new Resource({ ...parts, items, inheritedCuries: parts.curies && new Curies(parts.curies) }),
    );
  }
  return resources.pop() as Resource;
}

function storeBody({ bytes }: Reply): { body: string; isBase64: boolean } {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (!text.includes('\ufffd')) return { body: text, isBase64: false };
  let body = '';
  for (let start = 0; start < bytes.length; start += BASE64_PIECE)
    body += btoa(String.fromCharCode(...bytes.subarray(start, start + BASE64_PIECE)));
  return { body, isBase64: true };
}

export function snapshotOf(visit: VisitData): Version2 {
  const { reply, resource, url, isEmbedded = false, hasInferredNext = false } = visit;
  const { request, status } = reply;
  const isRead = ([name]: [string, string]): boolean =>
    KEPT_HEADERS.includes(name) || PAGING_HEADERS.includes(name) || CURSOR_HEADER.test(name);
  const headers = Object.fromEntries([...reply.headers].filter(isRead));
  const stored: Stored['reply'] = {
    url: reply.url,
    method: request.method,
    status,
    headers,
    ...storeBody(reply),
  };
  if (typeof request.body === 'string' && resource.actions.some(({ attributes }) => attributes.merge))
    stored.sent = request.body;
  if (reply.text) stored.text = reply.text;
  return {
    version: 2,
    url,
    address: addressOf(visit) ?? null,
    trusted: [...trustAfter(request)],
    reply: stored,
    flags: { isEmbedded, hasInferredNext, unseen: visit.unseen ?? [], keys: visit.keys ?? [] },
    resources: packResources(visit),
  };
}

export function restoreReply(session: Session, stored: Stored): Received {
  const { url, method, status, body, isBase64, sent, text } = stored.reply;
  const trusted = stored.trusted.map((origin) => httpUrl(origin).origin);
  const request = { url: httpUrl(url), method, body: sent, headers: {}, trusted, isRestored: true };
  const headers = new Headers(mergeHeaders(stored.reply.headers));
  const bytes = isBase64 ? bytesOfBinary(atob(body)) : new TextEncoder().encode(body);
  return { session, request, url, status, headers, bytes, text, parser: parserFor(session.parsers, headers) };
}

export function restoreVersion2(reply: Received, { url, address, flags, resources }: Version2): VisitData {
  return { ...flags, reply, url, address: address ?? undefined, resource: unpackResources(resources) };
}
