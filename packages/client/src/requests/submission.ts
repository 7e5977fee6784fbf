import type { Action, Field, Parser, Submission } from '@links/core';
import { isRecord } from '@links/plugin-kit';
import { inputTypeOf, isOption } from '@links/plugin-kit/forms';
import { groupBy } from '../group-by.ts';
import { mergeHeaders } from '../http/headers.ts';
import { jsonOrText } from '../http/status.ts';
import { isFormType, JSON_TYPE, listsType, mediaTypeOf } from '../media-types.ts';
import { failure } from '../messages.ts';
import type { Outgoing, Session } from '../session.ts';
import type { SubmitOptions } from '../types.ts';
import type { Place } from '../visit/place.ts';
import { outgoing, takesBody } from './body.ts';
import { fillForm } from './data.ts';
import { formValues } from './form-values.ts';
import { isFormData } from './kinds.ts';
import { overlaidQuery } from './query.ts';

type Values = Record<string, unknown>;

/** STAC: the action's values are changes to the body of the request before. */
export function mergesBody(action: Action): boolean {
  return action.attributes.merge === true;
}

/** As in a form: an option sends its value only if it is ticked, and fields of one name all send theirs. */
function defaultsOf(fields: readonly Field[], allDefaults?: boolean): [string, unknown][] {
  const hasDefault = (field: Field): unknown =>
    isOption(field) ? field.attributes?.checked : field.value !== undefined;
  const sending = fields.filter(
    (field) => inputTypeOf(field) === 'hidden' || (allDefaults && hasDefault(field)),
  );
  return [...groupBy(sending, ({ name }) => name)].map(([name, namesakes]) => [
    name,
    namesakes.length > 1 ? namesakes.flatMap(({ value }) => value ?? []) : namesakes[0]?.value,
  ]);
}

/** What is sent: hidden fields always send their defaults. `undefined` when there is nothing at all. */
function valuesOf(place: Place, action: Action, given?: object, allDefaults?: boolean): Values | undefined {
  const { fields, method, contentType } = action;
  const own = isFormData(given)
    ? formValues(given, fields, takesBody(method) && !isFormType(contentType))
    : given;
  if (!isRecord(own ?? {})) throw failure('invalid', 'The values must be a plain object or a FormData');
  const defaults = defaultsOf(fields, allDefaults);
  const sent = mergesBody(action) && jsonOrText(place.reply.sent ?? '');
  const earlier = isRecord(sent) ? sent : undefined;
  if (own || earlier || defaults.length) return { ...earlier, ...Object.fromEntries(defaults), ...own };
}

/** The parser that lists the action's type, else the one that read the resource. */
function encoderFor({ session, parser }: Place, { contentType }: Action): Parser | undefined {
  return session.parsers.find((each) => each.encode && listsType(each, mediaTypeOf(contentType))) ?? parser;
}

/** With no word from its format, an action takes flat values: in the query for GET, else as the body. */
function encodeFlat(session: Session, { method, fields }: Action, url: URL, values?: Values): Submission {
  if (takesBody(method) || !values) return { body: values };
  const added = fillForm(session, new URLSearchParams(), values, fields);
  return { query: overlaidQuery(url, `${added}`, Object.keys(values)) };
}

/** The request that submits values to an action at `target`. */
export function submission(
  place: Place,
  action: Action,
  target: URL,
  given: object | undefined,
  options: SubmitOptions,
): Outgoing {
  const { session } = place;
  const values = valuesOf(place, action, given, options.defaults);
  const encoded =
    encoderFor(place, action)?.encode?.(action, values ?? {}) ?? encodeFlat(session, action, target, values);
  const { query, body } = encoded;
  const url = new URL(target);
  if (query != null) url.search = `${query}`;
  const method = encoded.method ?? action.method;
  const contentType = encoded.contentType ?? action.contentType ?? (isRecord(body) ? JSON_TYPE : undefined);
  // A PATCH leaves alone what it does not send, so there a box that is not ticked says so.
  const fields = method === 'PATCH' ? [] : action.fields;
  const request = outgoing(session, url, { method, body, contentType, headers: options.headers }, fields);
  // STAC: the headers that an action asks for. The caller's own come before them.
  const { headers } = action.attributes;
  return {
    ...request,
    defaults: mergeHeaders(request.defaults, isRecord(headers) ? (headers as HeadersInit) : {}),
  };
}
