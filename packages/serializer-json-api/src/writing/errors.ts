import type { Action, Problem, Resource, SerializeOptions } from '@links/core';
import { isRecord, pointerTo, setOwn, toJsonData, writeJson } from '@links/plugin-kit';
import { hasKeys } from '@links/plugin-kit/internal';
import type { JsonApiDocument, Members } from '../document.ts';
import { idTextOf } from '../identity-map.ts';
import { relationOf } from '../names.ts';
import { Writing } from './writing.ts';

const TEXTS = ['id', 'status', 'code', 'title', 'detail'];
const OBJECTS = ['links', 'source'];

/** An error object. A status of 404 becomes text, and a member that JSON:API does not define goes into `meta`. */
function writeError(given: unknown, writing: Writing): Members {
  if (!isRecord(given)) return { detail: typeof given === 'string' ? given : writeJson(given) };
  const error: Members = {};
  const others: Members = isRecord(given.meta) ? { ...given.meta } : {};
  for (const [name, value] of Object.entries(given)) {
    if (TEXTS.includes(name) && idTextOf(value) !== undefined) error[name] = `${value}`;
    else if (OBJECTS.includes(name) && isRecord(value)) error[name] = value;
    else if (name !== 'meta' || !isRecord(value)) setOwn(others, name, value);
  }
  if (hasKeys(others)) error.meta = writing.metaOf(others, 'an error');
  return error;
}

function isError(value: unknown): value is Error {
  return Object.prototype.toString.call(value) === '[object Error]' && !('toJSON' in (value as Error));
}

export function writeErrors(errors: unknown[], writing: Writing): Members[] {
  const withMessages = errors.map((error) => (isError(error) ? { detail: error.message } : error));
  return (toJsonData(withMessages, '/errors') as unknown[]).map((error) => writeError(error, writing));
}

/** Where a request has the value of a field. A dotted name is a path, unless the form has a field of that name. */
function sourceOf(name: string, form: Action | undefined): Members {
  if (name && form?.method === 'GET') return { parameter: name };
  if (!name || name === 'id') return { pointer: name ? '/data/id' : '/data' };
  const fieldOf = (wanted: unknown) => form?.fields.find((field) => field.name === wanted);
  const path = fieldOf(name) ? [name] : name.split('.');
  const field = fieldOf(path[0]);
  if (field && relationOf(field)) return { pointer: pointerTo('/data/relationships', path[0] as string) };
  return { pointer: path.reduce(pointerTo, '/data/attributes') };
}

function errorOf(violation: unknown, form: Action | undefined): Members {
  if (!isRecord(violation)) return { detail: violation };
  const { field, rule, message, ...others } = violation;
  const source = typeof field === 'string' ? sourceOf(field, form) : undefined;
  return { code: rule, detail: message, source, ...others };
}

/** A refusal as an error document: an error for each violation, or else one for the problem. */
export function writeRefusal(
  { problem, page }: { problem: Problem; page: Resource<object> },
  options?: SerializeOptions,
): JsonApiDocument {
  const { errors: violations, parameter, pointer, header, detail, ...shared } = problem;
  const hasSource = (parameter ?? pointer ?? header) !== undefined;
  const errors = [violations ?? []].flat().map((violation) => errorOf(violation, page.actions[0]));
  if (!errors.length || hasSource || detail)
    errors.push({ detail, source: hasSource ? { parameter, pointer, header } : undefined });
  const written = writeErrors(
    errors.map((error) => ({ ...shared, ...error })),
    new Writing(page, options),
  );
  // The official schema takes no error twice.
  return { errors: [...new Map(written.map((error) => [writeJson(error), error])).values()] };
}
