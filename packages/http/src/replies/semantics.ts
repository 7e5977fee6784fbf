// What methods and statuses mean (RFC 9110).

const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS', 'TRACE', 'QUERY'];
const BODILESS_STATUSES = [204, 205, 304];
const REDIRECTS = [301, 302, 303, 307, 308];
const LOCATED_STATUSES = [201, 202, ...REDIRECTS];

/** The title of a problem with no type of its own (RFC 9457 4.2.1). */
export const ERROR_PHRASES: Readonly<Record<number, string>> = {
  400: 'Bad Request',
  401: 'Unauthorized',
  402: 'Payment Required',
  403: 'Forbidden',
  404: 'Not Found',
  405: 'Method Not Allowed',
  406: 'Not Acceptable',
  407: 'Proxy Authentication Required',
  408: 'Request Timeout',
  409: 'Conflict',
  410: 'Gone',
  411: 'Length Required',
  412: 'Precondition Failed',
  413: 'Content Too Large',
  414: 'URI Too Long',
  415: 'Unsupported Media Type',
  416: 'Range Not Satisfiable',
  417: 'Expectation Failed',
  421: 'Misdirected Request',
  422: 'Unprocessable Content',
  423: 'Locked',
  424: 'Failed Dependency',
  425: 'Too Early',
  426: 'Upgrade Required',
  428: 'Precondition Required',
  429: 'Too Many Requests',
  431: 'Request Header Fields Too Large',
  451: 'Unavailable For Legal Reasons',
  500: 'Internal Server Error',
  501: 'Not Implemented',
  502: 'Bad Gateway',
  503: 'Service Unavailable',
  504: 'Gateway Timeout',
  505: 'HTTP Version Not Supported',
  506: 'Variant Also Negotiates',
  507: 'Insufficient Storage',
  508: 'Loop Detected',
  511: 'Network Authentication Required',
};

export function isSafe(method = 'GET'): boolean {
  return SAFE_METHODS.includes(method.toUpperCase());
}

/** RFC 9110 13.2.1: these neither select nor change a representation. */
export function takesConditions(method = 'GET'): boolean {
  return !['CONNECT', 'OPTIONS', 'TRACE'].includes(method.toUpperCase());
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

export function hasBody(status: number, method?: string): boolean {
  return method !== 'HEAD' && !BODILESS_STATUSES.includes(status);
}

export function isRedirect(status: number): boolean {
  return REDIRECTS.includes(status);
}

export function takesLocation(status: number): boolean {
  return LOCATED_STATUSES.includes(status);
}
