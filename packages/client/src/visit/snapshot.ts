import { base64Of, bytesOfBinary } from '../binary.ts';
import { mergeHeaders, omitHeaders } from '../http/headers.ts';
import { failure } from '../messages.ts';
import { mergesBody } from '../requests/submission.ts';
import type { Reply, Session } from '../session.ts';
import type { Snapshot } from '../types.ts';
import { httpUrl } from '../urls.ts';
import { addressOf } from './address.ts';
import { placeOf } from './open.ts';
import { embeddedPlace, isJsonApi, type Place, type Step } from './place.ts';

/** Version 1: the reply as it came, and the way to the resource in it. Stored copies exist, so it only gains members. */
interface Stored extends Snapshot {
  url: string;
  /** Whether `url` is the address. */
  hasAddress: boolean;
  /** `null` for none. The earliest snapshots lack it. */
  address?: string | null;
  path: Step[];
  trusted: string[];
  reply: {
    url: string;
    method: string;
    status: number;
    headers: Record<string, string>;
    body: string;
    /** For a body that is not UTF-8. */
    isBase64: boolean;
    /** The request's body, only where an action builds on it. */
    sent?: string;
  };
}

function storeBody(bytes: Uint8Array): { body: string; isBase64: boolean } {
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes);
  if (!text.includes('\ufffd')) return { body: text, isBase64: false };
  return { body: base64Of(bytes), isBase64: true };
}

function pathOf({ parent, step }: Place): Step[] {
  return parent && step ? [...pathOf(parent), [...step]] : [];
}

export function snapshotOf(place: Place): Stored {
  const { session, reply, resource, url } = place;
  const address = addressOf(place) ?? null;
  const { method, status, sent } = reply;
  const headers = Object.fromEntries(omitHeaders(reply.headers, /cookie|authorization/));
  const stored: Stored['reply'] = { url: reply.url, method, status, headers, ...storeBody(reply.bytes) };
  if (sent && resource.actions.some(mergesBody)) stored.sent = sent;
  return {
    version: 1,
    url,
    hasAddress: address === url,
    address,
    path: pathOf(place),
    trusted: [...session.trusted],
    reply: stored,
  };
}

function restoreReply({ url, method, status, headers, body, isBase64, sent }: Stored['reply']): Reply {
  const bytes = isBase64 ? bytesOfBinary(atob(body)) : new TextEncoder().encode(body);
  return { url: httpUrl(url).href, method, status, headers: new Headers(mergeHeaders(headers)), bytes, sent };
}

/** A snapshot's members are not for its holder to mend, so one error serves for any damage to them. */
function partsOf({ trusted, reply, path }: Stored): { origins: string[]; reply: Reply; steps: Step[] } {
  try {
    return {
      origins: trusted.map((origin) => httpUrl(origin).origin),
      reply: restoreReply(reply),
      steps: path.map(([rel, index]) => [`${rel}`, Number(index)]),
    };
  } catch (cause) {
    throw failure('invalid', `The snapshot is malformed: ${cause}`, { cause });
  }
}

/** Reads the reply again, and goes along the steps. */
function placeAt(session: Session, reply: Reply, steps: Step[]): Place {
  let place = placeOf(session, reply);
  for (const [rel, index] of steps) {
    const resource = place.resource.getEmbedded(rel)[index];
    if (!resource)
      throw failure('invalid', `The snapshot has no "${rel}": it needs the parsers that read it`);
    place = embeddedPlace(place, [rel, index], resource);
  }
  return place;
}

/**
 * A snapshot without an `address` does not tell how its visit came about: its GET may have been a POST's redirect
 * or a related link, and its `url` may have been expanded with variables.
 */
function withDoubts(place: Place, { url, hasAddress }: Stored): Place {
  const { parent, step, resource, reply } = place;
  if (!parent || !step) {
    if (reply.method !== 'GET') return place;
    return { ...place, way: isJsonApi(place) && !resource.isCollection ? 'related' : 'unsure' };
  }
  const address = addressOf({ ...place, link: parent.resource.getLink(step[0]) });
  return { ...place, storedAddress: hasAddress && address === url ? url : null };
}

export function restore(sessionFor: (trusted: string[]) => Session, snapshot: Snapshot): Place {
  if (snapshot?.version !== 1)
    throw failure('invalid', `A snapshot must have version 1, not ${snapshot?.version}`);
  const stored = snapshot as Stored;
  const { origins, reply, steps } = partsOf(stored);
  const place = placeAt(sessionFor(origins), reply, steps);
  const restored = { ...place, url: steps.length ? stored.url : place.url, storedAddress: stored.address };
  return stored.address === undefined ? withDoubts(restored, stored) : restored;
}
