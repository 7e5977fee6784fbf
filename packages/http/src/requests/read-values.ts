import { type Action, LinksError, type ParseOptions, type Parser } from '@links/core';
import { readJson } from '@links/plugin-kit';
import { essenceOf } from '../media-type.ts';
import { headerOf, type NodeRequest } from '../request.ts';
import { blameRequest, faultOf } from './fault.ts';
import { checkAccept, checkContentType, type Identity, JSON_API } from './json-api.ts';
import { pickValues } from './pick-values.ts';
import { isRaw, readBody } from './read-body.ts';
import { readDocument, readFlatJson, type Values } from './read-document.ts';
import { isFormType, isJsonText, readForm } from './read-form.ts';
import { isUnlabelled, isWrapped, readJsonApi } from './read-json-api.ts';
import { warnIfNoValues } from './unread.ts';

/** Options of `readValues`. */
export interface ReadValuesOptions extends Pick<ParseOptions, 'maxBytes' | 'maxDepth' | 'onWarning'> {
  /**
   * Formats whose documents may be submitted too, such as a Collection+JSON template. The state has the values,
   * and an embedded resource stands for its `id`, as in a JSON:API relationship.
   */
  parsers?: readonly Parser[] | undefined;
  /**
   * The type and id that a JSON:API body must have. Other bodies name no resource, and are not judged by it. With
   * it, a write that accepts only JSON:API with an unknown extension is refused too.
   */
  identity?: Identity | undefined;
}

/** A request's body, and what it is to be read by. */
interface Content {
  body: unknown;
  contentType: string;
  header(name: string): string | undefined;
  parser: Parser | undefined;
}

function findParser(type: string, { parsers = [] }: ReadValuesOptions): Parser | undefined {
  if (!Array.isArray(parsers) || !parsers.every((each) => each?.mediaTypes && each.parse))
    throw new LinksError('invalid', 'parsers must be a list of Parsers');
  if (type === 'application/json') return;
  return parsers.find(({ mediaTypes }: Parser) => mediaTypes.some((own) => essenceOf(own) === type));
}

function parserFor(type: string, options: ReadValuesOptions): Parser | undefined {
  const parser = findParser(type, options);
  if (options.identity && type === JSON_API && !parser)
    throw new LinksError('invalid', 'To read a JSON:API body, give readValues parsers: [jsonApiParser]');
  return parser;
}

function readObject({ body, contentType }: Content, options: ParseOptions): Values {
  try {
    return readFlatJson(body, options);
  } catch (error) {
    if ((error as LinksError).code !== 'syntax' || /[/+]json$/.test(essenceOf(contentType))) throw error;
    const message = 'The Content-Type is not supported, and the body is not JSON: send JSON or a form';
    throw faultOf('syntax', message, { status: 415, header: 'Content-Type' }, error);
  }
}

/** A body whose type is that of no parser. */
function readPlain(content: Content, action: Action, options: ReadValuesOptions): Values {
  const json = readObject(content, options);
  const parser = findParser(JSON_API, options);
  if (parser && isUnlabelled(json, action, options.identity))
    return readJsonApi(content.body, json, parser, action, options);
  if (Object.keys(json).length)
    warnIfNoValues(json, action, options, 'if a format wraps them, give its parser');
  return json;
}

async function readContent(content: Content, action: Action, options: ReadValuesOptions): Promise<object> {
  const { body, contentType, parser } = content;
  if (isFormType(contentType)) {
    const form = await readForm(body, contentType);
    // Any other form may lack them all: that is how a page unticks its boxes.
    if (isJsonText(form)) warnIfNoValues({}, action, options, 'send JSON as application/json, not as a form');
    return form;
  }
  const isJsonApi = essenceOf(contentType) === JSON_API;
  if (isJsonApi) checkContentType(contentType, parser);
  const reading = { ...options, headers: { get: (name: string) => content.header(name) ?? null } };
  if (!parser) return readPlain(content, action, reading);
  if (isJsonApi) {
    const json = readJson(body, reading);
    if (options.identity || isWrapped(json, action)) return readJsonApi(body, json, parser, action, reading);
  }
  // A parser takes text, also where middleware has parsed it.
  return readDocument(isRaw(body) ? body : JSON.stringify(readJson(body, reading)), parser, action, reading);
}

function queryOf({ url = '' }: Request | NodeRequest): URLSearchParams {
  return new URLSearchParams(/^[^?#]*(\?[^#]*)/.exec(`${url}`)?.[1]);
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
  if (options.identity) checkAccept(header('accept'), findParser(JSON_API, options));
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
