import { warn } from '@links/plugin-kit';
import { bytesOfBinary } from '../binary.ts';
import { failure } from '../messages.ts';
import { isFormData } from '../requests/kinds.ts';
import type { Outgoing, Reply, Session } from '../session.ts';

/** A call's headers that go to every origin: a write must never lose its precondition. */
const ABOUT_THE_REQUEST = /^(?:if-|accept|content-|prefer$|range$)/;

type Source = HeadersInit | Record<string, string | null | undefined> | undefined;
export type Pairs = [name: string, value: string][];

/** A source's headers, with lower-case names. One with no value is left out: `Headers` would send "undefined". */
function pairsOf(source: Source): Pairs {
  if (!source) return [];
  try {
    const given = Symbol.iterator in source ? [...source] : Object.entries(source);
    const pairs = given.filter(([, value]) => value != null) as Pairs;
    return pairs.length ? [...new Headers(pairs)] : pairs;
  } catch {
    // The platform's error quotes the value, so it is not even the cause.
    throw failure('invalid', 'A header is malformed, as by a line break in its value');
  }
}

/** The headers of all the sources. A later one replaces an earlier one of the same name. */
export function mergeHeaders(...sources: Source[]): Pairs {
  return [...new Map(sources.flatMap(pairsOf))];
}

export function pickHeaders(source: Source, names: RegExp): Pairs {
  return pairsOf(source).filter(([name]) => names.test(name));
}

export function omitHeaders(source: Source, names: RegExp): Pairs {
  return pairsOf(source).filter(([name]) => !names.test(name));
}

/** The `Content-Type` that holds among the sources. */
export function typeAmong(...sources: Source[]): string | undefined {
  return new Map(mergeHeaders(...sources)).get('content-type');
}

/** The call's headers that chose a reply's representation. */
export function preferencesOf({ request }: Reply): Pairs {
  return pickHeaders(request?.headers, /^(?:accept|prefer$)/);
}

/** A header's text. Servers send raw UTF-8, and `Headers` gives a character for each of its bytes. */
export function headerText(headers: Headers, name: string): string | null {
  const decode = (bytes: string): string => {
    const text = new TextDecoder().decode(bytesOfBinary(bytes));
    return text.includes('\ufffd') ? bytes : text;
  };
  return headers.get(name)?.replace(/[\x80-\xff]+/g, decode) ?? null;
}

/** As in Fetch, an origin gets no credentials on the way back from a stranger, who chose the path. */
export function isTrusted({ trusted }: Session, { url: { origin }, via = [] }: Outgoing): boolean {
  const isBack = via.includes(origin) && via.slice(via.indexOf(origin)).some((own) => !trusted.includes(own));
  return trusted.includes(origin) && !isBack;
}

function callCredentials({ headers }: Outgoing): Pairs {
  return omitHeaders(headers, ABOUT_THE_REQUEST);
}

/** Whether the caller has credentials, and the request's origin does not get them. */
export function holdsBack(session: Session, request: Outgoing): boolean {
  if (isTrusted(session, request)) return false;
  if (typeof session.headers === 'function' || session.credentials === 'include') return true;
  return mergeHeaders(session.headers, callCredentials(request)).length > 0;
}

/** The client's and the call's headers that only trusted origins get. */
export async function credentialsFor(session: Session, request: Outgoing): Promise<Pairs> {
  const { headers, trusted } = session;
  const { url } = request;
  if (isTrusted(session, request))
    return mergeHeaders(typeof headers === 'function' ? await headers() : headers, callCredentials(request));
  // A server behind a TLS proxy often links to itself by the wrong scheme.
  const isTwin = (own: URL): boolean => own.hostname === url.hostname && own.protocol !== url.protocol;
  if (holdsBack(session, request) && trusted.some((origin) => isTwin(new URL(origin))))
    warn(session, 'missing', `${url.origin} gets no credentials: its scheme is not in trustedOrigins`);
  return [];
}

/** All the headers of a request. */
export function headersFor(session: Session, request: Outgoing, credentials: Pairs): Headers {
  const { body, contentType, defaults } = request;
  const headers = new Headers(
    mergeHeaders(
      defaults,
      { accept: session.accept },
      credentials,
      { 'content-type': contentType || undefined },
      pickHeaders(request.headers, ABOUT_THE_REQUEST),
    ),
  );
  // Only `fetch` knows the boundary of a multipart body.
  if (body === undefined || isFormData(body)) headers.delete('content-type');
  return headers;
}
