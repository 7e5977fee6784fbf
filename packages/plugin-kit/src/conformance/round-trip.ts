import {
  type LinksError,
  type ParseOptions,
  type Parser,
  Resource,
  type ResourceInit,
  type Serializer,
} from '@links/core';
import { demand, excerpt, show } from './check.ts';

/**
 * `true`: it survives a round trip. `'partly'`: some kinds do, and the rest are `lossy`. `'shown'`: it is written,
 * but not read back. Else it is left out as `lossy`.
 */
export type Carried = boolean | 'partly' | 'shown' | undefined;

/** A format, and what it carries beside links. */
export interface Format {
  parser: Parser;
  serializer: Serializer;
  carries?: { templates?: Carried; state?: Carried; embedded?: Carried; actions?: Carried } | undefined;
}

/** Whether a document of the format is one JSON value. One of `application/x-ndjson` is not. */
export function isJson({ parser }: Format): boolean {
  return /[/+]json$/.test(`${parser.mediaTypes?.[0]}`);
}

export interface Trip {
  text: string;
  back: Resource;
  /** Whether the serializer reported a loss. */
  isLossy: boolean;
  /** The messages of those reports. */
  losses: string[];
}

/** Writes a resource, and reads the result with the headers that came with it. */
export function roundTrip(
  { parser, serializer }: Format,
  parts: ResourceInit<object>,
  options?: ParseOptions,
): Trip {
  const resource = new Resource(parts);
  const losses: string[] = [];
  const onWarning = ({ code, message }: LinksError): void => {
    if (code === 'lossy') losses.push(message);
  };
  const text = serializer.serialize(resource, { onWarning });
  demand(typeof text === 'string', 'serialize should give a string');
  const headers = new Headers(serializer.headers?.(resource, { onWarning }));
  const back = parser.parse(text, { headers, ...options });
  demand(Resource.is(back), 'parse should give a Resource');
  return { text, back, isLossy: losses.length > 0, losses };
}

/** The same between a server and a client: with a URL and a media type, as bytes, and with nobody to warn. */
export function servedTrip(
  { parser, serializer }: Format,
  parts: ResourceInit<object>,
): Pick<Trip, 'text' | 'back'> {
  const resource = new Resource(parts);
  const options = { url: '/a/b', mediaType: serializer.mediaTypes[0] };
  const text = serializer.serialize(resource, options);
  const headers = new Headers(serializer.headers?.(resource, options));
  const back = parser.parse(new TextEncoder().encode(text), { headers, base: 'https://example.com/a/b' });
  return { text, back };
}

/** Whether a trip reports a loss that its control, which lacks one part, does not. */
export function addsLoss({ losses }: Trip, control: Trip): boolean {
  return losses.length > control.losses.length || losses.some((loss) => !control.losses.includes(loss));
}

/** Demands that a thing arrived, or else that its loss was reported. */
export function demandKept(
  { text, isLossy }: Trip,
  subject: string,
  actual: unknown,
  isRight: boolean,
): void {
  demand(
    isRight || (isLossy && actual === undefined),
    `${subject} read back as ${show(actual)}${isLossy ? '' : ', with no lossy warning'}, from ${excerpt(text)}`,
  );
}

/** Demands what `carries` says of one part. `marker` is a piece of its text. */
export function demandCarried(
  { text, isLossy }: Trip,
  carried: Carried,
  survived: boolean,
  marker: string,
): void {
  const fail = (rule: string): string =>
    `it should ${rule}, as carries says, but is written as ${excerpt(text)}`;
  if (carried === true) demand(survived && !isLossy, fail('survive with no loss'));
  else if (carried === 'partly') demand(survived || isLossy, fail('survive or be reported as lossy'));
  else demand(text.includes(marker) === !!carried, fail(carried ? 'be shown' : 'be left out'));
  demand(carried || isLossy, 'its loss should be reported as lossy');
}
