import {
  type Action,
  type DecodeOptions,
  type LinkSource,
  LinksError,
  type ParseOptions,
  type Parser,
  type Resource,
} from '@links/core';
import { isRecord } from '@links/plugin-kit';
import { convertValues, groupBy, mediaTypeOf } from '@links/plugin-kit/internal';
import { queryOf } from '@links/plugin-kit/urls';
import { rangesOf } from '../replies/negotiate.ts';
import { type AnyRequest, blameRequest, findRequestHref, headerOf, notesOn, refuse } from '../request.ts';
import { checkOrigin, isFormType, type OriginOptions, typeOf } from './origin.ts';
import { isRaw, MAX_BYTES, readContent } from './read-bytes.ts';
import {
  checkContentType,
  documentsOf,
  hrefsOf,
  parserFor,
  readDocument,
  type Values,
} from './read-document.ts';
import { checkNames, type Entries, readForm } from './read-form.ts';

/** Options of `readValues` and `readBody`. */
export interface ReadValuesOptions extends OriginOptions, Pick<ParseOptions, 'maxDepth' | 'onWarning'> {
  /** Formats whose documents may be submitted too. What one embeds for a field with a `relation` gives its id. */
  parsers?: readonly Parser[] | undefined;
  /** The record that a body must be about, in a format whose bodies name one. Default: the action's. */
  identity?: DecodeOptions['identity'];
  /** The record's links. A body that gives a relation only by other links than these is refused. Default: none. */
  links?: LinkSource | undefined;
  /** Relations that the action has no field for. A body may only repeat their `links`. Default: none. */
  fixed?: readonly string[] | undefined;
  /** The largest body to accept. Default: 1 MiB. */
  maxBytes?: number | undefined;
}

type About = Pick<ReadValuesOptions, 'identity' | 'links' | 'fixed'>;

/** A request's body that has arrived, and is not judged yet. */
export interface RequestBody {
  /** The parser whose media type the body has. */
  readonly parser: Parser | undefined;
  /** What `readValues` gives or throws, with no wait. */
  values(action: Action, options?: About): Record<string, unknown>;
  /** The `self` hrefs of the records that the body embeds under a relation. None in a format with a `decode`. */
  selvesOf(relation: string): string[];
  /** Likewise, the hrefs of the body's own links of a relation. */
  linksOf(relation: string): string[];
}

interface Reader {
  (action: Action, about: About): Values;
  documents?: () => Resource[];
}

const MERGE_PATCH = 'application/merge-patch+json';

function pickFields(values: Values, { fields, isOpen }: Action): Values {
  const byName = groupBy(fields, ({ name }) => name);
  const isTaken = (name: string): boolean => byName.get(name)?.some(({ readOnly }) => !readOnly) ?? !!isOpen;
  return Object.fromEntries(Object.entries(values).filter(([name]) => isTaken(name)));
}

function queryReader(query: URLSearchParams): Reader {
  // A query has other parameters too, such as those of paging.
  return (action) => pickFields(convertValues(action, query), { ...action, isOpen: false } as Action);
}

function formReader(request: AnyRequest, entries: Entries): Reader {
  const groups = groupBy(entries, ([name]) => name);
  const typed = Object.fromEntries(
    [...groups].map(([name, group]) => [name, group.map(([, entry]) => entry)]),
  );
  // By `getAll`, the kit tells a form from a plain object.
  const form = Object.assign(entries, { getAll: (name: string) => typed[name] });
  return (action) => {
    notesOn(request).submitted = { action, typed };
    checkNames([...groups.keys()], action);
    const partial = request.method === 'PATCH' || action.method === 'PATCH';
    return convertValues(action, form, { partial });
  };
}

/** A merge patch names some of an object's members, which a route that did not ask for one would store in place of all. */
function checkUnmerged(values: Values): void {
  const name = Object.keys(values).find((each) => isRecord(values[each]));
  if (name !== undefined)
    refuse(`Objects are not merged: send the whole of "${name}", as application/json`, {
      status: 415,
      header: 'Content-Type',
    });
}

function documentReader(request: AnyRequest, body: unknown, options: ReadValuesOptions): Reader {
  const { parsers = [], maxBytes = MAX_BYTES, maxDepth, onWarning } = options;
  const type = typeOf(request);
  const headers = { get: (name: string) => headerOf(request, name.toLowerCase()) ?? null };
  const reading = { maxBytes, maxDepth, onWarning, headers, url: findRequestHref(request) };
  const read: Reader = (action, { identity, links, fixed }) => {
    const isDue = identity && request.method !== 'DELETE' && parserFor(type, parsers)?.decode;
    if (isEmpty(body) && !isDue) return {};
    const values = readDocument(body, type, parsers, action, { ...reading, identity, links, fixed });
    if (type === MERGE_PATCH && mediaTypeOf(action.contentType) !== type)
      checkUnmerged(pickFields(values, action));
    return values;
  };
  read.documents = () => documentsOf(body, type, parsers, { maxBytes, maxDepth, headers });
  return read;
}

function isEmpty(body: unknown): boolean {
  return isRaw(body) && !body.length;
}

async function readerFor(request: AnyRequest, options: ReadValuesOptions): Promise<Reader> {
  const { method } = request;
  const query = (): URLSearchParams => queryOf(findRequestHref(request) ?? '');
  if (method === 'GET' || method === 'HEAD') return queryReader(query());
  const body = await readContent(request, options.maxBytes ?? MAX_BYTES);
  checkOrigin(request, options, !isEmpty(body));
  // HAL-FORMS sends a DELETE's values in the query.
  if (method === 'DELETE' && isEmpty(body) && query().size) return queryReader(query());
  const contentType = headerOf(request, 'content-type') ?? '';
  if (isFormType(typeOf(request)))
    return formReader(request, await readForm(body, contentType).catch(blameRequest));
  if (!isEmpty(body)) checkContentType(contentType, options.parsers ?? []);
  return documentReader(request, body, options);
}

/** By the time of the reply a write is done, so one whose sender could read no reply is refused first. */
function checkAccept(request: AnyRequest, parsers: readonly Parser[]): void {
  const named = rangesOf(headerOf(request, 'accept')).filter(
    ({ type, weight }) => weight && !type.endsWith('/*'),
  );
  const refused = named.filter(
    ({ type, parameters }) => parserFor(type, parsers)?.acceptsParameters?.(parameters) === false,
  );
  if (named.length && refused.length === named.length)
    refuse('The parameters in Accept are not supported: ask without them', { status: 406, header: 'Accept' });
}

/**
 * The first half of `readValues`: it waits for the body, so that a slow sender holds no transaction open.
 *
 * @example
 * const body = await readBody(request, { parsers });
 * await inTransaction(async () => save(parseValues(action, body.values(action))));
 */
export async function readBody(request: AnyRequest, options: ReadValuesOptions = {}): Promise<RequestBody> {
  const { parsers = [] } = options;
  if (!request?.headers)
    throw new LinksError('invalid', 'Give a request: for a parsed body, use parseValues');
  if (!Array.isArray(parsers) || !parsers.every((each) => each?.mediaTypes && each.parse))
    throw new LinksError('invalid', 'parsers must be a list of Parsers');
  const read = await readerFor(request, options);
  let parsed: Resource[] | undefined;
  const documents = (): Resource[] => (parsed ??= read.documents?.() ?? []);
  return {
    parser: parserFor(typeOf(request), parsers),
    linksOf: (relation) => documents().flatMap((document) => hrefsOf(document, relation)),
    selvesOf(relation) {
      const copies = documents().flatMap((document) => document.getEmbedded(relation));
      return [...new Set(copies.flatMap((copy) => copy.getLink('self')?.href ?? []))];
    },
    values(action, about = {}) {
      const {
        identity = options.identity ?? action?.identity,
        links = options.links,
        fixed = options.fixed,
      } = about;
      if (!action?.fields) throw new LinksError('invalid', 'The values are read for an Action');
      if (identity && typeof identity.type !== 'string')
        throw new LinksError('invalid', 'identity must be { type, id? }');
      if (identity) checkAccept(request, parsers);
      try {
        return pickFields(read(action, { identity, links, fixed }), action);
      } catch (error) {
        blameRequest(error);
      }
    },
  };
}

/**
 * The values that a request submits for an action's writable fields, whether as JSON, as a form or in a query. It
 * takes a request of Fetch, node:http, Express or Fastify, whether or not their middleware has read the body. The text
 * of a form or a query gets its field's type; JSON stays as it is.
 *
 * No value is checked: pass the result to `parseValues`, and store what that gives. Pass an error to `refusalOf`.
 */
export async function readValues(
  request: AnyRequest,
  action: Action,
  options?: ReadValuesOptions,
): Promise<Record<string, unknown>> {
  return (await readBody(request, options)).values(action);
}
