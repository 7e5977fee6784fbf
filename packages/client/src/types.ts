import type { ParseOptions, Parser, Rel, Resource } from '@links/core';

/** Options of `createClient`. */
export interface ClientOptions extends Pick<ParseOptions, 'onWarning' | 'maxBytes' | 'maxDepth'> {
  /** The formats to ask for and to read. */
  parsers: readonly Parser[];
  /** Sent only to the origin that `get`, `pages` or `items` was called with, and to `trustedOrigins`. */
  headers?: ConstructorParameters<typeof Headers>[0];
  /** Further origins that get `headers`, such as `https://files.example.com`. */
  trustedOrigins?: readonly (string | URL)[] | undefined;
  /** Stands in for the platform's `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Response | Promise<Response>) | undefined;
  /** Milliseconds for one request, its redirects and body included. Default: 30,000. `Infinity` for none. */
  timeout?: number | undefined;
}

/** Options of every call. */
export interface CallOptions {
  /** An abort rejects the call with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** Options of `submit`. */
export interface SubmitOptions extends CallOptions {
  /** Fill in a templated target. */
  variables?: object | undefined;
}

/** Options of `follow` and `followAll`. */
export interface FollowOptions extends SubmitOptions {
  /** Picks among a relation's links by their `name` attribute. */
  name?: string | undefined;
  /** Makes a request even where the resource is embedded. */
  fresh?: boolean | undefined;
}

/** Options of `items`. */
export interface ItemsOptions extends CallOptions {
  /** The relation of a page's items. Default: `item`. */
  rel?: Rel | undefined;
}

/** A resource as the client met it, and the ways on from there. `State` is a claim: it is not checked. */
export interface Visit<State extends object = Record<string, unknown>> {
  /** The final URL after redirects. For an embedded resource its own, and after a 201 the `Location`. */
  readonly url: string;
  /** An embedded resource has its parent's status and headers. */
  readonly status: number;
  readonly headers: Headers;
  /** The body's resource, with the `Link` header's links merged in. Hrefs other than templates are absolute. */
  readonly resource: Resource<State>;
  /** True when an embedded resource stood in for a request. */
  readonly isEmbedded: boolean;
  /** Goes to a relation's first target. Throws `missing` when there is none. */
  follow<Next extends object = Record<string, unknown>>(
    rel: Rel,
    options?: FollowOptions,
  ): Promise<Visit<Next>>;
  /** One visit for each link of a relation, then for each embedded resource that no link matched. */
  followAll<Next extends object = Record<string, unknown>>(
    rel: Rel,
    options?: FollowOptions,
  ): Promise<Visit<Next>[]>;
  /** Sends values to an action: as flat JSON, in the query for GET, or as the form that its `contentType` names. */
  submit<Next extends object = Record<string, unknown>>(
    action: string,
    values?: object,
    options?: SubmitOptions,
  ): Promise<Visit<Next>>;
}

/** A hypermedia client. It holds no cache and no connection. */
export interface Client {
  get<State extends object = Record<string, unknown>>(
    url: string | URL,
    options?: CallOptions,
  ): Promise<Visit<State>>;
  /** The page at `url` and those after it, by `next`. Throws `loop` when one comes round again. */
  pages<State extends object = Record<string, unknown>>(
    url: string | URL,
    options?: CallOptions,
  ): AsyncGenerator<Visit<State>, void>;
  /** The embedded or linked items of every page. */
  items<State extends object = Record<string, unknown>>(
    url: string | URL,
    options?: ItemsOptions,
  ): AsyncGenerator<Visit<State>, void>;
}
