/** What we need of a request of node:http, Express or Fastify. */
export interface NodeRequest<Url = string | URL | undefined> {
  readonly method?: string | undefined;
  readonly url?: Url;
  // biome-ignore lint/suspicious/noExplicitAny: with `unknown`, headers that are typed by an interface would not fit
  readonly headers: { readonly accept?: string | undefined; readonly [name: string]: any };
}

export function isFetchRequest(request: Request | NodeRequest<unknown>): request is Request {
  return typeof request.headers.get === 'function';
}

/** A header of any server's request, by its name in lower case. */
export function headerOf(request: Request | NodeRequest<unknown>, name: string): string | undefined {
  const value = isFetchRequest(request) ? request.headers.get(name) : request.headers[name];
  return value?.toString();
}
