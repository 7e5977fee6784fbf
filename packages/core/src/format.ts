import type { Link } from './link/link.ts';
import type { LinksError, RequestFault } from './links-error.ts';
import type { Action } from './resource/action.ts';
import type { Identity } from './resource/init.ts';
import type { Resource } from './resource/resource.ts';

/** Options of every function that writes. */
export interface SerializeOptions {
  /** Hears of each thing that the format cannot carry. Throw from it for strict mode. */
  onWarning?: ((warning: LinksError) => void) | undefined;
  /** Which of the serializer's media types was negotiated. */
  mediaType?: string | undefined;
  /** The URL of the request that is being answered, for a format whose query shapes the reply. It may be a path. */
  url?: string | URL | undefined;
  /** A digest of the resource's version, for a format whose clients cannot send `If-Match`, such as a page's forms. */
  versionTag?: string | undefined;
  /** How many characters repetition may add, as when shared resources are written out. Default: 64 Mi. */
  maxExpansion?: number | undefined;
}

/** Options of every function that reads. */
export interface ParseOptions {
  /** Hears of each malformed part that was skipped. Throw from it for strict mode. */
  onWarning?: ((warning: LinksError) => void) | undefined;
  /** The document's URL. With it, hrefs other than templates are made absolute. */
  base?: string | URL | undefined;
  /**
   * The headers that came with the document: its charset, and what a format carries outside the body. At run time
   * the built-in readers also take a plain object, through the kit's `readHeader`.
   */
  headers?: { get(name: string): string | null } | undefined;
  /** The largest input to accept; a string counts its length. Default: 64 MiB. */
  maxBytes?: number | undefined;
  /** The deepest JSON or XML nesting to accept. Default: 256. Values above 1,024 count as 1,024. */
  maxDepth?: number | undefined;
  /** How many characters repetition may add, as when a long base goes before each href. Default: 64 Mi. */
  maxExpansion?: number | undefined;
}

/** Options of a parser's `decode`. */
export interface DecodeOptions extends ParseOptions {
  /** The record that the body must be about. With no `id`, a POST creates it. */
  identity?: Identity | undefined;
  /** The path and query of the request. */
  url?: string | undefined;
}

/** How a format submits values to an action. */
export interface Submission {
  /** Default: the action's. */
  method?: string | undefined;
  /** Replaces the query of a read's target. A write's is laid over the target's, which may name the record. */
  query?: string | URLSearchParams | undefined;
  /** Plain objects and arrays go as JSON; text, bytes, forms and Blobs as they are. Absent means no body. */
  body?: string | object | undefined;
  /** Default: the action's. */
  contentType?: string | undefined;
}

/** A page that says nothing about the rest of its list. */
export interface SilentPage {
  readonly url: string;
  readonly size: number;
  /** One value for each item, which is the same for the same item on any page. */
  readonly keys: () => readonly unknown[];
  readonly isFirst: boolean;
  /** Whether it has as many items as its stated limit, or as the first page. */
  readonly isAtLimit: boolean;
  /** Requests a page. A refusal gives `undefined`. Absent where the page did not come from a GET. */
  readonly keysAt?: ((url: string) => Promise<readonly unknown[] | undefined>) | undefined;
}

/** The reading half of a format. */
export interface Parser {
  readonly mediaTypes: readonly string[];
  readonly parse: (input: string | Uint8Array, options?: ParseOptions) => Resource;
  /** Says how this format's actions are submitted. `undefined` leaves that to the client. */
  readonly encode?: (action: Action, values: Readonly<Record<string, unknown>>) => Submission | undefined;
  /**
   * The other half of `encode`: every value that a request's body submits, with ids for a relation. Throws what the
   * format has a server refuse, with a `fault` if that is no 400. `undefined` says that the body is flat JSON and no
   * document of this format. Without it, the values are the state that `parse` gives. A warning refuses the body.
   */
  readonly decode?: (
    body: string | Uint8Array,
    action: Action,
    options: DecodeOptions,
  ) => Record<string, unknown> | undefined;
  /** A server's status for a body that names a related record which does not exist. Default: 422. */
  readonly unknownIdStatus?: number;
  /** As a serializer's, for a request's `Content-Type`, without its `charset`. A server answers `false` with 415. */
  readonly acceptsParameters?: (parameters: Readonly<Record<string, string>>) => boolean;
  /**
   * A resource's record, as the flat members that any other format would give. `undefined` where it is no record,
   * such as a feed that has an id, or JSON:API's `data: null`. It must not depend on `shape`, which a stored
   * resource lacks. Default: the state.
   */
  readonly recordOf?: (resource: Resource) => Readonly<Record<string, unknown>> | undefined;
  /**
   * Whether a link stands for a relationship, so that it may lead to another resource tomorrow. A write then goes to
   * the `self` of what it led to, and an embedded to-one stands in for it. Default: false.
   */
  readonly isRelated?: (link: Link) => boolean;
  /**
   * The JSON object that a resource was read from, for a format whose links and items are the record's own members.
   * A PUT puts back what the state lacks of it. Default: nothing goes back.
   */
  readonly sourceOf?: (resource: Resource) => Readonly<Record<string, unknown>> | undefined;
  /**
   * A document's `next` link, if the parser worked it out from `base` and the server links no pages. It is right
   * only after a GET, and the client checks the page that it gives.
   */
  readonly inferredNextOf?: (resource: Resource) => Link | undefined;
  /**
   * Finds out whether a page was cut. Gives the next one's URL, `false` for the end, or `true` where there may be more
   * and nothing leads there, for which the client throws. Default: `true` for a first page at its limit.
   */
  readonly probe?: (page: SilentPage) => Promise<string | boolean>;
}

/** Why a request is refused (RFC 9457), with the place of its fault where that is known. */
export interface Problem extends RequestFault {
  readonly title: string;
  /** Such as `detail`, `type`, and `errors`: a list of `{ field, rule?, message }`. */
  readonly [member: string]: unknown;
}

/** The writing half of a format. */
export interface Serializer {
  readonly mediaTypes: readonly string[];
  readonly serialize: (resource: Resource<object>, options?: SerializeOptions) => string;
  /** What the format carries outside the body, as HTTP headers. */
  readonly headers?: (resource: Resource<object>, options?: SerializeOptions) => Record<string, string>;
  /**
   * Writes a refusal as the format's own error document, in place of problem+json. `page` is what a browser would
   * get: its action, if it has one, is the form that was refused.
   */
  readonly serializeRefusal?: (
    refusal: { readonly problem: Problem; readonly page: Resource<object> },
    options?: SerializeOptions,
  ) => string;
  /**
   * Whether it can answer an `Accept` entry that names its media type with these parameters. Their names are lower
   * case, their values unquoted, and `q` is not among them. Without it, parameters are ignored.
   */
  readonly acceptsParameters?: (parameters: Readonly<Record<string, string>>) => boolean;
}
