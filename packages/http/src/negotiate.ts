import { LinksError, type Serializer } from '@links/core';

/** The format that a request gets. */
export interface Negotiated {
  serializer: Serializer;
  /** One of the serializer's own media types. */
  mediaType: string;
}

/** Each media range's quality. Parameters other than `q` are ignored. */
function qualitiesOf(accept: string): Map<string, number> {
  const qualities = new Map<string, number>();
  // Quoted parameter values may hold commas and semicolons.
  const unquoted = accept.replace(/\\./gs, '').replace(/"[^"]*"/g, '');
  for (const element of unquoted.toLowerCase().split(',')) {
    const [range = '', ...parameters] = element.split(';').map((part) => part.trim());
    if (!/^[^\s/]+\/[^\s/]+$/.test(range)) continue;
    const given = Number.parseFloat(parameters.find((part) => /^q\s*=/.test(part))?.split('=')[1] ?? '');
    qualities.set(range, Math.max(qualities.get(range) ?? 0, Number.isNaN(given) ? 1 : Math.min(given, 1)));
  }
  return qualities;
}

/**
 * Picks a format for an `Accept` header (RFC 9110 12.5.1), or gives `undefined` when none is acceptable. Ties, and
 * no header, go by the serializers' order. `application/json` falls to the first JSON format when none claims it.
 */
export function negotiate(
  accept: string | null | undefined,
  serializers: readonly Serializer[],
): Negotiated | undefined {
  if (!Array.isArray(serializers) || !serializers.every((each) => each?.mediaTypes && each.serialize)) {
    throw new LinksError('invalid', 'serializers must be a list of Serializers');
  }
  const offers = (serializers as readonly Serializer[]).flatMap((serializer) =>
    serializer.mediaTypes.map((mediaType) => ({
      serializer,
      mediaType,
      type: mediaType.replace(/\s*;.*/s, '').toLowerCase(),
    })),
  );
  const qualities = qualitiesOf(`${accept ?? ''}`);
  if (!qualities.size) qualities.set('*/*', 1);
  const json =
    offers.find(({ type }) => type === 'application/json') ??
    offers.find(({ type }) => type.endsWith('+json') && qualities.get(type) !== 0);

  let best: Negotiated | undefined;
  let bestQuality = 0;
  for (const offer of offers) {
    const { serializer, mediaType, type } = offer;
    // The most specific range decides.
    const wildcard = qualities.get(type.replace(/\/.*/, '/*')) ?? qualities.get('*/*') ?? 0;
    const quality =
      qualities.get(type) ?? Math.max(wildcard, (offer === json && qualities.get('application/json')) || 0);
    if (quality > bestQuality) [best, bestQuality] = [{ serializer, mediaType }, quality];
  }
  return best;
}
