import { type Branded, KIND } from './data/brand.ts';

/** What went wrong. A plugin may use a string of its own. */
export type LinksErrorCode =
  | 'syntax'
  | 'invalid'
  | 'limit'
  | 'lossy'
  | 'http'
  | 'missing'
  | 'incomplete'
  | 'loop'
  | 'timeout'
  | 'network'
  | 'deprecated'
  | (string & {});

/** What is wrong with a request that is being served: the status to refuse it with, and the place. */
export interface RequestFault {
  readonly status: number;
  /** The name of a query parameter. */
  readonly parameter?: string | undefined;
  /** A JSON pointer into the body. */
  readonly pointer?: string | undefined;
  /** The name of a header. */
  readonly header?: string | undefined;
}

/** The context that a `LinksError` may carry. */
export interface LinksErrorDetails {
  at?: number | string | undefined;
  cause?: unknown;
  status?: number | undefined;
  body?: unknown;
  headers?: Headers | undefined;
  fault?: RequestFault | undefined;
}

/** The one error that the packages throw, and the type of their warnings. */
export class LinksError extends Error {
  declare readonly name: 'LinksError';
  declare readonly code: LinksErrorCode;
  /** The place in the input: an offset into its text, or a JSON pointer. */
  declare readonly at?: number | string;
  /** The status of the reply that the error is about. */
  declare readonly status?: number;
  /** The body of the reply, for code `http`. */
  declare readonly body?: unknown;
  /** The headers of the reply that the error is about. */
  declare readonly headers?: Headers;
  /** Set only when the request being served is at fault. The message is then fit for its sender to read. */
  declare readonly fault?: RequestFault;

  constructor(code: LinksErrorCode, message: string, details?: LinksErrorDetails) {
    super(message, details);
    Object.assign(this, details, { name: 'LinksError', code });
  }

  /** Like `instanceof`, but true across copies of this package. */
  static is(value: unknown): value is LinksError {
    return (value as Branded)?.[KIND] === 'LinksError';
  }

  /** @internal */
  get [KIND](): string {
    return 'LinksError';
  }
}
