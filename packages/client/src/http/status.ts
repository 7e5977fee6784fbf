import { failure } from '../messages.ts';
import type { Reply } from '../session.ts';

/** An error page stays text, whatever type it claims. */
export function jsonOrText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}

/**
 * RFC 9457 and JSON:API have `detail` and `title`, OAuth has `error_description`, OGC API `description`,
 * CouchDB `reason`, and OData 2 a `message` with a `value`.
 */
function sentenceOf(problem: unknown): string | undefined {
  const { detail, message, description, error_description, reason, title } = Object(problem);
  return [problem, detail, message, message?.value, description, error_description, reason, title].find(
    (each) => typeof each === 'string',
  );
}

/** What a JSON body says of the fault as a whole, and of its first cause and that one's place. */
function detailsOf(body: unknown): string {
  if (typeof body !== 'object') return '';
  const { errors, error, collection, 'odata.error': odataError } = Object(body);
  const cause = Array.isArray(errors) ? errors[0] : (error ?? odataError ?? collection?.error);
  const sentences = [...new Set([sentenceOf(body), sentenceOf(cause)])].filter(Boolean);
  const { field, pointer, source } = Object(cause);
  const place = field ?? pointer ?? source?.pointer;
  return ['', ...sentences].join(': ') + (place && typeof place === 'string' ? ` (at ${place})` : '');
}

/** Throws `http` unless the reply is a success. */
export function checkStatus({ method, url, status, headers, bytes, wasAnonymous }: Reply): void {
  if (status < 300) return;
  const body = jsonOrText(new TextDecoder().decode(bytes));
  const isRefusal = status === 401 || status === 403;
  const hint = isRefusal && wasAnonymous ? ' (credentials were held back: see trustedOrigins)' : '';
  const message = `${method} ${url} gave ${status}${detailsOf(body)}`;
  throw failure('http', message + hint, { status, body, headers });
}
