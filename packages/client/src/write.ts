// The calls that change something: `put`, `patch`, `post`, `delete` and `submit`.
import { type Action, type Field, Link, LinksError, Resource } from '@links/core';
import { isRecord, ownValue, setOwn, writeJson } from '@links/plugin-kit';
import { inputTypeOf, isOption } from '@links/plugin-kit/forms';
import { convertForm, groupBy, kindOf, mediaTypeOf } from '@links/plugin-kit/internal';
import { addressOf, addressOfReply, isDestructive, ownUrl, placeAfter } from './address.ts';
import { failure, jsonOrText, lacking } from './errors.ts';
import { isJsonType, JSON_TYPE, mergeHeaders, parserListing } from './headers.ts';
import { isList, mayBeList } from './lists.ts';
import { open, recordOf, requestFrom, sourceOf, type VisitData } from './open.ts';
import { urlOf } from './relations.ts';
import { entriesOf, isFormType, isWrite, laidOver, type Outgoing } from './request.ts';
import type { RequestOptions, SubmitOptions, WriteOptions } from './types.ts';

type Values = Readonly<Record<string, unknown>>;

/** How JSON:API, OData, SCIM, FHIR and Spring, among others, ask for only some members. */
const PROJECTION = /[?&](?:_|\$|%24|excluded)?(?:fields|select|attributes|elements|projection)(?:=|\[|%5B)/i;

/** Whether a reply's ETag is about what is at this URL: the one that answered, bar its query, or the one that it names. */
function isTagOf({ reply, address }: VisitData, { href }: URL): boolean {
  const isNamed = href === address && reply.headers.has('content-location');
  return isNamed || href === reply.url || href === reply.url.replace(/\?.*/s, '');
}

/** A request from a visit, with the `If-Match` that is due. */
function guarded(visit: VisitData, url: URL, call: RequestOptions & WriteOptions): Outgoing {
  const { reply, isEmbedded } = visit;
  const request = requestFrom(visit, url, call);
  const etag = !isEmbedded && reply.headers.get('etag');
  if (call.ifMatch && !etag) {
    const cure =
      isEmbedded || reply.request.method !== 'GET' ? 'refresh the visit first' : 'the server gave none';
    throw failure('missing', `No ETag for ifMatch at ${visit.url}: ${cure}`);
  }
  if (etag && (call.ifMatch ?? (request.method === 'PUT' && isTagOf(visit, url) && etag.startsWith('"'))))
    request.headers['if-match'] ??= etag;
  return request;
}

/** `body`, and each part of `source` that the parser kept out of `state`, unless `body` has a key of its own there. */
function withOmitted(body: Values, source: Values, state: Values): Values {
  const whole = { ...body };
  for (const [key, original] of Object.entries(source)) {
    const given = ownValue(body, key);
    const shown = ownValue(state, key);
    if (shown === undefined && !Object.hasOwn(body, key)) setOwn(whole, key, original);
    else if (shown !== original && isRecord(original) && isRecord(shown) && isRecord(given))
      setOwn(whole, key, withOmitted(given, original, shown));
  }
  return whole;
}

function namesOf({ reply, resource }: VisitData): string[] {
  return Object.keys({ ...sourceOf(reply, resource), ...resource.state });
}

/**
 * What the reply to a write does not show of the record, as a mere acknowledgement does not. `known` are the members
 * that were read before. One that was only sent may be write-only, so it counts only where none is shown.
 */
export function unseenIn(reply: VisitData, body: unknown, known: string[] = []): string[] {
  const shown = new Set(namesOf(reply));
  const sent = isRecord(body) ? Object.keys(body).filter((name) => body[name] !== undefined) : [];
  const showsSome = sent.some((name) => shown.has(name) && name !== 'id');
  return [...new Set([...known, ...(showsSome ? [] : sent)])].filter((name) => !shown.has(name));
}

/** The body of a PUT, which must erase nothing that was read. */
function wholeBody(visit: VisitData, body: object): object {
  const { reply, resource, isEmbedded, url } = visit;
  const { parser, bytes, text, headers, request } = reply;
  if (PROJECTION.test(reply.url))
    throw failure(
      'missing',
      `${reply.url} asked for only some members, so a PUT would erase the others: get them all`,
    );
  const unseen = recordOf(visit) ? (visit.unseen ?? []) : Object.keys(resource.state);
  const lost = unseen.find((name) => !Object.hasOwn(body, name));
  if (lost !== undefined)
    throw failure(
      'missing',
      `The reply from ${url} is not the whole record, so a PUT would erase "${lost}": send that too, or refresh first`,
    );
  if (isEmbedded || (!bytes.length && request.method !== 'HEAD'))
    return withOmitted(body as Values, sourceOf(reply, resource) ?? {}, resource.state);
  const isObject = isJsonType(headers.get('content-type'))
    ? /^[^["\w]*\{/.test(text ?? new TextDecoder().decode(bytes))
    : Object.keys(resource.state).length > 0;
  if (!parser || !isObject)
    throw failure(
      'invalid',
      `The body of ${url} was not read as an object, so a PUT takes text, bytes or a list`,
    );
  // A snapshot does not hold its document twice, so a restored one is read again.
  const source = parser.sourceOf?.(request.isRestored ? parser.parse(text ?? bytes, { headers }) : resource);
  return withOmitted(body as Values, source ?? {}, resource.state);
}

/** Whether the visit's format takes a body for a document with none of its values, or without a member of the record. */
function isMisread(visit: VisitData, body: unknown): boolean {
  const { parser } = visit.reply;
  if (!parser || !isRecord(body)) return false;
  let read: Resource;
  try {
    read = parser.parse(writeJson(body));
  } catch {
    // The server too will refuse what is no document at all.
    return false;
  }
  const values = { ...read.embedded, ...read.state };
  const record = recordOf(visit);
  const isLost = (name: string): boolean =>
    ownValue(body, name) !== undefined && !Object.hasOwn(values, name);
  return Object.keys(record ?? {}).some(isLost) || (!parser.decode && !Object.keys(values).length);
}

/**
 * A request to the resource's own URL. Data goes as `application/json`, since most servers of HAL and the like read
 * nothing else. One that refuses it, as JSON:API's must, is asked again in the type that the resource came in,
 * unless the data would mean less as that type.
 */
export async function write(
  visit: VisitData,
  method: string,
  given: string | object | undefined,
  options: WriteOptions = {},
): Promise<VisitData> {
  const { session, headers } = visit.reply;
  const url = ownUrl(visit, method);
  // What is sent is what `toJSON` gives, so the omitted members go into that.
  const data = Object(given).toJSON?.() ?? given;
  const isData = method === 'PUT' && kindOf(data) === 'Object' && !Resource.is(data);
  const body = isData ? wholeBody(visit, data) : given;
  const request = guarded(visit, url, { ...options, method, body });
  const ownType = mediaTypeOf(headers.get('content-type'));
  const reached = await open(session, request, options.signal).catch((error) => {
    const wasOurChoice = request.defaults?.['content-type'] === JSON_TYPE && !request.headers['content-type'];
    if (!(LinksError.is(error) && error.status === 415 && wasOurChoice && ownType.endsWith('+json')))
      throw error;
    if (isMisread(visit, isData ? body : data))
      throw failure(
        'lossy',
        `${url} takes no plain JSON, and as ${ownType} the data would be lost: send a document of that format`,
      );
    return open(
      session,
      { ...request, headers: { ...request.headers, 'content-type': ownType } },
      options.signal,
    );
  });
  const isOfList = isList(visit) || (Array.isArray(data) && method === 'PUT' && mayBeList(visit));
  if (method === 'POST' || method === 'DELETE' || isOfList)
    return { ...reached, address: addressOfReply(reached, url), unseen: unseenIn(reached, data) };
  const stays = (name: string): boolean =>
    method === 'PUT' ? ownValue(body, name) !== undefined : ownValue(data, name) !== null;
  const unseen = unseenIn(reached, data, [...namesOf(visit), ...(visit.unseen ?? [])].filter(stays));
  return { ...reached, ...placeAfter(visit, data, reached, url.href), unseen };
}

function actionOf({ resource, url }: VisitData, chosen: string | Action): Action {
  const action = typeof chosen === 'string' ? resource.getAction(chosen) : chosen;
  if (action?.fields) return action;
  if (typeof chosen !== 'string')
    throw failure('invalid', 'The action must be an Action, or the name of one');
  throw failure(
    'missing',
    lacking(
      `action "${chosen}"`,
      url,
      resource.actions.map(({ name }) => name),
    ),
  );
}

/**
 * As in a form: an option sends its value only if it is ticked, and fields of one name all send theirs. A field with
 * no value of its own has that of the `record`.
 */
function defaultsOf(fields: readonly Field[], withVisible: boolean, record?: Values): Values {
  const sends = (field: Field): unknown =>
    inputTypeOf(field) === 'hidden' || (withVisible && (!isOption(field) || field.attributes?.checked));
  const entries = [...groupBy(fields.filter(sends), ({ name }) => name)].map(([name, namesakes]) => {
    const value = namesakes.length > 1 ? namesakes.flatMap(({ value }) => value ?? []) : namesakes[0].value;
    const current = ownValue(record, name);
    return [name, (value === undefined || value === '') && current !== undefined ? current : value];
  });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** A form's entries in their fields' types. Where they go on as a form, their text stays as it was typed. */
function formValues(action: Action, form: FormData, staysText: boolean): Values {
  const texts = Object.entries(entriesOf(form)).filter(
    ([name]) => staysText && typeof form.get(name) === 'string',
  );
  // A control that was emptied, or a box that is not ticked, must not fall back to its default.
  const boxes = action.fields.filter((field) => inputTypeOf(field) === 'checkbox').map(({ name }) => name);
  const blanks = [...form.keys(), ...boxes].map((name) => [name, undefined]);
  return { ...Object.fromEntries(blanks), ...convertForm(action, form), ...Object.fromEntries(texts) };
}

/** The request that submits values to an action, and its target. */
export function submission(
  visit: VisitData,
  action: Action,
  given: object | undefined,
  options: SubmitOptions,
): [Outgoing, URL] {
  const { session, parser, request: earlier } = visit.reply;
  const { fields, method, attributes } = action;
  // An action with no href goes to `self`, unless that may be a parent's or a list's.
  const needsAddress = visit.isEmbedded || (isDestructive(method) && !visit.address);
  const href = action.href ?? (needsAddress ? undefined : visit.resource.getLink('self')?.href);
  let url =
    href === undefined
      ? ownUrl(visit, method)
      : urlOf(visit, new Link(href), options.variables, isDestructive(method));

  const isFlatForm = !isWrite(method) || isFormType(action.contentType);
  const own = kindOf(given) === 'FormData' ? formValues(action, given as FormData, isFlatForm) : given;
  if (!isRecord(own ?? {})) throw failure('invalid', 'The values must be a plain object or a FormData');
  const replacesRecord = method === 'PUT' && (action.href === undefined || url.href === addressOf(visit));
  const record = (replacesRecord && recordOf(visit)) || {};
  // An action that names no field, as in plain JSON, would erase the members that its caller does not name.
  const known = fields.length ? fields : Object.keys(record).map((name) => ({ name }));
  const defaults = defaultsOf(known, options.defaults ?? method === 'PUT', record);
  // STAC: the action's values are changes to the body of the request before.
  const before = attributes.merge === true && jsonOrText(`${earlier.body}`);
  const values: Record<string, unknown> = { ...(isRecord(before) && before), ...defaults, ...own };

  const encoder =
    parserListing(
      session.parsers.filter(({ encode }) => encode),
      action.contentType,
    ) ?? parser;
  const encoded = encoder?.encode?.(action, values);
  // A form's box that is not ticked sends nothing. But a PATCH leaves alone what it does not send.
  if (!encoded && isFlatForm && method !== 'PATCH')
    for (const field of fields)
      if (inputTypeOf(field) === 'checkbox' && values[field.name] === false) values[field.name] = null;
  // A form has no null, but a blank stands for it where the field says so.
  if (!encoded && isFormType(action.contentType))
    for (const { name, nullable } of fields) if (nullable && values[name] === null) values[name] = '';
  const hasValues = own || Object.keys(values).length > 0;
  const body = encoded ? encoded.body : isWrite(method) && hasValues ? values : undefined;
  if (!encoded && !isWrite(method)) url = laidOver(url, values, method);
  // A target's query may be what names the record, so a write keeps it.
  if (encoded?.query != null && isWrite(method))
    url = laidOver(url, new URLSearchParams(encoded.query), method);
  else if (encoded?.query != null) url.search = `${encoded.query}`;
  const contentType = encoded?.contentType ?? action.contentType ?? (isRecord(body) ? JSON_TYPE : undefined);
  const request = guarded(visit, url, { ...options, method: encoded?.method ?? method, body, contentType });
  // STAC: the headers that an action asks for. The caller's own come before them.
  if (isRecord(attributes.headers)) request.defaults = mergeHeaders(request.defaults, attributes.headers);
  return [request, url];
}

export async function submit(
  visit: VisitData,
  chosen: string | Action,
  values?: object,
  options: SubmitOptions = {},
): Promise<VisitData> {
  const [request, url] = submission(visit, actionOf(visit, chosen), values, options);
  const reached = await open(visit.reply.session, request, options.signal);
  const unseen = isWrite(request.method) ? unseenIn(reached, values) : undefined;
  return { ...reached, address: addressOfReply(reached, url), unseen };
}
