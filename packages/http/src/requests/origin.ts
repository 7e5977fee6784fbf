// A browser sends a form, or a body of no type, to any site without asking, and with that site's cookies.
import { mediaTypeOf } from '@links/plugin-kit/internal';
import { type AnyRequest, headerOf, isFetchRequest, notesOn, refuse } from '../request.ts';

export interface OriginOptions {
  /** Other origins whose pages may submit forms here, such as `https://admin.example.com`. */
  trustedOrigins?: readonly string[] | undefined;
}

export const URLENCODED = 'application/x-www-form-urlencoded';

export function typeOf(request: AnyRequest): string {
  return mediaTypeOf(headerOf(request, 'content-type'));
}

export function isFormType(type: string): boolean {
  return type === URLENCODED || type === 'multipart/form-data';
}

/** `fetch` calls any text that it is given `text/plain`. */
export function isUntyped(type: string): boolean {
  return type === '' || type === 'text/plain';
}

function parseUrl(url: unknown): URL | undefined {
  return URL.canParse(`${url}`) ? new URL(`${url}`) : undefined;
}

/** A request with neither header comes from no browser, so nobody's cookies were added to it. */
function isFromOwnOrigin(request: AnyRequest): boolean {
  const site = headerOf(request, 'sec-fetch-site');
  if (site !== undefined) return site === 'same-origin' || site === 'none';
  const origin = headerOf(request, 'origin');
  const named = isFetchRequest(request) ? parseUrl(request.url)?.host : headerOf(request, ':authority');
  const host = headerOf(request, 'host') ?? named;
  // The scheme is not compared, as a proxy may have ended TLS. One may also spell out the default port.
  const sender = parseUrl(origin);
  return (
    origin === undefined ||
    (!!host && !!sender?.host && parseUrl(`${sender.protocol}//${host}`)?.host === sender.host)
  );
}

/** Throws a 403 for a write that another origin's page could send without CORS. */
export function checkOrigin(
  request: AnyRequest,
  options: OriginOptions | undefined,
  hasContent = false,
): void {
  const type = typeOf(request);
  // Express's method-override keeps the method that was sent.
  const method = (request as { originalMethod?: string }).originalMethod ?? request.method;
  // A link's `ping` posts with cookies and no preflight too.
  const isForgeable =
    isFormType(type) || type === 'text/ping' || (isUntyped(type) && (hasContent || method === 'POST'));
  if (!isForgeable || notesOn(request).isAdmitted || isFromOwnOrigin(request)) return;
  const origin = headerOf(request, 'origin');
  // Every sandboxed page has the origin "null".
  if (origin === 'null' || !options?.trustedOrigins?.some((each) => parseUrl(each)?.origin === origin))
    refuse('A form or an untyped body from another origin is refused, unless that is in trustedOrigins', {
      status: 403,
      header: 'Origin',
    });
  notesOn(request).isAdmitted = true;
}
