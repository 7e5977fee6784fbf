import { type Action, LinksError, type ParseOptions, type Parser, Resource } from '@links/core';
import { isRecord, pointerTo, readJson } from '@links/plugin-kit';
import { hasValues, warnIfNoValues } from './unread.ts';

export type Values = Record<string, unknown>;

/** Each costs an Error, and a stranger can send millions. */
const MAX_WARNINGS = 1000;

export function readFlatJson(body: unknown, options: ParseOptions): Values {
  const json = readJson(body, options);
  if (isRecord(json)) return json;
  throw new LinksError('invalid', 'The body of the request must be a JSON object', { at: '' });
}

/** A placeholder with no id is a relationship that is cleared. Any other resource stays whole, to be refused. */
function idOf({ state, isPlaceholder }: Resource): unknown {
  return state.id ?? (isPlaceholder ? null : state);
}

function valuesIn({ state, embedded }: Resource): Values {
  const related = Object.entries(embedded).map(([rel, value]) => [
    rel,
    Resource.is(value) ? idOf(value) : value.map(idOf),
  ]);
  return { ...Object.fromEntries(related), ...state };
}

/** A parser skips a malformed member, and the shorter list would then replace the stored one. */
function checkWholeLists({ embedded }: Resource, warnings: LinksError[], { fields }: Action): void {
  const lists = fields.filter(({ name, readOnly }) => !readOnly && Object.hasOwn(embedded, name));
  for (const { at } of warnings) {
    const list = /^(.*)\/\d+$/s.exec(`${at}`)?.[1];
    if (list && lists.some(({ name }) => list.endsWith(pointerTo('', name))))
      throw new LinksError('invalid', `${at} is malformed, and its list must be sent whole`, { at });
  }
}

function flatValues(body: string | Uint8Array, action: Action, options: ParseOptions): Values | undefined {
  try {
    const json = readFlatJson(body, options);
    return hasValues(json, action) ? json : undefined;
  } catch {
    return;
  }
}

/** The options for a parser, which also gather its warnings. */
function gathering(warnings: LinksError[], options: ParseOptions): ParseOptions {
  const onWarning = (warning: LinksError): void => {
    if (warnings.push(warning) > MAX_WARNINGS)
      throw new LinksError('limit', `The body has more than ${MAX_WARNINGS} parts that cannot be read`);
    options.onWarning?.(warning);
  };
  return { ...options, onWarning };
}

/** The state of a document that cannot be flat JSON, and the ids of what it embeds. */
export function readWrapped(
  body: string | Uint8Array,
  parser: Parser,
  action: Action,
  options: ParseOptions,
): Values {
  const warnings: LinksError[] = [];
  const resource = parser.parse(body, gathering(warnings, options));
  checkWholeLists(resource, warnings, action);
  return valuesIn(resource);
}

/**
 * The state of a format's own document, and the ids of what it embeds. Clients also send flat JSON under the type
 * of the format that they read, which is then no document of it.
 */
export function readDocument(
  body: string | Uint8Array,
  parser: Parser,
  action: Action,
  options: ParseOptions,
): Values {
  const warnings: LinksError[] = [];
  let resource: Resource;
  try {
    resource = parser.parse(body, gathering(warnings, options));
  } catch (error) {
    const json = flatValues(body, action, options);
    if (!json) throw error;
    return json;
  }
  checkWholeLists(resource, warnings, action);
  const own = valuesIn(resource);
  const values = hasValues(own, action) ? own : (flatValues(body, action, options) ?? own);
  if (resource.links.size) warnIfNoValues(values, action, options, 'a link is no value, so send an id');
  else if (Object.keys(values).length) warnIfNoValues(values, action, options);
  return values;
}
