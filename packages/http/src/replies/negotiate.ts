import { LinksError, type Serializer } from '@links/core';
import { essenceOf } from '../media-type.ts';
import { qualityOf, type Range, rangesOf, weightOf } from './accept.ts';

/** The format that a request gets. */
export interface Negotiated {
  serializer: Serializer;
  /** One of the serializer's own media types. */
  mediaType: string;
}

export const PROBLEM_JSON = 'application/problem+json';
const PAGE_TYPES = ['text/html', 'application/xhtml+xml'];

/** Gives the quality of `application/json` to the first JSON format, if no format claims that type. */
function withJsonStandIn(ranges: Range[], serializers: readonly Serializer[]): Range[] {
  const json = weightOf('application/json', ranges);
  if (!json) return ranges;
  const types = serializers.flatMap(({ mediaTypes }) => mediaTypes).map(essenceOf);
  if (types.includes('application/json')) return ranges;
  const standIn = types.find((type) => type.endsWith('+json') && weightOf(type, ranges) !== 0);
  if (!standIn || weightOf(standIn, ranges)) return ranges;
  return [...ranges, { type: standIn, weight: Math.max(json, qualityOf(standIn, ranges)), text: standIn }];
}

function checkSerializers(serializers: unknown): void {
  if (!Array.isArray(serializers) || !serializers.every((each) => each?.mediaTypes && each.serialize))
    throw new LinksError('invalid', 'serializers must be a list of Serializers');
}

/**
 * Picks a format for an `Accept` header (RFC 9110 12.5.1), or gives `undefined` when none is acceptable. Ties, and
 * no header, go by the serializers' order. `application/json` falls to the first JSON format when none claims it.
 */
export function negotiate(
  accept: string | null | undefined,
  serializers: readonly Serializer[],
): Negotiated | undefined {
  checkSerializers(serializers);
  const ranges = withJsonStandIn(rangesOf(accept), serializers);
  let best: Negotiated | undefined;
  let bestQuality = 0;
  for (const serializer of serializers) {
    const accepts = serializer.acceptsParameters?.bind(serializer);
    for (const mediaType of serializer.mediaTypes) {
      const quality = qualityOf(essenceOf(mediaType), ranges, accepts);
      // Nothing later can beat it.
      if (quality === 1) return { serializer, mediaType };
      if (quality <= bestQuality) continue;
      best = { serializer, mediaType };
      bestQuality = quality;
    }
  }
  return best;
}

/** Whether a page was chosen because the request prefers one, as a browser does, and not by a wildcard. */
export function isForBrowser(accept: string | null | undefined, choice: Negotiated): boolean {
  const type = essenceOf(choice.mediaType);
  if (!PAGE_TYPES.includes(type)) return false;
  const ranges = rangesOf(accept);
  return qualityOf(type, ranges) > qualityOf(PROBLEM_JSON, ranges);
}

/** Whether a request names problem+json, and wants it more than the format that was chosen. */
export function prefersProblem(accept: string | null | undefined, choice: Negotiated): boolean {
  const ranges = rangesOf(accept);
  return (weightOf(PROBLEM_JSON, ranges) ?? 0) > qualityOf(essenceOf(choice.mediaType), ranges);
}
