import { LinksError } from '@links/core';
import { refusal } from '../replies/refusal.ts';
import { isSafe, takesConditions } from '../replies/semantics.ts';
import type { Refusal } from '../replies/types.ts';
import { headerOf, type NodeRequest } from '../request.ts';
import { isWildcard, namesTag, tagStartOf, type Version } from './entity-tag.ts';

/** Options of `precondition`. */
export interface PreconditionOptions {
  /** The resource's current version, or `undefined` when the resource does not exist. */
  version: Version | null | undefined;
  /** Refuses a write that has neither `If-Match` nor `If-None-Match: *`, with 428. */
  required?: boolean | undefined;
}

/** RFC 9110 13.1.1. `start` is how the current version's tags begin, if there is one. */
export function judgeIfMatch(
  header: string | null | undefined,
  start: string | undefined,
): Refusal | undefined {
  if (header == null || (start && namesTag(header, start, 'strong'))) return;
  const detail = start
    ? 'If-Match does not name the current version: read the resource again for its ETag'
    : 'If-Match names a resource that does not exist';
  return refusal({ status: 412, header: 'If-Match', detail });
}

/** RFC 9110 13.1.2, for a write. */
function judgeIfNoneMatch(header: string | undefined, start: string | undefined): Refusal | undefined {
  if (!header || !start || !namesTag(header, start, 'weak')) return;
  const detail = 'The resource exists, in a version that If-None-Match rules out';
  return refusal({ status: 412, header: 'If-None-Match', detail });
}

/**
 * The refusal that a request's `If-Match` or `If-None-Match` calls for (RFC 9110 13), or `undefined` when it may go
 * on. A tag of any format counts. Await nothing between this call and the write.
 *
 * @example
 * const refused = precondition(request, { version: order.version });
 * if (refused) return respond(request, refused, options);
 */
export function precondition(
  request: Request | NodeRequest,
  options: PreconditionOptions,
): Refusal | undefined {
  if (!request?.headers || !('version' in Object(options)))
    throw new LinksError('invalid', 'precondition takes a request and { version }');
  if (!takesConditions(request.method)) return;
  const start = options.version == null ? undefined : tagStartOf(options.version);
  const ifMatch = headerOf(request, 'if-match');
  const ifNoneMatch = headerOf(request, 'if-none-match');
  // A read's If-None-Match leads to 304, which is for the reply to give.
  if (isSafe(request.method)) return judgeIfMatch(ifMatch, start);
  if (options.required && ifMatch === undefined && !isWildcard(ifNoneMatch))
    return refusal({
      status: 428,
      header: 'If-Match',
      detail: 'Send If-Match with the ETag that you read, or If-None-Match: * to create the resource',
    });
  return judgeIfMatch(ifMatch, start) ?? judgeIfNoneMatch(ifNoneMatch, start);
}
