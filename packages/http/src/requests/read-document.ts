// A body that is no form: flat JSON, or a document of one of the caller's formats.
import {
  type Action,
  type DecodeOptions,
  type Field,
  type LinkSource,
  LinksError,
  type Parser,
  Resource,
  relKey,
} from '@links/core';
import { isRecord, isReference, ownValue, readJson, writeJson } from '@links/plugin-kit';
import { groupBy, mediaTypeOf } from '@links/plugin-kit/internal';
import { parse } from 'content-type';
import { refuse } from '../request.ts';
import { isUntyped } from './origin.ts';
import { isRaw } from './read-bytes.ts';

export type Values = Record<string, unknown>;
type Options = DecodeOptions & { links?: LinkSource | undefined; fixed?: readonly string[] | undefined };
type Text = string | Uint8Array;

const UNSUPPORTED = { status: 415, header: 'Content-Type' };

/** Plain JSON is always flat, whatever a parser would take out of a reply. */
export function parserFor(type: string, parsers: readonly Parser[]): Parser | undefined {
  if (type === 'application/json') return;
  return parsers.find(({ mediaTypes }) => mediaTypes.some((own) => mediaTypeOf(own) === type));
}

function isJsonType(type: string): boolean {
  return type === 'application/json' || type.endsWith('+json');
}

function readsJson({ mediaTypes }: Parser): boolean {
  return mediaTypes.some((own) => isJsonType(mediaTypeOf(own)));
}

export function checkContentType(contentType: string, parsers: readonly Parser[]): void {
  const type = mediaTypeOf(contentType);
  const parser = parserFor(type, parsers);
  if (!parser && !isJsonType(type) && !isUntyped(type))
    refuse('The Content-Type is not supported: send JSON or a form', UNSUPPORTED);
  // Many clients add a `charset` unasked.
  const { charset: _, ...others } = parse(contentType).parameters;
  if (parser?.acceptsParameters?.(others) === false)
    refuse(`The parameters of the Content-Type are not supported: send ${type} without them`, UNSUPPORTED);
}

/** Once parsed, an integer that was rounded cannot be told from a double such as `1e21`. */
function hasRoundedInteger(value: unknown): boolean {
  if (typeof value === 'object' && value) return Object.values(value).some(hasRoundedInteger);
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** A parser takes text, also where middleware has parsed it. */
function textOf(body: unknown, options: DecodeOptions): Text {
  if (isRaw(body)) return body;
  if (hasRoundedInteger(readJson(body, options)))
    refuse("This server's JSON parser rounds integers past 2^53: send such a number as text", {
      status: 400,
    });
  return writeJson(body);
}

function readFlat(text: Text, type: string, options: DecodeOptions): Values {
  try {
    const json = readJson(text, options);
    if (isRecord(json)) return json;
    throw new LinksError('invalid', 'The body of the request must be a JSON object', { at: '' });
  } catch (cause) {
    if ((cause as LinksError).code !== 'syntax' || !isUntyped(type)) throw cause;
    const message = 'The body is not JSON, and has no Content-Type that says what it is: send JSON or a form';
    throw new LinksError('syntax', message, { cause, fault: UNSUPPORTED });
  }
}

/** A bare placeholder is a member that is cleared. */
function isCleared(resource: Resource): boolean {
  return resource.isPlaceholder && !isReference(resource);
}

/** A resource with no id stays whole, to be refused. */
function idOf(resource: Resource): unknown {
  return isCleared(resource) ? null : (resource.state.id ?? resource.state);
}

/** Many formats write one resource and a list of one alike, so the field says which it is. */
function idsOf(value: Resource | readonly Resource[], isMany?: boolean): unknown {
  const ids = [value].flat().map(idOf);
  const isOne = isMany ? Resource.is(value) && isCleared(value) : ids.length === 1;
  return isOne ? ids[0] : ids;
}

/** A document's state and what it embeds: ids for a field that is a relation, and else the whole values. */
function valuesOf(root: Resource, { fields }: Action, parser: Parser): Values {
  // A format with references may share one resource among very many places.
  const known = new Map<Resource, Values>();

  function wholeOf(resource: Resource): Values | null {
    if (isCleared(resource)) return null;
    const values = known.get(resource) ?? membersOf(resource, []);
    known.set(resource, values);
    return values;
  }

  function membersOf(resource: Resource, own: readonly Field[]): Values {
    const { embedded, curies, state } = resource;
    const source = parser.sourceOf?.(resource);
    const fieldOf = (rel: string): Field | undefined =>
      own.find(({ name }) => name === rel) ??
      own.find(({ name }) => relKey(name, curies) === relKey(rel, curies));
    const spellings = groupBy(Object.keys(embedded), (rel) => fieldOf(rel)?.name ?? rel);
    const members = [...spellings].map(([name, [rel, other]]) => {
      if (other !== undefined) refuse(`The body has both "${rel}" and "${other}": give one`, { status: 400 });
      const value = embedded[rel] as Resource | readonly Resource[];
      const relation = fieldOf(rel)?.relation;
      if (relation) return [name, idsOf(value, relation.isMany)];
      // A parser may take a value's own members for links, as it does JSON-LD's `@id`.
      return [name, ownValue(source, rel) ?? (Resource.is(value) ? wholeOf(value) : value.map(wholeOf))];
    });
    return { ...Object.fromEntries(members), ...state };
  }

  return membersOf(root, fields);
}

/** Were a malformed part skipped, a shorter list would replace the stored one. */
function refusePart({ code, message, at }: LinksError): never {
  throw new LinksError(code, message.replace(/^(?:Skipped|Left out) /, 'Cannot accept '), { at });
}

function hasValues(values: Values, { fields }: Action): boolean {
  return fields.some(({ name, readOnly }) => !readOnly && Object.hasOwn(values, name));
}

/** A flat body may have a field whose name the format takes for its own, such as `title`. It is a value all the same. */
function withTaken(state: Values, root: Resource, json: unknown, { fields }: Action): Values {
  // A value that came from within a member, such as `data`, shows that the members are the format's own.
  const isNested = ({ name }: Field) =>
    Object.hasOwn(root.state, name) && writeJson([root.state[name]]) !== writeJson([ownValue(json, name)]);
  const members = fields
    .map(({ name }) => [name, ownValue(json, name)] as const)
    .filter(([, value]) => value !== undefined);
  const isFlat = members.some(([name]) => Object.hasOwn(state, name)) && !fields.some(isNested);
  return isFlat ? { ...Object.fromEntries(members), ...state } : state;
}

function readMembers(
  text: Text,
  type: string,
  parsers: readonly Parser[],
  action: Action,
  options: DecodeOptions,
): Values {
  const parser = parserFor(type, parsers);
  const onWarning = (warning: LinksError): never => {
    options.onWarning?.(warning);
    return refusePart(warning);
  };
  const strict = { ...options, onWarning };
  if (parser?.decode) return parser.decode(text, action, strict) ?? readFlat(text, type, options);
  if (parser) {
    // Clients also send flat JSON under the type of the format that they read.
    const root = parser.parse(text, strict);
    const state = valuesOf(root, action, parser);
    if (hasValues(state, action))
      return isJsonType(type) ? withTaken(state, root, readJson(text, options), action) : state;
    return isJsonType(type) ? readFlat(text, type, options) : refuseAsUnread(action);
  }
  const flat = readFlat(text, type, options);
  if (hasValues(flat, action)) return flat;
  // And many send any document as `application/json`.
  for (const { decode } of parsers.filter(readsJson)) {
    const values = decode?.(text, action, strict);
    if (values) return values;
  }
  return flat;
}

function refuseAsUnread({ fields }: Action): never {
  const names = fields.filter(({ readOnly }) => !readOnly).map(({ name }) => name);
  const cure = 'send them flat, or in a format that this server reads';
  const message = names.length
    ? `The body has none of the action's fields (${names.join(', ')}): ${cure}`
    : 'The action takes no values: send no body';
  refuse(message, { status: 400 });
}

/** The links or records that a JSON body has for a relation beside its fields: under its name, or in a list with its `rel`. */
function targetsIn(body: Values, name: string, { fields }: Action): unknown[] {
  const isName = (rel: unknown): boolean => typeof rel === 'string' && relKey(rel) === relKey(name);
  const hasRel = (link: unknown): boolean => [ownValue(link, 'rel')].flat().some(isName);
  return Object.entries(body)
    .filter(([key]) => !fields.some((field) => field.name === key))
    .flatMap(([, member]) =>
      Array.isArray(member)
        ? member.filter(hasRel)
        : Object.keys(isRecord(member) ? member : {})
            .filter(isName)
            .flatMap((rel) => ownValue(member, rel) ?? []),
    );
}

export function hrefsOf(resource: Resource | undefined, name: string): string[] {
  return resource?.getLinksByRel(name).map(({ href }) => href) ?? [];
}

/** The server's `own` may have been sent under a `base`. */
function isSameHref(href: unknown, own: string): boolean {
  return href === own || (own.startsWith('/') && `${href}`.endsWith(own));
}

/** No id is read from an href. So a relation that is given only by links must have those that it has now. */
function checkLinks(
  text: Text,
  parser: Parser | undefined,
  action: Action,
  unnamed: string[],
  options: Options,
): void {
  const isJson = !parser || readsJson(parser);
  const json = isJson ? Object(readJson(text, options)) : {};
  // Only its parser knows how a format spells a link. JSON for a `decode` need not be a document that it parses.
  const document = isJson && parser?.decode ? undefined : parser?.parse(text, options);
  const current = new Resource({ links: options.links });
  for (const name of unnamed) {
    const isFixed = options.fixed?.includes(name);
    // A record with an id may be the embedded copy of a reply that is sent back.
    const hrefOf = (target: unknown) =>
      ownValue(target, 'href') ?? (isFixed ? [] : (ownValue(target, 'id') ?? []));
    const hrefs = [...hrefsOf(document, name), ...targetsIn(json, name, action).flatMap(hrefOf)];
    const known = hrefsOf(current, name);
    const isAsItIs =
      hrefs.every((href) => known.some((own) => isSameHref(href, own))) &&
      known.every((own) => hrefs.some((href) => isSameHref(href, own)));
    const isGiven = hrefs.length || document?.arrayRels.includes(name);
    if (!isGiven || isAsItIs) continue;
    const message = isFixed
      ? `This action cannot change the link "${name}": leave it out`
      : `The body has "${name}" only as a link, or within another member: give its id, as a member of that name`;
    refuse(message, { status: 400 });
  }
}

/** A body as each format with no `decode` reads it. Many send any document as `application/json`. */
export function documentsOf(
  body: unknown,
  type: string,
  parsers: readonly Parser[],
  options: DecodeOptions,
): Resource[] {
  const own = parserFor(type, parsers);
  return (own ? [own] : parsers.filter(readsJson)).flatMap((parser) => {
    try {
      return parser.decode ? [] : parser.parse(textOf(body, options), options);
    } catch (error) {
      // It is no document of that format. What is wrong with it as a body, `readDocument` says.
      if (LinksError.is(error)) return [];
      throw error;
    }
  });
}

/** All that a body submits. One of which nothing would be read must not pass for a request to change nothing. */
export function readDocument(
  body: unknown,
  type: string,
  parsers: readonly Parser[],
  action: Action,
  options: Options,
): Values {
  const text = textOf(body, options);
  const values = readMembers(text, type, parsers, action, options);
  const relations = action.fields.filter(({ relation }) => relation).map(({ name }) => name);
  const unnamed = [...relations, ...(options.fixed ?? [])].filter((name) => !Object.hasOwn(values, name));
  if (unnamed.length) checkLinks(text, parserFor(type, parsers), action, unnamed, options);
  const isRead = hasValues(values, action) || (action.isOpen && !action.fields.length);
  return isRead || !Object.keys(values).length ? values : refuseAsUnread(action);
}
