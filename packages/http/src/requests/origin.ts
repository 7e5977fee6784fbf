// A browser sends a form, or a body of no type, to any site without asking, and with that site's cookies.
import { mediaTypeOf } from '@links/plugin-kit/internal';
import { type AnyRequest, headerOf, isFetchRequest, notesOn, refuse } from '../request.ts';

export interface OriginOptions {
  /** Other origins whose pages may submit forms here, such as `https://admin.example.com`. */
  trustedOrigins?: readonly string[] | undefined;
}

export const URLENCODED = 'application/x-www-form-urlencoded';

/** A page can have these posted with no preflight too: a link's `ping`, and Fetch's "CORS protocol exceptions". */
const UNASKED_TYPES = [
  'text/ping',
  'application/csp-report',
  'application/expect-ct-report+json',
  'application/xss-auditor-report',
  'application/ocsp-request',
];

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

function cameByTls(request: AnyRequest): boolean {
  if (isFetchRequest(request)) return request.url.startsWith('https:');
  return !!(request as { socket?: { encrypted?: boolean } }).socket?.encrypted;
}

/** A request with neither header comes from no browser, so nobody's cookies were added to it. */
function isFromOwnOrigin(request: AnyRequest): boolean {
  const site = headerOf(request, 'sec-fetch-site');
  if (site === 'same-origin' || site === 'none') return true;
  if (site === 'same-site' || site === 'cross-site') return false;
  // Any other value is to be ignored, but still shows a browser.
  const origin = headerOf(request, 'origin');
  if (origin === undefined) return site === undefined;
  const named = isFetchRequest(request) ? parseUrl(request.url)?.host : headerOf(request, ':authority');
  const host = headerOf(request, 'host') ?? named;
  const sender = parseUrl(origin);
  // Only a request that came by TLS tells its scheme, as a proxy may have ended that.
  if (cameByTls(request) && sender?.protocol !== 'https:') return false;
  // A proxy may spell out the default port.
  return !!host && !!sender?.host && parseUrl(`${sender.protocol}//${host}`)?.host === sender.host;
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
  const isForgeable =
    isFormType(type) ||
    UNASKED_TYPES.includes(type) ||
    (isUntyped(type) && (hasContent || method === 'POST'));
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
