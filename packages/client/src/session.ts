import type { Renewal } from './http/renewal.ts';
import type { CallOptions, ClientOptions, HeadersSource } from './types.ts';

/** What holds for every request that follows from one call of the client's own. */
export interface Session extends ClientOptions<HeadersSource> {
  /** The origins that get credentials. */
  trusted: string[];
  accept: string;
  /** Whether the platform's `fetch` is a browser's, which hides redirects. */
  inBrowser: boolean;
  /** The whole client shares it. */
  renewal: Renewal;
}

/** One request, before its headers are chosen. */
export interface Outgoing {
  url: URL;
  method: string;
  body?: BodyInit | undefined;
  /** The body's type as the caller or an action stated it. */
  contentType?: string | undefined;
  /** Headers that give way to any of the caller's. */
  defaults?: HeadersInit | undefined;
  /** The headers of this one call. */
  headers?: CallOptions['headers'];
  /** Whether caches must ask the server. */
  revalidates?: boolean;
  /** The write whose redirect led here. The server may have acted on it. */
  after?: Outgoing | undefined;
  /** The origins that have redirected it so far. */
  via?: string[];
}

/** A reply that has been read to its end. */
export interface Reply {
  /** The final URL and method, after redirects. */
  url: string;
  method: string;
  status: number;
  headers: Headers;
  bytes: Uint8Array;
  /** The request's body, if that was text. */
  sent?: string | undefined;
  /** The request that it answers in the end. A snapshot does not keep it. */
  request?: Outgoing;
  /** Whether the caller has credentials that this request went without. */
  wasAnonymous?: boolean;
}

/** How far a request and its redirects have come, for when they fail. */
export interface Progress {
  request: Outgoing;
  response?: Response | undefined;
}
