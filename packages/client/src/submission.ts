import { type Action, LinksError } from '@links/core';
import { writeJson } from '@links/plugin-kit';
import type { Outgoing } from './session.ts';

/** Values as a form has them: lists repeat their name, and an unticked box sends nothing. */
function formEntries(action: Action, values: object): [name: string, value: string | Blob][] {
  const isUnticked = (name: string, value: unknown): boolean =>
    value === false && action.fields.some((field) => field.name === name && field.type === 'checkbox');
  return Object.entries(values).flatMap(([name, given]) =>
    [given]
      .flat()
      .filter((value) => value != null && !isUnticked(name, value))
      .map((value): [string, string | Blob] => {
        if (value instanceof Blob) return [name, value];
        const json = writeJson(value);
        return [name, json[0] === '"' ? JSON.parse(json) : json];
      }),
  );
}

/** The request that submits values to an action at `url`. Hidden fields send their defaults, as in a form. */
export function submission(action: Action, url: URL, given?: object): Outgoing {
  const { method, fields, contentType = 'application/json' } = action;
  const hidden = fields.filter(({ type }) => type === 'hidden').map(({ name, value }) => [name, value]);
  if (!given && !hidden.length) return { url, method };
  if (given && Symbol.iterator in Object(given))
    throw new LinksError('invalid', 'The values must be a plain object');
  const values = { ...Object.fromEntries(hidden), ...given };
  const isQuery = method === 'GET' || method === 'HEAD';

  if (!isQuery && /^multipart\/form-data/i.test(contentType)) {
    const body = new FormData();
    for (const [name, value] of formEntries(action, values)) body.append(name, value);
    return { url, method, body };
  }
  if (
    Object.values(values)
      .flat()
      .some((value) => value instanceof Blob)
  ) {
    throw new LinksError('invalid', `Action "${action.name}" takes no file: it is not multipart`);
  }
  if (!isQuery && !/urlencoded/i.test(contentType))
    return { url, method, body: writeJson(values), contentType };

  const form = new URLSearchParams(formEntries(action, values) as string[][]);
  if (!isQuery) return { url, method, body: `${form}`, contentType };
  for (const name of form.keys()) if (url.searchParams.has(name)) url.searchParams.delete(name);
  url.search = [url.search, `${form}`].filter(Boolean).join('&');
  return { url, method };
}
