import { type Action, LinksError } from '@links/core';
import { isRecord } from '@links/plugin-kit';
import type { Outgoing } from './session.ts';

/** Not the kit's `writeJson`, which would add 300 bytes to say where in flat values a fault is. */
function toJson(value: unknown): string {
  try {
    return JSON.stringify(value, (key, member: unknown) => {
      if (member instanceof Blob) throw new Error(`"${key}" needs multipart`);
      return member;
    });
  } catch (cause) {
    throw new LinksError('invalid', `Cannot submit: ${cause}`, { cause });
  }
}

/** A value as a form holds it: text, a `Date` or a `URL` as its text, and anything else as JSON. */
function toText(value: unknown): string {
  const json = `${toJson(value)}`;
  return json[0] === '"' ? JSON.parse(json) : json;
}

/** The request that submits values to an action at `url`. Hidden fields send their defaults, as in a form. */
export function submission(action: Action, url: URL, given?: object): Outgoing {
  const { method, fields, contentType = 'application/json' } = action;
  const hidden = fields.filter(({ type }) => type === 'hidden').map(({ name, value }) => [name, value]);
  if (!given && !hidden.length) return { url, method };
  if (!isRecord(given ?? {})) throw new LinksError('invalid', 'The values must be a plain object');
  const values = { ...Object.fromEntries(hidden), ...given };
  const isQuery = method === 'GET' || method === 'HEAD';
  if (!isQuery && !/form-(?:data|urlencoded)/i.test(contentType))
    return { url, method, body: toJson(values), contentType };

  const isMultipart = !isQuery && /multipart/i.test(contentType);
  const form = isQuery ? url.searchParams : isMultipart ? new FormData() : new URLSearchParams();
  for (const [name, list] of Object.entries(values)) {
    form.delete(name);
    // As in a form, a list repeats its name, and a box that is not ticked sends nothing.
    if (list === false && fields.some((field) => field.name === name && field.type === 'checkbox')) continue;
    for (const value of [list].flat().filter((member) => member != null)) {
      form.append(name, (isMultipart && value instanceof Blob ? value : toText(value)) as string);
    }
  }
  return isQuery
    ? { url, method }
    : { url, method, body: form, contentType: isMultipart ? undefined : contentType };
}
