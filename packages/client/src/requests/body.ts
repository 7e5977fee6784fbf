import { type Field, Resource } from '@links/core';
import { typeAmong } from '../http/headers.ts';
import { FORM_TYPE, isFormType, JSON_TYPE, MULTIPART_TYPE } from '../media-types.ts';
import { failure } from '../messages.ts';
import type { Outgoing, Session } from '../session.ts';
import type { RequestOptions } from '../types.ts';
import { fillForm, toJson } from './data.ts';
import { isBlob, isDataRecord, isFormData, isSearchParams, kindOf } from './kinds.ts';

/** The type that the caller or an action states for a body: the call's headers come first, and the client's last. */
export function statedType(session: Session, { contentType, headers }: RequestOptions): string | undefined {
  const ofClient = typeof session.headers === 'function' ? undefined : session.headers;
  return typeAmong(ofClient, { 'content-type': contentType || undefined }, headers);
}

/** Text, bytes, forms and Blobs go as they are. Data goes as JSON, unless its stated type is a form's. */
function encode(
  session: Session,
  options: RequestOptions,
  fields?: readonly Field[],
): [body?: BodyInit, defaultType?: string] {
  const { body } = options;
  const kind = kindOf(body);
  if (body == null) return [];
  if (Resource.is(body)) throw failure('invalid', 'Cannot send a Resource: pass its state, or serialize it');
  if (isBlob(body)) return [body, body.type || undefined];
  if (isFormData(body)) return [body, MULTIPART_TYPE];
  if (isSearchParams(body)) return [body, FORM_TYPE];
  if (kind === 'String' || kind === 'ArrayBuffer' || ArrayBuffer.isView(body)) return [body as BodyInit];
  const type = statedType(session, options) ?? '';
  if (isDataRecord(body) && isFormType(type)) {
    const form = /multipart/i.test(type) ? new FormData() : new URLSearchParams();
    return [fillForm(session, form, body, fields), type];
  }
  if (typeof body === 'object' && !isDataRecord(body) && kind !== 'Array')
    throw failure('invalid', `Cannot send a ${kind}: pass plain data, text, bytes, a form or a Blob`);
  return [toJson(session, body), JSON_TYPE];
}

export function takesBody(method: string): boolean {
  return method !== 'GET' && method !== 'HEAD';
}

/** A request with its body encoded. `fields` are those of the action that it submits. */
export function outgoing(
  session: Session,
  url: URL,
  options: RequestOptions,
  fields?: readonly Field[],
): Outgoing {
  const method = `${options.method ?? 'GET'}`.toUpperCase();
  const [body, type] = encode(session, options, fields);
  if (body !== undefined && !takesBody(method)) throw failure('invalid', `${method} takes no body`);
  return {
    url,
    method,
    body,
    contentType: options.contentType,
    defaults: type ? { 'content-type': type } : {},
  };
}
