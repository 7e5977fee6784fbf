import { LinksError } from '@links/core';
import { refusal } from '../replies/refusal.ts';
import { isSafe, takesConditions } from '../replies/semantics.ts';
import type { Refusal, RepresentOptions } from '../replies/types.ts';
import { headerOf, type NodeRequest } from '../request.ts';
import { isWildcard, namesTag, tagStartOf, type Version } from './entity-tag.ts';
import { parseHttpDate } from './http-date.ts';

/** Options of `precondition`. */
export interface PreconditionOptions {
  /** The resource's current version, or `undefined` when the resource does not exist. */
  version: Version | null | undefined;
  /** Refuses a write that has neither `If-Match` nor `If-None-Match: *`, with 428. */
  required?: boolean | undefined;
}

/** RFC 9110 13.1.1. `start` is how the current version's tags begin, if there is one. */
function judgeIfMatch(header: string, start: string | undefined): Refusal | undefined {
  if (start && namesTag(header, start, 'strong')) return;
  const detail = start
    ? 'If-Match does not name the current version: read the resource again for its ETag'
    : 'If-Match names a resource that does not exist';
  return refusal({ status: 412, header: 'If-Match', detail });
}

/** RFC 9110 13.1.4. It is ignored unless both the header and the version are dates. */
function judgeIfUnmodifiedSince(
  header: string,
  version: PreconditionOptions['version'],
): Refusal | undefined {
  const modified = (version as Date | undefined)?.getTime?.() ?? Number.NaN;
  // A header's date has whole seconds.
  const isModified = modified >= parseHttpDate(header) + 1000;
  if (!isModified) return;
  const detail = 'The resource has changed since the date of If-Unmodified-Since: read it again';
  return refusal({ status: 412, header: 'If-Unmodified-Since', detail });
}

function startOf(version: PreconditionOptions['version']): string | undefined {
  return version == null ? undefined : tagStartOf(version);
}

/** Whether the resource is still as the sender knew it: the first two steps of RFC 9110 13.2.2. */
export function judgeUnchanged({
  version,
  ifMatch,
  ifUnmodifiedSince,
}: Pick<RepresentOptions, 'version' | 'ifMatch' | 'ifUnmodifiedSince'>): Refusal | undefined {
  if (ifMatch != null) return judgeIfMatch(ifMatch, startOf(version));
  return ifUnmodifiedSince ? judgeIfUnmodifiedSince(ifUnmodifiedSince, version) : undefined;
}

/** RFC 9110 13.1.2, for a write. */
function judgeIfNoneMatch(header: string | undefined, start: string | undefined): Refusal | undefined {
  if (!header || !start || !namesTag(header, start, 'weak')) return;
  const detail = 'The resource exists, in a version that If-None-Match rules out';
  return refusal({ status: 412, header: 'If-None-Match', detail });
}

/**
 * The refusal that a request's `If-Match`, `If-Unmodified-Since` or `If-None-Match` calls for (RFC 9110 13), or
 * `undefined` when it may go on. A tag of any format counts, and a date if the version is a `Date`. Await nothing
 * between this call and the write.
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
  const { version } = options;
  const start = startOf(version);
  const ifMatch = headerOf(request, 'if-match');
  const ifNoneMatch = headerOf(request, 'if-none-match');
  const changed = judgeUnchanged({
    version,
    ifMatch,
    ifUnmodifiedSince: headerOf(request, 'if-unmodified-since'),
  });
  // A read of nothing is a 404 under any condition (RFC 9110 13.2.1). That, and a 304, are for the reply to give.
  if (isSafe(request.method)) return start ? changed : undefined;
  if (options.required && ifMatch === undefined && !isWildcard(ifNoneMatch))
    return refusal({
      status: 428,
      header: 'If-Match',
      detail: 'Send If-Match with the ETag that you read, or If-None-Match: * to create the resource',
    });
  return changed ?? judgeIfNoneMatch(ifNoneMatch, start);
}
