import { type Action, LinksError, type Submission } from '@links/core';
import { ownValue, toJsonData, writeJson } from '@links/plugin-kit';
import { inputTypeOf, takesList } from '@links/plugin-kit/forms';

type Values = Readonly<Record<string, unknown>>;

const QUERY_METHODS = ['GET', 'HEAD', 'DELETE'];

/** The types that values can be sent as. */
const KNOWN_TYPE =
  /^(?:[^;]*[/+]json|application\/x-www-form-urlencoded|multipart\/form-data|text\/uri-list)\s*(?:;|$)/i;

/** As in a form, a list repeats its name, and a box that is not ticked sends nothing. */
function queryOf({ fields }: Action, values: Values): URLSearchParams {
  const boxes = new Set(fields.filter((field) => inputTypeOf(field) === 'checkbox').map(({ name }) => name));
  const query = new URLSearchParams();
  for (const [name, given] of Object.entries(toJsonData(values) as Values)) {
    if (given === false && boxes.has(name)) continue;
    for (const value of [given].flat()) {
      if (value !== null) query.append(name, typeof value === 'string' ? value : writeJson(value));
    }
  }
  return query;
}

/** The values with each lone choice of several in a list, or `undefined` when there is none. */
function withLists({ fields }: Action, values: Values): Values | undefined {
  const isLone = (name: string): boolean => ownValue(values, name) != null && !Array.isArray(values[name]);
  const lone = fields.filter((field) => field.choices && takesList(field) && isLone(field.name));
  if (lone.length)
    return { ...values, ...Object.fromEntries(lone.map(({ name }) => [name, [values[name]]])) };
}

/** RFC 2483, which Spring Data REST takes for an association. */
function uriListOf(values: Values): string {
  const lines = Object.entries(toJsonData(values) as Values).flatMap(([name, given]) =>
    [given ?? []].flat().map((uri) => {
      if (typeof uri === 'string' && !/[\r\n]/.test(uri)) return uri;
      throw new LinksError('invalid', `Cannot submit "${name}": text/uri-list holds only URIs`);
    }),
  );
  return lines.filter(Boolean).join('\r\n');
}

/** Spring lists every type that it accepts, with commas between. With none that we know, the specification says JSON. */
function bodyTypeOf(contentType: string): string {
  const types = contentType.split(',').map((type) => type.trim());
  return types.find((type) => KNOWN_TYPE.test(type)) ?? 'application/json';
}

function encodeBody(action: Action, values: Values): Submission | undefined {
  const contentType = action.contentType && bodyTypeOf(action.contentType);
  if (contentType && /^text\/uri-list/i.test(contentType)) return { body: uriListOf(values), contentType };
  const body = withLists(action, values);
  if (contentType !== action.contentType) return { body: body ?? values, contentType };
  return body && { body };
}

/** Where HAL-FORMS differs from flat values: a DELETE's values go in the query, a read's replace the target's, and choices are lists. */
export function encode(action: Action, values: Values): Submission | undefined {
  if (!QUERY_METHODS.includes(action.method)) return encodeBody(action, values);
  // With no word from here, a DELETE would have `{}` as its body.
  if (!Object.keys(values).length) return action.method === 'DELETE' ? {} : undefined;
  // A query that the caller's variables fill in is not the target's to lose.
  const hasQueryVariables = /\{[?&]|^[^?]*\?.*\{/.test(action.href ?? '');
  if (!hasQueryVariables) return { query: queryOf(action, values) };
}
