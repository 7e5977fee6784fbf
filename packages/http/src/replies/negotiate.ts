import { LinksError, type Serializer } from '@links/core';
import { mediaTypeOf } from '@links/plugin-kit/internal';
import { parse } from 'content-type';

/** The format that a request gets. */
export interface Negotiated {
  serializer: Serializer;
  /** One of the serializer's own media types. */
  mediaType: string;
}

export const PROBLEM_JSON = 'application/problem+json';
const PAGE_TYPES = ['text/html', 'application/xhtml+xml'];

/** One entry of an `Accept` header. */
export interface Range {
  /** Such as `text/html` or `text/*`. */
  type: string;
  weight: number;
  parameters: Record<string, string>;
}

type Accepts = Serializer['acceptsParameters'];

/** A header that is absent, or has no entry that can be read, accepts anything. */
export function rangesOf(accept: string | null | undefined): Range[] {
  const header = `${accept ?? ''}`;
  const ranges: Range[] = [];
  for (let start = 0; start < header.length; ) {
    const entry = parse(header, { comma: true, start });
    const { q = '1', ...parameters } = entry.parameters;
    const weight = Math.min(Number.parseFloat(q), 1);
    if (/^[^\s/]+\/[^\s/]+$/.test(entry.type))
      ranges.push({ type: entry.type, weight: Number.isNaN(weight) ? 1 : weight, parameters });
    start = entry.index + 1;
  }
  return ranges.length ? ranges : [{ type: '*/*', weight: 1, parameters: {} }];
}

/** The weight of the entries that have this very type, if any do. One whose parameters are refused weighs nothing. */
function weightOf(type: string, ranges: readonly Range[], accepts?: Accepts): number | undefined {
  let weight: number | undefined;
  for (const range of ranges) {
    if (range.type !== type) continue;
    weight = Math.max(weight ?? 0, !accepts || accepts(range.parameters) ? range.weight : 0);
  }
  return weight;
}

/** The most specific range decides (RFC 9110 12.5.1). */
function qualityOf(type: string, ranges: readonly Range[], accepts?: Accepts): number {
  const family = `${type.slice(0, type.indexOf('/'))}/*`;
  return weightOf(type, ranges, accepts) ?? weightOf(family, ranges) ?? weightOf('*/*', ranges) ?? 0;
}

/** Gives the quality of `application/json` to the first JSON format, if no format claims that type. */
function withJsonStandIn(ranges: Range[], serializers: readonly Serializer[]): Range[] {
  const json = weightOf('application/json', ranges);
  if (!json) return ranges;
  const types = serializers.flatMap(({ mediaTypes }) => mediaTypes).map(mediaTypeOf);
  if (types.includes('application/json')) return ranges;
  const standIn = types.find((type) => type.endsWith('+json') && weightOf(type, ranges) !== 0);
  if (!standIn || weightOf(standIn, ranges)) return ranges;
  return [...ranges, { type: standIn, weight: Math.max(json, qualityOf(standIn, ranges)), parameters: {} }];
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
      const quality = qualityOf(mediaTypeOf(mediaType), ranges, accepts);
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
  const type = mediaTypeOf(choice.mediaType);
  if (!PAGE_TYPES.includes(type)) return false;
  const ranges = rangesOf(accept);
  return qualityOf(type, ranges) > qualityOf(PROBLEM_JSON, ranges);
}

/** Whether a request names problem+json, and wants it more than the format that was chosen. */
export function prefersProblem(accept: string | null | undefined, choice: Negotiated): boolean {
  const ranges = rangesOf(accept);
  return (weightOf(PROBLEM_JSON, ranges) ?? 0) > qualityOf(mediaTypeOf(choice.mediaType), ranges);
}
