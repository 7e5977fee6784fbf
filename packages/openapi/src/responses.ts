// What a route answers, in each format.
import type { DescribedRoute } from '@links/contract/description';
import { halReply, plainJsonReply, problem } from './flat-formats.ts';
import { jsonApiErrors, jsonApiReply } from './json-api.ts';
import { mapValues, type Schema, type Schemas, TEXT } from './schemas.ts';

export const JSON_API = 'application/vnd.api+json';
const HTML = 'text/html';

/** The formats whose replies have a shape. Any other is only named. */
const REPLIES = new Map<string, (route: DescribedRoute, schemas: Schemas) => Schema>([
  ['application/json', plainJsonReply],
  ['application/hal+json', halReply],
  [JSON_API, jsonApiReply],
]);

/** Each refusal that the server makes by itself: its name in the document, and what it means. */
const REFUSALS = {
  400: ['BadRequest', 'The query asks for what is not offered, or the body cannot be read.'],
  401: ['Unauthorized', 'The credentials are missing or wrong.'],
  403: ['Forbidden', 'The caller may not do this, or a form came from another origin.'],
  404: ['NotFound', 'There is no such record, or the caller may not see it.'],
  406: ['NotAcceptable', '`Accept` names no format that is served.'],
  409: [
    'Conflict',
    'The body is about another record or type, or the write breaks a key or lost to another write.',
  ],
  412: ['PreconditionFailed', 'The record has changed since the `ETag` in `If-Match`.'],
  413: ['ContentTooLarge', 'The body is too large.'],
  415: ['UnsupportedMediaType', "The body's media type is not read."],
  422: ['UnprocessableContent', 'A value breaks a rule. Each error names its field.'],
  default: ['Refusal', "Any other refusal, or the server's own fault."],
} as const;

type Refusal = keyof typeof REFUSALS;

const ETAG = { description: 'Give it as `If-Match` or `If-None-Match`.', schema: TEXT };
const LOCATION = { description: 'The address of the new record.', required: true, schema: TEXT };

/** `components.responses`. */
export function refusalResponses(formats: readonly string[], schemas: Schemas): Record<string, object> {
  const content = {
    'application/problem+json': { schema: problem(schemas) },
    ...(formats.includes(JSON_API) && { [JSON_API]: { schema: jsonApiErrors(schemas) } }),
    ...(formats.includes(HTML) && { [HTML]: {} }),
  };
  return mapValues(Object.values(REFUSALS), (description) => ({ description, content }));
}

/** Whether a request may say which version of a record it is about. No store knows when a list last changed. */
export function hasPrecondition({ method, kind }: DescribedRoute): boolean {
  return method !== 'GET' && !kind.items;
}

function refusalsOf(route: DescribedRoute, isSecured: boolean): Refusal[] {
  const { kind, action, pathVariables } = route;
  const input = !!action?.input;
  const applies: Record<Refusal, boolean> = {
    400: true,
    401: isSecured,
    403: !!action,
    404: pathVariables.length > 0 || input || !!kind.href?.required.length,
    406: true,
    409: !!action,
    412: hasPrecondition(route),
    413: input,
    415: input,
    422: input,
    default: true,
  };
  return (Object.keys(applies) as Refusal[]).filter((status) => applies[status]);
}

function successesOf(
  route: DescribedRoute,
  formats: readonly string[],
  schemas: Schemas,
): Record<string, object> {
  const { method, status, gives, items } = route;
  if (status === 204) return { 204: { description: 'Done.' } };
  const name = schemas.nameOf(items ?? (gives as NonNullable<typeof gives>));
  const content = mapValues(
    formats.map((type) => [type, REPLIES.get(type)] as const),
    (reply) => (reply ? { schema: reply(route, schemas) } : {}),
  );
  const headers = {
    ...(method !== 'PUT' && { ETag: ETAG }),
    ...(status === 201 && gives?.href && { Location: LOCATION }),
  };
  return {
    [status]: { description: items ? `A page of ${name}.` : `The ${name}.`, headers, content },
    ...(method === 'GET'
      ? { 304: { description: 'It has not changed since the `ETag` in `If-None-Match`.' } }
      : { 204: { description: 'Done, and nothing is left that the caller may see.' } }),
  };
}

export function responsesOf(
  route: DescribedRoute,
  { formats, isSecured }: { formats: readonly string[]; isSecured: boolean },
  schemas: Schemas,
): Record<string, object> {
  const redirects = route.method !== 'GET' && formats.includes(HTML);
  const refusals = refusalsOf(route, isSecured).map((status) => [
    status,
    { $ref: `#/components/responses/${REFUSALS[status][0]}` },
  ]);
  return {
    ...successesOf(route, formats, schemas),
    ...(redirects && { 303: { description: 'Done. A browser is sent on to the result.' } }),
    ...Object.fromEntries(refusals),
  };
}
