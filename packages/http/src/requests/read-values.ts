import { type Action, LinksError, type ParseOptions, type Parser } from '@links/core';
import { readJson, warn } from '@links/plugin-kit';
import { essenceOf } from '../media-type.ts';
import { headerOf, type NodeRequest } from '../request.ts';
import { blameRequest, faultOf } from './fault.ts';
import { checkDocument, checkParameters, type Identity, JSON_API, withOwnType } from './json-api.ts';
import { pickValues } from './pick-values.ts';
import { isRaw, readBody } from './read-body.ts';
import { hasValues, readDocument, readFlatJson } from './read-document.ts';
import { isFormType, readForm } from './read-form.ts';

/** Options of `readValues`. */
export interface ReadValuesOptions extends Pick<ParseOptions, 'maxBytes' | 'maxDepth' | 'onWarning'> {
  /**
   * Formats whose documents may be submitted too, such as a Collection+JSON template. The state has the values,
   * and an embedded resource stands for its `id`, as in a JSON:API relationship.
   */
  parsers?: readonly Parser[] | undefined;
  /** The type and id that a JSON:API body must have. Other bodies name no resource, and are not judged by it. */
  identity?: Identity | undefined;
}

/** A request's body, and what it is to be read by. */
interface Content {
  body: unknown;
  contentType: string;
  header(name: string): string | undefined;
  parser: Parser | undefined;
}

function parserFor(type: string, { parsers = [], identity }: ReadValuesOptions): Parser | undefined {
  if (!Array.isArray(parsers) || !parsers.every((each) => each?.mediaTypes && each.parse))
    throw new LinksError('invalid', 'parsers must be a list of Parsers');
  if (type === 'application/json') return;
  const parser = parsers.find(({ mediaTypes }: Parser) => mediaTypes.some((own) => essenceOf(own) === type));
  if (identity && type === JSON_API && !parser)
    throw new LinksError('invalid', 'To read a JSON:API body, give readValues parsers: [jsonApiParser]');
  return parser;
}

function readPlain({ body, contentType }: Content, action: Action, options: ParseOptions): object {
  let json: object;
  try {
    json = readFlatJson(body, options);
  } catch (error) {
    if ((error as LinksError).code !== 'syntax' || /[/+]json$/.test(essenceOf(contentType))) throw error;
    const message = 'The Content-Type is not supported, and the body is not JSON: send JSON or a form';
    throw faultOf('syntax', message, { status: 415, header: 'Content-Type' }, error);
  }
  if (action.fields.length && Object.keys(json).length && !hasValues(json, action))
    warn(
      options,
      'missing',
      "The body has none of the action's fields: if a format wraps them, give its parser",
    );
  return json;
}

async function readContent(content: Content, action: Action, options: ReadValuesOptions): Promise<object> {
  const { body, contentType, parser } = content;
  if (isFormType(contentType)) return readForm(body, contentType);
  const isJsonApi = essenceOf(contentType) === JSON_API;
  if (isJsonApi) checkParameters(contentType, parser);
  const reading = { ...options, headers: { get: (name: string) => content.header(name) ?? null } };
  if (!parser) return readPlain(content, action, reading);
  if (isJsonApi) checkDocument(readJson(body, reading), action, options.identity);
  // A parser takes text, also where middleware has parsed it.
  const text = isRaw(body) ? body : JSON.stringify(readJson(body, reading));
  const values = readDocument(text, parser, action, reading);
  return isJsonApi && options.identity ? withOwnType(values) : values;
}

function queryOf({ url = '' }: Request | NodeRequest): URLSearchParams {
  return new URLSearchParams(/^[^?#]*(\?[^#]*)/.exec(url)?.[1]);
}

async function readSubmission(
  request: Request | NodeRequest,
  action: Action,
  options: ReadValuesOptions,
): Promise<object> {
  const { method } = request;
  if (method === 'GET' || method === 'HEAD') return queryOf(request);
  const body = await readBody(request, options);
  const header = (name: string): string | undefined => headerOf(request, name.toLowerCase());
  const contentType = header('content-type') ?? '';
  const type = essenceOf(contentType);
  if (isRaw(body) && !body.length) {
    // HAL-FORMS sends a DELETE's values in the query.
    if (method === 'DELETE' && queryOf(request).size) return queryOf(request);
    const isDocumentDue = options.identity && type === JSON_API && method !== 'DELETE';
    if (!isFormType(type) && !isDocumentDue) return {};
  }
  const content = { body, contentType, header, parser: parserFor(type, options) };
  return readContent(content, action, options).catch(blameRequest);
}

/**
 * The values that a request submits for an action's writable fields, whether as JSON, as a form or in a query. It
 * takes a request of Fetch, node:http, Express or Fastify, whether or not their middleware has read the body. Text
 * for a number or a checkbox becomes a number or a boolean; JSON that is not text stays as it is.
 *
 * No value is checked: pass the result to `parseValues`, and store what that gives. Pass an error to `refusalOf`.
 */
export async function readValues(
  request: Request | NodeRequest,
  action: Action,
  options?: ReadValuesOptions,
): Promise<Record<string, unknown>> {
  if (!request?.headers || !action?.fields)
    throw new LinksError(
      'invalid',
      'readValues takes a request and an Action: for a parsed body, use parseValues',
    );
  if (options?.identity && typeof options.identity.type !== 'string')
    throw new LinksError('invalid', 'identity must be { type, id? }');
  return pickValues(action, await readSubmission(request, action, options ?? {}), request.method);
}
