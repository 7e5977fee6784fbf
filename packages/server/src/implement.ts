import { routesOf } from '@links/contract/description';
import { Link, LinksError } from '@links/core';
import {
  negotiate,
  type RespondOptions,
  readBody,
  refusal,
  refusalOf,
  requestHref,
  respond,
  withMethodOverride,
} from '@links/http';
import { withChoicesLoaded } from './choices.ts';
import { refusalOfTransaction } from './database-errors.ts';
import { checkLinkMembers } from './link-members.ts';
import { checkQueryNames, checkRoute, type Given, modelsOf, servedApi, turnOf } from './model.ts';
import { askedOf } from './query.ts';
import {
  type Call,
  modelOf,
  narrowed,
  notFound,
  type Reply,
  read,
  type Site,
  targetOf,
  typedVariables,
} from './read.ts';
import { Reader } from './reader.ts';
import { routerOf } from './router.ts';
import { turnAt } from './store.ts';
import type { Implementation, Server, ServerOptions } from './types.ts';
import { createTurns, listLink, type Outcome, write } from './write.ts';

/** Every reply depends on who asks, and may change at any time. */
const HEADERS = { 'cache-control': 'private, no-cache' };

/** Where a person can go from a refusal's page: to the record that a form was for, and to its list or the root. */
function waysBack(site: Site, { route, variables = {} }: Partial<Call>): Link[] {
  const own = route?.action && route.kind.href?.tryExpand(variables);
  const list = route && listLink(site, route.kind, variables);
  const root = site.routes.find(({ path, method }) => path === '/' && method === 'GET');
  const up = list ?? (root && new Link('/', 'up', { title: root.kind.title }));
  return [own && new Link(own, 'about', { title: 'As it is saved' }), up].filter((link) => !!link) as Link[];
}

function createServer(site: Site, options: ServerOptions<unknown>): Server {
  const {
    serializers,
    base,
    parameters = [],
    transaction,
    onWarning,
    onError = (error) => console.error(error),
  } = options;
  for (const { kind } of site.routes) checkLinkMembers(kind, serializers);
  const router = routerOf(site.routes);
  const takeTurn = createTurns();
  // A proxy may rewrite `Host`, but a page at the public URL is the server's own.
  const ownOrigin = URL.canParse(`${base}`) ? [`${base}`] : [];
  const trustedOrigins = [...ownOrigin, ...(options.trustedOrigins ?? [])];
  const reading = { parsers: options.parsers, maxBytes: options.maxBytes, trustedOrigins };

  function replying(request: Request): RespondOptions {
    return {
      serializers,
      base,
      headers: HEADERS,
      onWarning: onWarning && ((warning) => onWarning(warning, request)),
    };
  }

  /** Answers a method that has no route at this path. */
  function answerOtherMethod(request: Request, path: string): Response {
    const allowed = router.methodsAt(path);
    if (!allowed.length) notFound();
    const allow = [
      ...allowed.flatMap((method) => (method === 'GET' ? [method, 'HEAD'] : method)),
      'OPTIONS',
    ].join(', ');
    if (request.method !== 'OPTIONS') throw refusal({ status: 405, headers: { allow } });
    return respond(request, null, { serializers, status: 204, headers: { ...HEADERS, allow } });
  }

  async function act(call: Call, request: Request, context: unknown): Promise<Outcome> {
    // Before any lock, which a slow sender would otherwise hold.
    const body = await readBody(request, reading);
    let isWritten = false;
    async function run(inner: unknown): Promise<Outcome> {
      const outcome = await write(call, request, body, inner);
      isWritten = true;
      return outcome;
    }
    try {
      if (transaction) return await transaction(context, run);
    } catch (error) {
      throw refusalOfTransaction(error, isWritten) ?? error;
    }
    const target = await targetOf(call, new Reader(context));
    if (!target) return run(context);
    return takeTurn(turnAt(target.row, turnOf(target.model)), () => run(context));
  }

  async function show(call: Call, context: unknown): Promise<Reply> {
    const { resource, version } = await read(call, new Reader(context, call.isForPage));
    const { gives, relation } = call.route;
    if (!call.isForPage || !gives || relation?.isMany) return { resource, version };
    const actions = resource.actions.map((action) => withChoicesLoaded(site, action, gives, context));
    return { resource: resource.with({ actions: await Promise.all(actions) }), version };
  }

  async function answer(call: Call, request: Request, context: unknown): Promise<Response> {
    const outcome: Partial<Outcome> = call.route.action
      ? await act(call, request, context)
      : await show(call, context);
    const { resource, status, location } = outcome;
    // What is stored is not byte for byte what a PUT sent (RFC 9110 9.3.4).
    const version = request.method === 'PUT' ? undefined : outcome.version;
    const headers = resource && location ? { ...HEADERS, 'content-location': location } : HEADERS;
    const content = resource ? narrowed(resource, call.asked.fields) : null;
    return respond(request, content, { ...replying(request), status, location, version, headers });
  }

  async function handle(request: Request, extra?: unknown): Promise<Response> {
    const known: Partial<Call> = {};
    try {
      const href = requestHref(request);
      const [path = ''] = href.split('?', 1);
      const match = router.find(request.method === 'HEAD' ? 'GET' : request.method, path);
      if (!match) return answerOtherMethod(request, path);
      const { route } = match;
      known.route = route;
      const context = await options.context?.(request, extra);
      const own = modelOf(site, route.kind);
      const variables = typedVariables(own, route.pathVariables, match.texts());
      known.variables = variables;
      const asked = askedOf(
        href,
        route,
        { own, item: route.items ? modelOf(site, route.items) : own },
        parameters,
      );
      const isForPage = negotiate(request.headers.get('accept'), serializers)?.mediaType === 'text/html';
      return await answer({ site, route, href, variables, asked, isForPage }, request, context);
    } catch (error) {
      const refused = refusalOf(error, { links: waysBack(site, known) });
      if (refused.problem.status === 500) onError(error, request);
      return respond(request, refused, replying(request));
    }
  }

  return { fetch: withMethodOverride(handle, reading) };
}

/**
 * Serves a description. The first call says how to answer and who is asking. The second says, for each kind, where
 * its records are, who may do what, and what an action does. It throws `invalid` where that leaves a gap.
 *
 * @example
 * const server = implement(api, { serializers: [halSerializer] })({
 *   note: { store: memoryStore(() => notes) },
 * });
 * const response = await server.fetch(request);
 */
export function implement<Api extends object, Context = undefined, Extra = unknown>(
  api: Api,
  options: ServerOptions<Context, Extra>,
): <Rows>(kinds: Implementation<Api, Context, Rows>) => Server<Extra> {
  if (!negotiate('*/*', options?.serializers))
    throw new LinksError('invalid', 'serializers must have a format');
  return (kinds) => {
    const models = modelsOf(api, kinds as Record<string, Given>);
    const routes = routesOf(api);
    for (const route of routes) {
      checkRoute(route, models, !!options.transaction);
      checkQueryNames(route, options.parameters ?? []);
    }
    return createServer(
      { api: servedApi(api, models) as Site['api'], models, routes },
      options as ServerOptions<unknown>,
    );
  };
}
