/** What we need of a request of node:http, Express or Fastify. */
export interface NodeRequest {
  readonly method?: string | undefined;
  readonly url?: string | undefined;
  readonly headers: object;
}

export function isFetchRequest(request: Request | NodeRequest): request is Request {
  return typeof (request.headers as Headers).get === 'function';
}

/** A header of any server's request, by its name in lower case. */
export function headerOf(request: Request | NodeRequest, name: string): string | undefined {
  const value = isFetchRequest(request)
    ? request.headers.get(name)
    : (request.headers as Record<string, unknown>)[name];
  return value?.toString();
}
