import { warn } from '@links/plugin-kit';
import { bytesOfBinary } from '../binary.ts';
import { failure } from '../messages.ts';
import { isFormData } from '../requests/kinds.ts';
import type { Outgoing, Reply, Session } from '../session.ts';

/** A call's headers that go to every origin: a write must never lose its precondition. */
const ABOUT_THE_REQUEST = /^(?:if-|accept|content-|prefer$|range$)/;

type Source = HeadersInit | Record<string, string | null | undefined> | undefined;

/** `Headers` would send the words "undefined" and "null". */
function withValues(source: NonNullable<Source>): Headers {
  const pairs = Symbol.iterator in source ? [...source] : Object.entries(source);
  return new Headers(pairs.filter(([, value]) => value != null) as [string, string][]);
}

/** The headers of all the sources. A later one replaces an earlier one of the same name. */
export function mergeHeaders(...sources: Source[]): Headers {
  const merged = new Headers();
  try {
    for (const source of sources)
      if (source) for (const [name, value] of withValues(source)) merged.set(name, value);
  } catch {
    // The platform's error quotes the value, so it is not even the cause.
    throw failure('invalid', 'A header is malformed, as by a line break in its value');
  }
  return merged;
}

/** The headers whose lower-case names match. */
export function pickHeaders(source: Source, names: RegExp): Headers {
  return new Headers([...mergeHeaders(source)].filter(([name]) => names.test(name)));
}

export function omitHeaders(source: Source, names: RegExp): Headers {
  return new Headers([...mergeHeaders(source)].filter(([name]) => !names.test(name)));
}

/** The call's headers that chose a reply's representation. */
export function preferencesOf({ request }: Reply): Headers {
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

function callCredentials({ headers }: Outgoing): Headers {
  return omitHeaders(headers, ABOUT_THE_REQUEST);
}

/** Whether the caller has credentials, and the request's origin does not get them. */
export function holdsBack(session: Session, request: Outgoing): boolean {
  if (isTrusted(session, request)) return false;
  if (typeof session.headers === 'function' || session.credentials === 'include') return true;
  return [...mergeHeaders(session.headers, callCredentials(request))].length > 0;
}

/** The client's and the call's headers that only trusted origins get. */
export async function credentialsFor(session: Session, request: Outgoing): Promise<Headers> {
  const { headers, trusted } = session;
  const { url } = request;
  if (isTrusted(session, request))
    return mergeHeaders(typeof headers === 'function' ? await headers() : headers, callCredentials(request));
  // A server behind a TLS proxy often links to itself by the wrong scheme.
  const isTwin = (own: URL): boolean => own.hostname === url.hostname && own.protocol !== url.protocol;
  if (holdsBack(session, request) && trusted.some((origin) => isTwin(new URL(origin))))
    warn(session, 'missing', `${url.origin} gets no credentials: its scheme is not in trustedOrigins`);
  return new Headers();
}

/** All the headers of a request. */
export function headersFor(session: Session, request: Outgoing, credentials: Headers): Headers {
  const { body, contentType, defaults } = request;
  const headers = mergeHeaders(
    defaults,
    { accept: session.accept },
    credentials,
    { 'content-type': contentType || undefined },
    pickHeaders(request.headers, ABOUT_THE_REQUEST),
  );
  // Only `fetch` knows the boundary of a multipart body.
  if (body === undefined || isFormData(body)) headers.delete('content-type');
  return headers;
}
