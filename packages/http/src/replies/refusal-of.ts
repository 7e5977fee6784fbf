import { LinksError, type RequestFault } from '@links/core';
import { type RefusalInit, refusal } from './refusal.ts';
import type { Refusal } from './types.ts';

/** The members by which Express and Fastify mark their errors. */
interface FrameworkError {
  name?: unknown;
  type?: unknown;
  code?: unknown;
  status?: number;
  statusCode?: number;
}

/** They parse a body and a path before any handler runs. A status alone is no sign: it may be another server's. */
function frameworkFaultOf({
  name,
  type,
  code,
  status,
  statusCode,
}: FrameworkError): RequestFault | undefined {
  const isOfExpress = name === 'URIError' || /^(?:entity|encoding|charset|parameters)\./.test(String(type));
  const isOfFastify = String(code).startsWith('FST_ERR_CTP_');
  return isOfExpress || isOfFastify ? { status: statusCode ?? status ?? 500 } : undefined;
}

/**
 * The refusal for a caught error. A request's fault, as `readValues`, a query's reader or a server's body parser
 * throws it, gives its 4xx with the cause and the place. Any other error gives a 500 that tells nothing: log it.
 *
 * @example
 * app.onError((error, c) => respond(c.req.raw, refusalOf(error), options));
 */
export function refusalOf(error: unknown, options?: Pick<RefusalInit, 'links'>): Refusal {
  const links = options?.links;
  const fault = LinksError.is(error) ? error.fault : frameworkFaultOf(Object(error));
  return fault && fault.status >= 400 && fault.status < 500
    ? refusal({ ...fault, detail: (error as Error).message, links })
    : refusal({ status: 500, links });
}
