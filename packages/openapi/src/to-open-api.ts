import { type DescribedRoute, describeKinds, type Member, routesOf } from '@links/contract/description';
import { LinksError } from '@links/core';
import { toJsonData } from '@links/plugin-kit';
import { groupBy } from '@links/plugin-kit/internal';
import { jsonApiBody } from './json-api.ts';
import { type Parameter, pathOf, pathParameters, patternOf, queryParameters } from './parameters.ts';
import { hasPrecondition, JSON_API, refusalResponses, responsesOf } from './responses.ts';
import { freeName, pascalCase, type Schema, Schemas, TEXT } from './schemas.ts';

/** An object that the OpenAPI specification defines. It is copied as it is. */
type Members = Readonly<Record<string, unknown>>;

export interface OpenApiOptions {
  info: { title: string; version: string } & Members;
  /** The media types that are served. Plain JSON, HAL and JSON:API have their shapes, and any other is only named. */
  formats: readonly string[];
  /** Where the API is. Default: at the root of the document's own origin. */
  servers?: readonly ({ url: string } & Members)[] | undefined;
  /** Security schemes by name, such as `{ token: { type: 'http', scheme: 'bearer' } }`. Any one of them will do. */
  security?: Readonly<Record<string, { type: string } & Members>> | undefined;
  /** With `false`, the parameters `fields[…]` are not listed, so a reply's members can be required. Default: `true`. */
  fields?: boolean | undefined;
}

/** Plain JSON data. */
export interface OpenApiDocument {
  openapi: '3.1.0';
  info: OpenApiOptions['info'];
  servers?: OpenApiOptions['servers'];
  security?: Record<string, string[]>[];
  paths: Record<string, Members>;
  components: Record<'schemas' | 'responses', Members> & { securitySchemes?: Members };
}

const METHODS = ['GET', 'PUT', 'POST', 'DELETE', 'OPTIONS', 'HEAD', 'PATCH', 'TRACE'];

function header(name: string, description: string): Parameter {
  return { name, in: 'header', description, schema: TEXT };
}

/** Such as `listIssues`, `getIssueAuthor` and `createIssue`. */
function operationName({ kind, relation, action, items }: DescribedRoute): string {
  if (!action) return (items ? 'list' : 'get') + pascalCase(`${kind.name} ${relation?.name ?? ''}`);
  const verb = pascalCase(action.name).replace(/^./, (first) => first.toLowerCase());
  const object = pascalCase((kind.items ? action.subject : kind).name);
  return verb.endsWith(object) ? verb : verb + object;
}

function asSentence(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z\d])/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

/** A query is read as a form is: a box or a list that it lacks is unticked or empty, whatever the schema's default. */
function withQueryDefault(schema: Schema, { type, branches }: Member): Schema {
  if (!('default' in schema)) return schema;
  if (type === 'boolean') return { ...schema, default: false };
  return branches.every((branch) => branch.type === 'array') ? { ...schema, default: [] } : schema;
}

/** An action's input: in the query where its method has no body, as a form would send it. */
function inputOf(
  { action, method }: DescribedRoute,
  id: string,
  { formats }: OpenApiOptions,
  schemas: Schemas,
) {
  if (!action?.input) return { parameters: [] };
  const { input } = action;
  const name = `${pascalCase(id)}Input`;
  // A query has no spelling for an object, and its silence means `false` or an empty list. A DELETE may have a body.
  const needsBody = [...input.members.values()].some(({ branches }) =>
    branches.some(({ type }) => [type].flat().some((each) => /^(?:object|array|boolean)$/.test(`${each}`))),
  );
  if (method === 'GET' || (method === 'DELETE' && !needsBody)) {
    const parameters = Object.entries(schemas.ofMembers(input, name)).map(
      ([member, schema]): Parameter => ({
        name: member,
        in: 'query',
        required: !!input.members.get(member)?.isRequired,
        schema: withQueryDefault(schema, input.members.get(member) as Member),
      }),
    );
    return { parameters };
  }
  const content = {
    'application/json': { schema: schemas.ofWhole(input, name) },
    ...(formats.includes(JSON_API) && { [JSON_API]: { schema: jsonApiBody(action, name, schemas) } }),
  };
  return { parameters: [], requestBody: { required: true, content } };
}

function operationOf(route: DescribedRoute, id: string, options: OpenApiOptions, schemas: Schemas) {
  const { formats, security, fields = true } = options;
  const { method, kind } = route;
  if (!METHODS.includes(method))
    throw new LinksError(
      'invalid',
      `OpenAPI 3.1 has no place for ${method} ${route.path}: use another method`,
    );
  const { parameters, ...body } = inputOf(route, id, options, schemas);
  return {
    operationId: id,
    summary: asSentence(id),
    tags: [schemas.nameOf(kind.items ?? kind)],
    parameters: [
      // OpenAPI allows each name once.
      ...queryParameters(route, fields).filter(({ name }) => !parameters.some((each) => each.name === name)),
      ...parameters,
      ...(method === 'GET'
        ? [header('If-None-Match', 'An `ETag`: if it still holds, the reply is 304.')]
        : []),
      ...(hasPrecondition(route)
        ? [header('If-Match', 'An `ETag`: if it no longer holds, the reply is 412.')]
        : []),
    ],
    ...body,
    responses: responsesOf(route, { formats, isSecured: !!security }, schemas),
  };
}

function checkOptions(options: OpenApiOptions): void {
  const { info, formats } = options ?? {};
  if (typeof info?.title !== 'string' || typeof info.version !== 'string')
    throw new LinksError(
      'invalid',
      "info must have a title and a version, such as { title: 'Shop', version: '1' }",
    );
  if (!formats?.length || !formats.every?.((type) => /^[^/\s]+\/\S+$/.test(type)))
    throw new LinksError('invalid', "formats must be a list of media types, such as ['application/json']");
  if (!Object.keys(options.security ?? {}).every((name) => /^[\w.-]+$/.test(name)))
    throw new LinksError('invalid', "A security scheme's name takes only letters, digits, '.', '-' and '_'");
}

/**
 * The OpenAPI 3.1 document of what `implement` serves for a description.
 *
 * @example
 * const document = toOpenApi(api, { info: { title: 'Shop', version: '1' }, formats: ['application/json'] });
 */
export function toOpenApi(api: object, options: OpenApiOptions): OpenApiDocument {
  checkOptions(options);
  const { info, formats, servers, security, fields = true } = options;
  const schemas = new Schemas(describeKinds(api).values(), fields);
  const routes = routesOf(api);
  const ids = new Set<string>();
  const paths: OpenApiDocument['paths'] = {};
  // Paths that differ only by their variables' names are one path to OpenAPI, which has the first one's names.
  for (const sharing of groupBy(routes, (route) => patternOf(pathOf(route))).values()) {
    const parameters = pathParameters(sharing[0], routes);
    const operations = sharing.map((route) => {
      const id = freeName(operationName(route), ids);
      ids.add(id);
      const operation = operationOf(route, id, options, schemas);
      // Another kind's variable may have another type.
      for (const [index, own] of pathParameters(route, routes).entries()) {
        const shared = parameters[index] as Parameter;
        if (own.schema !== shared.schema) operation.parameters.push({ ...own, name: shared.name });
      }
      return [route.method.toLowerCase(), operation];
    });
    paths[pathOf(sharing[0])] = {
      ...(parameters.length > 0 && { parameters }),
      ...Object.fromEntries(operations),
    };
  }
  const responses = refusalResponses(formats, schemas);
  // A copy, so that the caller may change one part of the document without changing another.
  return toJsonData({
    openapi: '3.1.0',
    info,
    servers,
    security: security && Object.keys(security).map((name) => ({ [name]: [] })),
    paths,
    components: { schemas: Object.fromEntries(schemas.byName), responses, securitySchemes: security },
  }) as OpenApiDocument;
}
