import type { Action, LinkInterface, ParseOptions, Parser, Rel, Resource } from '@links/core';

/** A header whose value is `undefined` is not sent. */
type HeadersInput = ConstructorParameters<typeof Headers>[0] | Record<string, string | undefined>;
type AnyState = Record<string, unknown>;
type Awaitable<Value> = Value | Promise<Value>;

/** What the `next` option gives: a URL, changes to the page's own request, or nothing at the end. */
export type NextPage = string | URL | Pick<RequestOptions, 'query' | 'body'> | false | 0 | null | undefined;

/** Options of `createClient`. */
export interface ClientOptions
  extends Pick<ParseOptions, 'onWarning' | 'maxBytes' | 'maxDepth' | 'maxExpansion'> {
  /** The formats to ask for and to read, the most wanted first. */
  parsers: readonly Parser[];
  /**
   * Sent only to the origin that the client was called with, and to `trustedOrigins`. A function is called for
   * each such request, so it can renew a token.
   */
  headers?: HeadersInput | (() => Awaitable<HeadersInput>);
  /**
   * Awaited after a 401 from a trusted origin. The request is then made once more, with what the `headers` function
   * gives by then. Requests that are refused at the same time share one call.
   */
  renew?: (() => unknown) | undefined;
  /** As for `fetch`, but `include` holds only for the origins that get `headers`. */
  credentials?: 'omit' | 'same-origin' | 'include' | undefined;
  /** Further origins that get `headers`, such as `https://files.example.com`. */
  trustedOrigins?: readonly (string | URL)[] | undefined;
  /** Stands in for the platform's `fetch`. */
  fetch?: ((url: string, init: RequestInit) => Response | Promise<Response>) | undefined;
  /** Milliseconds for one request, its redirects and body included. Default: 30,000. `Infinity` for none. */
  timeout?: number | undefined;
  /** How often to repeat a GET, HEAD, PUT or DELETE after a network fault, 408, 429, 502, 503 or 504. Default: 0. */
  retry?: number | undefined;
}

/** Options of every call. */
export interface CallOptions {
  /** An abort rejects the call with the signal's reason. */
  signal?: AbortSignal | undefined;
  /** For this call only. `If-*`, `Accept*`, `Content-*`, `Prefer` and `Range` go to any origin, others to trusted ones. */
  headers?: HeadersInput;
  /**
   * `URLSearchParams` or an object, laid over the URL's own query: a list repeats its key, `undefined` is ignored,
   * and `null` removes the key. In paging, only the first request has it.
   */
  query?: object | undefined;
}

/** Options of `put`, `patch`, `post` and `delete`. */
export interface WriteOptions extends CallOptions {
  /** Sends the visit's `ETag` as `If-Match`, or throws `missing`. Default: a strong one, in a PUT to its URL. */
  ifMatch?: boolean | undefined;
  /** The body's media type. Default for objects and arrays: `application/json`. */
  contentType?: string | undefined;
}

/** Options of `request`. */
export interface RequestOptions extends Omit<WriteOptions, 'ifMatch'> {
  /** Default: `GET`. */
  method?: string | undefined;
  /** Objects and arrays go as JSON; text, bytes, forms and Blobs as they are. */
  body?: string | object | undefined;
}

/** Options of `submit`. */
export interface SubmitOptions extends Omit<WriteOptions, 'contentType'> {
  /** Fill in a templated target. */
  variables?: object | undefined;
  /** Sends the visible fields' defaults too, under the given values. Default: true for a PUT. */
  defaults?: boolean | undefined;
}

/** Options of `follow` and `followAll`. */
export interface FollowOptions extends CallOptions {
  /** Fill in a templated target. */
  variables?: object | undefined;
  /** Picks among a relation's links by their `name` attribute. */
  name?: string | undefined;
  /** Picks by their `type`, and asks the server for it. */
  type?: string | undefined;
  /** Picks by their `hreflang`, and asks the server for it. */
  hreflang?: string | undefined;
  /** Makes a request even where the resource is embedded. */
  fresh?: boolean | undefined;
}

/** Options of `pages`. */
export interface PagesOptions<State extends object = AnyState> extends CallOptions {
  /** The page for which this is true is the last. */
  until?: ((page: Visit<State>) => unknown) | undefined;
  /**
   * Replaces a page's own `next` link. Gives a URL, or a `query` or `body` to lay over those of the page's request,
   * whose method is kept, or nothing at the end. `false` follows only the server's links, and heeds no sign of more.
   */
  next?: ((page: Visit<State>) => Awaitable<NextPage>) | false | undefined;
  /** Requests the next page while the caller works on this one. Default: false. */
  ahead?: boolean | undefined;
}

/** Options of `items`. */
export interface ItemsOptions extends PagesOptions {
  /** The relation whose members to give, however much of it is embedded. Default: `item`, else the one list. */
  rel?: Rel | undefined;
}

/**
 * A visit as plain JSON data, for `client.restore`. Its other members are not for reading. It hands the
 * visit's state type on to `restore`.
 */
export interface Snapshot<_State extends object = AnyState> {
  readonly version: number;
}

/** A resource as the client met it, and the ways on from there. `State` is a claim: it is not checked. */
export interface Visit<State extends object = AnyState> {
  /** The final URL after redirects. For an embedded resource its own, and after a 201 the `Location`. */
  readonly url: string;
  /** Where `put`, `patch` and `delete` go. Without one they throw `missing`. */
  readonly address: string | undefined;
  /** An embedded resource has its parent's status and headers. */
  readonly status: number;
  readonly headers: Headers;
  /** The body's resource, with the `Link` header's links merged in. Hrefs other than templates are absolute. */
  readonly resource: Resource<State>;
  /** The state without what its format adds. `undefined` where the format says that this is no record. */
  readonly record: Readonly<State> | undefined;
  /** The JSON object as it came, in a format whose parser takes links and items out of a record's own members. */
  readonly source: Readonly<AnyState> | undefined;
  /** True when an embedded resource stood in for a request. */
  readonly isEmbedded: boolean;
  /** Goes to a relation's first target, or to that of a link. Throws `missing` when there is none. */
  follow<Next extends object = AnyState>(
    rel: Rel | LinkInterface,
    options?: FollowOptions,
  ): Promise<Visit<Next>>;
  /** One visit for each link of a relation, then for each embedded resource that no link matched. */
  followAll<Next extends object = AnyState>(
    rel: Rel | LinkInterface,
    options?: FollowOptions,
  ): Promise<Visit<Next>[]>;
  /**
   * Sends values, an object or a `FormData`, to an action, as its format says. By default: as flat JSON, in the
   * query for GET, or as the form that its `contentType` names.
   */
  submit<Next extends object = AnyState>(
    action: string | Action,
    values?: object,
    options?: SubmitOptions,
  ): Promise<Visit<Next>>;
  /** Replaces the resource. What the parser took out of its state goes back in, unless `body` has that key. */
  put<Next extends object = AnyState>(body: string | object, options?: WriteOptions): Promise<Visit<Next>>;
  patch<Next extends object = AnyState>(body: string | object, options?: WriteOptions): Promise<Visit<Next>>;
  /** A POST to the address, else to `url`. Throws `missing` for an embedded resource with no address. */
  post<Next extends object = AnyState>(body?: string | object, options?: WriteOptions): Promise<Visit<Next>>;
  delete<Next extends object = AnyState>(
    options?: WriteOptions & Pick<RequestOptions, 'body'>,
  ): Promise<Visit<Next>>;
  /** Gets the resource again, if it has changed. Otherwise the new visit has status 304 and the same resource. */
  refresh(options?: CallOptions): Promise<Visit<State>>;
  /** The reply's body as it came. An embedded resource has its parent's. */
  bytes(): ReturnType<Uint8Array['slice']>;
  /** The same, decoded by its charset. */
  text(): string;
  /** Plain JSON data that holds the resource and the reply's body. */
  snapshot(): Snapshot<State>;
}

/** A hypermedia client. It holds no cache and no connection. */
export interface Client {
  get<State extends object = AnyState>(url: string | URL, options?: CallOptions): Promise<Visit<State>>;
  /** A request of any method. */
  request<State extends object = AnyState>(
    url: string | URL,
    options?: RequestOptions,
  ): Promise<Visit<State>>;
  /** A page and those after it, to the end of the list. Throws where that cannot be reached. */
  pages<State extends object = AnyState>(
    start: string | URL | Visit<object>,
    options?: PagesOptions<State>,
  ): AsyncGenerator<Visit<State>, void>;
  /** The items of every page, or the members of the relation `rel`. The list is whole, or this throws. */
  items<State extends object = AnyState>(
    start: string | URL | Visit<object>,
    options?: ItemsOptions,
  ): AsyncGenerator<Visit<State>, void>;
  /** The visit that a snapshot was taken of, with no request. Throws `invalid` for anything else. */
  restore<State extends object = AnyState>(snapshot: Snapshot<State>): Visit<State>;
}
