import type { Action, ParseOptions, Parser } from '@links/core';
import { checkDocument, type Identity } from './json-api.ts';
import { isRaw } from './read-body.ts';
import { readWrapped, type Values } from './read-document.ts';
import { ownValue } from './read-form.ts';
import { hasValues, warnIfNoValues } from './unread.ts';

function hasResourceObject(json: unknown): boolean {
  return typeof ownValue(ownValue(json, 'data'), 'type') === 'string';
}

/** Whether a body of JSON:API's type has its values in `data`. Flat JSON has no `data`, unless a field is so named. */
export function isWrapped(json: unknown, { fields }: Action): boolean {
  if (ownValue(json, 'data') === undefined) return false;
  return hasResourceObject(json) || !fields.some(({ name }) => name === 'data');
}

/** Whether JSON of another type is a JSON:API document. Many clients send any object as `application/json`. */
export function isUnlabelled(json: Values, action: Action, identity: Identity | undefined): boolean {
  return !hasValues(json, action) && (identity ? json.data !== undefined : hasResourceObject(json));
}

/** The resource's type is no value. A field of that name travels under another, since JSON:API reserves it. */
function withOwnType(values: Record<string, unknown>): Record<string, unknown> {
  return { ...values, type: '_type' in values ? values._type : ownValue(values._meta, 'type') };
}

/** The values in the primary data. `json` is what `body` holds. */
export function readJsonApi(
  body: unknown,
  json: unknown,
  parser: Parser,
  action: Action,
  options: ParseOptions & { identity?: Identity | undefined },
): Values {
  checkDocument(json, action, options.identity);
  // The parser would fill the primary data from a copy in `included`, which was not checked.
  const { included, ...document } = json as Values;
  const text = isRaw(body) && !included ? body : JSON.stringify(document);
  const values = readWrapped(text, parser, action, options);
  // A type and an id alone are a request to change nothing.
  const { attributes, relationships } = Object(document.data);
  if (Object.keys({ ...attributes, ...relationships }).length) warnIfNoValues(values, action, options);
  return options.identity ? withOwnType(values) : values;
}
