// From a call's options to a request: its query and its body.
import { Resource } from '@links/core';
import { pointerTo, writeJson } from '@links/plugin-kit';
import { checkData, groupBy, kindOf } from '@links/plugin-kit/internal';
import { withQuery } from '@links/plugin-kit/urls';
import { failure } from './errors.ts';
import { type HeaderMap, JSON_TYPE, mergeHeaders } from './headers.ts';
import type { ClientOptions, RequestOptions } from './types.ts';

/** One request, before its credentials are chosen. */
export interface Outgoing {
  url: URL;
  method: string;
  body?: BodyInit | undefined;
  /** The headers of this one call. */
  headers: HeaderMap;
  /** Headers that give way to the client's and the call's. */
  defaults?: HeaderMap;
  /** The origins that get credentials. There are none once a stranger has chosen the way. */
  trusted: readonly string[];
  /** Whether it throws rather than go without the caller's credentials. */
  needsCredentials?: boolean;
  /** Whether caches must ask the server. */
  revalidates?: boolean;
  /** Whether it comes from a snapshot, which keeps only its method and URL. */
  isRestored?: boolean;
  /** The write whose redirect led here. The server may have acted on it. */
  after?: Outgoing | undefined;
}

export function isWrite(method: string): boolean {
  return method !== 'GET' && method !== 'HEAD';
}

export function isFormType(contentType = ''): boolean {
  return /form-(?:data|urlencoded)/i.test(contentType);
}

function toJson(data: unknown, at = ''): string {
  // Writing comes first, since it refuses a cycle.
  const json = writeJson(data, at);
  checkData(data, at);
  return json;
}

/** A value as a form or a query holds it: text, a `Date` or a `URL` as its text, and anything else as JSON. */
function toText(value: unknown, name: string): string {
  const json = toJson(value, pointerTo('', name));
  return json.startsWith('"') ? JSON.parse(json) : json;
}

/** As in HTML, a list repeats its name, and `null` sends nothing. */
function listed(value: unknown): unknown[] {
  return [value].flat().filter((member) => member != null);
}

/** A form's entries by name, with a list for a name that repeats. */
export function entriesOf(form: FormData | URLSearchParams): Record<string, unknown> {
  const entries = [...groupBy<[string, unknown], string>(form, ([name]) => name)];
  return Object.fromEntries(
    entries.map(([name, own]) => [name, own[1] ? own.map(([, value]) => value) : own[0][1]]),
  );
}

/** A URL with the `query` option laid over it. */
export function laidOver(url: URL, query: object | undefined, method: string): URL {
  if (!query) return url;
  const values = kindOf(query) === 'URLSearchParams' ? entriesOf(query as URLSearchParams) : query;
  if (kindOf(values) !== 'Object') throw failure('invalid', 'query must be an object or URLSearchParams');
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  const changes = given.map(([name, value]) => {
    const members = listed(value);
    if (isWrite(method) && value && !members.length)
      throw failure('invalid', `"${name}" is an empty list, so the ${method} would have no such filter`);
    if (members.some((member) => Number.isInteger(member) && !Number.isSafeInteger(member)))
      throw failure('invalid', `"${name}" is past 2^53, so it may be rounded: pass a bigint`);
    return [name, members.map((member) => toText(member, name))];
  });
  return new URL(withQuery(url, Object.fromEntries(changes)));
}

function toForm(values: object, isMultipart: boolean, method: string): BodyInit {
  const form = isMultipart ? new FormData() : new URLSearchParams();
  for (const [name, list] of Object.entries(values)) {
    if (method === 'PATCH' && list !== undefined && !listed(list).length)
      throw failure(
        'invalid',
        `A form cannot say that "${name}" is empty, so the PATCH would leave it: send JSON`,
      );
    for (const value of listed(list))
      form.append(name, isMultipart && kindOf(value) === 'Blob' ? (value as string) : toText(value, name));
  }
  return form;
}

/** Text, bytes, forms and Blobs go as they are. Data goes as JSON, unless its stated type is a form's. */
function encode(body: unknown, method: string, statedType = ''): [body: BodyInit, defaultType?: string] {
  const kind = kindOf(body);
  if (Resource.is(body)) throw failure('invalid', 'Cannot send a Resource: pass its state, or serialize it');
  if (kind === 'Blob') return [body as Blob, (body as Blob).type];
  if (kind === 'URLSearchParams') return [body as BodyInit, 'application/x-www-form-urlencoded'];
  if (/^(?:String|ArrayBuffer|FormData)$/.test(kind) || ArrayBuffer.isView(body)) return [body as BodyInit];
  if (kind === 'Object' && isFormType(statedType))
    return [toForm(body as object, /multipart/i.test(statedType), method)];
  return [toJson(body), JSON_TYPE];
}

export function outgoing(
  client: ClientOptions,
  trusted: readonly string[],
  target: URL,
  call: RequestOptions,
): Outgoing {
  const method = `${call.method ?? 'GET'}`.toUpperCase();
  const headers = mergeHeaders({ 'content-type': call.contentType || undefined }, call.headers);
  const request = { url: laidOver(target, call.query, method), method, headers, trusted };
  if (call.body == null) return request;
  if (!isWrite(method)) throw failure('invalid', `${method} takes no body`);
  const [body, type] = encode(call.body, method, mergeHeaders(client.headers, headers)['content-type']);
  return { ...request, body, defaults: type ? { 'content-type': type } : {} };
}
